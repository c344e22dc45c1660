#include "specializer/passes/effects.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// The input whose reference a node takes over or stands for.
const Node* predecessor_of(const Node& node) {
  if (node.kind == NodeKind::Output && node.inputs[0]->is_op(Opcode::OpenMethod) &&
      node.inputs[0]->is_closed && node.inputs[0]->step->kind(kC) == OperandKind::Temp)
    return node.inputs[0]->inputs[kC];

  return unrefined(&node) != &node ? node.inputs[node.kind == NodeKind::Output ? 1 : 0] : nullptr;
}

// The variable's value that a node is a copy of.
const Node* variable_copied_by(const Node& node) {
  const Node& op = node.kind == NodeKind::Output ? *node.inputs[0] : node;
  if (op.kind != NodeKind::Op || !op.is_closed) return nullptr;
  bool is_opened = &op != &node && (op.is_op(Opcode::OpenMethod) ||
                                    (op.is_op(Opcode::OpenCallable) && &node == op.outputs[0]));
  int operand = is_opened || op.sends_value ? kC : kB;
  bool copies = is_opened || (op.is_copy && &op == &node);
  return copies && op.step->kind(operand) == OperandKind::Local && op.inputs[operand]->kind != NodeKind::Deref
             ? op.inputs[operand]
             : nullptr;
}

bool is_read_from_lasting_container(const Node& node) {
  if ((!node.is_op(Opcode::ReadElement) && !node.is_op(Opcode::ReadProperty)) || node.inputs[kB]->allocation)
    return false;
  return !may_run_code(node);
}

bool can_use_borrowed(const Node& op, size_t operand) {
  if (op.kind != NodeKind::Op) return op.kind != NodeKind::Phi;
  if (operand == kA || operand >= kFirstArgument) return op.intrinsic && operand != kA;
  if (op.is_op(Opcode::Return)) return operand == kB && op.step->kind(kB) == OperandKind::Local;
  if (op.is_op(Opcode::LoadCapture) || op.is_op(Opcode::MakeClosure)) return operand == kC;
  if (op.is_op(Opcode::LoadThis) || op.is_op(Opcode::Receive)) return op.is_closed;
  Role role = info(op.step->opcode).roles[operand];
  OperandKind kind = op.step->kind(int(operand));
  if (kind == OperandKind::Local) return role == Role::In || role == Role::Base || op.sends_value;
  return kind == OperandKind::Temp &&
         (only_looks(op) || (op.is_closed && (op.is_op(Opcode::OpenMethod) ||
                                              (role == Role::Base && !op.is_op(Opcode::FetchProperty)))));
}

// One reference, from the node that would take it to where it would be released.
struct Lifetime {
  std::vector<Node*> holders;
  std::vector<const Node*> spanned;  // The nodes before which a register has it.
  bool is_only_read = true;
};

std::vector<Lifetime> find_lifetimes(const Graph& graph) {
  std::vector<Lifetime> lifetimes;
  std::vector<int> numbers(graph.node_count(), -1);
  auto lifetime_of = [&](const Node* node) {
    return node && numbers[node->id] >= 0 ? &lifetimes[numbers[node->id]] : nullptr;
  };
  graph.for_each_node([&](Node& node) {
    if (node.kind == NodeKind::Phi || node.home == 0 || node.is_boxed() || !node.type.may_be_counted() ||
        node.allocation || node.replacement)
      return;
    if (const Node* earlier = predecessor_of(node)) {
      numbers[node.id] = numbers[earlier->id];
    } else if (variable_copied_by(node) || node.is_op(Opcode::ReadElement) ||
               node.is_op(Opcode::ReadProperty)) {
      numbers[node.id] = int(lifetimes.size());
      lifetimes.emplace_back();
    }
    if (Lifetime* lifetime = lifetime_of(&node)) lifetime->holders.push_back(&node);
  });
  graph.for_each_node([&](const Node& node) {
    for (size_t i = 0; i < node.inputs.size(); ++i) {
      if (node.kind == NodeKind::Output && i == 0) continue;
      Lifetime* lifetime = lifetime_of(node.inputs[i]);
      bool is_replaced = node.kind == NodeKind::Output && !node.replacement && !lifetime_of(&node);
      if (lifetime && (is_replaced || !can_use_borrowed(node, i))) lifetime->is_only_read = false;
    }
    for (const Slot& slot : node.state) {
      Lifetime* lifetime = lifetime_of(slot.value);
      if (!lifetime) continue;
      lifetime->spanned.push_back(&node);
      // A generator's saved frame owns all its values.
      if (node.is_op(Opcode::Yield)) lifetime->is_only_read = false;
    }
  });
  return lifetimes;
}

bool is_released_by(const Node& node, Register index) {
  return node.is_op(Opcode::Return) && index > node.activation->base;
}

// Whether a Return may free something before it comes to a register. That could take the register's value
// with it, ahead of its turn. The receiver and the callee come after the variables.
bool frees_before(const Node& op, Register index) {
  auto turn = [&](Register other) {
    return other < op.activation->base + kFirstLocal ? UINT32_MAX - (other - op.activation->base) : other;
  };
  return may_run_code(op, [&](const Node& value) {
    return &value == &op || &value == op.inputs[kA] || turn(value.home) >= turn(index);
  });
}

bool can_borrow(const Graph& graph, const Lifetime& lifetime) {
  const Node& first = *lifetime.holders[0];
  if (first.is_borrowed || !lifetime.is_only_read) return false;
  Register home = lifetime.holders.back()->home;
  // What the last user releases comes after its use, and after the result has a reference of its own.
  auto is_last_use = [&](const Node* node) {
    if (is_released_by(*node, home)) return !frees_before(*node, home);
    return node->kind == NodeKind::Op && only_looks(*node) &&
           std::ranges::any_of(std::array{kB, kC}, [&](int operand) {
             return node->step->kind(operand) == OperandKind::Temp &&
                    node->inputs[operand] == lifetime.holders.back();
           });
  };
  bool is_quiet = std::ranges::none_of(
      lifetime.spanned, [&](const Node* node) { return may_run_code(*node) && !is_last_use(node); });
  const Node* variable = variable_copied_by(first);
  if (!variable) {
    // An array or a string could be changed in place through its container.
    auto fetches = [](const Node* node) {
      return node->is_op(Opcode::FetchElement) || node->is_op(Opcode::FetchProperty);
    };
    return is_read_from_lasting_container(first) && is_quiet &&
           (first.type.is(kObjectTag) || std::ranges::none_of(lifetime.spanned, fetches));
  }
  auto keeps_variable = [&](const Node* node) {
    if (is_released_by(*node, variable->home) && frees_before(*node, home)) return false;
    auto slot = std::ranges::find(node->state, variable->home, &Slot::index);
    return slot != node->state.end() && unrefined(slot->value) == unrefined(variable);
  };
  return std::ranges::all_of(lifetime.spanned, keeps_variable) &&
         (is_quiet || (!graph.is_exposed() && !graph.options.has_fibers));
}

// In `$this->name = $name;` at a function's end, the property can take the variable's own reference. The
// variable borrows it from then on.
void give_away(Graph& graph, Block& block, size_t index) {
  Node& op = *block.nodes[index];
  Node* value = op.inputs[kD];
  if (op.step->kind(kD) != OperandKind::Local || value->kind == NodeKind::Deref || value->is_boxed() ||
      !value->type.may_be_counted() || value->is_borrowed || value == op.inputs[kB] ||
      op.inputs[kB]->allocation || may_run_code(op))
    return;
  auto rest = std::span(block.nodes).subspan(index + 1);
  auto last = std::ranges::find_if(rest, [&](const Node* node) {
    return node->is_op(Opcode::Return) || may_run_code(*node) ||
           std::ranges::count(node->inputs, value) != 0 || node->is_op(Opcode::FetchProperty);
  });
  if (last == rest.end() || !(*last)->is_op(Opcode::Return) || (*last)->activation != op.activation ||
      std::ranges::count((*last)->inputs, value) != 0 || frees_before(**last, value->home))
    return;
  Node* borrowed = graph.make_node(NodeKind::Pi, value->home, {value, nullptr});
  borrowed->type = value->type;
  borrowed->block = &block;
  borrowed->activation = op.activation;
  borrowed->is_borrowed = op.gives_away = true;
  for (Node* node : std::span(rest.begin(), last + 1)) {
    for (Slot& slot : node->state) slot.value = slot.value == value ? borrowed : slot.value;
  }
  block.nodes.insert(block.nodes.begin() + ptrdiff_t(index) + 1, borrowed);
}

}  // namespace

void elide_counts(Graph& graph) {
  std::vector<Lifetime> lifetimes = find_lifetimes(graph);
  // Borrowing one value can make harmless what stands in the way of another.
  for (bool changed = true; std::exchange(changed, false);) {
    for (const Lifetime& lifetime : lifetimes) {
      if (!can_borrow(graph, lifetime)) continue;
      for (Node* holder : lifetime.holders) holder->is_borrowed = changed = true;
    }
  }
  for (Block* block : graph.blocks) {
    for (size_t i = 0; i < block->nodes.size(); ++i) {
      if (block->nodes[i]->is_op(Opcode::AssignProperty)) give_away(graph, *block, i);
    }
  }
}

}  // namespace phorc::specializer
