#pragma once

#include <string>

namespace phorc::orc {

// Makes a clone's name known to the debugger.
void tell_gdb(const std::string& name, const void* code, size_t size);

}  // namespace phorc::orc
