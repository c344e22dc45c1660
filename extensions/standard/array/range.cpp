#include <cmath>

#include "extensions/standard/array/building.stub.h"
#include "extensions/standard/array/elements.h"
#include "parser/language_level.h"
#include "runtime/value/compare.h"

namespace phorc::ext {
namespace {

Failure step_too_large() {
  if (!since_83()) return argument_error(3, "must not exceed the specified range");
  return argument_error(3,
                        "must be less than the range spanned by argument #1 ($start) and argument #2 ($end)");
}

constexpr StringView kTooLong = "The supplied range exceeds the maximum array size";

Result<Array> int_range(Int start, Int end, double step) {
  if (start == end && since_83()) return Array::of({start});
  if (!(step >= 1 && step < 0x1p64)) return step_too_large();
  if (start == end) return Array::of({start});
  auto [low, high] = std::minmax(start, end);
  uint64_t distance = uint64_t(high) - uint64_t(low);
  auto stride = uint64_t(step);
  if (distance < stride) return step_too_large();
  if (distance / stride >= ArrayData::kMaxSize - 1) {
    if (since_83()) return value_error("{}: start={} end={} step={}", kTooLong, low, high, stride);
    return value_error("{}: start={} end={}", kTooLong, low, high);
  }
  Array result;
  uint64_t next = start;
  for (Int& element : make_int_list(result, distance / stride + 1)) {
    element = Int(next);
    next += start < end ? stride : -stride;
  }
  return result;
}

Result<Array> float_range(double start, double end, double step) {
  if (std::isinf(start) || std::isinf(end))
    return value_error("Invalid range supplied: start={:.0f} end={:.0f}", start, end);
  if (!(start < end || start > end)) return Array::of({start});
  auto [low, high] = std::minmax(start, end);
  if (high - low < step || !(step > 0)) return step_too_large();
  double count = (high - low) / step + 1;
  if (count >= ArrayData::kMaxSize) {
    if (since_83()) return value_error("{}: start={:.1f} end={:.1f} step={:.1f}", kTooLong, low, high, step);
    return value_error("{}: start={:.0f} end={:.0f}", kTooLong, low, high);
  }
  auto size = size_t(std::round(count));
  Array result = Array::list(size);
  for (size_t i = 0; i < size; ++i) {
    double element = start < end ? start + double(i) * step : start - double(i) * step;
    if (element < low || element > high) break;
    result.append(element);
  }
  return result;
}

Result<Array> byte_range(uint8_t start, uint8_t end, double step) {
  Array codes = start == end ? Array::of({start}) : TRY(int_range(start, end, step));
  Array result = value_list(codes.size());
  for (Int code : ints_of(codes)) result.append(String::of_byte(char(code)));
  return result;
}

Type numeric_type(const String& text) {
  Numeric parsed = parse_numeric(text);
  return parsed.is_numeric() ? parsed.number.type() : Type::String;
}

// Before 8.3, the bounds may be of any type.
Result<Array> lenient_range(const Value& start, const Value& end, const Value& step) {
  double stride = std::fabs(step.as_number());
  bool is_float = step.is_float() || start.is_float() || end.is_float();
  if (start.is_string() && end.is_string() && !start.as_string().empty() && !end.as_string().empty()) {
    Type start_type = numeric_type(start.as_string());
    Type end_type = numeric_type(end.as_string());
    is_float = is_float || start_type == Type::Float || end_type == Type::Float;
    if (!is_float && start_type == Type::String && end_type == Type::String) {
      return byte_range(start.as_string()[0], end.as_string()[0], stride);
    }
  }
  return is_float ? float_range(to_float(start), to_float(end), stride)
                  : int_range(to_int(start), to_int(end), stride);
}

Status check_finite(const Value& number, uint32_t argument) {
  if (!number.is_float() || std::isfinite(number.as_float())) return {};
  return argument_error(argument, "must be a finite number, {} provided",
                        std::isnan(number.as_float()) ? "NAN" : "INF");
}

// A digit is both a number and a byte.
struct Bound {
  Value number = 0;
  std::optional<uint8_t> byte;
  bool is_only_byte = false;
};

constexpr StringView kBoundNames[] = {"", "#1 ($start)", "#2 ($end)"};

Result<Bound> read_bound(const Value& value, uint32_t argument) {
  Bound bound;
  if (!value.is_string()) {
    bound.number = value;
  } else if (const String& text = value.as_string(); text.empty()) {
    builtin_warning("Argument {} must not be empty, casted to 0", kBoundNames[argument]);
  } else if (Numeric parsed = parse_numeric(text); parsed.is_numeric()) {
    bound.number = parsed.number;
    if (text.size() == 1) bound.byte = text[0];
  } else {
    if (text.size() > 1)
      builtin_warning("Argument {} must be a single byte, subsequent bytes are ignored",
                      kBoundNames[argument]);
    bound.byte = text[0];
    bound.is_only_byte = true;
  }
  TRY(check_exception());
  TRY(check_finite(bound.number, argument));
  return bound;
}

void warn_of_lost_bytes(const Bound& start, const Bound& end) {
  if (!start.is_only_byte && !end.is_only_byte) return;
  if (start.byte && end.byte) {
    return builtin_warning(
        "Argument #3 ($step) must be of type int when generating an array of characters, inputs converted to "
        "0");
  }
  builtin_warning(
      "Argument {0} must be a single byte string if argument {1} is a single byte string, argument {1} "
      "converted to 0",
      kBoundNames[start.byte ? 2 : 1], kBoundNames[start.byte ? 1 : 2]);
}

Result<Array> strict_range(const Value& first, const Value& last, const Value& step) {
  TRY(check_finite(step, 3));
  if (step.is_int() && step.as_int() == INT64_MIN)
    return argument_error(3, "must be greater than {}", INT64_MIN);
  double stride = std::fabs(step.as_number());
  if (stride == 0) return argument_error(3, "cannot be 0");
  Bound start = TRY(read_bound(first, 1));
  Bound end = TRY(read_bound(last, 2));
  bool is_whole = step.is_int() || (stride == std::floor(stride) && fits_int(stride));
  bool has_bytes = start.byte && end.byte && is_whole;
  if (!has_bytes) warn_of_lost_bytes(start, end);
  TRY(check_exception());
  if (step.as_number() < 0 && (has_bytes ? start.byte < end.byte : compare(start.number, end.number) < 0))
    return argument_error(3, "must be greater than 0 for increasing ranges");
  if (has_bytes) return byte_range(*start.byte, *end.byte, stride);
  if (is_whole && start.number.is_int() && end.number.is_int())
    return int_range(start.number.as_int(), end.number.as_int(), stride);
  return float_range(start.number.as_number(), end.number.as_number(), stride);
}

}  // namespace

Result<Array> range(const Value& start, const Value& end, const Value& step) {
  return since_83() ? strict_range(start, end, step) : lenient_range(start, end, step);
}

}  // namespace phorc::ext
