#include "specializer/ir/loops.h"
#include "specializer/passes/effects.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// The Op that gives a node's value, be that its result or its variable.
const Node& op_of(const Node& node) {
  return node.kind == NodeKind::Output ? *node.inputs[0] : node;
}

// The constant by which `next` exceeds the phi.
std::optional<Int> step_of(const Node& phi, const Node& next) {
  const Node& op = op_of(next);
  std::optional<Operator> operation = arithmetic_of(op);
  if (!operation || *operation > Operator::Subtract || !op.is_closed || op.inputs[kB] != &phi ||
      !phi.type.is(kIntTag) || !next.type.is(kIntTag) ||
      (&op == &next && !is_binary_operator(op.step->opcode)))
    return std::nullopt;
  Inferred amount = op.inputs[kC] ? op.inputs[kC]->type : Inferred::of(Value(1));
  if (!amount.is(kIntTag) || !amount.is_constant() || amount.range.min == INT64_MIN) return std::nullopt;
  return *operation == Operator::Add ? amount.range.min : -amount.range.min;
}

// The test of a loop that has just one, and goes on while a number is below another.
const Node* find_test(const Loop& loop) {
  const Node* test = nullptr;
  for (const Block* block : loop.blocks) {
    if (block != loop.header && block->predecessors.size() != 1) return nullptr;
    if (block->successors.size() != 1 && std::exchange(test, block->nodes.back())) return nullptr;
  }
  if (!test || (!test->is_op(Opcode::Less) && !test->is_op(Opcode::LessOrEqual)) ||
      test->step->mode & kNegate)
    return nullptr;
  bool stays_if_true =
      loop.contains(test->block->successors[test->step->kind(kA) == OperandKind::IfTrue ? 0 : 1]);
  const Node& bound = *test->inputs[kC];
  return stays_if_true && bound.type.is(kIntTag) && !loop.contains(bound.block) ? test : nullptr;
}

std::optional<Counting> find_counting(const Loop& loop) {
  const Node* test = find_test(loop);
  if (!test) return std::nullopt;
  Counting counting{nullptr, test->inputs[kC], {}};
  std::vector<const Node*> explained{test};
  auto back_edge = std::ranges::find_if(loop.header->predecessors,
                                        [&](const Block* block) { return loop.contains(block); }) -
                   loop.header->predecessors.begin();
  for (const Node* phi : loop.header->phis) {
    const Node* next = phi->inputs[back_edge];
    if (next && next->kind == NodeKind::Constant && !phi->type.may_be_counted()) continue;
    std::optional<Int> step = next ? step_of(*phi, *next) : std::nullopt;
    if (!step) return std::nullopt;
    counting.steps.emplace_back(phi, *step);
    explained.push_back(&op_of(*next));
    if (*step == 1 && (test->inputs[kB] == phi || test->inputs[kB] == next)) counting.counter = phi;
  }
  for (const Block* block : loop.blocks) {
    for (const Node* node : block->nodes) {
      bool is_idle = node->is_op(Opcode::Loop) ||
                     (node->is_op(Opcode::Return) && !may_run_code(*node) && node->type.is_constant());
      if (!is_idle && std::ranges::find(explained, &op_of(*node)) == explained.end()) return std::nullopt;
    }
  }
  return counting.counter ? std::optional(counting) : std::nullopt;
}

}  // namespace

void skip_loops(Graph& graph) {
  for (const Loop& loop : find_loops(graph)) loop.header->counting = find_counting(loop);
}

}  // namespace phorc::specializer
