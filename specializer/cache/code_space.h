#pragma once

#include <span>
#include <string_view>

namespace phorc::specializer {

// Copies a CodeImage's bytes and addresses into executable memory, for good. Null if there is none to be had.
// The pages cannot run meanwhile, so only the thread that runs PHP may call this.
const char* place_code(std::string_view bytes, std::span<const void* const> addresses);

}  // namespace phorc::specializer
