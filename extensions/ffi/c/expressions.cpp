// Constant expressions. What has no value, such as a division by zero, is Unknown.
#include <charconv>

#include "extensions/ffi/c/parser.h"

namespace phorc::ffi {
namespace {

constexpr std::pair<std::string_view, int> kPrecedences[] = {
    {"||", 1}, {"&&", 2}, {"|", 3},  {"^", 4},  {"&", 5}, {"==", 6}, {"!=", 6}, {"<", 7},  {">", 7},
    {"<=", 7}, {">=", 7}, {"<<", 8}, {">>", 8}, {"+", 9}, {"-", 9},  {"*", 10}, {"/", 10}, {"%", 10}};

int precedence_of(const Token& token) {
  for (auto [symbol, precedence] : kPrecedences) {
    if (token.is(symbol)) return precedence;
  }
  return 0;
}

Number truth(bool value) {
  return {Number::Signed, value};
}

bool is_true(const Number& number) {
  return number.as_real() != 0;
}

template <typename T>
std::optional<Number> compare(std::string_view op, T left, T right) {
  if (op == "==" || op == "!=") return truth((left == right) == (op == "=="));
  if (op == "<" || op == ">=") return truth((left < right) == (op == "<"));
  if (op == ">" || op == "<=") return truth((left > right) == (op == ">"));
  return std::nullopt;
}

Number compute_reals(std::string_view op, double left, double right) {
  if (std::optional<Number> order = compare(op, left, right)) return *order;
  switch (op[0]) {
    case '+': return {Number::Real, 0, left + right};
    case '-': return {Number::Real, 0, left - right};
    case '*': return {Number::Real, 0, left * right};
    case '/': return {Number::Real, 0, left / right};
    default: return {};
  }
}

// Overflow wraps around.
template <typename T>
Number compute_integers(std::string_view op, T left, T right) {
  if (std::optional<Number> order = compare(op, left, right)) return *order;
  auto result = [](auto value) {
    return Number{std::is_signed_v<T> ? Number::Signed : Number::Unsigned, int64_t(value)};
  };
  bool divides = right != 0 && !(std::is_signed_v<T> && int64_t(left) == INT64_MIN && int64_t(right) == -1);
  bool shifts = uint64_t(right) < 64;
  switch (op[0]) {
    case '+': return result(uint64_t(left) + uint64_t(right));
    case '-': return result(uint64_t(left) - uint64_t(right));
    case '*': return result(uint64_t(left) * uint64_t(right));
    case '/': return divides ? result(left / right) : Number();
    case '%': return divides ? result(left % right) : Number();
    case '<': return shifts ? result(uint64_t(left) << right) : Number();
    case '>': return shifts ? result(left >> right) : Number();
    case '&': return result(left & right);
    case '|': return result(left | right);
    default: return result(left ^ right);
  }
}

Number compute(std::string_view op, const Number& left, const Number& right) {
  if (left.kind == Number::Unknown || right.kind == Number::Unknown) return {};
  if (op == "||") return truth(is_true(left) || is_true(right));
  if (op == "&&") return truth(is_true(left) && is_true(right));
  if (left.kind == Number::Real || right.kind == Number::Real)
    return compute_reals(op, left.as_real(), right.as_real());
  if (left.kind == Number::Signed && right.kind == Number::Signed)
    return compute_integers(op, left.integer, right.integer);
  return compute_integers<uint64_t>(op, left.integer, right.integer);
}

Number cast(const Number& value, const CType& type) {
  if (value.kind == Number::Unknown || !type.is_scalar()) return {};
  if (!type.is_integer()) return {Number::Real, 0, value.as_real()};
  if (type.kind == Kind::Bool) return truth(is_true(value));
  if (value.kind == Number::Real && !(value.real >= -0x1p63 && value.real < 0x1p63)) return {};
  return {type.is_signed() ? Number::Signed : Number::Unsigned,
          value.kind == Number::Real ? int64_t(value.real) : value.integer};
}

Number integer_literal(std::string_view text) {
  int prefix = text.size() > 2 && text[0] == '0' ? text[1] | 32 : 0;
  int base = prefix == 'x' ? 16 : prefix == 'b' ? 2 : text[0] == '0' ? 8 : 10;
  if (base == 16 || base == 2) text.remove_prefix(2);
  uint64_t value = 0;
  auto [end, error] = std::from_chars(text.begin(), text.end(), value, base);
  std::string_view suffix(end, text.end());
  if (error != std::errc() || suffix.find_first_not_of("uUlL") != suffix.npos) return {};
  return {suffix.find_first_of("uU") != suffix.npos ? Number::Unsigned : Number::Signed, int64_t(value)};
}

Number character_literal(std::string_view quoted) {
  constexpr std::string_view kEscapes = "abefnrtv";
  std::string_view text = quoted.substr(1, quoted.size() - 2);
  if (text.size() == 1) return {Number::Signed, text[0]};
  if (!text.starts_with('\\')) return {};
  bool is_hexadecimal = text[1] == 'x';
  uint8_t code = 0;
  auto [end, error] =
      std::from_chars(text.begin() + 1 + is_hexadecimal, text.end(), code, is_hexadecimal ? 16 : 8);
  if (error == std::errc() && end == text.end()) return {Number::Signed, char(code)};
  if (text.size() != 2) return {};
  size_t index = kEscapes.find(text[1]);
  return {Number::Signed, index == kEscapes.npos ? text[1] : "\a\b\x1b\f\n\r\t\v"[index]};
}

}  // namespace

Number Parser::parse_expression() {
  Nested nested(*this);
  Number condition = parse_binary(1);
  if (!accept("?")) return condition;
  Number if_true = parse_expression();
  expect(":");
  Number if_false = parse_expression();
  return condition.kind == Number::Unknown ? condition : is_true(condition) ? if_true : if_false;
}

Number Parser::parse_binary(int lowest_precedence) {
  Number left = parse_unary();
  for (int precedence = precedence_of(token_); precedence >= lowest_precedence;
       precedence = precedence_of(token_)) {
    std::string_view op = advance();
    left = compute(op, left, parse_binary(precedence + 1));
  }
  return left;
}

Number Parser::parse_size(bool wants_alignment) {
  if (!token_.is("(") || !starts_type(peek())) {
    Number value = parse_unary();
    bool is_small = value.is_integer() && value.integer >= INT32_MIN && value.integer <= UINT32_MAX;
    return value.kind == Number::Unknown ? value : Number{Number::Unsigned, is_small ? 4 : 8};
  }
  advance();
  const CType& type = *parse_type_name().type;
  check_variable(type, false);
  expect(")");
  return {Number::Unsigned, int64_t(wants_alignment ? type.alignment : type.size)};
}

Number Parser::parse_unary() {
  Nested nested(*this);
  if (accept("+") || accept("__extension__")) return parse_unary();
  if (accept("-")) return compute("-", {Number::Signed}, parse_unary());
  if (accept("~")) return compute("^", {Number::Signed, -1}, parse_unary());
  if (accept("!")) return compute("==", {Number::Signed}, parse_unary());
  if (token_.is("sizeof") || token_.is("_Alignof")) return parse_size(advance() == "_Alignof");
  if (!accept("(")) return parse_primary();
  const CType* type = starts_type(token_) ? parse_type_name().type : nullptr;
  Number value = type ? Number() : parse_expression();
  expect(")");
  return type ? cast(parse_unary(), *type) : value;
}

Number Parser::parse_primary() {
  switch (token_.kind) {
    case Token::Integer: return integer_literal(advance());
    case Token::Character: return character_literal(advance());
    case Token::Real: {
      std::string_view text = advance();
      Number number{Number::Real};
      std::from_chars(text.begin(), text.end(), number.real);
      return number;
    }
    case Token::Name: {
      const Symbol* symbol = find_symbol(advance());
      return symbol && symbol->role == Symbol::Constant ? Number{Number::Signed, symbol->value} : Number();
    }
    case Token::Text: advance(); return {};
    default: refuse_token(); return {};
  }
}

}  // namespace phorc::ffi
