// An allocation can go if every node that holds it is known, and each use only passes it on, or reads or
// writes a field. An object still takes its handle, so that the ids of the others are PHP's.
#include "compiler/data_flow.h"
#include "specializer/passes/effects.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

constexpr size_t kMaxFields = 12;

bool is_candidate(const Node& op) {
  if (op.is_op(Opcode::OpenNew))
    return op.is_closed && op.named_class->ends_plainly && op.defaults.size() <= kMaxFields;
  if (!op.is_op(Opcode::NewList) && !op.is_op(Opcode::MakeClosure)) return false;
  if (!op.speculates || op.is_boxed() || op.type.may_be(kReferenceTag) || op.home == 0 ||
      op.inputs.size() > kFirstArgument + kMaxFields)
    return false;
  if (op.is_op(Opcode::NewList)) return true;
  // A static closure gets the class of an object that made it.
  return op.target && op.target->info.statics.count == 0 &&
         !(op.target->has(kStatic) && op.inputs[kC]->type.may_be(kObjectTag));
}

// The input that a node's value is, if its code does no more than pass that on.
const Node* passed_on(const Node& node) {
  if (node.kind == NodeKind::Pi) return node.inputs[0];
  if (node.kind == NodeKind::Output) {
    const Node& op = *node.inputs[0];
    bool is_opened =
        op.is_op(Opcode::OpenMethod) || (op.is_op(Opcode::OpenCallable) && &node == op.outputs[0]);
    return is_opened && op.is_closed ? op.inputs[kC] : nullptr;
  }
  if (node.kind != NodeKind::Op || !node.is_closed) return nullptr;
  if (node.is_op(Opcode::Return))
    return !node.activation->caller ? nullptr : node.inputs[kC] ? node.inputs[kC] : node.inputs[kB];
  return is_bare_construction(node) ? node.inputs[kC] : node.is_copy ? copied_input(node) : nullptr;
}

class Analysis {
 public:
  explicit Analysis(Graph& graph)
      : graph_(graph), escapes_(graph.node_count()), is_deep_(graph.node_count()) {}

  void run() {
    graph_.for_each_node([&](Node& node) { find_allocation(node); });
    graph_.for_each_node([&](Node& node) { check_uses(node); });
    while (std::exchange(has_changed_, false))
      graph_.for_each_node([&](Node& node) { check_visibility(node); });
    graph_.for_each_node([&](Node& node) {
      if (!node.allocation) return;
      if (escapes_[node.allocation->id]) {
        node.allocation = nullptr;
      } else if (&node == node.allocation) {
        node.is_inline = node.is_closed = true;
      }
    });
    graph_.for_each_node([&](Node& node) {
      if (node.kind == NodeKind::Phi && std::ranges::any_of(node.inputs, is_virtual)) {
        for (Node* holder : spent_holders(node)) holder->type.tags |= kSpentTag;
      }
    });
  }

 private:
  static bool is_virtual(const Node* node) { return node && node->allocation; }
  void escape(const Node* node) {
    if (is_virtual(node) && !escapes_[node->allocation->id])
      escapes_[node->allocation->id] = has_changed_ = true;
  }

  void add_field(const Node& allocation, const Node* value) {
    if (value && value->type.may_be_counted() && !value->type.is(kUncountedTags | kStringTag))
      is_deep_[allocation.id] = true;
  }

  void find_allocation(Node& node) {
    if (is_candidate(node)) {
      node.allocation = &node;
      for (Node* output : node.outputs) output->allocation = &node;
      for (const Node* field : std::span(node.inputs).subspan(kC)) add_field(node, field);
      has_changed_ = true;
    } else if (const Node* source = passed_on(node); is_virtual(source)) {
      node.allocation = source->allocation;
      if (node.is_boxed()) escape(&node);
    }
  }

  bool can_use(const Node& op, size_t operand) {
    const Node& value = *op.inputs[operand];
    const Node& allocation = *value.allocation;
    if (op.kind != NodeKind::Op) return op.kind == NodeKind::Output || op.kind == NodeKind::Pi;
    if (!op.is_closed && op.allocation != &op) return false;
    if (operand == kA || passed_on(op) == &value) return true;
    const Node* key = op.inputs[kC];
    switch (op.step->opcode) {
      case Opcode::OpenMethod: return value.type.implies(op.object);
      case Opcode::OpenCallable:
        return allocation.is_op(Opcode::MakeClosure) && op.target == allocation.target;
      case Opcode::LoadCapture: return operand == kC;
      case Opcode::Free: return true;
      case Opcode::Count: return allocation.is_op(Opcode::NewList);
      case Opcode::ReadElement:
        return operand == kB && allocation.is_op(Opcode::NewList) && key->type.is(kIntTag) &&
               key->type.is_constant() &&
               key->type.range.is_within(0, Int(allocation.inputs.size()) - kFirstArgument - 1);
      case Opcode::AssignProperty: add_field(allocation, op.inputs[kD]); [[fallthrough]];
      // No field needs a phi if they are all written in one block.
      case Opcode::ModifyProperty:
        if (op.block != allocation.block) return false;
        [[fallthrough]];
      case Opcode::ReadProperty:
        return operand == kB && allocation.is_op(Opcode::OpenNew) && value.type.implies(op.object);
      default: return false;
    }
  }

  // The nodes through which a dead variable's value passes from a phi on. Empty if anything but closed
  // inline code could meet it.
  std::vector<Node*> spent_holders(Node& phi) const {
    std::vector<Node*> holders{&phi};
    bool is_contained = true;
    for (size_t i = 0; i < holders.size() && is_contained; ++i) {
      Node* holder = holders[i];
      if (holder->kind == NodeKind::Phi)
        is_contained = std::ranges::find(holder->block->state, holder->home, &Slot::index)->is_weak;
      graph_.for_each_node([&](Node& user) {
        auto is_held = [&](const Slot& slot) { return slot.value == holder; };
        if (user.is_op(Opcode::Yield) && std::ranges::any_of(user.state, is_held)) is_contained = false;
        auto uses = std::ranges::count(user.inputs, holder);
        if (uses == 0 || std::ranges::find(holders, &user) != holders.end()) return;
        if (user.kind == NodeKind::Phi || user.kind == NodeKind::Guard) return holders.push_back(&user);
        bool is_closed = user.is_closed || (user.allocation == &user && !escapes_[user.id]);
        is_contained &= user.kind == NodeKind::Op && is_closed && user.inputs[kA] == holder && uses == 1;
      });
    }
    return is_contained ? holders : std::vector<Node*>();
  }

  // Where paths meet, a dead variable may go on holding just the handle.
  void check_merge(Node& phi) {
    if (std::ranges::none_of(phi.inputs, is_virtual)) return;
    bool is_contained = !spent_holders(phi).empty();
    for (size_t edge = 0; edge < phi.inputs.size(); ++edge) {
      const Node* value = phi.inputs[edge];
      if (!is_virtual(value)) continue;
      auto holds_it_too = [&](const Slot& slot) {
        const Node* other = slot.value && slot.value->kind == NodeKind::Phi && slot.value->block == phi.block
                                ? slot.value->inputs[edge]
                                : slot.value;
        return slot.index != phi.home && other && other->allocation == value->allocation;
      };
      if (!is_contained || is_deep_[value->allocation->id] ||
          std::ranges::any_of(phi.block->state, holds_it_too))
        escape(value);
    }
  }

  void check_uses(Node& node) {
    for (size_t i = 0; node.kind != NodeKind::Phi && i < node.inputs.size(); ++i) {
      if (is_virtual(node.inputs[i]) && !can_use(node, i)) escape(node.inputs[i]);
    }
    if (node.kind != NodeKind::Op || node.is_closed) return;
    for (Register index : consumed_temporaries(node.activation->function.code()[node.position]))
      escape(std::ranges::find(node.state, node.activation->base + index, &Slot::index)->value);
  }

  // Whether other code could look at a register while this Op runs. A closure's function stands in for it.
  bool is_shown(const Node& op, Register index) const {
    const Activation* owner = op.activation;
    while (index <= owner->base) owner = owner->caller;
    if (op.is_op(Opcode::Yield) ||
        (!owner->caller && graph_.is_exposed() && index < owner->first_temporary()))
      return true;
    if (op.is_op(Opcode::Return) && owner == op.activation) return false;
    return index >= owner->base + kReceiverRegister &&
           index < owner->base + kFirstLocal + owner->function.parameters.size();
  }

  void check_visibility(Node& node) {
    if (node.kind == NodeKind::Phi) return check_merge(node);
    // An Op that has to allocate after all is left to the interpreter's code.
    bool is_made_here = node.allocation == &node && !node.is_op(Opcode::OpenNew);
    if (is_made_here && escapes_[node.id]) escape(node.inputs[kA]);
    if (is_made_here && !escapes_[node.id] && !(node.inputs[kA] && node.inputs[kA]->type.may_be_counted()))
      return;
    for (const Slot& slot : node.state) {
      if (node.kind != NodeKind::Op || !is_virtual(slot.value) || !is_shown(node, slot.index)) continue;
      auto is_inert = [&](const Node& other) {
        return other.allocation == slot.value->allocation ||
               (other.allocation && !escapes_[other.allocation->id] && !is_deep_[other.allocation->id]);
      };
      if (may_run_code(node, is_inert)) escape(slot.value);
    }
  }

  Graph& graph_;
  std::vector<bool> escapes_;
  std::vector<bool> is_deep_;  // Its end may release an array or an object.
  bool has_changed_ = false;
};

}  // namespace

void remove_allocations(Graph& graph) {
  // The cycle collector reads every register of a suspended fiber.
  if (!graph.options.has_fibers) Analysis(graph).run();
}

}  // namespace phorc::specializer
