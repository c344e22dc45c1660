#include "compiler/data_flow.h"
#include "specializer/build/builder.h"
#include "specializer/tiering/clone.h"

namespace phorc::specializer {

using namespace bytecode;

// In instructions.
constexpr uint32_t kLargestPeeled = 120;

bool is_resumable(const Function& function, uint32_t position) {
  const Instruction& instruction = function.code()[position];
  return instruction.has(kSuspends) && instruction.kind(kA) == OperandKind::None &&
         !function.has(kExposesLocals | kByReference);
}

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
    if (const Signature* signature = graph_.entry ? &graph_.entry->signature : nullptr) {
      if (index == kReceiverRegister && signature->receiver)
        type = Inferred::instance_of(*signature->receiver, true);
      if (index >= kFirstLocal && index - kFirstLocal == signature->constant_index)
        type = signature->constant();
    }
    if (index == kReceiverRegister && type.is(kObjectTag) && !type.cls &&
        !function_.has(kClosure | kTopLevel) && function_.scope && graph_.options.uses(Technique::ClassTypes))
      type = Inferred::instance_of(*function_.scope, false);
    if (index == kCalleeRegister && type.is(bit(Type::Function))) {
      registers_[index] = constant({Type::Function, &function_});
    } else if (type.is_constant() && graph_.entry) {
      registers_[index] = graph_.make_constant(type);
    } else if (!type.is_unreached()) {
      registers_[index] = add(graph_.make_node(NodeKind::Initial, index));
      registers_[index]->type = registers_[index]->foreseen = type;
    }
  }
  block_->state = state_at(graph_.start);
  departures_ = {{graph_.start, {block_, registers_}}};
  // Entered in the middle, an inner loop would share its header with the loop around it. So its present
  // run gets a copy of its own.
  if (uint32_t end = end_of_inner_loop(graph_.start)) {
    first_ = graph_.start;
    last_ = end;
    translate_from(std::exchange(departures_, {}));
    first_ = 0;
    last_ = UINT32_MAX;
    labels_.assign(code_.size(), {});
  }
  translate_from(std::exchange(departures_, {}));
  graph_.order_blocks();
}

// The last instruction of a small loop that starts here and lies within another, or else zero.
uint32_t Builder::end_of_inner_loop(uint32_t start) const {
  if (graph_.entry || code_[start].opcode != Opcode::Loop || !graph_.options.uses(Technique::LoopPeeling))
    return 0;
  uint32_t end = 0;
  bool is_enclosed = false;
  for (uint32_t position = start; position < code_.size(); ++position) {
    if (!code_[position].branches() && code_[position].opcode != Opcode::Jump) continue;
    if (code_[position].operands[kA] == start) end = position;
    is_enclosed |= code_[position].operands[kA] < start;
  }
  return is_enclosed && end - start <= kLargestPeeled ? end : 0;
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
  if (instruction.opcode == Opcode::Yield && graph_.resumes) return instruction.kind(kA) != OperandKind::None;
  return instruction.has(kSuspends | kNoFallThrough);
}

bool Builder::jumps(uint32_t position) const {
  return code_[position].branches() || code_[position].has(kNoFallThrough | kSuspends);
}

// The labels that follow the straight code from one.
std::vector<uint32_t> Builder::labels_after(uint32_t position) const {
  for (; !is_pruned(position) && !is_handed_over(code_[position]); ++position) {
    if (code_[position].has(kSuspends)) break;
    if (jumps(position)) return successors(code_, position);
    if (labels_[position + 1].exists) return {position + 1};
  }
  return {};
}

// Gives the labels in reverse postorder.
std::vector<uint32_t> Builder::find_labels(const std::vector<Departure>& starts) {
  for (const Departure& start : starts) labels_[start.position].exists = true;
  for (uint32_t position = 0; position < code_.size(); ++position) {
    // An inlined call's returns and the versions of a method call arrive as jumps do.
    Opcode opcode = code_[position].opcode;
    if (opcode == Opcode::Call || opcode == Opcode::OpenMethod || hook_at(position))
      labels_[position + 1].exists = true;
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
  for (auto start = starts.begin(); start != starts.end() || !path.empty();) {
    if (path.empty()) {
      if (uint32_t position = start++->position; !labels_[position].is_visited) enter(position);
      continue;
    }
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
    if (!labels_[next].is_visited && next >= first_ && next <= last_) enter(next);
  }
  return {order.rbegin(), order.rend()};
}

void Builder::translate_from(std::vector<Departure> starts) {
  std::vector<uint32_t> order = find_labels(starts);
  for (Departure& start : starts) {
    block_ = start.arrival.block;
    registers_ = std::move(start.arrival.registers);
    go_to(start.position);
  }
  for (uint32_t start : order) {
    Label& label = labels_[start];
    label.is_passed = true;
    for (std::vector<Arrival>& version : group_by_types(std::move(label.arrivals), start)) {
      Block* block = merge(std::move(version), start, label.is_header);
      if (label.is_header) label.block = block;
      for (uint32_t position = start; translate(position);) ++position;
    }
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
    inline_call(position);
    return false;
  } else if ((instruction.opcode == Opcode::OpenMethod && split_by_class(position)) ||
             inline_hook(position)) {
    return false;
  } else if (!translate_constant_open(position)) {
    Node& op = translate_operation(position);
    if (op.is_op(Opcode::Return) && caller_) return_to_caller(op);
    if (jumps(position) && !op.is_op(Opcode::Yield)) branch(op);
  }
  if (jumps(position)) return false;
  if (labels_[position + 1].exists) go_to(position + 1);
  return !labels_[position + 1].exists;
}

void Builder::go_to(uint32_t position) {
  Label& label = labels_[position];
  if (is_pruned(position) || (label.is_passed && !label.block)) {
    add_at(position, NodeKind::Exit, 0, {});
  } else if (position < first_ || position > last_) {
    departures_.push_back({position, {block_, registers_}});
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
    if (!differs && !is_header) continue;
    Node* phi = registers_[index] = add(graph_.make_node(NodeKind::Phi, index, inputs));
    for (const Node* input : inputs) phi->foreseen = phi->foreseen.joined(input->foreseen);
    if (is_header && index != kReceiverRegister &&
        (index >= activation_.first_temporary() || liveness_.is_written(index)))
      phi->foreseen = Inferred::of(kAllTags);
  }
  block_->position = position;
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

}  // namespace phorc::specializer
