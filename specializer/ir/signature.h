#pragma once

#include "runtime/interpreter/frame.h"
#include "specializer/ir/type.h"

namespace phorc::specializer {

// The tags of a call's arguments, four bits each. A missing argument is undefined.
class Signature {
 public:
  // Later parameters take any type.
  static constexpr uint32_t kMaxParameters = 16;

  static Signature of(const Frame& frame, uint32_t filled, uint32_t parameter_count) {
    Signature signature;
    for (uint32_t i = 0; i < std::min(parameter_count, kMaxParameters); ++i) {
      signature.set(i, i < filled ? frame.locals()[i].type() : Type::Undefined);
    }
    return signature;
  }

  // The default signature takes anything.
  std::optional<Type> at(uint32_t index) const {
    uint64_t tag = index < kMaxParameters ? bits_ >> 4 * index & kAny : kAny;
    return tag == kAny ? std::nullopt : std::optional(Type(tag));
  }
  void set(uint32_t index, Type type) {
    if (index < kMaxParameters) bits_ ^= (kAny ^ uint64_t(type)) << 4 * index;
  }
  bool operator==(const Signature&) const = default;

 private:
  static constexpr uint64_t kAny = 15;

  uint64_t bits_ = ~uint64_t{0};
};

// As in "(int, float)".
std::string describe(Signature signature, const Function& function);

// Which of a frame's registers a clone receives in machine registers. The caller stores the link and the
// other parameters in the frame, and for a closure the callee and the receiver too.
struct Convention {
  static constexpr size_t kRegisters = 4;

  Convention(bool passes_receiver, uint32_t parameter_count, Signature signature);
  Convention(const Function& function, Signature signature);

  // Zero where unused.
  Register words[kRegisters] = {};
  Register floats[kRegisters] = {};

  bool passes(Register index) const {
    return std::find(words, words + kRegisters, index) != words + kRegisters ||
           std::find(floats, floats + kRegisters, index) != floats + kRegisters;
  }
};

// The tags that a register may have when a call begins.
Tags tags_at_entry(const Function& function, Signature signature, Register index);

}  // namespace phorc::specializer
