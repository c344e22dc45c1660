#include "specializer/report/remarks.h"

#include <map>

#include "specializer/tiering/clone.h"

namespace phorc::specializer {
namespace {

uint32_t outermost_line(const Node& node) {
  uint32_t position = node.position;
  const Activation* activation = node.activation;
  for (; activation->caller; activation = activation->caller) position = activation->call_position;
  return activation->function.code()[position].line;
}

void add_once(std::vector<std::string>& list, std::string item) {
  if (std::ranges::find(list, item) == list.end()) list.push_back(std::move(item));
}

void add_type(const Graph& graph, Register index, const Node* value, LineRemarks& remarks) {
  if (value && index >= kFirstLocal && index < graph.activations[0].first_temporary())
    add_once(remarks.types, fmt::format("${}: {}", graph.function.local_name(index), value->type.describe()));
}

void add_op(const Graph& graph, const Node& op, LineRemarks& remarks) {
  for (int operand : {kB, kC, kD}) {
    OperandKind kind = op.step->kind(operand);
    const Node* input = op.inputs[operand];
    if (!input || (kind != OperandKind::Local && kind != OperandKind::Temp)) continue;
    ++(op.is_inline && !input->is_boxed() ? remarks.checks_removed : remarks.checks_left);
    if (kind == OperandKind::Local && !op.is_op(Opcode::Receive) && !op.is_op(Opcode::LoadCapture))
      add_type(graph, op.operand_register(operand), input, remarks);
  }
  add_type(graph, op.home, &op, remarks);
  bool checks_result = op.is_op(Opcode::ReadProperty) || op.callee || op.shape ||
                       (op.is_op(Opcode::ReadElement) && !op.inputs[kB]->type.is_array_of(kNumberLists) &&
                        !op.inputs[kB]->type.is(kStringTag));
  remarks.checks_left += checks_result && op.is_inline && !op.equivalent;
  remarks.allocations_removed += op.allocation == &op;
  if (!op.is_inline) add_once(remarks.generic, bytecode::info(op.step->opcode).name);
  if (op.is_op(Opcode::Return) && op.activation->caller)
    add_once(remarks.inlined, display_name(op.activation->function));
}

}  // namespace

Remarks remarks_on(const Graph& graph) {
  std::map<uint32_t, LineRemarks> lines;
  graph.for_each_node([&](const Node& node) {
    if (!node.step || node.kind == NodeKind::Exit) return;
    uint32_t line = outermost_line(node);
    LineRemarks& remarks = lines.try_emplace(line, line).first->second;
    node.kind == NodeKind::Op ? add_op(graph, node, remarks) : void(++remarks.checks_left);
  });
  Remarks remarks;
  for (auto& [line, found] : lines) remarks.push_back(std::move(found));
  return remarks;
}

}  // namespace phorc::specializer
