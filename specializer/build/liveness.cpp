#include "specializer/build/liveness.h"

#include "compiler/data_flow.h"

namespace phorc::specializer {

using namespace bytecode;

bool rebinds_place(Opcode opcode) {
  return opcode == Opcode::UnsetLocal || opcode == Opcode::BindGlobal || opcode == Opcode::BindStatic ||
         opcode == Opcode::LoadCapture;
}

Liveness::Liveness(const Function& function)
    : is_written_(kFirstLocal + function.local_count),
      words_((kFirstLocal + function.local_count + 63) / 64),
      bits_(words_ * function.code().size()) {
  for (const Instruction& instruction : function.code()) {
    for (int operand : {kA, kB, kC}) {
      bool writes =
          operand == kA || (instruction.role(operand) == Role::Place &&
                            instruction.opcode != Opcode::Receive && instruction.opcode != Opcode::Send);
      if (writes && instruction.kind(operand) == OperandKind::Local)
        is_written_[instruction.operands[operand]] = true;
    }
  }
  // A catch block, or code that uses names, may read any of them.
  if (function.has(kTopLevel | kExposesLocals) || function.info.handlers.count != 0) {
    std::fill(bits_.begin(), bits_.end(), ~uint64_t{0});
    return;
  }
  std::span<const Instruction> code = function.code();
  std::vector<uint64_t> live(words_);
  auto mark = [&](Register local) { live[local / 64] |= uint64_t{1} << local % 64; };
  for (bool changed = true; std::exchange(changed, false);) {
    for (uint32_t position = code.size(); position-- > 0;) {
      std::fill(live.begin(), live.end(), 0);
      for (uint32_t next : successors(code, position)) {
        for (size_t word = 0; word < words_; ++word) live[word] |= bits_[next * words_ + word];
      }
      const Instruction& instruction = code[position];
      for (int operand : {kA, kB, kC, kD}) {
        if (instruction.kind(operand) != OperandKind::Local) continue;
        Register local = instruction.operands[operand];
        live[local / 64] &= ~(uint64_t{1} << local % 64);
        if (operand != kA && !rebinds_place(instruction.opcode)) mark(local);
      }
      // Traces show the header and the parameters.
      for (Register index = 0; index < kFirstLocal + function.parameters.size(); ++index) mark(index);
      auto stored = bits_.begin() + ptrdiff_t(position * words_);
      changed |= !std::equal(live.begin(), live.end(), stored);
      std::copy(live.begin(), live.end(), stored);
    }
  }
}

}  // namespace phorc::specializer
