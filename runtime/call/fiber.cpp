#include "runtime/call/fiber.h"

#include <boost/context/detail/fcontext.hpp>

#include "compiler/data_flow.h"
#include "runtime/call/arguments.h"
#include "runtime/call/generator.h"
#include "runtime/error/all_errors.h"
#include "runtime/error/exception.h"
#include "runtime/ini/core.h"
#include "runtime/interpreter/jit.h"
#include "runtime/interpreter/stack_switch.h"
#include "runtime/interpreter/step.h"
#include "runtime/request/landing.h"
#include "runtime/request/request.h"
#include "runtime/request/settings.h"

namespace phorc {
namespace {

namespace context = boost::context::detail;

// PHP frames share the stack with native ones, so it is far larger than PHP's. Only what is touched costs.
constexpr size_t kDefaultStackSize = size_t{32} << 20;
constexpr size_t kSmallestStackSetting = 8192;
constexpr size_t kMaxSpareStacks = 16;
// Counted against memory_limit for each stack, which bounds their number.
constexpr size_t kStackCharge = size_t{16} << 10;

bool check_stack_size(StringView value, ini::Stage stage) {
  if (stage == ini::Stage::Restore || ini::quantity_for("fiber.stack_size", value) >= 0) return true;
  warning("fiber.stack_size must be a positive number");
  return false;
}

ini::Setting stack_size("Core", "fiber.stack_size", nullptr, ini::kAll, check_stack_size);

constinit Fiber* running = nullptr;
constinit std::vector<Stack*> spare_stacks;

Failure fiber_error(StringView message) {
  return throw_exception("FiberError", "{}", message);
}

Status check_switch() {
  if (vm.fiber_switch_blocks == 0) return {};
  return fiber_error("Cannot switch fibers in current execution context");
}

// What is not reported is only never collected.
void visit_frame(const Frame& frame, Visitor& visitor) {
  Function& function = frame.function();
  if (frame.step == &kLeavingStep || (!frame.step && !function.native)) return;
  visitor(frame.callee);
  visitor(frame.receiver);
  for (const Value& local :
       std::span(frame.locals(), function.native ? frame.argument_count() : function.local_count))
    visitor(local);
  if (function.native) return;
  for (const Value& extra : std::span(&frame[0] - frame.shifted_count(), frame.shifted_count()))
    visitor(extra);
  for (Register temporary : function.owned_temporaries().during(frame.step - function.steps))
    visitor(frame[temporary]);
}

}  // namespace

// Keeps what belongs to one stack while another runs.
struct Fiber::Switch {
  Frame* frame = vm.frame;
  Generator* generator = std::exchange(vm.generator, nullptr);
  std::jmp_buf* landing = fatal_landing;
  int error_reporting = settings.error_reporting;
  void* fake_stack = nullptr;

  void restore() const {
    vm.frame = frame;
    vm.generator = generator;
    fatal_landing = landing;
    settings.error_reporting = error_reporting;
  }
};

Fiber::~Fiber() {
  release_stack();
}

Status Fiber::construct(Callable callable) {
  if (callable_ || state_ != State::New) return fiber_error("Cannot call constructor twice");
  callable_ = std::move(callable);
  return {};
}

Status Fiber::acquire_stack() {
  auto wanted =
      size_t(stack_size.has_value() ? ini::parse_quantity(stack_size.text()).value : kDefaultStackSize);
  if (wanted < kSmallestStackSetting) {
    return throw_exception("Exception", "Fiber stack size is too small, it needs to be at least {} bytes",
                           kSmallestStackSetting);
  }
  charge_ = heap::allocate(kStackCharge);
  if (wanted <= kDefaultStackSize && !spare_stacks.empty()) {
    stack_.reset(spare_stacks.back());
    spare_stacks.pop_back();
    return {};
  }
  stack_ = std::make_unique<Stack>(std::max(wanted, kDefaultStackSize) / 4096 * 4096);
  if (stack_->root()) return {};
  int error = errno;
  release_stack();
  return throw_exception("Exception", "Fiber stack allocate failed: mmap failed: {} ({})",
                         std::strerror(error), error);
}

void Fiber::release_stack() {
  if (charge_) heap::free(std::exchange(charge_, nullptr), kStackCharge);
  // A sanitizer would remember the frames that a stack still had.
  bool is_reusable = !heap::kUsesMalloc && stack_ && stack_->root() && stack_->size() == kDefaultStackSize;
  if (is_reusable && spare_stacks.size() < kMaxSpareStacks) spare_stacks.push_back(stack_.release());
  stack_.reset();
}

Result<Value> Fiber::start(const Object& self, Array arguments) {
  TRY(check_switch());
  if (state_ != State::New) return fiber_error("Cannot start a fiber that has already been started");
  if (!callable_) return fiber_error("Cannot start a fiber that has not been constructed");
  TRY(acquire_stack());
  if (vm.jit) vm.jit->on_first_fiber();
  transfer_ = std::move(arguments);
  context_ = context::make_fcontext(stack_->top(), stack_->size(), [](context::transfer_t from) {
    running->context_ = from.fctx;
    running->run();
  });
  return enter(self);
}

void Fiber::run() {
  confirm_switch(nullptr, &resumer_stack_, &resumer_stack_size_);
  vm.frame = stack_->root();
  settings.error_reporting = unsilenced_error_level();
  std::jmp_buf landing;
  fatal_landing = &landing;
  if (_setjmp(landing) == 0) {
    Array arguments = std::move(transfer_.as_array());
    transfer_ = Value();
    Result<Value> result = call_packed(callable_, std::move(arguments), Frame::kDynamic);
    callable_ = {};
    state_ = has_exception() ? State::Threw : State::Returned;
    if (!result.failed()) transfer_ = unwrap(result.take());
  } else {
    state_ = State::Abandoned;
  }
  announce_switch(nullptr, resumer_stack_, resumer_stack_size_);
  context::jump_fcontext(context_, nullptr);
  std::unreachable();
}

// Runs the fiber until it suspends or ends.
Result<Value> Fiber::enter(const Object& self) {
  Switch saved;
  Fiber* resumer = std::exchange(running, this);
  if (resumer) {
    resumer->state_ = State::Waiting;
    resumer->frame_ = vm.frame;
  }
  object_ = self.get();
  state_ = State::Running;
  root()->receiver = Value::indirect(&(*vm.frame)[0]);
  announce_switch(&saved.fake_stack, root(), stack_->size());
  context_ = context::jump_fcontext(context_, nullptr).fctx;
  confirm_switch(saved.fake_stack, nullptr, nullptr);
  root()->receiver = Value();
  saved.restore();
  running = resumer;
  if (resumer) resumer->state_ = State::Running;

  // The stack stays, since variables by name may still point into it.
  if (state_ == State::Abandoned) abandon_request();
  if (is_terminated()) release_stack();
  TRY(check_exception());
  return is_terminated() ? Value() : std::move(transfer_);
}

void Fiber::leave() {
  Generator::park_running(true);
  Switch saved;
  frame_ = vm.frame;
  state_ = State::Suspended;
  announce_switch(&saved.fake_stack, resumer_stack_, resumer_stack_size_);
  context_ = context::jump_fcontext(context_, nullptr).fctx;
  confirm_switch(saved.fake_stack, &resumer_stack_, &resumer_stack_size_);
  saved.restore();
  Generator::park_running(false);
}

Status Fiber::check_resumable() const {
  TRY(check_switch());
  return state_ == State::Suspended ? Status() : fiber_error("Cannot resume a fiber that is not suspended");
}

Result<Value> Fiber::resume(const Object& self, Value value) {
  TRY(check_resumable());
  transfer_ = std::move(value);
  return enter(self);
}

Result<Value> Fiber::throw_into(const Object& self, Object exception) {
  TRY(check_resumable());
  ignore(throw_object(std::move(exception)));
  return enter(self);
}

Result<Value> Fiber::suspend(Value value) {
  Fiber* fiber = running;
  if (!fiber) return fiber_error("Cannot suspend outside of a fiber");
  if (fiber->is_closing_) return fiber_error("Cannot suspend in a force-closed fiber");
  TRY(check_switch());
  fiber->transfer_ = std::move(value);
  fiber->leave();
  TRY(check_exception());
  return std::move(fiber->transfer_);
}

Result<Value> Fiber::return_value() const {
  if (state_ == State::Returned) return transfer_;
  const char* reason = state_ == State::New         ? "has not been started"
                       : state_ == State::Threw     ? "threw an exception"
                       : state_ == State::Abandoned ? "exited with a fatal error"
                                                    : "has not returned";
  return fiber_error(format("Cannot get fiber return value: The fiber {}", reason));
}

Object Fiber::current() {
  return running ? Object::share(running->object_) : Object();
}

Frame* Fiber::frame() const {
  return state_ == State::Running ? vm.frame : frame_;
}

void Fiber::visit(Visitor& visitor) const {
  callable_.visit(visitor);
  visitor(transfer_);
  if (state_ != State::Suspended) return;
  for (const Frame* frame = frame_; !frame->is_root(); frame = frame->caller()) visit_frame(*frame, visitor);
}

void Fiber::finalize(const Object& self) {
  is_closing_ = true;
  ignore(begin_abandonment());
  ignore(enter(self));
  if (is_abandonment(vm.exception)) take_exception();
}

}  // namespace phorc
