#pragma once

#include "runtime/value/array.h"
#include "runtime/value/result.h"

namespace phorc::filter {

// The values of the FILTER_* constants.
enum Flag : Int {
  kAllowOctal = 1,
  kAllowHex = 2,
  kStripLow = 4,
  kStripHigh = 8,
  kEncodeLow = 16,
  kEncodeHigh = 32,
  kEncodeAmpersand = 64,
  kNoEncodeQuotes = 128,
  kEmptyStringNull = 256,
  kStripBacktick = 512,
  kAllowFraction = 1 << 12,
  kAllowThousand = 1 << 13,
  kAllowScientific = 1 << 14,
  kPathRequired = 1 << 18,
  kQueryRequired = 1 << 19,
  kHostName = 1 << 20,
  kEmailUnicode = 1 << 20,
  kIpv4 = 1 << 20,
  kIpv6 = 1 << 21,
  kNoReservedRange = 1 << 22,
  kNoPrivateRange = 1 << 23,
  kRequireArray = 1 << 24,
  kRequireScalar = 1 << 25,
  kForceArray = 1 << 26,
  kNullOnFailure = 1 << 27,
  kGlobalRange = 1 << 28,
  kThrowOnFailure = 1 << 29,  // In PHP 8.5, which brought it, this and the one before have changed places.
};
inline constexpr StringView kFailedException = "Filter\\FilterFailedException";
inline constexpr Int kUnsafeRaw = 516;
inline constexpr Int kCallback = 1024;

// How to filter a value.
struct Rule {
  Int id = kUnsafeRaw;
  Int flags = 0;
  Value options = {};  // An array, a callback for kCallback, or null.

  bool has(Int flag) const { return (flags & flag) != 0; }
  // Undefined if it is not given.
  Value option(StringView name) const;
  // What a value that fails the filter becomes.
  Value rejection() const { return has(kNullOnFailure) ? Value() : Value(false); }
  Value verdict(bool is_valid, Value value) const { return is_valid ? std::move(value) : rejection(); }
};

using FilterFunction = Result<Value>(const String& text, const Rule& rule);

struct Filter {
  StringView name;
  Int id;
  FilterFunction* run;
};
// In the order of filter_list().
std::span<const Filter> all_filters();
const Filter* filter_named(StringView name);

// Filters each scalar of an array, at any depth, if the flags allow an array. An unknown id filters nothing.
Result<Value> apply(const Value& value, const Rule& rule);

FilterFunction validate_int, validate_boolean, validate_float, validate_regexp;
FilterFunction validate_domain, validate_url, validate_email, validate_ip, validate_mac;
FilterFunction sanitize_string, sanitize_encoded, sanitize_special_chars, sanitize_full_special_chars;
FilterFunction sanitize_raw, sanitize_email, sanitize_url, sanitize_int, sanitize_float, sanitize_slashes;

}  // namespace phorc::filter
