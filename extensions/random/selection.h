#pragma once

#include "extensions/standard/empty_argument.h"
#include "runtime/error/exception.h"

// What array_rand() and Randomizer share. `up_to(n)` gives a Result<uint64_t> from 0 to n.
namespace phorc::ext {

// An engine that gives this many useless numbers in a row is taken for broken.
inline constexpr int kMaxAttempts = 50;

inline Status count_failure(int& failures) {
  if (++failures <= kMaxAttempts) return {};
  return throw_exception("Random\\BrokenRandomEngineError",
                         "Failed to generate an acceptable random number in {} attempts", kMaxAttempts);
}

Result<Value> pick_key(const Array& array, auto&& up_to) {
  for (int failures = 0; array.size() * 2 >= array.end_position();) {
    auto position = Array::Position(TRY(up_to(array.end_position() - 1)));
    if (array.value_at(position)) return array.key_at(position).to_value();
    TRY(count_failure(failures));
  }
  Array::Position position = array.seek(0);
  for (uint64_t steps = TRY(up_to(array.size() - 1)); steps > 0; --steps) position = array.seek(position + 1);
  return array.key_at(position).to_value();
}

// One key by itself, or a list of several in the array's order.
Result<Value> pick_keys(const Array& array, Int count, auto&& up_to) {
  if (array.empty()) return refuse_empty(1);
  if (count == 1) return pick_key(array, up_to);
  if (count < 1 || size_t(count) > array.size())
    return argument_error(2, "must be between 1 and the number of elements in argument #1 ($array)");
  // Draws the keys to take, or those to leave if they are fewer.
  bool draws_rejects = size_t(count) > array.size() / 2;
  Vector<uint8_t> drawn(array.size());
  for (size_t left = draws_rejects ? array.size() - count : count; left > 0; --left) {
    int failures = 0;
    while (std::exchange(drawn[TRY(up_to(array.size() - 1))], 1)) TRY(count_failure(failures));
  }
  Array keys = Array::list(count);
  size_t index = 0;
  for (auto [key, value] : array.stored()) {
    if (bool(drawn[index++]) != draws_rejects) keys.append(key.to_value());
  }
  return keys;
}

}  // namespace phorc::ext
