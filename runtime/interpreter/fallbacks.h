#pragma once

#include "runtime/interpreter/step.h"

// A call in a namespace falls back on the global function of its name. Its site remembers that beyond the
// request only for a builtin, and only until some request declares the function in the namespace.
namespace phorc {

// `name` has the namespace.
void note_fallback(Cache& cache, StringView name);
void forget_fallbacks(StringView name);

}  // namespace phorc
