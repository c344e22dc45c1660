#include "compiler/data_flow.h"
#include "specializer/build/builder.h"

namespace phorc::specializer {

using namespace bytecode;

void build_graph(Graph& graph, std::span<const Tags> initial) {
  Builder(graph, graph.activations.emplace_back(graph.function), nullptr).build_clone(initial);
}

Builder::Builder(Graph& graph, const Activation& activation, const Builder* caller)
    : graph_(graph),
      activation_(activation),
      caller_(caller),
      function_(activation.function),
      code_(function_.code()),
      liveness_(liveness_of(function_)),
      labels_(code_.size()) {
  graph.register_count = std::max(graph.register_count, activation.base + function_.info.register_count);
}

void Builder::build_clone(std::span<const Tags> initial) {
  block_ = graph_.make_block();
  registers_.resize(initial.size());
  for (Register index = 0; index < initial.size(); ++index) {
    // The symbol table is made when first needed, by whatever needs it.
    bool is_symbol_table = graph_.is_exposed() && index + 1 == activation_.first_temporary();
    Inferred type = Inferred::of(is_symbol_table ? kAllTags : initial[index]);
    if (index == kCalleeRegister && type.is(bit(Type::Function))) {
      registers_[index] = constant({Type::Function, &function_});
    } else if (type.is_constant() && graph_.entry) {
      registers_[index] = graph_.make_constant(type);
    } else if (!type.is_unreached()) {
      registers_[index] = add(graph_.make_node(NodeKind::Initial, index));
      registers_[index]->type = type;
    }
  }
  block_->state = state_at(graph_.start);
  translate_from(graph_.start);
  graph_.order_blocks();
}

bool Builder::is_pruned(uint32_t position) const {
  // These are no larger than an exit.
  Opcode opcode = code_[position].opcode;
  if (opcode == Opcode::Return || opcode == Opcode::Jump) return false;
  return graph_.options.uses(Technique::Pruning) && !function_.profile->sites[position].has_run;
}

bool Builder::is_handed_over(const Instruction& instruction) const {
  if (instruction.opcode == Opcode::Return) return !caller_ && graph_.is_exposed();
  if (instruction.opcode == Opcode::Jump || instruction.opcode == Opcode::Switch) return false;
  return instruction.has(kSuspends | kNoFallThrough);
}

bool Builder::jumps(uint32_t position) const {
  return code_[position].branches() || code_[position].has(kNoFallThrough);
}

// The labels that follow the straight code from one.
std::vector<uint32_t> Builder::labels_after(uint32_t position) const {
  for (; !is_pruned(position) && !is_handed_over(code_[position]); ++position) {
    if (jumps(position)) return successors(code_, position);
    if (labels_[position + 1].exists) return {position + 1};
  }
  return {};
}

// Gives the labels in reverse postorder.
std::vector<uint32_t> Builder::find_labels(uint32_t start) {
  labels_[start].exists = true;
  for (uint32_t position = 0; position < code_.size(); ++position) {
    if (!jumps(position)) continue;
    for (uint32_t next : successors(code_, position)) labels_[next].exists = true;
  }
  std::vector<uint32_t> order;
  std::vector<bool> is_open(code_.size());
  std::vector<std::pair<uint32_t, std::vector<uint32_t>>> path;
  auto enter = [&](uint32_t position) {
    labels_[position].is_visited = is_open[position] = true;
    path.emplace_back(position, labels_after(position));
  };
  for (enter(start); !path.empty();) {
    auto& [position, waiting] = path.back();
    if (waiting.empty()) {
      is_open[position] = false;
      order.push_back(position);
      path.pop_back();
      continue;
    }
    uint32_t next = waiting.back();
    waiting.pop_back();
    labels_[next].is_header |= is_open[next];
    if (!labels_[next].is_visited) enter(next);
  }
  return {order.rbegin(), order.rend()};
}

void Builder::translate_from(uint32_t start) {
  std::vector<uint32_t> order = find_labels(start);
  go_to(start);
  for (uint32_t position : order) {
    Label& label = labels_[position];
    label.is_passed = true;
    if (label.arrivals.empty()) continue;
    label.block = merge(std::move(label.arrivals), position, label.is_header);
    while (translate(position)) ++position;
  }
}

// False at the end of the straight code.
bool Builder::translate(uint32_t position) {
  const Instruction& instruction = code_[position];
  if (is_pruned(position) || is_handed_over(instruction)) {
    add_at(position, NodeKind::Exit, 0, {})->reason =
        is_handed_over(instruction) ? ExitReason::Handover : ExitReason::Unreached;
    return false;
  }
  if (instruction.opcode == Opcode::Jump) {
    go_to(instruction.operands[kA]);
  } else if (instruction.opcode == Opcode::Call && can_inline(position)) {
    if (!inline_call(position)) return false;
  } else if (!translate_constant_open(position)) {
    Node& op = translate_operation(position);
    if (op.is_op(Opcode::Return) && caller_) return_to_caller(op);
    if (jumps(position)) branch(op);
  }
  if (jumps(position)) return false;
  if (labels_[position + 1].exists) go_to(position + 1);
  return !labels_[position + 1].exists;
}

void Builder::go_to(uint32_t position) {
  Label& label = labels_[position];
  if (is_pruned(position) || (label.is_passed && !label.block)) {
    add_at(position, NodeKind::Exit, 0, {});
  } else if (!label.block) {
    label.arrivals.push_back({block_, registers_});
  } else {
    link_blocks(*block_, *label.block);
    for (Node* phi : label.block->phis) phi->inputs.push_back(registers_[phi->home]);
  }
}

// Goes on from all the arrivals. Gives the block in which they meet, unless there is just one.
Block* Builder::merge(std::vector<Arrival> arrivals, uint32_t position, bool is_header) {
  block_ = arrivals[0].block;
  registers_ = arrivals[0].registers;
  if (arrivals.size() == 1 && !is_header) return nullptr;
  block_ = graph_.make_block();
  for (const Arrival& arrival : arrivals) link_blocks(*arrival.block, *block_);
  for (Register index = 0; index < registers_.size(); ++index) {
    if (!registers_[index]) continue;
    std::vector<Node*> inputs;
    for (const Arrival& arrival : arrivals) inputs.push_back(arrival.registers[index]);
    bool differs = size_t(std::count(inputs.begin(), inputs.end(), inputs[0])) != inputs.size();
    if (differs || is_header) registers_[index] = add(graph_.make_node(NodeKind::Phi, index, inputs));
  }
  block_->state = state_at(position);
  return block_;
}

void Builder::branch(const Node& op) {
  Block* from = block_;
  Registers before = registers_;
  bool outcome = (op.step->kind(kA) == OperandKind::IfTrue) != bool(op.step->mode & kNegate);
  for (uint32_t next : successors(code_, op.position)) {
    registers_ = before;
    block_ = graph_.make_block();
    link_blocks(*from, *block_);
    if (op.branches()) refine(op, std::exchange(outcome, !outcome));
    go_to(next);
  }
}

// Records what a test's outcome says about its operands. A reference passes any test of its tag.
void Builder::refine(const Node& test, bool outcome) {
  Opcode opcode = test.step->opcode;
  if ((opcode == Opcode::Less || opcode == Opcode::LessOrEqual) && graph_.options.uses(Technique::Ranges)) {
    bool is_strict = (opcode == Opcode::Less) == outcome;
    Relation below = is_strict ? Relation::Less : Relation::LessOrEqual;
    Relation above = is_strict ? Relation::Greater : Relation::GreaterOrEqual;
    add_pi(test, kB, kAllTags, outcome ? below : above, test.inputs[kC]);
    add_pi(test, kC, kAllTags, outcome ? above : below, test.inputs[kB]);
  } else if (opcode == Opcode::HasType || (opcode == Opcode::IsSet && !(test.step->mode & kNotEmpty))) {
    Tags tested = opcode == Opcode::HasType ? test.step->operands[kC] : kValueTags & ~kNullTag;
    if (tested & kNullTag) tested |= kUndefinedTag;
    add_pi(test, kB, (outcome ? tested : kAllTags & ~tested) | kReferenceTag, Relation::None, nullptr);
  } else if (opcode == Opcode::InstanceOf && outcome) {
    add_pi(test, kB, kObjectTag | kReferenceTag, Relation::None, nullptr);
  }
}

void Builder::add_pi(const Node& test, int operand, Tags tags, Relation relation, Node* bound) {
  OperandKind kind = test.step->kind(operand);
  if ((kind != OperandKind::Local && kind != OperandKind::Kept) ||
      test.inputs[operand]->kind == NodeKind::Deref)
    return;
  Register index = test.operand_register(operand);
  Node* pi = add(graph_.make_node(NodeKind::Pi, index, {registers_[index], bound}));
  pi->expected = tags;
  pi->relation = relation;
  registers_[index] = pi;
}

}  // namespace phorc::specializer
