// DOMNode's properties, and the methods that leave the tree as it is.
#include "extensions/dom/node.h"

#include "extensions/dom/collections.h"
#include "extensions/dom/node.stub.h"

namespace phorc::dom {
namespace {

Result<Value> read_name(xmlNode* node) {
  switch (node->type) {
    case XML_TEXT_NODE: return "#text";
    case XML_CDATA_SECTION_NODE: return "#cdata-section";
    case XML_COMMENT_NODE: return "#comment";
    case XML_DOCUMENT_NODE:
    case XML_HTML_DOCUMENT_NODE: return "#document";
    case XML_DOCUMENT_FRAG_NODE: return "#document-fragment";
    default: return qualified_name_of(node);
  }
}

bool has_value(const xmlNode* node) {
  return is_element(node) || is_attribute(node) || is_text(node) || node->type == XML_COMMENT_NODE ||
         node->type == XML_PI_NODE;
}

Status write_value(xmlNode* node, const Value& value) {
  return has_value(node) ? write_content(node, value) : Status();
}

Status write_text(xmlNode* node, const Value& value) {
  if (node->type == XML_ENTITY_REF_NODE)
    return throw_error("Cannot write read-only property DOMEntityReference::$textContent");
  set_text(node, value.as_string());
  return {};
}

Result<Value> read_namespace(xmlNode* node) {
  return namespace_of(node) ? string_or_null(node->ns->href) : Value();
}

bool is_reserved_for_another(const xmlNode* node, StringView prefix) {
  StringView uri = view(node->ns->href);
  if (prefix == "xml") return uri != view(XML_XML_NAMESPACE);
  return is_attribute(node) && (view(node->name) == "xmlns" || (prefix == "xmlns" && uri != kXmlnsNamespace));
}

Status write_prefix(xmlNode* node, const Value& value) {
  if (!namespace_of(node)) return {};
  const xmlChar* prefix = null_if_empty(xml(value.as_string()));
  xmlNode* holder = is_element(node) ? node : node->parent ? node->parent : xmlDocGetRootElement(node->doc);
  if (!holder || xmlStrEqual(prefix, node->ns->prefix)) return {};
  if (!node->ns->href || is_reserved_for_another(node, view(prefix)))
    return refuse_void(node, Problem::Namespace);
  xmlNs* declaration = holder->nsDef;
  while (declaration &&
         !(xmlStrEqual(declaration->prefix, prefix) && xmlStrEqual(declaration->href, node->ns->href)))
    declaration = declaration->next;
  if (!declaration) declaration = xmlNewNs(holder, node->ns->href, prefix);
  if (!declaration) return refuse_void(node, Problem::Namespace);
  xmlSetNs(node, declaration);
  return {};
}

xmlNode* nearest_element(xmlNode* node, xmlNode* xmlNode::* direction) {
  while (node && !is_element(node)) node = node->*direction;
  return node;
}

Result<Value> count_child_elements(xmlNode* node) {
  Int count = 0;
  for (const xmlNode* child = node->children; child; child = child->next) count += is_element(child);
  return count;
}

// Where namespaces are looked up for a node. May be null.
xmlNode* scope_of(xmlNode* node) {
  return is_document(node) ? xmlDocGetRootElement(node->doc) : node;
}

constexpr Accessor kNode[] = {
    {"nodeName", read_name},
    {"nodeValue", [](xmlNode* node) -> Result<Value> { return has_value(node) ? content_of(node) : Value(); },
     write_value},
    {"nodeType",
     [](xmlNode* node) -> Result<Value> {
       return Int(node->type == XML_DTD_NODE ? XML_DOCUMENT_TYPE_NODE : node->type);
     }},
    {"parentNode", [](xmlNode* node) { return wrap(node->parent); }},
    {.name = "parentElement",
     .read =
         [](xmlNode* node) {
           return wrap(node->parent && is_element(node->parent) ? node->parent : nullptr);
         },
     .since = LanguageLevel::Php83},
    {"childNodes", [](xmlNode* node) { return make_collection(node, Members::Children); }},
    {"firstChild", [](xmlNode* node) { return wrap(can_have_children(node) ? node->children : nullptr); }},
    {"lastChild", [](xmlNode* node) { return wrap(can_have_children(node) ? node->last : nullptr); }},
    {"previousSibling", [](xmlNode* node) { return wrap(node->prev); }},
    {"nextSibling", [](xmlNode* node) { return wrap(node->next); }},
    {"attributes",
     [](xmlNode* node) { return is_element(node) ? make_collection(node, Members::Attributes) : Value(); }},
    {.name = "isConnected",
     .read = [](xmlNode* node) -> Result<Value> { return is_document(root_of(node)); },
     .since = LanguageLevel::Php83},
    {"ownerDocument", [](xmlNode* node) { return wrap(is_document(node) ? nullptr : as_node(node->doc)); }},
    {"namespaceURI", read_namespace},
    {"prefix",
     [](xmlNode* node) -> Result<Value> { return namespace_of(node) ? view(node->ns->prefix) : ""; },
     write_prefix},
    {"localName",
     [](xmlNode* node) -> Result<Value> {
       return string_or_null(is_element(node) || is_attribute(node) ? node->name : nullptr);
     }},
    {"baseURI", [](xmlNode* node) -> Result<Value> { return take_or_null(xmlNodeGetBase(node->doc, node)); }},
    {"textContent", read_content, write_text},
};

constexpr Accessor kParentNode[] = {
    {"firstElementChild",
     [](xmlNode* node) { return wrap(nearest_element(node->children, &xmlNode::next)); }},
    {"lastElementChild", [](xmlNode* node) { return wrap(nearest_element(node->last, &xmlNode::prev)); }},
    {"childElementCount", count_child_elements},
};

constexpr Accessor kChildNode[] = {
    {"previousElementSibling",
     [](xmlNode* node) { return wrap(nearest_element(node->prev, &xmlNode::prev)); }},
    {"nextElementSibling", [](xmlNode* node) { return wrap(nearest_element(node->next, &xmlNode::next)); }},
};

}  // namespace

constinit const Accessors kNodeProperties = kNode;
constinit const Accessors kParentNodeProperties = kParentNode;
constinit const Accessors kChildNodeProperties = kChildNode;

String qualified_name_of(const xmlNode* node) {
  const xmlNs* declaration = namespace_of(node);
  if (!declaration || !declaration->prefix) return view(node->name);
  return format("{}:{}", view(declaration->prefix), view(node->name));
}

Result<Value> read_content(xmlNode* node) {
  return content_of(node);
}

Result<Value> read_plain_name(xmlNode* node) {
  return view(node->name);
}

Result<Value> read_null(xmlNode*) {
  return Value();
}

Status write_content(xmlNode* node, const Value& value) {
  if (is_inside_entity(node)) return refuse_void(node, Problem::ReadOnly);
  set_markup(node, text_of(value));
  return {};
}

bool has_feature(StringView feature, StringView version) {
  if (equals_ignoring_case(feature, "Core")) return version == "1.0";
  return equals_ignoring_case(feature, "XML") && (version.empty() || version == "1.0" || version == "2.0");
}

}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

const NativeType DOMNode_type = native_type_of<NodeWith<>>();

Result<Array> DOMNode_sleep(const Object& self) {
  return refuse_serialization(self, false);
}

Status DOMNode_wakeup(const Object& self) {
  return refuse_serialization(self, true);
}

Result<Value> DOMNode_cloneNode(const Object& self, bool deep) {
  NodeRef copy = copy_node(TRY(node_of(self)), deep);
  return copy.get() ? wrap(copy.get()) : false;
}

Result<Int> DOMNode_getLineNo(const Object& self) {
  return xmlGetLineNo(TRY(node_of(self)));
}

Result<Value> DOMNode_getNodePath(const Object& self) {
  return take_or_null(xmlGetNodePath(TRY(node_of(self))));
}

Result<bool> DOMNode_hasAttributes(const Object& self) {
  return first_attribute(TRY(node_of(self))) != nullptr;
}

Result<bool> DOMNode_hasChildNodes(const Object& self) {
  xmlNode* node = TRY(node_of(self));
  return can_have_children(node) && node->children;
}

Result<bool> DOMNode_isDefaultNamespace(const Object& self, const String& namespace_) {
  xmlNode* node = scope_of(TRY(node_of(self)));
  const xmlNs* declaration = node && !namespace_.empty() ? xmlSearchNs(node->doc, node, nullptr) : nullptr;
  return declaration && xmlStrEqual(declaration->href, xml(namespace_));
}

Result<bool> DOMNode_isSameNode(const Object& self, const Object& other) {
  xmlNode* node = TRY(node_of(self));
  return node == TRY(node_of(other));
}

Result<bool> DOMNode_isSupported(const Object&, const String& feature, const String& version) {
  return has_feature(feature, version);
}

Result<Value> DOMNode_lookupNamespaceURI(const Object& self, const Value& prefix) {
  xmlNode* node = scope_of(TRY(node_of(self)));
  const xmlNs* declaration = node ? xmlSearchNs(node->doc, node, xml_or_null(prefix)) : nullptr;
  return string_or_null(declaration ? declaration->href : nullptr);
}

Result<Value> DOMNode_lookupPrefix(const Object& self, const String& namespace_) {
  xmlNode* node = scope_of(TRY(node_of(self)));
  if (node && !is_element(node)) node = node->type == XML_DTD_NODE ? nullptr : node->parent;
  if (!node || namespace_.empty()) return Value();
  const xmlNs* declaration = xmlSearchNsByHref(node->doc, node, xml(namespace_));
  return string_or_null(declaration ? declaration->prefix : nullptr);
}

}  // namespace phorc::ext
