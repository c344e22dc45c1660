// The encodings whose units are code points or parts of them.
#include "extensions/mbstring/codec/codecs.h"
#include "extensions/mbstring/codec/encoder.h"
#include "extensions/mbstring/codec/surrogates.h"
#include "extensions/mbstring/unicode/characters.h"

namespace phorc::mb {
namespace {

using unicode::kLastCode;

template <char32_t kLast>
constexpr Codec kByteCodec = {
    [](Decoder& in) {
      while (!in.at_end()) {
        char32_t byte = in.next();
        in.emit(byte <= kLast ? byte : kBadInput);
      }
    },
    [](Encoder& out, char32_t code) {
      if (code <= kLast) out.bytes << char(code);
      return code <= kLast;
    },
};

void decode_utf8(Decoder& in) {
  while (!in.at_end()) in.emit(next_utf8(in));
}

bool encode_utf8(Encoder& out, char32_t code) {
  if (code <= kLastCode) out.write_utf8(code);
  return code <= kLastCode;
}

// Text in the third order starts with a byte order mark, or is big-endian.
enum class Order : uint8_t { Big, Little, Marked };

template <typename Unit>
class UnitReader {
 public:
  UnitReader(Decoder& in, Order order) : in_(in), is_little_(order == Order::Little) {
    constexpr Unit kMark = 0xfeff;
    if (order != Order::Marked) return;
    is_little_ = peek() == std::byteswap(kMark);
    if (peek() == kMark) in.skip(sizeof(Unit));
  }

  bool has_unit() const { return in_.rest().size() >= sizeof(Unit); }
  char32_t peek() const {
    if (!has_unit()) return kBadInput;
    Unit unit = short_bytes::load<Unit>(in_.rest().data());
    return is_little_ ? unit : std::byteswap(unit);
  }
  char32_t next() {
    char32_t unit = peek();
    for (size_t i = 0; i < sizeof(Unit); ++i) in_.next();
    return unit;
  }

 private:
  Decoder& in_;
  bool is_little_;
};

template <typename Unit, Order kOrder>
void write_unit(Encoder& out, char32_t code) {
  Unit unit = kOrder == Order::Little ? Unit(code) : std::byteswap(Unit(code));
  std::memcpy(out.bytes.extend(sizeof(unit)), &unit, sizeof(unit));
}

template <typename Unit, Order kOrder, char32_t kLast>
constexpr Codec kFixedCodec = {
    [](Decoder& in) {
      UnitReader<Unit> units(in, kOrder);
      while (!in.at_end()) {
        char32_t code = units.next();
        in.emit(kLast == kLastCode && (code > kLast || utf8::is_surrogate(code)) ? kBadInput : code);
      }
    },
    [](Encoder& out, char32_t code) {
      if (code <= kLast) write_unit<Unit, kOrder>(out, code);
      return code <= kLast;
    },
};

template <Order kOrder>
void decode_utf16(Decoder& in) {
  UnitReader<uint16_t> units(in, kOrder);
  while (!in.at_end()) {
    char32_t unit = units.next();
    if (is_high_surrogate(unit) && is_low_surrogate(units.peek())) {
      in.emit(join_surrogates(unit, units.next()));
      continue;
    }
    in.emit(utf8::is_surrogate(unit) ? kBadInput : unit);
  }
}

template <Order kOrder>
bool encode_utf16(Encoder& out, char32_t code) {
  if (code > kLastCode) return false;
  for_each_utf16_unit(code, [&](char32_t unit) { write_unit<uint16_t, kOrder>(out, unit); });
  return true;
}

}  // namespace

char32_t next_utf8(Decoder& in) {
  StringView rest = in.rest();
  uint8_t lead = rest[0];
  if (lead < 0x80) return in.next();
  const char* at = rest.data();
  char32_t code = next_wide_utf8(at, rest.end());
  in.skip(at - rest.data());
  if (code == kBadInput && utf8::can_start_character(lead)) in.peek();
  return code;
}

const Codec kAsciiCodec = kByteCodec<0x7f>;
const Codec kLatin1Codec = kByteCodec<0xff>;
const Codec kUtf8Codec = {decode_utf8, encode_utf8};
const Codec kUcs2Codec = kFixedCodec<uint16_t, Order::Marked, 0xffff>;
const Codec kUcs2BeCodec = kFixedCodec<uint16_t, Order::Big, 0xffff>;
const Codec kUcs2LeCodec = kFixedCodec<uint16_t, Order::Little, 0xffff>;
const Codec kUcs4Codec = kFixedCodec<uint32_t, Order::Marked, kBadInput - 1>;
const Codec kUcs4BeCodec = kFixedCodec<uint32_t, Order::Big, kBadInput - 1>;
const Codec kUcs4LeCodec = kFixedCodec<uint32_t, Order::Little, kBadInput - 1>;
const Codec kUtf32Codec = kFixedCodec<uint32_t, Order::Marked, kLastCode>;
const Codec kUtf32BeCodec = kFixedCodec<uint32_t, Order::Big, kLastCode>;
const Codec kUtf32LeCodec = kFixedCodec<uint32_t, Order::Little, kLastCode>;
const Codec kUtf16Codec = {decode_utf16<Order::Marked>, encode_utf16<Order::Big>};
const Codec kUtf16BeCodec = {decode_utf16<Order::Big>, encode_utf16<Order::Big>};
const Codec kUtf16LeCodec = {decode_utf16<Order::Little>, encode_utf16<Order::Little>};

}  // namespace phorc::mb
