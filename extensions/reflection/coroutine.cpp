// ReflectionGenerator and ReflectionFiber.
#include "extensions/reflection/coroutine.stub.h"
#include "extensions/reflection/reflector.h"
#include "parser/language_level.h"
#include "runtime/call/fiber.h"
#include "runtime/call/generator.h"

namespace phorc::ext {
namespace {

using namespace reflection;

struct Coroutine {
  Object object;

  void visit(Visitor& visitor) const { visitor(object); }
};

Result<Generator*> generator_of(const Object& reflector) {
  auto& generator = TRY(subject_of<Coroutine>(reflector)).object.native<Generator>();
  if (generator.is_finished())
    return reflection_error("Cannot fetch information from a {} Generator",
                            since_84() ? "closed" : "terminated");
  return &generator;
}

// Innermost first.
Result<Vector<const Frame*>> fiber_frames(const Object& reflector) {
  const auto& fiber = TRY(subject_of<Coroutine>(reflector)).object.native<Fiber>();
  if (fiber.state() == Fiber::State::New || fiber.is_terminated())
    return throw_error("Cannot fetch information from a fiber that has not been started or is terminated");
  Vector<const Frame*> frames;
  for (const Frame* frame = fiber.frame(); frame && !frame->is_root(); frame = frame->caller())
    frames.push_back(frame);
  return frames;
}

// Null if the fiber runs only builtins.
Result<const Frame*> executing_frame(const Object& reflector) {
  Vector<const Frame*> frames = TRY(fiber_frames(reflector));
  auto found =
      std::ranges::find_if(frames, [](const Frame* frame) { return !frame->function().is_builtin(); });
  return found == frames.end() ? nullptr : *found;
}

BacktraceOptions trace_options(Int options) {
  constexpr Int kProvideObject = 1;
  constexpr Int kIgnoreArguments = 2;
  return {.with_objects = (options & kProvideObject) != 0, .with_arguments = !(options & kIgnoreArguments)};
}

}  // namespace

const NativeType ReflectionGenerator_type = native_type_of<Payload<Coroutine>>();
const NativeType ReflectionFiber_type = native_type_of<Payload<Coroutine>>();

Status ReflectionGenerator_construct(const Object& self, const Object& generator) {
  if (generator.native<Generator>().is_finished() && !since_84())
    return reflection_error("Cannot create ReflectionGenerator based on a terminated Generator");
  set_subject(self, Coroutine{generator});
  return {};
}

Result<bool> ReflectionGenerator_isClosed(const Object& self) {
  return TRY(subject_of<Coroutine>(self)).object.native<Generator>().is_finished();
}

Result<Int> ReflectionGenerator_getExecutingLine(const Object& self) {
  return TRY(generator_of(self))->frame()->line();
}

Result<String> ReflectionGenerator_getExecutingFile(const Object& self) {
  return TRY(generator_of(self))->frame()->function().unit.file;
}

Result<Array> ReflectionGenerator_getTrace(const Object& self, Int options) {
  Generator& generator = *TRY(generator_of(self));
  Generator& leaf = generator.innermost();
  Vector<const Frame*> frames = generator.delegating_frames(leaf);
  frames.insert(frames.begin(), leaf.frame());
  return backtrace(frames, trace_options(options));
}

Result<Object> ReflectionGenerator_getFunction(const Object& self) {
  const Frame& frame = *TRY(generator_of(self))->frame();
  if (frame.callee.is_object()) return reflect_function(Routine::of_closure(frame.callee.as_object()));
  Routine function = Routine::of(frame.function());
  return function.scope ? reflect_method(function) : reflect_function(function);
}

Result<Value> ReflectionGenerator_getThis(const Object& self) {
  const Value& receiver = TRY(generator_of(self))->frame()->receiver;
  return receiver.is_object() ? receiver : Value();
}

Result<Object> ReflectionGenerator_getExecutingGenerator(const Object& self) {
  return TRY(generator_of(self))->innermost().object();
}

Status ReflectionFiber_construct(const Object& self, const Object& fiber) {
  set_subject(self, Coroutine{fiber});
  return {};
}

Result<Object> ReflectionFiber_getFiber(const Object& self) {
  return TRY(subject_of<Coroutine>(self)).object;
}

Result<Value> ReflectionFiber_getExecutingFile(const Object& self) {
  const Frame* frame = TRY(executing_frame(self));
  return frame ? Value(frame->function().unit.file) : Value();
}

Result<Value> ReflectionFiber_getExecutingLine(const Object& self) {
  const Frame* frame = TRY(executing_frame(self));
  return frame ? Value(frame->line()) : Value();
}

Result<Value> ReflectionFiber_getCallable(const Object& self) {
  const auto& fiber = TRY(subject_of<Coroutine>(self)).object.native<Fiber>();
  const Callable& callable = fiber.callable();
  if (fiber.is_terminated() || !callable)
    return throw_error("Cannot fetch the callable from a fiber that has terminated");
  if (callable.closure) return callable.closure;
  Value name = callable.magic_name.is_string() ? callable.magic_name : Value(callable.function->name);
  const Value& receiver = callable.receiver;
  if (receiver.is_null()) return name;
  if (!receiver.is_object()) return Array::of({receiver.pointer<Class>()->name, name});
  return callable.function == receiver.as_object()->cls->magic.invoke ? receiver
                                                                      : Value(Array::of({receiver, name}));
}

Result<Array> ReflectionFiber_getTrace(const Object& self, Int options) {
  return backtrace(TRY(fiber_frames(self)), trace_options(options));
}

}  // namespace phorc::ext
