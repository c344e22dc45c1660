#pragma once

#include <expected>
#include <string>
#include <vector>

namespace phorc::orc {

struct Symbol {
  std::string name;
  const void* address;
};

struct LinkedCode {
  void* address;
  size_t size;
};

// Links an object into the process's ORC session, for good, and finds the function that it defines. No page
// is ever writable and executable at once.
std::expected<LinkedCode, std::string> link_object(const std::string& object, const std::string& function,
                                                   const std::vector<Symbol>& imports);

}  // namespace phorc::orc
