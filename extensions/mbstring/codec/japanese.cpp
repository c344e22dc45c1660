// EUC-JP, Shift JIS and their vendors' variants.
#include "extensions/mbstring/codec/japanese.h"

#include "extensions/mbstring/codec/codecs.h"

namespace phorc::mb {
namespace {

constexpr StringView kAppleAdditions =
    "5c=a5 80=5c a0=a0 fd=a9 fe=2122 ff=2026+f87f 815c=2014 8540-8553=2460 855e-8571=2474 857c-857e=2776 "
    "8580-8585=2779 8591=f860+30+2e 8592-859a=2488 859f-85aa=2160 85ab=f862+58+49+49+49 "
    "85ac=f861+58+49+56 85ad=f860+58+56 85b3-85be=2170 85bf=f862+78+69+69+69 85c0=f861+78+69+76 "
    "85c1=f860+78+76 85db-85f4=249c 8640=339c 8641=339f 8642=339d 8643=33a0 8644=33a4 8645=ff4d+f87f "
    "8646=33a1 8647=33a5 8648=339e 8649=33a2 864a=338e 864b=ff47+f87f 864c=338f 864d=33c4 864e-864f=3396 "
    "8650=2113 8651=3398 8652=33b3 8653=33b2 8654=33b1 8655=33b0 8656=2109 8657=33d4 8658=33cb 8659=3390 "
    "865a-865c=3385 865d=f860+54+42 869b=2116 869c=33cd 869d=2121 869e=f861+46+41+58 869f=2664 86a0=2667 "
    "86a1-86a2=2661 86a3=2660 86a4=2663 86a5-86a6=2665 86b3=3020 86b4=260e 86b5=3004 86c7=261e "
    "86c8-86c9=261c 86ca=261f 86cb=21c6 86cc-86cd=21c4 86ce=f860+2193+2191 86cf=21e8 86d0-86d1=21e6 "
    "86d2=21e9 86d3=21e8+f87a 86d4=21e6+f87a 86d5=21e7+f87a 86d6=21e9+f87a 8740=3230 8741-8746=322a "
    "8747=3240 8748=3237 8749-874a=3242 874b-874c=3239 874d=3231 874e=323e 874f=3234 8750=3232 8751=323b "
    "8752=3236 8753=3233 8754=3235 8755-8756=323c 8757=323f 8758=3238 8791=5927+20dd 8792=5c0f+20dd "
    "8793-8798=32a4 8799=3296 879a=329d 879b=3298 879c=329e 879d=63a7+20dd 879e=3299 879f=3349 87a0=3322 "
    "87a1=334d 87a2=3314 87a3=3316 87a4=3305 87a5=3333 87a6=334e 87a7=3303 87a8=3336 87a9=3318 87aa=3315 "
    "87ab=3327 87ac=3351 87ad=334a 87ae=3339 87af=3357 87b0=330d 87b1=3342 87b2=3323 87b3=3326 87b4=333b "
    "87b5=332b 87bd=3300 87be=331e 87bf=332a 87c0=3331 87c1=3347 87e5=337e 87e6=337d 87e7=337c 87e8=337b "
    "87fa=337f 87fb=f862+6709+9650+4f1a+793e 87fc=f862+8ca1+56e3+6cd5+4eba 8840=222e 8841=221f 8842=22bf "
    "8854=301d 8855=301f 8868=3094 886a-886d=30f7 eb41=3001+f87e eb42=3002+f87e eb50=ffe3+f87e eb51=fe33 "
    "eb5b=30fc+f87e eb5c=fe31 eb5d=2010+f87e eb60=301c+f87e eb61=2016+f87e eb62=ff5c+f87e eb63=2026+f87e "
    "eb64=fe30 eb69-eb6a=fe35 eb6b-eb6c=fe39 eb6d=ff3b+f87e eb6e=ff3d+f87e eb6f-eb70=fe37 eb71-eb72=fe3f "
    "eb73-eb74=fe3d eb75-eb78=fe41 eb79-eb7a=fe3b eb81=ff1d+f87e ec9f=3041+f87e eca1=3043+f87e "
    "eca3=3045+f87e eca5=3047+f87e eca7=3049+f87e ecc1=3063+f87e ece1=3083+f87e ece3=3085+f87e "
    "ece5=3087+f87e ecec=308e+f87e ed40=30a1+f87e ed42=30a3+f87e ed44=30a5+f87e ed46=30a7+f87e "
    "ed48=30a9+f87e ed62=30c3+f87e ed83=30e3+f87e ed85=30e5+f87e ed87=30e7+f87e ed8e=30ee+f87e "
    "ed95=30f5+f87e ed96=30f6+f87e";

void import_euc(CodeTable& table, const char* charset) {
  table.import(charset, kAsciiCodes).import(charset, kEucCodes).import(charset, {0x8ea1, 0x8edf});
  table.import(charset, {0x8fa1a1, 0x8ffefe}).add_leads({0xa1, 0xfe});
}

void import_shift_jis(CodeTable& table, const char* charset, uint32_t last_lead) {
  table.import(charset, kSingleBytes).import(charset, kDoubleBytes);
  table.add_leads({0x81, 0x9f}).add_leads({0xe0, last_lead});
}

void decode_euc(Decoder& in) {
  while (!in.at_end()) {
    int byte = in.next();
    in.table().emit(in, next_by_table(in, byte, byte == kEucSecondSetPrefix ? 2 : in.table().is_lead(byte)));
  }
}

void build_euc_jp_win(CodeTable& table) {
  import_euc(table, "EUC-JP-MS");
  table.invert().add_fallbacks(
      "a2=a1f1 a3=a1f2 a5=5c a6=8fa2c3 ac=a2cc 2014=a1bd 2016=a1c2 203e=7e 2212=a1dd 301c=a1c1");
}

void build_shift_jis(CodeTable& table) {
  import_shift_jis(table, "SJIS", 0xef);
  table.amend("5c=5c 7e=7e").invert();
  table.add_fallbacks(
      "a5=818f af=8150 203e=8150 2225=8161 ff0d=817c ff5e=8160 ffe0=8191 ffe1=8192 ffe2=81ca");
}

void build_shift_jis_2004(CodeTable& table) {
  import_shift_jis(table, "SHIFT_JISX0213", 0xfc);
  table.invert().add_fallbacks("5c=5c 7e=7e");
}

void build_shift_jis_mac(CodeTable& table) {
  import_shift_jis(table, "SJIS", 0xed);
  table.amend("7e=7e").amend(kAppleAdditions).invert().add_fallbacks("af=8150 2015=815c 203e=8150 ff5e=8160");
}

void build_shift_jis_win(CodeTable& table) {
  import_cp932(table);
  // Rows ED and EE repeat the characters that IBM put after the user's.
  table.invert({0, 0xecff}).invert({kFirstUserCode, 0xffff}).invert().add_fallbacks(kCp932Fallbacks);
}

void build_cp932(CodeTable& table) {
  build_shift_jis_win(table);
  table.add_fallbacks("a5=5c 203e=7e");
}

}  // namespace

void build_euc_jp(CodeTable& table) {
  import_euc(table, "EUC-JP");
  table.amend("8fa2b7=7e").invert();
  table.add_fallbacks("203e=a1b1 2225=a1c2 ff0d=a1dd ff5e=a1c1 ffe0=a1f1 ffe1=a1f2 ffe2=a2cc");
}

void build_euc_jp_2004(CodeTable& table) {
  import_euc(table, "EUC-JISX0213");
  table.invert().add_fallbacks("a5=5c 203e=7e");
}

void import_cp932(CodeTable& table) {
  import_shift_jis(table, "CP932", 0xfc);
}

void import_cp51932(CodeTable& table, uint32_t row_count) {
  const CodeTable& cp932 = built_once<build_cp932>(kAscii);
  for (uint32_t byte = 0; byte < 0x80; ++byte) table.set(byte, byte);
  for (uint32_t byte = 0xa1; byte <= 0xdf; ++byte)
    table.set(kEucKanaPrefix << 8 | byte, cp932.character(byte));
  for (uint32_t index = 0; index < row_count * kCellsPerRow; ++index)
    table.set(euc_at(index), cp932.character(shift_jis_at(index)));
}

void build_cp51932(CodeTable& table) {
  import_cp51932(table, kCellsPerRow);
  table.add_leads({0xa1, 0xfe}).invert().add_fallbacks(kCp51932Fallbacks);
}

const Codec kEucJpCodec = kTableCodec<build_euc_jp, decode_euc>;
const Codec kEucJpWinCodec = kTableCodec<build_euc_jp_win, decode_euc>;
const Codec kEucJp2004Codec = kTableCodec<build_euc_jp_2004, decode_euc>;
const Codec kCp51932Codec = kTableCodec<build_cp51932>;
const Codec kShiftJisCodec = kTableCodec<build_shift_jis>;
const Codec kShiftJisWinCodec = kTableCodec<build_shift_jis_win>;
const Codec kShiftJis2004Codec = kTableCodec<build_shift_jis_2004>;
const Codec kShiftJisMacCodec = kTableCodec<build_shift_jis_mac>;
const Codec kCp932Codec = kTableCodec<build_cp932>;

}  // namespace phorc::mb
