#pragma once

#include <string>

#include "parser/ast.h"

namespace phorc::ast {

// What lies deeper in the tree than this is printed as `...`.
inline constexpr int kMaxPrintDepth = 1000;

// Source text for a node, laid out as in the message of a failed `assert()`.
// `precision` is the setting of that name: the digits of a float, or -1 for as many as it needs.
std::string print(const Node* node, int precision = 14);

}  // namespace phorc::ast
