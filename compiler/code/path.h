#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "compiler/output/emitter.h"

namespace phorc::compiler {

// What a variable is wanted for. An Argument is read or written, as its callee turns out to need.
enum class Use : uint8_t { Read, Quiet, Write, Unset, Argument };

struct Step {
  // A Variable (the base is its name) or a Static (the base is its class) can only come first.
  enum class Kind : uint8_t { Variable, Element, Property, Static };

  Kind kind;
  Operand key;
  uint32_t line;
  uint8_t mode = 0;
};

// A variable such as `$a[f()]->b` whose keys and names are evaluated, but of which nothing is fetched yet.
// Paths nest, so their steps share one stack.
class Path {
 public:
  explicit Path(std::vector<Step>& stack) : stack_(stack), first_(stack.size()) {}
  Path(const Path&) = delete;
  Path& operator=(const Path&) = delete;
  ~Path() { clear(); }

  Operand base;
  bool base_may_be_reference = false;  // It is the result of a call.
  bool base_is_unwritable = false;

  void add(const Step& step) { stack_.push_back(step); }
  void clear() { stack_.resize(first_); }
  [[nodiscard]] size_t size() const { return stack_.size() - first_; }
  [[nodiscard]] bool empty() const { return size() == 0; }
  [[nodiscard]] Step operator[](size_t index) const { return stack_[first_ + index]; }
  [[nodiscard]] Step last() const { return stack_.back(); }

 private:
  std::vector<Step>& stack_;
  size_t first_;
};

// The opcodes that act on one kind of step.
struct StepOpcodes {
  Opcode read, fetch, assign, modify, bind, is_set, unset;
};

inline const StepOpcodes& opcodes_for(Step step) {
  using enum Opcode;
  static constexpr StepOpcodes kOpcodes[] = {
      {ReadVariable, FetchVariable, Assign, Modify, BindReference, IsSet, UnsetVariable},
      {ReadElement, FetchElement, AssignElement, ModifyElement, BindReference, IsSetElement, UnsetElement},
      {ReadProperty, FetchProperty, AssignProperty, ModifyProperty, BindProperty, IsSetProperty,
       UnsetProperty},
      {ReadStatic, FetchStatic, AssignStatic, ModifyStatic, BindStaticProperty, IsSetStatic, UnsetStatic},
  };
  return kOpcodes[static_cast<size_t>(step.kind)];
}

}  // namespace phorc::compiler
