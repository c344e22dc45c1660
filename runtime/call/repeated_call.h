#pragma once

#include "runtime/call/arguments.h"
#include "runtime/error/exception.h"

namespace phorc {

// Calls one callback many times from one builtin. What call() works out each time is settled here once, and
// each call goes to the function's entry, which is its clone for those arguments once it has one.
class RepeatedCall {
 public:
  static constexpr size_t kMaxArguments = 3;

  explicit RepeatedCall(const Callable& callable)
      : callable_(callable),
        caller_(vm.frame),
        frame_(caller_->end()),
        callee_(callable.closure ? Borrowed(Type::Object, std::bit_cast<uint64_t>(callable.closure.get()))
                                 : Borrowed(Value(Type::Function, callable.function))),
        is_plain_(callable && callable.magic_name.is_null() && !callable.function->native &&
                  callable.function->reference_mask == 0) {
    if (is_plain_) check_stack_room(frame_, kMaxArguments + callable.function->parameter_count);
  }

  // As call().
  template <typename... Values>
    requires(sizeof...(Values) <= kMaxArguments)
  [[gnu::always_inline]] Result<Value> operator()(Values&&... arguments) const {
    if (!is_plain_ || has_exception()) [[unlikely]]
      return call(callable_, {std::forward<Values>(arguments)...});
    frame_->link(caller_, sizeof...(Values));
    frame_->callee.initialize(*callee_);
    frame_->receiver.initialize(callable_.receiver);
    Value* next = frame_->locals();
    (next++->initialize(unwrap(std::forward<Values>(arguments))), ...);
    Value result = callable_.function->entry(frame_, callable_.function).adopt();
    vm.frame = caller_;
    return unwrap(std::move(result));
  }

 private:
  const Callable& callable_;
  Frame* caller_;
  Frame* frame_;
  Borrowed callee_;
  bool is_plain_;
};

}  // namespace phorc
