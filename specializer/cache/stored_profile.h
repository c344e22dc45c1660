#pragma once

#include "runtime/object/function.h"

namespace phorc::specializer {

// Of a function that has a profile.
std::string encode_profile(const Function& function);
// Adds to what the function's own profile has seen, but for classes that this request lacks.
void merge_profile(Function& function, std::string_view bytes);

}  // namespace phorc::specializer
