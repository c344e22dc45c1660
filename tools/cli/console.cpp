#include "tools/cli/console.h"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <climits>
#include <csignal>
#include <cstdio>

#include "runtime/output/client.h"
#include "runtime/output/output.h"
#include "runtime/server/server.h"
#include "runtime/stream/descriptor.h"

namespace phorc::cli {
namespace {

// Writes as much as the reader will take at once, and then lets the signal end the process.
void write_unsent_output(int signal) {
  StringView unsent = output::unsent_output();
  pollfd wanted{STDOUT_FILENO, POLLOUT, 0};
  while (!unsent.empty() && poll(&wanted, 1, 0) == 1) {
    ssize_t count = write(STDOUT_FILENO, unsent.data(), std::min<size_t>(unsent.size(), PIPE_BUF));
    if (count <= 0) break;
    unsent.remove_prefix(count);
  }
  std::raise(signal);
}

void keep_output_when_killed() {
  struct sigaction action{};
  action.sa_handler = write_unsent_output;
  action.sa_flags = SA_RESETHAND | SA_ONSTACK;
  for (int signal : {SIGHUP, SIGINT, SIGTERM, SIGSEGV, SIGABRT}) {
    struct sigaction earlier{};
    sigaction(signal, &action, &earlier);
    if (earlier.sa_handler != SIG_DFL) sigaction(signal, &earlier, nullptr);
  }
}

class Console final : public Server {
 public:
  StringView name() const override { return "cli"; }
  void send_headers(const Response&) override { keep_output_when_killed(); }
  StringView script_path() const override { return script; }

  bool write(StringView body) override {
    if (!body.empty()) is_within_line = body.back() != '\n';
    if (!pager) return write_all(STDOUT_FILENO, body);
    // Quitting the pager must not end the shell.
    write_all(fileno(pager), body);
    return true;
  }

  bool tolerates_delay() const override { return !isatty(STDOUT_FILENO); }
  void log(StringView line) override { write_all(STDERR_FILENO, String::concat(line, "\n")); }

  StringView script;
  FILE* pager = nullptr;
  bool is_within_line = false;
};

constinit Console console;

}  // namespace

void install_console() {
  server = &console;
  std::signal(SIGPIPE, SIG_IGN);
}

void set_script_path(StringView path) {
  console.script = String::intern(path).view();
}

void start_paging(StringView command) {
  flush_output();
  if (!command.empty()) console.pager = popen(String(command).c_str(), "we");
}

void finish_paging() {
  flush_output();
  if (console.is_within_line) console.write("\n");
  if (console.pager) pclose(std::exchange(console.pager, nullptr));
}

}  // namespace phorc::cli
