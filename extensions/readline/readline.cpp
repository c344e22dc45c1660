#include "extensions/readline/readline.stub.h"

#include <editline/readline.h>

#include <cstdlib>

#include "extensions/readline/resident/shell_support.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/output/output.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/sandbox.h"

namespace phorc::ext {
namespace {

struct Editor {
  Callable completer;
  Callable line_handler;
  Vector<String> completions;

  Editor() = default;
  Editor(const Editor&) = delete;
  ~Editor() {
    if (line_handler) rl_callback_handler_remove();
  }
};
RequestLocal<Editor> editor;

// The library asks until it gets null, and frees each word.
char* next_completion(const char* /*word*/, int /*state*/) {
  if (editor->completions.empty()) return nullptr;
  char* word = strdup(editor->completions.back().c_str());
  editor->completions.pop_back();
  return word;
}

char** complete(const char* word, int start, int end) {
  Value offered;
  if (editor->completer) {
    offered = call(Callable(editor->completer), {word, start, end}).take();
  } else if (shell::default_completer) {
    offered = shell::default_completer(word);
  }
  if (!offered.is_array()) return nullptr;
  rl_attempted_completion_over = 1;
  for (auto [key, candidate] : offered.as_array()) {
    String text = to_string(candidate).take();
    if (text.view().starts_with(word)) editor->completions.push_back(text);
  }
  return rl_completion_matches(word, next_completion);
}

void prepare_to_read() {
  // Variables and namespaced names are whole words in the shell.
  static char shell_word_breaks[] = " \t\n\"'`@><=;|&{([,.!+-*/?";
  if (shell::default_completer)
    rl_basic_word_break_characters = rl_completer_word_break_characters = shell_word_breaks;
  rl_attempted_completion_function = complete;
  flush_output();
}

Value take_line(char* line) {
  Value text = line ? Value(line) : Value();
  std::free(line);
  return text;
}

void hand_over_line(char* line) {
  ignore(call(Callable(editor->line_handler), {take_line(line)}));
}

Result<bool> use_history_file(const Value& filename, int (*use)(const char*)) {
  if (filename.is_null()) return use(nullptr) == 0;
  TRY(check_path(1, filename.as_string()));
  return check_open_basedir(filename.as_string()) && use(filename.as_string().c_str()) == 0;
}

Status change_variable(StringView name, const Value& value) {
  static auto& application_name = *new std::string;
  if (name == "attempted_completion_over") rl_attempted_completion_over = int(to_int(value));
  if (name == "line_buffer") rl_replace_line(TRY(to_string(value)).c_str(), 0);
  if (name == "readline_name")
    rl_readline_name = application_name.assign(TRY(to_string(value)).view()).c_str();
  return {};
}

}  // namespace

Result<Value> readline(const Value& prompt) {
  prepare_to_read();
  Value line = take_line(::readline(prompt.is_string() ? prompt.as_string().c_str() : nullptr));
  std::fflush(stdout);
  return line.is_null() ? Value(false) : line;
}

Result<Value> readline_info(const Value& var_name, const Value& value) {
  auto text = [](const char* bytes) { return String(bytes ? bytes : ""); };
  Array variables;
  variables.set("line_buffer", text(rl_line_buffer));
  variables.set("point", rl_point);
  variables.set("end", rl_end);
  variables.set("library_version", text(rl_library_version));
  variables.set("readline_name", text(rl_readline_name));
  variables.set("attempted_completion_over", rl_attempted_completion_over);
  if (var_name.is_null()) return variables;
  String name = to_lower(var_name.as_string());
  if (!value.is_null()) TRY(change_variable(name, value));
  return variables.get(name);
}

Result<bool> readline_add_history(const String& prompt) {
  add_history(prompt.c_str());
  return true;
}

Result<bool> readline_clear_history() {
  using_history();
  clear_history();
  return true;
}

Result<Array> readline_list_history() {
  Array lines;
  for (int i = 0; i < history_length; ++i) {
    if (const HIST_ENTRY* entry = history_get(history_base + i)) lines.append(entry->line);
  }
  return lines;
}

Result<bool> readline_read_history(const Value& filename) {
  return use_history_file(filename, read_history);
}

Result<bool> readline_write_history(const Value& filename) {
  return use_history_file(filename, write_history);
}

Result<bool> readline_completion_function(const Callable& callback) {
  editor->completer = callback;
  return true;
}

Result<bool> readline_callback_handler_install(const String& prompt, const Callable& callback) {
  ignore(readline_callback_handler_remove());
  editor->line_handler = callback;
  prepare_to_read();
  rl_callback_handler_install(prompt.c_str(), hand_over_line);
  std::fflush(stdout);
  return true;
}

Status readline_callback_read_char() {
  flush_output();
  if (editor->line_handler) rl_callback_read_char();
  std::fflush(stdout);
  return {};
}

Result<bool> readline_callback_handler_remove() {
  if (!std::exchange(editor->line_handler, {})) return false;
  rl_callback_handler_remove();
  return true;
}

Status readline_redisplay() {
  flush_output();
  // This starts the library if nothing has.
  using_history();
  rl_redisplay();
  std::fflush(stdout);
  return {};
}

Status readline_on_new_line() {
  rl_on_new_line();
  return {};
}

}  // namespace phorc::ext
