#pragma once

#include <sodium.h>

#include "runtime/builtin/builtin.h"

// What every part of the extension needs to talk to libsodium.
namespace phorc::sodium {

// libsodium's view of a string, to read or to fill.
inline const uint8_t* in(const String& text) {
  return std::bit_cast<const uint8_t*>(text.data());
}
inline uint8_t* out(String& text) {
  return std::bit_cast<uint8_t*>(text.mutable_data());
}

// These throw a SodiumException whose trace has no arguments, since any of them may be a secret.
Failure fail(StringView message);
Failure fail_argument(uint32_t number, StringView message);
// For what a libsodium function gave.
Status check(int result, StringView message = "internal error");
Status check_positive(uint32_t number, Int value);

Status check_size(uint32_t number, const String& bytes, size_t size, StringView constant);
// The error names PHP's constant, which is libsodium's in capitals.
#define REQUIRE_SIZE(number, bytes, constant) TRY(check_size(number, bytes, constant, #constant))

// The `size` bytes that `fill(uint8_t*)` writes. It gives zero if it succeeds.
Result<String> filled(size_t size, auto fill, StringView message = "internal error") {
  String bytes = String::uninitialized(size);
  TRY(check(fill(out(bytes)), message));
  return bytes;
}

// Likewise for `input` without its `overhead`, but false if it does not verify.
Value opened(const String& input, size_t overhead, auto fill) {
  if (input.size() < overhead) return false;
  String bytes = String::uninitialized(input.size() - overhead);
  return fill(out(bytes)) == 0 ? Value(bytes) : Value(false);
}

String random_key(size_t size);

// A libsodium state that a script keeps in a string. Strings are not aligned as states must be.
template <typename State>
String to_text(State& state) {
  String text = StringView(std::bit_cast<const char*>(&state), sizeof(state));
  ::sodium_memzero(&state, sizeof(state));
  return text;
}

template <typename State>
Status load_state(const Reference& variable, State& state) {
  if (!variable.value.is_string()) return fail_argument(1, "must be a reference to a state");
  if (variable.value.as_string().size() != sizeof(state)) return fail("incorrect state length");
  std::memcpy(&state, variable.value.as_string().data(), sizeof(state));
  return {};
}

}  // namespace phorc::sodium
