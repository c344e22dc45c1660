#include "extensions/tokenizer/tokenizer.stub.h"
#include "parser/lexer/lexer.h"
#include "parser/parser.h"
#include "runtime/request/settings.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

using parser::TokenKind;

constexpr Int kTokenParse = 1;
constexpr Int kFirstNamedId = 256;

enum TokenSlot : uint8_t { kTokenId, kTokenText, kTokenLine, kTokenPosition };

struct Lexeme {
  TokenKind kind;
  uint32_t line;
  size_t offset;
  size_t length;
};

bool is_ignorable(TokenKind kind) {
  return kind == TokenKind::Whitespace || kind == TokenKind::Comment || kind == TokenKind::DocComment ||
         kind == TokenKind::OpenTag;
}

// Checks the syntax, and gives the sorted offsets of the keywords that serve as names.
Result<Vector<size_t>> parse_for_names(StringView code) {
  struct Message {
    parser::DiagnosticKind kind;
    String text;
    Int line;
  };
  Vector<Message> messages;
  Vector<size_t> offsets;
  {
    parser::ParseResult parsed = parser::parse(code, {.short_open_tag = settings.short_open_tag});
    if (parsed.error) parsed.warnings.push_back(*parsed.error);
    for (const parser::Diagnostic& found : parsed.warnings)
      messages.push_back({found.kind, found.message, found.line});
    offsets.assign(parsed.keywords_as_identifiers.begin(), parsed.keywords_as_identifiers.end());
  }
  for (const auto& [kind, text, line] : messages) {
    using enum parser::DiagnosticKind;
    if (kind == Warning || kind == Deprecated) {
      raise_at(kind == Warning ? kCompileWarning : kDeprecated, {"", line}, text);
      continue;
    }
    Object error = make_exception(*find_class(kind == ParseError ? "ParseError" : "CompileError"), text);
    error->slots()[kFileSlot] = String();
    error->slots()[kLineSlot] = line;
    return throw_object(std::move(error));
  }
  std::ranges::sort(offsets);
  return offsets;
}

Result<Vector<Lexeme>> split(StringView code, Int flags) {
  Vector<size_t> names;
  if (flags & kTokenParse) names = TRY(parse_for_names(code));
  Vector<Lexeme> lexemes;
  parser::Lexer lexer(code, {.short_open_tag = settings.short_open_tag});
  // `__halt_compiler` is followed by three tokens, and then by data.
  int until_data = -1;
  for (parser::Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
    size_t offset = lexer.offset_of(token.text.data());
    if (std::ranges::binary_search(names, offset)) token.kind = TokenKind::Identifier;
    lexemes.push_back({token.kind, token.line, offset, token.text.size()});
    if (until_data < 0) {
      if (token.kind == TokenKind::HaltCompiler) until_data = 3;
    } else if (!is_ignorable(token.kind) && --until_data == 0) {
      size_t start = lexer.offset();
      if (start < code.size())
        lexemes.push_back({TokenKind::InlineHtml, token.line, start, code.size() - start});
      break;
    }
  }
  return lexemes;
}

std::optional<TokenKind> named_kind(Int id) {
  Int first = parser::token_id(TokenKind::Integer);
  if (id < first || id > parser::token_id(TokenKind::BadCharacter)) return std::nullopt;
  auto kind = TokenKind(id - first + Int(TokenKind::Integer));
  while (!parser::token_exists(kind) || parser::token_id(kind) != id) kind = TokenKind(int(kind) + 1);
  return kind;
}

Result<Value> field(const Object& token, TokenSlot slot) {
  const Value& value = token->slots()[slot];
  if (!value.is_undefined()) return value.deref();
  return throw_error("Typed property PhpToken::${} must not be accessed before initialization",
                     token->cls->slots[slot]->name);
}

// `kind` is an id or a text.
Result<bool> matches(const Object& token, const Value& kind) {
  if (kind.is_int()) return TRY(field(token, kTokenId)).as_int() == kind.as_int();
  return TRY(field(token, kTokenText)).as_string() == kind.as_string().view();
}

Status fill(const Object& token, Int id, const String& text, Int line, Int position) {
  Value* slots = token->slots();
  TRY(assign(slots[kTokenId], id));
  TRY(assign(slots[kTokenText], text));
  TRY(assign(slots[kTokenLine], line));
  return assign(slots[kTokenPosition], position);
}

}  // namespace

Result<Array> token_get_all(const String& code, Int flags) {
  Vector<Lexeme> lexemes = TRY(split(code, flags));
  Array tokens = Array::list(lexemes.size());
  for (const Lexeme& lexeme : lexemes) {
    Int id = parser::token_id(lexeme.kind);
    Value text = code.view().substr(lexeme.offset, lexeme.length);
    tokens.append(id < kFirstNamedId ? text : Value(Array::of({id, text, lexeme.line})));
  }
  return tokens;
}

Result<String> token_name(Int id) {
  std::optional<TokenKind> kind = named_kind(id);
  return kind ? parser::token_info(*kind).constant : "UNKNOWN";
}

Result<Array> PhpToken_tokenize(Class& called, const String& code, Int flags) {
  if (called.has(bytecode::kAbstract))
    return throw_error("Cannot instantiate abstract class {}", called.name);
  Vector<Lexeme> lexemes = TRY(split(code, flags));
  Array tokens = Array::list(lexemes.size());
  for (const Lexeme& lexeme : lexemes) {
    Object token = TRY(instantiate(called));
    TRY(fill(token, parser::token_id(lexeme.kind), code.view().substr(lexeme.offset, lexeme.length),
             lexeme.line, Int(lexeme.offset)));
    tokens.append(std::move(token));
  }
  return tokens;
}

Status PhpToken_construct(const Object& self, Int id, const String& text, Int line, Int pos) {
  return fill(self, id, text, line, pos);
}

Result<bool> PhpToken_is(const Object& self, const Value& kind) {
  if (kind.is_int() || kind.is_string()) return matches(self, kind);
  if (!kind.is_array())
    return argument_type_error(1, "must be of type string|int|array, {} given", type_name(kind));
  for (auto [key, element] : kind.as_array()) {
    if (!element.is_int() && !element.is_string())
      return argument_type_error(1, "must only have elements of type string|int, {} given",
                                 type_name(element));
    if (TRY(matches(self, element))) return true;
  }
  return false;
}

Result<bool> PhpToken_isIgnorable(const Object& self) {
  std::optional<TokenKind> kind = named_kind(TRY(field(self, kTokenId)).as_int());
  return kind && is_ignorable(*kind);
}

Result<Value> PhpToken_getTokenName(const Object& self) {
  Int id = TRY(field(self, kTokenId)).as_int();
  if (id < kFirstNamedId) return String::of_byte(char(id));
  std::optional<TokenKind> kind = named_kind(id);
  return kind ? Value(parser::token_info(*kind).constant) : Value();
}

Result<String> PhpToken_toString(const Object& self) {
  return TRY(field(self, kTokenText)).as_string();
}

}  // namespace phorc::ext
