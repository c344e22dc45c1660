#pragma once

#include <ffi.h>

#include <array>
#include <list>

#include "extensions/ffi/data.h"

namespace phorc::ffi {

// A function's type as libffi knows it.
struct CallInterface {
  struct Aggregate {
    ffi_type type{};
    std::array<ffi_type*, 3> elements{};
  };

  ffi_cif cif{};
  std::vector<ffi_type*> parameters;
  std::list<Aggregate> aggregates;

  // `extra` are the types of the arguments for an ellipsis.
  Status prepare(const CType& function, std::span<const CType* const> extra = {});

 private:
  Result<ffi_type*> describe(const CType& type);
  Result<ffi_type*> describe_struct(const CType& type);
};

// Without extra arguments. It is kept with the type.
Result<CallInterface*> interface_of(const CType& function);

}  // namespace phorc::ffi
