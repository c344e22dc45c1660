#pragma once

#include <optional>

#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/value/conversions.h"

// What the C++ side of a builtin needs. Each generated stub header includes it: docs/extensions.md tells how
// a declaration maps to a C++ signature.
namespace phorc {

// How many positional arguments the running builtin was given.
uint32_t passed_argument_count();
// The named arguments that a @named-variadic builtin was given beyond its parameters.
Array passed_named_arguments();
// Its variadic arguments followed by those, for call_with_array.
Array with_named_arguments(Arguments variadic);

// Whether the script drops what the running builtin gives.
bool is_result_unused();
// A by-reference argument, to keep.
inline Value share(Reference& variable) {
  retain(&variable);
  return {Type::Reference, &variable};
}

// Resolves argument `number` (from 1), with the TypeError that a callable parameter gives.
Result<Callable> callable_argument(const Value& value, uint32_t number, bool nullable = false);

}  // namespace phorc
