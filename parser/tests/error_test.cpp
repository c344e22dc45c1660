#include <gtest/gtest.h>

#include "parser/tests/support.h"

namespace phorc::parser::testing {
namespace {

TEST(Errors, ListUpToFourExpectedTokens) {
  EXPECT_EQ(error_of("echo 1 foo;"), R"(syntax error, unexpected identifier "foo", expecting "," or ";" @1)");
  EXPECT_EQ(
      error_of("final 1"),
      R"(syntax error, unexpected integer "1", expecting "abstract" or "final" or "readonly" or "class" @1)");
  EXPECT_EQ(error_of("else"), R"(syntax error, unexpected token "else", expecting end of file @1)");
  EXPECT_EQ(error_of("f(function);"), R"x(syntax error, unexpected token ")", expecting "(" @1)x");
  EXPECT_EQ(error_of("1 +"), "syntax error, unexpected end of file @1");
  EXPECT_EQ(error_of("1 == 2 == 3;"), R"(syntax error, unexpected token "==" @1)");
}

TEST(Errors, ShortenLongTokens) {
  EXPECT_EQ(error_of("1 '" + std::string(40, 'a') + "'"),
            "syntax error, unexpected single-quoted string \"" + std::string(30, 'a') + "...\" @1");
}

TEST(Errors, CountEveryKindOfLineBreak) {
  EXPECT_EQ(error_of("\r\r\n\n\x01"), "syntax error, unexpected character 0x01, expecting end of file @4");
}

TEST(Errors, NameUnbalancedBrackets) {
  EXPECT_EQ(error_of("{\n"), "Unclosed '{' on line 1 @2");
  EXPECT_EQ(error_of("(1]"), "Unclosed '(' does not match ']' @1");
  EXPECT_EQ(error_of("1)"), "Unmatched ')' @1");
  EXPECT_EQ(error_of("\n/*/\n"), "Unterminated comment starting line 2 @2");
}

TEST(Errors, RepeatedModifierIsACompileError) {
  const ParseResult result = parse_code("class A { public private $a; }");
  const Diagnostic error = result.error.value_or(Diagnostic{});
  EXPECT_EQ(error.kind, DiagnosticKind::CompileError);
  EXPECT_EQ(error.message, "Multiple access type modifiers are not allowed");
  EXPECT_EQ(result.root, nullptr);
}

TEST(Errors, NestingIsLimited) {
  const auto nested = [](size_t depth) {
    return std::string(depth, '(') + "1" + std::string(depth, ')') + ";";
  };
  EXPECT_EQ(error_of(nested(kMaxNesting / 2)), "ok");
  EXPECT_EQ(error_of(nested(kMaxNesting)), "Code is nested too deeply (the limit is 200000 open symbols) @1");
}

}  // namespace
}  // namespace phorc::parser::testing
