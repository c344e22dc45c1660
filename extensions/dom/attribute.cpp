#include "extensions/dom/attribute.stub.h"
#include "extensions/dom/node.h"

namespace phorc::dom {
namespace {

constexpr Accessor kAttribute[] = {
    {"name", read_plain_name},
    {"specified", [](xmlNode*) -> Result<Value> { return true; }},
    {"value", read_content, write_content},
    {"ownerElement", [](xmlNode* node) { return wrap(node->parent); }},
    {"schemaTypeInfo", read_null},
};
constexpr Accessors kAttributeProperties = kAttribute;

}  // namespace
}  // namespace phorc::dom

namespace phorc::ext {

using namespace dom;

const NativeType DOMAttr_type = native_type_of<NodeWith<&kAttributeProperties>>();

Status DOMAttr_construct(const Object& self, const String& name, const String& value) {
  if (!is_valid_name(name)) return throw_problem(Problem::InvalidCharacter);
  const xmlChar* content = passed_argument_count() > 1 ? xml(value) : nullptr;
  return initialize(self, as_node(xmlNewProp(nullptr, xml(name), content)));
}

Result<bool> DOMAttr_isId(const Object& self) {
  return as_attribute(TRY(node_of(self)))->atype == XML_ATTRIBUTE_ID;
}

}  // namespace phorc::ext
