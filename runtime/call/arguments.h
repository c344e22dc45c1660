#pragma once

#include "runtime/call/call.h"
#include "runtime/interpreter/frame.h"

// Matching arguments to parameters, and checking them.
namespace phorc {

struct BoundArguments {
  Vector<Value> positional;  // Gaps that named arguments left hold their defaults.
  Array named;               // Those that a variadic parameter collects.
};

// String keys name parameters.
Result<BoundArguments> bind_arguments(const Callable& callable, Array arguments);
// Calls with such an array, and keeps a returned reference. `flags` are those of Frame::call_info.
Result<Value> call_packed(const Callable& callable, Array arguments, uint32_t flags);

// Adds one argument of a call to its array, by name unless `name` is undefined.
Status pack_argument(const Function* callee, Array& pack, const Value& name, Value argument);
// Adds `...source`. The elements of a variable are passed by reference where the callee wants that.
Status unpack_arguments(const Function* callee, Array& pack, Value& source);
// The position of the next argument, or of a named one; the variadic's if no parameter has that name.
uint32_t argument_position(const Function& callee, const Array& pack, const Value& name);
Failure refuse_value_for_reference(const Function& callee, uint32_t index);

// These act on the innermost frame. `argument` is converted in place.
Status check_argument(const Parameter& parameter, uint32_t index, Value& argument);
// Gives a parameter its default if it is missing, and checks it.
Status receive_parameter(uint32_t index);
Failure refuse_argument_count();
// Undefined stands for a function that ended without `return`.
Result<Value> check_return(Value value);

// A fatal error unless that many more registers fit on the stack.
void check_stack_room(const Frame* frame, size_t registers);

}  // namespace phorc
