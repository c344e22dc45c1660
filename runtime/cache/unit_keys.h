#pragma once

#include <optional>

#include "runtime/cache/digest.h"
#include "runtime/unit/loaded_unit.h"

// How one process names its units, and their constant arrays, to another.
namespace phorc::cache {

// A file that runs twice in a request can be loaded twice. Only the first of those gets the key.
void give_key(LoadedUnit& unit, const Digest& key);
const Digest* key_of(const LoadedUnit& unit);
LoadedUnit* find_unit(const Digest& key);

struct LiteralOrigin {
  LoadedUnit* unit;
  bytecode::LiteralId id;
};
void note_literal(const void* array, LiteralOrigin origin);
std::optional<LiteralOrigin> origin_of(const void* array);

}  // namespace phorc::cache
