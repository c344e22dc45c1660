#include "tools/cli/shell.h"

#include <unistd.h>

#include <cstdlib>

#include "extensions/readline/resident/shell_support.h"
#include "runtime/error/exception.h"
#include "runtime/ini/core.h"
#include "runtime/output/buffers.h"
#include "runtime/output/output.h"
#include "runtime/request/include.h"
#include "runtime/request/request.h"
#include "runtime/request/symbols.h"
#include "runtime/server/server.h"
#include "tools/cli/console.h"
#include "tools/cli/script.h"
#include "tools/cli/shell_input.h"
#include "tools/host/script.h"

namespace phorc::cli {
namespace {

// The line editor is a module, so it is reached as scripts reach it.
Value call_editor(StringView function, const Value& argument) {
  Function* found = find_function(function);
  return found ? call({.function = found}, {argument}).take() : Value();
}

// Neither an exception nor a fatal error ends the shell.
void evaluate(StringView code, StringView name) {
  run_top_level([&] {
    Result<LoadedUnit*> unit = compile_source(code, name, compiler::SourceKind::Eval);
    if (!unit.failed()) ignore(run_unit(**unit, nullptr));
    if (!has_exception()) return;
    int exit_code = request_status.exit_code;
    report_uncaught_exception(kWarning);
    request_status.exit_code = exit_code;
  });
}

String printed_by(StringView code) {
  size_t depth = output::buffers().size();
  output::start_buffer({});
  evaluate(code, "php prompt code");
  String text = output::buffers().size() > depth ? output::buffers().back().text : String();
  while (output::buffers().size() > depth) output::discard_buffer();
  return text;
}

String expand_escape(char letter, const Unfinished& state) {
  constexpr StringView kLetters = "\\ntrev`";
  constexpr StringView kMeanings = "\\\n\t\r\033\v`";
  if (letter == 'b') return state.block;
  if (letter == '>') return String::of_byte(state.mark);
  size_t index = kLetters.find(letter);
  return index == StringView::npos ? format("\\{}", letter) : String::of_byte(kMeanings[index]);
}

String prompt_for(const Unfinished& state) {
  // Code between backticks may change the setting.
  String pattern = shell::prompt.text();
  StringBuilder out;
  for (size_t i = 0; i < pattern.size(); ++i) {
    size_t closing = pattern[i] == '`' ? pattern.view().find('`', i + 1) : StringView::npos;
    if (closing != StringView::npos) {
      out << printed_by(pattern.view().substr(i + 1, closing - i - 1));
      i = closing;
    } else if (pattern[i] == '\\' && i + 1 < pattern.size()) {
      out << expand_escape(pattern[++i], state);
    } else {
      out << pattern[i];
    }
  }
  return out.take();
}

// "#name=value"
bool change_setting(StringView line) {
  size_t equals = line.find('=');
  if (!line.starts_with('#') || line.starts_with("#[") || equals == StringView::npos) return false;
  ini::Setting* setting = ini::Setting::find(line.substr(1, equals - 1));
  if (setting && (setting->access() & ini::kUser)) setting->change(line.substr(equals + 1));
  return true;
}

void run_entry(StringView code) {
  start_paging(shell::pager.text());
  evaluate(code, "php shell code");
  finish_paging();
}

}  // namespace

void run_shell(const Options& options) {
  if (!find_function("readline")) {
    server->log("Interactive shell (-a) requires the readline extension.");
    request_status.exit_code = 1;
    return;
  }
  echo("Interactive shell\n\n");
  run_top_level([&] {
    prepare_to_run(options);
    ignore(host::run_configured_file(ini::auto_prepend_file));
  });
  shell::default_completer = candidate_names;
  const char* home = std::getenv("HOME");
  Value history = home && isatty(STDIN_FILENO) ? Value(format("{}/.php_history", home)) : Value();
  if (history.is_string()) call_editor("readline_read_history", history);
  String code;
  for (Unfinished state; true;) {
    Value read = call_editor("readline", prompt_for(state));
    if (!read.is_string() || read.as_string() == "exit" || read.as_string() == "quit") break;
    const String& line = read.as_string();
    if (line.empty() && code.empty()) continue;
    call_editor("readline_add_history", line);
    if (history.is_string()) call_editor("readline_write_history", history);
    if (code.empty() && change_setting(line)) continue;
    code.append(String::concat(line, "\n"));
    std::optional<Unfinished> unfinished = find_unfinished(code);
    state = unfinished.value_or(Unfinished());
    if (!unfinished) run_entry(std::exchange(code, {}));
  }
}

}  // namespace phorc::cli
