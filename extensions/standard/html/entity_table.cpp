#include "extensions/standard/html/entity_table.h"

#include <cstdlib>

namespace phorc::html {

EntityTable::EntityTable(StringView listing) {
  // The map points into the vector, which therefore must not grow.
  entities_.reserve(std::count(listing.begin(), listing.end(), '='));
  for (const char* cursor = listing.begin(); cursor != listing.end(); ++cursor) {
    char* end = nullptr;
    Entity& entity = entities_.emplace_back(char32_t(std::strtoul(cursor, &end, 16)), 0);
    if (*end == '+') entity.second_code = std::strtoul(end + 1, &end, 16);
    for (cursor = end; *cursor != ' ';) {
      StringView name(cursor + 1, std::strcspn(cursor + 1, ", "));
      if (entity.name.empty()) entity.name = name;
      by_name_.set(name, &entity);
      cursor = name.end();
    }
  }
}

const EntityTable& EntityTable::basic() {
  static const EntityTable table("22=quot 26=amp 3c=lt 3e=gt ");
  return table;
}

const EntityTable& EntityTable::html4() {
  static const EntityTable table(kHtml4Entities);
  return table;
}

const EntityTable& EntityTable::html5() {
  static const EntityTable table(kHtml5Entities);
  return table;
}

std::span<const Entity> EntityTable::starting_with(char32_t code) const {
  auto by_code = [](const Entity& left, const Entity& right) { return left.code < right.code; };
  auto [first, last] = std::equal_range(entities_.begin(), entities_.end(), Entity{code, 0, ""}, by_code);
  return {first, last};
}

}  // namespace phorc::html
