#include <getopt.h>
#include <sysexits.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

#include "extensions/builtins.h"
#include "extensions/standard/information/phpinfo.stub.h"
#include "extensions/standard/process/title.h"
#include "runtime/builtin/registry.h"
#include "runtime/ini/configuration.h"
#include "runtime/request/request.h"
#include "runtime/request/script_cache.h"
#include "tools/cli/about.h"
#include "tools/fpm/master.h"
#include "tools/web/idle_server.h"
#include "tools/web/request.h"

namespace phorc::fpm {
namespace {

using cli::Action;

constexpr StringView kUsage = R"(Usage: phorc-fpm [options] [-y <file>]
       phorc-fpm [options] --listen <address>

  -y FILE             Read this configuration (default: /etc/phorc/phorc-fpm.conf)
  --listen ADDRESS    Run one pool, with no file: a socket's path, HOST:PORT, or a port on loopback
  -t                  Test the configuration, and exit
  -F                  Stay in the foreground
  -D                  Go into the background
  -O                  Log to standard error
  -R                  Allow pools to run as root
  -g FILE             Write the master's process id to FILE
  -p FOLDER           Take relative paths from FOLDER (default: the configuration's)
  -d NAME[=VALUE]     Set an INI setting
  -c PATH             Read this php.ini, or the one in this folder
  -n                  Look for no php.ini
  -m                  List the extensions
  -i                  Print what phpinfo() prints
  -v                  Print the version
  -h                  Print this help
)";

constinit web::IdleServer idle_server("fpm-fcgi");

struct Invocation {
  Launch launch;
  std::string file;
  std::string address;
  std::string prefix;
  std::string pid_file;
  std::optional<bool> daemonizes;
  bool logs_to_stderr = false;
  bool allows_root = false;
  bool only_tests = false;
  int exit_code = 0;
};

bool parse_arguments(std::span<char* const> words, Invocation& invocation) {
  constexpr option kLongOptions[] = {{"fpm-config", 1, nullptr, 'y'},
                                     {"listen", 1, nullptr, 'L'},
                                     {"test", 0, nullptr, 't'},
                                     {"nodaemonize", 0, nullptr, 'F'},
                                     {"daemonize", 0, nullptr, 'D'},
                                     {"force-stderr", 0, nullptr, 'O'},
                                     {"allow-to-run-as-root", 0, nullptr, 'R'},
                                     {"pid", 1, nullptr, 'g'},
                                     {"prefix", 1, nullptr, 'p'},
                                     {"define", 1, nullptr, 'd'},
                                     {"php-ini", 1, nullptr, 'c'},
                                     {"no-php-ini", 0, nullptr, 'n'},
                                     {"modules", 0, nullptr, 'm'},
                                     {"info", 0, nullptr, 'i'},
                                     {"version", 0, nullptr, 'v'},
                                     {"help", 0, nullptr, 'h'},
                                     {}};
  cli::Options& options = invocation.launch.options;
  while (true) {
    switch (getopt_long(int(words.size()), words.data(), "+y:tFDORg:p:d:c:nmivhe", kLongOptions, nullptr)) {
      case -1: return size_t(optind) == words.size();
      case 'y': invocation.file = optarg; break;
      case 'L': invocation.address = optarg; break;
      case 't': invocation.only_tests = true; break;
      case 'F': invocation.daemonizes = false; break;
      case 'D': invocation.daemonizes = true; break;
      case 'O': invocation.logs_to_stderr = true; break;
      case 'R': invocation.allows_root = true; break;
      case 'g': invocation.pid_file = optarg; break;
      case 'p': invocation.prefix = optarg; break;
      case 'd': cli::add_definition(options, optarg); break;
      case 'c': options.ini_path = optarg; break;
      case 'n': options.reads_ini_files = false; break;
      case 'm': options.action = Action::Modules; break;
      case 'i': options.action = Action::Information; break;
      case 'v': options.action = Action::Version; break;
      case 'h': options.action = Action::Help; break;
      case 'e': break;
      default: return false;
    }
  }
}

bool load(Invocation& invocation, Configuration& configuration) {
  Launch& launch = invocation.launch;
  launch.working_folder = working_directory().value_or("/").view();
  if (!invocation.address.empty()) {
    if (!invocation.file.empty()) {
      log(Level::Error, "--listen runs without a configuration file, so it cannot go with -y");
      return false;
    }
    configuration = {
        .prefix = launch.working_folder, .daemonizes = false, .pools = {default_pool(invocation.address)}};
    // With no file to name another user, the pool runs as whoever started it.
    if (geteuid() == 0 && !std::exchange(invocation.allows_root, true))
      log(Level::Warning, "the pool runs as root");
  } else {
    if (invocation.file.empty())
      invocation.file = fmt::format("{}/phorc-fpm.conf", ini::kConfigurationFolder);
    invocation.file = absolute_path(invocation.file).view();
    configuration.prefix = invocation.prefix.empty() ? invocation.file.substr(0, invocation.file.rfind('/'))
                                                     : absolute_path(invocation.prefix).c_str();
    if (!read_configuration(invocation.file, configuration)) return false;
  }
  launch.title = fmt::format("phorc-fpm: master process ({})",
                             invocation.file.empty() ? invocation.address : invocation.file);
  if (!invocation.pid_file.empty()) configuration.pid_file = absolute_path(invocation.pid_file).view();
  if (invocation.logs_to_stderr) configuration.error_log.clear();
  configuration.daemonizes = invocation.daemonizes.value_or(configuration.daemonizes);
  return check_configuration(configuration, invocation.allows_root);
}

void describe(Action action) {
  if (action == Action::Version) cli::print_version();
  if (action == Action::Modules) cli::print_modules();
  if (action == Action::Information) ignore(ext::phpinfo(~Int{0}));
}

int start(Invocation& invocation) {
  Configuration configuration;
  const cli::Options& options = invocation.launch.options;
  bool is_sound = false;
  begin_request();
  run_top_level([&] {
    web::configure(options);
    describe(options.action);
    is_sound = options.action != Action::Run || load(invocation, configuration);
  });
  end_request();
  if (!is_sound) log(Level::Error, "FPM initialization failed");
  if (!is_sound || options.action != Action::Run) return is_sound ? 0 : EX_CONFIG;
  if (invocation.only_tests) {
    log(Level::Notice, "configuration file {} test is successful", invocation.file);
    return 0;
  }
  if (!open_log(configuration.error_log, configuration.log_level, configuration.syslog_name)) {
    log(Level::Error, "failed to open error_log ({}): {}", configuration.error_log, std::strerror(errno));
    return EX_CONFIG;
  }
  script_cache::start();
  return run_master(configuration, invocation.launch);
}

}  // namespace
}  // namespace phorc::fpm

int main(int count, char** given) {
  using namespace phorc;
  std::span<char* const> words = give_up_arguments({given, size_t(count)});
  fpm::Invocation invocation;
  bool is_well_formed = fpm::parse_arguments(words, invocation);
  if (!is_well_formed || invocation.launch.options.action == cli::Action::Help) {
    write_all(is_well_formed ? STDOUT_FILENO : STDERR_FILENO, fpm::kUsage);
    return is_well_formed ? 0 : EX_USAGE;
  }
  invocation.launch.command.assign(words.begin(), words.end());
  invocation.launch.command[0] = real_path("/proc/self/exe").value_or(words[0]).view();
  std::signal(SIGPIPE, SIG_IGN);
  server = &fpm::idle_server;
  install_builtins(kBuiltins);
  run_on_php_stack(
      [](void* argument) {
        auto& invoked = *static_cast<fpm::Invocation*>(argument);
        invoked.exit_code = fpm::start(invoked);
      },
      &invocation);
  _exit(invocation.exit_code);
}
