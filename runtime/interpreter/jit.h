#pragma once

#include "runtime/interpreter/step.h"

namespace phorc {

// A handler to call with a frame and this step.
struct Continuation {
  Handler handler;
  const Step* step;

  static Continuation at(const Step* step) { return {step->handler, step}; }
};

// All that the runtime knows of the JIT. The interpreter counts calls and loop iterations down, and reports
// when a count runs out; the JIT then sets the next count.
class Jit {
 public:
  // The function has just got its steps and its first counts.
  virtual void on_prepared(Function& function) = 0;
  // The frame's parameters are in place. It may change the function's entry, which then runs this call.
  virtual void on_call(Frame& frame, Function& function) = 0;
  // May run the frame on from this step: a Loop, or a yield that has just got its result. Gives what the
  // interpreter does next.
  virtual Continuation on_loop(Frame& frame, const Step& loop) = 0;
  // Before any fiber starts. From then on the cycle collector may read the frames of suspended ones.
  virtual void on_first_fiber() = 0;
  // A namespace has got a function or constant with the name of a global one.
  virtual void on_shadowing() = 0;
  virtual void end_request() = 0;

  int32_t first_call_countdown = 1;
  int32_t first_loop_countdown = 1;

 protected:
  ~Jit() = default;
};

}  // namespace phorc
