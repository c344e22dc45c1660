#include "tools/cli/options.h"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>
#include <string_view>
#include <utility>

namespace phorc::cli {
namespace {

enum class Operand : uint8_t { None, Required, Attached };

struct Flag {
  char letter;
  std::string_view name;
  Operand operand;
  void (*apply)(Options&, const char* operand);
  std::string_view synopsis;  // Empty for a flag that the help leaves out.
  std::string_view meaning;
};

template <Action kAction>
void set_action(Options& options, const char*) {
  options.action = kAction;
}

constexpr const char* kModeConflict = "Either execute direct code, process stdin or use a file.";

void report_conflict(Options& options, std::string message) {
  options.error = std::move(message);
  options.is_conflict = true;
}

template <Action kAction>
void set_subject(Options& options, const char* subject) {
  options.action = kAction;
  options.subject = subject;
}

void set_line_option(Options& options, const char*& field, const char* operand, bool is_repeated,
                     std::string_view name) {
  if (options.action == Action::ProcessLines && is_repeated) {
    report_conflict(options, fmt::format("You can use {} only once.", name));
  } else if (options.action != Action::ProcessLines && options.action != Action::Run) {
    report_conflict(options, kModeConflict);
  }
  options.action = Action::ProcessLines;
  field = operand;
}

void set_begin_code(Options& options, const char* code) {
  set_line_option(options, options.begin_code, code, options.begin_code, "-B");
}

void set_line_code(Options& options, const char* code) {
  set_line_option(options, options.line_code, code, options.line_code || options.file, "-R or -F");
}

void set_line_file(Options& options, const char* file) {
  set_line_option(options, options.file, file, options.line_code || options.file, "-R or -F");
}

void set_end_code(Options& options, const char* code) {
  set_line_option(options, options.end_code, code, options.end_code, "-E");
}

void set_shell(Options& options, const char*) {
  if (options.action == Action::ProcessLines) report_conflict(options, kModeConflict);
  options.action = Action::Shell;
}

void set_address(Options& options, const char* address) {
  options.action = Action::Serve;
  options.address = address;
}

void set_file(Options& options, const char* file) {
  if (options.file) report_conflict(options, "You can use -f only once.");
  options.file = file;
  options.omits_headers = true;
}

void set_code(Options& options, const char* code) {
  if (options.code) report_conflict(options, "You can use -r only once.");
  options.code = code;
}

void set_dump(Options& options, const char* stage) {
  constexpr std::string_view kStages[] = {"ast", "bytecode", "ssa", "llvm", "asm"};
  const auto* found = std::ranges::find(kStages, std::string_view(stage));
  if (found == std::end(kStages)) {
    options.error = "--dump takes ast, bytecode, ssa, llvm or asm.";
  } else {
    options.dump = Dump(found - kStages + 1);
  }
}

void set_cache_action(Options& options, const char* operand) {
  std::string_view word = operand;
  options.action = word == "clear" ? Action::ClearCache : Action::ShowCache;
  if (word != "status" && word != "clear") options.error = "--cache takes status or clear.";
}

void accept(Options&, const char*) {}

constexpr Flag kFlags[] = {
    {'f', "file", Operand::Required, set_file, "-f FILE", "Run FILE"},
    {'r', "run", Operand::Required, set_code, "-r CODE", "Run CODE, which has no <?php tag"},
    {'a', "interactive", Operand::None, set_shell, "-a", "Run statements as they are typed"},
    {'S', "server", Operand::Required, set_address, "-S HOST:PORT", "Serve the web, for development"},
    {'t', "docroot", Operand::Required,
     [](Options& options, const char* folder) { options.document_root = folder; }, "-t FOLDER",
     "Serve this folder"},
    {'l', "syntax-check", Operand::None, set_action<Action::Lint>, "-l",
     "Check the script without running it"},
    {'B', "process-begin", Operand::Required, set_begin_code, "-B CODE",
     "Run CODE before reading standard input"},
    {'R', "process-code", Operand::Required, set_line_code, "-R CODE",
     "Run CODE for each line of standard input"},
    {'F', "process-file", Operand::Required, set_line_file, "-F FILE",
     "Run FILE for each line of standard input"},
    {'E', "process-end", Operand::Required, set_end_code, "-E CODE", "Run CODE after the last line"},
    {'w', "strip", Operand::None, set_action<Action::Strip>, "-w",
     "Print the script without comments and extra whitespace"},
    {'s', "syntax-highlight", Operand::None, set_action<Action::Highlight>, "-s",
     "Print the script as coloured HTML"},
    {'d', "define", Operand::Required, add_definition, "-d NAME[=VALUE]", "Set an INI setting"},
    {'c', "php-ini", Operand::Required, [](Options& options, const char* path) { options.ini_path = path; },
     "-c PATH", "Read this php.ini, or the one in this folder"},
    {'n', "no-php-ini", Operand::None, [](Options& options, const char*) { options.reads_ini_files = false; },
     "-n", "Look for no php.ini"},
    {0, "ini", Operand::None, set_action<Action::ConfigurationFiles>, "--ini",
     "Name the INI files that are read"},
    {'m', "modules", Operand::None, set_action<Action::Modules>, "-m", "List the extensions"},
    {'i', "info", Operand::None, set_action<Action::Information>, "-i", "Print what phpinfo() prints"},
    {0, "rf", Operand::Required, set_subject<Action::ShowFunction>, "--rf NAME",
     "Describe a function or method"},
    {0, "rc", Operand::Required, set_subject<Action::ShowClass>, "--rc NAME", "Describe a class"},
    {0, "re", Operand::Required, set_subject<Action::ShowExtension>, "--re NAME", "Describe an extension"},
    {0, "ri", Operand::Required, set_subject<Action::ShowExtensionSettings>, "--ri NAME",
     "List an extension's settings"},
    {'v', "version", Operand::None, set_action<Action::Version>, "-v", "Print the version"},
    {'h', "help", Operand::None, set_action<Action::Help>, "-h", "Print this help"},
    {0, "dump", Operand::Required, set_dump, "--dump=STAGE",
     "Print the script as ast, bytecode, ssa, llvm or asm"},
    {0, "jit-stats", Operand::Attached, [](Options& options, const char* file) { options.jit_stats = file; },
     "--jit-stats[=FILE]", "Report what the JIT did, as JSON"},
    {0, "jit-report", Operand::Required,
     [](Options& options, const char* file) { options.jit_report = file; }, "--jit-report=FILE",
     "Explain what the JIT did, in an HTML page"},
    {0, "cache", Operand::Required, set_cache_action, "--cache=ACTION",
     "Show the cache's status, or clear it"},
    {0, "precompile", Operand::Required, set_subject<Action::Precompile>, "--precompile FOLDER",
     "Put the bytecode of a folder's scripts in the cache"},
    {'?', "usage", Operand::None, set_action<Action::Help>, "", ""},
    {0, "syntax-highlighting", Operand::None, set_action<Action::Highlight>, "", ""},
    {0, "rfunction", Operand::Required, set_subject<Action::ShowFunction>, "", ""},
    {0, "rclass", Operand::Required, set_subject<Action::ShowClass>, "", ""},
    {0, "rextension", Operand::Required, set_subject<Action::ShowExtension>, "", ""},
    {0, "rextinfo", Operand::Required, set_subject<Action::ShowExtensionSettings>, "", ""},
    {0, "rz", Operand::Required, set_subject<Action::ShowZendExtension>, "", ""},
    {0, "rzendextension", Operand::Required, set_subject<Action::ShowZendExtension>, "", ""},
    // The command line sends no headers and keeps its working directory anyway.
    {'q', "no-header", Operand::None, [](Options& options, const char*) { options.omits_headers = true; }, "",
     ""},
    {'C', "no-chdir", Operand::None, [](Options& options, const char*) { options.keeps_folder = true; }, "",
     ""},
    // These serve debuggers' extensions, which do not load here.
    {'e', "profile-info", Operand::None, accept, "", ""},
    {'z', "zend-extension", Operand::Required, accept, "", ""},
    {'H', "hide-args", Operand::None, [](Options& options, const char*) { options.hides_arguments = true; },
     "-H", "Hide the arguments from ps"},
};

class OptionReader {
 public:
  explicit OptionReader(std::span<char* const> words) : words_(words), word_count_(words.size()) {}

  Options read() {
    if (!words_.empty()) options_.program = take();
    while (options_.error.empty() && !words_.empty() && words_[0][0] == '-' && words_[0][1] &&
           !at_separator()) {
      const char* word = take();
      word[1] == '-' ? read_long(word + 2) : read_letters(word);
    }
    if (at_separator()) {
      take();
    } else if (!options_.file && !options_.code && options_.action != Action::ProcessLines &&
               !words_.empty()) {
      options_.file = take();
    }
    Action action = options_.action;
    bool excludes_code = action == Action::ProcessLines || action == Action::Shell ||
                         action == Action::Strip || action == Action::Highlight;
    if (options_.code && (options_.file || excludes_code)) report_conflict(options_, kModeConflict);
    options_.arguments = words_;
    return std::move(options_);
  }

 private:
  bool at_separator() const { return !words_.empty() && words_[0] == std::string_view("--"); }
  const char* take() { return std::exchange(words_, words_.subspan(1))[0]; }

  // About the word last taken, in PHP's terms.
  void refuse(ptrdiff_t offset, std::string_view reason) {
    options_.error =
        fmt::format("Error in argument {}, char {}: {}", word_count_ - words_.size() - 1, offset + 1, reason);
    options_.shows_usage = true;
  }

  void apply(const Flag& flag, const char* attached) {
    if (attached || flag.operand != Operand::Required) return flag.apply(options_, attached ? attached : "");
    if (!words_.empty()) return flag.apply(options_, take());
    refuse(flag.letter ? 1 : 0, fmt::format("no argument for option {}", flag.letter ? flag.letter : '-'));
  }

  void read_long(std::string_view word) {
    size_t equals = word.find('=');
    const Flag* flag = std::ranges::find(kFlags, word.substr(0, equals), &Flag::name);
    if (flag != std::end(kFlags))
      return apply(*flag, equals == std::string_view::npos ? nullptr : &word[equals] + 1);
    refuse(0, "no argument for option -");
  }

  void read_letters(const char* word) {
    for (const char* letters = word + 1; *letters; ++letters) {
      const Flag* flag = std::ranges::find(kFlags, *letters, &Flag::letter);
      if (flag == std::end(kFlags))
        return refuse(letters - word,
                      *letters == ':' ? ": in flags" : fmt::format("option not found {}", *letters));
      if (flag->operand == Operand::Required)
        return apply(*flag, letters[1] ? letters + 1 + (letters[1] == '=') : nullptr);
      apply(*flag, nullptr);
    }
  }

  std::span<char* const> words_;
  size_t word_count_;
  Options options_;
};

}  // namespace

void add_definition(Options& options, const char* definition) {
  std::string_view text = definition;
  size_t equals = text.find('=');
  std::string_view value = equals == std::string_view::npos ? "1" : text.substr(equals + 1);
  bool is_ini_syntax =
      value.empty() || std::isalnum(uint8_t(value[0])) || value[0] == '"' || value[0] == '\'';
  options.ini_text +=
      fmt::format("{0}={2}{1}{2}\n", text.substr(0, equals), value, is_ini_syntax ? "" : "\"");
}

Options parse_options(std::span<char* const> words) {
  return OptionReader(words).read();
}

std::string usage() {
  std::string text =
      "Usage: phorc [options] [-f] <file> [--] [args...]\n"
      "       phorc [options] -r <code> [--] [args...]\n"
      "       phorc [options] [-B <code>] -R <code> | -F <file> [-E <code>] [--] [args...]\n"
      "       phorc [options] [-- args...]      (the script is on standard input)\n"
      "       phorc [options] -S <host>:<port> [-t <folder>] [router]\n"
      "       phorc [options] -a\n\n";
  for (const Flag& flag : kFlags) {
    if (!flag.synopsis.empty()) text += fmt::format("  {:<20}{}\n", flag.synopsis, flag.meaning);
  }
  return text;
}

}  // namespace phorc::cli
