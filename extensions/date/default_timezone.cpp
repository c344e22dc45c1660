#include "extensions/date/default_timezone.h"

#include <dirent.h>
#include <fcntl.h>
#include <unistd.h>

#include <cstdlib>
#include <ctime>

#include "extensions/date/default_timezone.stub.h"
#include "runtime/ini/setting.h"
#include "runtime/request/request_local.h"

namespace phorc::date {
namespace {

constexpr StringView kZoneFolder = "/usr/share/zoneinfo";

ini::Setting timezone_setting("date", "date.timezone", "UTC");
constinit RequestLocal<String> chosen_timezone;

std::optional<String> entry_ignoring_case(const String& folder, StringView name) {
  DIR* listing = opendir(folder.c_str());
  if (!listing) return std::nullopt;
  const dirent* entry = readdir(listing);
  while (entry && (entry->d_name[0] == '.' || !equals_ignoring_case(entry->d_name, name)))
    entry = readdir(listing);
  std::optional<String> path = entry ? std::optional(format("{}/{}", folder, +entry->d_name)) : std::nullopt;
  closedir(listing);
  return path;
}

bool is_zone_file(const String& path) {
  int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return false;
  char magic[4] = {};
  bool matches = read(descriptor, magic, sizeof(magic)) > 0 && StringView(magic, sizeof(magic)) == "TZif";
  close(descriptor);
  return matches;
}

// The system's file for a name such as "europe/paris".
std::optional<String> find_zone_file(StringView name) {
  std::optional<String> path = kZoneFolder;
  for (size_t start = 0; path && start <= name.size();) {
    StringView part = name.substr(start, name.find('/', start) - start);
    path = entry_ignoring_case(*path, part);
    start += part.size() + 1;
  }
  return path && is_zone_file(*path) ? path : std::nullopt;
}

bool is_utc(StringView name) {
  return equals_ignoring_case(name, "UTC");
}
bool is_zone(StringView name) {
  return is_utc(name) || find_zone_file(name);
}

}  // namespace

String default_timezone() {
  if (!chosen_timezone->empty()) return *chosen_timezone;
  return is_zone(timezone_setting.text()) ? timezone_setting.text() : "UTC";
}

ZoneOffset default_offset_at(Int timestamp) {
  String name = default_timezone();
  std::optional<String> path = is_utc(name) ? std::nullopt : find_zone_file(name);
  if (!path) return {};
  // The C library takes a zone only from the environment.
  const char* current = std::getenv("TZ");
  std::optional<String> saved = current ? std::optional<String>(current) : std::nullopt;
  setenv("TZ", path->c_str(), 1);
  tzset();
  std::tm local{};
  localtime_r(&timestamp, &local);
  saved ? setenv("TZ", saved->c_str(), 1) : unsetenv("TZ");
  tzset();
  return {local.tm_gmtoff, local.tm_isdst > 0};
}

}  // namespace phorc::date

namespace phorc::ext {

Result<bool> date_default_timezone_set(const String& timezone_id) {
  if (!date::is_zone(timezone_id)) {
    builtin_diagnostic(kNotice, "Timezone ID '{}' is invalid", timezone_id.c_str());
    return false;
  }
  *date::chosen_timezone = timezone_id;
  return true;
}

Result<String> date_default_timezone_get() {
  return date::default_timezone();
}

}  // namespace phorc::ext
