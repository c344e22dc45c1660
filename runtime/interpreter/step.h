#pragma once

#include "runtime/interpreter/frame.h"
#include "runtime/object/properties.h"

namespace phorc {

using bytecode::kA;
using bytecode::kB;
using bytecode::kC;
using bytecode::kD;
using bytecode::Opcode;
using bytecode::OperandKind;

// What one site remembers. It is zeroed when the request ends, unless it is about a function or the members
// of an object.
struct Cache {
  union {
    PropertyCache property;
    // For the class `key`, if the site has one, the name means `target`.
    struct {
      const Class* key;
      void* target;
      uint32_t position;  // Of a global in its table.
    } symbol;
  };
  Class* named_class;  // The meaning of a Const class operand.
};

// An instruction prepared for running. A function's steps match its instructions one to one, and are
// followed by their constants and caches. A register is a byte offset from the frame; a constant, a jump's
// target and the cache are byte offsets from the step itself.
struct Step {
  Handler handler;
  int32_t operands[4];
  Opcode opcode;
  uint8_t mode;
  uint16_t kinds;
  int32_t cache_offset;

  OperandKind kind(int operand) const { return OperandKind(kinds >> 4 * operand & 15); }
  template <typename T>
  T& at(int32_t offset) const {
    return *reinterpret_cast<T*>(const_cast<char*>(reinterpret_cast<const char*>(this)) + offset);
  }
  const Step* target() const { return &at<Step>(operands[kA]); }
  Cache& cache() const { return at<Cache>(cache_offset); }
  // Of a Loop, or of a step that suspends: runs until the JIT is next told.
  int32_t& countdown() const { return at<Step>(0).operands[kD]; }
};
static_assert(sizeof(Step) == 32);

// The step of a frame that is releasing its variables. Traces and error locations leave it out.
extern const Step kLeavingStep;

// Builds a function's steps.
void prepare_steps(Function& function);
// Chooses each step's handler. Fused handlers run more than one step, so they hide steps from a profile.
Handler select_handler(const Function& function, const Step& step, bool may_fuse);

}  // namespace phorc
