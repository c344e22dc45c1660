#include "runtime/interpreter/stack.h"

#include <sys/mman.h>
#include <ucontext.h>

#ifdef PHORC_SANITIZE
#include <sanitizer/asan_interface.h>
#include <sanitizer/common_interface_defs.h>
#endif

#include "runtime/builtin/registry.h"
#include "runtime/interpreter/frame.h"

namespace phorc {
namespace {

// What a root frame runs: a builtin with no name and no parameters.
Function& root_function() {
  static constexpr bytecode::FunctionInfo kInfo[] = {{.register_count = kFirstLocal}};
  static constexpr StubUnit kStub{"", {.functions = kInfo}, nullptr, nullptr, nullptr};
  static auto* unit = new LoadedUnit(kStub.tables, "", &kStub);
  return unit->function(0);
}

struct Start {
  void (*body)(void*);
  void* argument;
};
Start next_start;

void start_on_new_stack() {
  Start start = next_start;
#ifdef PHORC_SANITIZE
  const void* old_bottom = nullptr;
  size_t old_size = 0;
  __sanitizer_finish_switch_fiber(nullptr, &old_bottom, &old_size);
  start.body(start.argument);
  __sanitizer_start_switch_fiber(nullptr, old_bottom, old_size);
#else
  start.body(start.argument);
#endif
}

}  // namespace

Stack::Stack(size_t size) : size_(size) {
  void* memory =
      mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  memory_ = memory == MAP_FAILED ? nullptr : static_cast<char*>(memory);
  if (memory_) new (memory_) Frame{nullptr, 0, 0, {Type::Function, &root_function()}, Value()};
}

Stack::~Stack() {
  if (!memory_) return;
#ifdef PHORC_SANITIZE
  ASAN_UNPOISON_MEMORY_REGION(memory_, size_);
#endif
  munmap(memory_, size_);
}

void Stack::run(void (*body)(void*), void* argument) {
  ucontext_t caller;
  ucontext_t context;
  getcontext(&context);
  context.uc_stack = {.ss_sp = memory_, .ss_flags = 0, .ss_size = size_};
  context.uc_link = &caller;
  makecontext(&context, start_on_new_stack, 0);
  next_start = {body, argument};
#ifdef PHORC_SANITIZE
  void* fake_stack = nullptr;
  __sanitizer_start_switch_fiber(&fake_stack, memory_, size_);
  swapcontext(&caller, &context);
  __sanitizer_finish_switch_fiber(fake_stack, nullptr, nullptr);
#else
  swapcontext(&caller, &context);
#endif
}

}  // namespace phorc
