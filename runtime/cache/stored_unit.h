#pragma once

#include "compiler/compiler.h"
#include "runtime/cache/digest.h"

namespace phorc::cache {

struct KeyedCompilation : compiler::Compilation {
  // Equal keys mean equal bytecode, in any process. Zero if that cannot be promised.
  Digest key;
};

// Maps the bytecode from the cache, or compiles it and stores it there. `source_key` covers the source, its
// name and the options that come from settings.
KeyedCompilation compile(std::string_view source, const compiler::Options& options, const Digest& source_key);

}  // namespace phorc::cache
