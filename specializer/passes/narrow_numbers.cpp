// Adding, subtracting and multiplying small ints gives the same number in a double as in an int. So a value
// that is either can be computed as a double, beside a flag that is true if PHP would hold an int. The flag
// is only needed where the value is stored or leaves the clone, which keeps every result exact.
#include "specializer/passes/passes.h"

namespace phorc::specializer {
namespace {

bool is_exact_as_float(const Node* node) {
  return node->is_narrowed || node->type.is(kFloatTag) ||
         (node->type.is(kIntTag) && node->type.range.fits_float());
}

// 0 * -1 is 0 in ints, but -0.0 in floats.
bool may_give_negative_zero(const Node& left, const Node& right) {
  return left.type.range.contains(0) && right.type.range.min < 0;
}

bool can_narrow(const Node& node) {
  if (node.kind == NodeKind::Phi)
    return std::all_of(node.inputs.begin(), node.inputs.end(), is_exact_as_float);
  if (node.kind != NodeKind::Op) return false;
  if (const Node* source = copied_input(node)) return source->is_narrowed;
  if (!bytecode::is_binary_operator(node.step->opcode) || *arithmetic_of(node) > Operator::Multiply)
    return false;
  const Node& left = *node.inputs[kB];
  const Node& right = *node.inputs[kC];
  if (!is_exact_as_float(&left) || !is_exact_as_float(&right)) return false;
  return !node.is_op(Opcode::Multiply) ||
         (!may_give_negative_zero(left, right) && !may_give_negative_zero(right, left));
}

}  // namespace

void narrow_numbers(Graph& graph) {
  graph.for_each_node(
      [](Node& node) { node.is_narrowed = node.type.tags == kNumberTags && node.type.range.fits_float(); });
  for (bool changed = true; std::exchange(changed, false);) {
    graph.for_each_node([&](Node& node) {
      if (!node.is_narrowed || can_narrow(node)) return;
      node.is_narrowed = false;
      changed = true;
    });
  }
}

}  // namespace phorc::specializer
