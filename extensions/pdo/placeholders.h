#pragma once

#include <functional>

#include "extensions/pdo/driver.h"

namespace phorc::pdo {

enum class Dialect : uint8_t {
  MySql,       // Backticks quote names, and a backslash escapes in every string.
  PlainMySql,  // Under NO_BACKSLASH_ESCAPES.
  PostgreSql,  // Dollar quoting, and a backslash escapes only in E'...'.
};

// The `?` and `:name` of a statement, outside its strings and comments. Each distinct one is a slot.
class Placeholders {
 public:
  Placeholders(String text, Dialect dialect);

  // Sets the problem if both kinds are used.
  bool is_sound(Problem& problem) const;
  size_t slot_count() const { return names_.size(); }
  // For each placeholder in turn.
  Vector<size_t> slots() const;
  // The parameter of each slot. Nothing if they do not match.
  std::optional<Vector<const Parameter*>> match(std::span<const Parameter> parameters,
                                                Problem& problem) const;
  // The text with something else for each placeholder.
  String rewrite(const std::function<String(size_t slot)>& replacement) const;
  // The text with each parameter as a literal.
  std::optional<String> emulate(std::span<const Parameter> parameters, Driver& driver,
                                Problem& problem) const;

 private:
  static constexpr size_t kEscaped = SIZE_MAX;  // `??` stands for a question mark.

  struct Marker {
    size_t offset;
    size_t length;
    size_t slot;
  };

  String text_;
  Vector<Marker> markers_;
  Vector<String> names_;  // By slot. Empty for a `?`.
  Array slots_by_name_;
};

}  // namespace phorc::pdo
