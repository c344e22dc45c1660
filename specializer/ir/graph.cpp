#include "specializer/ir/graph.h"

#include <fmt/core.h>

namespace phorc::specializer {

bool Block::is_loop_header() const {
  return std::any_of(predecessors.begin(), predecessors.end(),
                     [&](const Block* other) { return other->id >= id; });
}

size_t Block::index_of(const Block& predecessor) const {
  return std::find(predecessors.begin(), predecessors.end(), &predecessor) - predecessors.begin();
}

Node* Graph::make_node(NodeKind kind, Register home, std::vector<Node*> inputs) {
  return &node_storage.emplace_back(Node{uint32_t(node_storage.size()), kind, home, {}, std::move(inputs)});
}

Node* Graph::make_constant(const Inferred& type) {
  Node* constant = make_node(NodeKind::Constant);
  constant->type = constant->foreseen = type;
  if (type.is(bit(Type::Function))) constant->target = type.constant()->pointer<Function>();
  return constant;
}

Block* Graph::make_block() {
  return blocks.emplace_back(&block_storage.emplace_back(Block{uint32_t(block_storage.size())}));
}

void Graph::apply_replacements() {
  auto update = [](FrameState& state) {
    for (Slot& slot : state) slot.value = resolved(slot.value);
  };
  for (Block* block : blocks) update(block->state);
  for_each_node([&](Node& node) {
    // An Output names its Op, and not that Op's result.
    for (size_t i = node.kind == NodeKind::Output ? 1 : 0; i < node.inputs.size(); ++i)
      node.inputs[i] = resolved(node.inputs[i]);
    node.equivalent = resolved(node.equivalent);
    update(node.state);
  });
}

void Graph::order_blocks() {
  for (Block* block : blocks) block->is_reached = false;
  std::vector<Block*> postorder;
  std::vector<std::pair<Block*, size_t>> path{{blocks[0], 0}};
  blocks[0]->is_reached = true;
  while (!path.empty()) {
    auto& [block, visited] = path.back();
    if (visited == block->successors.size()) {
      postorder.push_back(block);
      path.pop_back();
    } else if (Block* next = block->successors[visited++]; !std::exchange(next->is_reached, true)) {
      path.emplace_back(next, 0);
    }
  }
  for (Block* block : blocks) {
    while (!block->is_reached && !block->successors.empty()) unlink_blocks(*block, *block->successors.back());
  }
  blocks.assign(postorder.rbegin(), postorder.rend());
  for (uint32_t id = 0; Block* block : blocks) block->id = id++;
}

const Node* unrefined(const Node* node) {
  while (node) {
    bool is_received = node->kind == NodeKind::Output && node->inputs[0]->is_op(Opcode::Receive) &&
                       node->inputs[1] && node->inputs[1]->type.is(kObjectTag) && node->type.is(kObjectTag);
    if (node->kind != NodeKind::Pi && node->kind != NodeKind::Guard && !is_received) break;
    node = node->inputs[is_received ? 1 : 0];
  }
  return node;
}

void link_blocks(Block& from, Block& to) {
  from.successors.push_back(&to);
  to.predecessors.push_back(&from);
}

void unlink_blocks(Block& from, Block& to) {
  auto index = ptrdiff_t(to.index_of(from));
  for (Node* phi : to.phis) phi->inputs.erase(phi->inputs.begin() + index);
  to.predecessors.erase(to.predecessors.begin() + index);
  std::erase(from.successors, &to);
}

std::string find_violation(const Graph& graph) {
  std::vector<bool> is_present(graph.node_count());
  graph.for_each_node([&](const Node& node) { is_present[node.id] = true; });
  std::string violation;
  auto check = [&](const Node& user, const Node* used) {
    if (used && used->kind != NodeKind::Constant && !is_present[used->id]) {
      violation = fmt::format("v{} uses v{}, which is gone", user.id, used->id);
    }
  };
  graph.for_each_node([&](const Node& node) {
    for (const Node* input : node.inputs) check(node, input);
    check(node, node.equivalent);
    for (const Slot& slot : node.state) {
      check(node, slot.value);
      if (slot.value && slot.value->type.tags != 0 && slot.value->is_boxed() &&
          slot.value->home != slot.index) {
        violation = fmt::format("v{} is boxed, but away from its home at v{}", slot.value->id, node.id);
      }
    }
    if (node.kind == NodeKind::Phi && node.inputs.size() != node.block->predecessors.size()) {
      violation = fmt::format("v{} does not match its block's predecessors", node.id);
    }
  });
  return violation;
}

}  // namespace phorc::specializer
