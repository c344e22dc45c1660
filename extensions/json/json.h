#pragma once

#include "runtime/value/result.h"

namespace phorc::json {

// The values of the JSON_ERROR_* constants.
enum class Error : uint8_t {
  None,
  Depth,
  StateMismatch,
  ControlCharacter,
  Syntax,
  Utf8,
  Recursion,
  InfinityOrNan,
  UnsupportedType,
  InvalidPropertyName,
  Utf16,
  NonBackedEnum,
};

enum Flag : uint32_t {
  // For encoding.
  kHexTag = 1 << 0,
  kHexAmpersand = 1 << 1,
  kHexApostrophe = 1 << 2,
  kHexQuote = 1 << 3,
  kForceObject = 1 << 4,
  kNumericCheck = 1 << 5,
  kUnescapedSlashes = 1 << 6,
  kPrettyPrint = 1 << 7,
  kUnescapedUnicode = 1 << 8,
  kPartialOutput = 1 << 9,
  kPreserveZeroFraction = 1 << 10,
  kUnescapedLineTerminators = 1 << 11,
  // For decoding.
  kObjectAsArray = 1 << 0,
  kBigIntAsString = 1 << 1,
  // For both.
  kIgnoreInvalidUtf8 = 1 << 20,
  kSubstituteInvalidUtf8 = 1 << 21,
  kThrowOnError = 1 << 22,
};

// The value is of use only if there is no error, or if partial output was asked for.
struct Outcome {
  Value value;
  Error error = Error::None;
};

// It fails if jsonSerialize() throws.
Result<Outcome> encode(const Value& value, Int flags, Int max_depth);
Outcome decode(const String& text, Int flags, Int max_depth);

}  // namespace phorc::json
