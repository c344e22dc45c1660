#pragma once

#include <string>
#include <string_view>

#include "compiler/unit.h"

namespace phorc::bytecode {

// The class names to print for the keywords. An empty one leaves its keyword as it is.
struct KeywordNames {
  std::string_view self;
  std::string_view parent;
  std::string_view called;  // For `static`.
};

// A type as PHP prints it in messages; empty if it is not declared.
std::string type_text(const Unit& unit, const TypeInfo& type, const KeywordNames& keywords = {});

}  // namespace phorc::bytecode
