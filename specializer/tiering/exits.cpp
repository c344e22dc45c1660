#include "runtime/call/closure.h"
#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/profile.h"
#include "runtime/object/handles.h"
#include "specializer/cache/stored_clone.h"
#include "specializer/ir/inlined_call.h"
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

// Any object will do for a variable that is only going to be released.
void revive(Value& value) {
  if (bit(value.type()) != kSpentTag) return;
  auto handle = uint32_t(value.bits());
  value.initialize(handle != 0 ? Value(make_std_object()) : Value());
  if (handle != 0) object_handles.reassign(*value.as_object().get(), handle);
}

Value materialize(const Materialization& recipe, const Value* handle) {
  const Value* fields = handle + 1;
  if (!recipe.cls && !recipe.function) return Array::of_stolen(fields, recipe.field_count);
  uint32_t count = recipe.field_count - (recipe.cls ? 0 : 1);
  Object object =
      recipe.cls ? allocate_object(*recipe.cls) : make_closure(*recipe.function, fields[count].steal());
  Value* places = recipe.cls ? object->slots() : Closure::of(object).variables.data();
  for (uint32_t i = 0; i < count; ++i) places[i].initialize(fields[i].steal());
  object_handles.reassign(*object.get(), uint32_t(handle->as_int()));
  return object;
}

// Gives the result's payload.
uint64_t materialize_all(Frame& frame, const Exit& exit, uint64_t result) {
  const Value* next = exit_fields();
  for (const Materialization& recipe : exit.materializations) {
    Value made = materialize(recipe, std::exchange(next, next + 1 + recipe.field_count));
    for (Register index : recipe.holders) {
      frame[index].initialize(made);
      if (recipe.function) frame[index].extra() = recipe.function->reference_mask;
    }
    if (recipe.is_result) result = Returned::of(made).bits;
    // No reference is lost here, so the collector need not hear of it.
    --made.counted()->count;
    made.forget();
  }
  return result;
}

void restore(Frame& frame, const Exit& exit) {
  for (const Restoration& restoration : exit.restorations) {
    Value& value = frame[restoration.index];
    if (restoration.kind == Restoration::Revive) {
      revive(value);
      continue;
    }
    value.initialize(Value::from_bits(
        restoration.tag, restoration.kind == Restoration::Constant ? restoration.payload : value.bits()));
    if (restoration.kind == Restoration::Retain) retain(value.counted());

    if (restoration.tag == Type::Function) value.extra() = value.pointer<Function>()->reference_mask;
    if (restoration.tag == Type::Null) value.extra() = 0;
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
  if (!function.profile) start_sampling(function);
  SiteProfile& profile = function.profile->sites[exit.position];
  if (exit.reason == ExitReason::Overflow || exit.reason == ExitReason::Check)
    profile.failures |= SiteProfile::kFailedCheck;
  profile.refuses_hoisting |= exit.reason == ExitReason::Hoisted;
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
  if (reason == ExitReason::Interrupt) return {poll_and_run, site.step};
  // A Loop would only enter the same clone again.
  return Continuation::at(site.step + (site.step->opcode == Opcode::Loop ? 1 : 0));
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
  Frame& window = frame_of(root, *inner);
  window.link(&frame, inlined_argument_count(*call.step));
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

Value* exit_fields() {
  alignas(Value) static char fields[kMaxExitFields * sizeof(Value)];
  return reinterpret_cast<Value*>(fields);
}

Returned leave_clone(Frame* frame, Clone* clone, uint64_t index, uint64_t first, uint64_t second) {
  if (clone->packed_exits) unpack_exits(*clone);
  Exit& exit = clone->exits[index];
  ++exit.count;
  restore(*frame, exit);
  if (!exit.materializations.empty()) first = materialize_all(*frame, exit, first);
  Continuation next = resume_in(*frame, clone->activations[0], exit,
                                [&](Site site) { return resume(site, *clone, exit, first, second); });
  if (clone->entry || clone->resumes) return next.handler(frame, next.step);
  continuation = next;
  return {0, kContinues};
}

Continuation run_loop_clone(Frame& frame, const Clone& clone) {
  Returned result = reinterpret_cast<Returned (*)(Frame*)>(reinterpret_cast<void*>(clone.code))(&frame);
  frame_result = result;
  return result.type == kContinues ? continuation : Continuation{return_result, nullptr};
}

}  // namespace phorc::specializer
