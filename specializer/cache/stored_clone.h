#pragma once

#include "specializer/cache/symbols.h"
#include "specializer/tiering/backend.h"

namespace phorc::specializer {

// Of a job whose clone has got its code. Empty if the code names something that another process cannot find.
std::string encode_clone(const Job& job);

// A clone on its way back from the cache. The bytes must last as long as the process.
class StoredClone {
 public:
  explicit StoredClone(std::string_view bytes);

  // All but the code. Null unless everything that it names and assumes is as it was.
  std::unique_ptr<Clone> describe(Function& function);
  bool load_code(Clone& clone);

  // In the order of the bytes.
  uint32_t generation = 0;
  bool has_fibers = false;
  bool is_common_case = false;

 private:
  cache::Reader in_;
  SymbolTable symbols_;
};

// Most clones never exit, so a stored one's exits are read when they are needed.
void unpack_exits(Clone& clone);

}  // namespace phorc::specializer
