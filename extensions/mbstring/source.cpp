// zend.multibyte: scripts that are written in another encoding than the internal one.
#include "extensions/mbstring/text.h"
#include "extensions/standard/string/bytes.h"
#include "parser/lexer/lexer.h"
#include "runtime/error/diagnostics.h"
#include "runtime/request/source_encoding.h"

namespace phorc::mb {
namespace {

using parser::Lexer;
using parser::Token;
using parser::TokenKind;

Token next_significant(Lexer& lexer) {
  while (true) {
    Token token = lexer.next();
    if (token.kind != TokenKind::Whitespace && token.kind != TokenKind::Comment &&
        token.kind != TokenKind::DocComment)
      return token;
  }
}

// Takes off a byte order mark, and gives the encoding that it shows.
const Encoding* take_mark(StringView& source) {
  if (!ini::Setting::find("zend.detect_unicode")->flag()) return nullptr;
  for (StringView name : {"UTF-32BE", "UTF-32LE", "UTF-16BE", "UTF-16LE", "UTF-8"}) {
    String mark = convert("\ufeff", kUtf8, *find_encoding(name));
    if (!source.starts_with(mark)) continue;
    source.remove_prefix(mark.size());
    return find_encoding(name);
  }
  return nullptr;
}

const Encoding* configured_script_encoding(StringView source) {
  EncodingList candidates = configured_list(ini::Setting::find("zend.script_encoding")->text());
  return candidates.size() == 1 ? candidates[0] : detect_encoding(source, candidates, false);
}

// The last that `declare(encoding=...)` names. Warns of those that are unknown.
const Encoding* declared_encoding(StringView source, StringView file_name, const parser::Options& options) {
  const Encoding* declared = nullptr;
  Lexer lexer(source, options);
  bool is_in_declaration = false;
  for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
    if (token.kind == TokenKind::Declare) is_in_declaration = true;
    if (token.kind == TokenKind::CloseParen) is_in_declaration = false;
    if (!is_in_declaration || !equals_ignoring_case(token.text, "encoding")) continue;
    next_significant(lexer);
    Token value = next_significant(lexer);
    if (value.kind != TokenKind::QuotedString) continue;
    StringView name = value.text.substr(1, value.text.size() - 2);
    if (const Encoding* found = find_encoding(name)) {
      declared = found;
    } else {
      raise_at(kCompileWarning, {file_name, value.line}, format("Unsupported encoding [{}]", name));
    }
  }
  return declared;
}

// Converts a string's content so that no second byte of a character can be taken for syntax.
String convert_quoted(StringView text, const Encoding& to, bool is_single_quoted) {
  StringBuilder out;
  Encoder encoder(to);
  for_each_code(text, kUtf8, [&](char32_t code) {
    encoder.put(code);
    for (char byte : encoder.finish()) {
      if (code < 0x80 || !StringView("\\`{$\"").contains(byte)) {
        out << byte;
      } else if (is_single_quoted) {
        out << (byte == '\\' ? "\\" : "") << byte;
      } else {
        out << format("\\x{:02x}", uint8_t(byte));
      }
    }
  });
  return out.take();
}

// Names stay in UTF-8 where the lexer could not read them in the target encoding.
String convert_token(const Token& token, Lexer::Mode mode, const Encoding& to) {
  bool is_raw = token.kind == TokenKind::InlineHtml || mode == Lexer::Mode::Nowdoc;
  if (is_raw || !to.has(Encoding::kAsciiTrail)) return convert(token.text, kUtf8, to);
  if (token.kind == TokenKind::QuotedString)
    return convert_quoted(token.text, to, token.text.ends_with('\''));
  return token.kind == TokenKind::StringContent ? convert_quoted(token.text, to, false) : String(token.text);
}

String transcode(StringView source, StringView file_name, const parser::Options& options) {
  size_t file_size = source.size();
  const Encoding* marked = take_mark(source);
  const Encoding* from = declared_encoding(source, file_name, options);
  if (!from) from = marked ? marked : configured_script_encoding(source);
  if (!from) return source;
  const Encoding& internal = internal_encoding();
  bool is_readable = internal.has(Encoding::kAsciiSuperset) || internal.has(Encoding::kAsciiTrail);
  const Encoding& to = is_readable ? internal : kUtf8;
  if (from == &to && !to.has(Encoding::kAsciiTrail)) return source;

  String unicode = convert(source, *from, kUtf8);
  Lexer lexer(unicode, options);
  StringBuilder out;
  Vector<size_t> offset_uses;
  for (int left = -1; left != 0;) {
    Lexer::Mode mode = lexer.mode();
    Token token = left > 0 ? next_significant(lexer) : lexer.next();
    if (token.kind == TokenKind::End) return out.take();
    if (token.text == "__COMPILER_HALT_OFFSET__") offset_uses.push_back(out.size());
    out << convert_token(token, mode, to);
    if (left > 0) --left;
    if (token.kind == TokenKind::HaltCompiler) left = 3;
  }

  // The data after __halt_compiler() is read from the file, so its offset is the one in there.
  size_t code_size = convert(unicode.view().substr(0, lexer.offset()), kUtf8, *from).size();
  String offset = format("{:<24}", file_size - source.size() + code_size);
  String code = out.take();
  for (size_t use : offset_uses) put_bytes(code.mutable_data() + use, offset);
  return code;
}

[[maybe_unused]] const bool is_registered = (transcode_source = transcode);

}  // namespace
}  // namespace phorc::mb
