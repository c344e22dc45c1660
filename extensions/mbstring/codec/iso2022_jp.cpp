// ISO-2022-JP (RFC 1468) and its variants, where escape sequences switch between the sets of an EUC table.
#include "extensions/mbstring/codec/codecs.h"
#include "extensions/mbstring/codec/japanese.h"
#include "extensions/mbstring/kana.h"

namespace phorc::mb {
namespace {

enum class Set : uint8_t { Ascii, Roman, Kana, ShiftedKana, First, Second, User };
enum class Variant : uint8_t { Jis, Plain, Microsoft, Kddi, Jis2004, Cp50220, Cp50221, Cp50222 };
using enum Variant;

constexpr char kEscape = 0x1b;
constexpr char kShiftOut = 0x0e;
constexpr char kShiftIn = 0x0f;
constexpr char32_t kYen = 0xa5;
constexpr char32_t kMacron = 0xaf;
constexpr char32_t kOverline = 0x203e;
constexpr uint32_t kUserCount = 20 * kCellsPerRow;
// The CP5022x encodings have the user's characters in the rows after the last.
constexpr uint32_t kFirstExtraRow = 0x7f;

constexpr bool is_code_page(Variant variant) {
  return variant >= Cp50220;
}
// Those that read all of JIS X 0201 and 0212, and take an unknown escape sequence for text.
constexpr bool is_lenient(Variant variant) {
  return variant == Jis || variant == Plain || is_code_page(variant);
}

std::optional<Set> designated_set(StringView sequence, Variant variant) {
  if (sequence == "(B") return Set::Ascii;
  if (sequence == "$B") return Set::First;
  if (variant == Jis2004) {
    if (sequence == "$(Q") return Set::First;
    return sequence == "$(P" ? std::optional(Set::Second) : std::nullopt;
  }
  if (sequence == "$@" || sequence == "$(@" || sequence == "$(B") return Set::First;
  if (sequence == "(I") return Set::Kana;
  if (sequence == "(J") return is_lenient(variant) ? Set::Roman : Set::Ascii;
  if (sequence == "(H" && is_lenient(variant)) return Set::Ascii;
  if (sequence == "$(D" && is_lenient(variant)) return Set::Second;
  if (sequence == "$(?" && variant == Microsoft) return Set::User;
  return std::nullopt;
}

void read_escape(Decoder& in, Variant variant, Set& set) {
  StringView rest = in.rest();
  size_t size = rest.starts_with("$(") ? 3 : rest.starts_with('$') || rest.starts_with('(') ? 2 : 1;
  StringView sequence = rest.substr(0, size);
  std::optional<Set> designated = designated_set(sequence, variant);
  if (!designated && is_lenient(variant) && sequence.size() == size) {
    in.skip(size - 1);
    in.peek();
    in.emit(kBadInput);
    for (char byte : sequence.substr(0, size - 1)) in.emit(byte);
    return;
  }
  for (size_t i = 0; i < size; ++i) in.next();
  if (!designated) return in.emit(kBadInput);
  bool is_extension = *designated == Set::Kana || size == 3 || sequence == "(H";
  if (set == Set::ShiftedKana || (variant == Plain && is_extension)) in.is_irregular = true;
  set = *designated;
}

char32_t next_double(Decoder& in, Variant variant, Set set, uint32_t lead) {
  int trail = in.next();
  if (!within(trail, '!', '~')) return kBadInput;
  if (set == Set::User || lead >= kFirstExtraRow) {
    uint32_t index = (lead - (set == Set::User ? '!' : kFirstExtraRow)) * kCellsPerRow + trail - '!';
    return index < kUserCount && (set == Set::User || is_code_page(variant)) ? kFirstPrivateCharacter + index
                                                                             : kBadInput;
  }
  uint32_t code = lead << 8 | trail | kEucOffset;
  if (set == Set::First) return in.table().character(code);
  const CodeTable& table = is_code_page(variant) ? built_once<build_euc_jp>(kAscii) : in.table();
  return table.character(kEucSecondSetPrefix << 16 | code);
}

char32_t single_character(Variant variant, Set set, int byte) {
  bool is_kana_set = set == Set::Kana || set == Set::ShiftedKana;
  if (is_kana_set && within(byte, 0x21, 0x5f)) return kana::kFirstNarrow + byte - 0x21;
  if (variant != Jis2004 && within(byte, 0xa1, 0xdf)) return kana::kFirstNarrow + byte - 0xa1;
  if (set == Set::Roman && (byte == '\\' || byte == '~')) return byte == '~' ? kOverline : kYen;
  return byte < 0x80 ? byte : kBadInput;
}

template <Variant kVariant>
void decode(Decoder& in) {
  constexpr int kLastLead = is_code_page(kVariant)                      ? 0x97
                            : kVariant == Microsoft || kVariant == Kddi ? 0x7f
                                                                        : '~';
  Set set = Set::Ascii;
  while (!in.at_end()) {
    int byte = in.next();
    if (byte == kEscape) {
      read_escape(in, kVariant, set);
    } else if (is_lenient(kVariant) && (byte == kShiftOut || byte == kShiftIn)) {
      if (kVariant == Plain || set != (byte == kShiftOut ? Set::Ascii : Set::ShiftedKana))
        in.is_irregular = true;
      set = byte == kShiftOut ? Set::ShiftedKana : Set::Ascii;
    } else if (set >= Set::First && within(byte, '!', kLastLead)) {
      in.table().emit(in, next_double(in, kVariant, set, byte));
    } else {
      if (kVariant == Plain && byte >= 0x80) in.is_irregular = true;
      in.emit(single_character(kVariant, set, byte));
    }
  }
  // The other variants have no rules beyond what can be read.
  in.is_irregular = (kVariant == Jis || kVariant == Plain) && (in.is_irregular || set != Set::Ascii);
}

void switch_to(Encoder& out, Variant variant, Set set) {
  auto earlier = Set(std::exchange(out.state.mode, uint32_t(set)));
  if (earlier == set) return;
  if (earlier == Set::ShiftedKana) {
    out.bytes << kShiftIn;
    if (set == Set::Ascii) return;
  }
  switch (set) {
    case Set::Ascii: out.bytes << "\x1b(B"; break;
    case Set::Roman: out.bytes << "\x1b(J"; break;
    case Set::Kana: out.bytes << "\x1b(I"; break;
    case Set::ShiftedKana: out.bytes << kShiftOut; break;
    case Set::First: out.bytes << (variant == Jis2004 ? "\x1b$(Q" : "\x1b$B"); break;
    case Set::Second: out.bytes << (variant == Jis2004 ? "\x1b$(P" : "\x1b$(D"); break;
    case Set::User: out.bytes << "\x1b$(?"; break;
  }
}

struct Placement {
  Set set;
  uint32_t code;
};

std::optional<Placement> place(const CodeTable& table, Variant variant, char32_t character) {
  if (is_lenient(variant) && (character == kYen || (character == kOverline && variant != Plain)))
    return Placement{Set::Roman, character == kYen ? uint32_t{'\\'} : '~'};
  if (uint32_t index = character - kFirstPrivateCharacter; index < kUserCount) {
    uint32_t cell = index / kCellsPerRow << 8 | (index % kCellsPerRow + '!');
    if (variant == Microsoft) return Placement{Set::User, cell + ('!' << 8)};
    if (is_code_page(variant)) return Placement{Set::First, cell + (kFirstExtraRow << 8)};
  }
  uint32_t code = table.code(character == kMacron && variant <= Plain ? kOverline : character);
  if (code == CodeTable::kMissing) return std::nullopt;
  if (code < 0x80) return Placement{Set::Ascii, code};
  if (code >> 8 == kEucKanaPrefix) {
    if (variant == Plain || variant == Jis2004) return std::nullopt;
    return Placement{variant == Cp50222 ? Set::ShiftedKana : Set::Kana, code & 0x7f};
  }
  if (code > 0xffff && variant == Plain) return std::nullopt;
  return Placement{code > 0xffff ? Set::Second : Set::First, code & 0x7f7f};
}

template <Variant kVariant>
bool encode(Encoder& out, char32_t character) {
  std::optional<Placement> placement = place(out.table(), kVariant, character);
  if (!placement) return false;
  switch_to(out, kVariant, placement->set);
  out.write(placement->code);
  return true;
}

template <Variant kVariant>
void finish(Encoder& out) {
  switch_to(out, kVariant, Set::Ascii);
}

// CP50220 writes narrow kana as wide ones. The state's bits hold one that a voicing mark may follow.
void release_kana(Encoder& out) {
  if (char32_t held = std::exchange(out.state.bits, 0)) encode<Cp50220>(out, kana::widen(held));
}

bool encode_cp50220(Encoder& out, char32_t character) {
  if (char32_t voiced = kana::join(out.state.bits, character)) {
    out.state.bits = 0;
    return encode<Cp50220>(out, voiced);
  }
  release_kana(out);
  if (!kana::is_narrow(character)) return encode<Cp50220>(out, character);
  out.state.bits = character;
  return true;
}

void finish_cp50220(Encoder& out) {
  release_kana(out);
  finish<Cp50220>(out);
}

template <Variant kVariant, void (*kBuild)(CodeTable&)>
constexpr Codec kCodec = {decode<kVariant>, encode<kVariant>, finish<kVariant>, built_once<kBuild>};

}  // namespace

const Codec kJisCodec = kCodec<Jis, build_euc_jp>;
const Codec kIso2022JpCodec = kCodec<Plain, build_euc_jp>;
const Codec kIso2022JpMsCodec = kCodec<Microsoft, build_cp51932>;
const Codec kIso2022Jp2004Codec = kCodec<Jis2004, build_euc_jp_2004>;
const Codec kIso2022JpKddiCodec = kCodec<Kddi, build_kddi_euc>;
const Codec kCp50220Codec = {decode<Cp50220>, encode_cp50220, finish_cp50220, built_once<build_cp51932>};
const Codec kCp50221Codec = kCodec<Cp50221, build_cp51932>;
const Codec kCp50222Codec = kCodec<Cp50222, build_cp51932>;

}  // namespace phorc::mb
