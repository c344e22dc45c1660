#include "tools/cli/superglobals.h"

#include "runtime/request/variables.h"
#include "tools/host/superglobals.h"

namespace phorc::cli {
namespace {

const Options* command = nullptr;

StringView script_name() {
  return command->file ? command->file : "Standard input code";
}

Array script_arguments() {
  Array arguments = Array::of({script_name()});
  for (const char* argument : command->arguments) arguments.append(argument);
  return arguments;
}

Array server_variables() {
  if (!host::is_wanted('s')) return {};
  Array variables = host::environment();
  StringView file = command->file ? command->file : "";
  variables.set("PHP_SELF", script_name());
  variables.set("SCRIPT_NAME", script_name());
  variables.set("SCRIPT_FILENAME", file);
  variables.set("PATH_TRANSLATED", file);
  variables.set("DOCUMENT_ROOT", "");
  variables.set("REQUEST_TIME", host::request_seconds());
  variables.set("REQUEST_TIME_FLOAT", host::request_time());
  variables.set("argv", script_arguments());
  variables.set("argc", command->arguments.size() + 1);
  return variables;
}

}  // namespace

void define_superglobals(const Options& options) {
  command = &options;
  for (const char* name : {"_GET", "_POST", "_COOKIE", "_FILES"}) globals().place(name) = Array();
  globals().place("argv") = script_arguments();
  globals().place("argc") = options.arguments.size() + 1;
  host::define_lazy_superglobals({server_variables, [] { return Array(); }});
  fill_superglobal("_SERVER");
}

}  // namespace phorc::cli
