#include "specializer/ir/signature.h"

namespace phorc::specializer {

using namespace bytecode;

std::string describe(Signature signature, const Function& function) {
  std::string text;
  for (uint32_t i = 0; i < function.parameters.size(); ++i) {
    std::optional<Type> type = signature.at(i);
    text += (i == 0 ? "" : ", ") + (type ? describe_tags(bit(*type)) : "any");
  }
  return "(" + text + ")";
}

Tags tags_at_entry(const Function& function, Signature signature, Register index) {
  if (index == kCalleeRegister) return function.has(kClosure) ? kObjectTag : bit(Type::Function);
  if (index == kReceiverRegister) {
    if (!function.scope) return kNullTag;
    if (function.has(kClosure | kTopLevel | kInitializer)) return kNullTag | kObjectTag | bit(Type::Class);
    return function.has(kStatic) ? bit(Type::Class) : kObjectTag;
  }
  if (index - kFirstLocal >= function.parameters.size()) return kUndefinedTag;
  std::optional<Type> type = signature.at(index - kFirstLocal);
  return type ? bit(*type) : kVariableTags;
}

Convention::Convention(bool passes_receiver, uint32_t parameter_count, Signature signature) {
  size_t word_count = 0;
  size_t float_count = 0;
  if (passes_receiver) words[word_count++] = kReceiverRegister;
  for (uint32_t i = 0; i < parameter_count; ++i) {
    Type type = signature.at(i).value_or(Type::Undefined);
    if (type == Type::Float && float_count < kRegisters) floats[float_count++] = kFirstLocal + i;
    if (type > Type::Null && type != Type::Float && word_count < kRegisters)
      words[word_count++] = kFirstLocal + i;
  }
}

Convention::Convention(const Function& function, Signature signature)
    : Convention(function.scope && !function.has(kClosure), function.parameters.size(), signature) {}

}  // namespace phorc::specializer
