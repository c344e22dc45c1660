// DOMDocument's properties, and the methods that make and find nodes.
#include <libxml/encoding.h>

#include "extensions/dom/collections.h"
#include "extensions/dom/document.stub.h"
#include "extensions/dom/namespaces.h"
#include "extensions/dom/node.h"
#include "runtime/request/symbols.h"

namespace phorc::dom {
namespace {

template <const xmlChar* xmlDoc::* kField>
Result<Value> read_field(xmlNode* node) {
  return string_or_null(node->doc->*kField);
}

template <const xmlChar* xmlDoc::* kField>
Status write_field(xmlNode* node, const Value& value) {
  xmlFree(const_cast<xmlChar*>(std::exchange(node->doc->*kField, xmlStrdup(xml(text_of(value))))));
  return {};
}

Status write_encoding(xmlNode* node, const Value& value) {
  xmlCharEncodingHandler* handler =
      value.is_string() ? xmlFindCharEncodingHandler(value.as_string().c_str()) : nullptr;
  if (!handler) return value_error("Invalid document encoding");
  xmlCharEncCloseFunc(handler);
  return write_field<&xmlDoc::encoding>(node, value);
}

Result<Value> read_standalone(xmlNode* node) {
  return node->doc->standalone > 0;
}

Status write_standalone(xmlNode* node, const Value& value) {
  node->doc->standalone = value.as_bool();
  return {};
}

template <bool DocumentSettings::* kSetting>
constexpr Accessor setting(StringView name) {
  return {name, [](xmlNode* node) -> Result<Value> { return document_of(node)->settings.*kSetting; },
          [](xmlNode* node, const Value& value) -> Status {
            document_of(node)->settings.*kSetting = value.as_bool();
            return {};
          },
          true};
}

Result<Value> read_implementation(xmlNode*) {
  static constinit BuiltinClass cls{"DOMImplementation"};
  return instantiate(*cls);
}

constexpr Accessor kDocument[] = {
    {"doctype", [](xmlNode* node) { return wrap(as_node(xmlGetIntSubset(node->doc))); }},
    {"implementation", read_implementation},
    {"documentElement", [](xmlNode* node) { return wrap(xmlDocGetRootElement(node->doc)); }},
    {"actualEncoding", read_field<&xmlDoc::encoding>},
    {"encoding", read_field<&xmlDoc::encoding>, write_encoding},
    {"xmlEncoding", read_field<&xmlDoc::encoding>},
    {"standalone", read_standalone, write_standalone},
    {"xmlStandalone", read_standalone, write_standalone},
    {"version", read_field<&xmlDoc::version>, write_field<&xmlDoc::version>},
    {"xmlVersion", read_field<&xmlDoc::version>, write_field<&xmlDoc::version>},
    setting<&DocumentSettings::is_strict>("strictErrorChecking"),
    {"documentURI", read_field<&xmlDoc::URL>, write_field<&xmlDoc::URL>},
    {"config", read_null},
    setting<&DocumentSettings::formats_output>("formatOutput"),
    setting<&DocumentSettings::validates_on_parse>("validateOnParse"),
    setting<&DocumentSettings::resolves_externals>("resolveExternals"),
    setting<&DocumentSettings::preserves_white_space>("preserveWhiteSpace"),
    setting<&DocumentSettings::recovers>("recover"),
    setting<&DocumentSettings::substitutes_entities>("substituteEntities"),
};
constexpr Accessors kDocumentProperties = kDocument;

// Calls `xmlNode* make(xmlDoc*)` if the name is valid.
Result<Value> create_named(const Object& self, const String& name, auto make) {
  xmlNode* document = TRY(node_of(self));
  if (!is_valid_name(name)) return refuse(document, Problem::InvalidCharacter);
  Reporting reporting;
  return wrap(as_node(make(document->doc)));
}

// Detached attributes use the root's declarations.
xmlNs* namespace_at_root(xmlNode* root, const xmlChar* uri, const xmlChar* prefix) {
  xmlNs* declaration = xmlSearchNsByHref(root->doc, root, uri);
  return declaration ? declaration : declare_namespace(root, uri, prefix);
}

xmlNs* import_namespace(xmlNode* attribute, const xmlNs& foreign) {
  xmlNode* root = xmlDocGetRootElement(attribute->doc);
  if (xmlNs* declared =
          root && foreign.prefix ? namespace_at_root(root, foreign.href, foreign.prefix) : nullptr)
    return declared;
  xmlNs* undeclared = xmlNewNs(nullptr, foreign.href, foreign.prefix);
  retire_namespaces(attribute, undeclared);
  return undeclared;
}

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

const NativeType DOMDocument_type = native_type_of<NodeWith<&kDocumentProperties, &kParentNodeProperties>>();

Status DOMDocument_construct(const Object& self, const String& version, const String& encoding) {
  xmlDoc* document = xmlNewDoc(xml(version));
  if (document && !encoding.empty()) document->encoding = xmlStrdup(xml(encoding));
  return initialize(self, as_node(document));
}

Result<Value> DOMDocument_createAttribute(const Object& self, const String& name) {
  return create_named(self, name,
                      [&](xmlDoc* document) { return xmlNewDocProp(document, xml(name), nullptr); });
}

Result<Value> DOMDocument_createAttributeNS(const Object& self, const Value& namespace_, const String& name) {
  xmlDoc* document = TRY(raw_document_of(self));
  xmlNode* root = xmlDocGetRootElement(document);
  if (!root) {
    warn("Document Missing Root Element");
    return false;
  }
  const xmlChar* uri = null_if_empty(xml_or_null(namespace_));
  if (auto problem = problem_with_name(name, uri)) return refuse(root, *problem);
  QualifiedName parts(name);
  xmlNs* declaration = uri ? namespace_at_root(root, uri, parts.prefix_or_null()) : nullptr;
  if (uri && !declaration) return refuse(root, Problem::Namespace);
  xmlNode* attribute = as_node(xmlNewDocProp(document, xml(parts.local), nullptr));
  xmlSetNs(attribute, declaration);
  return wrap(attribute);
}

Result<Value> DOMDocument_createCDATASection(const Object& self, const String& data) {
  return wrap(xmlNewCDataBlock(TRY(raw_document_of(self)), xml(data), xmlStrlen(xml(data))));
}

Result<Object> DOMDocument_createComment(const Object& self, const String& data) {
  return wrap_object(xmlNewDocComment(TRY(raw_document_of(self)), xml(data)));
}

Result<Object> DOMDocument_createDocumentFragment(const Object& self) {
  return wrap_object(xmlNewDocFragment(TRY(raw_document_of(self))));
}

Result<Value> DOMDocument_createElement(const Object& self, const String& name, const String& value) {
  return create_named(self, name, [&](xmlDoc* document) {
    return xmlNewDocNode(document, nullptr, xml(name), null_if_empty(xml(value)));
  });
}

Result<Value> DOMDocument_createElementNS(const Object& self, const Value& uri, const String& name,
                                          const String& value) {
  xmlNode* document = TRY(node_of(self));
  if (auto problem = problem_with_name(name, null_if_empty(xml_or_null(uri))))
    return refuse(document, *problem);
  Reporting reporting;
  NodeRef element = make_element(document->doc, name, xml_or_null(uri), null_if_empty(xml(value)));
  return element.get() ? wrap(element.get()) : refuse(document, Problem::Namespace);
}

Result<Value> DOMDocument_createEntityReference(const Object& self, const String& name) {
  return create_named(self, name, [&](xmlDoc* document) { return xmlNewReference(document, xml(name)); });
}

Result<Value> DOMDocument_createProcessingInstruction(const Object& self, const String& target,
                                                      const String& data) {
  const xmlChar* content = passed_argument_count() > 1 ? xml(data) : nullptr;
  return create_named(self, target,
                      [&](xmlDoc* document) { return xmlNewDocPI(document, xml(target), content); });
}

Result<Object> DOMDocument_createTextNode(const Object& self, const String& data) {
  return wrap_object(xmlNewDocText(TRY(raw_document_of(self)), xml(data)));
}

Result<Value> DOMDocument_getElementById(const Object& self, const String& id) {
  xmlNode* attribute = as_node(xmlGetID(TRY(raw_document_of(self)), xml(id)));
  if (!attribute || !is_attribute(attribute)) return Value();
  const xmlNode* top = attribute;
  while (top->parent) top = top->parent;
  return wrap(is_document(top) ? attribute->parent : nullptr);
}

Result<Object> DOMDocument_getElementsByTagName(const Object& self, const String& name) {
  return make_element_list(self, name, std::nullopt);
}

Result<Object> DOMDocument_getElementsByTagNameNS(const Object& self, const Value& uri, const String& name) {
  return make_element_list(self, name, text_of(uri));
}

Result<Value> DOMDocument_importNode(const Object& self, const Object& node, bool deep) {
  constexpr int kWithAttributes = 2;
  xmlDoc* document = TRY(raw_document_of(self));
  xmlNode* source = TRY(node_of(node));
  if (is_document(source)) {
    warn("Cannot import: Node Type Not Supported");
    return false;
  }
  if (source->doc == document) return node;
  xmlNode* copy = xmlDocCopyNode(source, document, deep ? 1 : kWithAttributes);
  if (!copy) return false;
  if (is_attribute(copy) && source->ns) xmlSetNs(copy, import_namespace(copy, *source->ns));
  return wrap(copy);
}

Result<Value> DOMDocument_adoptNode(const Object&, const Object&) {
  return throw_error("Not yet implemented");
}

Result<bool> DOMDocument_registerNodeClass(const Object& self, const String& base_name,
                                           const Value& extended) {
  static constinit BuiltinClass node_class{"DOMNode"};
  const Class* base = TRY(load_class(base_name));
  if (!base || !base->is_a(*node_class))
    return argument_type_error(1, "must be a class name derived from DOMNode, {} given", base_name);
  Class* replacement = extended.is_null() ? nullptr : TRY(load_class(extended.as_string()));
  if (!extended.is_null() && !replacement)
    return argument_type_error(2, "must be a valid class name or null, {} given", extended.as_string());
  if (replacement && !replacement->is_a(*base)) {
    return argument_exception("Error", 2, "must be a class name derived from {} or null, {} given",
                              base->name, replacement->name);
  }
  if (replacement && replacement->has(bytecode::kAbstract))
    return argument_error(2, "must not be an abstract class");
  auto& classes = document_of(TRY(node_of(self)))->settings.node_classes;
  std::erase_if(classes, [&](const auto& entry) { return entry.first == base; });
  if (replacement) classes.emplace_back(base, replacement);
  return true;
}

}  // namespace phorc::ext
