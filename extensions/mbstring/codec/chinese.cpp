// GB 2312 and its successors, CNS 11643 and Big5.
#include <algorithm>

#include "extensions/mbstring/codec/code_table.h"
#include "extensions/mbstring/codec/codecs.h"
#include "extensions/mbstring/unicode/characters.h"

namespace phorc::mb {
namespace {

void build_euc_cn(CodeTable& table) {
  table.import("EUC-CN", kAsciiCodes).import("EUC-CN", kEucCodes).invert();
}

// The edition of 2000, which has private use characters where later ones have others.
void import_gb18030(CodeTable& table) {
  table.import("GB18030", kAsciiCodes)
      .import("GB18030", kDoubleBytes)
      .amend(
          "a6d9-a6df=e78d a6ec-a6ed=e794 a6f3=e796 a8bc=e7c7 fe51-fe53=e816 fe59=e81e fe61=e826 "
          "fe66-fe67=e82b "
          "fe6c-fe6d=e831 fe76=e83b fe7e=e843 fe90-fe91=e854 fea0=e864");
}

void build_gb18030(CodeTable& table) {
  import_gb18030(table);
  table.invert();
}

void build_cp936(CodeTable& table) {
  import_gb18030(table);
  table.amend(
      "80=20ac ff=f8f5 a2e3=e76c a8bf=e7c8 a989-a995=e7e7 fe50=e815 fe54-fe58=e819 fe5a-fe60=e81f "
      "fe62-fe65=e827 fe68-fe6b=e82d fe6e-fe75=e833 fe77-fe7d=e83c fe80-fe8f=e844 fe92-fe9f=e856");
  table.invert().add_fallbacks("203e=a3fe 2218=a1e3 223c=a1ab");
}

// The four-byte codes are numbered through. They start with these characters of the basic plane, in order.
const std::vector<char16_t>& without_short_code(const CodeTable& table) {
  static const std::vector<char16_t> characters = [&] {
    std::vector<char16_t> found;
    for (char32_t code = 0; code <= 0xffff; ++code) {
      if (table.code(code) == CodeTable::kMissing && !utf8::is_surrogate(code))
        found.push_back(char16_t(code));
    }
    return found;
  }();
  return characters;
}

constexpr uint32_t kFirstSupplementaryNumber = 189000;
constexpr uint32_t kLeadCount = 126;

char32_t next_four_byte_code(Decoder& in, int first) {
  int second = in.next();
  if (!within(first, 0x81, 0x84) && !within(first, 0x90, 0xe3)) return kBadInput;
  int third = in.next();
  if (!within(third, 0x81, 0xfe)) return kBadInput;
  int fourth = in.next();
  if (!within(fourth, '0', '9')) return kBadInput;
  uint32_t number = (((first - 0x81) * 10 + second - '0') * kLeadCount + third - 0x81) * 10 + fourth - '0';
  if (number >= kFirstSupplementaryNumber) {
    char32_t code = number - kFirstSupplementaryNumber + 0x10000;
    return code <= unicode::kLastCode ? code : kBadInput;
  }
  const std::vector<char16_t>& basic = without_short_code(in.table());
  return number < basic.size() ? char32_t{basic[number]} : kBadInput;
}

void decode_gb18030(Decoder& in) {
  while (!in.at_end()) {
    int byte = in.next();
    bool is_lead = in.table().is_lead(byte);
    in.emit(is_lead && within(in.peek(), '0', '9') ? next_four_byte_code(in, byte)
                                                   : next_by_table(in, byte, is_lead));
  }
}

bool encode_gb18030(Encoder& out, char32_t code) {
  if (encode_by_table(out, code)) return true;
  if (code > unicode::kLastCode || utf8::is_surrogate(code)) return false;
  const std::vector<char16_t>& basic = without_short_code(out.table());
  size_t number = code > 0xffff ? code - 0x10000 + kFirstSupplementaryNumber
                                : std::ranges::lower_bound(basic, char16_t(code)) - basic.begin();
  size_t half = number / 10 / kLeadCount;
  out.bytes << char(0x81 + half / 10) << char('0' + half % 10) << char(0x81 + number / 10 % kLeadCount)
            << char('0' + number % 10);
  return true;
}

// RFC 1843.
void decode_hz(Decoder& in) {
  bool is_chinese = false;
  while (!in.at_end()) {
    int byte = in.next();
    if (byte == '~') {
      int command = in.next();
      if (command == (is_chinese ? '}' : '{')) {
        is_chinese = !is_chinese;
      } else if (command != '\n' && command != Decoder::kEnd) {
        in.emit(command == '~' && !is_chinese ? '~' : kBadInput);
      }
    } else if (!is_chinese) {
      in.emit(byte < 0x80 ? byte : kBadInput);
    } else if (in.table().is_lead(byte ^ 0x80)) {
      int trail = in.next();
      in.emit(within(trail, '!', '~') ? in.table().character(byte << 8 | trail | kEucOffset) : kBadInput);
    } else {
      in.emit(kBadInput);
    }
  }
}

void shift_hz(Encoder& out, bool is_chinese) {
  if (std::exchange(out.state.mode, is_chinese) != is_chinese) out.bytes << (is_chinese ? "~{" : "~}");
}

bool encode_hz(Encoder& out, char32_t character) {
  uint32_t code = out.table().code(character);
  if (code == CodeTable::kMissing) return false;
  shift_hz(out, code > 0xff);
  out.write(code & ~kEucOffset);
  if (code == '~') out.bytes << '~';
  return true;
}

void build_hz(CodeTable& table) {
  table.import("EUC-CN", kAsciiCodes)
      .import("EUC-CN", kEucCodes)
      .amend("a1ac=2225")
      .invert()
      .add_fallbacks("2225=a1ce");
}

constexpr int kPlanePrefix = 0x8e;

// What later became the third plane was the fourteenth at first.
void build_euc_tw(CodeTable& table) {
  CodeTable third;
  third.import("EUC-TW", {0x8ea3a1a1, 0x8ea3e2c6});
  table.import("EUC-TW", kAsciiCodes).import("EUC-TW", kEucCodes).amend("a7a8= a7af= a7b4=");
  table.import("EUC-TW", {0x8ea2a1a1, 0x8ea2fefe});
  for (uint32_t code = kEucCodes.first; code <= kEucCodes.last; ++code) {
    char32_t character = third.character(0x8ea30000 | code);
    if (within(character, 0x4e00, 0x9fa5)) table.set(0x8eae0000 | code, character);
  }
  table.invert();
}

void decode_euc_tw(Decoder& in) {
  while (!in.at_end()) {
    int byte = in.next();
    if (byte != kPlanePrefix) {
      in.emit(next_by_table(in, byte, in.table().is_lead(byte)));
    } else if (int plane = in.next(); plane != 0xa1 && plane != 0xa2 && plane != 0xae) {
      in.emit(kBadInput);
    } else if (int lead = in.next(); !within(lead, 0xa1, 0xfe)) {
      in.emit(kBadInput);
    } else {
      in.emit(next_by_table(in, plane == 0xa1 ? lead : (byte << 8 | plane) << 8 | lead, 1));
    }
  }
}

void build_big5(CodeTable& table) {
  table.import("BIG5", kAsciiCodes)
      .import("BIG5", {0xa140, 0xf9fe})
      .amend(
          "a145=2022 a14e=ff64 a15a= a1c2=203e a1c3= a1c5= a1e3=223c a1f2=2641 a1f3=2609 a1fe= a240= "
          "a241=ff0f a242=ff3c a246-a247=a2 a2cc= a2ce= a3e1= c6a1=30fe c6a2-c6a3=309d c6a4=3005 "
          "c6a5-c6f7=3041 "
          "c6f8-c6fe=30a1 c740-c77e=30a8 c7a1-c7b0=30e7 c7b1-c7b2=414 c7b3=401 c7b4-c7ba=416 c7bb-c7cd=423 "
          "c7ce=451 c7cf-c7e8=436 c7e9-c7f2=2460 c7f3-c7fc=2474 c7fd-c7fe= c840-c87e= c8a1-c8fe=");
  table.invert();
}

void build_cp950(CodeTable& table) {
  table.import("BIG5", kAsciiCodes).import("BIG5", {0xa140, 0xf9fe}).amend("a3e1=");
  auto give_to_user = [&](CodeTable::Range codes, char32_t first) {
    table.number(codes, {{0x40, 0x7e}, {0xa1, 0xfe}}, first);
  };
  give_to_user({0xfa40, 0xfefe}, 0xe000);
  give_to_user({0x8e40, 0xa0fe}, 0xe311);
  give_to_user({0x8140, 0x8dfe}, 0xeeb8);
  give_to_user({0xc6a1, 0xc8fe}, 0xf6b1);
  table.invert().add_fallbacks("5341=a451 5345=a4ca");
}

}  // namespace

const Codec kEucCnCodec = kTableCodec<build_euc_cn>;
const Codec kCp936Codec = kTableCodec<build_cp936>;
const Codec kGb18030Codec = {decode_gb18030, encode_gb18030, nullptr, built_once<build_gb18030>};
const Codec kHzCodec = {decode_hz, encode_hz, [](Encoder& out) { shift_hz(out, false); },
                        built_once<build_hz>};
const Codec kEucTwCodec = kTableCodec<build_euc_tw, decode_euc_tw>;
const Codec kBig5Codec = kTableCodec<build_big5>;
const Codec kCp950Codec = kTableCodec<build_cp950>;

}  // namespace phorc::mb
