#pragma once

#include "extensions/dom/object.h"

namespace phorc::dom {

enum class Members : uint8_t { Fixed, Children, Descendants, Attributes, Entities, Notations };

// A live DOMNodeList or DOMNamedNodeMap.
Result<Value> make_collection(xmlNode* owner, Members members);
// A live list of the elements with a local name, and in a namespace unless that is absent. "*" matches all.
Result<Object> make_element_list(const Object& root, const String& name, std::optional<String> uri);
// A DOMNodeList of these objects.
Result<Object> make_node_list(Array nodes);

}  // namespace phorc::dom
