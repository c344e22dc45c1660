#pragma once

#include "runtime/interpreter/step.h"
#include "runtime/interpreter/vm.h"

// How frames begin and end.
namespace phorc {

class SymbolTable;

// The values of Function::entry.
PHORC_HANDLER Returned enter_first_time(Frame* frame, const void* function);
PHORC_HANDLER Returned enter_interpreter(Frame* frame, const void* function);
PHORC_HANDLER Returned enter_native(Frame* frame, const void* function);

// Checks the number of arguments, shifts the frame above any extra ones, and enters again.
PHORC_HANDLER Returned enter_irregularly(Frame* frame, const void* function);

// Whether an entry must hand the call to enter_irregularly.
inline bool is_irregular(const Frame& frame, const Function& function) {
  return frame.call_info - function.regular_minimum > function.regular_span &&
         !(frame.call_info & Frame::kShifted);
}

// How many of the frame's locals the caller, or enter_irregularly, has initialized.
inline uint32_t filled_locals(const Frame& frame, const Function& function) {
  return frame.call_info & Frame::kShifted ? uint32_t(function.parameters.size()) : frame.call_info;
}

// False if the stack is nearly full, or an interrupt is waiting.
[[gnu::always_inline]] inline bool has_stack_room(const Frame* frame, size_t bytes) {
  uintptr_t native_stack = 0;
  asm("mov %%rsp, %0" : "=r"(native_stack));
  return reinterpret_cast<uintptr_t>(frame) + bytes + vm.stack_margin < native_stack;
}

// Deals with a failed has_stack_room(), and then runs an initialized frame from a step.
PHORC_HANDLER Returned poll_and_run(Frame* frame, const void* step);
// Handles the pending exception, which that step raised.
PHORC_HANDLER Returned unwind(Frame* frame, const void* step);
// Likewise, if the step has not begun and still owns its operands.
PHORC_HANDLER Returned unwind_before(Frame* frame, const void* step);
// Releases what a frame holds, bar its temporaries, and gives the result unless that raises an exception.
Returned leave_frame(Frame& frame, Returned result);
void release_shifted(Frame& frame, uint32_t count);

// Goes on after the step at which a generator's frame stopped, which gets `sent` as its result.
void resume_frame(Frame* frame, Value sent);
// Runs top-level code. Undefined if it fails.
Value run_with_variables(Function& code, const Value& receiver, SymbolTable& variables);

}  // namespace phorc
