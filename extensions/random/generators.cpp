#include "extensions/random/generators.h"

#include <sys/random.h>
#include <unistd.h>

#include <cerrno>
#include <ctime>

#include "runtime/error/exception.h"
#include "runtime/request/request_local.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

uint32_t fresh_seed() {
  uint32_t seed = 0;
  if (getrandom(&seed, sizeof(seed), GRND_NONBLOCK) == sizeof(seed)) return seed;
  return uint32_t(std::time(nullptr) * getpid() ^ std::clock());
}

struct SeededTwister : MersenneTwister {
  SeededTwister() { seed(fresh_seed(), false); }
};
constinit RequestLocal<SeededTwister> script_generator;
constinit RequestLocal<SeededTwister> fraction_generator;

template <typename Word>
Word draw_up_to(Word limit, auto&& draw) {
  while (true) {
    if (std::optional<Word> number = reduce_fairly<Word>(draw(), limit)) return *number;
  }
}

}  // namespace

void MersenneTwister::seed(uint32_t value, bool legacy) {
  state_[0] = value;
  for (uint32_t i = 1; i < kSize; ++i) state_[i] = 1812433253 * (state_[i - 1] ^ state_[i - 1] >> 30) + i;
  legacy_ = legacy;
  reload();
}

void MersenneTwister::reload() {
  constexpr uint32_t kShift = 397;
  auto twist = [&](uint32_t index, uint32_t following, uint32_t distant) {
    uint32_t mixed = (state_[index] & 0x80000000) | (state_[following] & 0x7fffffff);
    uint32_t odd = state_[legacy_ ? index : following] & 1;
    state_[index] = state_[distant] ^ mixed >> 1 ^ (-odd & 0x9908b0df);
  };
  for (uint32_t i = 0; i < kSize - kShift; ++i) twist(i, i + 1, i + kShift);
  for (uint32_t i = kSize - kShift; i < kSize - 1; ++i) twist(i, i + 1, i + kShift - kSize);
  twist(kSize - 1, 0, kShift - 1);
  position_ = 0;
}

Int MersenneTwister::between(Int min, Int max) {
  uint64_t span = uint64_t(max) - uint64_t(min);
  if (span <= UINT32_MAX) return Int(uint64_t(min) + draw_up_to(uint32_t(span), [&] { return next(); }));
  auto draw_wide = [&] {
    uint64_t low = next();
    return low | uint64_t{next()} << 32;
  };
  return Int(uint64_t(min) + draw_up_to(span, draw_wide));
}

Int MersenneTwister::scale_into(Int min, Int max) {
  double fraction = (next() >> 1) * 0x1p-31;
  return Int(uint64_t(min) + uint64_t(float_to_int((double(max) - double(min) + 1) * fraction)));
}

MersenneTwister& default_generator() {
  return *script_generator;
}

double random_fraction() {
  return (fraction_generator->next() + 0.5) * 0x1p-32;
}

Status fill_securely(std::span<char> bytes) {
  while (!bytes.empty()) {
    ssize_t count = getrandom(bytes.data(), bytes.size(), 0);
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0)
      return throw_exception("Random\\RandomException", "Could not gather sufficient random data");
    bytes = bytes.subspan(count);
  }
  return {};
}

}  // namespace phorc
