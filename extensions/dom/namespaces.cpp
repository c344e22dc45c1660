#include "extensions/dom/namespaces.h"

namespace phorc::dom {
namespace {

bool is_inherited(const xmlNode* element, const xmlNs& declaration) {
  if (!declaration.href || !element->parent) return false;
  const xmlNs* outer = xmlSearchNsByHref(element->doc, element->parent, declaration.href);
  return outer && (!declaration.prefix || xmlStrEqual(outer->prefix, declaration.prefix));
}

}  // namespace

xmlNs* own_declaration(const xmlNode* element, const xmlChar* prefix) {
  for (xmlNs* declaration = element->nsDef; declaration; declaration = declaration->next) {
    if (declaration->href && xmlStrEqual(declaration->prefix, null_if_empty(prefix))) return declaration;
  }
  return nullptr;
}

bool is_valid_qualified_name(const String& name, bool has_namespace) {
  return xmlValidateQName(xml(name), 0) == 0 && (has_namespace || QualifiedName(name).prefix.empty());
}

xmlNs* declare_namespace(xmlNode* element, const xmlChar* uri, const xmlChar* prefix) {
  if (view(prefix) == "xml" && !xmlStrEqual(uri, XML_XML_NAMESPACE)) return nullptr;
  if (prefix && (view(prefix) == "xmlns") != (view(uri) == kXmlnsNamespace)) return nullptr;
  return xmlNewNs(element, uri, prefix);
}

void reconcile_namespaces(xmlNode* node) {
  if (!is_element(node)) return;
  for (xmlNs** link = &node->nsDef; *link;) {
    xmlNs* declaration = *link;
    if (is_inherited(node, *declaration)) {
      *link = std::exchange(declaration->next, nullptr);
      retire_namespaces(node, declaration);
    } else {
      link = &declaration->next;
    }
  }
  xmlReconciliateNs(node->doc, node);
}

NodeRef make_element(xmlDoc* document, const String& name, const xmlChar* uri, const xmlChar* content) {
  if (!is_valid_qualified_name(name, null_if_empty(uri))) return {};
  QualifiedName parts(name);
  NodeRef element(xmlNewDocNode(document, nullptr, xml(parts.local), content));
  if (!uri) return element;
  xmlNs* declaration = xmlSearchNsByHref(document, element.get(), uri);
  if (!declaration) declaration = declare_namespace(element.get(), uri, parts.prefix_or_null());
  xmlSetNs(element.get(), declaration);
  return declaration ? element : NodeRef();
}

}  // namespace phorc::dom
