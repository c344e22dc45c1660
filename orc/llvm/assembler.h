#pragma once

#include <cstdint>
#include <initializer_list>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace llvm {
class BasicBlock;
class Module;
class Value;
}  // namespace llvm

// Builds one function of LLVM IR. It keeps LLVM's headers, which are slow to compile, out of the emitter.
namespace phorc::orc {

using Ref = llvm::Value*;
using Label = llvm::BasicBlock*;

// Pair is a payload and a tag, as a Returned.
enum class Width : uint8_t { Bit, Byte, Half, Word, Single, Real, Pointer, Pair, Void };

// On ints or on floats, by the operands' width.
enum class Arithmetic : uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Remainder,
  ShiftLeft,
  ShiftRight,
  And,
  Or,
  Xor
};

// Below and Above are unsigned. With a NaN, only NotEqual holds.
enum class Condition : uint8_t { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, Below, Above };

enum class RealFunction : uint8_t { Abs, Sqrt, Floor, Ceil };

enum class Odds : uint8_t { Even, Likely, Unlikely };

class Assembler {
 public:
  Assembler(const std::string& name, std::span<const Width> parameters);
  ~Assembler();

  Ref parameter(unsigned index);
  Ref self();
  Ref integer(int64_t value, Width width = Width::Word);
  Ref real(double value);
  Ref undefined(Width width);
  // Machine code holds no address: this one becomes a symbol, which the linker resolves from addresses().
  Ref address(const void* target);
  const std::vector<const void*>& addresses() const;
  std::string symbol_name(size_t index) const;

  Ref offset(Ref pointer, int64_t bytes);
  Ref index(Ref pointer, Ref position, int64_t stride);
  Ref load(Width width, Ref pointer, int64_t bytes = 0);
  Ref load_volatile(Width width, Ref pointer, int64_t bytes = 0);
  void store(Ref value, Ref pointer, int64_t bytes = 0);
  Ref stack_pointer();

  Ref compute(Arithmetic operation, Ref left, Ref right);
  Ref compute(Arithmetic operation, Ref left, int64_t right);
  // Of Add, Subtract or Multiply: the result, and whether it overflowed.
  std::pair<Ref, Ref> compute_checked(Arithmetic operation, Ref left, Ref right);
  Ref compare(Condition condition, Ref left, Ref right);
  Ref compare(Condition condition, Ref left, int64_t right);
  Ref apply(RealFunction function, Ref value);
  Ref invert(Ref bit);
  Ref select(Ref bit, Ref if_true, Ref if_false);
  // Keeps the bits, dropping or adding zeros at the top.
  Ref reinterpret(Ref value, Width width);
  // Between Real and Single, which only C functions take and give.
  Ref convert_real(Ref value, Width width);
  Ref int_to_real(Ref value);
  Ref real_to_int(Ref value);
  Ref pair(Ref payload, Ref tag);
  Ref part(Ref pair, unsigned index);
  Ref call(Width result, Ref target, std::span<const Ref> arguments);
  Ref call_helper(Width result, const void* target, std::span<const Ref> arguments);
  template <typename Result, typename... Parameters>
  Ref call(Width result, Result (*target)(Parameters...), std::initializer_list<Ref> arguments) {
    return call_helper(result, reinterpret_cast<const void*>(target), std::span(arguments));
  }

  Label make_label();
  Label here();
  void place(Label label);
  void jump(Label target);
  void branch(Ref bit, Label if_true, Label if_false, Odds odds = Odds::Even);
  // Goes on here if the bit is set.
  void require(Ref bit, Label otherwise);
  // The last label takes every other number.
  void branch_by_number(Ref number, std::span<const Label> targets);
  void return_value(Ref value);
  // In a label that has no other code yet.
  Ref make_phi(Width width, Label label);
  void add_incoming(Ref phi, Ref value, Label from);
  static Width width_of(Ref value);

  llvm::Module& module();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace phorc::orc
