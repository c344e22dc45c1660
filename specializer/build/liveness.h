#pragma once

#include <vector>

#include "runtime/interpreter/frame.h"

namespace phorc::specializer {

// Which variables may still be read at each instruction. A dead one has yet to be released.
class Liveness {
 public:
  explicit Liveness(const Function& function);

  bool is_live(uint32_t position, Register local) const {
    return (bits_[position * words_ + local / 64] >> local % 64 & 1) != 0;
  }

  bool is_written(Register local) const { return is_written_[local]; }

 private:
  std::vector<bool> is_written_;
  size_t words_;
  std::vector<uint64_t> bits_;
};

// Computed once a function.
const Liveness& liveness_of(Function& function);

// Whether an instruction replaces the variable in its Place operand without reading it.
bool rebinds_place(bytecode::Opcode opcode);

}  // namespace phorc::specializer
