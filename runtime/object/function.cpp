#include "runtime/object/function.h"

#include <memory>

#include "compiler/data_flow.h"
#include "runtime/builtin/registry.h"
#include "runtime/builtin/versions.h"
#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/jit.h"
#include "runtime/request/request_local.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace {

using namespace bytecode;

uint32_t passing_types(const ParameterInfo& parameter, bool is_native) {
  // A wrapper resolves its callables itself.
  bool is_resolved_later = is_native && (parameter.type.bits & ~kNullBit) == kCallableBit;
  if (!parameter.type.is_declared() || is_resolved_later) return kMixedBits | bit(Type::Reference);
  return parameter.type.bits & kMixedBits;
}

void reset(void* argument) {
  auto& function = *static_cast<Function*>(argument);
  function.is_active = false;
  if (Value* statics = std::exchange(function.statics, nullptr)) {
    std::destroy_n(statics, function.info.statics.count);
    heap::free(statics, function.info.statics.count * sizeof(Value));
  }
  if (!function.steps) return;
  std::ranges::fill(function.request_caches, std::byte{0});
  function.entry = enter_first_time;
}

}  // namespace

Function::Function(LoadedUnit& unit, FunctionId id, Class* scope)
    : scope(scope), unit(unit), info(unit.tables.functions[id]), return_type(unit, info.return_type, scope) {
  flags = is_builtin() ? flags_at_level(unit.tables, info.doc_comment, info.flags) : info.flags;
  if (info.name != kNone) name = unit.string(info.name);
  if (has(kNative)) native = unit.stub->thunks[id];
  if (unit.is_builtin()) declared_in = UINT32_MAX;
  entry = native ? enter_native : enter_first_time;
  parameter_count = info.parameters.count - (has(kVariadic) ? 1 : 0);
  local_count = info.locals.count;
  frame_size = info.register_count * sizeof(Value);
  required_count = info.required_count;
  regular_minimum = has(kVariadic) && !native ? UINT32_MAX : required_count;
  regular_span = has(kVariadic) && !native ? 0 : parameter_count - required_count;

  StringView tags = native && info.doc_comment != kNone ? unit.tables.string(info.doc_comment) : "";
  parameters.reserve(info.parameters.count);
  for (const ParameterInfo& parameter : unit.tables[info.parameters]) {
    uint32_t position = 1U << std::min<size_t>(parameters.size(), 31);
    if (parameter.flags & kByReference)
      reference_mask |= parameter.flags & kVariadic ? 0 - position : position;
    bool checks_own_types =
        tags.contains("@unchecked") || (parameter.type.names.count != 0 && tags.contains("@checks-objects"));
    parameters.push_back(
        {unit.string(parameter.name),
         parameter.flags,
         {unit, parameter.type, scope},
         &parameter,
         checks_own_types ? uint32_t{kMixedBits} : passing_types(parameter, native != nullptr)});
  }
}

String Function::qualified_name() const {
  if (!scope) return name;
  StringBuilder out;
  out << scope->display_name() << "::" << name;
  return out.take();
}

const String& Function::local_name(Register local) const {
  return unit.string(unit.tables[info.locals][local - kFirstLocal]);
}

const Parameter* Function::parameter_for(uint32_t index) const {
  if (index < parameter_count) return &parameters[index];
  return has(kVariadic) ? &parameters.back() : nullptr;
}

const Parameter* Function::find_parameter(StringView wanted) const {
  for (const Parameter& parameter : std::span(parameters).first(parameter_count)) {
    if (parameter.name == wanted) return &parameter;
  }
  return nullptr;
}

bool Function::takes_late_reference(uint32_t index) const {
  const Parameter* parameter = reference_mask ? parameter_for(index) : nullptr;
  return parameter && parameter->has(kByReference);
}

Result<Value> Function::default_value(const Parameter& parameter) {
  bool stands_for_case = parameter.known_default.is_null() && parameter.info->default_value.literal == kNone;
  if (!parameter.known_default.is_undefined() && !stands_for_case) return parameter.known_default;
  Value value = TRY(evaluate(unit, parameter.info->default_value, scope));
  bool is_stable = parameter.info->default_value.literal != kNone || is_builtin();
  if (is_stable && (!value.is_counted() || value.counted()->is_permanent())) parameter.known_default = value;
  return value;
}

const Ownership& Function::owned_temporaries() {
  if (!ownership) ownership = new Ownership(unit.tables, info);
  return *ownership;
}

Function& Function::in_scope(Class* other) {
  if (other == scope) return *this;
  Function& original = unit.function(id());
  if (!other) return original;
  for (Function* variant : original.rescoped) {
    if (variant->scope == other) return *variant;
  }
  return *original.rescoped.emplace_back(new Function(unit, id(), other));
}

std::span<Value> Function::static_variables() {
  size_t count = info.statics.count;
  if (!statics && count != 0) {
    activate();
    statics = static_cast<Value*>(heap::allocate(count * sizeof(Value)));
    std::uninitialized_fill_n(statics, count, Value::undefined());
  }
  return {statics, count};
}

void Function::activate() {
  if (request_caches.empty() && info.statics.count == 0) return;
  if (!std::exchange(is_active, true)) on_request_end(reset, this);
}

Result<Value> evaluate(LoadedUnit& unit, const Initializer& initializer, Class* scope) {
  if (initializer.literal != kNone) return unit.literal(initializer.literal);
  return call({&unit.function(initializer.function).in_scope(scope), class_value(scope)});
}

}  // namespace phorc
