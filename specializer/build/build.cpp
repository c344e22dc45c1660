#include "specializer/build/build.h"

#include "compiler/data_flow.h"
#include "runtime/interpreter/profile.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// The value of each register, or null for a temporary that is not in use.
using Registers = std::vector<Node*>;

bool is_register(OperandKind kind) {
  return kind == OperandKind::Local || kind == OperandKind::Temp || kind == OperandKind::Kept;
}

// The instructions whose inline code gains from knowing its operands' tags.
bool wants_guards(Opcode opcode) {
  if (opcode >= Opcode::Add && opcode <= Opcode::LessOrEqual) return true;
  switch (opcode) {
    case Opcode::Move:
    case Opcode::Modify:
    case Opcode::HasType:
    case Opcode::IsSet:
    case Opcode::ReadElement:
    case Opcode::IsSetElement:
    case Opcode::FetchElement:
    case Opcode::AssignElement:
    case Opcode::ModifyElement:
    case Opcode::IteratorStart:
    case Opcode::ReadProperty:
    case Opcode::FetchProperty:
    case Opcode::AssignProperty:
    case Opcode::ModifyProperty:
    case Opcode::OpenMethod:
    case Opcode::Send:
    case Opcode::CheckReturn:
    case Opcode::Return: return true;
    default: return false;
  }
}

// What to guard a value for, given the tags seen; zero if nothing is worth it.
Tags guess(Tags seen) {
  if (std::has_single_bit(seen) || seen == kNumberTags) return seen;
  return seen != 0 && !(seen & ~kValueTags) ? kValueTags : 0;
}

Tags single(Tags seen) {
  return std::has_single_bit(seen) ? seen : 0;
}

class Builder {
 public:
  Builder(Graph& graph, const Liveness& liveness, Confidence confidence)
      : graph_(graph),
        function_(graph.function),
        code_(function_.code()),
        liveness_(liveness),
        confidence_(confidence),
        labels_(code_.size()) {}

  void build(std::span<const Tags> initial) {
    std::vector<uint32_t> order = find_labels();
    block_ = graph_.make_block();
    for (Register index = 0; index < initial.size(); ++index)
      registers_.push_back(initial_value(index, initial[index]));
    block_->state = state_at(graph_.start);
    go_to(graph_.start);
    for (uint32_t position : order) {
      if (labels_[position].arrivals.empty()) continue;
      open_label(position);
      while (translate(position)) ++position;
    }
    graph_.order_blocks();
  }

 private:
  // An instruction that is jumped to.
  struct Label {
    bool exists = false;
    bool is_visited = false;
    bool is_header = false;  // Something reaches it after it has been translated.
    Block* block = nullptr;
    std::vector<std::pair<Block*, Registers>> arrivals;
  };

  const SiteProfile& profile(uint32_t position) const {
    static constexpr SiteProfile kNothing;
    return function_.profile && confidence_.speculates ? function_.profile->sites[position] : kNothing;
  }

  bool is_pruned(uint32_t position) const {
    // A Return is no larger than an exit.
    Opcode opcode = code_[position].opcode;
    return confidence_.prunes_unreached && !profile(position).has_run && opcode != Opcode::Return &&
           opcode != Opcode::Jump;
  }

  bool is_handed_over(const Instruction& instruction) const {
    if (instruction.opcode == Opcode::Return) return graph_.is_exposed();
    return instruction.has(kSuspends) ||
           (instruction.has(kNoFallThrough) && instruction.opcode != Opcode::Jump &&
            instruction.opcode != Opcode::Switch);
  }

  bool jumps(uint32_t position) const {
    return code_[position].branches() || code_[position].has(kNoFallThrough);
  }

  // The labels that follow the straight code from one.
  std::vector<uint32_t> labels_after(uint32_t position) const {
    for (; !is_pruned(position) && !is_handed_over(code_[position]); ++position) {
      if (jumps(position)) return successors(code_, position);
      if (labels_[position + 1].exists) return {position + 1};
    }
    return {};
  }

  // Gives the labels in reverse postorder.
  std::vector<uint32_t> find_labels() {
    labels_[graph_.start].exists = true;
    for (uint32_t position = 0; position < code_.size(); ++position) {
      for (uint32_t next : jumps(position) ? successors(code_, position) : std::vector<uint32_t>())
        labels_[next].exists = true;
    }
    std::vector<uint32_t> order;
    std::vector<bool> is_open(code_.size());
    std::vector<std::pair<uint32_t, std::vector<uint32_t>>> path;
    auto enter = [&](uint32_t position) {
      labels_[position].is_visited = is_open[position] = true;
      path.emplace_back(position, labels_after(position));
    };
    for (enter(graph_.start); !path.empty();) {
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

  Node* add(Node* node) {
    node->block = block_;
    (node->kind == NodeKind::Phi ? block_->phis : block_->nodes).push_back(node);
    return node;
  }

  Node* constant(const Value& value) { return graph_.make_constant(Inferred::of(value)); }

  Node* initial_value(Register index, Tags tags) {
    if (tags == 0) return nullptr;
    if (index == kCalleeRegister && tags == bit(Type::Function))
      return constant({Type::Function, &function_});
    Node* node = graph_.make_node(NodeKind::Initial, index);
    // The symbol table is made when first needed, by whatever needs it.
    bool is_symbol_table = graph_.is_exposed() && index + 1 == kFirstLocal + function_.local_count;
    node->type = Inferred::of(is_symbol_table ? kAllTags : tags);
    return node->type.is_constant() && graph_.entry ? graph_.make_constant(node->type) : add(node);
  }

  FrameState state_at(uint32_t position) const {
    FrameState state;
    for (Register index = 0; index < registers_.size(); ++index) {
      bool is_weak = index < kFirstLocal + function_.local_count && !liveness_.is_live(position, index);
      if (registers_[index]) state.push_back({index, registers_[index], is_weak});
    }
    return state;
  }

  Node* add_at(uint32_t position, NodeKind kind, Register home, std::vector<Node*> inputs) {
    Node* node = add(graph_.make_node(kind, home, std::move(inputs)));
    node->position = position;
    node->step = function_.steps + position;
    node->state = state_at(position);
    return node;
  }

  void go_to(uint32_t position) {
    Label& label = labels_[position];
    if (is_pruned(position)) return void(add_at(position, NodeKind::Exit, 0, {}));
    if (!label.block) return void(label.arrivals.emplace_back(block_, registers_));
    link_blocks(*block_, *label.block);
    for (Node* phi : label.block->phis) phi->inputs.push_back(registers_[phi->home]);
  }

  void open_label(uint32_t position) {
    Label& label = labels_[position];
    auto arrivals = std::move(label.arrivals);
    block_ = arrivals[0].first;
    registers_ = arrivals[0].second;
    if (arrivals.size() == 1 && !label.is_header) return;
    block_ = label.block = graph_.make_block();
    for (auto& [from, values] : arrivals) link_blocks(*from, *block_);
    for (Register index = 0; index < registers_.size(); ++index) {
      std::vector<Node*> inputs;
      for (auto& [from, values] : arrivals) inputs.push_back(values[index]);
      bool differs = size_t(std::count(inputs.begin(), inputs.end(), inputs[0])) != inputs.size();
      if (inputs[0] && (differs || label.is_header))
        registers_[index] = add(graph_.make_node(NodeKind::Phi, index, inputs));
    }
    block_->state = state_at(position);
  }

  void guard(uint32_t position, Register index, Tags tags) {
    if (tags == 0) return;
    Node* node = add_at(position, NodeKind::Guard, index, {registers_[index]});
    node->expected = tags;
    registers_[index] = node;
  }

  void guard_operands(uint32_t position) {
    const Instruction& instruction = code_[position];
    const SiteProfile& seen = profile(position);
    for (int operand : {kB, kC, kD}) {
      if (is_register(instruction.kind(operand)) && wants_guards(instruction.opcode)) {
        guard(position, instruction.operands[operand], guess(seen.operands[operand]));
      }
    }
    // Assigning to a reference is another operation altogether.
    if (Tags old = seen.operands[kA]; old == kReferenceTag || (old != 0 && !(old & kReferenceTag))) {
      guard(position, instruction.operands[kA], old == kReferenceTag ? old : kAllTags & ~kReferenceTag);
    }
  }

  Node* read_operand(uint32_t position, int operand) {
    const Instruction& instruction = code_[position];
    uint32_t number = instruction.operands[operand];
    if (instruction.role(operand) == Role::Window)
      return instruction.has(kOpensCall) ? nullptr : registers_[number + kCalleeRegister];
    if (instruction.kind(operand) == OperandKind::Const) return constant(function_.unit.literal(number));
    if (!is_register(instruction.kind(operand))) return nullptr;
    const SiteProfile& seen = profile(position);
    bool is_pointer =
        (seen.operands[operand] == kReferenceTag && instruction.kind(operand) == OperandKind::Local) ||
        seen.operands[operand] == kIndirectTag;
    Tags target = single(seen.targets[operand]) & kValueTags;
    if (!is_pointer || target == 0 || !wants_guards(instruction.opcode) || passes_by_reference(position))
      return registers_[number];
    Node* deref = add_at(position, NodeKind::Deref, 0, {registers_[number]});
    deref->expected = target;
    return deref;
  }

  // Whether a Send may make a reference. If the callee is unknown, the clone guesses not and checks.
  bool passes_by_reference(uint32_t position) const {
    const Instruction& instruction = code_[position];
    if (instruction.opcode != Opcode::Send) return false;
    const Inferred& callee = registers_[instruction.operands[kB] + kCalleeRegister]->type;
    if (callee.payload)
      return callee.constant()->pointer<Function>()->takes_reference(instruction.operands[kD]);
    return !confidence_.speculates || profile(position).result & kReferenceTag ||
           profile(position).failures || instruction.operands[kD] >= 31;
  }

  std::vector<Node*> read_operands(uint32_t position) {
    const Instruction& instruction = code_[position];
    std::vector<Node*> inputs{
        instruction.kind(kA) == OperandKind::Local ? registers_[instruction.operands[kA]] : nullptr};
    for (int operand : {kB, kC, kD}) inputs.push_back(read_operand(position, operand));
    Register first = instruction.operands[kB];
    if (instruction.role(kB) == Role::Iterator && instruction.opcode != Opcode::IteratorStart) {
      inputs[kB] = registers_[first];
      inputs[kC] = registers_[first + 1];
    }
    for (uint32_t i = 0; instruction.opcode == Opcode::Call && i < instruction.operands[kC]; ++i) {
      inputs.push_back(registers_[first + kFirstLocal + i]);
    }
    return inputs;
  }

  void add_output(Node& op, Register index) {
    registers_[index] =
        op.outputs.emplace_back(add(graph_.make_node(NodeKind::Output, index, {&op, registers_[index]})));
  }

  // Gives the callee if the call that `op` opens can only be to one function.
  const Function* find_callee(Node& op) {
    const auto& cache = op.step->cache().symbol;
    if (op.step->opcode == Opcode::OpenCallable) return nullptr;
    if (op.step->opcode != Opcode::OpenMethod) return known_callee(graph_, *op.step);
    const SiteProfile& seen = profile(op.position);
    if (!op.speculates || seen.is_polymorphic || !cache.key || cache.key != seen.receiver) return nullptr;
    op.property.cls = cache.key;
    return static_cast<const Function*>(cache.target);
  }

  void add_outputs(Node& op) {
    const Instruction& instruction = code_[op.position];
    Register first = instruction.operands[kB];
    for (int operand : {kB, kC}) {
      bool is_kept =
          instruction.kind(operand) == OperandKind::Local || instruction.kind(operand) == OperandKind::Kept;
      bool is_read_only = op.sends_value || instruction.operands[operand] == kReceiverRegister;
      if (instruction.role(operand) == Role::Place && is_kept && !is_read_only)
        add_output(op, instruction.operands[operand]);
    }
    if (instruction.opcode == Opcode::IteratorStart) add_output(op, first);
    if (instruction.opcode == Opcode::IteratorStart || instruction.opcode == Opcode::IteratorNext)
      add_output(op, first + 1);
    if (instruction.opcode == Opcode::PackArgument || instruction.opcode == Opcode::UnpackArguments)
      add_output(op, first + kFirstLocal);
    if (!instruction.has(kOpensCall)) return;
    if (const Function* callee = find_callee(op)) {
      registers_[first + kCalleeRegister] = op.inputs[kB] = constant({Type::Function, callee});
    } else {
      add_output(op, first + kCalleeRegister);
    }
    add_output(op, first + kReceiverRegister);
  }

  // Instructions whose whole effect is to put constants in temporaries need no node.
  bool translate_constant(uint32_t position) {
    const Instruction& instruction = code_[position];
    const Step& step = function_.steps[position];
    if (step.opcode == Opcode::OpenFunction ||
        (step.opcode == Opcode::OpenStatic && step.kind(kC) == OperandKind::Const)) {
      const Function* callee = known_callee(graph_, step);
      if (!callee || (callee->scope && !callee->has(kStatic))) return false;
      registers_[instruction.operands[kB] + kCalleeRegister] = constant({Type::Function, callee});
      registers_[instruction.operands[kB] + kReceiverRegister] =
          constant(callee->scope ? Value(Type::Class, step.cache().named_class) : Value());
      return true;
    }
    return false;
  }

  Node& translate_operation(uint32_t position) {
    const Instruction& instruction = code_[position];
    const SiteProfile& seen = profile(position);
    guard_operands(position);
    std::vector<Node*> inputs = read_operands(position);
    Register home = is_register(instruction.kind(kA)) ? instruction.operands[kA] : 0;
    Node& op = *add_at(position, NodeKind::Op, home, std::move(inputs));
    op.operation = select_operation(function_, *op.step);
    op.speculates = confidence_.speculates && !(seen.failures & SiteProfile::kFailedCheck);
    op.trusts_outputs = confidence_.speculates && !(seen.failures & SiteProfile::kFailedOutput);
    op.expected = guess(seen.result);
    op.layouts = seen.layouts;
    if (instruction.opcode >= Opcode::ReadProperty && instruction.opcode <= Opcode::ModifyProperty &&
        !seen.is_polymorphic) {
      op.property = op.step->cache().property;
    }
    if (instruction.opcode == Opcode::ReadConstant || instruction.opcode == Opcode::ReadClassConstant) {
      // It becomes a move, of the constant in input d.
      if (std::optional<Inferred> value = known_constant(graph_, *op.step))
        op.inputs[kD] = graph_.make_constant(*value);
    }
    op.sends_value = instruction.opcode == Opcode::Send && !passes_by_reference(position);
    for (Register consumed : consumed_temporaries(instruction)) registers_[consumed] = nullptr;
    add_outputs(op);
    if (home != 0) registers_[home] = &op;
    return op;
  }

  void add_pi(const Node& test, int operand, Tags tags, Relation relation, Node* bound) {
    Register index = test.operand_register(operand);
    OperandKind kind = test.step->kind(operand);
    if ((kind != OperandKind::Local && kind != OperandKind::Kept) ||
        test.inputs[operand]->kind == NodeKind::Deref)
      return;
    Node* pi = add(graph_.make_node(NodeKind::Pi, index, {registers_[index], bound}));
    pi->expected = tags;
    pi->relation = relation;
    registers_[index] = pi;
  }

  // Records what a test's outcome says about its operands. A reference passes any test of its tag.
  void refine(const Node& test, bool outcome) {
    Opcode opcode = test.step->opcode;
    if (opcode == Opcode::Less || opcode == Opcode::LessOrEqual) {
      bool is_strict = (opcode == Opcode::Less) == outcome;
      Relation below = is_strict ? Relation::Less : Relation::LessOrEqual;
      Relation above = is_strict ? Relation::Greater : Relation::GreaterOrEqual;
      add_pi(test, kB, kAllTags, outcome ? below : above, test.inputs[kC]);
      add_pi(test, kC, kAllTags, outcome ? above : below, test.inputs[kB]);
    } else if (opcode == Opcode::HasType || (opcode == Opcode::IsSet && !(test.step->mode & kNotEmpty))) {
      Tags tested = opcode == Opcode::HasType ? test.step->operands[kC] : kValueTags & ~kNullTag;
      if (tested & kNullTag) tested |= kUndefinedTag;
      add_pi(test, kB, (outcome ? tested : kAllTags & ~tested) | kReferenceTag, Relation::None, nullptr);
    }
  }

  void branch(const Node& op) {
    Block* from = block_;
    Registers before = registers_;
    for (size_t i = 0; uint32_t next : successors(code_, op.position)) {
      registers_ = before;
      block_ = graph_.make_block();
      link_blocks(*from, *block_);
      if (op.branches())
        refine(op,
               ((i++ == 0) == (op.step->kind(kA) == OperandKind::IfTrue)) != bool(op.step->mode & kNegate));
      go_to(next);
    }
  }

  // False at the end of the straight code.
  bool translate(uint32_t position) {
    const Instruction& instruction = code_[position];
    if (is_pruned(position) || is_handed_over(instruction)) {
      add_at(position, NodeKind::Exit, 0, {})->reason =
          is_handed_over(instruction) ? ExitReason::Handover : ExitReason::Unreached;
      return false;
    }
    if (instruction.opcode == Opcode::Jump) {
      go_to(instruction.operands[kA]);
    } else if (!translate_constant(position)) {
      const Node& op = translate_operation(position);
      if (jumps(position)) branch(op);
    }
    if (jumps(position)) return false;
    if (labels_[position + 1].exists) go_to(position + 1);
    return !labels_[position + 1].exists;
  }

  Graph& graph_;
  Function& function_;
  std::span<const Instruction> code_;
  const Liveness& liveness_;
  Confidence confidence_;
  std::vector<Label> labels_;
  Block* block_ = nullptr;
  Registers registers_;
};

}  // namespace

void build_graph(Graph& graph, std::span<const Tags> initial, const Liveness& liveness,
                 Confidence confidence) {
  Builder(graph, liveness, confidence).build(initial);
}

}  // namespace phorc::specializer
