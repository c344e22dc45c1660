#include "specializer/build/builder.h"

namespace phorc::specializer {

using namespace bytecode;

// A reference passes any test of its tag.
void Builder::refine(const Node& test, bool outcome) {
  Opcode opcode = test.step->opcode;
  Inferred anything = Inferred::of(kAllTags);
  if ((opcode == Opcode::Less || opcode == Opcode::LessOrEqual) && graph_.options.uses(Technique::Ranges)) {
    bool is_strict = (opcode == Opcode::Less) == outcome;
    Relation below = is_strict ? Relation::Less : Relation::LessOrEqual;
    Relation above = is_strict ? Relation::Greater : Relation::GreaterOrEqual;
    add_pi(test, kB, anything, outcome ? below : above, test.inputs[kC]);
    add_pi(test, kC, anything, outcome ? above : below, test.inputs[kB]);
  }
  if (!graph_.options.uses(Technique::Refinement)) return;
  Inferred reference = Inferred::of(kReferenceTag);
  if (opcode == Opcode::HasType || (opcode == Opcode::IsSet && !(test.step->mode & kNotEmpty))) {
    Tags tested = opcode == Opcode::HasType ? test.step->operands[kC] : kValueTags & ~kNullTag;
    if (tested & kNullTag) tested |= kUndefinedTag;
    add_pi(test, kB, Inferred::of(outcome ? tested : kAllTags & ~tested).joined(reference));
  } else if (opcode == Opcode::InstanceOf && outcome) {
    add_pi(test, kB,
           reference.joined(test.named_class ? Inferred::instance_of(*test.named_class, false)
                                             : Inferred::of(kObjectTag)));
  } else if (opcode == Opcode::IsTrue && outcome) {
    add_pi(test, kB, Inferred::of(kAllTags & ~(kNullTag | kUndefinedTag)));
  } else if (opcode == Opcode::Identical && outcome) {
    for (int operand : {kB, kC}) {
      Node* other = test.inputs[kB + kC - operand];
      if (other->kind == NodeKind::Constant && !other->type.may_be(kNullTag | kUndefinedTag))
        add_pi(test, operand, Inferred::of(other->type.tags).joined(reference), Relation::Equal, other);
    }
  }
}

void Builder::add_pi(const Node& test, int operand, const Inferred& type, Relation relation, Node* bound) {
  OperandKind kind = test.step->kind(operand);
  if ((kind != OperandKind::Local && kind != OperandKind::Kept) ||
      test.inputs[operand]->kind == NodeKind::Deref)
    return;
  Register index = test.operand_register(operand);
  Node* pi = add(graph_.make_node(NodeKind::Pi, index, {registers_[index], bound}));
  pi->expected = type;
  pi->foreseen = registers_[index]->foreseen.met(type);
  pi->relation = relation;
  registers_[index] = pi;
}

}  // namespace phorc::specializer
