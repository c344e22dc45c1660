#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/profile.h"
#include "specializer/tiering/engine.h"

namespace phorc::specializer {
namespace {

// What a clone that was entered at a loop returns in place of running the interpreter, so that leaving and
// entering it again and again takes no stack.
constexpr Type kContinues = Type::Indirect;
Continuation continuation;

PHORC_HANDLER Returned return_result(Frame*, const void*) {
  return frame_result;
}

void restore(Frame& frame, const Exit& exit) {
  for (const Restoration& restoration : exit.restorations) {
    Value& value = frame[restoration.index];
    value.initialize(Value::from_bits(
        restoration.tag, restoration.kind == Restoration::Constant ? restoration.payload : value.bits()));
    if (restoration.kind == Restoration::Retain) retain(value.counted());
    if (restoration.tag == Type::Function) value.extra() = value.pointer<Function>()->reference_mask;
  }
}

Flow deliver(Site site, Value result) {
  if (has_exception()) return Flow::Throw;
  bool keeps_reference = site.step->opcode != Opcode::Call || site.mode() & bytecode::kKeepReference;
  if (site.kind(kA) == OperandKind::IfTrue) return result.as_bool() ? Flow::Jump : Flow::Next;
  if (site.kind(kA) == OperandKind::IfFalse) return result.as_bool() ? Flow::Next : Flow::Jump;
  return site.deliver(keeps_reference ? std::move(result) : unwrap(std::move(result)));
}

// Makes sure that the next clone does not repeat the mistake.
void learn(const Exit& exit, Site site) {
  Function& function = exit.activation->function;
  SiteProfile& profile = function.profile->sites[exit.position];
  if (exit.reason == ExitReason::Overflow || exit.reason == ExitReason::Check)
    profile.failures |= SiteProfile::kFailedCheck;
  if (exit.reason == ExitReason::VariableType)
    profile.failures |= SiteProfile::kFailedCheck | SiteProfile::kFailedOutput;
  bool has_result = site.kind(kA) == OperandKind::Temp || site.kind(kA) == OperandKind::Local;
  if (exit.reason != ExitReason::ResultType || exit.point == Exit::Before || !has_result) return;
  Tags tag = bit((site.kind(kA) == OperandKind::Local ? site.peek(kA) : site.reg(kA)).type());
  // If the profile had seen this tag, the guess came from inference.
  if (profile.result & tag) profile.failures |= SiteProfile::kFailedCheck;
  profile.result |= tag;
}

Frame& frame_of(Frame& root, const Activation& activation) {
  return reinterpret_cast<Frame&>(root[activation.base]);
}

Continuation after(Site site, Flow flow) {
  if (has_exception()) return {unwind, site.step};
  return Continuation::at(flow == Flow::Jump ? site.step->target() : site.step + 1);
}

// Deals with the instruction at which the clone stopped.
Continuation resume(Site site, Clone& clone, const Exit& exit, uint64_t first, uint64_t second) {
  site.publish();
  Flow flow = exit.point == Exit::After ? Flow(first) : Flow::Next;
  if (exit.point == Exit::Delivering) flow = deliver(site, Value::from_bits(Type(second), first));
  ExitReason reason = has_exception()                        ? ExitReason::Exception
                      : exit.reason == ExitReason::Exception ? ExitReason::Touched
                                                             : exit.reason;
  ++clone.exit_counts[int(reason)];
  if (reason < ExitReason::Exception) {
    learn(exit, site);
    Engine::instance().on_failure(clone, exit.activation->function, reason);
  }
  if (has_exception() || exit.point != Exit::Before) return after(site, flow);
  return reason == ExitReason::Interrupt ? Continuation{poll_and_run, site.step}
                                         : Continuation::at(site.step);
}

// Makes the inlined calls around `activation` real, and finishes those within it in the interpreter. Gives
// what its own frame does next.
Continuation resume_in(Frame& root, const Activation& activation, const Exit& exit, auto&& resume_innermost) {
  Frame& frame = frame_of(root, activation);
  if (&activation == exit.activation)
    return resume_innermost(Site{&frame, activation.function.steps + exit.position});
  const Activation* inner = exit.activation;
  while (inner->caller != &activation) inner = inner->caller;
  Site call{&frame, frame.step = &inner->call()};
  Frame& window = call.window();
  window.link(&frame, call.number(kC));
  Value constructed = call.mode() & bytecode::kConstruct ? window.receiver : kNull;

  Continuation next = resume_in(root, *inner, exit, resume_innermost);
  Value result = next.handler(&window, next.step).adopt();
  call.publish();
  if (constructed.is_object() && !has_exception())
    constructed.as_object()->flags &= ~ObjectData::kSkipsDestructor;
  if (constructed.is_object()) result = std::move(constructed);
  return after(call, deliver(call, std::move(result)));
}

}  // namespace

Returned leave_clone(Frame* frame, Clone* clone, uint64_t index, uint64_t first, uint64_t second) {
  const Exit& exit = clone->exits[index];
  restore(*frame, exit);
  Continuation next = resume_in(*frame, clone->activations[0], exit,
                                [&](Site site) { return resume(site, *clone, exit, first, second); });
  if (clone->entry) return next.handler(frame, next.step);
  continuation = next;
  return {0, kContinues};
}

Continuation run_loop_clone(Frame& frame, const Clone& clone) {
  Returned result = reinterpret_cast<Returned (*)(Frame*)>(reinterpret_cast<void*>(clone.code))(&frame);
  frame_result = result;
  return result.type == kContinues ? continuation : Continuation{return_result, nullptr};
}

}  // namespace phorc::specializer
