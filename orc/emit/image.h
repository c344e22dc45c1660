#pragma once

#include "specializer/tiering/backend.h"

namespace phorc::orc {

// Lays out an ELF object that defines `function`, and in which "`function`.N" stands for `addresses[N]`.
// Nothing if it needs more than such an image can do.
std::optional<specializer::CodeImage> make_image(std::string_view object, std::string_view function,
                                                 std::vector<const void*> addresses);

}  // namespace phorc::orc
