#include "specializer/tiering/settings.h"

#include <algorithm>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"

namespace phorc::specializer {
namespace {

// The INI parser has turned `on` and `off` into "1" and "".
bool check_mode(StringView value, ini::Stage) {
  for (StringView known : {"eager", "on", "off", "1", "0", ""}) {
    if (value == known) return true;
  }
  warning("phorc.jit must be on, off or eager, not \"{}\"", value);
  return false;
}

// The techniques in a list with commas, or nothing after a warning.
std::optional<uint32_t> parse_techniques(StringView list) {
  uint32_t techniques = 0;
  while (!list.empty()) {
    StringView name = list.substr(0, list.find(','));
    list.remove_prefix(std::min(name.size() + 1, list.size()));
    const auto* found = std::find(std::begin(kTechniqueNames), std::end(kTechniqueNames), name);
    if (found == std::end(kTechniqueNames)) {
      warning("phorc.jit_disable: there is no technique \"{}\"", name);
      return std::nullopt;
    }
    techniques |= 1U << (found - kTechniqueNames);
  }
  return techniques;
}

bool check_techniques(StringView value, ini::Stage) {
  return parse_techniques(value).has_value();
}

ini::Setting mode("phorc", "phorc.jit", "on", ini::kSystem, check_mode);
ini::Setting disabled("phorc", "phorc.jit_disable", "", ini::kSystem, check_techniques);
ini::Setting warm_up("phorc", "phorc.jit_warmup", "0", ini::kSystem);
ini::Setting verify("phorc", "phorc.jit_verify", "0", ini::kSystem);
ini::Setting stress("phorc", "phorc.jit_stress", "0", ini::kSystem);

int32_t count_in(const ini::Setting& setting) {
  return int32_t(std::clamp<Int>(setting.number(), 0, 1'000'000));
}

}  // namespace

Settings read_settings() {
  bool is_eager = mode.text() == "eager";
  Options options{parse_techniques(disabled.text()).value_or(0), is_eager || verify.flag(), verify.flag(),
                  uint32_t(count_in(stress))};
  return {is_eager || mode.flag(), is_eager, count_in(warm_up), options};
}

}  // namespace phorc::specializer
