#include "orc/emit/emitter.h"
#include "orc/host/support.h"

namespace phorc::orc {
namespace {

using namespace bytecode;

constexpr Width kCloneParameters[] = {Width::Pointer, Width::Pointer, Width::Word, Width::Word, Width::Word,
                                      Width::Word,    Width::Real,    Width::Real, Width::Real, Width::Real};
constexpr Width kResumptionParameters[] = {Width::Pointer, Width::Pointer, Width::Pointer};
constexpr unsigned kFirstWord = 2;
constexpr unsigned kFirstReal = kFirstWord + Convention::kRegisters;

bool makes_calls(const Graph& graph) {
  bool found = false;
  graph.for_each_node(
      [&](const Node& node) { found |= node.is_op(Opcode::Call) || node.is_op(Opcode::CallPacked); });
  return found;
}

}  // namespace

const Node kDeadValue{0, NodeKind::Constant, 0, Inferred::of(kUndefinedTag)};

Emitter::Emitter(const Graph& graph, Clone& clone, const std::string& name)
    : graph_(graph),
      clone_(clone),
      a_(name, graph.entry ? std::span<const Width>(kCloneParameters)
                           : std::span(kResumptionParameters).first(graph.resumes ? 3 : 1)),
      frame_(a_.parameter(0)),
      data_(graph.node_count() + 1),
      stored_at_start_(graph.blocks.size()),
      unshared_{uint32_t(graph.node_count()), NodeKind::Pi, 0, Inferred::of(kArrayTag)} {
  registers_.values.resize(graph.register_count);
  registers_.stored.resize(graph.register_count);
}

Assembler& Emitter::emit() {
  for (const Block* block : graph_.blocks) {
    labels_.push_back(a_.make_label());
    for (const Node* phi : block->phis) {
      if (!phi->is_boxed()) data_[phi->id] = make_phi(phi->type.tags, phi->is_narrowed, labels_.back());
    }
  }
  emit_prologue();
  for (const Block* block : graph_.blocks) emit_block(*block);
  return a_;
}

void Emitter::emit_prologue() {
  if (graph_.is_exposed()) touches_at_entry_ = a_.load(Width::Word, a_.address(&variable_touches));
  const Function& function = graph_.function;
  load_state(graph_.blocks[0]->state);
  if (graph_.resumes) load_saved_frame();
  for (const Slot& slot : graph_.resumes ? FrameState() : graph_.blocks[0]->state) {
    const Node* value = registers_.values[slot.index];
    const Convention* convention = graph_.entry ? &graph_.entry->convention : nullptr;
    if (value->kind != NodeKind::Initial) {
      if (!convention) registers_.stored[slot.index] = value;
    } else if (convention && convention->passes(slot.index)) {
      const Register* places = value->type.is(kFloatTag) ? convention->floats : convention->words;
      auto number = unsigned(std::find(places, places + Convention::kRegisters, slot.index) - places);
      Ref argument = a_.parameter((value->type.is(kFloatTag) ? kFirstReal : kFirstWord) + number);
      data_[value->id] = {value->type.tags, a_.reinterpret(argument, width_of(value->type.tags))};
    } else {
      if (convention && slot.index >= kFirstLocal + function.parameters.size())
        store(constant(kDeadValue.type), home(slot.index));
      define(*value, load(home(slot.index), value->type.tags), true);
    }
  }
  if (graph_.entry && makes_calls(graph_)) {
    activation_ = &graph_.activations[0];
    Ref margin = a_.load_volatile(Width::Word, a_.address(&vm), PHORC_OFFSET(Vm, stack_margin));
    Ref needed = a_.compute(Arithmetic::Add, a_.reinterpret(frame_, Width::Word), margin);
    a_.require(a_.compare(Condition::Below, needed, a_.stack_pointer()),
               make_exit(Exit::Before, ExitReason::Interrupt));
  }
  stored_at_start_[0] = registers_.stored;
  a_.jump(labels_[0]);
}

void Emitter::load_state(const FrameState& state) {
  std::fill(registers_.values.begin(), registers_.values.end(), nullptr);
  for (const Slot& slot : state) registers_.values[slot.index] = slot.value ? slot.value : &kDeadValue;
}

void Emitter::emit_block(const Block& block) {
  a_.place(labels_[block.id]);
  registers_.stored = stored_at_start_[block.id];
  for (const Node* node : block.nodes) emit_node(*node);
  emit_successors(block);
}

void Emitter::emit_successors(const Block& block) {
  if (block.successors.size() == 1) return emit_edge(block, *block.successors[0]);
  if (block.successors.empty()) return;
  // Each of these has no other predecessor.
  std::vector<Label> targets;
  for (const Block* successor : block.successors) {
    targets.push_back(labels_[successor->id]);
    stored_at_start_[successor->id] = registers_.stored;
  }
  if (node_->kind == NodeKind::Choose) return emit_choice(*node_, targets);
  if (node_->is_op(Opcode::Switch)) {
    Ref chosen = a_.load(Width::Word, frame(), PHORC_OFFSET(Frame, step));
    Ref distance = a_.compute(Arithmetic::Subtract, chosen,
                              a_.reinterpret(a_.offset(step(), sizeof(Step)), Width::Word));
    return a_.branch_by_number(a_.compute(Arithmetic::ShiftRight, distance, std::countr_zero(sizeof(Step))),
                               targets);
  }
  bool jumps_if_true = node_->step->kind(kA) == OperandKind::IfTrue;
  a_.branch(data_[node_->id].payload, targets[jumps_if_true ? 0 : 1], targets[jumps_if_true ? 1 : 0]);
}

void Emitter::emit_choice(const Node& choice, std::span<const Label> targets) {
  Ref cls = class_of(input(0).payload);
  for (size_t i = 0; i < choice.choices.size(); ++i) {
    Label next = a_.make_label();
    a_.branch(a_.compare(Condition::Equal, cls, a_.address(choice.choices[i])), targets[i], next,
              i + 1 == choice.choices.size() ? Odds::Likely : Odds::Even);
    a_.place(next);
  }
  a_.jump(targets.back());
}

// Skips all iterations but the last, unless an int would overflow in them.
void Emitter::skip_iterations(const Counting& counting, size_t edge, std::map<const Node*, Datum>& entering) {
  Ref start = use(counting.counter->inputs[edge]).payload;
  Ref bound = use(counting.bound).payload;
  auto [distance, is_refused] = a_.compute_checked(Arithmetic::Subtract, bound, start);
  is_refused = a_.compute(Arithmetic::Or, is_refused, a_.compare(Condition::LessOrEqual, distance, 1));
  Ref skipped = a_.compute(Arithmetic::Subtract, distance, 1);
  std::vector<Ref> ends;
  for (auto [phi, step] : counting.steps) {
    auto [gain, is_too_large] = a_.compute_checked(Arithmetic::Multiply, skipped, a_.integer(step));
    auto [end, overflows] = a_.compute_checked(Arithmetic::Add, entering[phi].payload, gain);
    is_refused = a_.compute(Arithmetic::Or, is_refused, a_.compute(Arithmetic::Or, is_too_large, overflows));
    ends.push_back(end);
  }
  for (size_t i = 0; i < ends.size(); ++i) {
    Datum& value = entering[counting.steps[i].first];
    value = {kIntTag, a_.select(is_refused, value.payload, ends[i])};
  }
}

void Emitter::emit_edge(const Block& from, const Block& to) {
  size_t edge = to.index_of(from);
  std::vector<const Node*>& agreed = stored_at_start_[to.id];
  bool is_backward = to.id <= from.id;
  load_state(to.state);
  for (const Node* phi : to.phis) registers_.values[phi->home] = phi->inputs[edge];

  for (const Node* phi : to.phis) {
    if (phi->inputs[edge] && phi->inputs[edge]->allocation) spend(phi->home);
  }

  // What a loop does not change is stored once before it, which keeps its exits small.
  std::vector<const Node*> stored = registers_.stored;
  for (const Slot& slot : to.state) {
    const Node* value = slot.value;
    bool is_phi = value && value->kind == NodeKind::Phi && value->block == &to;
    bool is_invariant = to.is_loop_header() && value && !is_phi && !value->allocation;
    if (is_phi ? value->is_boxed() : is_backward ? is_invariant && agreed[slot.index] : is_invariant)
      spill(slot.index);
    bool survives = value && is_stored(slot.index) && !(is_phi && to.is_loop_header());
    stored[slot.index] = survives ? value : nullptr;
  }
  for (Register index = 0; index < stored.size() && !to.state.empty(); ++index) {
    if (!registers_.values[index]) stored[index] = nullptr;
  }
  std::map<const Node*, Datum> entering;
  for (const Node* phi : to.phis) {
    if (!phi->is_boxed()) entering[phi] = use(phi->inputs[edge]);
  }
  if (to.counting && !is_backward) skip_iterations(*to.counting, edge, entering);
  for (const Node* phi : to.phis) {
    if (!phi->is_boxed()) add_incoming(data_[phi->id], entering[phi]);
  }
  if (agreed.empty()) agreed = stored;
  for (size_t i = 0; i < stored.size() && !is_backward; ++i)
    agreed[i] = agreed[i] == stored[i] ? agreed[i] : nullptr;
  a_.jump(labels_[to.id]);
}

void Emitter::begin(const Node& node) {
  node_ = &node;
  activation_ = node.activation;
  position_ = node.position;
  load_state(node.state);
  registers_before_ = registers_;
  std::fill(std::begin(failures_), std::end(failures_), nullptr);
  std::fill(std::begin(is_moved_), std::end(is_moved_), false);
  fallback_ = nullptr;
}

void Emitter::emit_node(const Node& node) {
  auto exit = [&] {
    return failures_[0] ? failures_[0]
                        : failures_[0] = make_exit(Exit::Before, node.reason == ExitReason::Hoisted
                                                                     ? node.reason
                                                                     : ExitReason::OperandType);
  };
  if (node.kind == NodeKind::Initial || node.kind == NodeKind::Output) return;
  if (node.kind == NodeKind::Op) return emit_op(node);
  if (node.kind == NodeKind::Pi) {
    registers_.values[node.home] = node.inputs[0];
    return define(node, limit(use(node.inputs[0]), node.type.tags), is_stored(node.home));
  }
  begin(node);
  if (node.kind == NodeKind::Guard) {
    Datum value = expect(input(0), node.type.tags, exit);
    require_details(value, node.inputs[0]->type, node.type, exit);
    define(node, value, is_stored(node.home));
  } else if (node.kind == NodeKind::Deref) {
    Datum pointer = input(0);
    Ref target = places_[&node] =
        a_.offset(pointer.payload, pointer.is(kReferenceTag) ? PHORC_OFFSET(Reference, value) : 0);
    data_[node.id] = expect(load(target, kAllTags), node.type.tags, exit);
    require_details(data_[node.id], Inferred::of(kAllTags), node.type, exit);
  } else if (node.kind == NodeKind::Exit) {
    a_.jump(make_exit(Exit::Before, node.reason));
  }
}

void Emitter::emit_op(const Node& op) {
  begin(op);
  // The copies that open an inlined hook's frame are only parts of an instruction.
  bool is_whole = op.step == activation_->function.steps + position_;
  if (uint32_t period = is_whole ? graph_.options.stress_period : 0) {
    a_.require(
        a_.reinterpret(a_.call(Width::Word, support::survives_stress, {a_.integer(period)}), Width::Bit),
        make_exit(Exit::Before, ExitReason::Stress));
  }
  if (op.sends_value && !op.target) check_by_value(op);
  if (!op.is_inline) return emit_generic(op);
  if (!op.is_op(Opcode::Return)) check_assignment(op);
  emit_inline(op);
  if (fallback_) merge_fallback(op);
}

void Emitter::emit_inline(const Node& op) {
  if (op.is_folded) return complete(constant(op.result));
  if (op.is_copy || op.equivalent) return emit_copy(op);
  if (op.is_op(Opcode::Concat)) return emit_append();
  if (is_binary_operator(op.step->opcode)) return emit_arithmetic(op);
  switch (op.step->opcode) {
    case Opcode::Loop: {
      constexpr int kInterruptByte = std::countr_zero(kInterruptBit) / 8;
      Ref flag =
          a_.load_volatile(Width::Byte, a_.address(&vm), PHORC_OFFSET(Vm, stack_margin) + kInterruptByte);
      return a_.require(a_.compare(Condition::Equal, flag, int64_t{0}),
                        make_exit(Exit::Before, ExitReason::Interrupt));
    }
    case Opcode::Free: return complete({kNullTag});
    case Opcode::Modify: return emit_modify(op);
    case Opcode::BitNot: return complete({kIntTag, a_.compute(Arithmetic::Xor, input(kB).payload, -1)});
    case Opcode::Cast: return complete(emit_cast(op));
    case Opcode::Length: return complete({kIntTag, length_of(input(kB))});
    case Opcode::Count: {
      Datum array = input(kB);
      return complete({kIntTag, array.allocation ? a_.integer(Int(fields_[array.allocation].size()))
                                                 : field(array.payload, PHORC_OFFSET(ArrayData, size))});
    }
    case Opcode::OpenNew: return emit_new(op);
    case Opcode::NewList:
    case Opcode::MakeClosure: return emit_unallocated(op);
    case Opcode::Yield: return emit_yield(op);
    case Opcode::ReadElement: return emit_read_element(op);
    case Opcode::FetchElement: return emit_fetch_element();
    case Opcode::AssignElement: return emit_assign_element(op);
    case Opcode::ModifyElement: return emit_modify_element(op);
    case Opcode::IteratorNext: return emit_iterator_next(op);
    case Opcode::IteratorValue:
    case Opcode::IteratorKey: return emit_iterator_read(op);
    case Opcode::ReadProperty:
    case Opcode::FetchProperty:
    case Opcode::AssignProperty:
    case Opcode::ModifyProperty: return emit_property(op);
    case Opcode::OpenMethod: return emit_open_method(op);
    case Opcode::OpenCallable: return emit_open_closure(op);
    case Opcode::LoadCapture: return emit_load_capture(op);
    case Opcode::LoadThis: {
      Datum self = expect_result(expect(input(kB), kObjectTag, OnFailure::Fallback), OnFailure::Fallback);
      retain(self);
      return complete(self);
    }
    case Opcode::IteratorStart: return emit_iterator_start(op);
    case Opcode::IteratorEnd: {
      Datum source = input(kB);
      return complete({kNullTag}, &source);
    }
    case Opcode::Receive:
    case Opcode::CheckReturn: return emit_type_check(op);
    case Opcode::Call: return emit_call(op);
    case Opcode::Return: return emit_return(op);
    default: return complete({kBoolTag, emit_test(op)});
  }
}

// Runs the whole instruction the interpreter's way where its inline code gave up, and joins the two paths.
void Emitter::merge_fallback(const Node& op) {
  std::vector<const Node*> defined(op.outputs.begin(), op.outputs.end());
  if (op.home != 0 || op.branches()) defined.push_back(&op);
  std::erase_if(defined, [&](const Node* node) {
    return (node->replacement && !node->branches()) || node->is_boxed();
  });
  Label joined = a_.make_label();
  std::vector<Datum> phis;
  for (const Node* node : defined) {
    add_incoming(phis.emplace_back(make_phi(node->type.tags, false, joined)), data_[node->id]);
  }
  a_.jump(joined);
  std::vector<const Node*> stored = std::exchange(registers_, registers_before_).stored;

  a_.place(fallback_);
  emit_generic(op);
  for (size_t i = 0; i < defined.size(); ++i)
    add_incoming(phis[i], std::exchange(data_[defined[i]->id], phis[i]));
  a_.jump(joined);
  a_.place(joined);
  for (size_t i = 0; i < stored.size(); ++i)
    registers_.stored[i] = stored[i] == registers_.stored[i] ? stored[i] : nullptr;
}

}  // namespace phorc::orc
