#pragma once

#include <sys/types.h>

#include <map>
#include <string>
#include <vector>

// A master reloads by replacing itself with a new start of the program, which takes over its sockets and the
// workers that are finishing their requests.
namespace phorc::fpm {

struct Handover {
  std::map<std::string, int> listeners;  // By address.
  std::vector<pid_t> workers;
};

// Empty unless this process has replaced a master.
Handover take_handover();
// Whether `command` accepts the configuration as it is now.
bool passes_test(std::vector<std::string> command);
// Returns only if the program cannot be started.
void hand_over(const Handover& handover, const std::vector<std::string>& command);

}  // namespace phorc::fpm
