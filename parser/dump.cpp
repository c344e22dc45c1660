#include "parser/dump.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <ranges>
#include <utility>
#include <vector>

namespace phorc::ast {

namespace {

// Deeper nodes show their depth as a number, which keeps the text linear in the size of the tree.
constexpr size_t kDeepestIndent = 100;

constexpr auto kFlagNames = std::to_array<std::pair<uint32_t, std::string_view>>({
    {flag::kPublic, "public"},
    {flag::kProtected, "protected"},
    {flag::kPrivate, "private"},
    {flag::kStatic, "static"},
    {flag::kFinal, "final"},
    {flag::kAbstract, "abstract"},
    {flag::kReadonly, "readonly"},
    {flag::kByReference, "by-reference"},
    {flag::kVariadic, "variadic"},
    {flag::kInterface, "interface"},
    {flag::kTrait, "trait"},
    {flag::kEnum, "enum"},
    {flag::kAnonymous, "anonymous"},
    {flag::kParenthesized, "parenthesized"},
    {flag::kBareWord, "bare"},
    {flag::kInlineHtml, "html"},
    {flag::kCurlyOffset, "curly"},
    {flag::kDollarBrace, "dollar-brace"},
    {flag::kDollarBraceExpression, "dollar-brace-expression"},
});

// Empty for the kinds that keep no enum in their flags.
std::string_view enum_name(const Node& node) {
  const size_t index = node.flags & flag::kEnumMask;
  switch (node.kind) {
    case Kind::Binary:
    case Kind::AssignOp: return spelling(node.as<BinaryOp>());
    case Kind::Unary: return spelling(node.as<UnaryOp>());
    case Kind::Cast: return spelling(node.as<CastType>());
    case Kind::Include: return spelling(node.as<IncludeKind>());
    case Kind::MagicConstant: return spelling(node.as<Magic>());
    case Kind::Name: return std::array{"plain", "fully-qualified", "relative"}[index];
    case Kind::Array: return std::array{"short", "long", "list"}[index];
    case Kind::UseElement: return std::array{"class", "function", "const"}[index];
    default: return {};
  }
}

std::string escaped(std::string_view text) {
  std::string out = "\"";
  for (const char c : text) {
    if (c == '\n') {
      out += "\\n";
    } else if (c == '"' || c == '\\') {
      out += {'\\', c};
    } else if (static_cast<unsigned char>(c) < ' ' || c == '\x7f') {
      out += fmt::format("\\x{:02x}", static_cast<unsigned>(c));
    } else {
      out += c;
    }
  }
  return out + '"';
}

std::string describe(const Node& node) {
  std::string out(kind_name(node.kind));
  if (node.is(Kind::Int) || node.is(Kind::HaltCompiler)) out += fmt::format(" {}", node.integer);
  if (node.is(Kind::Float)) out += fmt::format(" {}", node.number);
  if (node.is(Kind::String) || !node.text.empty()) out += ' ' + escaped(node.text);

  uint32_t bits = node.flags;
  if (const std::string_view name = enum_name(node); !name.empty()) {
    out += fmt::format(" {}", name);
    bits &= ~flag::kEnumMask;
  }
  for (const auto& [bit, name] : kFlagNames) {
    if ((bits & bit) != 0) out += fmt::format(" {}", name);
  }
  if (!node.doc_comment.empty()) out += " doc=" + escaped(node.doc_comment);
  return out + fmt::format(" @{}", node.line);
}

}  // namespace

std::string dump(const Node* root) {
  std::string out;
  std::vector<std::pair<const Node*, size_t>> pending = {{root, 0}};
  while (!pending.empty()) {
    const auto [node, depth] = pending.back();
    pending.pop_back();
    out.append(2 * std::min(depth, kDeepestIndent), ' ');
    if (depth > kDeepestIndent) out += fmt::format("[{}] ", depth);
    out += node == nullptr ? "-" : describe(*node);
    out += '\n';
    if (node == nullptr) continue;
    for (const Node* child : std::views::reverse(node->children)) pending.emplace_back(child, depth + 1);
  }
  return out;
}

}  // namespace phorc::ast
