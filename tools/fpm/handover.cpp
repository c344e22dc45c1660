#include "tools/fpm/handover.h"

#include <fcntl.h>
#include <sys/wait.h>
#include <unistd.h>

#include "extensions/standard/string/bytes.h"
#include "tools/fpm/master.h"

namespace phorc::fpm {
namespace {

// A line for each listener, "descriptor address", and for each worker, its id alone.
constexpr const char* kVariable = "PHORC_FPM_HANDOVER";

void execute(std::vector<std::string> command) {
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word.data());
  words.push_back(nullptr);
  execv(words[0], words.data());
}

}  // namespace

bool is_reloaded() {
  static bool was_handed_over = std::getenv(kVariable) != nullptr;
  return was_handed_over;
}

Handover take_handover() {
  Handover handover;
  for (StringView rest = is_reloaded() ? std::getenv(kVariable) : ""; !rest.empty();) {
    StringView address = take_field(rest, '\n');
    int number = int(std::strtol(take_field(address, ' ').data(), nullptr, 10));
    if (address.empty()) {
      handover.workers.push_back(number);
    } else {
      fcntl(number, F_SETFD, FD_CLOEXEC);
      handover.listeners.emplace(address, number);
    }
  }
  unsetenv(kVariable);
  return handover;
}

bool passes_test(std::vector<std::string> command) {
  pid_t child = fork();
  if (child == 0) {
    // Its complaints belong in the log.
    if (log_descriptor() >= 0) dup2(log_descriptor(), STDERR_FILENO);
    command.emplace_back("-t");
    execute(command);
    _exit(1);
  }
  int status = 1;
  return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

void hand_over(const Handover& handover, const std::vector<std::string>& command) {
  std::string text;
  for (const auto& [address, listener] : handover.listeners) {
    fcntl(listener, F_SETFD, 0);
    text += fmt::format("{} {}\n", listener, address);
  }
  for (pid_t worker : handover.workers) text += fmt::format("{}\n", worker);
  setenv(kVariable, text.c_str(), 1);
  execute(command);
  unsetenv(kVariable);
  for (const auto& [address, listener] : handover.listeners) fcntl(listener, F_SETFD, FD_CLOEXEC);
}

}  // namespace phorc::fpm
