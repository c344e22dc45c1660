#include "parser/ast.h"
#include "parser/language_level.h"

#include <array>
#include <utility>

namespace phorc::ast {

using namespace std::string_view_literals;

std::string_view kind_name(Kind kind) {
#define PHORC_AST_NAME(name) std::string_view(#name),
  static constexpr std::array kNames = {PHORC_AST_KINDS(PHORC_AST_NAME)};
#undef PHORC_AST_NAME
  return kNames[std::to_underlying(kind)];
}

std::string_view spelling(BinaryOp op) {
  static constexpr std::array kSpellings = {"+"sv,   "-"sv, "*"sv,  "/"sv, "%"sv,   "**"sv, "."sv,  "<<"sv,
                                            ">>"sv,  "&"sv, "|"sv,  "^"sv, "xor"sv, "=="sv, "!="sv, "==="sv,
                                            "!=="sv, "<"sv, "<="sv, ">"sv, ">="sv,  "<=>"sv};
  return kSpellings[std::to_underlying(op)];
}

std::string_view spelling(UnaryOp op) {
  static constexpr std::array kSpellings = {"+"sv, "-"sv, "!"sv, "~"sv};
  return kSpellings[std::to_underlying(op)];
}

std::string_view spelling(CastType type) {
  static constexpr std::array kSpellings = {"(int)"sv,   "(double)"sv, "(string)"sv, "(bool)"sv,
                                            "(array)"sv, "(object)"sv, "(unset)"sv,  "(void)"sv};
  if (type == CastType::Float && since_85()) return "(float)";
  return kSpellings[std::to_underlying(type)];
}

std::string_view spelling(IncludeKind kind) {
  static constexpr std::array kSpellings = {"include"sv, "include_once"sv, "require"sv, "require_once"sv,
                                            "eval"sv};
  return kSpellings[std::to_underlying(kind)];
}

std::string_view spelling(Magic constant) {
  static constexpr std::array kSpellings = {"__LINE__"sv,     "__FILE__"sv,      "__DIR__"sv,
                                            "__CLASS__"sv,    "__TRAIT__"sv,     "__METHOD__"sv,
                                            "__FUNCTION__"sv, "__NAMESPACE__"sv, "__PROPERTY__"sv};
  return kSpellings[std::to_underlying(constant)];
}

}  // namespace phorc::ast
