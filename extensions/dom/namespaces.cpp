#include "extensions/dom/namespaces.h"

namespace phorc::dom {
namespace {

bool is_in_scope(xmlNode* scope, const xmlNs& declaration) {
  const xmlNs* outer = xmlSearchNsByHref(scope->doc, scope, declaration.href);
  return outer && (!declaration.prefix || xmlStrEqual(outer->prefix, declaration.prefix));
}

void drop_inherited(xmlNode* element, xmlNode* ancestor) {
  for (xmlNs** link = &element->nsDef; *link;) {
    xmlNs* declaration = *link;
    if (is_in_scope(ancestor, *declaration) && is_in_scope(element->parent, *declaration)) {
      *link = std::exchange(declaration->next, nullptr);
      retire_namespaces(element, declaration);
    } else {
      link = &declaration->next;
    }
  }
}

}  // namespace

xmlNs* own_declaration(const xmlNode* element, const xmlChar* prefix) {
  for (xmlNs* declaration = element->nsDef; declaration; declaration = declaration->next) {
    if (declaration->href && xmlStrEqual(declaration->prefix, null_if_empty(prefix))) return declaration;
  }
  return nullptr;
}

std::optional<Problem> problem_with_name(const String& name, bool has_namespace) {
  if (!has_namespace && !name.empty() && QualifiedName(name).prefix.empty())
    return is_valid_name(name) ? std::nullopt : std::optional(Problem::InvalidCharacter);
  bool is_valid = has_namespace && xmlValidateQName(xml(name), 0) == 0;
  return is_valid ? std::nullopt : std::optional(Problem::Namespace);
}

xmlNs* declare_namespace(xmlNode* element, const xmlChar* uri, const xmlChar* prefix) {
  if (view(prefix) == "xml" && !xmlStrEqual(uri, XML_XML_NAMESPACE)) return nullptr;
  if (prefix && (view(prefix) == "xmlns") != (view(uri) == kXmlnsNamespace)) return nullptr;
  return xmlNewNs(element, uri, prefix);
}

void reconcile_namespaces(xmlNode* node) {
  if (!is_element(node)) return;
  drop_inherited(node, node->parent);
  xmlReconciliateNs(node->doc, node);
}

void reconcile_namespaces_deeply(xmlNode* node) {
  for (xmlNode* inner = next_in_tree(node, node); inner; inner = next_in_tree(inner, node)) {
    if (is_element(inner)) drop_inherited(inner, node->parent);
  }
  reconcile_namespaces(node);
}

NodeRef make_element(xmlDoc* document, const String& name, const xmlChar* uri, const xmlChar* content) {
  QualifiedName parts(name);
  NodeRef element(xmlNewDocNode(document, nullptr, xml(parts.local), content));
  if (!uri) return element;
  xmlNs* declaration = document ? xmlSearchNsByHref(document, element.get(), uri) : nullptr;
  if (!declaration) declaration = declare_namespace(element.get(), uri, parts.prefix_or_null());
  xmlSetNs(element.get(), declaration);
  return declaration ? element : NodeRef();
}

}  // namespace phorc::dom
