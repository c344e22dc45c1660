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

// A bit for each name in a list with commas, or nothing after a warning.
std::optional<uint64_t> parse_names(StringView setting, StringView list, std::span<const char* const> known) {
  uint64_t bits = 0;
  while (!list.empty()) {
    StringView name = list.substr(0, list.find(','));
    list.remove_prefix(std::min(name.size() + 1, list.size()));
    auto found = std::ranges::find(known, name);
    if (found == known.end()) {
      StringBuilder names;
      for (const char* other : known) names << (names.size() == 0 ? "" : ", ") << other;
      warning("{}: \"{}\" is not one of {}", setting, name, names.view());
      return std::nullopt;
    }
    bits |= uint64_t{1} << (found - known.begin());
  }
  return bits;
}

std::optional<uint64_t> parse_techniques(StringView list) {
  return parse_names("phorc.jit_disable", list, kTechniqueNames);
}

std::optional<uint64_t> parse_tools(StringView list) {
  return parse_names("phorc.jit_symbols", list, std::array{"perf", "gdb"});
}

// The INI parser has turned `none` into "".
std::optional<ClonePolicy> parse_policy(StringView name) {
  std::optional<uint64_t> bits =
      parse_names("phorc.jit_clone_policy", name.empty() ? "none" : name, kClonePolicyNames);
  return bits ? std::optional(ClonePolicy(std::countr_zero(*bits))) : std::nullopt;
}

template <auto kParse>
bool parses(StringView value, ini::Stage) {
  return kParse(value).has_value();
}

ini::Setting mode("phorc", "phorc.jit", "on", ini::kSystem, check_mode);
ini::Setting disabled("phorc", "phorc.jit_disable", "", ini::kSystem, parses<parse_techniques>);
ini::Setting policy("phorc", "phorc.jit_clone_policy", "targeted", ini::kSystem, parses<parse_policy>);
ini::Setting symbols("phorc", "phorc.jit_symbols", "", ini::kSystem, parses<parse_tools>);
ini::Setting quick("phorc", "phorc.jit_quick", "0", ini::kSystem);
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
  options.is_quick = quick.flag();
  uint64_t tools = parse_tools(symbols.text()).value_or(0);
  options.tells_perf = tools & 1;
  options.tells_gdb = tools & 2;
  return {is_eager || mode.flag(), is_eager, count_in(warm_up),
          parse_policy(policy.text()).value_or(ClonePolicy::Targeted), options};
}

}  // namespace phorc::specializer
