#pragma once

#include "runtime/value/string.h"

namespace phorc::web {

// Empty for a code that PHP has no phrase for.
StringView reason_phrase(Int status);

}  // namespace phorc::web
