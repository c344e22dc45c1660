#pragma once

#include "runtime/interpreter/step.h"

namespace phorc {

// All that the runtime knows of the JIT. The interpreter counts calls and loop iterations down, and reports
// when a count runs out; the JIT then sets the next count.
class Jit {
 public:
  // The frame's parameters are in place. It may change the function's entry, which then runs this call.
  virtual void on_call(Frame& frame, Function& function) = 0;
  // Gives code that runs the frame on from this Loop step, or null.
  virtual Handler on_loop(Frame& frame, const Step& loop) = 0;
  virtual void end_request() = 0;

  int32_t first_call_countdown = 1;
  int32_t first_loop_countdown = 1;

 protected:
  ~Jit() = default;
};

}  // namespace phorc
