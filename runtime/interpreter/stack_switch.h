#pragma once

#include <cstddef>

#ifdef PHORC_SANITIZE
#include <sanitizer/common_interface_defs.h>
#endif

// AddressSanitizer must be told before and after the native stack changes.
namespace phorc {

inline void announce_switch([[maybe_unused]] void** fake_stack, [[maybe_unused]] const void* bottom,
                            [[maybe_unused]] size_t size) {
#ifdef PHORC_SANITIZE
  __sanitizer_start_switch_fiber(fake_stack, bottom, size);
#endif
}

inline void confirm_switch([[maybe_unused]] void* fake_stack, [[maybe_unused]] const void** old_bottom,
                           [[maybe_unused]] size_t* old_size) {
#ifdef PHORC_SANITIZE
  __sanitizer_finish_switch_fiber(fake_stack, old_bottom, old_size);
#endif
}

}  // namespace phorc
