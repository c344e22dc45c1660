#include "runtime/interpreter/stack.h"

#include <sys/mman.h>

#include <boost/context/detail/fcontext.hpp>

#ifdef PHORC_SANITIZE
#include <sanitizer/asan_interface.h>

#endif

#include "runtime/builtin/registry.h"
#include "runtime/interpreter/frame.h"
#include "runtime/interpreter/stack_switch.h"

namespace phorc {
namespace {

namespace context = boost::context::detail;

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

void start_on_new_stack(context::transfer_t from) {
  Start start = *static_cast<Start*>(from.data);
  const void* old_bottom = nullptr;
  size_t old_size = 0;
  confirm_switch(nullptr, &old_bottom, &old_size);
  start.body(start.argument);
  announce_switch(nullptr, old_bottom, old_size);
  context::jump_fcontext(from.fctx, nullptr);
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
  Start start{body, argument};
  void* fake_stack = nullptr;
  announce_switch(&fake_stack, memory_, size_);
  context::jump_fcontext(context::make_fcontext(top(), size_, start_on_new_stack), &start);
  confirm_switch(fake_stack, nullptr, nullptr);
}

}  // namespace phorc
