#pragma once

#include "runtime/object/function.h"

// Numbers that stand for the same thing in every process of one build. Zero for what has no such number.
namespace phorc::specializer {

// Covers the class's source and that of all its ancestors, interfaces and traits, and so its layout.
uint64_t identity_of(const Class& cls);
uint64_t identity_of(const Function& function);

// The program's own image, in which compiled code names things by their offsets.
std::string_view program_image();
// Of the program, of the code generator's module, and of the instructions that this processor has.
std::string program_version();
std::string generator_version();

}  // namespace phorc::specializer
