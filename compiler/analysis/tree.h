#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "compiler/analysis/reporter.h"
#include "parser/ast.h"

// Questions about the shape of the syntax tree.
namespace phorc::compiler {

using ast::Kind;
using ast::Node;

// Bits of Node::flags in which the compiler notes what it has found out.
namespace mark {
inline constexpr uint32_t kYields = 1U << 28;  // On a function.
inline constexpr uint32_t kLiteral = 1U << 29;
inline constexpr uint32_t kNotLiteral = 1U << 30;
}  // namespace mark

// The compiler recurses, so it refuses deeper trees. A link of `a . b . c` or of `else if` needs little
// stack, and counts as a tenth of a level.
inline constexpr uint32_t kMaxDepth = 20'000;

// Checks the depth, and marks the functions that yield.
void survey(Node* root, Reporter& reporter);

bool is_variable(const Node* node);
bool is_call(const Node* node);
// Whether a `?->` can skip the expression.
bool is_short_circuited(const Node* node);
// Whether a variable starts from something that can be written through.
bool is_writable(const Node* node);
// Besides variables and calls, the expressions whose result may be passed by reference.
bool gives_writable_value(const Node* node);

// The name in `$name`; empty for any other node.
std::string_view variable_name(const Node* node);
bool is_superglobal(std::string_view name);
inline bool is_this(const Node* node) {
  return variable_name(node) == "this";
}
inline bool is_globals(const Node* node) {
  return variable_name(node) == "GLOBALS";
}
// Whether the node is a variable with a register of its own.
bool is_local(const Node* node);

// Whether a destructuring pattern binds a reference at any depth.
bool binds_reference(const Node* pattern);

// The variables that an arrow function's body mentions, in order and with repeats.
void collect_variables(const Node* node, std::vector<std::string_view>& names);

}  // namespace phorc::compiler
