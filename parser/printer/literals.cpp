#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "parser/lexer/characters.h"
#include "parser/printer/printer.h"

namespace phorc::ast {

namespace {

constexpr int kRoundTripDigits = 17;
constexpr int kMostDigits = 40;

struct Decimal {
  std::string digits;  // without trailing zeros
  int exponent = 0;    // of the first digit
};

Decimal to_decimal(double number, int precision) {
  std::array<char, kMostDigits + 16> buffer{};
  char* const first = buffer.data();
  char* const last = first + buffer.size();
  constexpr auto kFormat = std::chars_format::scientific;
  char* const end = precision < 0 ? std::to_chars(first, last, number, kFormat).ptr
                                  : std::to_chars(first, last, number, kFormat, precision - 1).ptr;
  char* const marker = std::find(first, end, 'e');
  Decimal decimal{std::string(first, marker)};
  std::from_chars(marker + (marker[1] == '+' ? 2 : 1), end, decimal.exponent);
  std::erase(decimal.digits, '.');
  while (decimal.digits.size() > 1 && decimal.digits.back() == '0') decimal.digits.pop_back();
  return decimal;
}

// Whether `"$name"` can do without braces before the part `next`.
bool is_simple_variable(const Node& part, const Node* next) {
  if (!part.is(Kind::Var) || !part[0]->is(Kind::String)) return false;
  if (next == nullptr || !next->is(Kind::String)) return true;
  return !parser::is_label_part(next->text.front()) && next->text.front() != '[';
}

}  // namespace

bool Printer::print_literal(const Node& node) {
  switch (node.kind) {
    case Kind::Int: write(std::to_string(node.integer)); break;
    case Kind::Float: print_float(node.number); break;
    case Kind::String: print_single_quoted(node.text); break;
    case Kind::Interpolation: print_interpolated(node, '"'); break;
    case Kind::ShellExec: print_interpolated(*node[0], '`'); break;
    case Kind::MagicConstant: write(spelling(node.as<Magic>())); break;
    case Kind::Constant: print(node[0]); break;
    case Kind::Name:
      if (node.as<NameKind>() == NameKind::Relative) write("namespace");
      if (node.as<NameKind>() != NameKind::NotFullyQualified) write('\\');
      write(node.text);
      break;
    default: return false;
  }
  return true;
}

// A literal is never negative or NaN.
void Printer::print_float(double number) {
  if (std::isinf(number)) {
    write("INF");
    return;
  }
  const int precision = precision_ < 0 ? -1 : std::clamp(precision_, 1, kMostDigits);
  auto [digits, exponent] = to_decimal(number, precision);
  if (exponent < -4 || exponent >= (precision < 0 ? kRoundTripDigits : precision)) {
    write(fmt::format("{}.{}E{:+}", digits.front(), digits.size() == 1 ? "0" : digits.substr(1), exponent));
  } else if (exponent < 0) {
    write("0.", std::string(-exponent - 1, '0'), digits);
  } else {
    const size_t whole = exponent + 1;
    if (digits.size() > whole) digits.insert(whole, ".");
    digits.resize(std::max(digits.size(), whole), '0');
    write(digits);
  }
}

void Printer::print_single_quoted(std::string_view text) {
  write('\'');
  for (const char c : text) {
    if (c == '\'' || c == '\\') write('\\');
    write(c);
  }
  write('\'');
}

void Printer::print_escaped(std::string_view text, char quote) {
  constexpr std::string_view kControls = "\n\r\t\f\v\x1b";
  constexpr std::string_view kLetters = "nrtfve";
  for (const char c : text) {
    if (const size_t index = kControls.find(c); index != std::string_view::npos) {
      write('\\', kLetters[index]);
    } else if (static_cast<unsigned char>(c) < ' ') {
      write(fmt::format("\\{:03o}", static_cast<unsigned>(c)));
    } else {
      if (c == quote || c == '$' || c == '\\') write('\\');
      write(c);
    }
  }
}

void Printer::print_interpolated(const Node& node, char quote) {
  write(quote);
  print_escaped(node.text, quote);
  for (size_t i = 0; i < node.size(); ++i) {
    const Node& part = *node[i];
    if (part.is(Kind::String)) {
      print_escaped(part.text, quote);
    } else if (is_simple_variable(part, i + 1 < node.size() ? node[i + 1] : nullptr)) {
      print(&part);
    } else {
      print_between("{", &part, "}");
    }
  }
  write(quote);
}

}  // namespace phorc::ast
