#pragma once

#include "extensions/standard/information/page.h"

namespace phorc {

inline constexpr Int kAllCredits = -1;

// `flags` are the CREDITS_* constants.
void describe_credits(InformationPage& page, Int flags);

}  // namespace phorc
