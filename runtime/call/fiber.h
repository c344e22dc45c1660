#pragma once

#include <memory>

#include "runtime/call/call.h"
#include "runtime/interpreter/stack.h"

namespace phorc {

// The payload of a Fiber object. An exception crosses a switch by staying pending.
class Fiber final : public NativeData {
 public:
  // A fiber that has resumed another is Waiting.
  enum class State : uint8_t { New, Running, Waiting, Suspended, Returned, Threw, Abandoned };

  Fiber() = default;
  Fiber(const Fiber&) = delete;
  ~Fiber() override;

  // The methods of the Fiber class.
  Status construct(Callable callable);
  Result<Value> start(const Object& self, Array arguments);
  Result<Value> resume(const Object& self, Value value);
  Result<Value> throw_into(const Object& self, Object exception);
  Result<Value> return_value() const;
  static Result<Value> suspend(Value value);
  // The running fiber, or none.
  static Object current();

  State state() const { return state_; }
  bool is_terminated() const { return state_ >= State::Returned; }
  const Callable& callable() const { return callable_; }
  // The innermost frame of a fiber that has started and not ended, and the root that its frames lead to.
  Frame* frame() const;
  Frame* root() const { return stack_->root(); }

  void visit(Visitor& visitor) const override;
  void finalize(const Object& self) override;
  bool needs_finalizing() const override { return state_ == State::Suspended; }

 private:
  struct Switch;

  Status check_resumable() const;
  Status acquire_stack();
  void release_stack();
  Result<Value> enter(const Object& self);
  void leave();
  [[noreturn]] void run();

  Callable callable_;
  // On its way in or out: the arguments, a value for or from suspend(), and at last the result.
  Value transfer_;
  std::unique_ptr<Stack> stack_;
  void* charge_ = nullptr;
  Frame* frame_ = nullptr;
  ObjectData* object_ = nullptr;
  // Where the other side of a switch goes on: the fiber while it is suspended, else its resumer.
  void* context_ = nullptr;
  const void* resumer_stack_ = nullptr;
  size_t resumer_stack_size_ = 0;
  State state_ = State::New;
  bool is_closing_ = false;
};

}  // namespace phorc
