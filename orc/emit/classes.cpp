#include "orc/emit/emitter.h"
#include "orc/host/support.h"

namespace phorc::orc {

Ref Emitter::is_instance(const Datum& value, const Inferred& wanted) {
  Merge outcome(*this, kBoolTag);
  outcome.add_if(a_.invert(has_tag(value, kObjectTag)), {kBoolTag, a_.integer(0, Width::Bit)});
  Ref cls = class_of(limit(value, kObjectTag).payload);
  Ref is_instance = a_.compare(Condition::Equal, cls, a_.address(wanted.cls));
  if (!wanted.is_exact && !wanted.cls->is_interface()) {
    // A vector starts with the pointers to its first element and past its last.
    Ref place = a_.offset(a_.load(Width::Pointer, cls, PHORC_OFFSET(Class, ancestors)),
                          int64_t((wanted.cls->ancestors.size() - 1) * sizeof(void*)));
    Ref end = a_.load(Width::Pointer, cls, PHORC_OFFSET(Class, ancestors) + sizeof(void*));
    outcome.add_if(is_instance, {kBoolTag, a_.integer(1, Width::Bit)});
    outcome.add_if(a_.invert(a_.compare(Condition::Below, place, end)),
                   {kBoolTag, a_.integer(0, Width::Bit)});
    is_instance = a_.compare(Condition::Equal, a_.load(Width::Pointer, place), a_.address(wanted.cls));
  } else if (!wanted.is_exact) {
    outcome.add_if(is_instance, {kBoolTag, a_.integer(1, Width::Bit)});
    is_instance =
        a_.reinterpret(a_.call(Width::Word, support::implements, {cls, a_.address(wanted.cls)}), Width::Bit);
  }
  outcome.add({kBoolTag, is_instance});
  return outcome.finish().payload;
}

void Emitter::require_details(const Datum& value, const Inferred& known, const Inferred& wanted,
                              const std::function<Label()>& otherwise) {
  if (value.tags & kObjectTag && !known.implies_class_of(wanted)) {
    Label failed = otherwise();
    when(has_tag(value, kObjectTag), Odds::Even,
         [&] { a_.require(is_instance(limit(value, kObjectTag), wanted), failed); });
  }
  if (value.tags & kArrayTag && known.layouts & ~wanted.layouts) {
    Label failed = otherwise();
    when(has_tag(value, kArrayTag), Odds::Even, [&] {
      Ref layout = a_.load(Width::Byte, limit(value, kArrayTag).payload, PHORC_OFFSET(ArrayData, layout));
      // The layouts are numbered as the first four tags are.
      a_.require(has_tag({known.layouts, nullptr, layout}, wanted.layouts), failed);
    });
  }
}

// Gives up unless the operand passes by its tag or its class. Where the type names several classes, only the
// last that has passed is known.
void Emitter::require_type(int operand, const TypeConstraint& type) {
  Inferred passing = plainly_allowed_by(type, node_->named_class);
  const Inferred& known = node_->inputs[operand]->type;
  if (known.implies(passing)) return;
  Datum value = input(operand);
  auto failed = [&] { return failure(OnFailure::Fallback); };
  if (node_->named_class || type.names.count == 0)
    return require_details(expect(value, passing.tags, failed), known, passing, failed);
  when(a_.invert(has_tag(value, passing.tags)), Odds::Even, [&] {
    Ref object = expect(limit(value, ~passing.tags), kObjectTag, failed).payload;
    Ref accepted = a_.load(Width::Pointer, a_.address(&type), PHORC_OFFSET(TypeConstraint, accepted_class));
    a_.require(a_.compare(Condition::Equal, class_of(object), accepted), failed());
  });
}

// A Receive or a CheckReturn of a class type.
void Emitter::emit_type_check(const Node& op) {
  const Function& function = activation_->function;
  if (is_settled_receive(op)) return;
  if (op.is_op(Opcode::Receive)) {
    require_type(kB, function.parameters[op.step->operands[kC]].type);
    return define(*op.outputs[0], limit(input(kB), op.outputs[0]->type.tags), is_stored(op.outputs[0]->home));
  }
  require_type(kB, function.return_type);
  Datum value = expect_result(input(kB), OnFailure::Fallback);
  own(kB);
  complete(value);
}

}  // namespace phorc::orc
