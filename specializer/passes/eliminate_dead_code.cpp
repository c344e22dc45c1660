#include "specializer/build/liveness.h"
#include "specializer/passes/passes.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

bool releases_nothing(const Node& op) {
  for (int operand : {kA, kB, kC, kD}) {
    const Node* input = op.inputs[operand];
    if (input && (operand == kA || op.step->kind(operand) == OperandKind::Temp) &&
        input->type.may_be_counted())
      return false;
  }
  return true;
}

// Whether an Op does nothing but give values.
bool is_pure(const Node& op) {
  if (!op.is_inline || !releases_nothing(op) || (op.branches() && op.block->successors.size() > 1))
    return false;
  if (op.sends_value && !op.target) return false;
  if (op.is_folded || op.equivalent) return !op.result.may_be_counted();
  if (op.is_copy) return !op.result.may_be_counted() && op.result.tags == copied_input(op)->type.tags;
  Opcode opcode = op.step->opcode;
  if (is_binary_operator(opcode) || opcode == Opcode::Modify) {
    Operator operation = *arithmetic_of(op);
    // What inference has concluded from a check needs that check, even if the result goes unused.
    bool is_in_floats = op.is_narrowed || op.inputs[kB]->type.is(kFloatTag) ||
                        (op.inputs[kC] && op.inputs[kC]->type.is(kFloatTag));
    return (is_in_floats && operation <= Operator::Multiply) ||
           (operation != Operator::Concat && !op.may_overflow);
  }
  return (opcode >= Opcode::BitNot && opcode <= Opcode::InstanceOf) || opcode == Opcode::TakesReference ||
         opcode == Opcode::Free || is_settled_receive(op);
}

class Marker {
 public:
  explicit Marker(const Graph& graph) : is_needed_(graph.node_count()) {}

  bool is_needed(const Node* node) const {
    return node && (node->kind == NodeKind::Constant || is_needed_[node->id]);
  }

  void mark_from(Node& root) {
    mark(&root, false);
    while (!stack_.empty()) {
      Node& node = *stack_.back();
      stack_.pop_back();
      for (size_t i = 0; i < node.inputs.size(); ++i) mark(node.inputs[i], is_overwritten(node, i));
      for (const Slot& slot : node.state) mark(slot.value, slot.is_weak);
      for (Node* output : node.outputs) mark(output, false);
      mark(node.equivalent, false);
    }
  }

 private:
  // An old value that is replaced, or an Output's, which its Op lists again if it reads it.
  static bool is_overwritten(const Node& node, size_t input) {
    if (node.kind == NodeKind::Output) return input == 1;
    return node.kind == NodeKind::Op && (input == kA || (input == kB && rebinds_place(node.step->opcode)));
  }

  void mark(Node* node, bool is_weak) {
    if (!node || is_needed(node) || (is_weak && !node->type.may_be_counted())) return;
    is_needed_[node->id] = true;
    stack_.push_back(node);
  }

  std::vector<bool> is_needed_;
  std::vector<Node*> stack_;
};

}  // namespace

void eliminate_dead_code(Graph& graph) {
  Marker marker(graph);
  // A call may have to give up before its first instruction.
  for (const Slot& slot : graph.blocks[0]->state) {
    if (graph.entry && !slot.is_weak) marker.mark_from(*slot.value);
  }
  graph.for_each_node([&](Node& node) {
    bool is_check = node.kind == NodeKind::Guard || node.kind == NodeKind::Deref ||
                    node.kind == NodeKind::Choose || node.kind == NodeKind::Exit;
    if (is_check || (node.kind == NodeKind::Op && !is_pure(node))) marker.mark_from(node);
  });
  graph.remove_nodes_if([&](const Node& node) { return !marker.is_needed(&node); });
  auto forget_dead = [&](Node*& value) { value = marker.is_needed(value) ? value : nullptr; };
  for (Block* block : graph.blocks) {
    for (Slot& slot : block->state) forget_dead(slot.value);
  }
  graph.for_each_node([&](Node& node) {
    for (Node*& input : node.inputs) forget_dead(input);
    for (Slot& slot : node.state) forget_dead(slot.value);
  });
}

}  // namespace phorc::specializer
