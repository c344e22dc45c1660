#include "extensions/random/functions.stub.h"

#include "extensions/random/generators.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

constexpr Int kLegacyMode = 1;

Failure missing_bound(StringView function) {
  return throw_exception("ArgumentCountError", "{}() expects exactly 2 arguments, 1 given", function);
}

template <typename Word>
Result<Word> secure_word() {
  Word word = 0;
  TRY(fill_securely({reinterpret_cast<char*>(&word), sizeof(word)}));
  return word;
}

}  // namespace

Result<double> lcg_value() {
  return random_fraction();
}

Status mt_srand(const Value& seed, Int mode) {
  uint32_t value = seed.is_undefined() ? TRY(secure_word<uint32_t>()) : uint32_t(seed.as_int());
  default_generator().seed(value, mode == kLegacyMode);
  return {};
}

Status mt_srand(std::optional<Int> seed, Int mode) {
  if (mode == kLegacyMode && since_83()) deprecated("The MT_RAND_PHP variant of Mt19937 is deprecated");
  return mt_srand(seed ? Value(*seed) : Value::undefined(), mode);
}

Result<Int> mt_getrandmax() {
  return INT32_MAX;
}

Result<Int> mt_rand(const Value& min, const Value& max) {
  MersenneTwister& generator = default_generator();
  if (min.is_undefined()) return generator.next() >> 1;
  if (max.is_undefined()) return missing_bound("mt_rand");
  if (max.as_int() < min.as_int())
    return argument_error(2, "must be greater than or equal to argument #1 ($min)");
  if (generator.is_legacy()) return generator.scale_into(min.as_int(), max.as_int());
  return generator.between(min.as_int(), max.as_int());
}

Result<Int> rand(const Value& min, const Value& max) {
  if (min.is_undefined()) return default_generator().next() >> 1;
  if (max.is_undefined()) return missing_bound("rand");
  return max.as_int() < min.as_int() ? mt_rand(max, min) : mt_rand(min, max);
}

Result<String> random_bytes(Int length) {
  if (length < 1) return argument_error(1, "must be greater than 0");
  String bytes = String::uninitialized(length);
  TRY(fill_securely({bytes.mutable_data(), bytes.size()}));
  return bytes;
}

Result<Int> random_int(Int min, Int max) {
  if (min > max) return argument_error(1, "must be less than or equal to argument #2 ($max)");
  uint64_t span = uint64_t(max) - uint64_t(min);
  uint64_t mask = span == 0 ? 0 : UINT64_MAX >> std::countl_zero(span);
  while (true) {
    uint64_t offset = TRY(secure_word<uint64_t>()) & mask;
    if (offset <= span) return Int(uint64_t(min) + offset);
  }
}

}  // namespace phorc::ext
