#include <gtest/gtest.h>

#include "parser/tests/support.h"

namespace phorc::parser::testing {
namespace {

using ast::Kind;
using ast::Node;

TEST(Tree, NodesTakeTheLineOfTheirFirstChild) {
  EXPECT_EQ(dumped("$a\n+\n\\f(...)"), R"(Binary + @1
  Var @1
    String "a" bare @1
  Call @3
    Name "f" fully-qualified @3
    CallableConvert @3
)");
}

TEST(Tree, ArraysKeepHolesButNotATrailingComma) {
  EXPECT_EQ(dumped("[, 1, ]"), "Array short @1\n  -\n  ArrayElement @1\n    Int 1 @1\n    -\n");
}

TEST(Tree, DeclarationsKeepLinesAttributesAndDocComments) {
  const ParseResult result =
      parse_code("/** a */ #[X]\nfinal class A {\n/** b */ static $b;\nvar $c; }\n\n1;");
  ASSERT_NE(result.root, nullptr);
  const Node& declaration = *result.root->child(0);
  EXPECT_EQ(declaration.line, 2U);
  EXPECT_EQ(declaration.end_line, 4U);
  EXPECT_EQ(declaration.doc_comment, "/** a */");
  EXPECT_EQ(declaration[3]->child(0)->kind, Kind::AttributeGroup);
  const Node& members = *declaration[2];
  EXPECT_EQ(members[0]->flags, ast::flag::kPublic | ast::flag::kStatic);
  EXPECT_EQ(members[0]->child(1)->child(0)->doc_comment, "/** b */");
  EXPECT_EQ(members[1]->child(1)->child(0)->doc_comment, "");
}

TEST(Tree, HaltCompilerEndsTheSource) {
  const ParseResult result = parse("<?php __halt_compiler() ?>\n}}}");
  ASSERT_NE(result.root, nullptr);
  EXPECT_EQ(result.root->child(0)->integer, 27);
}

TEST(Tree, KeywordsServeAsNames) {
  EXPECT_EQ(parse_code("A::list(class: 1);").keywords_as_identifiers, (std::vector<size_t>{3, 8}));
}

TEST(Tree, ElseBelongsToTheNearestIf) {
  const ParseResult result = parse_code("if (1) if (2) 3; else 4;");
  ASSERT_NE(result.root, nullptr);
  EXPECT_EQ(result.root->child(0)->size(), 1U);
  EXPECT_EQ(result.root->child(0)->child(0)->child(1)->size(), 2U);
}

}  // namespace
}  // namespace phorc::parser::testing
