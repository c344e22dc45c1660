#pragma once

#include <string>

namespace llvm {
class Module;
}

namespace phorc::orc {

// A relocatable ELF object for this machine, or its assembly listing. Both optimize the module first.
std::string generate_object(llvm::Module& module, bool is_quick);
std::string generate_assembly(llvm::Module& module, bool is_quick);

std::string describe(const llvm::Module& module);
// Empty if the module is well formed.
std::string find_violation(const llvm::Module& module);

}  // namespace phorc::orc
