// KS X 1001 in its three forms.
#include "extensions/mbstring/codec/code_table.h"
#include "extensions/mbstring/codec/codecs.h"

namespace phorc::mb {
namespace {

void build_euc_kr(CodeTable& table) {
  table.import("EUC-KR", kAsciiCodes).import("EUC-KR", kEucCodes).amend("a2e8=").invert();
}

void build_uhc(CodeTable& table) {
  table.import("UHC", kAsciiCodes).import("UHC", kDoubleBytes).invert();
}

// RFC 1557.
constexpr StringView kDesignation = "\x1b$)C";
constexpr char kShiftOut = 0x0e;
constexpr char kShiftIn = 0x0f;

void decode_iso2022(Decoder& in) {
  bool is_shifted = false;
  while (!in.at_end()) {
    int byte = in.next();
    if (byte == kDesignation[0]) {
      if (!std::ranges::all_of(kDesignation.substr(1), [&](char c) { return in.next() == c; }))
        in.emit(kBadInput);
    } else if (byte == kShiftOut || byte == kShiftIn) {
      is_shifted = byte == kShiftOut;
    } else if (is_shifted && within(byte, '!', '~')) {
      int trail = in.next();
      in.emit(within(trail, '!', '~') ? in.table().character(byte << 8 | trail | kEucOffset) : kBadInput);
    } else {
      in.emit(!is_shifted && byte < 0x80 ? byte : kBadInput);
    }
  }
}

void shift(Encoder& out, bool is_shifted) {
  if (std::exchange(out.state.mode, is_shifted) != is_shifted)
    out.bytes << (is_shifted ? kShiftOut : kShiftIn);
}

bool encode_iso2022(Encoder& out, char32_t character) {
  uint32_t code = out.table().code(character);
  if (code == CodeTable::kMissing) return false;
  if (!std::exchange(out.state.count, 1)) out.bytes << kDesignation;
  shift(out, code > 0xff);
  out.write(code & ~kEucOffset);
  return true;
}

}  // namespace

const Codec kEucKrCodec = kTableCodec<build_euc_kr>;
const Codec kUhcCodec = kTableCodec<build_uhc>;
const Codec kIso2022KrCodec = {decode_iso2022, encode_iso2022, [](Encoder& out) { shift(out, false); },
                               built_once<build_euc_kr>};

}  // namespace phorc::mb
