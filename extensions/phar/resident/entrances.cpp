// What leads to the module: the wrapper, and a script that turns out to be a packed archive.
#include "extensions/phar/resident/settings.h"
#include "runtime/stream/archive_hooks.h"
#include "runtime/stream/module_wrapper.h"

namespace phorc {

extern Module phar_module;

namespace phar {
namespace {

// A script may make these stricter than the configuration, but not laxer.
template <const ini::Setting& kSetting>
bool refuse_laxer(StringView value, ini::Stage stage) {
  return stage != ini::Stage::Run || ini::parse_flag(value) || !ini::parse_flag(*kSetting.configured_text());
}

constinit ModuleWrapper wrapper(phar_module, "phorc_phar_wrapper", "phar");
const BuiltinWrapper registration("phar", wrapper);

std::optional<String> stub_of(StringView source, StringView file_name) {
  constexpr size_t kTarMarkOffset = 257;
  if (!file_name.contains(".phar") || file_name.contains("://")) return std::nullopt;
  bool is_tar = source.size() > kTarMarkOffset && source.substr(kTarMarkOffset).starts_with("ustar");
  if (!is_tar && !source.starts_with("PK\3\4") && !source.starts_with("\x1f\x8b") &&
      !source.starts_with("BZh"))
    return std::nullopt;
  using Reader = void (*)(StringView path, std::optional<String>& stub);
  std::optional<String> stub;
  if (auto read = reinterpret_cast<Reader>(phar_module.find_symbol("phorc_phar_stub"))) read(file_name, stub);
  return stub;
}

[[maybe_unused]] const bool is_hooked = (archive_hooks::stub_of = stub_of);

}  // namespace

ini::Setting read_only("Phar", "phar.readonly", "1", ini::kAll, refuse_laxer<read_only>);
ini::Setting requires_hash("Phar", "phar.require_hash", "1", ini::kAll, refuse_laxer<requires_hash>);

}  // namespace phar
}  // namespace phorc
