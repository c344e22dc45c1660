// Document types, what they declare, and references to entities.
#include <libxml/entities.h>

#include "extensions/dom/collections.h"
#include "extensions/dom/doctype.stub.h"
#include "extensions/dom/node.h"
#include "extensions/libxml/streams.h"

namespace phorc::dom {
namespace {

template <typename Node, const xmlChar* Node::* kField>
Result<Value> read_field(xmlNode* node) {
  return view(reinterpret_cast<Node*>(node)->*kField);
}

Result<Value> read_internal_subset(xmlNode* node) {
  const xmlDtd* subset = node->doc ? xmlGetIntSubset(node->doc) : nullptr;
  String text;
  xmlOutputBuffer* output = open_string_output(text);
  for (xmlNode* child = subset ? subset->children : nullptr; child; child = child->next)
    xmlNodeDumpOutput(output, nullptr, child, 0, 0, nullptr);
  xmlOutputBufferClose(output);
  return text.empty() ? Value() : text;
}

// Only an unparsed entity shows its identifiers.
template <auto kField>
Result<Value> read_unparsed(xmlNode* node) {
  const auto* entity = reinterpret_cast<xmlEntity*>(node);
  bool is_unparsed = node->type == XML_ENTITY_DECL && entity->etype == XML_EXTERNAL_GENERAL_UNPARSED_ENTITY;
  return string_or_null(is_unparsed ? entity->*kField : nullptr);
}

constexpr Accessor kDoctype[] = {
    {"name", read_plain_name},
    {"entities", [](xmlNode* node) { return make_collection(node, Members::Entities); }},
    {"notations", [](xmlNode* node) { return make_collection(node, Members::Notations); }},
    {"publicId", read_field<xmlDtd, &xmlDtd::ExternalID>},
    {"systemId", read_field<xmlDtd, &xmlDtd::SystemID>},
    {"internalSubset", read_internal_subset},
};

constexpr Accessor kNotation[] = {
    {"publicId", read_field<xmlEntity, &xmlEntity::ExternalID>},
    {"systemId", read_field<xmlEntity, &xmlEntity::SystemID>},
};

constexpr Accessor kEntity[] = {
    {"publicId", read_unparsed<&xmlEntity::ExternalID>},
    {"systemId", read_unparsed<&xmlEntity::SystemID>},
    {"notationName", read_unparsed<&xmlEntity::content>},
    {"actualEncoding", read_null},
    {"encoding", read_null},
    {"version", read_null},
};

constexpr Accessors kDoctypeProperties = kDoctype;
constexpr Accessors kNotationProperties = kNotation;
constexpr Accessors kEntityProperties = kEntity;

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

const NativeType DOMDocumentType_type = native_type_of<NodeWith<&kDoctypeProperties>>();
const NativeType DOMNotation_type = native_type_of<NodeWith<&kNotationProperties>>();
const NativeType DOMEntity_type = native_type_of<NodeWith<&kEntityProperties>>();

Status DOMEntityReference_construct(const Object& self, const String& name) {
  if (!is_valid_name(name)) return throw_problem(Problem::InvalidCharacter);
  return initialize(self, xmlNewReference(nullptr, xml(name)));
}

}  // namespace phorc::ext
