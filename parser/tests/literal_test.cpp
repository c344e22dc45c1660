#include <gtest/gtest.h>

#include "parser/tests/support.h"

namespace phorc::parser::testing {
namespace {

TEST(Literals, IntegersInEveryBase) {
  EXPECT_EQ(printed("[1_000, 0x1F, 0b11, 017, 0o17]"), "[1000, 31, 3, 15, 15]");
  EXPECT_EQ(error_of("089;"), "Invalid numeric literal @1");
}

TEST(Literals, IntegersOverflowToFloat) {
  EXPECT_EQ(dumped("9223372036854775807"), "Int 9223372036854775807 @1\n");
  EXPECT_EQ(dumped("9223372036854775808"), "Float 9.223372036854776e+18 @1\n");
  EXPECT_EQ(dumped("0x8000000000000000"), "Float 9.223372036854776e+18 @1\n");
}

TEST(Literals, Escapes) {
  EXPECT_EQ(text_of(R"("\x41\101\u{e9}\u{1F600}\$\"\q\u")"), "AA\u00e9\U0001F600$\"\\q\\u");
  EXPECT_EQ(text_of(R"('\'\\\n')"), "'\\\\n");
  EXPECT_EQ(error_of("\"\n\\u{}\";"), "Invalid UTF-8 codepoint escape sequence @2");
  EXPECT_EQ(error_of(R"("\u{100000000}";)"),
            "Invalid UTF-8 codepoint escape sequence: Codepoint too large @1");
}

TEST(Literals, OctalEscapeOverflowWarns) {
  const ParseResult result = parse_code(R"("\400";)");
  ASSERT_EQ(result.warnings.size(), 1U);
  EXPECT_EQ(result.warnings[0].message, "Octal escape sequence overflow \\400 is greater than \\377");
}

TEST(Literals, HeredocLosesItsIndentation) {
  EXPECT_EQ(text_of("<<<A\n   a\\t\n\n  b\n  A"), " a\t\n\nb");
  EXPECT_EQ(text_of("<<<'A'\r\n\t$a\\t\r\n\tA"), "$a\\t");
  EXPECT_EQ(printed("<<<A\n  $a b\n  $c\n  A"), "\"$a b\\n$c\"");
}

TEST(Literals, HeredocIndentationErrors) {
  EXPECT_EQ(error_of("<<<A\n  a\n b\n  A;"),
            "Invalid body indentation level (expecting an indentation level of at least 2) @3");
  EXPECT_EQ(error_of("<<<A\n\ta\n A;"), "Invalid indentation - tabs and spaces cannot be mixed @2");
}

TEST(Literals, OffsetsInStrings) {
  EXPECT_EQ(printed(R"("$a[1]$a[01]$a[-1]$a[-0]$a[b]")"),
            R"("{$a[1]}{$a['01']}{$a[-1]}{$a['-0']}{$a['b']}")");
}

TEST(Literals, AreJoinedWhileParsing) {
  EXPECT_EQ(dumped("'a' . 1 . 'b'"), "String \"a1b\" @1\n");
}

}  // namespace
}  // namespace phorc::parser::testing
