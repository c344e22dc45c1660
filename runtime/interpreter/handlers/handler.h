#pragma once

#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/site.h"

// The machinery of fast paths. A fast path is a struct with
//   template <OperandKind A, B, C, D> static Flow run(Site)
// that either does all that the opcode's execute function would, or does nothing and gives Flow::Slow.
// It publishes the site before it allocates or frees.
#define PHORC_FAST [[gnu::always_inline]] static inline

namespace phorc::handlers {

using enum OperandKind;
using Kind = OperandKind;

// As a listed kind: any register, for a fast path that handles only values that need no release.
inline constexpr Kind Scalar = Kept;
// As a listed kind: the fast path does not depend on this operand's kind.
inline constexpr Kind Any = Kind(15);
// An IfTrue whose target is a Loop, which the branch then runs itself.
inline constexpr Kind IfTrueLoop = Kind(14);

PHORC_HANDLER Returned run_slowly(Frame* frame, const void* step);

template <typename Path, Kind A, Kind B, Kind C, Kind D>
PHORC_HANDLER Returned run_fast(Frame* frame, const void* pointer) {
  const auto* step = static_cast<const Step*>(pointer);
  Flow flow = Path::template run<A, B, C, D>(Site{frame, step});
  if (flow == Flow::Next) [[likely]] {
    [[clang::musttail]] return step[1].handler(frame, step + 1);
  }
  if (flow == Flow::Jump) {
    step = step->target();
    if (A == IfTrueLoop && --step->countdown() > 0 && !is_interrupted()) [[likely]] {
      [[clang::musttail]] return step[1].handler(frame, step + 1);
    }
    [[clang::musttail]] return step->handler(frame, step);
  }
  if (flow == Flow::Throw) {
    [[clang::musttail]] return unwind(frame, step);
  }
  [[clang::musttail]] return run_slowly(frame, step);
}

// The same for compiled code, which goes on by itself.
template <typename Path, Kind A, Kind B, Kind C, Kind D>
Flow run_once(Frame* frame, const Step* step) {
  Flow flow = Path::template run<A, B, C, D>(Site{frame, step});
  return flow == Flow::Slow ? operation_for(step->opcode)(frame, step) : flow;
}

// Either may be null.
struct Selected {
  Handler handler;
  Operation operation;

  Selected(Handler handler = nullptr, Operation operation = nullptr)
      : handler(handler), operation(operation) {}
  Selected(std::nullptr_t) : Selected() {}
  explicit operator bool() const { return handler != nullptr; }
};

template <Kind... Kinds>
struct Among {};

using Ignored = Among<Any>;
using Stored = Among<Temp, Local>;
using Results = Among<Temp, Local, None>;
using Outcomes = Among<IfTrueLoop, IfTrue, IfFalse, Temp, Local>;
using Inputs = Among<Const, Local, Temp>;
using Registers = Among<Local, Temp>;
using Numbers = Among<Const, Scalar>;

// The step and how it is to be matched. A negated branch is matched as the opposite branch.
struct Shape {
  const Step& step;
  bool may_fuse;

  bool matches(int operand, Kind listed) const {
    Kind kind = step.kind(operand);
    if ((kind == IfTrue || kind == IfFalse) && step.mode & bytecode::kNegate)
      kind = kind == IfTrue ? IfFalse : IfTrue;
    if (listed == IfTrueLoop) return may_fuse && kind == IfTrue && step.target()->opcode == Opcode::Loop;
    if (listed == Scalar) return kind == Local || kind == Temp || kind == Kept;
    return listed == Any || listed == kind || (listed == Local && kind == Kept);
  }
};

template <typename Path, Kind A, Kind B, Kind C, Kind D>
Selected specialize_rest(const Shape&, Among<A, B, C, D>) {
  if constexpr (A == IfTrueLoop) {
    return {run_fast<Path, A, B, C, D>};
  } else {
    return {run_fast<Path, A, B, C, D>, run_once<Path, A, B, C, D>};
  }
}

template <typename Path, Kind... Chosen, Kind... Listed, typename... Rest>
Selected specialize_rest(const Shape& shape, Among<Chosen...>, Among<Listed...>, Rest... rest) {
  Selected found;
  (void)((shape.matches(sizeof...(Chosen), Listed) &&
          (found = specialize_rest<Path>(shape, Among<Chosen..., Listed>(), rest...))) ||
         ...);
  return found;
}

// The instance of a fast path for the step's operand kinds, or null if they are not among those listed.
template <typename Path, typename A, typename B = Ignored, typename C = Ignored, typename D = Ignored>
Selected specialize(const Shape& shape) {
  return specialize_rest<Path>(shape, Among<>(), A(), B(), C(), D());
}

// Each gives null for the opcodes of the others.
Selected select_for_operators(const Shape& shape);
Selected select_for_variables(const Shape& shape);
Selected select_for_elements(const Shape& shape);
Selected select_for_objects(const Shape& shape);
Selected select_for_calls(const Shape& shape, const Function& function);

template <Kind K>
PHORC_FAST Value& input(Site site, int operand) {
  return K == Const ? site.constant(operand) : site.reg(operand);
}

// As input(), through a variable's reference.
template <Kind K>
PHORC_FAST Value& value_of(Site site, int operand) {
  Value& value = input<K>(site, operand);
  if (K == Local && value.is_reference()) [[unlikely]]
    return value.as_reference().value;
  return value;
}

// Likewise, of an operand that is listed as Scalar.
template <Kind K>
PHORC_FAST const Value& scalar_of(Site site, int operand) {
  const Value& value = input<K>(site, operand);
  if (K != Const && value.is_reference() && site.kind(operand) == Local) [[unlikely]]
    return value.as_reference().value;
  return value;
}

// What a Place or Base operand stands for, through any reference.
template <Kind K>
PHORC_FAST Value& place_of(Site site, int operand) {
  Value& value = site.reg(operand);
  return (K == Temp && value.is_indirect() ? *value.pointer<Value>() : value).deref();
}

// Whether take() may be used: a defined value, and no reference in a temporary.
template <Kind K>
PHORC_FAST bool is_takable(Site site, int operand) {
  return K == Const || (K == Local ? !site.reg(operand).is_undefined() : !site.reg(operand).is_reference());
}

// An owned copy. Constants are permanent, so they need no count.
template <Kind K>
PHORC_FAST Value take(Site site, int operand) {
  return K == Local ? Value(value_of<K>(site, operand)) : input<K>(site, operand).steal();
}

// Gives up a reference. False if that has raised an exception.
PHORC_FAST bool drop(Site site, Counted* counted) {
  if (!counted->is_unique()) {
    release_inline(counted);
    return true;
  }
  site.publish();
  destroy(counted);
  return !has_exception();
}

template <Kind K>
PHORC_FAST bool consume(Site site, int operand) {
  return K != Temp || !site.reg(operand).is_counted() || drop(site, site.reg(operand).counted());
}

// Replaces what a place holds, which is not a reference.
PHORC_FAST Flow overwrite(Site site, Value& place, Value value) {
  Counted* old = place.is_counted() ? place.counted() : nullptr;
  place.initialize(std::move(value));
  return !old || drop(site, old) ? Flow::Next : Flow::Throw;
}

Flow deliver_to_reference(Site site, Value result);

template <Kind K>
PHORC_FAST Flow put(Site site, Value result) {
  if constexpr (K == None) {
    Returned dropped = Returned::of(std::move(result));
    return dropped.type < Type::String || drop(site, std::bit_cast<Counted*>(dropped.bits)) ? Flow::Next
                                                                                            : Flow::Throw;
  }
  Value& place = site.reg(kA);
  if (K == Local && place.is_counted()) [[unlikely]] {
    if (place.is_reference()) return deliver_to_reference(site, std::move(result));
    return overwrite(site, place, std::move(result));
  }
  place.initialize(std::move(result));
  return Flow::Next;
}

template <Kind K>
PHORC_FAST Flow conclude(Site site, bool outcome) {
  if (K == IfTrue || K == IfTrueLoop) return outcome ? Flow::Jump : Flow::Next;
  if (K == IfFalse) return outcome ? Flow::Next : Flow::Jump;
  return put<K>(site, outcome != bool(site.mode() & bytecode::kNegate));
}

}  // namespace phorc::handlers
