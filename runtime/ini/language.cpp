// The setting `phorc.language`.
#include <cstdio>
#include <cstdlib>

#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/request/compiled_source.h"

namespace phorc::ini {
namespace {

bool set_level(StringView value, Stage) {
  std::optional<LanguageLevel> level = parse_language_level(value);
  if (compiled_size() != 0) return level == language_level;
  if (!level) {
    std::fprintf(stderr, "phorc: phorc.language must be 8.2, 8.3, 8.4 or 8.5, not \"%.*s\"\n",
                 int(value.size()), value.data());
    std::_Exit(1);
  }
  language_level = *level;
  return true;
}

// The environment gives the default, which so reaches a script's child processes too.
const char* default_level() {
  if (const char* chosen = std::getenv("PHORC_LANGUAGE"); chosen && *chosen)
    set_level(chosen, Stage::Configure);
  return language_level_name(language_level);
}

Setting language("phorc", "phorc.language", default_level(), kSystem, set_level);

}  // namespace
}  // namespace phorc::ini
