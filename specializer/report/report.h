#pragma once

#include <string>

// What the JIT has done. Both wait for the clones that are being compiled.
namespace phorc::specializer {

std::string statistics_as_json();
// One page that needs no other file.
std::string report_as_html();

// Names a clone in /tmp/perf-PID.map.
struct Clone;
void tell_perf(const Clone& clone);

}  // namespace phorc::specializer
