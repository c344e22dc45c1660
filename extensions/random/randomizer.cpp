#include "extensions/random/randomizer.stub.h"

#include <cmath>

#include "extensions/random/engine.h"
#include "extensions/random/selection.h"
#include "extensions/spl/support.h"
#include "extensions/standard/variable/payload.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

// Its only purpose is that objects cannot be cloned.
struct Randomizer final : NativeData {
  Randomizer() = default;
  Randomizer(const Randomizer&) = delete;
};

// Draws from a Randomizer's engine, builtin or not.
class Source {
 public:
  Source() = default;

  static Result<Source> of(const Object& randomizer) {
    const Value& engine = randomizer->slots()[0].deref();
    if (!engine.is_object())
      return throw_error(
          "Typed property Random\\Randomizer::$engine must not be accessed before initialization");
    return Source(engine.as_object());
  }

  MersenneTwister* twister() const { return builtin_ ? builtin_->twister() : nullptr; }

  Result<Draw> generate() const {
    if (builtin_) return builtin_->generate();
    String bytes = TRY(to_string(TRY(call_method(engine_, "generate"))));
    if (bytes.empty())
      return throw_exception("Random\\BrokenRandomEngineError",
                             "A random engine must return a non-empty string");
    Draw draw;
    draw.size = bytes.view().copy(reinterpret_cast<char*>(&draw.bits), sizeof(draw.bits));
    return draw;
  }

  // Uniform from zero to `limit`, both included.
  Result<uint64_t> operator()(uint64_t limit) const {
    return limit > UINT32_MAX ? up_to(limit) : up_to(uint32_t(limit));
  }

  template <typename Element>
  Status shuffle(std::span<Element> elements) const {
    for (size_t last = elements.size(); last-- > 1;) std::swap(elements[last], elements[TRY((*this)(last))]);
    return {};
  }

 private:
  explicit Source(const Object& engine)
      : engine_(engine), builtin_(engine->cls->is_builtin() ? &engine.native<RandomEngine>() : nullptr) {}

  template <typename Word>
  Result<uint64_t> up_to(Word limit) const {
    for (int failures = 0;;) {
      Word bits = 0;
      for (size_t size = 0; size < sizeof(Word);) {
        Draw draw = TRY(generate());
        bits |= Word(draw.bits << 8 * size);
        size += draw.size;
      }
      if (std::optional<Word> number = reduce_fairly(bits, limit)) return *number;
      TRY(count_failure(failures));
    }
  }

  Object engine_;
  RandomEngine* builtin_ = nullptr;
};

// Goualard's gamma-section: the equally spaced floats from the bound with the greater magnitude to the other.
class FloatGrid {
 public:
  FloatGrid(double min, double max) : min_(min), max_(max), starts_at_max_(std::fabs(min) <= std::fabs(max)) {
    gap_ = starts_at_max_ ? max - std::nextafter(max, -INFINITY) : std::nextafter(min, INFINITY) - min;
    double steps = max / gap_ - min / gap_;
    double error = starts_at_max_ ? -min / gap_ - (steps - max / gap_) : max / gap_ - (steps + min / gap_);
    last_ = uint64_t(std::ceil(steps)) + (steps == std::ceil(steps) && error > 0);
  }

  Result<double> draw(const Source& source, bool has_min, bool has_max) const {
    uint64_t first = !(starts_at_max_ ? has_max : has_min);
    uint64_t end = last_ + (starts_at_max_ ? has_min : has_max);
    if (end <= first) {
      return value_error(
          "The given interval is empty, there are no floats between argument #1 ($min) and argument #2 "
          "($max).");
    }
    return at(first + TRY(source(end - first - 1)));
  }

 private:
  // In quarters, so that nothing overflows or is rounded.
  double at(uint64_t index) const {
    if (index == last_) return starts_at_max_ ? min_ : max_;
    double step = starts_at_max_ ? -gap_ : gap_;
    return 4 * ((starts_at_max_ ? max_ : min_) / 4 + double(index >> 2) * step) + double(index & 3) * step;
  }

  double min_;
  double max_;
  bool starts_at_max_;
  double gap_;
  uint64_t last_;
};

}  // namespace

const NativeType Random_Randomizer_type = native_type_of<Randomizer>();

Status Random_Randomizer_construct(const Object& self, const Value& engine) {
  Value chosen = engine.is_null() ? TRY(instantiate(*find_class("Random\\Engine\\Secure"))) : engine;
  TRY(write_property({self, "engine", self->cls}, chosen));
  return {};
}

Result<Int> Random_Randomizer_nextInt(const Object& self) {
  return Int(TRY(TRY(Source::of(self)).generate()).bits >> 1);
}

Result<double> Random_Randomizer_nextFloat(const Object& self) {
  constexpr int kUnusedBits = 11;
  return double(TRY(TRY(Source::of(self))(UINT64_MAX)) >> kUnusedBits) * 0x1p-53;
}

Result<double> Random_Randomizer_getFloat(const Object& self, double min, double max,
                                          const Object& boundary) {
  if (!std::isfinite(min) || !std::isfinite(max))
    return argument_error(std::isfinite(min) ? 2 : 1, "must be finite");
  StringView name = boundary ? boundary->slots()[0].as_string().view() : "ClosedOpen";
  bool has_min = name.starts_with("Closed");
  bool has_max = name.ends_with("Closed");
  if (has_min && has_max ? max < min : max <= min)
    return argument_error(2, "must be greater than {}argument #1 ($min)",
                          has_min && has_max ? "or equal to " : "");
  return FloatGrid(min, max).draw(TRY(Source::of(self)), has_min, has_max);
}

Result<Int> Random_Randomizer_getInt(const Object& self, Int min, Int max) {
  if (max < min) return argument_error(2, "must be greater than or equal to argument #1 ($min)");
  Source source = TRY(Source::of(self));
  if (MersenneTwister* twister = source.twister(); twister && twister->is_legacy())
    return twister->scale_into(min, max);
  return Int(uint64_t(min) + TRY(source(uint64_t(max) - uint64_t(min))));
}

Result<String> Random_Randomizer_getBytes(const Object& self, Int length) {
  if (length < 1) return argument_error(1, "must be greater than 0");
  Source source = TRY(Source::of(self));
  String bytes = String::uninitialized(length);
  for (size_t filled = 0; filled < bytes.size();) {
    Draw draw = TRY(source.generate());
    filled += draw.bytes().copy(bytes.mutable_data() + filled, bytes.size() - filled);
  }
  return bytes;
}

Result<String> Random_Randomizer_getBytesFromString(const Object& self, const String& string, Int length) {
  if (string.empty()) return refuse_empty(1);
  if (length < 1) return argument_error(2, "must be greater than 0");
  Source source = TRY(Source::of(self));
  String bytes = String::uninitialized(length);
  char* target = bytes.mutable_data();
  char* end = target + length;
  while (string.size() > UINT8_MAX + 1 && target < end) *target++ = string[TRY(source(string.size() - 1))];
  // With fewer choices, each random byte may make one.
  size_t mask = std::bit_ceil(string.size()) - 1;
  for (int failures = 0; target < end;) {
    for (Draw draw = TRY(source.generate()); char byte : draw.bytes()) {
      if (target == end) break;
      if (size_t index = uint8_t(byte) & mask; index < string.size()) {
        *target++ = string[index];
        failures = 0;
      } else {
        TRY(count_failure(failures));
      }
    }
  }
  return bytes;
}

Result<Array> Random_Randomizer_shuffleArray(const Object& self, const Array& array) {
  Vector<Value> elements;
  elements.reserve(array.size());
  for (auto [key, value] : array.stored()) elements.push_back(value.copy_as_element());
  TRY(TRY(Source::of(self)).shuffle(std::span(elements)));
  return Array::of(elements);
}

Result<String> Random_Randomizer_shuffleBytes(const Object& self, const String& bytes) {
  String shuffled = bytes;
  TRY(TRY(Source::of(self)).shuffle(std::span(shuffled.mutable_data(), shuffled.size())));
  return shuffled;
}

Result<Array> Random_Randomizer_pickArrayKeys(const Object& self, const Array& array, Int num) {
  Value keys = TRY(pick_keys(array, num, TRY(Source::of(self))));
  return keys.is_array() ? keys.as_array() : Array::of({keys});
}

Result<Array> Random_Randomizer_serialize(const Object& self) {
  return Array::of({spl::properties_as_array(self)});
}

Status Random_Randomizer_unserialize(const Object& self, const Array& data) {
  Value properties = data.get(0);
  if (data.size() != 1 || !properties.is_array() || restore_properties(self, properties.as_array()).failed())
    return refuse_serialized(self);
  const Value& engine = self->slots()[0].deref();
  bool is_engine = engine.is_object() && engine.as_object()->cls->is_a(*find_class("Random\\Engine"));
  return is_engine ? Status() : refuse_serialized(self);
}

}  // namespace phorc::ext
