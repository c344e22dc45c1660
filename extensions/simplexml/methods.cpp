#include "extensions/libxml/streams.h"
#include "extensions/libxml/xpath.h"
#include "extensions/simplexml/element.h"
#include "extensions/simplexml/simplexml.stub.h"
#include "extensions/standard/empty_argument.h"

namespace phorc::simplexml {
namespace {

Element& element_of(const Object& object) {
  return object.native<Element>();
}

Result<Object> wrap_xpath_match(const Element& origin, xmlNode* node) {
  if (node->type == XML_TEXT_NODE && node->parent) node = node->parent;
  bool as_list = is_attribute(node) && node->parent;
  NamespaceFilter filter{view(as_list && node->ns ? node->ns->href : nullptr)};
  Object match =
      TRY(as_list ? origin.derive(node->parent, Kind::Attributes, view(node->name)) : origin.derive(node));
  element_of(match).filter = filter;
  return match;
}

void add_namespace(Array& namespaces, const xmlNs* declaration) {
  if (declaration && !namespaces.contains(view(declaration->prefix)))
    namespaces.set(view(declaration->prefix), view(declaration->href));
}

Result<Value> derive_list(const Object& self, Kind kind, const Value& filter, bool is_prefix) {
  Element& element = element_of(self);
  xmlNode* node = TRY(element.subject());
  if (!node || element.kind == Kind::Attributes) return Value();
  element.note_first_member();
  Object list = TRY(element.derive(node, kind));
  element_of(list).filter = {filter.is_string() ? filter.as_string() : String(), is_prefix};
  return list;
}

Status move_to(Element& element, xmlNode* member) {
  element.current = member ? TRY(element.derive(member)) : Object();
  return {};
}

Result<Object> current_of(const Object& self) {
  const Object& current = element_of(self).current;
  if (!current) return throw_error("Iterator not initialized or already consumed");
  return current;
}

bool is_root(const xmlNode* node) {
  return node->parent && is_document(node->parent);
}

String serialize(xmlNode* node, const xmlChar* encoding) {
  if (is_root(node)) {
    xmlChar* bytes = nullptr;
    int size = 0;
    xmlDocDumpMemoryEnc(node->doc, &bytes, &size, chars(node->doc->encoding));
    String text = StringView(chars(bytes), size);
    xmlFree(bytes);
    return text;
  }
  String text;
  xmlOutputBuffer* output = open_string_output(text);
  xmlNodeDumpOutput(output, node->doc, node, 0, 0, chars(encoding));
  xmlOutputBufferClose(output);
  return text;
}

}  // namespace
}  // namespace phorc::simplexml

namespace phorc::ext {

using namespace simplexml;

const NativeType SimpleXMLElement_type = native_type_of<Element>();

Result<Value> SimpleXMLElement_xpath(const Object& self, const String& expression) {
  Element& element = element_of(self);
  if (element.kind == Kind::Attributes) return Value();
  xmlNode* node = TRY(element.subject());
  if (!node) return Value();
  Reporting reporting;
  XPathContext context(xmlXPathNewContext(node->doc));
  for (auto [prefix, uri] : element.xpath_namespaces)
    xmlXPathRegisterNs(context.get(), xml(prefix.to_string()), xml(uri.as_string()));
  XPathValue value = evaluate_xpath(*context, expression, node, true);
  if (!value) return false;
  Array matches;
  for (xmlNode* match : nodes_in(*value)) {
    if (match->type != XML_NAMESPACE_DECL && match->type != XML_CDATA_SECTION_NODE && !is_document(match))
      matches.append(TRY(wrap_xpath_match(element, match)));
  }
  return matches;
}

Result<bool> SimpleXMLElement_registerXPathNamespace(const Object& self, const String& prefix,
                                                     const String& uri) {
  TRY(element_of(self).own_node());
  if (!prefix.empty()) element_of(self).xpath_namespaces.set(prefix, uri);
  return !prefix.empty();
}

Result<Value> SimpleXMLElement_asXML(const Object& self, const Value& filename) {
  if (filename.is_string() && has_nul(filename.as_string()))
    return argument_error(1, "must not contain any null bytes");
  xmlNode* node = TRY(element_of(self).subject());
  if (!node) return false;
  Reporting reporting;
  String text = serialize(node, filename.is_null() ? node->doc->encoding : nullptr);
  if (filename.is_null()) return text;
  xmlOutputBuffer* output = xmlOutputBufferCreateFilename(filename.as_string().c_str(), nullptr, 0);
  if (!output) return false;
  xmlOutputBufferWrite(output, int(text.size()), text.data());
  return xmlOutputBufferClose(output) >= 0;
}

Result<Array> SimpleXMLElement_getNamespaces(const Object& self, bool recursive) {
  Array namespaces;
  xmlNode* root = TRY(element_of(self).subject());
  for (xmlNode* node = root; node; node = recursive ? next_in_tree(node, root) : nullptr) {
    add_namespace(namespaces, namespace_of(node));
    for (const xmlNode* attribute = first_attribute(node); attribute; attribute = attribute->next)
      add_namespace(namespaces, attribute->ns);
  }
  return namespaces;
}

Result<Value> SimpleXMLElement_getDocNamespaces(const Object& self, bool recursive, bool from_root) {
  if (from_root && element_of(self).is_rootless) return false;
  xmlNode* root = TRY(element_of(self).own_node());
  if (from_root) root = xmlDocGetRootElement(root->doc);
  if (!root) return false;
  Array namespaces;
  for (xmlNode* node = root; node; node = recursive ? next_in_tree(node, root) : nullptr) {
    for (const xmlNs* own = is_element(node) ? node->nsDef : nullptr; own; own = own->next)
      add_namespace(namespaces, own);
  }
  return namespaces;
}

Result<Value> SimpleXMLElement_children(const Object& self, const Value& filter, bool is_prefix) {
  return derive_list(self, Kind::Children, filter, is_prefix);
}

Result<Value> SimpleXMLElement_attributes(const Object& self, const Value& filter, bool is_prefix) {
  return derive_list(self, Kind::Attributes, filter, is_prefix);
}

Result<Value> SimpleXMLElement_addChild(const Object& self, const String& name, const Value& value,
                                        const Value& namespace_) {
  if (name.empty()) return refuse_empty(1);
  Element& element = element_of(self);
  xmlNode* parent = TRY(element.subject());
  if (element.kind == Kind::Attributes || (parent && is_attribute(parent))) {
    warn("Cannot add element to attributes");
    return Value();
  }
  if (!parent || !is_element(parent) || is_inside_entity(parent)) {
    warn("Cannot add child. Parent is not a permanent member of the XML tree");
    return Value();
  }
  Reporting reporting;
  QualifiedName parts(name);
  note_change(parent);
  xmlNode* child = xmlNewChild(parent, nullptr, xml(parts.local), xml_or_null(value));
  if (const xmlChar* uri = xml_or_null(namespace_)) {
    xmlNs* declaration = *uri ? xmlSearchNsByHref(parent->doc, parent, uri) : nullptr;
    if (!declaration) declaration = xmlNewNs(child, uri, parts.prefix_or_null());
    child->ns = *uri ? declaration : nullptr;
  }
  Object added = TRY(element.derive(child));
  element_of(added).filter = {parts.prefix, true};
  return added;
}

Status SimpleXMLElement_addAttribute(const Object& self, const String& name, const String& value,
                                     const Value& namespace_) {
  if (name.empty()) return refuse_empty(1);
  xmlNode* owner = TRY(element_of(self).subject());
  if (owner && !is_element(owner)) owner = owner->parent;
  QualifiedName parts(name);
  const xmlChar* uri = xml_or_null(namespace_);
  if (!owner || !is_element(owner)) {
    warn("Unable to locate parent Element");
  } else if (parts.prefix.empty() && null_if_empty(uri)) {
    warn("Attribute requires prefix for namespace");
  } else if (xmlAttr* twin = xmlHasNsProp(owner, xml(parts.local), uri);
             twin && is_attribute(as_node(twin))) {
    warn("Attribute already exists");
  } else {
    xmlNs* declaration = uri ? xmlSearchNsByHref(owner->doc, owner, uri) : nullptr;
    if (uri && !declaration) declaration = xmlNewNs(owner, uri, parts.prefix_or_null());
    note_change(owner);
    xmlNewNsProp(owner, declaration, xml(parts.local), xml(value));
  }
  return {};
}

Result<String> SimpleXMLElement_getName(const Object& self) {
  const xmlNode* node = TRY(element_of(self).subject());
  return view(node ? node->name : nullptr);
}

Result<String> SimpleXMLElement_toString(const Object& self) {
  return element_of(self).text();
}

Result<Int> SimpleXMLElement_count(const Object& self) {
  const Element& element = element_of(self);
  Int count = 0;
  for (xmlNode* member = element.first_member(TRY(element.own_node())); member;
       member = element.next_member(member))
    ++count;
  return count;
}

Status SimpleXMLElement_rewind(const Object& self) {
  Element& element = element_of(self);
  element.current = {};
  element.first_member_handle.reset();
  return move_to(element, element.first_member(TRY(element.own_node())));
}

Result<bool> SimpleXMLElement_valid(const Object& self) {
  return bool(element_of(self).current);
}

Result<Object> SimpleXMLElement_current(const Object& self) {
  return current_of(self);
}

Result<String> SimpleXMLElement_key(const Object& self) {
  return view(TRY(element_of(TRY(current_of(self))).own_node())->name);
}

Status SimpleXMLElement_next(const Object& self) {
  Element& element = element_of(self);
  if (!element.current) return {};
  NodeRef next(element.next_member(TRY(element_of(element.current).own_node())));
  element.current = {};
  return move_to(element, next.get());
}

Result<bool> SimpleXMLElement_hasChildren(const Object& self) {
  const Element& element = element_of(self);
  if (!element.current || element.kind == Kind::Attributes) return false;
  return xmlFirstElementChild(TRY(element_of(element.current).own_node())) != nullptr;
}

Result<Value> SimpleXMLElement_getChildren(const Object& self) {
  const Element& element = element_of(self);
  return element.kind == Kind::Attributes ? Value() : element.current.or_null();
}

}  // namespace phorc::ext
