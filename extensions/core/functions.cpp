#include "extensions/core/functions.stub.h"
#include "parser/language_level.h"
#include "runtime/builtin/disabled.h"
#include "runtime/builtin/registry.h"
#include "runtime/request/symbols.h"
#include "runtime/request/variables.h"

namespace phorc::ext {
namespace {

Result<Frame*> calling_function(StringView refusal) {
  if (vm.frame->caller()->function().has(bytecode::kTopLevel)) return throw_error(refusal);
  return caller_frame();
}

Value argument_of(const Frame& frame, uint32_t index) {
  const Value& argument = frame.argument(index);
  return argument.is_undefined() ? kNull : argument.deref();
}

}  // namespace

Result<Int> func_num_args() {
  return TRY(calling_function("func_num_args() must be called from a function context"))->argument_count();
}

Result<Value> func_get_arg(Int position) {
  if (position < 0) return argument_error(1, "must be greater than or equal to 0");
  const Frame* frame = TRY(calling_function("func_get_arg() cannot be called from the global scope"));
  if (position < frame->argument_count()) return argument_of(*frame, position);
  return argument_error(1,
                        "must be less than the number of the arguments passed to the currently executed "
                        "function");
}

Result<Array> func_get_args() {
  const Frame* frame = TRY(calling_function("func_get_args() cannot be called from the global scope"));
  Array arguments = Array::list(frame->argument_count());
  for (uint32_t i = 0; i < frame->argument_count(); ++i) arguments.append(argument_of(*frame, i));
  return arguments;
}

Result<bool> function_exists(const String& function) {
  return find_function(function.view().substr(function[0] == '\\' ? 1 : 0)) != nullptr;
}

Result<Array> get_defined_functions(bool exclude_disabled) {
  if (since_85() && passed_argument_count() != 0)
    deprecated("get_defined_functions(): The $exclude_disabled parameter has no effect since PHP 8.0");
  else if (!exclude_disabled)
    deprecated("get_defined_functions(): Setting $exclude_disabled to false has no effect");
  Array internal;
  for (BuiltinId id : builtins().functions.ids) {
    if (!is_function_disabled(builtin_function_name(id)) && is_available(id))
      internal.append(to_lower(builtin_function_name(id)));
  }
  Array user;
  for (auto [name, function] : declared_symbols->functions) user.append(to_lower(name));
  Array functions;
  functions.set("internal", internal);
  functions.set("user", user);
  return functions;
}

Result<Array> get_defined_vars() {
  return TRY(caller_variables())->to_array();
}

}  // namespace phorc::ext
