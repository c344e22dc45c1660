#pragma once

namespace phorc {

// Call it before a function of the C library that depends on the locale's character type.
void load_request_locale();

}  // namespace phorc
