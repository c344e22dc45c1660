// The sun's times, by Paul Schlyter's low-precision formulas. Angles are in degrees.
#include <cmath>
#include <numbers>

#include "extensions/date/default_timezone.h"
#include "extensions/date/moment.h"
#include "extensions/date/sun.stub.h"
#include "runtime/ini/setting.h"
#include "runtime/value/conversions.h"

namespace phorc::ext {
namespace {

using namespace phorc::date;
using MaybeFloat = std::optional<double>;

enum ReturnFormat : uint8_t { kTimestamp, kClockText, kHours };

constexpr double kRadiansPerDegree = std::numbers::pi / 180;
constexpr double kDegreesPerRadian = 180 / std::numbers::pi;
constexpr double kNoonOfJanuary1Of2000 = 946728000;

ini::Setting default_latitude("date", "date.default_latitude", "31.7667");
ini::Setting default_longitude("date", "date.default_longitude", "35.2333");
ini::Setting sunset_zenith("date", "date.sunset_zenith", "90.833333");
ini::Setting sunrise_zenith("date", "date.sunrise_zenith", "90.833333");

double sine(double angle) {
  return std::sin(angle * kRadiansPerDegree);
}
double cosine(double angle) {
  return std::cos(angle * kRadiansPerDegree);
}
double direction_of(double y, double x) {
  return kDegreesPerRadian * std::atan2(y, x);
}
// Into [0, 360), or with a bias of 0.5 into [-180, 180).
double reduced(double angle, double bias = 0) {
  return angle - 360 * std::floor(angle * (1.0 / 360) + bias);
}

struct SunPosition {
  double right_ascension;
  double declination;
  double distance;  // In astronomical units.
};

SunPosition sun_position(double day) {
  double mean_anomaly = reduced(356.0470 + 0.9856002585 * day);
  double perihelion = 282.9404 + 4.70935e-5 * day;
  double eccentricity = 0.016709 - 1.151e-9 * day;
  double anomaly = mean_anomaly + eccentricity * kDegreesPerRadian * sine(mean_anomaly) *
                                      (1 + eccentricity * cosine(mean_anomaly));
  double along = cosine(anomaly) - eccentricity;
  double across = std::sqrt(1 - eccentricity * eccentricity) * sine(anomaly);
  double distance = std::sqrt(along * along + across * across);
  double longitude = reduced(direction_of(across, along) + perihelion);
  double obliquity = 23.4393 - 3.563e-7 * day;
  double x = distance * cosine(longitude);
  double y = distance * sine(longitude) * cosine(obliquity);
  double z = distance * sine(longitude) * sine(obliquity);
  return {direction_of(y, x), direction_of(z, std::sqrt(x * x + y * y)), distance};
}

// The sun's course over a place on the default zone's day of a timestamp. Times are hours after midnight UTC.
class SolarDay {
 public:
  SolarDay(Int timestamp, double latitude, double longitude) : latitude_(latitude) {
    Fields date = Moment{timestamp, 0, default_zone()}.local();
    midnight_ = double(date.day_number()) * kSecondsPerDay;
    double day = (midnight_ - kNoonOfJanuary1Of2000) / kSecondsPerDay + 2 - longitude / 360;
    double sidereal_at_greenwich = reduced((180 + 356.0470 + 282.9404) + (0.9856002585 + 4.70935e-5) * day);
    sun_ = sun_position(day);
    transit_ =
        12 - reduced(reduced(sidereal_at_greenwich + 180 + longitude) - sun_.right_ascension, 0.5) / 15;
  }

  double transit() const { return transit_; }
  double sun_radius() const { return 0.2666 / sun_.distance; }
  Int timestamp_of(double hours) const { return float_to_int(hours * kSecondsPerHour + midnight_); }

  // When the sun's centre passes an altitude; or true if it stays above it, and false if it stays below.
  Value crossing(double altitude, bool is_rising) const {
    double ratio = (sine(altitude) - sine(latitude_) * sine(sun_.declination)) /
                   (cosine(latitude_) * cosine(sun_.declination));
    if (!(std::abs(ratio) < 1)) return ratio < 0;
    double half_day = kDegreesPerRadian * std::acos(ratio) / 15;
    return is_rising ? transit_ - half_day : transit_ + half_day;
  }

 private:
  double latitude_;
  double midnight_;
  double transit_;
  SunPosition sun_;
};

double or_setting(MaybeFloat number, const ini::Setting& setting) {
  return number ? *number : to_float(setting.text());
}

Result<Value> sun_time(bool is_rising, Int timestamp, Int form, MaybeFloat latitude, MaybeFloat longitude,
                       MaybeFloat zenith, MaybeFloat utc_offset) {
  if (form < kTimestamp || form > kHours) {
    return argument_error(
        2, "must be one of SUNFUNCS_RET_TIMESTAMP, SUNFUNCS_RET_STRING, or SUNFUNCS_RET_DOUBLE");
  }
  SolarDay day(timestamp, or_setting(latitude, default_latitude), or_setting(longitude, default_longitude));
  double altitude = 90 - or_setting(zenith, is_rising ? sunrise_zenith : sunset_zenith);
  Value crossing = day.crossing(altitude - day.sun_radius(), is_rising);
  if (crossing.is_bool()) return false;
  if (form == kTimestamp) return day.timestamp_of(crossing.as_float());
  Int zone_hours = default_offset_at(0).seconds_east / kSecondsPerHour;
  double hours = crossing.as_float() + utc_offset.value_or(double(zone_hours));
  if (hours > 24 || hours < 0) hours -= std::floor(hours / 24) * 24;
  if (!(hours >= 0 && hours <= 24)) return false;
  if (form == kHours) return hours;
  return format("{:02}:{:02}", int(hours), int(60 * (hours - int(hours))));
}

}  // namespace

Result<Value> date_sunrise(Int timestamp, Int form, MaybeFloat latitude, MaybeFloat longitude,
                           MaybeFloat zenith, MaybeFloat utc_offset) {
  return sun_time(true, timestamp, form, latitude, longitude, zenith, utc_offset);
}

Result<Value> date_sunset(Int timestamp, Int form, MaybeFloat latitude, MaybeFloat longitude,
                          MaybeFloat zenith, MaybeFloat utc_offset) {
  return sun_time(false, timestamp, form, latitude, longitude, zenith, utc_offset);
}

Result<Array> date_sun_info(Int timestamp, double latitude, double longitude) {
  if (!std::isfinite(latitude)) return argument_error(2, "must be finite");
  if (!std::isfinite(longitude)) return argument_error(3, "must be finite");
  SolarDay day(timestamp, latitude, longitude);
  Array times;
  auto add = [&](StringView rise, StringView set, double altitude) {
    for (bool is_rising : {true, false}) {
      Value crossing = day.crossing(altitude, is_rising);
      times.set(is_rising ? rise : set,
                crossing.is_bool() ? crossing : Value(day.timestamp_of(crossing.as_float())));
    }
  };
  add("sunrise", "sunset", -50.0 / 60 - day.sun_radius());
  times.set("transit", day.timestamp_of(day.transit()));
  add("civil_twilight_begin", "civil_twilight_end", -6);
  add("nautical_twilight_begin", "nautical_twilight_end", -12);
  add("astronomical_twilight_begin", "astronomical_twilight_end", -18);
  return times;
}

}  // namespace phorc::ext
