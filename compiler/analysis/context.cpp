#include "compiler/analysis/context.h"

namespace phorc::compiler {

void Context::check_class_keyword(ClassKeyword keyword, uint32_t line) {
  if (keyword == ClassKeyword::None || !scope.is_known()) return;
  if (scope.type == nullptr) {
    error(line, "Cannot use \"{}\" when no class scope is active", spelling(keyword));
  } else if (keyword == ClassKeyword::Parent && scope.type->parent.empty()) {
    error(line, "Cannot use \"parent\" when current class scope has no parent");
  }
}

}  // namespace phorc::compiler
