#pragma once

#include "extensions/dom/object.h"

namespace phorc::dom {

// The element's own declaration of a prefix, or of the default namespace if that is null or empty.
xmlNs* own_declaration(const xmlNode* element, const xmlChar* prefix);
// A name must be well formed, and have a namespace if it has a prefix.
std::optional<Problem> problem_with_name(const String& name, bool has_namespace);
// Null if the prefix is taken, or it or the namespace is reserved for another.
xmlNs* declare_namespace(xmlNode* element, const xmlChar* uri, const xmlChar* prefix);
// For an element that has moved: drops the declarations that it now inherits, and adds those that it lost.
void reconcile_namespaces(xmlNode* node);
// Likewise, and its descendants too drop what the new parent declares. So do nodes that come from a fragment.
void reconcile_namespaces_deeply(xmlNode* node);
// A new element, or null if its valid name and the namespace do not go together.
NodeRef make_element(xmlDoc* document, const String& name, const xmlChar* uri, const xmlChar* content);

}  // namespace phorc::dom
