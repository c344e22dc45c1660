#include "specializer/passes/transfer.h"

namespace phorc::specializer {
namespace {

bool is_element_write(const Node& node) {
  return node.is_op(Opcode::AssignElement) || node.is_op(Opcode::ModifyElement) ||
         node.is_op(Opcode::FetchElement);
}

// The one node that a list or a string comes from, through writes that cannot make it shorter. Null if there
// are several.
const Node* origin_of(const Node* container) {
  const Node* origin = nullptr;
  std::vector<const Node*> found{container};
  auto follow = [&](const Node* node) {
    if (std::ranges::find(found, node) == found.end()) found.push_back(node);
  };
  for (size_t i = 0; i < found.size(); ++i) {
    const Node* node = found[i];
    if (node->kind == NodeKind::Phi) {
      std::ranges::for_each(node->inputs, follow);
    } else if (node != unrefined(node)) {
      follow(unrefined(node));
    } else if (node->kind == NodeKind::Output && is_element_write(*node->inputs[0]) &&
               node->inputs[1]->type.is(kArrayTag)) {
      follow(node->inputs[1]);
    } else if (std::exchange(origin, node)) {
      return nullptr;
    }
  }
  return origin;
}

// The origin of the container whose size this is, if it is one.
const Node* measured_by(const Node* size) {
  for (size = unrefined(size); copied_input(*size);) size = unrefined(copied_input(*size));
  const Node* container =
      size->is_op(Opcode::Count) || size->is_op(Opcode::Length) ? size->inputs[kB] : nullptr;
  if (size->is_op(Opcode::Call) && infer_intrinsic(*size) &&
      (size->intrinsic->intrinsic == Intrinsic::Count || size->intrinsic->intrinsic == Intrinsic::Strlen))
    container = copied_input(*unrefined(size->inputs.back()));
  return container && (container->type.is(kArrayTag) || container->type.is(kStringTag)) ? origin_of(container)
                                                                                        : nullptr;
}

// An invariant passes through its loop's phi.
const Node* invariant_of(const Node* bound) {
  const Node* origin = origin_of(bound);
  return origin ? origin : bound;
}

bool is_below_size(const Node* key, const Node* origin, std::vector<const Node*>& phis) {
  if (key->kind == NodeKind::Phi) {
    if (std::ranges::find(phis, key) != phis.end()) return true;
    phis.push_back(key);
    return std::ranges::all_of(key->inputs,
                               [&](const Node* input) { return is_below_size(input, origin, phis); });
  }
  if (key->kind != NodeKind::Pi && key->kind != NodeKind::Guard) return false;
  if (key->relation == Relation::Less && key->type.is(kIntTag) &&
      measured_by(invariant_of(key->inputs[1])) == origin)
    return true;
  return is_below_size(key->inputs[0], origin, phis);
}

bool is_in_bounds(const Inferred& container, const Node& op) {
  const Node* key = op.inputs[kC];
  bool is_read_string = container.is(kStringTag) && op.is_op(Opcode::ReadElement);
  if ((!container.is_array_of(kListLayouts) && !is_read_string) || !key || !key->type.is(kIntTag) ||
      key->type.range.min < 0)
    return false;
  if (container.is_constant())
    return size_t(key->type.range.max) < (is_read_string ? container.constant()->as_string().size()
                                                         : container.constant()->as_array().size());
  const Node* origin = origin_of(op.inputs[kB]);
  std::vector<const Node*> phis;
  return origin && is_below_size(key, origin, phis);
}

}  // namespace

void prove_bounds(Graph& graph) {
  graph.for_each_node([](Node& node) {
    if (node.is_op(Opcode::ReadElement) || is_element_write(node))
      node.is_in_bounds = is_in_bounds(node.inputs[kB]->type, node);
  });
}

}  // namespace phorc::specializer
