#pragma once

#include "runtime/value/array.h"

namespace phorc::filter {

// The variables that the request came with, whatever the script has done to the superglobals since. Nothing
// if `type` is not the value of an INPUT_* constant.
std::optional<Array> raw_input(Int type);

}  // namespace phorc::filter
