#pragma once

#include "runtime/object/function.h"
#include "runtime/object/object.h"

namespace phorc {

using bytecode::kFirstLocal;
using bytecode::Register;

// The first three registers of a call; the others follow it. The caller writes all but `step`, and the
// callee releases the registers. A call with more arguments than parameters leaves the extra ones in place
// and builds its frame above them.
struct Frame {
  // An array of named arguments that matched no parameter follows the others.
  static constexpr uint32_t kHasNamedExtras = 1U << 31;
  // The extra arguments lie just below this frame.
  static constexpr uint32_t kShifted = 1U << 30;
  // The callee was not named in the source, so it may not look at its caller's variables.
  static constexpr uint32_t kDynamic = 1U << 29;
  static constexpr uint32_t kCountMask = kDynamic - 1;

  const Step* step;          // The running instruction. Set before anything that can look at the stack.
  uint32_t caller_distance;  // In bytes. Zero in a root frame.
  uint32_t call_info;        // The number of positional arguments, and the flags above.
  // A Function, or a Closure object. While the call is open, its extra bits hold the reference mask.
  Value callee;
  // $this, the called Class, or null. In a fiber's root frame, an Indirect to the frame that resumed it.
  Value receiver;

  Value& operator[](Register index) { return reinterpret_cast<Value*>(this)[index]; }
  const Value& operator[](Register index) const { return reinterpret_cast<const Value*>(this)[index]; }
  Value* locals() { return &(*this)[kFirstLocal]; }
  const Value* locals() const { return &(*this)[kFirstLocal]; }

  Function& function() const;
  Frame* caller() const {
    if (caller_distance == 0) return receiver.is_indirect() ? receiver.pointer<Frame>() : nullptr;
    return reinterpret_cast<Frame*>(reinterpret_cast<uintptr_t>(this) - caller_distance);
  }
  bool is_root() const { return caller_distance == 0; }
  void link(const Frame* caller, uint32_t info) {
    caller_distance = uint32_t(reinterpret_cast<uintptr_t>(this) - reinterpret_cast<uintptr_t>(caller));
    call_info = info;
  }

  uint32_t argument_count() const { return call_info & kCountMask; }
  // As it is now: possibly a reference, or undefined after unset.
  const Value& argument(uint32_t index) const;
  // Null if there are none.
  const Array* named_extras() const;
  // The registers below a shifted frame that belong to it.
  uint32_t shifted_count() const;
  // The first free register above the frame.
  Frame* end();

  Class* scope() const { return function().scope; }
  // What `static` means, or null.
  Class* called_class() const;
  uint32_t line() const;
};
static_assert(sizeof(Frame) == kFirstLocal * sizeof(Value));

Function& closure_function(const ObjectData& closure);

inline Function& Frame::function() const {
  return callee.type() == Type::Function ? *callee.pointer<Function>()
                                         : closure_function(*callee.pointer<ObjectData>());
}

// The innermost frame that runs a script's code, or null.
Frame* innermost_user_frame();
// The class whose private members the running code may use. Builtin functions use their caller's.
Class* current_scope();
// Whether the running code declares strict_types.
bool uses_strict_types();

}  // namespace phorc
