#include "extensions/dom/collections.h"
#include "extensions/dom/element.stub.h"
#include "extensions/dom/namespaces.h"
#include "extensions/dom/node.h"
#include "extensions/standard/empty_argument.h"

namespace phorc::dom {
namespace {

// A property that stands for an attribute.
template <const char* kAttribute>
constexpr Accessor reflecting(StringView name) {
  auto write = [](xmlNode* node, const Value& value) -> Status {
    xmlAttr* old = xmlHasNsProp(node, xml(kAttribute), nullptr);
    if (old && old->type == XML_ATTRIBUTE_NODE) empty_attribute(old);
    note_change(node);
    xmlSetNsProp(node, nullptr, xml(kAttribute), xml(value.as_string()));
    return {};
  };
  return {name, [](xmlNode* node) -> Result<Value> { return take(xmlGetNoNsProp(node, xml(kAttribute))); },
          write, false, LanguageLevel::Php83};
}
constexpr char kClass[] = "class";
constexpr char kId[] = "id";

constexpr Accessor kElement[] = {
    {"tagName", [](xmlNode* node) -> Result<Value> { return qualified_name_of(node); }},
    reflecting<kClass>("className"),
    reflecting<kId>("id"),
    {"schemaTypeInfo", read_null},
};
constexpr Accessors kElementProperties = kElement;

// What a name stands for on an element: an attribute, a DTD's default for one, a namespace declaration or
// nothing.
class Found {
 public:
  Found(xmlAttr* attribute) : attribute_(attribute) {}
  Found(xmlNs* declaration) : declaration_(declaration) {}

  bool exists() const { return attribute_ || declaration_; }
  xmlNs* declaration() const { return declaration_; }
  xmlAttr* attribute() const {
    return attribute_ && attribute_->type == XML_ATTRIBUTE_NODE ? attribute_ : nullptr;
  }

  String value() const {
    if (attribute()) return content_of(as_node(attribute_));
    if (attribute_) return view(reinterpret_cast<xmlAttribute*>(attribute_)->defaultValue);
    return view(declaration_ ? declaration_->href : nullptr);
  }

  Result<Value> object(xmlNode* element) const {
    return declaration_ ? wrap_namespace(element, *declaration_) : wrap(as_node(attribute_));
  }

 private:
  xmlAttr* attribute_ = nullptr;
  xmlNs* declaration_ = nullptr;
};

Found find_attribute(xmlNode* element, const String& name) {
  if (name == "xmlns") return own_declaration(element, nullptr);
  QualifiedName parts(name);
  if (parts.prefix == "xmlns") return own_declaration(element, xml(parts.local));
  const xmlNs* scope = parts.prefix.empty() ? nullptr : xmlSearchNs(element->doc, element, xml(parts.prefix));
  return scope ? xmlHasNsProp(element, xml(parts.local), scope->href)
               : xmlHasNsProp(element, xml(name), nullptr);
}

Found find_attribute(xmlNode* element, const xmlChar* uri, const String& name) {
  xmlAttr* attribute = xmlHasNsProp(element, xml(name), uri);
  if (attribute || view(uri) != kXmlnsNamespace) return attribute;
  return own_declaration(element, xml(name));
}

// A declaration with a prefix, which an attribute needs. Null if there can be none.
xmlNs* namespace_for_attribute(xmlNode* element, const xmlChar* uri, const QualifiedName& name) {
  xmlNs* declaration = xmlSearchNsByHref(element->doc, element, uri);
  if (!declaration) {
    declaration = name.prefix.empty() ? nullptr : declare_namespace(element, uri, xml(name.prefix));
    if (declaration) xmlReconciliateNs(element->doc, element);
    return declaration;
  }
  for (; declaration; declaration = declaration->next) {
    if (declaration->prefix && xmlStrEqual(declaration->href, uri)) return declaration;
  }
  String prefix = "default";
  for (Int number = 1; xmlSearchNs(element->doc, element, xml(prefix)); ++number)
    prefix = format("default{}", number);
  return xmlNewNs(element, uri, xml(prefix));
}

void set_declaration(xmlNode* element, const xmlChar* prefix, const String& uri) {
  if (xmlNs* existing = own_declaration(element, prefix)) {
    xmlFree(const_cast<xmlChar*>(std::exchange(existing->href, xmlStrdup(xml(uri)))));
  } else {
    xmlNewNs(element, xml(uri), prefix);
    xmlReconciliateNs(element->doc, element);
  }
  note_change(element);
}

// What used the declaration is left without a namespace.
void remove_declaration(xmlNode* element, xmlNs* declaration) {
  xmlNs** link = &element->nsDef;
  while (*link != declaration) link = &(*link)->next;
  *link = std::exchange(declaration->next, nullptr);
  retire_namespaces(element, declaration);
  for (xmlNode* node = element; node; node = next_with_attributes(node, element)) {
    if (namespace_of(node) == declaration) node->ns = nullptr;
  }
  note_change(element);
}

Result<Value> attach_attribute(const Object& self, const Object& attached, bool heeds_namespace) {
  xmlNode* element = TRY(node_of(self));
  xmlNode* attribute = TRY(node_of(attached));
  if (is_read_only(element) || (attribute->parent && is_read_only(attribute->parent)))
    return refuse(element, Problem::ReadOnly);
  if (attribute->doc && attribute->doc != element->doc) return refuse(element, Problem::WrongDocument);
  Found namesake = heeds_namespace && attribute->ns
                       ? xmlHasNsProp(element, attribute->name, attribute->ns->href)
                       : xmlHasProp(element, attribute->name);
  xmlNode* replaced = as_node(namesake.attribute());
  if (replaced == attribute) return Value();
  NodeRef held = replaced ? detach(replaced) : NodeRef();
  // Without regard to namespaces, the first of that name need not have been the one in the way.
  Found twin = xmlHasNsProp(element, attribute->name, attribute->ns ? attribute->ns->href : nullptr);
  if (twin.attribute()) detach(as_node(twin.attribute()));
  insert(element, attribute);
  return wrap(replaced);
}

Status set_id(xmlNode* element, xmlAttr* attribute, bool is_id) {
  if (is_read_only(element)) return refuse_void(element, Problem::ReadOnly);
  if (!attribute || attribute->parent != element) return refuse_void(element, Problem::NotFound);
  if (!is_id) {
    forget_id(attribute);
  } else if (attribute->atype != XML_ATTRIBUTE_ID) {
    xmlAddID(nullptr, attribute->doc, xml(content_of(as_node(attribute))), attribute);
  }
  return {};
}

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

const NativeType DOMElement_type =
    native_type_of<NodeWith<&kElementProperties, &kParentNodeProperties, &kChildNodeProperties>>();

Status DOMElement_construct(const Object& self, const String& name, const Value& value, const String& uri) {
  if (!is_valid_name(name)) return throw_problem(Problem::InvalidCharacter);
  if (auto problem = problem_with_name(name, !uri.empty())) return throw_problem(*problem);
  Reporting reporting;
  const xmlChar* content = null_if_empty(xml_or_null(value));
  NodeRef element = make_element(nullptr, name, null_if_empty(xml(uri)), content);
  return element.get() ? initialize(self, element.get()) : throw_problem(Problem::Namespace);
}

Result<String> DOMElement_getAttribute(const Object& self, const String& name) {
  return find_attribute(TRY(node_of(self)), name).value();
}

Result<String> DOMElement_getAttributeNS(const Object& self, const Value& uri, const String& name) {
  return find_attribute(TRY(node_of(self)), xml_or_null(uri), name).value();
}

Result<Value> DOMElement_getAttributeNode(const Object& self, const String& name) {
  xmlNode* element = TRY(node_of(self));
  Found found = find_attribute(element, name);
  return found.exists() ? found.object(element) : false;
}

Result<Value> DOMElement_getAttributeNodeNS(const Object& self, const Value& uri, const String& name) {
  xmlNode* element = TRY(node_of(self));
  return find_attribute(element, xml_or_null(uri), name).object(element);
}

Result<Object> DOMElement_getElementsByTagName(const Object& self, const String& name) {
  return make_element_list(self, name, std::nullopt);
}

Result<Object> DOMElement_getElementsByTagNameNS(const Object& self, const Value& uri, const String& name) {
  return make_element_list(self, name, text_of(uri));
}

Result<bool> DOMElement_hasAttribute(const Object& self, const String& name) {
  return find_attribute(TRY(node_of(self)), name).exists();
}

Result<bool> DOMElement_hasAttributeNS(const Object& self, const Value& uri, const String& name) {
  return find_attribute(TRY(node_of(self)), xml_or_null(uri), name).exists();
}

Result<bool> DOMElement_removeAttribute(const Object& self, const String& name) {
  xmlNode* element = TRY(node_of(self));
  if (is_read_only(element)) return to_bool(TRY(refuse(element, Problem::ReadOnly)));
  Found found = find_attribute(element, name);
  bool is_removed = found.exists() && !found.declaration();
  if (xmlNode* attribute = as_node(found.attribute())) {
    if (!attribute->_private) empty_attribute(found.attribute());
    detach(attribute);
  }
  return is_removed;
}

Status DOMElement_removeAttributeNS(const Object& self, const Value& uri, const String& name) {
  xmlNode* element = TRY(node_of(self));
  if (is_read_only(element)) return refuse_void(element, Problem::ReadOnly);
  Found found = xmlHasNsProp(element, xml(name), xml_or_null(uri));
  if (xmlNs* declaration = own_declaration(element, xml(name))) {
    if (!xmlStrEqual(declaration->href, xml_or_null(uri))) return {};
    remove_declaration(element, declaration);
  }
  if (found.attribute()) detach(as_node(found.attribute()));
  return {};
}

Result<Value> DOMElement_removeAttributeNode(const Object& self, const Object& attr) {
  xmlNode* element = TRY(node_of(self));
  if (is_read_only(element)) return refuse(element, Problem::ReadOnly);
  xmlNode* attribute = TRY(node_of(attr));
  if (attribute->parent != element) return refuse(element, Problem::NotFound);
  detach(attribute);
  return attr;
}

Result<Value> DOMElement_setAttribute(const Object& self, const String& name, const String& value) {
  if (name.empty()) return refuse_empty(1);
  if (!is_valid_name(name)) return throw_problem(Problem::InvalidCharacter);
  xmlNode* element = TRY(node_of(self));
  if (is_read_only(element)) return refuse(element, Problem::ReadOnly);
  Found found = find_attribute(element, name);
  if (found.declaration()) return false;
  if (name == "xmlns") return xmlNewNs(element, xml(value), nullptr) != nullptr;
  Reporting reporting;
  if (found.attribute()) empty_attribute(found.attribute());
  note_change(element);
  return wrap(as_node(xmlSetProp(element, xml(name), xml(value))));
}

Status DOMElement_setAttributeNS(const Object& self, const Value& namespace_, const String& name,
                                 const String& value) {
  if (name.empty()) return refuse_empty(2);
  xmlNode* element = TRY(node_of(self));
  if (is_read_only(element)) return refuse_void(element, Problem::ReadOnly);
  const xmlChar* uri = null_if_empty(xml_or_null(namespace_));
  if (auto problem = problem_with_name(name, uri)) return refuse_void(element, *problem);
  QualifiedName parts(name);
  if (view(uri) == kXmlnsNamespace && (name == "xmlns" || parts.prefix == "xmlns")) {
    set_declaration(element, name == "xmlns" ? nullptr : xml(parts.local), value);
    return {};
  }
  xmlNs* declaration = uri ? namespace_for_attribute(element, uri, parts) : nullptr;
  if (uri && !declaration) return refuse_void(element, Problem::Namespace);
  Reporting reporting;
  if (Found found = xmlHasNsProp(element, xml(parts.local), uri); found.attribute())
    empty_attribute(found.attribute());
  note_change(element);
  xmlSetNsProp(element, declaration, xml(parts.local), xml(value));
  return {};
}

Result<Value> DOMElement_setAttributeNode(const Object& self, const Object& attr) {
  return attach_attribute(self, attr, false);
}

Result<Value> DOMElement_setAttributeNodeNS(const Object& self, const Object& attr) {
  return attach_attribute(self, attr, true);
}

Status DOMElement_setIdAttribute(const Object& self, const String& name, bool is_id) {
  xmlNode* element = TRY(node_of(self));
  return set_id(element, Found(xmlHasNsProp(element, xml(name), nullptr)).attribute(), is_id);
}

Status DOMElement_setIdAttributeNS(const Object& self, const String& uri, const String& name, bool is_id) {
  xmlNode* element = TRY(node_of(self));
  return set_id(element, Found(xmlHasNsProp(element, xml(name), xml(uri))).attribute(), is_id);
}

Status DOMElement_setIdAttributeNode(const Object& self, const Object& attr, bool is_id) {
  xmlNode* element = TRY(node_of(self));
  return set_id(element, as_attribute(TRY(node_of(attr))), is_id);
}

Result<Array> DOMElement_getAttributeNames(const Object& self) {
  const xmlNode* element = TRY(node_of(self));
  Array names;
  for (const xmlNs* declaration = element->nsDef; declaration; declaration = declaration->next)
    names.append(declaration->prefix ? format("xmlns:{}", view(declaration->prefix)) : String("xmlns"));
  for (const xmlNode* attribute = first_attribute(element); attribute; attribute = attribute->next)
    names.append(qualified_name_of(attribute));
  return names;
}

Result<bool> DOMElement_toggleAttribute(const Object& self, const String& given, std::optional<bool> force) {
  if (!is_valid_name(given)) return throw_problem(Problem::InvalidCharacter);
  xmlNode* element = TRY(node_of(self));
  bool is_html = element->doc && element->doc->type == XML_HTML_DOCUMENT_NODE && !element->ns;
  String name = is_html ? to_lower(given) : given;
  bool exists = find_attribute(element, name).exists();
  bool is_wanted = force.value_or(!exists);
  if (is_wanted && !exists) TRY(DOMElement_setAttribute(self, name, ""));
  if (exists && !is_wanted) TRY(DOMElement_removeAttribute(self, name));
  return is_wanted;
}

}  // namespace phorc::ext
