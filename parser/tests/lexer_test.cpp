#include "parser/lexer/lexer.h"

#include <gtest/gtest.h>

#include <vector>

namespace phorc::parser {
namespace {

using enum TokenKind;
using Kinds = std::vector<TokenKind>;

Kinds kinds_of(std::string_view source, const Options& options = {.start_in_php = true}) {
  Lexer lexer(source, options);
  Kinds kinds;
  for (Token token = lexer.next(); token.kind != End; token = lexer.next()) {
    if (token.kind != Whitespace) kinds.push_back(token.kind);
  }
  return kinds;
}

TEST(Lexer, TextsAddUpToEveryPrefixOfTheSource) {
  const std::string_view source =
      "a<?php /** d */ \"$a[0] {$b->c} ${d}\\\"\" <<<X\n $e\n X; 'f\\'' # g ?>\nh";
  for (size_t length = 0; length <= source.size(); ++length) {
    Lexer lexer(source.substr(0, length));
    std::string joined;
    for (Token token = lexer.next(); token.kind != End; token = lexer.next()) joined += token.text;
    EXPECT_EQ(joined, source.substr(0, length));
  }
}

TEST(Lexer, ShortOpenTagIsOptional) {
  EXPECT_EQ(kinds_of("<? 1", {}), (Kinds{OpenTag, Integer}));
  EXPECT_EQ(kinds_of("<? <?= 1", {.short_open_tag = false}), (Kinds{InlineHtml, OpenTagWithEcho, Integer}));
}

TEST(Lexer, SkipsShebangButCountsItsLine) {
  Lexer lexer("#!/bin/php\n<?php", {.skip_shebang = true});
  const Token token = lexer.next();
  EXPECT_EQ(token.kind, OpenTag);
  EXPECT_EQ(token.line, 2U);
}

TEST(Lexer, KeywordsDependOnContext) {
  EXPECT_EQ(kinds_of("$a->class"), (Kinds{Variable, Arrow, Identifier}));
  EXPECT_EQ(kinds_of("enum A"), (Kinds{Enum, Identifier}));
  EXPECT_EQ(kinds_of("enum extends"), (Kinds{Identifier, Extends}));
  EXPECT_EQ(kinds_of("YIELD\nfrom fromage"), (Kinds{YieldFrom, Identifier}));
}

TEST(Lexer, NumbersTokensAsTheTokenizerDoes) {
  EXPECT_EQ(token_id(Integer), 260);
  EXPECT_EQ(token_id(BadCharacter), 405);
  EXPECT_EQ(token_id(Semicolon), ';');
}

}  // namespace
}  // namespace phorc::parser
