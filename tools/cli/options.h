#pragma once

#include <optional>
#include <span>
#include <string>

namespace phorc::cli {

enum class Action : uint8_t { Run, Lint, Version, Modules, ConfigurationFiles, Help };
enum class Dump : uint8_t { None, Ast, Bytecode, Ssa, Llvm, Asm };

struct Options {
  Action action = Action::Run;
  const char* program = "phorc";
  // With neither, the script comes from standard input.
  const char* file = nullptr;
  const char* code = nullptr;
  std::span<char* const> arguments;

  bool reads_ini_files = true;
  const char* ini_path = nullptr;
  std::string ini_text;  // From -d.

  Dump dump = Dump::None;
  std::optional<std::string> jit_stats;  // A file, or empty for standard error.

  std::string error;  // Not empty if the command line is wrong.
};

Options parse_options(std::span<char* const> words);
std::string usage();

}  // namespace phorc::cli
