#pragma once

#include <string>

#include "parser/ast.h"

namespace phorc::ast {

// Source text for a node, laid out as in the message of a failed `assert()`.
std::string print(const Node* node);

}  // namespace phorc::ast
