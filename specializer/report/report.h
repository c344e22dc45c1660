#pragma once

#include <string>

// What the JIT has done. Both wait for the clones that are being compiled.
namespace phorc::specializer {

std::string statistics_as_json();
// One page that needs no other file.
std::string report_as_html();

}  // namespace phorc::specializer
