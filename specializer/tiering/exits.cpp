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
void learn(Function& function, const Exit& exit, Site site) {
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

}  // namespace

Returned leave_clone(Frame* frame, Clone* clone, uint64_t index, uint64_t first, uint64_t second) {
  const Exit& exit = clone->exits[index];
  Site site{frame, clone->function.steps + exit.position};
  restore(*frame, exit);
  site.publish();

  Flow flow = exit.point == Exit::After ? Flow(first) : Flow::Next;
  if (exit.point == Exit::Delivering) flow = deliver(site, Value::from_bits(Type(second), first));
  ExitReason reason = has_exception() ? ExitReason::Exception : exit.reason;
  if (reason == ExitReason::Exception && !has_exception()) reason = ExitReason::Touched;
  ++clone->exit_counts[int(reason)];
  if (reason < ExitReason::Exception) {
    learn(clone->function, exit, site);
    Engine::instance().on_failure(*clone, reason);
  }

  Continuation next = Continuation::at(site.step);
  if (has_exception()) {
    next = {unwind, site.step};
  } else if (exit.point != Exit::Before) {
    next = Continuation::at(flow == Flow::Jump ? site.step->target() : site.step + 1);
  } else if (reason == ExitReason::Interrupt) {
    next = {poll_and_run, site.step};
  }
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
