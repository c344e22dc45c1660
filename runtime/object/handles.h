#pragma once

#include <cstdint>

namespace phorc {

struct ObjectData;

// Objects by handle. A free entry is odd, and holds the next free handle shifted left. Compiled code takes
// and returns handles itself.
struct HandleTable {
  uintptr_t* entries = nullptr;
  uint32_t first_free = 0;
  uint32_t reuse_mask = ~0U;  // Zero once freed handles are no longer reused.
  uint32_t limit = 1;
  uint32_t capacity = 0;
  bool runs_destructors = true;

  uint32_t add(ObjectData* object) {
    uint32_t handle = first_free;
    if (handle != 0) {
      first_free = uint32_t(entries[handle] >> 1);
    } else {
      if (limit >= capacity) grow();
      handle = limit++;
    }
    entries[handle] = reinterpret_cast<uintptr_t>(object);
    return handle;
  }

  void remove(uint32_t handle) {
    entries[handle] = uintptr_t{first_free} << 1 | 1;
    first_free = handle & reuse_mask;
  }

  // Gives an object that has just been made a handle that was reserved for it, in place of its own.
  void reassign(ObjectData& object, uint32_t reserved);
  void grow();
};
extern HandleTable object_handles;

}  // namespace phorc
