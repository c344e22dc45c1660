#include <unistd.h>

#include "extensions/builtins.h"
#include "extensions/standard/process/title.h"
#include "extensions/standard/process/title.stub.h"
#include "runtime/builtin/registry.h"
#include "runtime/error/exception.h"
#include "runtime/ini/configuration.h"
#include "runtime/output/output.h"
#include "runtime/request/request.h"
#include "runtime/server/server.h"
#include "runtime/stream/descriptor.h"
#include "tools/cli/about.h"
#include "tools/cli/cache.h"
#include "tools/cli/console.h"
#include "tools/cli/inspection.h"
#include "tools/cli/jit.h"
#include "tools/cli/options.h"
#include "tools/cli/script.h"
#include "tools/cli/shell.h"
#include "tools/http/server.h"

namespace phorc::cli {
namespace {

void configure(const Options& options) {
  if (options.reads_ini_files || options.ini_path) {
    ini::configure_from_files(options.ini_path, server->name());
    // A php.ini written for the web does not bind the command line in these.
    if (!ini::configuration_files.main.empty() || !ini::configuration_files.scanned.empty()) {
      ini::configure(
          "html_errors=0\nregister_argc_argv=1\nimplicit_flush=1\noutput_buffering=0\n"
          "max_execution_time=0\nmax_input_time=-1\n",
          "Unknown");
    }
  }
  if (!options.ini_text.empty()) ini::configure(options.ini_text, "Unknown");
  ini::refuse_removed_directives();
}

void act(const Options& options) {
  switch (options.action) {
    case Action::Help: return echo(usage());
    case Action::Version: return print_version();
    case Action::Modules: return print_modules();
    case Action::ConfigurationFiles: return print_configuration_files();
    case Action::Lint: return lint_script(options);
    case Action::Strip:
    case Action::Highlight: return list_script(options);
    case Action::ProcessLines: return process_lines(options);
    case Action::Shell: return run_shell(options);
    case Action::Information: return show_information(options);
    case Action::ShowFunction: return show_function(options.subject);
    case Action::ShowClass: return show_reflection("ReflectionClass", options.subject);
    case Action::ShowExtension: return show_reflection("ReflectionExtension", options.subject);
    case Action::ShowZendExtension: return show_reflection("ReflectionZendExtension", options.subject);
    case Action::ShowExtensionSettings: return show_extension_settings(options.subject);
    case Action::ShowCache: return show_cache();
    case Action::ClearCache: return clear_cache();
    case Action::Precompile: return precompile_folder(options.subject);
    case Action::Serve:
    case Action::Run: break;
  }
  bool only_dumps = options.dump == Dump::Ast || options.dump == Dump::Bytecode;
  only_dumps ? dump_script(options) : run_script(options);
}

int serve(const Options& options) {
  if (options.action == Action::Serve) return http::serve(options);
  begin_request();
  if (options.hides_arguments) ignore(ext::cli_set_process_title(options.program));
  if (run_top_level([&] { configure(options); })) {
    start_jit(options, options.file ? program_at(options.file) : options.code ? options.code : "");
    run_top_level([&] { act(options); });
  }
  shut_down_request();
  return finish_process(options);
}

}  // namespace
}  // namespace phorc::cli

int main(int count, char** words) {
  using namespace phorc;
  struct Invocation {
    cli::Options options;
    int exit_code = 0;
  } invocation{cli::parse_options(give_up_arguments({words, size_t(count)}))};
  if (!invocation.options.error.empty()) {
    write_all(invocation.options.is_conflict ? STDOUT_FILENO : STDERR_FILENO,
              invocation.options.error + "\n");
    if (invocation.options.shows_usage) write_all(STDOUT_FILENO, cli::usage());
    return 1;
  }
  install_builtins(kBuiltins);
  cli::install_console();
  run_on_php_stack(
      [](void* argument) {
        auto& invoked = *static_cast<Invocation*>(argument);
        invoked.exit_code = cli::serve(invoked.options);
      },
      &invocation);
  return invocation.exit_code;
}
