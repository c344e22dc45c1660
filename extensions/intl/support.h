#pragma once

#include <unicode/bytestream.h>
#include <unicode/parseerr.h>
#include <unicode/unistr.h>

#include <memory>

#include "runtime/builtin/builtin.h"

// Errors, text and objects, as all of intl has them.
namespace phorc::intl {

using Text = icu::UnicodeString;

struct Error {
  // The message, then the code's name.
  String describe() const;
  // Also makes it the request's last error, which may warn or throw, by the settings. Always false.
  bool set(UErrorCode new_code, StringView new_message);
  // Sets it if the status is a failure.
  bool check(UErrorCode status, StringView new_message) {
    return U_SUCCESS(status) || set(status, new_message);
  }

  UErrorCode code = U_ZERO_ERROR;
  String message;
};

Error& last_error();
void clear_error();
inline bool fail(StringView message, UErrorCode code = U_ILLEGAL_ARGUMENT_ERROR) {
  return last_error().set(code, message);
}
// For a constructor: throws the last error, unless that has happened.
Failure throw_last_error();
String describe(const UParseError& place);

// False, with an error, unless it is UTF-8 and under 2 GiB, since ICU counts in 32 bits.
bool check_text(StringView text, StringView message = "Error converting input string to UTF-16",
                Error& error = last_error());
// Of text that has been checked.
Text to_text(StringView text);
String to_utf8(const Text& text);

class Collector final : public icu::ByteSink {
 public:
  void Append(const char* bytes, int32_t size) override { text.append({bytes, size_t(size)}); }

  String text;
};

// Calls one of ICU's `int32_t fill(Unit* buffer, int32_t capacity, UErrorCode*)` with enough room.
template <typename Unit>
String fetch(UErrorCode& status, auto fill) {
  Vector<Unit> buffer(256);
  int32_t size = fill(buffer.data(), int32_t(buffer.size()), &status);
  if (status == U_BUFFER_OVERFLOW_ERROR) {
    buffer.resize(size + 1);
    size = fill(buffer.data(), size + 1, &(status = U_ZERO_ERROR));
  }
  if (U_FAILURE(status)) return {};
  if constexpr (std::same_as<Unit, char>) {
    return StringView(buffer.data(), size);
  } else {
    return to_utf8(Text(buffer.data(), size));
  }
}

const char* default_locale();
// The default for an empty name. Null, with an error, for one that is too long.
const char* locale_named(const String& name);

// The number of a function's argument, which is one less in the method that it also serves.
uint32_t argument_number(uint32_t in_function);
// For an argument that ICU takes as 32 bits.
inline int32_t narrow(Int number) {
  return int32_t(std::clamp<Int>(number, INT32_MIN, INT32_MAX));
}

// The state of an object that owns one of ICU's.
template <typename Handle>
struct Holder : NativeData {
  Holder() = default;
  Holder(const Holder& other) : handle(other.handle ? other.handle->clone() : nullptr) {}

  std::unique_ptr<Handle> handle;
  Error error;
};

// What each method starts with: no errors, and a constructed object.
template <typename State>
Result<State*> begin(const Object& self) {
  auto& state = self.native<State>();
  clear_error();
  state.error = {};
  if (state.handle) return &state;
  return throw_error(State::kUnconstructed);
}

// For a factory function: a new object that `Result<bool> open(const Object&)` has filled, or null.
Result<Object> make_object(StringView class_name);
Result<Value> create(StringView class_name, auto open) {
  clear_error();
  Object object = TRY(make_object(class_name));
  return TRY(Result<bool>(open(object))) ? Value(object) : Value();
}

}  // namespace phorc::intl
