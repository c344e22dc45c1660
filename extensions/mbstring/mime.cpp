#include "extensions/mbstring/mime.h"

#include "extensions/mbstring/mime.stub.h"
#include "extensions/standard/encoding/transfer.stub.h"
#include "extensions/standard/string/bytes.h"

namespace phorc {
namespace mb {
namespace {

using Codes = std::u32string_view;

// Words stay as they are up to the first that needs encoding. All the rest is encoded.
class HeaderWriter {
 public:
  explicit HeaderWriter(const HeaderFormat& format)
      : format_(format),
        opening_(phorc::format("=?{}?{}?", format.charset.mime_name, format.uses_base64 ? 'B' : 'Q')),
        indent_(within(format.indent, 1, kLineLength - 1) ? format.indent : 0) {}

  String write(Codes text) {
    while (!text.empty()) {
      Codes word = text.substr(0, text.find(' ', text.find_first_not_of(' ')));
      bool is_too_long = word.size() >= kLineLength && word.size() < text.size();
      if (is_too_long || !std::ranges::all_of(word, is_plain)) {
        separate(opening_.size(), kLastOpeningColumn);
        write_encoded(text);
        break;
      }
      if (out_.size() > 0 || word.size() < text.size()) separate(word.size(), kLineLength);
      for (char32_t code : word) out_ << char(code);
      text.remove_prefix(std::min(word.size() + 1, text.size()));
    }
    return out_.take();
  }

 private:
  static constexpr size_t kLineLength = 74;
  static constexpr size_t kLastOpeningColumn = 60;
  static constexpr size_t kLongestNewline = 8;

  static bool is_plain(char32_t code) {
    return within(code, ' ', '~') && code != '=' && code != '?' && code != '_';
  }

  size_t column() const { return out_.size() - line_start_ + indent_; }

  void fold() {
    out_ << format_.newline.substr(0, std::min(format_.newline.find('\0'), kLongestNewline)) << ' ';
    line_start_ = out_.size();
    indent_ = 0;
  }

  void separate(size_t next_size, size_t limit) {
    if (column() + next_size > limit) return fold();
    if (out_.size() > 0) out_ << ' ';
  }

  String payload(StringView bytes) const {
    if (format_.uses_base64) return ext::base64_encode(bytes).take();
    StringBuilder text;
    for (char byte : bytes) {
      if (ascii::is_letter(byte) || StringView("!*+-/").contains(byte)) {
        text << byte;
      } else {
        text << '=' << kUpperDigits[uint8_t(byte) >> 4] << kUpperDigits[byte & 15];
      }
    }
    return text.take();
  }

  void write_encoded(Codes text) {
    Encoder word(format_.charset);
    auto end_word = [&] { out_ << opening_ << payload(word.finish()) << "?="; };
    auto payload_size = [&](StringView bytes) { return payload(bytes).size(); };
    for (size_t i = 0; i < text.size(); ++i) {
      Encoder::Mark before = word.mark();
      word.put(text[i]);
      if (i == 0 || column() + opening_.size() + word.measure_finished(payload_size) < kLineLength) continue;
      word.rewind(before);
      end_word();
      fold();
      word.put(text[i]);
    }
    end_word();
  }

  const HeaderFormat& format_;
  String opening_;
  size_t indent_;
  size_t line_start_ = 0;
  StringBuilder out_;
};

// Decodes the encoded word that the text starts with, if it does.
bool take_encoded_word(StringView& text, Encoder& out) {
  constexpr size_t kLongestName = 100;
  if (!text.starts_with("=?")) return false;
  StringView rest = text.substr(2);
  size_t name_size = rest.substr(0, kLongestName).find('?');
  const Encoding* charset = name_size == kNotFound ? nullptr : find_encoding(take_field(rest, '?'));
  String scheme = to_lower(rest.substr(0, 2));
  if (!charset || (scheme != "b?" && scheme != "q?")) return false;
  rest.remove_prefix(scheme.size());
  size_t end = std::min(rest.find("?="), rest.size() - rest.ends_with('?'));
  String bytes = convert(rest.substr(0, end), *find_encoding(scheme == "b?" ? "BASE64" : "qprint"), k8Bit);
  for_each_code(bytes, *charset, [&](char32_t code) { out.put(code); });
  text = rest.substr(std::min(end + 2, rest.size()));
  return true;
}

String decode_header(StringView text) {
  static constexpr ByteSet kSpace(StringView(" \t\r\n"));
  Encoder out(internal_encoding());
  while (!text.empty()) {
    bool follows_word = take_encoded_word(text, out);
    if (!follows_word && text[0] != '\r' && text[0] != '\n') {
      out.put_ascii(text.substr(0, 1));
      text.remove_prefix(1);
      continue;
    }
    StringView space = text.substr(0, kSpace.skip(text));
    text.remove_prefix(space.size());
    bool is_folded = space.find_first_of("\r\n") != kNotFound;
    Encoder trial(kUtf8);
    if (StringView next = text; text.empty() || (follows_word && take_encoded_word(next, trial))) continue;
    out.put_ascii(is_folded ? " " : space);
  }
  return out.finish();
}

}  // namespace

String encode_header(StringView text, const HeaderFormat& format) {
  Vector<char32_t> codes = code_points(text, internal_encoding());
  return HeaderWriter(format).write({codes.data(), codes.size()});
}

}  // namespace mb

namespace ext {

Result<String> mb_encode_mimeheader(const String& string, const Value& charset,
                                    const Value& transfer_encoding, const String& newline, Int indent) {
  const mb::Encoding* used = mb::find_encoding(mb::language().mail_charset);
  bool uses_base64 = !charset.is_null() || mb::language().header_transfer == "BASE64";
  if (!charset.is_null()) used = TRY(mb::encoding_argument(charset, 2));
  if (used->mime_name.empty())
    return argument_error(2, "\"{}\" cannot be used for MIME header encoding", charset.as_string().c_str());
  char scheme = transfer_encoding.is_null() ? '\0' : to_lower(transfer_encoding.as_string()[0]);
  if (scheme == 'b' || scheme == 'q') uses_base64 = scheme == 'b';
  return mb::encode_header(string, {*used, uses_base64, newline, indent});
}

Result<String> mb_decode_mimeheader(const String& string) {
  return mb::decode_header(string);
}

}  // namespace ext
}  // namespace phorc
