#include "tools/cli/superglobals.h"

#include <unistd.h>

#include <ctime>

#include "runtime/ini/core.h"
#include "runtime/request/variables.h"

namespace phorc::cli {
namespace {

const Options* command = nullptr;
timespec start_time;

StringView script_name() {
  return command->file ? command->file : "Standard input code";
}

Array script_arguments() {
  Array arguments = Array::of({script_name()});
  for (const char* argument : command->arguments) arguments.append(argument);
  return arguments;
}

bool is_wanted(char letter) {
  return to_lower(ini::variables_order.text()).view().contains(letter);
}

Array environment() {
  Array variables;
  for (char** entry = environ; *entry; ++entry) {
    StringView text = *entry;
    size_t equals = text.find('=');
    if (equals != StringView::npos && equals > 0)
      variables.set(text.substr(0, equals), text.substr(equals + 1));
  }
  return variables;
}

Array environment_variables() {
  return is_wanted('e') ? environment() : Array();
}

Array server_variables() {
  if (!is_wanted('s')) return {};
  Array variables = environment();
  StringView file = command->file ? command->file : "";
  variables.set("PHP_SELF", script_name());
  variables.set("SCRIPT_NAME", script_name());
  variables.set("SCRIPT_FILENAME", file);
  variables.set("PATH_TRANSLATED", file);
  variables.set("DOCUMENT_ROOT", "");
  Int microseconds = start_time.tv_nsec / 1000;
  variables.set("REQUEST_TIME", start_time.tv_sec);
  variables.set("REQUEST_TIME_FLOAT", double(start_time.tv_sec) + double(microseconds) / 1e6);
  variables.set("argv", script_arguments());
  variables.set("argc", command->arguments.size() + 1);
  return variables;
}

struct LazyGlobal {
  StringView name;
  Array (*make)();
  bool is_filled = false;
};
LazyGlobal lazy_globals[] = {
    {"_SERVER", server_variables}, {"_ENV", environment_variables}, {"_REQUEST", [] { return Array(); }}};

void fill(StringView name) {
  for (LazyGlobal& global : lazy_globals) {
    if (global.is_filled || (!name.empty() && name != global.name)) continue;
    global.is_filled = true;
    globals().place(global.name) = global.make();
  }
}

}  // namespace

void define_superglobals(const Options& options) {
  command = &options;
  clock_gettime(CLOCK_REALTIME, &start_time);
  for (const char* name : {"_GET", "_POST", "_COOKIE", "_FILES"}) globals().place(name) = Array();
  globals().place("argv") = script_arguments();
  globals().place("argc") = options.arguments.size() + 1;
  fill_superglobal = fill;
  fill("_SERVER");
}

}  // namespace phorc::cli
