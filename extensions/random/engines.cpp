#include "extensions/random/engines.stub.h"

#include <charconv>

#include "extensions/random/engine.h"
#include "extensions/spl/support.h"
#include "extensions/standard/string/bytes.h"
#include "extensions/standard/variable/payload.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

template <typename Words>
Status seed_securely(Words& words) {
  return fill_securely({reinterpret_cast<char*>(&words), sizeof(words)});
}

// Each word is serialized as the hexadecimal digits of its bytes, lowest first.
Array save_words(const auto& words) {
  Array state;
  for (const auto& word : words) state.append(to_hex({reinterpret_cast<const char*>(&word), sizeof(word)}));
  return state;
}

bool load_words(const Array& state, auto& words) {
  for (Int index = 0; auto& word : words) {
    Value digits = state.get(index++);
    if (!digits.is_string() || digits.as_string().size() != 2 * sizeof(word)) return false;
    auto [end, error] = std::from_chars(digits.as_string().begin(), digits.as_string().end(), word, 16);
    if (end != digits.as_string().end()) return false;
    word = std::byteswap(word);
  }
  return true;
}

struct Twister final : RandomEngine {
  MersenneTwister generator;

  Result<Draw> generate() override { return Draw{generator.next(), sizeof(uint32_t)}; }
  MersenneTwister* twister() override { return &generator; }

  Array save() const override {
    Array state = save_words(generator.words());
    state.append(generator.position());
    state.append(Int(generator.is_legacy()));
    return state;
  }
  bool load(const Array& state) override {
    MersenneTwister::Words words;
    Value position = state.get(words.size());
    Value mode = state.get(words.size() + 1);
    if (state.size() != words.size() + 2 || !load_words(state, words)) return false;
    if (!position.is_int() || position.bits() > words.size() || !mode.is_int() || mode.bits() > 1)
      return false;
    generator.restore(words, uint32_t(position.as_int()), mode.as_int() != 0);
    return true;
  }
};

// O'Neill's PCG with a 128-bit state, one stream and the XSL RR output.
struct Pcg final : RandomEngine {
  using Wide = __uint128_t;
  static constexpr Wide kMultiplier = Wide{2549297995355413924} << 64 | 4865540595714422341;
  static constexpr Wide kIncrement = Wide{6364136223846793005} << 64 | 1442695040888963407;

  Wide state = 0;

  void seed(Wide value) { state = (kIncrement + value) * kMultiplier + kIncrement; }

  // Squares the step for each bit of the distance.
  void advance(uint64_t distance) {
    for (Wide multiplier = kMultiplier, increment = kIncrement; distance != 0; distance >>= 1) {
      if (distance & 1) state = state * multiplier + increment;
      increment *= multiplier + 1;
      multiplier *= multiplier;
    }
  }

  Result<Draw> generate() override {
    state = state * kMultiplier + kIncrement;
    return Draw{std::rotr(uint64_t(state >> 64) ^ uint64_t(state), int(state >> 122))};
  }
  Array save() const override { return save_words(std::array{uint64_t(state >> 64), uint64_t(state)}); }
  bool load(const Array& saved) override {
    uint64_t halves[2];
    if (saved.size() != 2 || !load_words(saved, halves)) return false;
    state = Wide{halves[0]} << 64 | halves[1];
    return true;
  }
};

// Blackman and Vigna's xoshiro256**.
struct Xoshiro final : RandomEngine {
  using Words = std::array<uint64_t, 4>;

  Words state{};

  // With SplitMix64.
  void seed(uint64_t value) {
    for (uint64_t& word : state) {
      word = value += 0x9e3779b97f4a7c15;
      word = (word ^ word >> 30) * 0xbf58476d1ce4e5b9;
      word = (word ^ word >> 27) * 0x94d049bb133111eb;
      word ^= word >> 31;
    }
  }

  uint64_t next() {
    auto [a, b, c, d] = state;
    state = {a ^ d ^ b, b ^ c ^ a, c ^ a ^ b << 17, std::rotl(d ^ b, 45)};
    return std::rotl(b * 5, 7) * 9;
  }

  void jump(const Words& polynomial) {
    Words sum{};
    for (size_t bit = 0; bit < 256; ++bit, next()) {
      if (!(polynomial[bit / 64] >> bit % 64 & 1)) continue;
      for (size_t i = 0; i < sum.size(); ++i) sum[i] ^= state[i];
    }
    state = sum;
  }

  Result<Draw> generate() override { return Draw{next()}; }
  Array save() const override { return save_words(state); }
  bool load(const Array& saved) override { return saved.size() == state.size() && load_words(saved, state); }
};

struct Secure final : RandomEngine {
  Secure() = default;
  Secure(const Secure&) = delete;

  Result<Draw> generate() override {
    Draw draw;
    TRY(seed_securely(draw.bits));
    return draw;
  }
};

}  // namespace

Failure refuse_serialized(const Object& object) {
  return throw_exception("Exception", "Invalid serialization data for {} object", object->class_name());
}

const NativeType Random_Engine_Mt19937_type = native_type_of<Twister>();
const NativeType Random_Engine_PcgOneseq128XslRr64_type = native_type_of<Pcg>();
const NativeType Random_Engine_Xoshiro256StarStar_type = native_type_of<Xoshiro>();
const NativeType Random_Engine_Secure_type = native_type_of<Secure>();

Status Random_Engine_Mt19937_construct(const Object& self, std::optional<Int> seed, Int mode) {
  if (mode != 0 && mode != 1) return argument_error(2, "must be either MT_RAND_MT19937 or MT_RAND_PHP");
  if (mode == 1 && since_83()) deprecated("The MT_RAND_PHP variant of Mt19937 is deprecated");
  auto value = uint32_t(seed.value_or(0));
  if (!seed) TRY(seed_securely(value));
  self.native<Twister>().generator.seed(value, mode != 0);
  return {};
}

// The other engines share this method and the next three.
Result<String> Random_Engine_Mt19937_generate(const Object& self) {
  Draw draw = TRY(self.native<RandomEngine>().generate());
  return String(draw.bytes());
}

Result<Array> Random_Engine_Mt19937_serialize(const Object& self) {
  return Array::of({spl::properties_as_array(self), self.native<RandomEngine>().save()});
}

Status Random_Engine_Mt19937_unserialize(const Object& self, const Array& data) {
  Value properties = data.get(0);
  Value state = data.get(1);
  bool is_loaded = data.size() == 2 && properties.is_array() &&
                   !restore_properties(self, properties.as_array()).failed() && state.is_array() &&
                   self.native<RandomEngine>().load(state.as_array());
  return is_loaded ? Status() : refuse_serialized(self);
}

Result<Array> Random_Engine_Mt19937_debugInfo(const Object& self) {
  Array shown = spl::properties_as_array(self);
  shown.set("__states", self.native<RandomEngine>().save());
  return shown;
}

Status Random_Engine_PcgOneseq128XslRr64_construct(const Object& self, const Value& seed) {
  uint64_t halves[2] = {};
  if (seed.is_null()) {
    TRY(seed_securely(halves));
  } else if (seed.is_int()) {
    halves[1] = seed.as_int();
  } else if (seed.as_string().size() == sizeof(halves)) {
    std::memcpy(halves, seed.as_string().data(), sizeof(halves));
  } else {
    return argument_error(1, "must be a 16 byte (128 bit) string");
  }
  self.native<Pcg>().seed(Pcg::Wide{halves[0]} << 64 | halves[1]);
  return {};
}

Status Random_Engine_PcgOneseq128XslRr64_jump(const Object& self, Int advance) {
  if (advance < 0) return argument_error(1, "must be greater than or equal to 0");
  self.native<Pcg>().advance(advance);
  return {};
}

Status Random_Engine_Xoshiro256StarStar_construct(const Object& self, const Value& seed) {
  auto& engine = self.native<Xoshiro>();
  if (seed.is_null()) return seed_securely(engine.state);
  if (seed.is_int()) {
    engine.seed(seed.as_int());
    return {};
  }
  StringView bytes = seed.as_string();
  if (bytes.size() != sizeof(engine.state)) return argument_error(1, "must be a 32 byte (256 bit) string");
  if (bytes.find_first_not_of('\0') == StringView::npos)
    return argument_error(1, "must not consist entirely of NUL bytes");
  std::memcpy(engine.state.data(), bytes.data(), bytes.size());
  return {};
}

// By 2^128 steps.
Status Random_Engine_Xoshiro256StarStar_jump(const Object& self) {
  self.native<Xoshiro>().jump(
      {0x180ec6d33cfd0aba, 0xd5a61266f0c9392c, 0xa9582618e03fc9aa, 0x39abdc4529b1661c});
  return {};
}

// By 2^192 steps.
Status Random_Engine_Xoshiro256StarStar_jumpLong(const Object& self) {
  self.native<Xoshiro>().jump(
      {0x76e15d3efefdcbbf, 0xc5004e441c522fb3, 0x77710069854ee241, 0x39109bb02acbe635});
  return {};
}

}  // namespace phorc::ext
