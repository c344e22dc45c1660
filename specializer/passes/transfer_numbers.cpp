#include "runtime/value/compare.h"
#include "runtime/value/conversions.h"
#include "specializer/passes/transfer.h"

namespace phorc::specializer {
namespace {

using Wide = __int128;

// The exact bounds of an int result, which may lie outside the ints.
struct Bounds {
  Wide min = INT64_MIN;
  Wide max = INT64_MAX;

  bool fits() const { return min >= INT64_MIN && max <= INT64_MAX; }
  IntRange clamped() const {
    return {Int(std::clamp<Wide>(min, INT64_MIN, INT64_MAX)),
            Int(std::clamp<Wide>(max, INT64_MIN, INT64_MAX))};
  }
};

Bounds product_bounds(IntRange a, IntRange b) {
  auto [min, max] =
      std::minmax({Wide{a.min} * b.min, Wide{a.min} * b.max, Wide{a.max} * b.min, Wide{a.max} * b.max});
  return {min, max};
}

Bounds bounds_of(Operator op, IntRange a, IntRange b) {
  bool is_small_shift = b.is_within(0, 62);
  switch (op) {
    case Operator::Add: return {Wide{a.min} + b.min, Wide{a.max} + b.max};
    case Operator::Subtract: return {Wide{a.min} - b.max, Wide{a.max} - b.min};
    case Operator::Multiply: return product_bounds(a, b);
    case Operator::Modulo: {
      Wide largest = std::max<Wide>({-Wide{b.min}, b.max, 1}) - 1;
      return {a.min >= 0 ? 0 : -largest, a.max <= 0 ? 0 : largest};
    }
    case Operator::ShiftLeft: {
      Bounds exact = is_small_shift ? product_bounds(a, {Int{1} << b.min, Int{1} << b.max}) : Bounds();
      return exact.fits() ? exact : Bounds();
    }
    case Operator::ShiftRight:
      if (!is_small_shift) return {std::min<Int>(a.min, 0), std::max<Int>(a.max, 0)};
      return {std::min(a.min >> b.min, a.min >> b.max), std::max(a.max >> b.min, a.max >> b.max)};
    case Operator::BitAnd:
      if (a.min < 0 && b.min < 0) return {};
      return {0, std::min(a.min >= 0 ? a.max : INT64_MAX, b.min >= 0 ? b.max : INT64_MAX)};
    case Operator::BitOr:
    case Operator::BitXor:
      if (a.min < 0 || b.min < 0) return {};
      return {0, (Wide{1} << std::bit_width(uint64_t(a.max | b.max))) - 1};
    default: return {};
  }
}

bool needs_check(Operator op, IntRange right, const Bounds& bounds) {
  if (op == Operator::Modulo) return right.contains(0) || right.contains(-1);
  if (op == Operator::ShiftLeft || op == Operator::ShiftRight) return !right.is_within(0, 63);
  return op == Operator::Divide || !bounds.fits();
}

Inferred known(bool outcome) {
  return Inferred::of(Value(outcome));
}

Inferred infer_order(const Inferred& left, const Inferred& right, bool is_strict) {
  if (left.is(kIntTag) && right.is(kIntTag)) {
    if (is_strict ? left.range.max < right.range.min : left.range.max <= right.range.min) return known(true);
    if (is_strict ? left.range.min >= right.range.max : left.range.min > right.range.max) return known(false);
  } else if (left.is(kNumberTags) && right.is(kNumberTags) && left.is_constant() && right.is_constant()) {
    return known(compare(*left.constant(), *right.constant()) < (is_strict ? 0 : 1));
  }
  return Inferred::of(kBoolTag);
}

Inferred infer_equality(const Inferred& left, const Inferred& right, bool is_strict) {
  bool are_ints = left.is(kIntTag) && right.is(kIntTag);
  if (are_ints && (left.range.max < right.range.min || right.range.max < left.range.min)) return known(false);
  if (is_strict && !left.may_be(right.tags)) return known(false);
  if (left.is_constant() && right.is_constant() &&
      (is_strict ? !left.is(kArrayTag) : left.is(kNumberTags) && right.is(kNumberTags))) {
    return known((is_strict ? identical : loosely_equal)(*left.constant(), *right.constant()));
  }
  return Inferred::of(kBoolTag);
}

Inferred infer_truth(const Inferred& value) {
  if (value.is_constant()) return known(to_bool(*value.constant()));
  return value.is(kIntTag) && !value.range.contains(0) ? known(true) : Inferred::of(kBoolTag);
}

Inferred infer_tag_test(const Inferred& value, Tags tested) {
  return value.is(tested) || !value.may_be(tested) ? known(value.is(tested)) : Inferred::of(kBoolTag);
}

}  // namespace

Inferred infer_arithmetic(Node& op, Operator operation, const Inferred& left, const Inferred& right) {
  op.may_overflow = true;
  if (operation == Operator::Concat) return Inferred::of(kStringTag);
  bool gives_int = operation == Operator::Modulo || operation >= Operator::ShiftLeft;
  if (!left.is(kNumberTags) || !right.is(kNumberTags)) {
    Tags alike = left.tags & right.tags &
                 (operation == Operator::Add      ? kArrayTag
                  : operation >= Operator::BitAnd ? kStringTag
                                                  : 0);
    Tags overloaded = (left.tags | right.tags) & kObjectTag;
    return Inferred::of((gives_int ? kIntTag : kNumberTags) | alike | overloaded);
  }
  if (left.is_constant() && right.is_constant()) {
    Value folded = apply_to_numbers(operation, *left.constant(), *right.constant());
    op.may_overflow = folded.is_undefined();
    if (!folded.is_undefined()) return Inferred::of(folded);
  }
  bool are_ints = left.is(kIntTag) && right.is(kIntTag);
  if (gives_int && !are_ints) return Inferred::of(kIntTag);
  if (!left.may_be(kIntTag) || !right.may_be(kIntTag)) return Inferred::of(kFloatTag);

  Bounds bounds = bounds_of(operation, left.range, right.range);
  op.may_overflow = needs_check(operation, right.range, bounds);
  Inferred result = Inferred::of(bounds.clamped());
  if (gives_int) return result;
  bool stays_int = are_ints && operation <= Operator::Multiply && (bounds.fits() || op.speculates);
  return stays_int ? result : result.joined(Inferred::of(kFloatTag));
}

Inferred infer_test(const Node& op) {
  Inferred left = as_read(op.inputs[kB]);
  Inferred right = as_read(op.inputs[kC]);
  switch (op.step->opcode) {
    case Opcode::IsTrue: return infer_truth(left);
    case Opcode::Equal: return infer_equality(left, right, false);
    case Opcode::Identical: return infer_equality(left, right, true);
    case Opcode::Less: return infer_order(left, right, true);
    case Opcode::LessOrEqual: return infer_order(left, right, false);
    case Opcode::HasType: return infer_tag_test(left, op.step->operands[kC]);
    case Opcode::IsSet:
      return op.step->mode & bytecode::kNotEmpty ? infer_truth(left)
                                                 : infer_tag_test(left, kValueTags & ~kNullTag);
    case Opcode::InstanceOf: {
      Inferred instance =
          op.named_class ? Inferred::instance_of(*op.named_class, false) : Inferred::of(kObjectTag);
      if (left.met(instance).is_unreached()) return known(false);
      return op.named_class && left.implies(instance) ? known(true) : Inferred::of(kBoolTag);
    }
    case Opcode::TakesReference:
      if (!op.target || op.inputs[kC]) break;
      return known(op.target->takes_reference(op.step->operands[kD]));
    default: break;
  }
  return Inferred::of(kBoolTag);
}

std::optional<Inferred> infer_intrinsic(const Node& call) {
  const IntrinsicInfo* info = call.intrinsic;
  if (!info || call.inputs.size() != kFirstArgument + info->argument_count) return std::nullopt;
  const Inferred& first = call.inputs[kFirstArgument]->type;
  const Inferred& last = call.inputs.back()->type;
  if (!first.is(info->accepted) || first.tags != last.tags) return std::nullopt;
  if (info->intrinsic == Intrinsic::HasType) return infer_tag_test(first, info->tested);
  if (!first.has_one_tag()) return std::nullopt;
  switch (info->intrinsic) {
    case Intrinsic::Abs:
      if (first.is(kFloatTag)) return Inferred::of(kFloatTag);
      return Inferred::of(IntRange{0, INT64_MAX}).joined(Inferred::of(call.speculates ? 0 : kFloatTag));
    case Intrinsic::Min:
    case Intrinsic::Max: return first.joined(last);
    case Intrinsic::IntDiv: return Inferred::of(kIntTag);
    case Intrinsic::Ord: return Inferred::of(IntRange{0, 255});
    case Intrinsic::Chr: return Inferred::of(kStringTag);
    case Intrinsic::Strlen:
    case Intrinsic::Count: return Inferred::of(kSizes);
    default: return Inferred::of(kFloatTag);
  }
}

Inferred infer_relation(const Inferred& value, Relation relation, const Inferred& bound) {
  if (relation == Relation::Equal) return value.is(bound.tags & (kIntTag | kBoolTag)) ? bound : value;
  if (!value.is(kIntTag) || !bound.is(kIntTag)) return value;
  Bounds bounds{value.range.min, value.range.max};
  if (relation == Relation::Less || relation == Relation::LessOrEqual) {
    bounds.max = std::min(bounds.max, Wide{bound.range.max} - (relation == Relation::Less));
  } else {
    bounds.min = std::max(bounds.min, Wide{bound.range.min} + (relation == Relation::Greater));
  }
  return bounds.min <= bounds.max ? Inferred::of(bounds.clamped()) : Inferred();
}

}  // namespace phorc::specializer
