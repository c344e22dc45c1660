#include "extensions/mbstring/codec/encoding.h"

#include <algorithm>

#include "extensions/mbstring/codec/codecs.h"

namespace phorc::mb {
namespace {

using enum Encoding::Flag;

struct Leads {
  int first;
  int last;
  uint8_t size;
};

constexpr LeadSizes sizes_of(std::initializer_list<Leads> ranges) {
  LeadSizes sizes{};
  sizes.fill(1);
  for (auto [first, last, size] : ranges) std::fill(sizes.begin() + first, sizes.begin() + last + 1, size);
  return sizes;
}

constexpr LeadSizes kUtf8Sizes = sizes_of({{0xc2, 0xdf, 2}, {0xe0, 0xef, 3}, {0xf0, 0xf4, 4}});
constexpr LeadSizes kDoubleByteSizes = sizes_of({{0x81, 0xfe, 2}});
constexpr LeadSizes kEucSizes = sizes_of({{0xa1, 0xfe, 2}});
constexpr LeadSizes kEucJpSizes = sizes_of({{0x8e, 0x8e, 2}, {0x8f, 0x8f, 3}, {0xa1, 0xfe, 2}});
constexpr LeadSizes kCp51932Sizes = sizes_of({{0x8e, 0x8e, 2}, {0xa1, 0xfe, 2}});
constexpr LeadSizes kEucTwSizes = sizes_of({{0x8e, 0x8e, 4}, {0xa1, 0xfe, 2}});
template <int kLastLead>
constexpr LeadSizes kShiftJisSizes = sizes_of({{0x81, 0x9f, 2}, {0xe0, kLastLead, 2}});

constexpr Encoding kEncodings[] = {
    {"BASE64", "BASE64", "", &kBase64Codec, kTransfer},
    {"UUENCODE", "x-uuencode", "", &kUuencodeCodec, kTransfer, 1},
    {"HTML-ENTITIES", "HTML-ENTITIES", "HTML html", &kHtmlEntitiesCodec, kTransfer},
    {"Quoted-Printable", "Quoted-Printable", "qprint", &kQuotedPrintableCodec, kTransfer},
    {"7bit", "7bit", "", &kAsciiCodec, kAsciiSuperset, 1},
    {"8bit", "8bit", "binary", &kLatin1Codec, kAsciiSuperset, 1},
    {"UCS-4", "UCS-4", "ISO-10646-UCS-4 UCS4", &kUcs4Codec, 0, 4},
    {"UCS-4BE", "UCS-4BE", "byte4be", &kUcs4BeCodec, 0, 4},
    {"UCS-4LE", "UCS-4LE", "byte4le", &kUcs4LeCodec, 0, 4},
    {"UCS-2", "UCS-2", "ISO-10646-UCS-2 UCS2 UNICODE", &kUcs2Codec, 0, 2},
    {"UCS-2BE", "UCS-2BE", "byte2be", &kUcs2BeCodec, 0, 2},
    {"UCS-2LE", "UCS-2LE", "byte2le", &kUcs2LeCodec, 0, 2},
    {"UTF-32", "UTF-32", "utf32", &kUtf32Codec, 0, 4},
    {"UTF-32BE", "UTF-32BE", "", &kUtf32BeCodec, 0, 4},
    {"UTF-32LE", "UTF-32LE", "", &kUtf32LeCodec, 0, 4},
    {"UTF-16", "UTF-16", "utf16", &kUtf16Codec},
    {"UTF-16BE", "UTF-16BE", "", &kUtf16BeCodec},
    {"UTF-16LE", "UTF-16LE", "", &kUtf16LeCodec},
    {"UTF-8", "UTF-8", "utf8", &kUtf8Codec, kAsciiSuperset, 0, &kUtf8Sizes},
    {"UTF-7", "UTF-7", "utf7", &kUtf7Codec, kShifting},
    {"UTF7-IMAP", "", "mUTF-7", &kUtf7ImapCodec, kShifting},
    {"ASCII", "US-ASCII",
     "ANSI_X3.4-1968 iso-ir-6 ANSI_X3.4-1986 ISO_646.irv:1991 "
     "US-ASCII ISO646-US us IBM367 IBM-367 cp367 csASCII",
     &kAsciiCodec, kAsciiSuperset, 1},
    {"EUC-JP", "EUC-JP", "EUC EUC_JP eucJP x-euc-jp", &kEucJpCodec, kAsciiSuperset, 0, &kEucJpSizes},
    {"SJIS", "Shift_JIS", "x-sjis SHIFT-JIS", &kShiftJisCodec, kAsciiSuperset | kAsciiTrail, 0,
     &kShiftJisSizes<0xef>},
    {"eucJP-win", "EUC-JP", "eucJP-open eucJP-ms", &kEucJpWinCodec, kAsciiSuperset, 0, &kEucJpSizes},
    {"EUC-JP-2004", "EUC-JP", "EUC_JP-2004", &kEucJp2004Codec, kAsciiSuperset, 0, &kEucJpSizes},
    {"SJIS-Mobile#DOCOMO", "Shift_JIS", "SJIS-DOCOMO shift_jis-imode x-sjis-emoji-docomo",
     &kShiftJisDocomoCodec, kAsciiTrail, 0, &kShiftJisSizes<0xfc>},
    {"SJIS-Mobile#KDDI", "Shift_JIS", "SJIS-KDDI shift_jis-kddi x-sjis-emoji-kddi", &kShiftJisKddiCodec,
     kAsciiTrail, 0, &kShiftJisSizes<0xfc>},
    {"SJIS-Mobile#SOFTBANK", "Shift_JIS", "SJIS-SOFTBANK shift_jis-softbank x-sjis-emoji-softbank",
     &kShiftJisSoftbankCodec, kAsciiTrail, 0, &kShiftJisSizes<0xfc>},
    {"SJIS-mac", "Shift_JIS", "MacJapanese x-Mac-Japanese", &kShiftJisMacCodec, kAsciiTrail, 0,
     &kShiftJisSizes<0xed>},
    {"SJIS-2004", "Shift_JIS", "SJIS2004 Shift_JIS-2004", &kShiftJis2004Codec, kAsciiTrail, 0,
     &kShiftJisSizes<0xfc>},
    {"UTF-8-Mobile#DOCOMO", "UTF-8", "UTF-8-DOCOMO UTF8-DOCOMO", &kUtf8DocomoCodec, kAsciiSuperset, 0,
     &kUtf8Sizes},
    {"UTF-8-Mobile#KDDI-A", "UTF-8", "", &kUtf8KddiACodec, kAsciiSuperset, 0, &kUtf8Sizes},
    {"UTF-8-Mobile#KDDI-B", "UTF-8", "UTF-8-Mobile#KDDI UTF-8-KDDI UTF8-KDDI", &kUtf8KddiBCodec,
     kAsciiSuperset, 0, &kUtf8Sizes},
    {"UTF-8-Mobile#SOFTBANK", "UTF-8", "UTF-8-SOFTBANK UTF8-SOFTBANK", &kUtf8SoftbankCodec, kAsciiSuperset, 0,
     &kUtf8Sizes},
    {"CP932", "Shift_JIS", "MS932 Windows-31J MS_Kanji", &kCp932Codec, kAsciiSuperset | kAsciiTrail, 0,
     &kShiftJisSizes<0xff>},
    {"SJIS-win", "Shift_JIS", "SJIS-ms SJIS-open", &kShiftJisWinCodec, kAsciiSuperset | kAsciiTrail, 0,
     &kShiftJisSizes<0xff>},
    {"CP51932", "CP51932", "cp51932", &kCp51932Codec, kAsciiSuperset, 0, &kCp51932Sizes},
    {"JIS", "ISO-2022-JP", "", &kJisCodec, kShifting},
    {"ISO-2022-JP", "ISO-2022-JP", "", &kIso2022JpCodec, kShifting},
    {"ISO-2022-JP-MS", "ISO-2022-JP", "ISO2022JPMS", &kIso2022JpMsCodec, kShifting},
    {"GB18030", "GB18030", "gb-18030 gb-18030-2000", &kGb18030Codec, kAsciiSuperset | kAsciiTrail},
    {"Windows-1252", "Windows-1252", "cp1252", &kSingleByteCodec, kAsciiSuperset, 1},
    {"Windows-1254", "Windows-1254", "CP1254 CP-1254 WINDOWS-1254", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-1", "ISO-8859-1", "ISO8859-1 latin1", &kLatin1Codec, kAsciiSuperset, 1},
    {"ISO-8859-2", "ISO-8859-2", "ISO8859-2 latin2", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-3", "ISO-8859-3", "ISO8859-3 latin3", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-4", "ISO-8859-4", "ISO8859-4 latin4", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-5", "ISO-8859-5", "ISO8859-5 cyrillic", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-6", "ISO-8859-6", "ISO8859-6 arabic", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-7", "ISO-8859-7", "ISO8859-7 greek", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-8", "ISO-8859-8", "ISO8859-8 hebrew", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-9", "ISO-8859-9", "ISO8859-9 latin5", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-10", "ISO-8859-10", "ISO8859-10 latin6", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-13", "ISO-8859-13", "ISO8859-13", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-14", "ISO-8859-14", "ISO8859-14 latin8", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-15", "ISO-8859-15", "ISO8859-15", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-8859-16", "ISO-8859-16", "ISO8859-16", &kSingleByteCodec, kAsciiSuperset, 1},
    {"EUC-CN", "CN-GB", "CN-GB EUC_CN eucCN x-euc-cn gb2312", &kEucCnCodec, kAsciiSuperset, 0, &kEucSizes},
    {"CP936", "CP936", "CP-936 GBK", &kCp936Codec, kAsciiSuperset | kAsciiTrail, 0, &kDoubleByteSizes},
    {"HZ", "HZ-GB-2312", "", &kHzCodec},
    {"EUC-TW", "EUC-TW", "EUC_TW eucTW x-euc-tw", &kEucTwCodec, kAsciiSuperset, 0, &kEucTwSizes},
    {"BIG-5", "BIG5", "CN-BIG5 BIG-FIVE BIGFIVE", &kBig5Codec, kAsciiSuperset | kAsciiTrail, 0,
     &kDoubleByteSizes},
    {"CP950", "BIG5", "", &kCp950Codec, kAsciiSuperset | kAsciiTrail, 0, &kDoubleByteSizes},
    {"EUC-KR", "EUC-KR", "EUC_KR eucKR x-euc-kr", &kEucKrCodec, kAsciiSuperset, 0, &kEucSizes},
    {"UHC", "UHC", "CP949", &kUhcCodec, kAsciiSuperset, 0, &kDoubleByteSizes},
    {"ISO-2022-KR", "ISO-2022-KR", "", &kIso2022KrCodec},
    {"Windows-1251", "Windows-1251", "CP1251 CP-1251 WINDOWS-1251", &kSingleByteCodec, kAsciiSuperset, 1},
    {"CP866", "CP866", "CP-866 IBM866 IBM-866", &kSingleByteCodec, kAsciiSuperset, 1},
    {"KOI8-R", "KOI8-R", "KOI8R", &kSingleByteCodec, kAsciiSuperset, 1},
    {"KOI8-U", "KOI8-U", "KOI8U", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ArmSCII-8", "ArmSCII-8", "ArmSCII8 ARMSCII-8 ARMSCII8", &kSingleByteCodec, 0, 1},
    {"CP850", "CP850", "CP-850 IBM850 IBM-850", &kSingleByteCodec, kAsciiSuperset, 1},
    {"ISO-2022-JP-2004", "ISO-2022-JP-2004", "", &kIso2022Jp2004Codec, kShifting},
    {"ISO-2022-JP-MOBILE#KDDI", "ISO-2022-JP", "ISO-2022-JP-KDDI", &kIso2022JpKddiCodec, kShifting},
    {"CP50220", "ISO-2022-JP", "cp50220raw cp50220-raw JIS-ms", &kCp50220Codec, kShifting},
    {"CP50221", "ISO-2022-JP", "", &kCp50221Codec, kShifting},
    {"CP50222", "ISO-2022-JP", "", &kCp50222Codec, kShifting},
};

constexpr const Encoding& named(StringView name) {
  return *std::ranges::find(kEncodings, name, &Encoding::name);
}

}  // namespace

constinit const Encoding& kUtf8 = named("UTF-8");
constinit const Encoding& kAscii = named("ASCII");
constinit const Encoding& k8Bit = named("8bit");

std::span<const Encoding> all_encodings() {
  return kEncodings;
}

const Encoding* find_encoding(StringView name) {
  if (name == "UTF-8" || name == "utf-8") return &kUtf8;
  name = take_field(name, '\0');
  if (name.empty()) return nullptr;
  auto matches = [&](StringView known) {
    return known.size() == name.size() && equals_ignoring_case(known, name);
  };
  for (StringView Encoding::* field : {&Encoding::name, &Encoding::mime_name}) {
    auto* found = std::ranges::find_if(kEncodings, matches, field);
    if (found != std::end(kEncodings)) return found;
  }
  for (const Encoding& encoding : kEncodings) {
    for (StringView aliases = encoding.aliases; !aliases.empty();) {
      if (matches(take_field(aliases, ' '))) return &encoding;
    }
  }
  return nullptr;
}

}  // namespace phorc::mb
