#include "orc/emit/emitter.h"
#include "orc/host/support.h"

namespace phorc::orc {
namespace {

using namespace bytecode;

Arithmetic arithmetic_for(Operator operation) {
  // The two lists agree, but for Power.
  return Arithmetic(operation < Operator::Power ? int(operation) : int(operation) - 1);
}

}  // namespace

// Neither 0 nor -1, for which the machine's division can trap.
void Emitter::require_divisor(Ref divisor, OnFailure on_failure) {
  a_.require(a_.compare(Condition::Above, a_.compute(Arithmetic::Add, divisor, 1), 1), failure(on_failure));
}

Datum Emitter::compute_ints(Operator operation, Ref left, Ref right, bool is_checked, OnFailure on_failure) {
  Arithmetic arithmetic = arithmetic_for(operation);
  if (is_checked && operation <= Operator::Multiply) {
    auto [result, overflowed] = a_.compute_checked(arithmetic, left, right);
    Label fits = a_.make_label();
    a_.branch(overflowed, failure(on_failure, ExitReason::Overflow), fits, Odds::Unlikely);
    a_.place(fits);
    return {kIntTag, result};
  }
  if (is_checked && (operation == Operator::Divide || operation == Operator::Modulo)) {
    require_divisor(right, on_failure);
  } else if (is_checked && (operation == Operator::ShiftLeft || operation == Operator::ShiftRight)) {
    a_.require(a_.compare(Condition::Below, right, 64), failure(on_failure));
  }
  if (operation != Operator::Divide) return {kIntTag, a_.compute(arithmetic, left, right)};

  // A quotient is an int only if it is exact.
  bool wants_int = node_->result.is(kIntTag);
  Ref remainder = a_.compute(Arithmetic::Remainder, left, right);
  a_.require(a_.compare(wants_int ? Condition::Equal : Condition::NotEqual, remainder, int64_t{0}),
             failure(on_failure));
  if (wants_int) return {kIntTag, a_.compute(arithmetic, left, right)};
  return {kFloatTag, a_.compute(arithmetic, a_.int_to_real(left), a_.int_to_real(right))};
}

Datum Emitter::compute(Operator operation, const Datum& left, const Datum& right, bool is_checked,
                       OnFailure on_failure) {
  if (left.tags == kIntTag && right.tags == kIntTag)
    return compute_ints(operation, left.payload, right.payload, is_checked, on_failure);
  if (operation == Operator::Divide)
    a_.require(a_.compare(Condition::NotEqual, real_of(right), int64_t{0}), failure(on_failure));
  Ref result = a_.compute(arithmetic_for(operation), real_of(left), real_of(right));
  if (left.tags == kFloatTag || right.tags == kFloatTag) return {kFloatTag, result};
  return {kNumberTags, result, nullptr,
          a_.compute(Arithmetic::And, has_tag(left, kIntTag), has_tag(right, kIntTag))};
}

Datum Emitter::modifying_operand(int operand) {
  return node_->inputs[operand] ? input(operand) : Datum{kIntTag, a_.integer(1)};
}

Datum Emitter::expect_result(const Datum& result, OnFailure on_failure) {
  return expect(result, node_->result.tags, on_failure, ExitReason::ResultType);
}

void Emitter::emit_arithmetic(const Node& op) {
  if (op.result.is_constant() && !op.may_overflow) return complete(constant(op.result));
  complete(expect_result(compute(*arithmetic_of(op), input(kB), input(kC), op.may_overflow, OnFailure::Exit),
                         OnFailure::Exit));
}

void Emitter::emit_modify(const Node& op) {
  const Node& variable = *op.outputs[0];
  Datum before = input(kB);
  Datum after = compute(*arithmetic_of(op), before, modifying_operand(kC), op.may_overflow, OnFailure::Exit);
  after = expect(after, variable.type.tags, OnFailure::Exit);
  Datum result = expect_result(is_postfix(Operator(op.step->mode)) ? before : after, OnFailure::Exit);
  define(variable, after);
  complete(result);
}

// Modifies a stored number, guessing that it is of the operand's kind unless it must be a float. Gives the
// expression's value.
Datum Emitter::modify(const Datum& held, Tags allowed, const std::function<void(const Datum&)>& write) {
  Datum operand = modifying_operand(kD);
  bool is_float = (allowed & kNumberTags) == kFloatTag && *arithmetic_of(*node_) <= Operator::Divide;
  Datum before = expect(held, is_float ? kFloatTag : operand.tags, OnFailure::Fallback);
  Datum after = expect(compute(*arithmetic_of(*node_), before, operand, true, OnFailure::Fallback), allowed,
                       OnFailure::Fallback);
  Datum result = expect_result(is_postfix(Operator(node_->step->mode)) ? before : after, OnFailure::Fallback);
  write(after);
  return result;
}

Datum Emitter::modify_at(Ref address, Tags allowed) {
  return modify(load(address, kAllTags), allowed,
                [&](const Datum& value) { a_.store(value.payload, address); });
}

Datum Emitter::emit_cast(const Node& op) {
  Datum value = input(kB);
  if (CastType(op.step->mode) == CastType::Float) return {kFloatTag, real_of(value)};
  if (value.tags == kIntTag) return value;
  Ref is_high_enough = a_.compare(Condition::GreaterOrEqual, value.payload, a_.real(-0x1p63));
  Ref fits = a_.compute(Arithmetic::And, is_high_enough,
                        a_.compare(Condition::Less, value.payload, a_.real(0x1p63)));
  a_.require(fits, failure(OnFailure::Exit));
  return {kIntTag, a_.real_to_int(value.payload)};
}

Ref Emitter::truth_of(const Datum& value) {
  auto is_nonzero = [&](Ref number) { return a_.compare(Condition::NotEqual, number, int64_t{0}); };
  if (value.is(kBoolTag | kNumberTags)) return is_nonzero(value.payload);
  if (value.tags == kArrayTag) return is_nonzero(field(value.payload, PHORC_OFFSET(ArrayData, size)));
  if (value.tags == kObjectTag && !value.allocation) {
    // An object with C++ state may be false.
    Merge outcome(*this, kBoolTag);
    Ref native_size = a_.load(Width::Half, class_of(value.payload), PHORC_OFFSET(Class, native_size));
    outcome.add_if(a_.invert(is_nonzero(native_size)), {kBoolTag, a_.integer(1, Width::Bit)});
    Ref truth = a_.call(Width::Word, support::truth_of, {value.payload});
    a_.require(a_.compare(Condition::GreaterOrEqual, truth, int64_t{0}), failure(OnFailure::Fallback));
    outcome.add({kBoolTag, is_nonzero(truth)});
    return outcome.finish().payload;
  }
  if (value.tags != kStringTag) return a_.integer(value.tags != kNullTag, Width::Bit);
  return a_.compare(Condition::Above, length_of(value),
                    a_.reinterpret(a_.compare(Condition::Equal, first_byte_of(value), '0'), Width::Word));
}

// They share one tag at most.
Ref Emitter::are_identical(const Datum& left, const Datum& right) {
  Tags shared = left.tags & right.tags;
  Ref have_it = a_.compute(Arithmetic::And, has_tag(left, shared), has_tag(right, shared));
  if (shared <= kNullTag) return have_it;
  Merge outcome(*this, kBoolTag);
  outcome.add_if(a_.invert(have_it), {kBoolTag, a_.integer(0, Width::Bit)});
  Datum first = limit(left, shared);
  Datum second = limit(right, shared);
  outcome.add({kBoolTag, shared == kStringTag ? have_same_bytes(first, second)
                                              : a_.compare(Condition::Equal, first.payload, second.payload)});
  return outcome.finish().payload;
}

Ref Emitter::emit_test(const Node& op) {
  if (op.result.is_constant()) return constant(op.result).payload;
  Opcode opcode = op.step->opcode;
  Datum left = input(kB);
  Ref outcome = nullptr;
  if (opcode == Opcode::IsTrue || (opcode == Opcode::IsSet && op.step->mode & kNotEmpty)) {
    outcome = truth_of(left);
  } else if (opcode == Opcode::HasType || opcode == Opcode::IsSet) {
    outcome = has_tag(left, opcode == Opcode::HasType ? op.step->operands[kC] : kValueTags & ~kNullTag);
  } else if (opcode == Opcode::InstanceOf) {
    outcome = is_instance(left, Inferred::instance_of(*op.named_class, false));
  } else if (opcode == Opcode::Identical) {
    outcome = are_identical(left, input(kC));
  } else if (opcode == Opcode::IsSetElement) {
    outcome = has_tag(find_element(left.payload, input(kC), kValueTags, true), ~kNullTag);
  } else {
    Datum right = input(kC);
    Condition condition = opcode == Opcode::Equal  ? Condition::Equal
                          : opcode == Opcode::Less ? Condition::Less
                                                   : Condition::LessOrEqual;
    bool are_ints = left.tags == kIntTag && right.tags == kIntTag;
    outcome = are_ints ? a_.compare(condition, left.payload, right.payload)
                       : a_.compare(condition, real_of(left), real_of(right));
  }
  return op.step->mode & kNegate ? a_.invert(outcome) : outcome;
}

}  // namespace phorc::orc
