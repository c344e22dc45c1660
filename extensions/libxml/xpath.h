#pragma once

#include <libxml/xpathInternals.h>

#include "extensions/libxml/tree.h"
#include "runtime/error/exception.h"

namespace phorc::libxml {

using XPathValue = Owned<xmlXPathObject, xmlXPathFreeObject>;
using XPathContext = Owned<xmlXPathContext, xmlXPathFreeContext>;

// The library cannot put such an attribute in document order.
inline Status check_has_position(const xmlNode* node) {
  if (!node || !is_attribute(node) || node->parent) return {};
  return throw_error("XPath cannot use an attribute that has no element");
}

// Null after an error. The prefixes that are in scope at `node` can be used if `sees_namespaces`.
inline XPathValue evaluate_xpath(xmlXPathContext& context, const String& expression, xmlNode* node,
                                 bool sees_namespaces) {
  if (check_has_position(node).failed()) return {};
  xmlNs** in_scope = node && sees_namespaces ? xmlGetNsList(node->doc, node) : nullptr;
  context.node = node;
  context.namespaces = in_scope;
  for (context.nsNr = 0; in_scope && in_scope[context.nsNr];) ++context.nsNr;
  XPathValue value(xmlXPathEval(xml(expression), &context));
  context.node = nullptr;
  context.namespaces = nullptr;
  context.nsNr = 0;
  xmlFree(static_cast<void*>(in_scope));
  return value;
}

// Empty for any other type of value.
inline std::span<xmlNode*> nodes_in(const xmlXPathObject& value) {
  if (value.type != XPATH_NODESET || !value.nodesetval) return {};
  return {value.nodesetval->nodeTab, size_t(value.nodesetval->nodeNr)};
}

}  // namespace phorc::libxml
