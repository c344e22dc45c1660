#include "tools/cli/shell_input.h"

#include "parser/lexer/lexer.h"
#include "runtime/builtin/registry.h"
#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/request/symbols.h"
#include "runtime/request/variables.h"

namespace phorc::cli {
namespace {

using parser::TokenKind;

bool is_unclosed_comment(const parser::Token& token) {
  return token.text.starts_with("/*") && !token.text.substr(2).ends_with("*/");
}

void track_brackets(TokenKind kind, String& open) {
  using enum TokenKind;
  if (kind == OpenParen) open.append("(");
  if (kind == OpenBrace || kind == DollarBrace || kind == BraceDollar) open.append("{");
  if ((kind == CloseParen || kind == CloseBrace) && !open.empty()) open.resize(open.size() - 1);
}

Value ask(StringView function, std::initializer_list<Value> arguments = {}) {
  return call({.function = find_builtin_function(function)}, arguments).take();
}

void add_names(Array& names, StringView prefix, const Value& source, bool from_keys) {
  for (auto [key, value] : source.as_array())
    names.append(String::concat(prefix, from_keys ? key.to_string() : value.as_string()));
}

}  // namespace

std::optional<Unfinished> find_unfinished(StringView code) {
  using enum parser::Lexer::Mode;
  parser::Lexer lexer(code, {.start_in_php = true});
  String open;
  TokenKind last = TokenKind::Semicolon;
  for (parser::Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
    bool is_comment = token.kind == TokenKind::Comment || token.kind == TokenKind::DocComment;
    if (is_comment && is_unclosed_comment(token)) return Unfinished{"/* "};
    if (is_comment || token.kind == TokenKind::Whitespace) continue;
    if (token.kind == TokenKind::StringContent && lexer.mode() == Php) return Unfinished{.mark = '\''};
    track_brackets(token.kind, open);
    last = token.kind;
  }
  if (lexer.mode() == DoubleQuotes) return Unfinished{.mark = '"'};
  if (lexer.mode() == Backticks) return Unfinished{.mark = '`'};
  if (lexer.mode() == Heredoc || lexer.mode() == Nowdoc) return Unfinished{"<<<"};
  if (!open.empty()) return Unfinished{.mark = open.view().back()};
  if (lexer.mode() == Html || last == TokenKind::Semicolon || last == TokenKind::CloseBrace)
    return std::nullopt;
  return Unfinished();
}

Array candidate_names(StringView word) {
  Array names;
  if (word.starts_with('$')) {
    add_names(names, "$", globals().to_array(), true);
  } else if (word.starts_with('#')) {
    for (const ini::Setting* setting : ini::Setting::all()) names.append(format("#{}=", setting->name()));
  } else if (size_t colons = word.find("::"); colons != StringView::npos) {
    if (!find_class(word.substr(0, colons))) return names;
    StringView prefix = word.substr(0, colons + 2);
    add_names(names, prefix, ask("get_class_methods", {word.substr(0, colons)}), false);
    Result<Object> reflector = construct(*find_class("ReflectionClass"), {{Value(word.substr(0, colons))}});
    Result<Value> constants = reflector.failed() ? Failure{} : call_method(*reflector, "getConstants");
    if (!constants.failed()) add_names(names, prefix, *constants, true);
  } else {
    Value functions = ask("get_defined_functions");
    for (auto [kind, group] : functions.as_array()) add_names(names, "", group, false);
    add_names(names, "", ask("get_declared_classes"), false);
    add_names(names, "", ask("get_defined_constants"), true);
  }
  return names;
}

}  // namespace phorc::cli
