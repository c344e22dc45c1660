#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "runtime/value/string.h"

// The history of one zone's clocks, as a TZif file (RFC 8536) gives it. All of this is process data.
namespace phorc::date {

struct LocalTimeType {
  Int offset = 0;  // Seconds east of UTC.
  bool is_dst = false;
  std::string abbreviation;
};

struct Transition {
  Int time;
  const LocalTimeType* type;
};

// The POSIX TZ string that continues a zone past its listed transitions, such as
// "CET-1CEST,M3.5.0,M10.5.0/3".
struct YearlyRule {
  struct Change {
    char notation = 0;  // 'M': a weekday of a month. 'J': a day from 1, without leap days. Else a day from 0.
    Int month = 0;
    Int week = 0;
    Int day = 0;
    Int seconds = 7200;

    Int local_time_in(Int year) const;
  };

  // Nothing if it is malformed or has no daylight saving time.
  static std::optional<YearlyRule> parse(StringView text);
  // In order of time.
  std::array<Transition, 2> transitions_in(Int year) const;
  const LocalTimeType& type_at(Int timestamp) const;

  LocalTimeType standard;
  LocalTimeType daylight;
  Change start;
  Change end;
};

class ZoneRules {
 public:
  ZoneRules() = default;
  ZoneRules(const ZoneRules&) = delete;

  // False if the bytes are no valid TZif file of version 2 or later.
  bool load(StringView bytes);
  static const ZoneRules& utc();

  const LocalTimeType& type_at(Int timestamp) const;
  // The instant of a wall-clock time. One that the clocks skip is read with the offset before the gap. Of the
  // two instants of a repeated one, `prefers_dst` chooses.
  Int timestamp_of(Int local, std::optional<bool> prefers_dst) const;

  const std::vector<LocalTimeType>& types() const { return types_; }
  const std::vector<Transition>& transitions() const { return transitions_; }
  const std::optional<YearlyRule>& yearly_rule() const { return yearly_rule_; }

 private:
  std::vector<LocalTimeType> types_;  // The first holds before any transition.
  std::vector<Transition> transitions_;
  std::optional<YearlyRule> yearly_rule_;
};

}  // namespace phorc::date
