#pragma once

#include <string_view>

#include "tools/fpm/configuration.h"

namespace phorc::fpm {

struct Verdict {
  enum Kind : uint8_t { Accepted, Ignored, Refused } kind = Accepted;
  std::string reason;
};

Verdict apply_directive(Configuration& configuration, std::string_view name, std::string_view value);
Verdict apply_directive(Pool& pool, std::string_view name, std::string_view value);
// `name[key] = value`
Verdict apply_directive(Pool& pool, std::string_view name, std::string_view key, std::string_view value);

}  // namespace phorc::fpm
