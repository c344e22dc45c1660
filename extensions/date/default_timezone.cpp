#include "extensions/date/default_timezone.h"

#include "extensions/date/functions.stub.h"
#include "extensions/date/zone/database.h"
#include "runtime/ini/setting.h"
#include "runtime/request/request_local.h"

namespace phorc::date {
namespace {

// None until it is needed.
constinit RequestLocal<Zone> chosen_zone;

bool change_timezone(StringView name, ini::Stage stage);
ini::Setting timezone_setting("date", "date.timezone", "UTC", ini::kAll, change_timezone);

bool change_timezone(StringView name, ini::Stage stage) {
  if (stage != ini::Stage::Restore && !find_zone_rules(name)) {
    String message =
        format("Invalid date.timezone value '{}', using '{}' instead", name, timezone_setting.text());
    stage == ini::Stage::Run ? builtin_warning("{}", message) : warning("PHP Startup: {}", message);
    return false;
  }
  if (chosen_zone.exists()) *chosen_zone = Zone();
  return true;
}

}  // namespace

const Zone& default_zone() {
  if (!*chosen_zone) *chosen_zone = Zone::of_identifier(timezone_setting.text());
  return *chosen_zone;
}

}  // namespace phorc::date

namespace phorc::ext {

Result<bool> date_default_timezone_set(const String& timezone_id) {
  date::Zone zone = date::Zone::of_identifier(timezone_id);
  if (!zone) {
    builtin_diagnostic(kNotice, "Timezone ID '{}' is invalid", timezone_id.c_str());
    return false;
  }
  *date::chosen_zone = std::move(zone);
  return true;
}

Result<String> date_default_timezone_get() {
  return date::default_zone().label;
}

}  // namespace phorc::ext
