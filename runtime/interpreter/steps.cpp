#include <cstdlib>

#include "runtime/error/diagnostics.h"
#include "runtime/interpreter/jit.h"
#include "runtime/interpreter/vm.h"

namespace phorc {
namespace {

using namespace bytecode;

enum class Lifetime : uint8_t { None, Request, Process };

// What a name means in a class never changes, and a function says itself whether it is declared.
Lifetime cache_lifetime(const Instruction& instruction) {
  Opcode opcode = instruction.opcode;
  if (!instruction.has(kCached | kSuspends)) return Lifetime::None;
  bool is_lasting = (opcode >= Opcode::ReadProperty && opcode <= Opcode::UnsetProperty) ||
                    opcode == Opcode::OpenMethod || opcode == Opcode::OpenFunction ||
                    opcode == Opcode::MakeClosure || opcode == Opcode::BindGlobal;
  return is_lasting ? Lifetime::Process : Lifetime::Request;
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
  size_t request_count = std::ranges::count(code, Lifetime::Request, cache_lifetime);
  size_t lasting_count = std::ranges::count(code, Lifetime::Process, cache_lifetime);
  size_t size = code.size() * sizeof(Step) + (request_count + lasting_count) * sizeof(Cache) +
                count_constants(code) * sizeof(Value);
  if (size > INT32_MAX) fatal_error("Function {}() is too large to run", function.qualified_name());
  Step* steps = function.steps = static_cast<Step*>(std::calloc(1, size));
  auto* request_cache = reinterpret_cast<Cache*>(steps + code.size());
  Cache* lasting_cache = request_cache + request_count;
  auto* constant = reinterpret_cast<Value*>(lasting_cache + lasting_count);
  function.request_caches = std::as_writable_bytes(std::span(request_cache, request_count));

  for (size_t index = 0; const Instruction& instruction : code) {
    Step& step = steps[index++];
    step = {nullptr, {}, instruction.opcode, instruction.mode, instruction.kinds, 0};
    if (Lifetime lifetime = cache_lifetime(instruction); lifetime != Lifetime::None)
      step.cache_offset = distance(step, lifetime == Lifetime::Request ? request_cache++ : lasting_cache++);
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

}  // namespace phorc
