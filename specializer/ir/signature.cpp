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

Convention::Convention(const Function& function, Signature signature) {
  size_t word_count = 0;
  size_t float_count = 0;
  for (Register index = kReceiverRegister; index < kFirstLocal + function.parameters.size(); ++index) {
    Tags tags = tags_at_entry(function, signature, index);
    if (!std::has_single_bit(tags) || tags <= kNullTag) continue;
    if (tags == kFloatTag && float_count < kRegisters) floats[float_count++] = index;
    if (tags != kFloatTag && word_count < kRegisters) words[word_count++] = index;
  }
}

}  // namespace phorc::specializer
