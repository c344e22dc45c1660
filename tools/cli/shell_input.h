#pragma once

#include "runtime/value/array.h"

// What the interactive shell knows about code that is still being typed.
namespace phorc::cli {

// As the prompt shows it.
struct Unfinished {
  StringView block = "php";  // Or the opening of a comment or heredoc.
  char mark = '>';           // Or an open bracket or quote.
};

// Nothing if the code is ready to run.
std::optional<Unfinished> find_unfinished(StringView code);

// What a word may become: variables, settings after "#", members after "Class::", and otherwise functions,
// classes and constants. The editor picks those that start with it.
Array candidate_names(StringView word);

}  // namespace phorc::cli
