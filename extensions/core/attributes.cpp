#include "extensions/core/attributes.stub.h"
#include "runtime/object/properties.h"

namespace phorc::ext {
namespace {

// Keeps the value out of every dump, cast and export.
class HiddenProperties final : public NativeData {
 public:
  std::optional<Array> list_properties(const Object&, ListPurpose) override { return Array(); }
};

}  // namespace

const NativeType SensitiveParameterValue_type = native_type_of<HiddenProperties>();

Status Attribute_construct(const Object& self, Int flags) {
  TRY(write_property({self, "flags", self->cls}, flags));
  return {};
}

Status Deprecated_construct(const Object& self, const Value& message, const Value& since) {
  TRY(write_property({self, "message", self->cls}, message));
  TRY(write_property({self, "since", self->cls}, since));
  return {};
}

Status NoDiscard_construct(const Object& self, const Value& message) {
  TRY(write_property({self, "message", self->cls}, message));
  return {};
}

Status SensitiveParameterValue_construct(const Object& self, const Value& value) {
  TRY(write_property({self, "value", self->cls}, value));
  return {};
}

Result<Value> SensitiveParameterValue_getValue(const Object& self) {
  return read_property({self, "value", self->cls});
}

Result<Array> SensitiveParameterValue_debugInfo(const Object&) {
  return Array();
}

}  // namespace phorc::ext
