#pragma once

#include <csetjmp>

namespace phorc {

// Where abandon_request() goes. It is always on the running stack: each fiber has its own.
inline constinit std::jmp_buf* fatal_landing = nullptr;

}  // namespace phorc
