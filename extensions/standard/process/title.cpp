#include "extensions/standard/process/title.h"

#include <unistd.h>

#include "extensions/standard/process/title.stub.h"

namespace phorc {
namespace {

constinit std::span<char> room;
constinit size_t title_size = 0;
constinit std::vector<char*>* copies = nullptr;

// The kernel lays the arguments and then the environment end to end.
char* take_over(char* word) {
  if (word != room.data() + room.size()) return word;
  room = {room.data(), room.size() + std::strlen(word) + 1};
  return copies->emplace_back(strdup(word));
}

}  // namespace

std::span<char* const> give_up_arguments(std::span<char* const> words) {
  if (words.empty()) return words;
  room = {words[0], 0};
  copies = new std::vector<char*>;
  static auto& arguments = *new std::vector<char*>;
  for (char* word : words) arguments.push_back(take_over(word));
  return arguments;
}

namespace ext {

Result<bool> cli_set_process_title(const String& title) {
  if (room.empty()) {
    builtin_warning("cli_set_process_title had an error: Not initialized correctly");
    return false;
  }
  for (char** entry = environ; *entry; ++entry) *entry = take_over(*entry);
  std::ranges::fill(room, '\0');
  title_size = StringView(title.c_str()).copy(room.data(), room.size() - 1);
  return true;
}

Result<Value> cli_get_process_title() {
  return String(StringView(room.data(), title_size));
}

}  // namespace ext
}  // namespace phorc
