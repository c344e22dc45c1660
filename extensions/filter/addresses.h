#pragma once

#include <optional>

#include "runtime/value/string.h"

namespace phorc::filter {

std::optional<uint32_t> parse_ipv4(StringView text);

struct Ipv6Address {
  unsigned __int128 bits;
  int omitted_groups;  // How many groups of 16 bits "::" stands for.
};
std::optional<Ipv6Address> parse_ipv6(StringView text);

}  // namespace phorc::filter
