#pragma once

#include "runtime/error/exception.h"
#include "runtime/interpreter/step.h"

namespace phorc {

// What follows a step.
enum class Flow : uint32_t {
  Next,
  Jump,   // To its target.
  Throw,  // An exception is pending.
  Goto,   // To the step that it has stored in its frame.
  Leave,  // Its frame has ended or is suspended, with `frame_result`.
  Slow,   // From a fast path that did nothing: run the general one.
};
inline constinit Returned frame_result;

// Counts the times that a variable may have been changed by its name. Compiled code whose variables have such
// names keeps them in machine registers, and gives up if this has moved during a call.
inline constinit uint64_t variable_touches = 0;

// A step running in a frame, and access to its operands.
struct Site {
  Frame* frame;
  const Step* step;

  // Makes this the place that errors, traces and nested calls start from.
  void publish() const {
    frame->step = step;
    vm.frame = frame;
  }

  OperandKind kind(int operand) const { return step->kind(operand); }
  bool has(int operand) const { return kind(operand) != OperandKind::None; }
  uint32_t number(int operand) const { return step->operands[operand]; }
  uint8_t mode() const { return step->mode; }
  Cache& cache() const { return step->cache(); }
  Function& function() const { return frame->function(); }
  Value& reg(int operand) const {
    return *reinterpret_cast<Value*>(reinterpret_cast<char*>(frame) + step->operands[operand]);
  }
  Value& constant(int operand) const { return step->at<Value>(step->operands[operand]); }
  Frame& window() const { return reinterpret_cast<Frame&>(reg(kB)); }

  // The register, or the place that it points to.
  Value& place(int operand) const {
    Value& value = kind(operand) == OperandKind::Const ? constant(operand) : reg(operand);
    return value.is_indirect() ? *value.pointer<Value>() : value;
  }
  // The operand's value, never a reference. An undefined variable stays undefined.
  const Value& peek(int operand) const { return place(operand).deref(); }
  // Likewise, but an undefined variable warns and gives null.
  const Value& read(int operand) const {
    const Value& value = peek(operand);
    return value.is_undefined() ? report_undefined(operand) : value;
  }
  // An owned copy of that; undefined if the operand is absent.
  Value take(int operand) const {
    if (kind(operand) == OperandKind::Temp) return unwrap(reg(operand).take());
    return has(operand) ? read(operand) : Value::undefined();
  }
  // Likewise, but a reference in a Temp stays one.
  Value take_raw(int operand) const {
    return kind(operand) == OperandKind::Temp ? reg(operand).take() : take(operand);
  }
  // The class that an operand of that role names.
  Result<Class*> class_operand(int operand) const;
  const Value& report_undefined(int operand) const;

  // Each operation ends in one of these. They consume its Temp operands, and then deliver the result unless
  // an exception is pending.
  Flow finish() const;
  Flow finish(Status) const { return finish(); }
  Flow finish(Failure) const { return finish(); }
  Flow finish(Result<Value> result) const;
  Flow finish_test(Result<bool> result) const;
  // Only delivers.
  Flow deliver(Value result) const;
};

// The whole meaning of each opcode. The site has been published.
#define X(name, ...) Flow execute_##name(Site site);
PHORC_OPCODES(X)
#undef X

// Restores the error level that BeginSilence saved.
void end_silence(const Value& saved);

// The same by opcode, for compiled code and the slow handler. These publish the site themselves.
using Operation = Flow (*)(Frame*, const Step*);
Operation operation_for(Opcode opcode);
// Likewise, but it tries the step's fast path first.
Operation select_operation(const Function& function, const Step& step);

}  // namespace phorc
