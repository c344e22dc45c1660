#pragma once

#include <string>

#include "parser/ast.h"

namespace phorc::ast {

// The tree as indented text, one node a line.
std::string dump(const Node* root);

}  // namespace phorc::ast
