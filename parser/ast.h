#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "parser/kinds.h"

namespace phorc::ast {

enum class Kind : uint8_t {
#define PHORC_AST_ENUMERATOR(name) name,
  PHORC_AST_KINDS(PHORC_AST_ENUMERATOR)
#undef PHORC_AST_ENUMERATOR
};

// The low byte of `Node::flags` holds either one of the enums below or modifiers; the rest are bits.
namespace flag {
inline constexpr uint32_t kEnumMask = 0xff;

inline constexpr uint32_t kPublic = 1 << 0;
inline constexpr uint32_t kProtected = 1 << 1;
inline constexpr uint32_t kPrivate = 1 << 2;
inline constexpr uint32_t kStatic = 1 << 4;
inline constexpr uint32_t kFinal = 1 << 5;
inline constexpr uint32_t kAbstract = 1 << 6;
inline constexpr uint32_t kReadonly = 1 << 7;
inline constexpr uint32_t kVisibilityMask = kPublic | kProtected | kPrivate;
inline constexpr uint32_t kModifierMask = kVisibilityMask | kStatic | kFinal | kAbstract | kReadonly;
// `public(set)` and its kin: a visibility, shifted.
inline constexpr int kSetShift = 8;
inline constexpr uint32_t kSetVisibilityMask = kVisibilityMask << kSetShift;
inline constexpr uint32_t kHook = 1 << 11;

inline constexpr uint32_t kByReference = 1 << 12;
inline constexpr uint32_t kVariadic = 1 << 13;
inline constexpr uint32_t kInterface = 1 << 14;
inline constexpr uint32_t kTrait = 1 << 15;
inline constexpr uint32_t kEnum = 1 << 16;
inline constexpr uint32_t kAnonymous = 1 << 17;
inline constexpr uint32_t kParenthesized = 1 << 18;
inline constexpr uint32_t kBareWord = 1 << 19;  // a String written as an identifier, not in quotes
inline constexpr uint32_t kInlineHtml = 1 << 20;
inline constexpr uint32_t kCurlyOffset = 1 << 21;
inline constexpr uint32_t kDollarBrace = 1 << 22;            // "${name}" (a Var), "${name[0]}" (a Dim)
inline constexpr uint32_t kDollarBraceExpression = 1 << 23;  // "${expression}" (a Var)
inline constexpr uint32_t kSemicolon = 1 << 24;              // a SwitchCase that has one for its colon
}  // namespace flag

enum class NameKind : uint8_t {
  NotFullyQualified,  // `A` and `A\B`
  FullyQualified,     // `\A`
  Relative,           // `namespace\A`
};

enum class BinaryOp : uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Power,
  Concat,
  ShiftLeft,
  ShiftRight,
  BitwiseAnd,
  BitwiseOr,
  BitwiseXor,
  LogicalXor,
  Equal,
  NotEqual,
  Identical,
  NotIdentical,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Spaceship,
};

enum class UnaryOp : uint8_t { Plus, Minus, Not, BitwiseNot };
enum class CastType : uint8_t { Int, Float, String, Bool, Array, Object, Unset, Void };
enum class IncludeKind : uint8_t { Include, IncludeOnce, Require, RequireOnce, Eval };
enum class Magic : uint8_t { Line, File, Dir, Class, Trait, Method, Function, Namespace, Property };
enum class UseKind : uint8_t { Class, Function, Constant };

enum class ArraySyntax : uint8_t {
  Short,  // `[...]`
  Long,   // `array(...)`
  List,   // `list(...)`
};

// What the fields mean for each kind is in kinds.h. The arena owns a node and all its text.
struct Node {
  Kind kind = Kind::List;
  uint32_t flags = 0;
  uint32_t line = 0;      // that of the first child, or else where the construct was read
  uint32_t end_line = 0;  // exact for functions, classes, argument lists and braced blocks
  std::span<Node*> children;
  std::string_view text;
  std::string_view doc_comment;
  union {
    int64_t integer = 0;
    double number;
  };

  [[nodiscard]] size_t size() const { return children.size(); }
  [[nodiscard]] Node* operator[](size_t index) const { return children[index]; }
  [[nodiscard]] Node* child(size_t index) const { return children[index]; }
  [[nodiscard]] auto begin() const { return children.begin(); }
  [[nodiscard]] auto end() const { return children.end(); }

  [[nodiscard]] bool is(Kind other) const { return kind == other; }
  [[nodiscard]] bool has(uint32_t bits) const { return (flags & bits) != 0; }

  template <typename Enum>
  [[nodiscard]] Enum as() const {
    return static_cast<Enum>(flags & flag::kEnumMask);
  }
};

std::string_view kind_name(Kind kind);

// The operator or keyword as it is written in source.
std::string_view spelling(BinaryOp op);
std::string_view spelling(UnaryOp op);
std::string_view spelling(CastType type);
std::string_view spelling(IncludeKind kind);
std::string_view spelling(Magic constant);

}  // namespace phorc::ast
