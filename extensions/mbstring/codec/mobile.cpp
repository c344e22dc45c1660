// The encodings of the Japanese mobile carriers, each of which has its own codes for emoji.
#include "extensions/mbstring/codec/codecs.h"
#include "extensions/mbstring/codec/japanese.h"
#include "extensions/mbstring/unicode/characters.h"

namespace phorc::mb {
namespace {

// The emoji for which Unicode names no source are given Google's private use characters.
void build_docomo(CodeTable& table) {
  import_cp932(table);
  table.amend(unicode::kDocomoEmoji)
      .amend(
          "f94a-f94f=fee16 f953-f954=fee1c f958-f95a=fee1e f95f-f963=fee21 f964=25ea f965=25a0 f966=25bf "
          "f967-f969=fee29 f96a=2020 f96b-f971=fee2d f975-f976=fee10 f978-f979=fee12 f984=27bf f986=fe82d "
          "f9b1-f9b2=fee14");
  table.invert().add_fallbacks(kCp932Fallbacks);
}

void build_kddi(CodeTable& table) {
  import_cp932(table);
  table.amend(unicode::kKddiEmoji)
      .amend(
          "f370=fee42 f478=fee43 f486=fee44 f48e-f493=fee45 f748=fe82d f794=fee40 f7a3=fe83c f7cf=fee41 "
          "f7d2=feb89");
  table.invert().add_fallbacks(kCp932Fallbacks);
}

void build_softbank(CodeTable& table) {
  import_cp932(table);
  table.amend(unicode::kSoftbankEmoji).amend("f7b1=27bf f7f4-f7fa=fee77 fbaa=fe4c5 fbd8-fbde=fee70");
  table.invert().add_fallbacks(kCp932Fallbacks);
}

// Private use characters that follow the order of a carrier's Shift JIS codes.
struct Page {
  char32_t first;
  char32_t last;
  uint32_t first_code;
};

constexpr Page kDocomoPages[] = {{0xe63e, 0xe757, 0xf89f}};
constexpr Page kKddiAPages[] = {{0xe468, 0xe5b4, 0xf640}, {0xe5b5, 0xe5cc, 0xf7e5}, {0xe5cd, 0xe5df, 0xf340},
                                {0xea80, 0xeafa, 0xf353}, {0xeafb, 0xeb0d, 0xf7d2}, {0xeb0e, 0xeb8e, 0xf3cf}};
constexpr Page kKddiBPages[] = {{0xec40, 0xec7e, 0xf340}, {0xec80, 0xecfc, 0xf380}, {0xed40, 0xed7e, 0xf440},
                                {0xed80, 0xed93, 0xf480}, {0xef40, 0xef7e, 0xf640}, {0xef80, 0xeffc, 0xf680},
                                {0xf040, 0xf07e, 0xf740}, {0xf080, 0xf0fc, 0xf780}};
constexpr Page kSoftbankPages[] = {{0xe001, 0xe05a, 0xf941}, {0xe101, 0xe15a, 0xf741},
                                   {0xe201, 0xe25a, 0xf7a1}, {0xe301, 0xe34d, 0xf9a1},
                                   {0xe401, 0xe44c, 0xfb41}, {0xe501, 0xe53e, 0xfba1}};

// The codes of this table are the private use characters.
template <void (*kBuildShiftJis)(CodeTable&), const auto& kPages>
void build_private_use(CodeTable& table) {
  const CodeTable& shift_jis = built_once<kBuildShiftJis>(kAscii);
  for (auto [first, last, first_code] : kPages) {
    for (char32_t code = first; code <= last; ++code)
      table.copy(code, shift_jis, shift_jis_at(index_of_shift_jis(first_code) + code - first));
  }
  // Ordinary symbols stay themselves, although DoCoMo has look-alikes.
  table.invert().add_fallbacks("2020=2020 25a0=25a0 25bf=25bf 25ea=25ea");
}

void decode_utf8(Decoder& in) {
  while (!in.at_end()) {
    char32_t code = next_utf8(in);
    char32_t emoji = code <= 0xffff ? in.table().character(code) : CodeTable::kMissing;
    in.table().emit(in, emoji == CodeTable::kMissing ? code : emoji);
  }
}

bool encode_utf8(Encoder& out, char32_t character) {
  uint32_t code = out.table().code(character);
  return kUtf8Codec.encode(out, code == CodeTable::kMissing ? character : code);
}

template <void (*kBuildShiftJis)(CodeTable&), const auto& kPages>
constexpr Codec kMobileUtf8 = {decode_utf8, encode_utf8, nullptr,
                               built_once<build_private_use<kBuildShiftJis, kPages>>};

}  // namespace

void build_kddi_euc(CodeTable& table) {
  constexpr uint32_t kPlainRows = 84;
  const CodeTable& shift_jis = built_once<build_kddi>(kAscii);
  import_cp51932(table, kPlainRows);
  uint32_t index = kPlainRows * kCellsPerRow;
  for (auto [first, last] : {CodeTable::Range{0xf640, 0xf7fc}, {0xf340, 0xf493}}) {
    for (uint32_t from = index_of_shift_jis(first); from <= index_of_shift_jis(last); ++from)
      table.copy(euc_at(index++), shift_jis, shift_jis_at(from));
  }
  table.invert().add_fallbacks(kCp51932Fallbacks);
}

const Codec kShiftJisDocomoCodec = kTableCodec<build_docomo>;
const Codec kShiftJisKddiCodec = kTableCodec<build_kddi>;
const Codec kShiftJisSoftbankCodec = kTableCodec<build_softbank>;
const Codec kUtf8DocomoCodec = kMobileUtf8<build_docomo, kDocomoPages>;
const Codec kUtf8KddiACodec = kMobileUtf8<build_kddi, kKddiAPages>;
const Codec kUtf8KddiBCodec = kMobileUtf8<build_kddi, kKddiBPages>;
const Codec kUtf8SoftbankCodec = kMobileUtf8<build_softbank, kSoftbankPages>;

}  // namespace phorc::mb
