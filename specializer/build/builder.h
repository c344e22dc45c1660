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

  struct Departure {
    uint32_t position;
    Arrival arrival;
  };

  // control.cpp: labels, merges and branches.
  bool is_pruned(uint32_t position) const;
  bool is_handed_over(const bytecode::Instruction& instruction) const;
  bool jumps(uint32_t position) const;
  std::vector<uint32_t> labels_after(uint32_t position) const;
  std::vector<uint32_t> find_labels(const std::vector<Departure>& starts);
  uint32_t end_of_inner_loop(uint32_t start) const;
  void translate_from(std::vector<Departure> starts);
  bool translate(uint32_t position);
  void go_to(uint32_t position);
  Block* merge(std::vector<Arrival> arrivals, uint32_t position, bool is_header);
  void branch(const Node& op);

  // refinement.cpp: what a test's outcome says about its operands.
  void refine(const Node& test, bool outcome);
  void add_pi(const Node& test, int operand, const Inferred& type, Relation relation = Relation::None,
              Node* bound = nullptr);

  // versions.cpp: code that is translated once for each of several types.
  uint32_t run_length(uint32_t position) const;
  bool is_read_soon(Register index, uint32_t position) const;
  std::vector<std::vector<Arrival>> group_by_types(std::vector<Arrival> arrivals, uint32_t position);
  bool split_by_class(uint32_t position);

  // operations.cpp: one instruction's operands, guards and outputs.
  const SiteProfile& profile(uint32_t position) const;
  Node*& at(Register index) { return registers_[activation_.base + index]; }
  Node* add(Node* node);
  Node* add_at(uint32_t position, NodeKind kind, Register home, std::vector<Node*> inputs);
  Node* constant(const Value& value) { return graph_.make_constant(Inferred::of(value)); }
  bool is_weak(Register index, uint32_t position) const;
  FrameState state_at(uint32_t position) const;
  void guard(uint32_t position, Register index, const Inferred& type);
  bool is_this(uint32_t position, int operand) const;
  Inferred guess_object(uint32_t position, int operand);
  Inferred guess_operand(uint32_t position, int operand, Tags tags);
  void guard_operands(uint32_t position);
  Node* read_operand(uint32_t position, int operand);
  std::vector<Node*> read_operands(uint32_t position);
  void add_output(Node& op, Register index);
  void add_outputs(Node& op);
  void find_property(Node& op);
  const TypeConstraint* declared_type(const Node& op) const;
  void find_symbols(Node& op);
  void foresee(Node& op);
  Node& translate_operation(uint32_t position);

  // calls.cpp: callees, and inlining.
  Function* target_of(uint32_t position);
  bool passes_by_reference(uint32_t position);
  bool translate_constant_open(uint32_t position);
  Function* settled_method(uint32_t position) const;
  Function* find_method(Node& op);
  void open_new(Node& op);
  void open_call(Node& op);
  bool can_inline(uint32_t position);
  void inline_call(uint32_t position);
  void inline_body(Function& callee, Register base, uint32_t position, size_t register_count);
  bool is_worth_inlining(Function& callee, uint32_t position);
  void return_to_caller(Node& op);

  // hooks.cpp: property hooks, which are inlined as calls.
  Function* hook_at(uint32_t position) const;
  void copy_operand(uint32_t position, int operand, Register target);
  bool inline_hook(uint32_t position);

  Graph& graph_;
  const Activation& activation_;
  const Builder* caller_;
  Function& function_;
  std::span<const bytecode::Instruction> code_;
  const Liveness& liveness_;
  std::vector<Label> labels_;
  std::vector<Arrival> returns_;
  // While the loop at which the clone starts is translated by itself: its instructions, and the ways out.
  uint32_t first_ = 0;
  uint32_t last_ = UINT32_MAX;
  std::vector<Departure> departures_;
  // The instructions from an OpenMethod to its Call, which have a version for each class.
  std::pair<uint32_t, uint32_t> split_{0, 0};
  Block* block_ = nullptr;
  Registers registers_;
};

inline bool is_register(OperandKind kind) {
  return kind == OperandKind::Local || kind == OperandKind::Temp || kind == OperandKind::Kept;
}

}  // namespace phorc::specializer
