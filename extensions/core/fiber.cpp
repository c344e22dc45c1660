#include "runtime/call/fiber.h"

#include "extensions/core/fiber.stub.h"

namespace phorc::ext {

const NativeType Fiber_type = native_type_of<Fiber>();

Status Fiber_construct(const Object& self, const Callable& callback) {
  return self.native<Fiber>().construct(callback);
}
Result<Value> Fiber_start(const Object& self, Arguments arguments) {
  return self.native<Fiber>().start(self, with_named_arguments(arguments));
}
Result<Value> Fiber_resume(const Object& self, const Value& value) {
  return self.native<Fiber>().resume(self, value);
}
Result<Value> Fiber_getReturn(const Object& self) {
  return self.native<Fiber>().return_value();
}
Result<Value> Fiber_throw(const Object& self, const Object& exception) {
  return self.native<Fiber>().throw_into(self, exception);
}
Result<bool> Fiber_isStarted(const Object& self) {
  return self.native<Fiber>().state() != Fiber::State::New;
}
Result<bool> Fiber_isSuspended(const Object& self) {
  return self.native<Fiber>().state() == Fiber::State::Suspended;
}
Result<bool> Fiber_isRunning(const Object& self) {
  Fiber::State state = self.native<Fiber>().state();
  return state == Fiber::State::Running || state == Fiber::State::Waiting;
}
Result<bool> Fiber_isTerminated(const Object& self) {
  return self.native<Fiber>().is_terminated();
}
Result<Value> Fiber_suspend(Class&, const Value& value) {
  return Fiber::suspend(value);
}
Result<Value> Fiber_getCurrent(Class&) {
  return Fiber::current().or_null();
}

Status FiberError_construct(const Object&) {
  return throw_error(
      "The \"FiberError\" class is reserved for internal use and cannot be manually instantiated");
}

}  // namespace phorc::ext
