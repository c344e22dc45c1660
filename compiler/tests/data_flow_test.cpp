#include <vector>

#include "compiler/tests/support.h"

namespace phorc::compiler::test {
namespace {

using namespace bytecode;  // NOLINT(google-build-using-namespace)
using Numbers = std::vector<uint32_t>;

constexpr auto kTempInA = static_cast<uint16_t>(OperandKind::Temp);
constexpr Instruction kWrite{Opcode::LoadGlobals, 0, kTempInA, {3}, 1};
constexpr Instruction kFree{Opcode::Free, 0, kTempInA << 4, {0, 3}, 1};
constexpr Instruction kReturn{Opcode::Return, 0, 0, {}, 1};

std::string violation_in(const std::vector<Instruction>& code) {
  Unit unit{.instructions = code};
  return Ownership(unit, {.register_count = 4, .code = {0, static_cast<uint32_t>(code.size())}}).violation();
}

TEST(DataFlow, CallOwnsItsWindowUntilItRuns) {
  Compilation compilation = compile_code("function g() { f(1); }");
  const Unit& unit = compilation.result->unit;
  Ownership ownership(unit, unit.functions[0]);
  EXPECT_EQ(ownership.during(1), (Numbers{4, 5}));
  EXPECT_EQ(ownership.before(2).size(), 3U);
  EXPECT_EQ(ownership.during(2), Numbers{});
}

TEST(DataFlow, HandlerKeepsTheIteratorAroundIt) {
  Compilation compilation = compile_code("function g($a) { foreach ($a as $a) try { f(); } catch (E) {} }");
  const Unit& unit = compilation.result->unit;
  EXPECT_EQ(Ownership(unit, unit.functions[0]).during(unit.handlers[0].target), (Numbers{4, 5, 6}));
}

TEST(DataFlow, SwitchContinuesAtItsJumpsOrAfterThem) {
  Compilation compilation = compile_code("switch ($a) { case 'x': case 'y': }");
  EXPECT_EQ(successors(compilation.result->unit.instructions, 0), (Numbers{1, 2, 3, 4}));
}

TEST(DataFlow, UnsoundCodeIsDescribed) {
  Instruction skip{Opcode::AssertionsEnabled, 0, static_cast<uint16_t>(OperandKind::IfTrue), {2}, 1};
  EXPECT_EQ(violation_in({kWrite, kFree, kReturn}), "");
  EXPECT_EQ(violation_in({kFree, kReturn}), "instruction 0 (Free): register 3 is read while not owned");
  EXPECT_EQ(violation_in({kWrite, kReturn}), "instruction 1 (Return): register 3 is left owned at a return");
  EXPECT_EQ(violation_in({kWrite, kWrite, kFree, kReturn}),
            "instruction 1 (LoadGlobals): register 3 is overwritten while owned");
  EXPECT_EQ(violation_in({skip, kWrite, kReturn}),
            "instruction 2 (Return): register 3 is owned on only some paths");
}

}  // namespace
}  // namespace phorc::compiler::test
