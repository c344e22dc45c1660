#include <cstdlib>

#include "runtime/error/diagnostics.h"
#include "runtime/interpreter/jit.h"
#include "runtime/interpreter/vm.h"

namespace phorc {
namespace {

using namespace bytecode;

size_t count_caches(std::span<const Instruction> code) {
  return std::count_if(code.begin(), code.end(),
                       [](const Instruction& instruction) { return instruction.has(kCached | kSuspends); });
}

size_t count_constants(std::span<const Instruction> code) {
  size_t count = 0;
  for (const Instruction& instruction : code) {
    for (int operand : {kB, kC, kD}) count += instruction.kind(operand) == OperandKind::Const;
  }
  return count;
}

int32_t distance(const Step& from, const void* to) {
  return int32_t(static_cast<const char*>(to) - reinterpret_cast<const char*>(&from));
}

}  // namespace

void prepare_steps(Function& function) {
  std::span<const Instruction> code = function.code();
  size_t cache_count = count_caches(code);
  function.steps_size =
      code.size() * sizeof(Step) + cache_count * sizeof(Cache) + count_constants(code) * sizeof(Value);
  if (function.steps_size > INT32_MAX)
    fatal_error("Function {}() is too large to run", function.qualified_name());
  Step* steps = function.steps = static_cast<Step*>(std::calloc(1, function.steps_size));
  auto* cache = reinterpret_cast<Cache*>(steps + code.size());
  auto* constant = reinterpret_cast<Value*>(cache + cache_count);

  for (size_t index = 0; const Instruction& instruction : code) {
    Step& step = steps[index++];
    step = {nullptr, {}, instruction.opcode, instruction.mode, instruction.kinds, 0};
    if (instruction.has(kCached | kSuspends)) step.cache_offset = distance(step, cache++);
    for (int i : {kA, kB, kC, kD}) {
      uint32_t operand = instruction.operands[i];
      if (instruction.kind(i) == OperandKind::Const) {
        constant->initialize(function.unit.literal(operand));
        step.operands[i] = distance(step, constant++);
      } else if (instruction.role(i) == Role::Target || (i == kA && instruction.branches())) {
        step.operands[i] = distance(step, steps + operand);
      } else {
        step.operands[i] = int32_t(instruction.role(i) == Role::Number ? operand : operand * sizeof(Value));
      }
    }
    // Operands that these opcodes leave free spare their handlers a visit to the function.
    if (step.opcode == Opcode::Loop || instruction.has(kSuspends))
      step.countdown() = vm.jit ? vm.jit->first_loop_countdown : INT32_MAX;
    if (step.opcode == Opcode::Return) step.operands[kC] = int32_t(function.local_count);
    if (step.opcode == Opcode::CheckReturn)
      step.operands[kC] = int32_t(function.return_type.bits & kMixedBits);
    if (step.opcode == Opcode::Receive) {
      const Parameter& parameter = function.parameters[step.operands[kC]];
      step.operands[kD] = parameter.has(kVariadic) ? 0 : int32_t(parameter.passing_types);
    }
  }
  for (Step& step : std::span(steps, code.size())) step.handler = select_handler(function, step, true);
  function.countdown = vm.jit ? vm.jit->first_call_countdown : INT32_MAX;
  if (vm.jit) vm.jit->on_prepared(function);
}

void clear_caches(Function& function) {
  std::span<const Instruction> code = function.code();
  std::memset(static_cast<void*>(function.steps + code.size()), 0, count_caches(code) * sizeof(Cache));
}

}  // namespace phorc
