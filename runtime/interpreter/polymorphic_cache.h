#pragma once

#include "runtime/interpreter/step.h"

// A site's own cache holds one class. This table remembers the others that property and method sites have
// seen. What a name means in a class, for the code at one site, never changes, so it outlives requests.
namespace phorc::polymorphic_cache {

struct Row {
  const Step* step;
  Cache cache;
};
inline constexpr size_t kSize = 4096;
inline constinit Row rows[kSize] = {};

inline Row& row_for(const Step* step, const Class* cls) {
  uint64_t mixed =
      (reinterpret_cast<uintptr_t>(step) + reinterpret_cast<uintptr_t>(cls) * 3) * 0x9e3779b97f4a7c15;
  return rows[mixed >> (64 - std::countr_zero(kSize))];
}

// Before the site's cache is overwritten.
inline void save(const Step* step) {
  if (const Class* cls = step->cache().property.cls) row_for(step, cls) = {step, step->cache()};
}

// The site's entry for a class, or null. Both kinds of cache start with their class.
[[gnu::always_inline]] inline const Cache* find(const Step* step, const Class* cls) {
  if (step->cache().property.cls == cls) [[likely]]
    return &step->cache();
  const Row& row = row_for(step, cls);
  return row.step == step && row.cache.property.cls == cls ? &row.cache : nullptr;
}

}  // namespace phorc::polymorphic_cache
