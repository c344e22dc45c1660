#include "extensions/session/store.h"

#include <algorithm>

#include "extensions/random/generators.h"
#include "extensions/session/settings.h"
#include "runtime/builtin/module.h"

namespace phorc {
extern Module redis_module;
}

namespace phorc::session {
namespace {

constexpr StringView kIdCharacters = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ,-";

}  // namespace

std::optional<String> Store::create_id() {
  return random_id();
}

std::optional<String> random_id() {
  String id = String::uninitialized(sid_length.number());
  std::span<char> characters(id.mutable_data(), id.size());
  if (fill_securely(characters).failed()) return std::nullopt;
  size_t mask = (size_t{1} << sid_bits_per_character.number()) - 1;
  for (char& c : characters) c = kIdCharacters[uint8_t(c) & mask];
  return id;
}

bool is_valid_id(StringView id) {
  return !id.empty() && id.size() <= kMaxIdLength && id.find_first_not_of(kIdCharacters) == StringView::npos;
}

Value make_redis_store() {
  auto* make = reinterpret_cast<void (*)(Value*)>(redis_module.find_symbol("phorc_make_redis_store"));
  Value store;
  if (make) make(&store);
  return store;
}

}  // namespace phorc::session
