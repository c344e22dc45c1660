#include "orc/emit/emitter.h"
#include "parser/language_level.h"

namespace phorc::orc {

Datum Emitter::compute_intrinsic(const IntrinsicInfo& info, const Datum& first, const Datum& second) {
  switch (info.intrinsic) {
    case Intrinsic::Abs: {
      if (first.tags == kFloatTag) return {kFloatTag, a_.apply(RealFunction::Abs, first.payload)};
      Datum negated = compute_ints(Operator::Subtract, a_.integer(0), first.payload, true, OnFailure::Exit);
      return {kIntTag, a_.select(a_.compare(Condition::Less, first.payload, int64_t{0}), negated.payload,
                                 first.payload)};
    }
    case Intrinsic::Sqrt: return {kFloatTag, a_.apply(RealFunction::Sqrt, real_of(first))};
    case Intrinsic::Floor: return {kFloatTag, a_.apply(RealFunction::Floor, real_of(first))};
    case Intrinsic::Ceil: return {kFloatTag, a_.apply(RealFunction::Ceil, real_of(first))};
    case Intrinsic::Min:
    case Intrinsic::Max: {
      // The builtins have their own ways with NaN and with the two zeros.
      if (first.tags == kFloatTag) {
        Ref is_less = a_.compare(Condition::Less, first.payload, second.payload);
        a_.require(a_.compute(Arithmetic::Or, is_less,
                              a_.compare(Condition::Greater, first.payload, second.payload)),
                   failure(OnFailure::Fallback));
      }
      Condition wins = info.intrinsic == Intrinsic::Min ? Condition::Less : Condition::Greater;
      return {first.tags,
              a_.select(a_.compare(wins, first.payload, second.payload), first.payload, second.payload)};
    }
    case Intrinsic::IntDiv:
      require_divisor(second.payload, OnFailure::Exit);
      return {kIntTag, a_.compute(Arithmetic::Divide, first.payload, second.payload)};
    // From 8.5 on, other arguments raise a deprecation.
    case Intrinsic::Ord:
      if (since_85())
        a_.require(a_.compare(Condition::Equal, length_of(first), int64_t{1}), failure(OnFailure::Exit));
      return {kIntTag, a_.reinterpret(first_byte_of(first), Width::Word)};
    case Intrinsic::Chr:
      if (since_85())
        a_.require(a_.compare(Condition::Below, first.payload, int64_t{256}), failure(OnFailure::Exit));
      return string_of_byte(a_.reinterpret(first.payload, Width::Byte));
    case Intrinsic::Strlen: return {kIntTag, length_of(first)};
    case Intrinsic::Count: return {kIntTag, field(first.payload, PHORC_OFFSET(ArrayData, size))};
    default: return {kBoolTag, has_tag(first, info.tested)};
  }
}

void Emitter::emit_intrinsic(const Node& op) {
  Datum first = input(kFirstArgument);
  Datum second = op.intrinsic->argument_count > 1 ? input(kFirstArgument + 1) : Datum();
  // Only a lone argument can be counted.
  complete(expect_result(compute_intrinsic(*op.intrinsic, first, second), OnFailure::Exit),
           op.inputs[kFirstArgument]->is_borrowed ? nullptr : &first);
}

}  // namespace phorc::orc
