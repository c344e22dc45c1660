#pragma once

#include <string>

// Gives machine code a name in other tools.
namespace phorc::orc {

// Through /tmp/perf-PID.map.
void tell_perf(const std::string& name, const void* code, size_t size);
// Through gdb's JIT interface.
void tell_gdb(const std::string& name, const void* code, size_t size);

}  // namespace phorc::orc
