#include "extensions/standard/system/clock.stub.h"

#include <cerrno>
#include <cmath>
#include <ctime>

#include "extensions/date/default_timezone.h"
#include "extensions/random/generators.h"
#include "runtime/output/output.h"

namespace phorc::ext {
namespace {

constexpr Int kBillion = 1'000'000'000;

timespec read_clock(clockid_t clock = CLOCK_REALTIME) {
  timespec now{};
  clock_gettime(clock, &now);
  return now;
}

Int microseconds_of(const timespec& time) {
  return time.tv_nsec / 1000;
}

double seconds_of(const timespec& time) {
  return double(time.tv_sec) + double(microseconds_of(time)) / 1e6;
}

// What is left of the time if a signal ends the wait.
std::optional<timespec> wait_for(timespec duration) {
  flush_output();
  timespec left{};
  if (nanosleep(&duration, &left) == 0) return std::nullopt;
  return left;
}

}  // namespace

Result<Value> hrtime(bool as_number) {
  timespec now = read_clock(CLOCK_MONOTONIC);
  if (as_number) return now.tv_sec * kBillion + now.tv_nsec;
  return Array::of({now.tv_sec, now.tv_nsec});
}

Result<Value> microtime(bool as_float) {
  timespec now = read_clock();
  if (as_float) return seconds_of(now);
  return format("0.{:06}00 {}", microseconds_of(now), now.tv_sec);
}

Result<Value> gettimeofday(bool as_float) {
  timespec now = read_clock();
  if (as_float) return seconds_of(now);
  Array parts = Array::map(4);
  parts.set("sec", now.tv_sec);
  parts.set("usec", microseconds_of(now));
  date::ZoneOffset offset = date::default_offset_at(now.tv_sec);
  parts.set("minuteswest", -offset.seconds_east / 60);
  parts.set("dsttime", Int{offset.is_daylight_saving});
  return parts;
}

Result<Int> sleep(Int seconds) {
  if (seconds < 0) return argument_error(1, "must be greater than or equal to 0");
  return wait_for({seconds, 0}).value_or(timespec{}).tv_sec;
}

Status usleep(Int microseconds) {
  if (microseconds < 0) return argument_error(1, "must be greater than or equal to 0");
  wait_for({microseconds / 1'000'000, microseconds % 1'000'000 * 1000});
  return {};
}

Result<Value> time_nanosleep(Int seconds, Int nanoseconds) {
  if (seconds < 0) return argument_error(1, "must be greater than or equal to 0");
  if (nanoseconds < 0) return argument_error(2, "must be greater than or equal to 0");
  if (nanoseconds >= kBillion) {
    return value_error("Nanoseconds was not in the range 0 to 999 999 999 or seconds was negative");
  }
  std::optional<timespec> left = wait_for({seconds, nanoseconds});
  if (!left) return true;
  Array parts = Array::map(2);
  parts.set("seconds", left->tv_sec);
  parts.set("nanoseconds", left->tv_nsec);
  return parts;
}

Result<bool> time_sleep_until(double timestamp) {
  if (!(timestamp > seconds_of(read_clock())) || !fits_int(timestamp)) {
    builtin_warning("Argument #1 ($timestamp) must be greater than or equal to the current time");
    return false;
  }
  flush_output();
  timespec until{Int(timestamp), Int((timestamp - std::floor(timestamp)) * 1e9)};
  while (clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, &until, nullptr) == EINTR && !is_interrupted())
    continue;
  return true;
}

Result<String> uniqid(const String& prefix, bool more_entropy) {
  static timespec previous{};
  timespec now = read_clock();
  while (now.tv_sec == previous.tv_sec && microseconds_of(now) == microseconds_of(previous))
    now = read_clock();
  previous = now;
  String id = format("{}{:08x}{:05x}", prefix.c_str(), now.tv_sec, microseconds_of(now));
  if (more_entropy) id.append(format("{:.8f}", random_fraction() * 10));
  return id;
}

Result<Value> strptime(const String& timestamp, const String& pattern) {
  tm parts{};
  const char* rest = ::strptime(timestamp.c_str(), pattern.c_str(), &parts);
  if (!rest) return false;
  const std::pair<const char*, int> numbers[] = {{"tm_sec", parts.tm_sec},   {"tm_min", parts.tm_min},
                                                 {"tm_hour", parts.tm_hour}, {"tm_mday", parts.tm_mday},
                                                 {"tm_mon", parts.tm_mon},   {"tm_year", parts.tm_year},
                                                 {"tm_wday", parts.tm_wday}, {"tm_yday", parts.tm_yday}};
  Array fields;
  for (auto [name, number] : numbers) fields.set(name, number);
  fields.set("unparsed", rest);
  return fields;
}

}  // namespace phorc::ext
