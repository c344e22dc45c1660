#pragma once

#include <span>

#include "runtime/object/name_map.h"
#include "runtime/value/string.h"

namespace phorc::html {

// Entries such as "3c+20d2=nvlt" and "5e=Hat,other", each followed by a space, in order of code point. The
// first name is the one that encoding uses.
extern const char kHtml4Entities[];
extern const char kHtml5Entities[];

struct Entity {
  char32_t code;
  char32_t second_code;  // Zero unless the entity stands for two characters.
  StringView name;
};

class EntityTable {
 public:
  // Each is built on first use.
  static const EntityTable& basic();
  static const EntityTable& html4();
  static const EntityTable& html5();

  const Entity* named(StringView name) const { return by_name_.find(name); }
  // The entities that start with a character; the one for it alone comes first.
  std::span<const Entity> starting_with(char32_t code) const;
  std::span<const Entity> all() const { return entities_; }

 private:
  explicit EntityTable(StringView listing);

  std::vector<Entity> entities_;
  NameMap<const Entity> by_name_;
};

}  // namespace phorc::html
