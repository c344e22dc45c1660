// Base64, quoted-printable and uuencode, whose "code points" are bytes, and HTML entities.
#include <charconv>

#include "extensions/mbstring/codec/base64.h"
#include "extensions/mbstring/codec/codecs.h"
#include "extensions/mbstring/unicode/characters.h"
#include "extensions/standard/html/entity_table.h"
#include "extensions/standard/string/bytes.h"

namespace phorc::mb {
namespace {

void decode_base64(Decoder& in) {
  uint32_t bits = 0;
  int count = 0;
  while (!in.at_end()) {
    int byte = in.next();
    if (StringView("\r\n\t =").contains(char(byte))) continue;
    int value = base64::value_of(byte);
    if (value < 0) {
      in.emit(kBadInput);
      continue;
    }
    bits = bits << 6 | value;
    if ((count += 6) >= 8) in.emit(uint8_t(bits >> (count -= 8)));
  }
}

// The mode counts the line's bytes.
bool encode_base64(Encoder& out, char32_t code) {
  constexpr uint32_t kBytesPerLine = 57;
  if (out.state.mode == kBytesPerLine) out.bytes << "\r\n";
  out.state.mode = out.state.mode % kBytesPerLine + 1;
  base64::write_bits(out, uint8_t(code), 8);
  return true;
}

void finish_base64(Encoder& out) {
  base64::flush_bits(out);
  out.bytes << StringView("==", (3 - out.state.mode % 3) % 3);
}

void decode_quoted_printable(Decoder& in) {
  while (!in.at_end()) {
    int byte = in.next();
    if (byte != '=') {
      in.emit(byte);
      continue;
    }
    if (in.accept("\r\n") || in.accept("\r") || in.accept("\n")) continue;
    StringView rest = in.rest();
    size_t digits = 0;
    while (digits < std::min<size_t>(2, rest.size()) && ascii::is_hex(rest[digits])) ++digits;
    StringView taken = rest.substr(0, std::min<size_t>(digits + 1, 2));
    in.skip(taken.size());
    in.emit(digits == 2 ? uint8_t(ascii::hex_byte(taken[0], taken[1])) : '=');
    for (uint8_t literal : digits == 2 ? "" : taken) in.emit(literal);
  }
}

// The mode tells of a carriage return just before, and the count is the column.
bool encode_quoted_printable(Encoder& out, char32_t code) {
  constexpr uint32_t kLineLength = 72;
  uint8_t byte = code;
  bool follows_return = std::exchange(out.state.mode, byte == '\r');
  if (byte == '\r' || byte == '\n' || byte == 0) {
    if (byte == 0) out.bytes << '\0';
    if (byte == '\r' || (byte == '\n' && !follows_return)) out.bytes << "\r\n";
    out.state.count = 0;
    return true;
  }
  if (out.state.count >= kLineLength) {
    out.bytes << "=\r\n";
    out.state.count = 0;
  }
  size_t start = out.bytes.size();
  if (byte >= 0x80 || byte == '=') {
    out.bytes << '=' << kUpperDigits[byte >> 4] << kUpperDigits[byte & 15];
  } else {
    out.bytes << char(byte);
  }
  out.state.count += out.bytes.size() - start;
  return true;
}

void decode_uuencoded(Decoder& in) {
  auto skip_line = [&] {
    while (!in.at_end() && in.next() != '\n') continue;
  };
  auto next_value = [&] { return (in.next() - ' ') & 63; };
  while (!in.at_end() && !in.accept("begin ")) skip_line();
  for (skip_line(); !in.at_end(); skip_line()) {
    for (int left = next_value(); left > 0;) {
      if (in.rest().size() < 4) return in.stop();
      uint32_t group = 0;
      for (int i = 0; i < 4; ++i) group = group << 6 | next_value();
      for (int shift = 16; shift >= 0 && left > 0; shift -= 8, --left) in.emit(uint8_t(group >> shift));
    }
  }
}

// Rewrites the bytes of the last line, which the state counts.
void end_uuencoded_line(Encoder& out) {
  size_t count = std::exchange(out.state.count, 0);
  if (count == 0) return;
  auto digit = [](size_t value) { return char(value & 63 ? (value & 63) + ' ' : '`'); };
  String line = String::concat(out.bytes.view().substr(out.bytes.size() - count), {"\0\0", 2});
  out.bytes.truncate(out.bytes.size() - count);
  out.bytes << digit(count);
  for (size_t i = 0; i < count; i += 3) {
    size_t group = uint8_t(line[i]) << 16 | uint8_t(line[i + 1]) << 8 | uint8_t(line[i + 2]);
    for (int shift = 18; shift >= 0; shift -= 6) out.bytes << digit(group >> shift);
  }
  out.bytes << '\n';
}

bool encode_uuencoded(Encoder& out, char32_t code) {
  constexpr uint32_t kBytesPerLine = 45;
  if (!std::exchange(out.state.mode, 1)) out.bytes << "begin 0644 filename\n";
  out.bytes << char(code);
  if (++out.state.count == kBytesPerLine) end_uuencoded_line(out);
  return true;
}

// Of the text between "&" and ";".
char32_t entity_value(StringView name) {
  if (!name.starts_with('#')) {
    const html::Entity* entity = html::EntityTable::html4().named(name);
    return entity ? entity->code : kBadInput;
  }
  bool is_hex = name.starts_with("#x") || name.starts_with("#X");
  uint32_t code = 0;
  auto [end, error] = std::from_chars(name.begin() + 1 + is_hex, name.end(), code, is_hex ? 16 : 10);
  return error == std::errc() && end == name.end() && code <= unicode::kLastCode ? code : kBadInput;
}

void decode_entities(Decoder& in) {
  static constexpr ByteSet kNameBytes([](char c) { return ascii::is_alphanumeric(c) || c == '#'; });
  while (!in.at_end()) {
    char32_t code = in.next();
    if (code == '&') {
      StringView rest = in.rest();
      size_t end = kNameBytes.skip(rest);
      char32_t value = rest.substr(end).starts_with(';') ? entity_value(rest.substr(0, end)) : kBadInput;
      if (value != kBadInput) {
        in.skip(end + 1);
        code = value;
      }
    }
    in.emit(code);
  }
}

bool encode_entity(Encoder& out, char32_t code) {
  if (code < 0x80) {
    out.bytes << char(code);
  } else if (auto entities = html::EntityTable::html4().starting_with(code); !entities.empty()) {
    out.bytes << '&' << entities[0].name << ';';
  } else {
    out.bytes << "&#" << IntText(code).view() << ';';
  }
  return true;
}

}  // namespace

const Codec kBase64Codec = {decode_base64, encode_base64, finish_base64};
const Codec kQuotedPrintableCodec = {decode_quoted_printable, encode_quoted_printable};
const Codec kUuencodeCodec = {decode_uuencoded, encode_uuencoded, end_uuencoded_line};
const Codec kHtmlEntitiesCodec = {decode_entities, encode_entity};

}  // namespace phorc::mb
