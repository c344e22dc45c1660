#pragma once

#include <compare>
#include <cstdint>
#include <string_view>

namespace phorc::cache {

// Stands for some content. It guards against accidents: the cache's folder keeps out attackers.
struct Digest {
  uint64_t low = 0;
  uint64_t high = 0;

  auto operator<=>(const Digest&) const = default;
};

Digest digest_of(std::string_view bytes);
uint64_t checksum_of(std::string_view bytes, uint64_t seed = 0);

// Of the sources that decide what bytecode a file gives. The build generates it.
extern const char kCompilerVersion[];

}  // namespace phorc::cache
