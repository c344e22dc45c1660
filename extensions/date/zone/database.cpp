#include "extensions/date/zone/database.h"

#include <dirent.h>
#include <fcntl.h>
#include <strings.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <memory>

#include "extensions/date/parse/cursor.h"

namespace phorc::date {
namespace {

constexpr StringView kFolder = "/usr/share/zoneinfo/";
constexpr size_t kLongestName = 128;

struct IgnoringCase {
  bool operator()(const std::string& left, const std::string& right) const {
    return strcasecmp(left.c_str(), right.c_str()) < 0;
  }
};

// Empty if it cannot be read. Paths here are relative to the folder.
std::string read_file(const std::string& path) {
  std::string bytes;
  int descriptor = open((std::string(kFolder) + path).c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return bytes;
  char buffer[4096];
  for (ssize_t size; (size = read(descriptor, buffer, sizeof(buffer))) > 0;) bytes.append(buffer, size);
  close(descriptor);
  return bytes;
}

std::vector<std::string> list_folder(const std::string& path) {
  std::vector<std::string> names;
  DIR* listing = opendir((std::string(kFolder) + path).c_str());
  if (!listing) return names;
  while (const dirent* entry = readdir(listing)) {
    if (entry->d_name[0] != '.') names.emplace_back(entry->d_name);
  }
  closedir(listing);
  return names;
}

// Only listed entries match, so no name leads out of the folder.
std::optional<std::string> find_path(StringView name) {
  static std::map<std::string, std::vector<std::string>> listings;
  std::string path;
  for (size_t start = 0; start <= name.size();) {
    StringView part = name.substr(start, name.find('/', start) - start);
    auto [listing, is_new] = listings.try_emplace(path);
    if (is_new) listing->second = list_folder(path);
    auto entry =
        std::ranges::find_if(listing->second, [&](StringView it) { return equals_ignoring_case(it, part); });
    if (entry == listing->second.end()) return std::nullopt;
    start += part.size() + 1;
    path += *entry + (start <= name.size() ? "/" : "");
  }
  return path;
}

void collect_names(const std::string& folder, std::vector<std::string>& names) {
  for (const std::string& entry : list_folder(folder)) {
    // What starts in lower case is a table, a link to the machine's zone, or another copy of the database.
    if (folder.empty() && to_lower(entry[0]) == entry[0]) continue;
    std::string path = folder + entry;
    read_file(path).starts_with("TZif") ? names.push_back(path) : collect_names(path + "/", names);
  }
}

// ISO 6709: a sign, degrees, minutes and perhaps seconds. PHP keeps five decimals.
double read_angle(Cursor& cursor, size_t degree_digits) {
  double sign = double(cursor.take_signs());
  double degrees = double(cursor.take_digits(degree_digits));
  degrees += double(cursor.take_digits(2)) / 60;
  degrees += double(cursor.take_digits(2)) / 3600;
  return std::trunc(sign * degrees * 1e5) / 1e5;
}

std::map<std::string, ZoneLocation, IgnoringCase> read_locations() {
  std::map<std::string, ZoneLocation, IgnoringCase> locations;
  std::string table = read_file("zone.tab");
  for (Cursor lines(table); !lines.at_end(); lines.take()) {
    Cursor line(lines.take_while([](char c) { return c != '\n'; }));
    if (line.peek() == '#') continue;
    auto column = [&] {
      line.skip('\t');
      return std::string(line.take_while([](char c) { return c != '\t'; }));
    };
    std::string country = column();
    line.skip('\t');
    double latitude = read_angle(line, 2);
    double longitude = read_angle(line, 3);
    std::string name = column();
    locations[name] = {country, latitude, longitude, column()};
  }
  return locations;
}

}  // namespace

const ZoneRules* find_zone_rules(StringView name) {
  if (equals_ignoring_case(name, "UTC")) return &ZoneRules::utc();
  if (name.size() > kLongestName || name.contains('\0')) return nullptr;
  static std::map<std::string, std::unique_ptr<ZoneRules>, IgnoringCase> loaded;
  if (auto known = loaded.find(std::string(name)); known != loaded.end()) return known->second.get();
  std::optional<std::string> path = find_path(name);
  if (!path) return nullptr;
  auto rules = std::make_unique<ZoneRules>();
  if (!rules->load(read_file(*path))) rules.reset();
  return (loaded[*path] = std::move(rules)).get();
}

const std::vector<std::string>& all_zone_names() {
  static std::vector<std::string> names;
  if (names.empty()) {
    collect_names("", names);
    if (names.empty()) names.emplace_back("UTC");
    std::ranges::sort(names, IgnoringCase());
  }
  return names;
}

const ZoneLocation* find_zone_location(StringView name) {
  static const auto locations = read_locations();
  auto found = locations.find(std::string(name));
  return found == locations.end() ? nullptr : &found->second;
}

}  // namespace phorc::date
