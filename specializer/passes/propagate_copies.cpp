#include "specializer/passes/transfer.h"

namespace phorc::specializer {
namespace {

bool is_pointer(const Node& node) {
  return node.type.is(kReferenceTag) || node.type.is(kIndirectTag);
}

Node* only_input(Node& phi) {
  Node* only = nullptr;
  for (Node* input : phi.inputs) {
    input = resolved(input);
    if (input == &phi || input == only) continue;
    if (only) return nullptr;
    only = input;
  }
  return only;
}

// A variable that is a reference stays that same reference when something is written through it.
Node* unchanged_reference(const Node& node) {
  if (node.kind == NodeKind::Op) return node.inputs[kA];
  Opcode opcode = node.inputs[0]->step->opcode;
  bool writes_through =
      opcode == Opcode::Modify || (opcode >= Opcode::FetchElement && opcode <= Opcode::UnsetElement);
  return writes_through ? node.inputs[1] : nullptr;
}

// Another node that always has the same value, and can stand wherever this one does.
Node* find_original(const Graph& graph, Node& node) {
  if (node.kind == NodeKind::Phi) return only_input(node);
  if (node.type.is_unreached() || node.inputs.empty()) return nullptr;
  Node* input = resolved(node.inputs[0]);
  switch (node.kind) {
    case NodeKind::Pi:
    case NodeKind::Guard: return input->type.implies(node.type) ? input : nullptr;
    case NodeKind::Deref: return is_pointer(*input) ? nullptr : input;
    default: break;
  }
  if (Node* old = resolved(unchanged_reference(node)); old && old->type.is(kReferenceTag)) return old;
  // A copy of something counted is another reference to it, and a boxed one lives elsewhere.
  bool passes = node.kind == NodeKind::Output && node.inputs[0]->is_op(Opcode::Receive) &&
                takes_as_it_is(*node.inputs[0], node.inputs[1]);
  Node* source = resolved(passes ? node.inputs[1] : copied_input(node));
  bool is_free = source && (passes || (source->type.has_one_tag() && !source->type.may_be_counted() &&
                                       graph.options.uses(Technique::CopyPropagation)));
  return is_free && source->type.tags == node.type.tags ? source : nullptr;
}

}  // namespace

void propagate_copies(Graph& graph) {
  for (bool changed = true; std::exchange(changed, false);) {
    graph.for_each_node([&](Node& node) {
      if (node.replacement) return;
      node.replacement = find_original(graph, node);
      changed |= node.replacement != nullptr;
    });
  }
  graph.apply_replacements();
  graph.remove_nodes_if([](const Node& node) {
    bool is_check = node.kind == NodeKind::Guard && !resolved(node.inputs[0])->type.implies(node.type);
    bool is_load = node.kind == NodeKind::Deref && is_pointer(*node.inputs[0]);
    return node.replacement && node.kind != NodeKind::Op && node.kind != NodeKind::Output && !is_check &&
           !is_load;
  });
}

}  // namespace phorc::specializer
