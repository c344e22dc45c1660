#include "extensions/standard/source/listing.h"

#include "extensions/standard/source/listing.stub.h"
#include "parser/language_level.h"
#include "parser/lexer/lexer.h"
#include "runtime/ini/setting.h"
#include "runtime/interpreter/frame.h"
#include "runtime/output/output.h"
#include "runtime/request/include.h"
#include "runtime/request/settings.h"

namespace phorc {
namespace {

using parser::Token;
using parser::TokenKind;

constexpr StringView kHtmlColor = "highlight.html";

StringView color_setting(TokenKind kind) {
  using enum TokenKind;
  if (kind == InlineHtml) return kHtmlColor;
  if (kind == Comment || kind == DocComment) return "highlight.comment";
  if (kind == DoubleQuote || kind == StringContent || kind == QuotedString) return "highlight.string";
  bool is_tag = kind == OpenTag || kind == OpenTagWithEcho || kind == CloseTag;
  bool is_name_or_number = kind >= Integer && kind <= OffsetNumber;
  StringView spelling = parser::token_info(kind).description;
  bool is_magic_constant = spelling.starts_with("__") && spelling.ends_with("__");
  return is_tag || is_name_or_number || is_magic_constant ? "highlight.default" : "highlight.keyword";
}

void append_html(StringBuilder& out, StringView text) {
  StringView space = since_83() ? " " : "&nbsp;";
  for (char c : text) {
    switch (c) {
      case '\n': out << (since_83() ? "\n" : "<br />"); break;
      case '<': out << "&lt;"; break;
      case '>': out << "&gt;"; break;
      case '&': out << "&amp;"; break;
      case ' ': out << space; break;
      case '\t': out << space << space << space << space; break;
      default: out << c;
    }
  }
}

void open_colored(StringBuilder& out, StringView element, StringView setting) {
  out << '<' << element << " style=\"color: ";
  for (char c : ini::Setting::find(setting)->text()) c == '"' ? out << "&quot;" : out << c;
  out << "\">";
}

Result<std::optional<OpenedSource>> open_listed(const String& filename, StringView function) {
  if (filename.view().contains('\0')) return argument_error(1, "must not contain any null bytes");
  std::optional<OpenedSource> source = open_source(filename, function);
  TRY(check_exception());
  return source;
}

Value give_or_print(const String& html, bool gives) {
  if (gives) return html;
  echo(html);
  return true;
}

}  // namespace

String highlight_source(StringView source, bool skip_shebang) {
  parser::Lexer lexer(source, {settings.short_open_tag, skip_shebang});
  StringBuilder out;
  out << (since_83() ? "<pre>" : "<code>");
  open_colored(out, since_83() ? "code" : "span", kHtmlColor);
  if (!since_83()) out << '\n';
  StringView color = kHtmlColor;
  for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
    StringView wanted = token.kind == TokenKind::Whitespace ? color : color_setting(token.kind);
    if (wanted != color) {
      if (color != kHtmlColor) out << "</span>";
      if (wanted != kHtmlColor) open_colored(out, "span", wanted);
      color = wanted;
    }
    append_html(out, token.text);
  }
  if (color != kHtmlColor) out << (since_83() ? "</span>" : "</span>\n");
  out << (since_83() ? "</code></pre>" : "</span>\n</code>");
  return out.take();
}

String strip_source(StringView source, bool skip_shebang) {
  parser::Lexer lexer(source, {settings.short_open_tag, skip_shebang});
  StringBuilder out;
  bool follows_space = false;
  for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
    if (token.kind == TokenKind::Comment || token.kind == TokenKind::DocComment) continue;
    if (token.kind == TokenKind::Whitespace) {
      if (!std::exchange(follows_space, true)) out << ' ';
      continue;
    }
    out << token.text;
    follows_space = token.kind == TokenKind::HeredocEnd;
    if (!follows_space) continue;
    // A heredoc's last line still ends after the token that follows the label.
    if (Token next = lexer.next(); next.kind != TokenKind::Whitespace) out << next.text;
    out << '\n';
  }
  return out.take();
}

namespace ext {

Result<Value> highlight_string(const String& string, bool return_) {
  return give_or_print(highlight_source(string), return_);
}

Result<Value> highlight_file(const String& filename, bool return_) {
  std::optional<OpenedSource> source = TRY(open_listed(filename, vm.frame->function().name));
  if (source) return give_or_print(highlight_source(source->text, true), return_);
  builtin_warning("Failed opening '{}' for highlighting", filename);
  return false;
}

Result<String> php_strip_whitespace(const String& filename) {
  std::optional<OpenedSource> source = TRY(open_listed(filename, "php_strip_whitespace"));
  return source ? strip_source(source->text, true) : String();
}

}  // namespace ext
}  // namespace phorc
