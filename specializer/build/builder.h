#pragma once

#include "runtime/interpreter/profile.h"
#include "specializer/build/build.h"

namespace phorc::specializer {

// Translates the code of one activation: the clone's own function, or a call that is inlined into it.
class Builder {
 public:
  // The value of each of the clone's registers, or null where one is not in use.
  using Registers = std::vector<Node*>;
  // Control that has reached some point, in an open block.
  struct Arrival {
    Block* block;
    Registers registers;
  };

  Builder(Graph& graph, const Activation& activation, const Builder* caller);

  void build_clone(std::span<const Tags> initial);

 private:
  // An instruction that is jumped to.
  struct Label {
    bool exists = false;
    bool is_visited = false;
    bool is_header = false;  // Something reaches it after it has been translated.
    bool is_passed = false;
    Block* block = nullptr;
    std::vector<Arrival> arrivals;
  };

  // control.cpp: labels, merges and branches.
  bool is_pruned(uint32_t position) const;
  bool is_handed_over(const bytecode::Instruction& instruction) const;
  bool jumps(uint32_t position) const;
  std::vector<uint32_t> labels_after(uint32_t position) const;
  std::vector<uint32_t> find_labels(uint32_t start);
  void translate_from(uint32_t start);
  bool translate(uint32_t position);
  void go_to(uint32_t position);
  Block* merge(std::vector<Arrival> arrivals, uint32_t position, bool is_header);
  void branch(const Node& op);
  void refine(const Node& test, bool outcome);
  void add_pi(const Node& test, int operand, Tags tags, Relation relation, Node* bound);

  // operations.cpp: one instruction's operands, guards and outputs.
  const SiteProfile& profile(uint32_t position) const;
  Node*& at(Register index) { return registers_[activation_.base + index]; }
  Node* add(Node* node);
  Node* add_at(uint32_t position, NodeKind kind, Register home, std::vector<Node*> inputs);
  Node* constant(const Value& value) { return graph_.make_constant(Inferred::of(value)); }
  bool is_weak(Register index, uint32_t position) const;
  FrameState state_at(uint32_t position) const;
  void guard(uint32_t position, Register index, Tags tags);
  void guard_operands(uint32_t position);
  Node* read_operand(uint32_t position, int operand);
  std::vector<Node*> read_operands(uint32_t position);
  void add_output(Node& op, Register index);
  void add_outputs(Node& op);
  void find_property(Node& op);
  Node& translate_operation(uint32_t position);

  // calls.cpp: callees, and inlining.
  Function* target_of(uint32_t position);
  bool passes_by_reference(uint32_t position);
  bool translate_constant_open(uint32_t position);
  Function* find_method(Node& op);
  void open_call(Node& op);
  bool can_inline(uint32_t position);
  bool inline_call(uint32_t position);
  void return_to_caller(Node& op);

  Graph& graph_;
  const Activation& activation_;
  const Builder* caller_;
  Function& function_;
  std::span<const bytecode::Instruction> code_;
  const Liveness& liveness_;
  std::vector<Label> labels_;
  std::vector<Arrival> returns_;
  Block* block_ = nullptr;
  Registers registers_;
};

inline bool is_register(OperandKind kind) {
  return kind == OperandKind::Local || kind == OperandKind::Temp || kind == OperandKind::Kept;
}

}  // namespace phorc::specializer
