#include "specializer/passes/transfer.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

Tags elements_of(Layouts layouts) {
  if (layouts & ~kNumberLists) return kValueTags;
  return (layouts & layout_bit(Layout::Ints) ? kIntTag : 0) |
         (layouts & layout_bit(Layout::Floats) ? kFloatTag : 0);
}

// Whether a write that finds its element, or adds the next one, leaves the array's layout as it is.
bool keeps_layout(const Node& op, const Inferred& array) {
  if (!op.speculates || !array.is(kArrayTag) || !std::has_single_bit(array.layouts) ||
      op.is_op(Opcode::UnsetElement))
    return false;
  if (array.is_array_of(layout_bit(Layout::Hash))) return true;
  if (op.inputs[kC] && !op.inputs[kC]->type.is(kIntTag)) return false;
  if (array.is_array_of(layout_bit(Layout::Values))) return true;
  if (op.is_op(Opcode::FetchElement)) return false;
  Inferred operand = op.inputs[kD] ? op.inputs[kD]->type : Inferred::of(kIntTag);
  if (op.is_op(Opcode::AssignElement)) return operand.is(elements_of(array.layouts));
  Operator operation = *arithmetic_of(op);
  if (array.is_array_of(layout_bit(Layout::Floats)))
    return operation <= Operator::Divide && operand.is(kNumberTags);
  return operand.is(kIntTag) && operation != Operator::Divide && operation != Operator::Power &&
         operation != Operator::Concat;
}

}  // namespace

Inferred infer_element(const Graph& graph, const Node& op) {
  Inferred container = as_read(op.inputs[kB]);
  if (!graph.options.uses(Technique::ElementTypes)) return Inferred::of(kValueTags);
  if (op.is_op(Opcode::IteratorKey)) {
    if (container.is_array_of(kListLayouts)) return Inferred::of(IntRange{0, ArrayData::kMaxSize});
    return Inferred::of(container.is(kArrayTag) ? kIntTag | kStringTag : kValueTags);
  }
  // A read that speculates finds its element.
  bool finds = op.is_op(Opcode::IteratorValue) ||
               (op.speculates && !(op.step->mode & kQuiet) && as_read(op.inputs[kC]).is(kIntTag));
  return Inferred::of(finds && container.is(kArrayTag) ? elements_of(container.layouts) : kValueTags);
}

Inferred infer_new_list(const Node& op) {
  auto elements = std::span(op.inputs).subspan(kFirstArgument);
  auto may_all_be = [&](Tags tag) {
    return std::ranges::all_of(elements, [&](const Node* node) { return node->type.may_be(tag); });
  };
  auto are_all = [&](Tags tag) {
    return std::ranges::all_of(elements, [&](const Node* node) { return node->type.is(tag); });
  };
  return Inferred::array_of((may_all_be(kIntTag) ? layout_bit(Layout::Ints) : 0) |
                            (may_all_be(kFloatTag) ? layout_bit(Layout::Floats) : 0) |
                            (are_all(kIntTag) || are_all(kFloatTag) ? 0 : layout_bit(Layout::Values)));
}

Inferred infer_written_container(const Node& op, const Inferred& old) {
  if (keeps_layout(op, old)) return Inferred::array_of(old.layouts);
  Inferred written = Inferred::of(old.tags & (kReferenceTag | kStringTag | kArrayTag | kObjectTag));
  bool only_unsets = op.is_op(Opcode::UnsetElement) ||
                     (op.is_op(Opcode::FetchElement) && access_of(op.step->mode) == Access::Unset);
  if (old.may_be(~written.tags)) written.tags |= only_unsets ? old.tags : kArrayTag;
  return written;
}

}  // namespace phorc::specializer
