#include <gtest/gtest.h>

#include "parser/tests/support.h"

namespace phorc::parser::testing {
namespace {

TEST(Print, KeepsOnlyTheParenthesesThatMatter) {
  EXPECT_EQ(printed("(($a + $b) * $c) - ($d - (1 ** 2))"), "($a + $b) * $c - ($d - 1 ** 2)");
  EXPECT_EQ(printed("$a and !$b = $c ?? 1"), "$a && !($b = $c ?? 1)");
  EXPECT_EQ(printed("$a . ($b + 1)"), "$a . $b + 1");
  EXPECT_EQ(printed("$a ?? throw $b = $c"), "$a ?? throw ($b = $c)");
}

TEST(Print, Floats) {
  EXPECT_EQ(printed("[1.0, 1.50, 1e14, 0.0001, 1e-5, 1e999]"), "[1, 1.5, 1.0E+14, 0.0001, 1.0E-5, INF]");
}

TEST(Print, LaysOutStatementsAndClasses) {
  EXPECT_EQ(
      printed("function () use (&$n) { echo 1, 2; if ($n): return new class(1) { const A = 2; }; endif; }"),
      R"(function () use(&$n) {
    echo 1;
    echo 2;
    if ($n) {
        return new class(1) {
            public const A = 2;
        };
    }
})");
}

TEST(Print, ElidesWhatIsTooDeep) {
  EXPECT_EQ(printed(std::string(100'000, '$') + "a"), std::string(ast::kMaxPrintDepth, '$') + "...");
}

}  // namespace
}  // namespace phorc::parser::testing
