#pragma once

#include <optional>

#include "runtime/value/string.h"

namespace phorc::date {

class Cursor;
class ZoneRules;

struct ZoneOffset {
  Int seconds_east = 0;
  bool is_daylight_saving = false;
};

// "+02:00", "CEST" or "Europe/Paris".
struct Zone {
  // The numbers are those of `timezone_type`.
  enum Kind : uint8_t { None, Offset, Abbreviation, Identifier };

  Kind kind = None;
  ZoneOffset fixed;                  // Unless it is an identifier.
  const ZoneRules* rules = nullptr;  // If it is one.
  String label;                      // Unless it is an offset.

  static Zone of_offset(Int seconds) { return {Offset, {seconds, false}, nullptr, {}}; }
  // None if the database has no such zone.
  static Zone of_identifier(const String& name);
  static Zone utc();
  // Reads any of the three forms. None if the word that it took names no zone.
  static Zone read(Cursor& cursor);

  explicit operator bool() const { return kind != None; }
  String name() const;
  ZoneOffset offset_at(Int timestamp) const;
  // See ZoneRules::timestamp_of.
  Int timestamp_of(Int local, std::optional<bool> prefers_dst = {}) const;
};

// "+02:00" or "+0200", without any seconds.
String format_offset(Int seconds, StringView separator);

}  // namespace phorc::date
