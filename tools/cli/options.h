#pragma once

#include <optional>
#include <span>
#include <string>

namespace phorc::cli {

enum class Action : uint8_t {
  Run,
  ProcessLines,
  Shell,
  Serve,
  Lint,
  Strip,
  Highlight,
  Version,
  Modules,
  ConfigurationFiles,
  Help,
  Information,
  ShowFunction,
  ShowClass,
  ShowExtension,
  ShowZendExtension,
  ShowExtensionSettings,
  ShowCache,
  ClearCache,
  Precompile,
};
enum class Dump : uint8_t { None, Ast, Bytecode, Ssa, Llvm, Asm };

struct Options {
  Action action = Action::Run;
  const char* program = "phorc";
  // With neither, the script comes from standard input.
  const char* file = nullptr;
  const char* code = nullptr;
  std::span<char* const> arguments;

  // For ProcessLines. `file` runs for each line if there is no `line_code`.
  const char* begin_code = nullptr;
  const char* line_code = nullptr;
  const char* end_code = nullptr;
  const char* subject = nullptr;  // What the Show actions show, or the folder to precompile.
  const char* address = nullptr;  // For Serve, where `file` is the router.
  const char* document_root = ".";

  bool hides_arguments = false;
  bool omits_headers = false;  // For CGI, as is the next.
  bool keeps_folder = false;
  bool reads_ini_files = true;
  const char* ini_path = nullptr;
  std::string ini_text;  // From -d.

  Dump dump = Dump::None;
  std::optional<std::string> jit_stats;  // A file, or empty for standard error.
  std::optional<std::string> jit_report;

  std::string error;         // Not empty if the command line is wrong.
  bool shows_usage = false;  // After the error.
  bool is_conflict = false;  // The error is about a mix of options, which PHP reports on standard output.
};

Options parse_options(std::span<char* const> words);
std::string usage();
// Takes the operand of -d.
void add_definition(Options& options, const char* definition);

}  // namespace phorc::cli
