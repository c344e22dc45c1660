#pragma once

#include <span>

namespace phorc {

// Lets cli_set_process_title() overwrite the words that main() was given, which is where ps(1) looks. Gives
// copies of them, which last as long as the process.
std::span<char* const> give_up_arguments(std::span<char* const> words);

}  // namespace phorc
