#include "specializer/passes/transfer.h"

namespace phorc::specializer {
namespace {

// A range that has grown this often is taken to grow without bound.
constexpr uint8_t kGrowthsBeforeWidening = 3;

class Propagation {
 public:
  explicit Propagation(Graph& graph)
      : graph_(graph),
        users_(graph.node_count()),
        growths_(graph.node_count()),
        is_queued_(graph.node_count()) {
    for (Block* block : graph.blocks) block->is_reached = false;
    graph.for_each_node([&](Node& node) {
      for (const Node* input : node.inputs) {
        if (input) users_[input->id].push_back(&node);
      }
      if (node.is_op(Opcode::Call)) calls_.push_back(&node);
    });
  }

  void run() {
    reach(*graph_.blocks[0]);
    drain();
    // Recursion with no way out so far must still have a type.
    if (graph_.return_type.is_unreached()) add_return(Inferred::of(kValueTags));
    drain();
  }

 private:
  void drain() {
    while (!queue_.empty()) {
      Node& node = *queue_.front();
      queue_.pop_front();
      is_queued_[node.id] = false;
      visit(node);
    }
  }

  void enqueue(Node* node) {
    if (node->block->is_reached && !is_queued_[node->id]) {
      is_queued_[node->id] = true;
      queue_.push_back(node);
    }
  }

  // Each edge that leaves a branch has a block of its own, so an edge is taken if its source is reached.
  void reach(Block& first) {
    for (Block* block = &first; block;
         block = block->successors.size() == 1 ? block->successors[0] : nullptr) {
      bool was_reached = std::exchange(block->is_reached, true);
      for (Node* phi : block->phis) enqueue(phi);
      if (was_reached) return;
      for (Node* node : block->nodes) enqueue(node);
    }
  }

  void add_return(const Inferred& type) {
    if (type.is(graph_.return_type.tags)) return;
    graph_.return_type.tags |= type.tags;
    for (Node* call : calls_) enqueue(call);
  }

  // A guess that contradicts what is known came from another clone's runs, and is dropped for good.
  static Inferred apply_guess(Node& node, const Inferred& type) {
    if (!type.is_unreached() && type.met(node.expected).is_unreached()) node.expected = {};
    return node.expected.is_unreached() ? type : type.met(node.expected);
  }

  Inferred evaluate_phi(Node& phi) {
    Inferred type = phi.type;
    for (size_t i = 0; i < phi.inputs.size(); ++i) {
      if (phi.block->predecessors[i]->is_reached) type = type.joined(phi.inputs[i]->type);
    }
    if (phi.type.may_be(kIntTag) && type.range != phi.type.range &&
        ++growths_[phi.id] >= (graph_.options.uses(Technique::Ranges) ? kGrowthsBeforeWidening : 1)) {
      if (type.range.min < phi.type.range.min) type.range.min = INT64_MIN;
      if (type.range.max > phi.type.range.max) type.range.max = INT64_MAX;
    }
    return type;
  }

  Inferred evaluate_op(Node& op) {
    Inferred inferred = infer_result(graph_, op);
    // Narrowing serves both tags at less cost than a check.
    if (inferred.tags == kNumberTags && inferred.range.fits_float()) op.expected = {};
    Inferred result = op.result.joined(apply_guess(op, inferred));
    op.result = result;
    for (Node* output : op.outputs) enqueue(output);
    if (op.is_op(Opcode::Return) && !op.activation->caller) add_return(result);
    follow_branch(op);
    const Node* old = op.inputs[kA];
    if (!old || !old->type.may_be(kReferenceTag)) return result;
    return old->type.is(kReferenceTag) ? old->type : result.joined(Inferred::of(kReferenceTag));
  }

  void follow_branch(const Node& op) {
    if (!op.branches() && !op.is_op(Opcode::Switch)) return;
    for (size_t i = 0; i < op.block->successors.size(); ++i) {
      bool outcome = (i == 0) == (op.step->kind(kA) == OperandKind::IfTrue);
      if (!op.branches() || !op.result.payload || op.result.constant()->as_bool() == outcome)
        reach(*op.block->successors[i]);
    }
  }

  void follow_choice(const Node& choice) {
    const Class* known = choice.inputs[0]->type.exact_class();
    auto taken = size_t(std::ranges::find(choice.choices, known) - choice.choices.begin());
    for (size_t i = 0; i < choice.block->successors.size(); ++i) {
      if (!known || i == taken) reach(*choice.block->successors[i]);
    }
  }

  Inferred evaluate(Node& node) {
    if (node.kind == NodeKind::Phi) return evaluate_phi(node);
    // An Output's Op need have no result.
    for (size_t i = 0; i < node.inputs.size(); ++i) {
      const Node* input = node.inputs[i];
      if (input && (node.kind == NodeKind::Output && i == 0 ? input->result : input->type).is_unreached())
        return {};
    }
    switch (node.kind) {
      case NodeKind::Guard: return apply_guess(node, node.inputs[0]->type);
      case NodeKind::Pi: {
        Inferred type = node.inputs[0]->type.met(node.expected);
        return node.relation == Relation::None ? type
                                               : infer_relation(type, node.relation, node.inputs[1]->type);
      }
      case NodeKind::Deref: {
        const Inferred& type = node.inputs[0]->type;
        return type.is(kReferenceTag) || type.is(kIndirectTag) ? node.expected : type;
      }
      case NodeKind::Op: return evaluate_op(node);
      case NodeKind::Output: return infer_output(graph_, node);
      case NodeKind::Choose: follow_choice(node); return {};
      default: return node.type;
    }
  }

  void visit(Node& node) {
    Inferred type = node.type.joined(evaluate(node));
    if (type == node.type) return;
    node.type = type;
    for (Node* user : users_[node.id]) enqueue(user);
  }

  Graph& graph_;
  std::vector<std::vector<Node*>> users_;
  std::vector<Node*> calls_;
  std::vector<uint8_t> growths_;
  std::vector<bool> is_queued_;
  std::deque<Node*> queue_;
};

// A Pi can come out empty on an edge that is never taken although its test could not be folded. It then says
// nothing, so that what follows it has a type.
bool relax_empty_refinements(Graph& graph) {
  bool found = false;
  graph.for_each_node([&](Node& node) {
    if (node.kind != NodeKind::Pi || !node.block->is_reached || !node.type.is_unreached() ||
        node.inputs[0]->type.is_unreached())
      return;
    node.relation = Relation::None;
    node.expected = Inferred::of(kAllTags);
    found = true;
  });
  return found;
}

}  // namespace

void infer_types(Graph& graph) {
  graph.return_type = {};
  graph.for_each_node([](Node& node) {
    if (node.kind != NodeKind::Initial) node.type = node.result = {};
  });
  do {
    Propagation(graph).run();
  } while (relax_empty_refinements(graph));
}

}  // namespace phorc::specializer
