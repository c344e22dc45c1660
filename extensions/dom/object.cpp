#include "extensions/dom/object.h"

#include "extensions/dom/dom.stub.h"
#include "runtime/request/symbols.h"

namespace phorc::dom {
namespace {

StringView message_of(Problem problem) {
  switch (problem) {
    case Problem::IndexSize: return "Index Size Error";
    case Problem::Hierarchy: return "Hierarchy Request Error";
    case Problem::WrongDocument: return "Wrong Document Error";
    case Problem::InvalidCharacter: return "Invalid Character Error";
    case Problem::ReadOnly: return "No Modification Allowed Error";
    case Problem::NotFound: return "Not Found Error";
    case Problem::Syntax: return "Syntax Error";
    case Problem::InvalidState: return "Invalid State Error";
    case Problem::Namespace: return "Namespace Error";
  }
  std::unreachable();
}

const char* class_name_for(xmlElementType type) {
  switch (type) {
    case XML_ELEMENT_NODE: return "DOMElement";
    case XML_ATTRIBUTE_NODE: return "DOMAttr";
    case XML_TEXT_NODE: return "DOMText";
    case XML_CDATA_SECTION_NODE: return "DOMCdataSection";
    case XML_ENTITY_REF_NODE: return "DOMEntityReference";
    case XML_PI_NODE: return "DOMProcessingInstruction";
    case XML_COMMENT_NODE: return "DOMComment";
    case XML_DOCUMENT_NODE:
    case XML_HTML_DOCUMENT_NODE: return "DOMDocument";
    case XML_DOCUMENT_FRAG_NODE: return "DOMDocumentFragment";
    case XML_NOTATION_NODE: return "DOMNotation";
    case XML_DTD_NODE: return "DOMDocumentType";
    case XML_ELEMENT_DECL:
    case XML_ENTITY_DECL: return "DOMEntity";
    default: return nullptr;
  }
}

Result<Class*> class_for(const xmlNode* node) {
  static constinit std::array<Class*, 32> builtin_by_type{};
  const char* name = class_name_for(node->type);
  if (!name) return throw_error("Unsupported node type: {}", int(node->type));
  Class*& builtin = builtin_by_type[node->type];
  if (!builtin) builtin = find_class(name);
  if (const Document* document = document_of(node)) {
    for (auto [base, replacement] : document->settings.node_classes) {
      if (base == builtin) return replacement;
    }
  }
  return builtin;
}

}  // namespace

Failure throw_problem(Problem problem) {
  static constinit BuiltinClass cls{"DOMException"};
  return throw_object(make_exception(*cls, message_of(problem), Int(problem)));
}

Result<Value> refuse(const xmlNode* node, Problem problem) {
  const Document* document = document_of(node);
  if (!document || document->settings.is_strict) return throw_problem(problem);
  Reporting reporting;
  on_message(nullptr, "%s\n", message_of(problem).data());
  return false;
}

Status refuse_void(const xmlNode* node, Problem problem) {
  TRY(refuse(node, problem));
  return {};
}

const Accessor* DomObject::find(StringView name) const {
  for (const Accessors* group : groups()) {
    if (!group) break;
    for (const Accessor& accessor : *group) {
      if (accessor.name == name && accessor.since <= language_level) return &accessor;
    }
  }
  return nullptr;
}

Status DomObject::write_property(const String& name, Value value) {
  const Accessor& accessor = *find(name);
  const Class& cls = own_class();
  if (!accessor.write)
    return throw_error("Cannot write read-only property {}::${}", cls.display_name(), name);
  TRY(coerce_for_property(*cls.properties.find(name), value));
  return write(accessor, value);
}

Result<bool> DomObject::has_property(const String& name, Presence presence) {
  if (presence == Presence::Exists) return true;
  Value value = TRY(read(*find(name)));
  return presence == Presence::IsSet ? !value.is_null() : to_bool(value);
}

std::optional<Array> DomObject::list_properties(const Object& self, ListPurpose purpose) {
  if (purpose != ListPurpose::Debug) return std::nullopt;
  Array shown = stored_properties(self);
  for (const Accessors* group : groups()) {
    for (const Accessor& accessor : group ? *group : Accessors()) {
      if (accessor.since > language_level) continue;
      Result<Value> value = read(accessor);
      if (value.failed()) return shown;
      bool lacks_document =
          accessor.name == "ownerDocument" && value->is_null() && !shown.contains("doctype");
      if (!lacks_document) shown.set(accessor.name, value->is_object() ? "(object value omitted)" : *value);
    }
  }
  return shown;
}

NodeObject::NodeObject(const NodeObject& other) : DomObject(other), NodeHolder(other) {
  if (other.node()) bind(copy_node(other.node(), true));
}

void NodeObject::bind(NodeRef node) {
  if (node_.anchor()) node_.anchor()->dom_object = nullptr;
  node_ = node;
  if (node_.anchor()) node_.anchor()->dom_object = object_of(*this);
}

Result<xmlNode*> NodeObject::node_for_property() const {
  if (node()) return node();
  if (!node_.anchor()) return throw_problem(Problem::InvalidState);
  return throw_error("Couldn't fetch {}. Node no longer exists", own_class().display_name());
}

Result<Value> NodeObject::read(const Accessor& accessor) {
  if (accessor.is_setting && !node()) return false;
  return accessor.read(TRY(node_for_property()));
}

Status NodeObject::write(const Accessor& accessor, const Value& value) {
  if (accessor.is_setting && !node()) return {};
  Reporting reporting;
  return accessor.write(TRY(node_for_property()), value);
}

Result<xmlNode*> node_of(const Object& object) {
  if (xmlNode* node = object.native<NodeObject>().node()) return node;
  return throw_error("Couldn't fetch {}", object->class_name());
}

Result<xmlNode*> optional_node_of(const Value& object) {
  return object.is_object() ? node_of(object.as_object()) : nullptr;
}

Result<xmlDoc*> raw_document_of(const Object& document) {
  return TRY(node_of(document))->doc;
}

Result<Object> wrap_object(xmlNode* node) {
  Class* cls = TRY(class_for(node));
  NodeRef held(node);
  // This can run an autoloader, which may come to the same node.
  TRY(cls->prepare());
  if (ObjectData* existing = held.anchor()->dom_object) return Object::share(existing);
  Object object = TRY(instantiate(*cls));
  object.native<NodeObject>().bind(held);
  return object;
}

Result<Value> wrap(xmlNode* node) {
  return node ? wrap_object(node) : Result<Value>(Value());
}

Status initialize(const Object& self, xmlNode* node) {
  if (!node) return throw_problem(Problem::InvalidState);
  self.native<NodeObject>().bind(NodeRef(node));
  return {};
}

NodeRef copy_node(xmlNode* node, bool is_deep) {
  constexpr int kWithAttributes = 2;
  if (!is_document(node)) return NodeRef(xmlDocCopyNode(node, node->doc, is_deep ? 1 : kWithAttributes));
  NodeRef copy(xmlCopyDoc(node->doc, is_deep));
  if (copy.get()) document_of(copy.get())->settings = document_of(node)->settings;
  return copy;
}

bool contains(const xmlNode* ancestor, const xmlNode* node) {
  while (node && node != ancestor) node = node->parent;
  return node != nullptr;
}

xmlNode* root_of(xmlNode* node) {
  while (node->parent) node = node->parent;
  return node;
}

bool is_read_only(const xmlNode* node) {
  switch (node->type) {
    case XML_ENTITY_REF_NODE:
    case XML_NOTATION_NODE:
    case XML_DTD_NODE:
    case XML_ELEMENT_DECL:
    case XML_ENTITY_DECL: return true;
    default: return !node->doc;
  }
}

bool can_have_children(const xmlNode* node) {
  return !is_text(node) && node->type != XML_PI_NODE && node->type != XML_COMMENT_NODE &&
         node->type != XML_DTD_NODE && node->type != XML_NOTATION_NODE;
}

bool is_valid_name(const String& name) {
  return xmlValidateName(xml(name), 0) == 0;
}

Failure refuse_serialization(const Object& self, bool is_reading) {
  return throw_exception("Exception",
                         "{} of '{}' is not allowed, unless {} methods are implemented in a subclass",
                         is_reading ? "Unserialization" : "Serialization", self->class_name(),
                         is_reading ? "unserialization" : "serialization");
}

}  // namespace phorc::dom

namespace phorc::ext {

Result<Object> dom_import_simplexml(const Object& node) {
  xmlNode* imported = TRY(libxml::exported_node_of(node));
  if (!imported || !(libxml::is_element(imported) || libxml::is_attribute(imported)))
    return argument_error(1, "is not a valid node type");
  return dom::wrap_object(imported);
}

}  // namespace phorc::ext
