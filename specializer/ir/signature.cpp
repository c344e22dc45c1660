#include "specializer/ir/signature.h"
#include "runtime/call/closure.h"

namespace phorc::specializer {

using namespace bytecode;

TagList TagList::common(TagList other) const {
  for (uint32_t i = 0; i < kSize; ++i) {
    if (at(i) != other.at(i)) other.open(i);
  }
  return other;
}

TagList Signature::captures_of(const Frame& frame) {
  TagList tags;
  if (!frame.callee.is_object()) return tags;
  const Closure& closure = Closure::of(frame.callee.as_object());
  for (uint32_t i = 0; i < closure.function->info.captures.count; ++i)
    tags.set(i, closure.variables[i].type());
  return tags;
}

bool Signature::covers(const Signature& other) const {
  return arguments.covers(other.arguments) && captures.covers(other.captures) &&
         (!receiver || receiver == other.receiver) &&
         (!constant_index ||
          (constant_index == other.constant_index && constant_bits == other.constant_bits));
}

Signature Signature::common(const Signature& other) const {
  return {arguments.common(other.arguments), captures.common(other.captures),
          receiver == other.receiver ? receiver : nullptr};
}

int Signature::precision() const {
  return int(receiver != nullptr) + int(constant_index.has_value()) -
         int(arguments.open_count() + captures.open_count());
}

std::string describe(const Signature& signature, const Function& function) {
  auto list = [&](TagList tags, size_t count, std::optional<uint32_t> constant) {
    std::string text;
    for (uint32_t i = 0; i < count; ++i) {
      std::optional<Type> type = tags.at(i);
      text += i == 0 ? "" : ", ";
      text += i == constant ? signature.constant().describe() : type ? describe_tags(bit(*type)) : "any";
    }
    return "(" + text + ")";
  };
  std::string text = list(signature.arguments, function.parameters.size(), signature.constant_index);
  if (signature.captures != TagList())
    text += " use " + list(signature.captures, function.info.captures.count, {});
  return signature.receiver ? text + " on " + std::string(signature.receiver->display_name()) : text;
}

Tags tags_at_entry(const Function& function, TagList arguments, Register index) {
  if (index == kCalleeRegister) return function.has(kClosure) ? kObjectTag : bit(Type::Function);
  if (index == kReceiverRegister) {
    if (!function.scope) return kNullTag;
    if (function.has(kClosure | kTopLevel | kInitializer)) return kNullTag | kObjectTag | bit(Type::Class);
    return function.has(kStatic) ? bit(Type::Class) : kObjectTag;
  }
  if (index - kFirstLocal >= function.parameters.size()) return kUndefinedTag;
  std::optional<Type> type = arguments.at(index - kFirstLocal);
  return type ? bit(*type) : kVariableTags;
}

Convention::Convention(bool passes_receiver, uint32_t parameter_count, TagList arguments) {
  size_t word_count = 0;
  size_t float_count = 0;
  if (passes_receiver) words[word_count++] = kReceiverRegister;
  for (uint32_t i = 0; i < parameter_count; ++i) {
    Type type = arguments.at(i).value_or(Type::Undefined);
    if (type == Type::Float && float_count < kRegisters) floats[float_count++] = kFirstLocal + i;
    if (type > Type::Null && type != Type::Float && word_count < kRegisters)
      words[word_count++] = kFirstLocal + i;
  }
}

Convention::Convention(const Function& function, TagList arguments)
    : Convention(function.scope && !function.has(kClosure), function.parameters.size(), arguments) {}

}  // namespace phorc::specializer
