#include "runtime/interpreter/profile.h"
#include "specializer/ir/loops.h"
#include "specializer/passes/passes.h"

namespace phorc::specializer {
namespace {

// Whether each value that can reach `node` within the loop is accepted, or else is the header's phi.
bool comes_from(const Node* node, const Node& phi, const Loop& loop, bool looks_past_tests, auto&& accepts) {
  std::vector<const Node*> found{node};
  for (size_t i = 0; i < found.size(); ++i) {
    const Node& value = *found[i];
    if (&value == &phi || accepts(value)) continue;
    bool is_test = value.kind == NodeKind::Pi && value.expected.tags != kAllTags;
    bool passes_on = value.kind == NodeKind::Guard || value.kind == NodeKind::Pi ||
                     (value.kind == NodeKind::Phi && value.block != loop.header);
    if (!passes_on || !loop.contains(value.block) || (is_test && !looks_past_tests)) return false;
    for (const Node* input :
         std::span(value.inputs).first(value.kind == NodeKind::Phi ? value.inputs.size() : 1)) {
      if (std::ranges::find(found, input) == found.end()) found.push_back(input);
    }
  }
  return true;
}

// The phi that a Guard checks, if a value which passes before the loop passes in every iteration.
Node* checked_phi(const Node& guard, const Loop& loop) {
  const Block& header = *loop.header;
  auto found = std::ranges::find(header.phis, guard.home, &Node::home);
  if (found == header.phis.end() || guard.expected.is_unreached() ||
      guard.inputs[0]->type.implies(guard.expected))
    return nullptr;
  Node& phi = **found;
  if (!comes_from(guard.inputs[0], phi, loop, false, [](const Node&) { return false; })) return nullptr;
  auto passes = [&](const Node& value) {
    return value.type.is_unreached() || value.type.implies(guard.expected);
  };
  for (size_t i = 0; i < phi.inputs.size(); ++i) {
    const Node& input = *phi.inputs[i];
    bool is_fine = loop.contains(header.predecessors[i])
                       ? comes_from(&input, phi, loop, true, passes)
                       : passes(input) || !input.type.met(guard.expected).is_unreached();
    if (!is_fine) return nullptr;
  }
  return &phi;
}

void guard_edge(Graph& graph, Node& phi, size_t edge, const Inferred& expected) {
  Block& header = *phi.block;
  Node& guard = *graph.make_node(NodeKind::Guard, phi.home, {phi.inputs[edge]});
  guard.expected = expected;
  guard.type = phi.inputs[edge]->type.met(expected);
  guard.block = header.predecessors[edge];
  guard.activation = phi.activation;
  guard.position = header.position;
  guard.step = graph.function.steps + header.position;
  guard.reason = ExitReason::Hoisted;
  guard.state = header.state;
  for (Slot& slot : guard.state) {
    if (slot.value->kind == NodeKind::Phi && slot.value->block == &header)
      slot.value = slot.value->inputs[edge];
  }
  guard.block->nodes.push_back(&guard);
  phi.inputs[edge] = &guard;
}

bool hoist_from(Graph& graph, const Loop& loop) {
  bool has_hoisted = false;
  for (const Block* block : loop.blocks) {
    for (const Node* node : block->nodes) {
      Node* phi = node->kind == NodeKind::Guard && block->is_reached ? checked_phi(*node, loop) : nullptr;
      for (size_t edge = 0; phi && edge < phi->inputs.size(); ++edge) {
        const Inferred& entering = phi->inputs[edge]->type;
        if (loop.contains(loop.header->predecessors[edge]) || entering.is_unreached() ||
            entering.implies(node->expected))
          continue;
        guard_edge(graph, *phi, edge, node->expected);
        has_hoisted = true;
      }
    }
  }
  return has_hoisted;
}

}  // namespace

void hoist_guards(Graph& graph) {
  bool has_hoisted = false;
  for (const Loop& loop : find_loops(graph)) {
    if (!graph.function.profile->sites[loop.header->position].refuses_hoisting)
      has_hoisted |= hoist_from(graph, loop);
  }
  if (has_hoisted) infer_types(graph);
}

}  // namespace phorc::specializer
