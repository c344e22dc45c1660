#include "runtime/interpreter/vm.h"

#include <sys/mman.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>

#include "runtime/call/arguments.h"
#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/stack.h"

namespace phorc {

constinit Vm vm;

namespace {

constexpr size_t kMainStackSize = size_t{256} << 20;

const Frame* main_root = nullptr;
std::atomic<uint32_t> waiting_interrupts;
void (*interrupt_handlers[size_t(Interrupt::Trace) + 1])() = {};

void set_margin(uintptr_t margin) {
  __atomic_store_n(&vm.stack_margin, margin, __ATOMIC_SEQ_CST);
}

}  // namespace

void request_interrupt(Interrupt interrupt) {
  waiting_interrupts |= 1U << int(interrupt);
  set_margin(kStackMargin | kInterruptBit);
}

void set_interrupt_handler(Interrupt interrupt, void (*handler)()) {
  interrupt_handlers[int(interrupt)] = handler;
}

void handle_interrupts() {
  set_margin(kStackMargin);
  for (uint32_t waiting = waiting_interrupts.exchange(0); waiting != 0; waiting &= waiting - 1) {
    if (auto* handler = interrupt_handlers[std::countr_zero(waiting)]) handler();
  }
}

void check_stack_room(const Frame* frame, size_t registers) {
  auto native_stack = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  if (reinterpret_cast<uintptr_t>(frame) + registers * sizeof(Value) + kStackMargin < native_stack) return;
  // PHP's frames are request memory, so deep recursion meets that limit.
  const Frame* root = vm.frame;
  while (!root->is_root()) root = root->caller();
  Int limit = ini::parse_quantity(ini::Setting::find("memory_limit")->text()).value;
  if (root == main_root && limit > 0 && size_t(limit) <= kMainStackSize)
    fatal_error("Allowed memory size of {} bytes exhausted (tried to allocate {} bytes)", limit,
                kStackMargin);
  fatal_error("Maximum call stack size reached. Infinite recursion?");
}

void check_native_stack() {
  check_stack_room(vm.frame->end(), 0);
}

void run_on_php_stack(void (*body)(void*), void* argument) {
  Stack stack(kMainStackSize);
  if (!stack.root()) {
    std::fputs("phorc: cannot reserve memory for the stack\n", stderr);
    std::_Exit(255);
  }
  Frame* outer = std::exchange(vm.frame, stack.root());
  main_root = stack.root();
  stack.run(body, argument);
  vm.frame = outer;
}

}  // namespace phorc
