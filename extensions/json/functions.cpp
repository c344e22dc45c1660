#include "extensions/json/json.h"
#include "extensions/json/json.stub.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

constinit RequestLocal<json::Error> last_error;
constinit BuiltinClass json_exception{"JsonException"};

StringView message_of(json::Error error) {
  constexpr const char* kMessages[] = {
      "No error",
      "Maximum stack depth exceeded",
      "State mismatch (invalid or malformed JSON)",
      "Control character error, possibly incorrectly encoded",
      "Syntax error",
      "Malformed UTF-8 characters, possibly incorrectly encoded",
      "Recursion detected",
      "Inf and NaN cannot be JSON encoded",
      "Type is not supported",
      "The decoded property name is invalid",
      "Single unpaired UTF-16 surrogate in unicode escape",
      "Non-backed enums have no default serialization",
  };
  return kMessages[size_t(error)];
}

// A call that throws its errors leaves the last error alone.
Status report(json::Error error, bool throws) {
  if (!throws) *last_error = error;
  if (!throws || error == json::Error::None) return {};
  return throw_object(make_exception(*json_exception, message_of(error), Int(error)));
}

}  // namespace

Result<Value> json_encode(const Value& value, Int flags, Int depth) {
  json::Outcome outcome = TRY(json::encode(value, flags, int(depth)));
  bool is_partial = (flags & json::kPartialOutput) != 0;
  TRY(report(outcome.error, !is_partial && (flags & json::kThrowOnError) != 0));
  return outcome.error == json::Error::None || is_partial ? std::move(outcome.value) : Value(false);
}

Result<Value> json_decode(const String& json, std::optional<bool> associative, Int depth, Int flags) {
  bool throws = (flags & json::kThrowOnError) != 0;
  if (!throws) *last_error = json::Error::None;
  if (!json.empty() && depth <= 0) return argument_error(3, "must be greater than 0");
  if (!json.empty() && depth > INT32_MAX) return argument_error(3, "must be less than {}", INT32_MAX);
  if (associative) flags = *associative ? flags | json::kObjectAsArray : flags & ~Int{json::kObjectAsArray};
  json::Outcome outcome = json::decode(json, flags, depth);
  TRY(report(outcome.error, throws));
  return outcome.error == json::Error::None ? std::move(outcome.value) : Value();
}

Result<bool> json_validate(const String& json, Int depth, Int flags) {
  if (flags != 0 && flags != json::kIgnoreInvalidUtf8)
    return argument_error(3, "must be a valid flag (allowed flags: JSON_INVALID_UTF8_IGNORE)");
  *last_error = json::Error::None;
  if (!json.empty() && depth <= 0) return argument_error(2, "must be greater than 0");
  if (!json.empty() && depth > INT32_MAX) return argument_error(2, "must be less than {}", INT32_MAX);
  *last_error = json::decode(json, flags | json::kObjectAsArray, depth).error;
  return *last_error == json::Error::None;
}

Result<Int> json_last_error() {
  return Int(*last_error);
}
Result<String> json_last_error_msg() {
  return message_of(*last_error);
}

}  // namespace phorc::ext
