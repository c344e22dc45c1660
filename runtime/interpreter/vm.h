#pragma once

#include "runtime/value/value.h"

namespace phorc {

class Generator;
class Jit;
struct Frame;

// PHP frames grow up from the bottom of a stack and native frames down from its top, so one comparison
// checks both: they must stay `stack_margin` apart. An interrupt sets a high bit of the margin, which makes
// the next call fail that check; loops test the bit.
inline constexpr uintptr_t kStackMargin = uintptr_t{192} << 10;
inline constexpr uintptr_t kInterruptBit = uintptr_t{1} << 48;

struct Vm {
  volatile uintptr_t stack_margin = kStackMargin;
  // The innermost frame. Only code that leaves a fast path sets it, so it is stale between such points.
  Frame* frame = nullptr;
  ObjectData* exception = nullptr;
  Generator* generator = nullptr;  // The innermost running one.
  Jit* jit = nullptr;
  uint32_t fiber_switch_blocks = 0;  // Above zero in destructors and the like.
};
extern Vm vm;

enum class Interrupt : uint8_t { Timeout, Signal, Collect, CodeReady, Trace };

// Safe in signal handlers and from other threads. The handler runs at the next call or loop iteration.
void request_interrupt(Interrupt interrupt);
void set_interrupt_handler(Interrupt interrupt, void (*handler)());
void handle_interrupts();
inline bool is_interrupted() {
  return (vm.stack_margin & kInterruptBit) != 0;
}

// A fatal error if the stack is nearly full. C++ that recurses over user data calls it at each level.
void check_native_stack();

// Runs `body` on a fresh PHP stack, below a root frame.
void run_on_php_stack(void (*body)(void*), void* argument);

}  // namespace phorc
