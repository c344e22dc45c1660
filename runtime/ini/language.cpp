// The setting `phorc.language`.
#include <cstdio>
#include <cstdlib>

#include "parser/language_level.h"
#include "runtime/error/all_errors.h"
#include "runtime/ini/setting.h"
#include "runtime/request/compiled_source.h"
#include "runtime/value/array.h"

#include "runtime/request/settings.h"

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
  if ((settings.error_reporting | kStrict) == kAllErrors) settings.error_reporting = all_errors();
  // From 8.3 on, an append after a negative key goes on from that key, also in an array that began as `[]`.
  empty_array_data.next_index = since_83() ? INT64_MIN : 0;
  return true;
}

// The environment gives the default, which so reaches a script's child processes too.
const char* default_level() {
  const char* chosen = std::getenv("PHORC_LANGUAGE");
  set_level(chosen && *chosen ? chosen : "8.5", Stage::Configure);
  return language_level_name(language_level);
}

Setting language("phorc", "phorc.language", default_level(), kSystem, set_level);

}  // namespace
}  // namespace phorc::ini
