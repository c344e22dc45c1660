#pragma once

#include <optional>
#include <vector>

#include "runtime/server/server.h"

// FastCGI's encoding of name-value pairs.
namespace phorc::fpm {

// Nothing if a length points past the end.
inline std::optional<std::vector<Server::Variable>> decode_pairs(StringView bytes) {
  auto take_length = [&]() -> size_t {
    size_t width = !bytes.empty() && uint8_t(bytes[0]) < 0x80 ? 1 : 4;
    if (bytes.size() < width) return UINT32_MAX;
    uint32_t length = 0;
    for (char byte : bytes.substr(0, width)) length = length << 8 | uint8_t(byte);
    bytes.remove_prefix(width);
    return length & INT32_MAX;
  };
  std::vector<Server::Variable> pairs;
  pairs.reserve(32);
  while (!bytes.empty()) {
    size_t name_size = take_length();
    size_t value_size = take_length();
    if (name_size + value_size > bytes.size()) return std::nullopt;
    if (name_size != 0) pairs.emplace_back(bytes.substr(0, name_size), bytes.substr(name_size, value_size));
    bytes.remove_prefix(name_size + value_size);
  }
  return pairs;
}

// Each must be shorter than 128 bytes.
inline std::string encode_short_pair(StringView name, StringView value) {
  return fmt::format("{}{}{}{}", char(name.size()), char(value.size()), name, value);
}

}  // namespace phorc::fpm
