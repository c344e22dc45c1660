#include "specializer/ir/loops.h"
#include "specializer/passes/effects.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// The first node that had this one's value.
const Node* number_of(const Node* node) {
  while (node) {
    const Node* next = node->replacement  ? node->replacement
                       : node->equivalent ? node->equivalent
                       : node->is_copy    ? copied_input(*node)
                                          : unrefined(node);
    if (next == node) break;
    node = next;
  }
  return node;
}

bool have_same_value(const Node* left, const Node* right) {
  left = number_of(left);
  right = number_of(right);
  return left == right || (left && right && left->type.is_constant() && left->type == right->type);
}

bool gives_plain_value(const Node& op) {
  return op.is_closed && op.home != 0 && op.type.has_one_tag() && op.type.is(kValueTags) &&
         !op.type.is_constant();
}

// An array or a string is a value, so the same node always has the same elements.
bool depends_on_operands_alone(const Node& op) {
  return op.kind == NodeKind::Op && gives_plain_value(op) && only_looks(op) &&
         !op.is_op(Opcode::ReadProperty) && !op.is_op(Opcode::InstanceOf);
}

void reuse(Node& op, Node& earlier) {
  op.equivalent = &earlier;
  if (!op.type.may_be_counted()) op.replacement = &earlier;
}

// A property whose value is known, because `access` has read or written it.
struct Known {
  const Node* access;
  Node* value;
};

void track_property(Node& op, std::vector<Known>& known) {
  if (op.is_op(Opcode::ReadProperty)) {
    if (!gives_plain_value(op)) return;
    auto found = std::ranges::find_if(known, [&](const Known& other) {
      return other.access->property.property == op.property.property && other.access->object == op.object &&
             have_same_value(other.access->inputs[kB], op.inputs[kB]) &&
             other.value->type.tags == op.type.tags;
    });
    return found == known.end() ? known.push_back({&op, &op}) : reuse(op, *found->value);
  }
  std::erase_if(known,
                [&](const Known& other) { return other.access->property.offset == op.property.offset; });
  if (op.is_op(Opcode::AssignProperty) && op.inputs[kD]->type.has_one_tag())
    known.push_back({&op, op.inputs[kD]});
}

}  // namespace

void number_values(Graph& graph) {
  std::vector<const Block*> dominators = immediate_dominators(graph);
  std::vector<std::vector<Node*>> computed(graph.blocks.size());
  std::vector<std::vector<Known>> known(graph.blocks.size());
  for (const Block* block : graph.blocks) {
    std::vector<Node*>& available = computed[block->id];
    std::vector<Known>& properties = known[block->id];
    if (block->id != 0) available = computed[dominators[block->id]->id];
    if (block->predecessors.size() == 1) properties = known[block->predecessors[0]->id];
    for (Node* node : block->nodes) {
      if (node->property.property && node->is_closed) track_property(*node, properties);
      if (may_run_code(*node)) properties.clear();
      if (!depends_on_operands_alone(*node)) continue;
      auto earlier = std::ranges::find_if(available, [&](const Node* other) {
        return other->step->opcode == node->step->opcode && other->step->mode == node->step->mode &&
               other->type.tags == node->type.tags && have_same_value(other->inputs[kB], node->inputs[kB]) &&
               have_same_value(other->inputs[kC], node->inputs[kC]) &&
               (!node->is_op(Opcode::HasType) || other->step->operands[kC] == node->step->operands[kC]);
      });
      earlier == available.end() ? available.push_back(node) : reuse(*node, **earlier);
    }
  }
  graph.apply_replacements();
}

}  // namespace phorc::specializer
