#include "tools/http/server.h"

#include <poll.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <list>

#include "extensions/core/extension_names.h"
#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/request/request.h"
#include "runtime/request/script_cache.h"
#include "tools/cli/jit.h"
#include "tools/http/answer.h"
#include "tools/web/idle_server.h"
#include "tools/web/request.h"

namespace phorc::http {
namespace {

constexpr size_t kMaxClients = 400;
constexpr long kMaxWorkers = 256;

constinit web::IdleServer idle_server("cli-server");

int fail(const std::string& message) {
  write_all(STDERR_FILENO, message + "\n");
  return 1;
}

// They end with this process.
void fork_workers() {
  const char* wanted = std::getenv("PHP_CLI_SERVER_WORKERS");
  long count = wanted ? std::min(std::strtol(wanted, nullptr, 10), kMaxWorkers) : 1;
  for (long started = 1; started < count; ++started) {
    if (fork() != 0) continue;
    prctl(PR_SET_PDEATHSIG, SIGTERM);
    return;
  }
}

class Loop {
 public:
  Loop(Site site, int listener, bool is_quiet)
      : site_(std::move(site)), listener_(listener), is_quiet_(is_quiet) {}

  [[noreturn]] void run() {
    for (std::vector<pollfd> wanted;; wanted.clear()) {
      for (const Client& client : clients_) wanted.push_back({client.socket, POLLIN, 0});
      wanted.push_back({listener_, POLLIN, 0});
      if (poll(wanted.data(), wanted.size(), -1) <= 0) continue;
      auto event = wanted.begin();
      std::erase_if(clients_, [&](Client& client) { return event++->revents && advance(client); });
      if (event->revents) accept_client();
    }
  }

 private:
  void log(const Client& client, StringView event) const {
    if (!is_quiet_) log_line(fmt::format("{} {}", client.label(), event));
  }

  void accept_client() {
    sockaddr_storage peer{};
    socklen_t size = sizeof(peer);
    int socket = accept4(listener_, reinterpret_cast<sockaddr*>(&peer), &size, SOCK_NONBLOCK | SOCK_CLOEXEC);
    if (socket < 0) return;
    if (clients_.size() == kMaxClients) clients_.pop_front();
    log(clients_.emplace_back(socket, web::endpoint_of(peer)), "Accepted");
  }

  // Whether the connection is done with.
  bool advance(Client& client) const {
    switch (client.receive()) {
      case Client::Progress::Incomplete: return false;
      case Client::Progress::Complete:
        log(client, fmt::format("[{}]: {} {}", answer(site_, client), client.method(), client.target));
        break;
      case Client::Progress::UnknownMethod:
        log(client, fmt::format("[{}]: Unknown method", answer_with_error(client, 501)));
        break;
      case Client::Progress::Malformed: log(client, "Invalid request (Malformed HTTP request)"); break;
      case Client::Progress::Closed: break;
    }
    log(client, "Closing");
    return true;
  }

  Site site_;
  int listener_;
  bool is_quiet_;
  std::list<Client> clients_;
};

}  // namespace

int serve(const cli::Options& options) {
  server = &idle_server;
  Site site{.root = real_path(options.document_root).value_or("").c_str(),
            .router = options.file ? absolute_path(options.file).c_str() : "",
            .working_folder = working_directory().value_or("/").c_str()};
  struct stat root{};
  if (stat(site.root.c_str(), &root) != 0)
    return fail(fmt::format("Directory {} does not exist.", options.document_root));
  if (!S_ISDIR(root.st_mode)) return fail(fmt::format("{} is not a directory.", options.document_root));
  auto endpoint = web::parse_endpoint(options.address);
  if (!endpoint) return fail(endpoint.error());
  auto listener = web::listen_on(*endpoint, SOMAXCONN);
  if (!listener) {
    log_line(fmt::format("Failed to listen on {} (reason: {})", options.address, listener.error()));
    return 1;
  }
  sockaddr_storage bound{};
  socklen_t size = sizeof(bound);
  getsockname(*listener, reinterpret_cast<sockaddr*>(&bound), &size);
  site.endpoint = {endpoint->host, web::endpoint_of(bound).port};

  begin_request();
  if (!run_top_level([&] { web::configure(options); })) return 1;
  cli::start_jit(options, cli::program_at(options.document_root));
  end_request();
  script_cache::start();
  StringView address = options.address;
  log_line(fmt::format("PHP {} Development Server (http://{}:{}) started", php_version(),
                       address.substr(0, address.rfind(':')), site.endpoint.port));
  std::signal(SIGINT, [](int) { _exit(0); });
  fork_workers();
  Loop(std::move(site), *listener, options.omits_headers).run();
}

}  // namespace phorc::http
