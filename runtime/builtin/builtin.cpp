#include "runtime/builtin/builtin.h"

#include "runtime/interpreter/step.h"

namespace phorc {

uint32_t passed_argument_count() {
  return vm.frame->argument_count();
}

Array passed_named_arguments() {
  const Array* named = vm.frame->named_extras();
  return named ? *named : Array();
}

Array with_named_arguments(Arguments variadic) {
  Array all = Array::of(variadic);
  for (Array named = passed_named_arguments(); auto [name, value] : named.stored()) all.set(name, value);
  return all;
}

bool is_result_unused() {
  const Step* step = vm.frame->caller()->step;
  bool is_direct = !(vm.frame->call_info & Frame::kDynamic) && step && step->opcode == Opcode::Call;
  return is_direct && step->kind(kA) == OperandKind::None;
}

Result<Callable> callable_argument(const Value& value, uint32_t number, bool nullable) {
  if (nullable && value.is_null()) return Callable();
  String error;
  Callable callable = resolve_callable(value, &error);
  TRY(check_exception());
  if (callable) return callable;
  return argument_type_error(number, "must be a valid callback{}, {}", nullable ? " or null" : "", error);
}

}  // namespace phorc
