#include "specializer/passes/passes.h"

namespace phorc::specializer {
namespace {

bool is_read(const Node& node) {
  return node.is_op(Opcode::ReadElement) || node.is_op(Opcode::ReadProperty);
}

bool consumes(const Node& op, int operand) {
  return op.inputs[operand] && op.step->kind(operand) == OperandKind::Temp;
}

// Whether an inline Op frees none of its operands, given that `except` is borrowed.
bool frees_no_operand(const Node& op, const Node* except) {
  return std::ranges::none_of(std::array{kB, kC, kD}, [&](int operand) {
    const Node* input = op.inputs[operand];
    return consumes(op, operand) && input != except && input->type.may_be_counted() && !input->is_borrowed;
  });
}

// An inline Op that only looks at its operands.
bool only_looks(const Node& op) {
  Opcode opcode = op.step->opcode;
  bool computes = opcode >= Opcode::Add && opcode <= Opcode::IsSet && opcode != Opcode::Concat && !op.is_copy;
  return op.is_inline && (computes || is_read(op) || opcode == Opcode::IsSetElement);
}

// Whether nothing can be changed or freed while this node runs.
bool is_harmless(const Node& node) {
  if (node.kind != NodeKind::Op) return true;
  const Node* old = node.inputs[kA];
  return only_looks(node) && node.speculates && frees_no_operand(node, nullptr) &&
         (!old || !old->type.may_be_counted());
}

bool can_borrow(const Node& read, std::span<Node* const> following) {
  if (!is_read(read) || !read.is_inline || !read.speculates || read.step->kind(kA) != OperandKind::Temp)
    return false;
  if (read.is_boxed() || !read.type.may_be_counted() || !frees_no_operand(read, nullptr)) return false;
  for (const Node* node : following) {
    if (node->kind == NodeKind::Op &&
        std::find(node->inputs.begin(), node->inputs.end(), &read) != node->inputs.end()) {
      bool is_consumed = (consumes(*node, kB) && node->inputs[kB] == &read) ||
                         (consumes(*node, kC) && node->inputs[kC] == &read);
      return is_consumed && only_looks(*node);
    }
    if (!is_harmless(*node)) return false;
  }
  return false;
}

}  // namespace

void elide_counts(Graph& graph) {
  for (Block* block : graph.blocks) {
    std::span<Node* const> nodes = block->nodes;
    // Borrowing one value can make harmless what stands in the way of another.
    for (bool changed = true; std::exchange(changed, false);) {
      for (size_t i = 0; i < nodes.size(); ++i) {
        if (!nodes[i]->is_borrowed && can_borrow(*nodes[i], nodes.subspan(i + 1)))
          nodes[i]->is_borrowed = changed = true;
      }
    }
  }
}

}  // namespace phorc::specializer
