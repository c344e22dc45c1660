#include "runtime/interpreter/handlers/handler.h"
#include "runtime/object/overloads.h"
#include "runtime/value/compare.h"
#include "runtime/value/conversions.h"

namespace phorc::handlers {
namespace {

using namespace bytecode;

struct Move {
  template <Kind A, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    return is_takable<B>(site, kB) ? put<A>(site, take<B>(site, kB)) : Flow::Slow;
  }
};

struct Free {
  template <Kind, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    return consume<B>(site, kB) ? Flow::Next : Flow::Throw;
  }
};

template <Operator kOperator>
struct Arithmetic {
  template <Kind A, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    Returned result = Returned::of(apply_to_numbers(kOperator, input<B>(site, kB), input<C>(site, kC)));
    return result.type == Type::Undefined ? Flow::Slow : put<A>(site, result.adopt());
  }
};

// ++ and -- on an int variable.
template <Operator kOperator>
struct StepLocal {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Value& held = site.reg(kB);
    Value& variable = held.is_reference() && !held.as_reference().sources ? held.as_reference().value : held;
    Int before = variable.as_int();
    Int after = 0;
    if (!variable.is_int() || __builtin_add_overflow(before, is_increment(kOperator) ? 1 : -1, &after))
      return Flow::Slow;
    variable.initialize(after);
    return put<A>(site, is_postfix(kOperator) ? before : after);
  }
};

struct Concat {
  template <Kind A, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    Value& left = input<B>(site, kB);
    const Value& right = input<C>(site, kC);
    if (!left.is_string() || !right.is_string()) return Flow::Slow;
    site.publish();
    bool is_compound = A == Local && B == Local && &left == &site.reg(kA);
    if (is_compound || (B == Temp && left.counted()->is_unique())) {
      left.as_string().append(right.as_string());
      consume<C>(site, kC);
      return is_compound ? Flow::Next : put<A>(site, left.steal());
    }
    String joined = String::concat(left.as_string(), right.as_string());
    consume<B>(site, kB);
    consume<C>(site, kC);
    return put<A>(site, std::move(joined));
  }
};

template <Type kType>
struct Cast {
  template <Kind A, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& value = value_of<B>(site, kB);
    if (value.type() == kType) return put<A>(site, take<B>(site, kB));
    if (kType == Type::Int || !value.is_int()) return Flow::Slow;
    site.publish();
    return put<A>(site, kType == Type::String ? Value(String::of_int(value.as_int()))
                                              : Value(Array::of_stolen(&value, 1)));
  }
};

// Length and Count.
template <Type kType>
struct Size {
  template <Kind A, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& value = value_of<B>(site, kB);
    if (value.type() != kType) return Flow::Slow;
    size_t size = kType == Type::String ? value.as_string().size() : value.as_array().size();
    return consume<B>(site, kB) ? put<A>(site, size) : Flow::Throw;
  }
};

template <Opcode kOpcode, typename Number>
PHORC_FAST bool holds(Number left, Number right) {
  return kOpcode == Opcode::Less          ? left < right
         : kOpcode == Opcode::LessOrEqual ? left <= right
                                          : left == right;
}

template <Opcode kOpcode>
struct Compare {
  template <Kind A, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& left = input<B>(site, kB);
    const Value& right = input<C>(site, kC);
    if (left.is_int() && right.is_int()) [[likely]]
      return conclude<A>(site, holds<kOpcode>(left.as_int(), right.as_int()));
    if (left.is_number() && right.is_number())
      return conclude<A>(site, holds<kOpcode>(left.as_number(), right.as_number()));
    if constexpr (kOpcode != Opcode::Equal) {
      const Value& first = scalar_of<B>(site, kB);
      const Value& second = scalar_of<C>(site, kC);
      if (first.is_int() && second.is_int())
        return conclude<A>(site, holds<kOpcode>(first.as_int(), second.as_int()));
    }
    if constexpr (kOpcode == Opcode::Equal) {
      if (left.is_string() && right.is_string()) {
        bool outcome = strings_loosely_equal(left.as_string().get(), right.as_string().get());
        consume<B>(site, kB);
        consume<C>(site, kC);
        return conclude<A>(site, outcome);
      }
    }
    return Flow::Slow;
  }
};

struct Identical {
  template <Kind A, Kind B, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& left = value_of<B>(site, kB);
    const Value& right = value_of<C>(site, kC);
    if (left.is_int() && right.is_int()) return conclude<A>(site, left.as_int() == right.as_int());
    uint32_t types = bit(left.type()) | bit(right.type());
    if (types & (bit(Type::Undefined) | bit(Type::Reference)) || types == kFloatBit) return Flow::Slow;
    if (types == kArrayBit && !left.as_array().empty() && !right.as_array().empty()) return Flow::Slow;
    bool outcome = types == kStringBit ? same_bytes(left.as_string().get(), right.as_string().get())
                   : types == kArrayBit
                       ? left.as_array().size() == right.as_array().size()
                       : left.type() == right.type() && (left.is_null() || left.bits() == right.bits());
    bool survives = consume<B>(site, kB);
    return consume<C>(site, kC) && survives ? conclude<A>(site, outcome) : Flow::Throw;
  }
};

// Also `!empty()`, which differs only for an undefined variable.
struct IsTrue {
  template <Kind A, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& value = site.reg(kB);
    if (value.is_bool() || value.is_int()) [[likely]]
      return conclude<A>(site, value.bits() != 0);
    if (value.is_undefined() || may_refuse_bool(value)) return Flow::Slow;
    if (value.is_float() && __builtin_isnan(value.as_float())) return Flow::Slow;
    bool outcome = value.is_array() ? !value.as_array().empty() : !value.is_null() && to_bool_slowly(value);
    return consume<B>(site, kB) ? conclude<A>(site, outcome) : Flow::Throw;
  }
};

template <Opcode kOpcode>
struct TypeTest {
  template <Kind A, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& value = site.reg(kB).deref();
    if (kOpcode == Opcode::HasType && value.is_undefined()) return Flow::Slow;
    bool outcome =
        kOpcode == Opcode::HasType ? (bit(value.type()) & site.number(kC)) != 0 : !value.is_nullish();
    return consume<B>(site, kB) ? conclude<A>(site, outcome) : Flow::Throw;
  }
};

// `$i++; if ($i < n) goto loop`, the end of most counting loops.
template <Kind C>
PHORC_HANDLER Returned count_and_loop(Frame* frame, const void* pointer) {
  const auto* step = static_cast<const Step*>(pointer);
  Value& counter = Site{frame, step}.reg(kB);
  const Value& limit = input<C>(Site{frame, step + 1}, kC);
  if (!counter.is_int() || !limit.is_int() || counter.as_int() == INT64_MAX) [[unlikely]] {
    [[clang::musttail]] return run_slowly(frame, step);
  }
  counter.initialize(counter.as_int() + 1);
  if (counter.as_int() >= limit.as_int()) {
    [[clang::musttail]] return step[2].handler(frame, step + 2);
  }
  step = step[1].target();
  if (--step->countdown() <= 0 || is_interrupted()) [[unlikely]] {
    [[clang::musttail]] return step->handler(frame, step);
  }
  [[clang::musttail]] return step[1].handler(frame, step + 1);
}

Selected select_modify(const Shape& shape) {
  const Step& step = shape.step;
  auto op = Operator(step.mode);
  if (!is_step(op) || step.kind(kB) != Local) return nullptr;
  Shape next{(&step)[1], shape.may_fuse};
  if (is_increment(op) && step.kind(kA) == None && next.step.opcode == Opcode::Less &&
      next.matches(kA, IfTrueLoop) && next.step.kind(kB) == Local &&
      next.step.operands[kB] == step.operands[kB] && next.step.kind(kC) != Temp) {
    return next.step.kind(kC) == Const ? count_and_loop<Const> : count_and_loop<Local>;
  }
  switch (op) {
    case Operator::PreIncrement: return specialize<StepLocal<Operator::PreIncrement>, Results>(shape);
    case Operator::PreDecrement: return specialize<StepLocal<Operator::PreDecrement>, Results>(shape);
    case Operator::PostIncrement: return specialize<StepLocal<Operator::PostIncrement>, Results>(shape);
    default: return specialize<StepLocal<Operator::PostDecrement>, Results>(shape);
  }
}

template <Operator kOperator>
Selected arithmetic(const Shape& shape) {
  return specialize<Arithmetic<kOperator>, Stored, Numbers, Numbers>(shape);
}

}  // namespace

Selected select_for_operators(const Shape& shape) {
  uint8_t mode = shape.step.mode;
  switch (shape.step.opcode) {
    case Opcode::Move: return specialize<Move, Stored, Inputs>(shape);
    case Opcode::Free: return specialize<Free, Ignored, Among<Temp>>(shape);
    case Opcode::Modify: return select_modify(shape);
    case Opcode::Add: return arithmetic<Operator::Add>(shape);
    case Opcode::Subtract: return arithmetic<Operator::Subtract>(shape);
    case Opcode::Multiply: return arithmetic<Operator::Multiply>(shape);
    case Opcode::Divide: return arithmetic<Operator::Divide>(shape);
    case Opcode::Modulo: return arithmetic<Operator::Modulo>(shape);
    case Opcode::ShiftLeft: return arithmetic<Operator::ShiftLeft>(shape);
    case Opcode::ShiftRight: return arithmetic<Operator::ShiftRight>(shape);
    case Opcode::BitAnd: return arithmetic<Operator::BitAnd>(shape);
    case Opcode::BitOr: return arithmetic<Operator::BitOr>(shape);
    case Opcode::BitXor: return arithmetic<Operator::BitXor>(shape);
    case Opcode::Concat: return specialize<Concat, Stored, Inputs, Inputs>(shape);
    case Opcode::Cast:
      if (CastType(mode) == CastType::String) return specialize<Cast<Type::String>, Stored, Registers>(shape);
      if (CastType(mode) == CastType::Array) return specialize<Cast<Type::Array>, Stored, Registers>(shape);
      return CastType(mode) == CastType::Int ? specialize<Cast<Type::Int>, Stored, Registers>(shape)
                                             : nullptr;
    case Opcode::Length: return specialize<Size<Type::String>, Results, Inputs>(shape);
    case Opcode::Count: return specialize<Size<Type::Array>, Stored, Registers>(shape);
    case Opcode::IsTrue: return specialize<IsTrue, Outcomes, Registers>(shape);
    case Opcode::Equal: return specialize<Compare<Opcode::Equal>, Outcomes, Inputs, Inputs>(shape);
    case Opcode::Identical: return specialize<Identical, Outcomes, Inputs, Inputs>(shape);
    case Opcode::Less: return specialize<Compare<Opcode::Less>, Outcomes, Numbers, Numbers>(shape);
    case Opcode::LessOrEqual:
      return specialize<Compare<Opcode::LessOrEqual>, Outcomes, Numbers, Numbers>(shape);
    case Opcode::HasType: return specialize<TypeTest<Opcode::HasType>, Outcomes, Registers>(shape);
    case Opcode::IsSet:
      return mode & kNotEmpty ? specialize<IsTrue, Outcomes, Registers>(shape)
                              : specialize<TypeTest<Opcode::IsSet>, Outcomes, Registers>(shape);
    default: return nullptr;
  }
}

}  // namespace phorc::handlers
