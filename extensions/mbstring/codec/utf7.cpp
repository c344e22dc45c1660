// UTF-7 (RFC 2152), and its variant for the names of IMAP's mailboxes (RFC 3501).
#include "extensions/mbstring/codec/base64.h"
#include "extensions/mbstring/codec/codecs.h"
#include "extensions/mbstring/codec/surrogates.h"
#include "extensions/mbstring/unicode/characters.h"

namespace phorc::mb {
namespace {

constexpr char kImapLastDigit = ',';

bool is_printable(char32_t code) {
  return within(code, ' ', '~');
}

// Whether it needs no "-" to set it off from base64 digits before it.
bool ends_digits(char32_t code) {
  return code < 0x80 && StringView(" \t\r\n'(),.:?").contains(char(code));
}

bool is_written_directly(char32_t code) {
  return ends_digits(code) || code == 0 || code == '-' || (code != '+' && base64::value_of(int(code)) >= 0);
}

// Decodes a run of digits. False if it ends within a character.
bool decode_digits(Decoder& in, bool is_imap) {
  uint32_t bits = 0;
  int count = 0;
  char32_t high = 0;
  for (int value; (value = base64::value_of(in.peek(), is_imap ? kImapLastDigit : '/')) >= 0;) {
    in.next();
    bits = bits << 6 | value;
    if ((count += 6) < 16) continue;
    count -= 16;
    char32_t unit = bits >> count;
    bits &= (1 << count) - 1;
    if (high && is_low_surrogate(unit)) {
      in.emit(join_surrogates(std::exchange(high, 0), unit));
      continue;
    }
    if (std::exchange(high, 0)) in.emit(kBadInput);
    if (is_high_surrogate(unit)) {
      high = unit;
    } else {
      bool is_needless = is_imap && is_printable(unit) && unit != '&';
      in.emit(is_low_surrogate(unit) || is_needless ? kBadInput : unit);
    }
  }
  if (high && is_imap && in.at_end()) in.emit(kBadInput);
  return !high && bits == 0 && count < 6;
}

void decode_utf7(Decoder& in) {
  while (!in.at_end()) {
    int byte = in.next();
    if (byte != '+') {
      if (byte == '\\' || byte == '~' || !(is_printable(byte) || is_written_directly(byte)))
        in.is_irregular = true;
      in.emit(byte < 0x80 ? byte : kBadInput);
    } else if (in.accept("-")) {
      in.emit('+');
    } else {
      if (!in.at_end() && base64::value_of(in.peek()) < 0) in.is_irregular = true;
      if (!decode_digits(in, false)) in.emit(kBadInput);
      in.accept("-");
    }
  }
}

void decode_imap(Decoder& in) {
  while (!in.at_end()) {
    int byte = in.next();
    if (byte != '&') {
      in.emit(is_printable(byte) ? byte : kBadInput);
    } else if (in.accept("-")) {
      in.emit('&');
    } else {
      bool is_whole = decode_digits(in, true);
      if (in.next() != '-' || !is_whole) in.emit(kBadInput);
    }
  }
}

template <bool kIsImap>
void end_digits(Encoder& out, bool is_marked) {
  if (!std::exchange(out.state.mode, 0)) return;
  base64::flush_bits(out, kIsImap ? kImapLastDigit : '/');
  if (is_marked) out.bytes << '-';
}

template <bool kIsImap>
bool encode(Encoder& out, char32_t code) {
  if (code > unicode::kLastCode) return false;
  if (kIsImap ? is_printable(code) : is_written_directly(code)) {
    end_digits<kIsImap>(out, kIsImap || !ends_digits(code));
    out.bytes << char(code) << (kIsImap && code == '&' ? "-" : "");
    return true;
  }
  if (!std::exchange(out.state.mode, 1)) out.bytes << (kIsImap ? '&' : '+');
  for_each_utf16_unit(
      code, [&](char32_t unit) { base64::write_bits(out, unit, 16, kIsImap ? kImapLastDigit : '/'); });
  return true;
}

}  // namespace

const Codec kUtf7Codec = {decode_utf7, encode<false>, [](Encoder& out) { end_digits<false>(out, true); }};
const Codec kUtf7ImapCodec = {decode_imap, encode<true>, [](Encoder& out) { end_digits<true>(out, true); }};

}  // namespace phorc::mb
