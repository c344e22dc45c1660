#pragma once

#include <cstdint>
#include <unordered_map>
#include <vector>

#include "compiler/output/unit_builder.h"

namespace phorc::compiler {

// Until the function is finished, temporaries count from 0 and jump targets are labels.
struct Operand {
  OperandKind kind = OperandKind::None;
  uint32_t index = 0;

  static Operand constant(LiteralId id) { return {OperandKind::Const, id}; }
  static Operand local(Register index) { return {OperandKind::Local, index}; }
  static Operand temporary(Register index) { return {OperandKind::Temp, index}; }
  static Operand number(size_t value) { return {OperandKind::None, static_cast<uint32_t>(value)}; }

  [[nodiscard]] bool is_none() const { return kind == OperandKind::None; }
  [[nodiscard]] bool is_constant() const { return kind == OperandKind::Const; }
  [[nodiscard]] bool is_local() const { return kind == OperandKind::Local; }
  [[nodiscard]] bool is_temporary() const { return kind == OperandKind::Temp; }
  // The same value, read without being consumed.
  [[nodiscard]] Operand kept() const { return is_temporary() ? Operand{OperandKind::Kept, index} : *this; }
};

// An instruction without its result.
struct Operation {
  Opcode opcode;
  Operand b = {};
  Operand c = {};
  Operand d = {};
  uint8_t mode = 0;
};

struct Label {
  uint32_t id = kNone;
};

// Where the value of an expression is wanted.
struct Destination {
  enum class Kind : uint8_t { Anywhere, Nowhere, Register, Branch };

  Kind kind;
  Operand operand;

  static Destination anywhere() { return {Kind::Anywhere, {}}; }
  static Destination nowhere() { return {Kind::Nowhere, {}}; }
  // A local, or a temporary that is already reserved.
  static Destination into(Operand target) { return {Kind::Register, target}; }
  static Destination branch(bool when, Label label) {
    return {Kind::Branch, {when ? OperandKind::IfTrue : OperandKind::IfFalse, label.id}};
  }

  [[nodiscard]] bool is_anywhere() const { return kind == Kind::Anywhere; }
  [[nodiscard]] bool is_nowhere() const { return kind == Kind::Nowhere; }
  [[nodiscard]] bool is_branch() const { return kind == Kind::Branch; }
  [[nodiscard]] bool branches_when() const { return operand.kind == OperandKind::IfTrue; }
  [[nodiscard]] Label label() const { return {operand.index}; }
  [[nodiscard]] Destination inverted() const { return branch(!branches_when(), label()); }
};

// The instructions, registers and labels of one function. Code that cannot be reached is dropped.
class Emitter {
 public:
  explicit Emitter(UnitBuilder& unit) : unit_(unit) {}

  // The line of the instructions emitted from now on.
  uint32_t line = 0;

  Operand local(LiteralId name);

  // Reserves consecutive temporaries above all the others, and gives the first.
  Register reserve(uint32_t count);
  Operand reserve() { return Operand::temporary(reserve(1)); }
  // For a path on which an operand that was released is still there.
  void reserve_again(Operand operand);
  void release(Register first, uint32_t count);
  void release(Operand operand);
  [[nodiscard]] Register top() const { return static_cast<Register>(reserved_.size()); }

  // Emits an instruction and leaves the reservations alone, for operands that another path also uses.
  void append(Operand a, const Operation& operation);
  // These release the Temp operands.
  void emit(const Operation& operation);
  Operand emit(Destination destination, Operation operation);
  Operand deliver(Destination destination, Operand value);
  void free(Operand value);

  Operand to_temporary(Operand value);
  // A temporary for an expression with several paths: the destination if it is one, else a new one.
  Operand temporary_for(Destination destination);
  // Frees a value on this path only.
  void free_here(Operand value);

  Label new_label();
  void bind(Label label);
  // Binds a label that is entered other than by the jumps emitted so far.
  void bind_entry(Label label);
  void bind_loop(Label label);
  void jump(Label label) { append(Operand::number(label.id), {Opcode::Jump}); }
  // Emits a Switch and its table of jumps.
  void jump_table(Operand subject, LiteralId table, std::span<const Label> targets, Label missing);

  [[nodiscard]] bool is_reachable() const { return reachable_; }
  [[nodiscard]] bool ends_with(Opcode opcode) const {
    return !code_.empty() && code_.back().opcode == opcode;
  }
  [[nodiscard]] uint32_t position() const { return static_cast<uint32_t>(code_.size()); }

  // The handler's target is a label.
  void add_handler(const HandlerInfo& handler) { handlers_.push_back(handler); }

  // Adds the code, locals and handlers to the unit.
  void finish(FunctionInfo& function);

 private:
  struct LabelState {
    uint32_t position = kNone;
    bool is_used = false;
  };

  void release_operands(const Operation& operation);
  void resolve(Instruction& instruction, Register first_temporary) const;

  UnitBuilder& unit_;
  std::vector<Instruction> code_;
  std::vector<LabelState> labels_;
  std::vector<HandlerInfo> handlers_;
  std::vector<LiteralId> locals_;
  std::unordered_map<LiteralId, Register> later_locals_;  // Those that are too many to search through.
  std::vector<uint8_t> reserved_;                         // Ends with a reserved temporary.
  uint32_t temporary_count_ = 0;
  bool reachable_ = true;
};

}  // namespace phorc::compiler
