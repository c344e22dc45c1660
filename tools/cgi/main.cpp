#include <unistd.h>

#include <csignal>

#include "extensions/builtins.h"
#include "extensions/standard/information/phpinfo.stub.h"
#include "runtime/builtin/registry.h"

#include "runtime/output/output.h"
#include "runtime/request/request.h"
#include "runtime/server/response.h"
#include "runtime/stream/descriptor.h"
#include "tools/cgi/gateway.h"
#include "tools/cli/about.h"
#include "tools/cli/jit.h"
#include "tools/cli/script.h"
#include "tools/gateway/script.h"
#include "tools/gateway/script_path.h"
#include "tools/host/script.h"
#include "tools/web/request.h"

namespace phorc::cgi {
namespace {

using cli::Action;
using cli::Options;

constexpr StringView kUsage = R"(Usage: phorc-cgi [options]                  (started by a web server)
       phorc-cgi [options] [-f] <file> [name=value...]

  -f FILE             Run FILE, without printing headers
  -q                  Print no headers
  -C                  Stay in the working folder
  -d NAME[=VALUE]     Set an INI setting
  -c PATH             Read this php.ini, or the one in this folder
  -n                  Look for no php.ini
  -l                  Check the script without running it
  -w                  Print the script without comments and extra whitespace
  -s                  Print the script as coloured HTML
  -m                  List the extensions
  -i                  Print what phpinfo() prints
  -v                  Print the version
  -h                  Print this help
)";

ini::Setting forces_redirect("cgi-fcgi", "cgi.force_redirect", "1", ini::kSystem);
ini::Setting redirect_variable("cgi-fcgi", "cgi.redirect_status_env", nullptr, ini::kSystem);

// A URL that names this program and then a script would pass by the web server's access rules for that
// script.
bool refuses_direct_request(const Gateway& gateway) {
  StringView proof = redirect_variable.text().empty() ? "REDIRECT_STATUS" : redirect_variable.text();
  if (!forces_redirect.flag() || gateway.find(proof)) return false;
  response->status = 403;
  echo(
      format("<b>Security Alert!</b> The PHP CGI cannot be accessed directly.\n\n"
             "<p>While cgi.force_redirect is on, the web server must set {}.</p>\n",
             proof));
  request_status.exit_code = 255;
  return true;
}

void answer_web_server(Gateway& gateway) {
  if (refuses_direct_request(gateway)) return;
  web::locate_script(gateway);
  web::start_request(gateway);
  web::run_script(gateway);
}

// The words after the script's name are also its query.
void run_from_shell(Gateway& gateway, const Options& options) {
  Array arguments;
  if (options.file) arguments.append(options.file);
  StringBuilder query;
  for (const char* word : options.arguments) {
    arguments.append(word);
    query << (query.size() ? ini::Setting::find("arg_separator.input")->text() : "") << word;
  }
  if (query.size() && !gateway.find("QUERY_STRING")) gateway.set("QUERY_STRING", query.view());
  gateway.script = options.file ? absolute_path(options.file).view() : "";
  web::start_request(gateway, arguments);
  if (options.file) return web::run_script(gateway, options.keeps_folder);
  String text = read_all(STDIN_FILENO).value_or("");
  ignore(host::run_between_configured_files({"Standard input code", text, compiler::SourceKind::Script}));
}

void answer_shell(Gateway& gateway, const Options& options) {
  bool is_page =
      options.action == Action::Run || options.action == Action::Strip || options.action == Action::Highlight;
  gateway.omits_headers = options.omits_headers || !is_page;
  if (options.action == Action::Run && !options.code) return run_from_shell(gateway, options);
  web::start_request(gateway);
  switch (options.action) {
    case Action::Version: return cli::print_version();
    case Action::Modules: return cli::print_modules();
    case Action::Information: return ignore(ext::phpinfo(~Int{0}));
    case Action::Lint: return cli::lint_script(options);
    case Action::Strip:
    case Action::Highlight: return cli::list_script(options);
    default:
      gateway.omits_headers = true;
      echo(kUsage);
      request_status.exit_code = options.action == Action::Help ? 0 : 1;
  }
}

struct Invocation {
  Gateway gateway;
  Options options;
  int exit_code = 0;
};

void serve(void* argument) {
  auto& [gateway, options, exit_code] = *static_cast<Invocation*>(argument);
  begin_request();
  web::open_response();
  if (run_top_level([&] { web::configure(options); })) {
    const char* script = gateway.has_request() ? std::getenv("SCRIPT_FILENAME") : options.file;
    cli::start_jit(options, script ? cli::program_at(script) : "");
    run_top_level(
        [&] { gateway.has_request() ? answer_web_server(gateway) : answer_shell(gateway, options); });
  }
  web::finish_request();
  exit_code = cli::finish_process(options);
}

}  // namespace
}  // namespace phorc::cgi

int main(int count, char** words) {
  using namespace phorc;
  cgi::Invocation invocation;
  if (!invocation.gateway.has_query_for_options())
    invocation.options = cli::parse_options({words, size_t(count)});
  if (!invocation.options.error.empty()) {
    write_all(STDERR_FILENO, invocation.options.error + "\n");
    write_all(STDOUT_FILENO, cgi::kUsage);
    return 1;
  }
  std::signal(SIGPIPE, SIG_IGN);
  server = &invocation.gateway;
  install_builtins(kBuiltins);
  run_on_php_stack(cgi::serve, &invocation);
  return invocation.exit_code;
}
