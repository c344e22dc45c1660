#include "extensions/standard/process/commands.stub.h"

#include <sys/wait.h>
#include <unistd.h>

#include <cctype>
#include <cerrno>
#include <cstdio>
#include <cstdlib>

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/stream/transfer.h"
#include "runtime/output/output.h"
#include "runtime/stream/file_stream.h"

namespace phorc::ext {
namespace {

// One end of a pipe to a shell command.
class CommandStream final : public FileStream {
 public:
  CommandStream(FILE* pipe, StringView open_mode)
      : FileStream(fileno(pipe), open_mode, Origin::Inherited), pipe_(pipe) {
    position_ = 0;
  }

  // Waits for the command, and gives its exit code.
  int finish() {
    close();
    return WIFEXITED(status_) ? WEXITSTATUS(status_) : status_;
  }

 private:
  void close_source() override {
    flush_output();
    status_ = ::pclose(pipe_);
    descriptor_ = -1;
  }

  FILE* pipe_;
  int status_ = 0;
};

// Null if the shell cannot be started.
Value start(const String& command, StringView mode) {
  flush_output();
  FILE* pipe = ::popen(command.c_str(), mode[0] == 'r' ? "re" : "we");
  return pipe ? make_cell<CommandStream>(pipe, mode) : Value();
}

Result<Value> start_reading(const String& command) {
  if (command.empty()) return refuse_empty(1);
  TRY(check_path(1, command));
  Value stream = start(command, "rb");
  if (stream.is_null()) builtin_warning("Unable to fork [{}]", command.view());
  return stream;
}

// Gives the last line, and hands each to `use` as it is and trimmed.
Result<Value> run_by_line(const String& command, Reference& result_code, auto use) {
  Value handle = TRY(start_reading(command));
  if (handle.is_null()) return false;
  auto& stream = as_cell<CommandStream>(handle);
  String last;
  while (std::optional<String> line = stream.read_line()) {
    last = line->view().substr(0, line->view().find_last_not_of(" \t\n\r\v\f") + 1);
    use(*line, last);
  }
  TRY(assign(result_code, stream.finish()));
  return last;
}

void check_length(StringView text, StringView what) {
  static const auto limit = size_t(sysconf(_SC_ARG_MAX));
  if (text.size() + 3 > limit)
    builtin_diagnostic(kError, "{} exceeds the allowed length of {} bytes", what, limit);
}

// Takes the next character of the locale's encoding. Bytes that form none are dropped.
StringView take_character(StringView& text) {
  int size = uint8_t(text[0]) < 0x80 ? 1 : std::mblen(text.data(), text.size());
  // Without a locale, the text is taken to be UTF-8.
  if (size < 0 && MB_CUR_MAX == 1 && uint8_t(text[0]) >= 0xC2 && uint8_t(text[0]) <= 0xF4) {
    size = std::countl_one(uint8_t(text[0]));
    auto continues = [](char c) { return (uint8_t(c) & 0xC0) == 0x80; };
    if (std::ranges::count_if(text.substr(1, size - 1), continues) != size - 1) size = -1;
  }
  return std::exchange(text, text.substr(std::max(size, 1))).substr(0, std::max(size, 0));
}

}  // namespace

Result<Value> exec(const String& command, Reference& output, Reference& result_code) {
  Array lines = output.value.is_array() ? output.value.as_array() : Array();
  Value last =
      TRY(run_by_line(command, result_code, [&](const String&, const String& line) { lines.append(line); }));
  TRY(assign(output, lines));
  return last;
}

Result<Value> system(const String& command, Reference& result_code) {
  return run_by_line(command, result_code, [](const String& line, const String&) { echo(line); });
}

Result<Value> passthru(const String& command, Reference& result_code) {
  Value handle = TRY(start_reading(command));
  if (handle.is_null()) return false;
  echo_stream(as_stream(handle));
  TRY(assign(result_code, as_cell<CommandStream>(handle).finish()));
  return Value();
}

Result<Value> shell_exec(const String& command) {
  Value handle = TRY(start_reading(command));
  if (handle.is_null()) return false;
  String text = as_stream(handle).read_all();
  return text.empty() ? Value() : Value(text);
}

Result<Value> popen(const String& command, const String& mode) {
  TRY(check_path(1, command));
  if (mode != "r" && mode != "rb" && mode != "w" && mode != "wb") {
    if (!mode.empty()) return argument_error(2, R"(must be one of "r", "rb", "w", or "wb")");
    errno = EINVAL;
  } else if (Value stream = start(command, mode); !stream.is_null()) {
    return stream;
  }
  StringView reason = std::strerror(errno);
  raise_from_builtin(kWarning, format("{},{}", command.view(), mode.view()), "{}",
                     fmt::make_format_args(reason));
  return false;
}

Result<Int> pclose(const Value& handle) {
  Stream* stream = TRY(stream_argument(handle));
  if (auto* command = dynamic_cast<CommandStream*>(stream)) return command->finish();
  stream->close();
  return 0;
}

Result<String> escapeshellarg(const String& arg) {
  TRY(check_path(1, arg));
  check_length(arg, "Argument");
  StringBuilder out;
  out << '\'';
  for (StringView rest = arg; !rest.empty();) {
    StringView character = take_character(rest);
    out << (character == "'" ? R"('\'')" : character);
  }
  return (out << '\'').take();
}

Result<String> escapeshellcmd(const String& command) {
  TRY(check_path(1, command));
  check_length(command, "Command");
  StringBuilder out;
  char open_quote = 0;
  bool follows_multibyte = false;
  for (StringView rest = command; !rest.empty();) {
    StringView character = take_character(rest);
    char c = character.size() == 1 ? character[0] : ' ';
    bool is_quote = c == '"' || c == '\'';
    if (is_quote && (open_quote ? c == open_quote : rest.contains(c))) {
      open_quote = open_quote ? '\0' : c;
    } else if (is_quote || StringView("#&;`|*?~<>^()[]{}$\\\n\xFF").contains(c)) {
      // A shell in another encoding must not take the backslash for a character's last byte.
      if (follows_multibyte) out.repeat(open_quote ? open_quote : '\'', 2);
      out << '\\';
    }
    out << character;
    if (!character.empty()) follows_multibyte = character.size() > 1;
  }
  return out.take();
}

}  // namespace phorc::ext
