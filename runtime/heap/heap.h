#pragma once

#include <cstddef>
#include <cstdint>
#include <new>
#include <utility>
#include <vector>

// Request memory. Blocks carry no header, so a block is freed with the size it was allocated with.
// Allocation never returns null: passing memory_limit is a fatal error.
namespace phorc::heap {

inline constexpr size_t kGranule = 16;
inline constexpr size_t kMaxSmallSize = 512;
inline constexpr size_t kClassCount = 56;

#ifdef PHORC_SANITIZE
inline constexpr bool kUsesMalloc = true;
#else
inline constexpr bool kUsesMalloc = false;
#endif

struct FreeBlock {
  FreeBlock* next;
};

struct FreeLists {
  size_t used;
  FreeBlock* heads[kClassCount];
};
extern FreeLists free_lists;

void* allocate_slowly(size_t size);
void free_slowly(void* block, size_t size);

inline void* allocate(size_t size) {
  if (!kUsesMalloc && size <= kMaxSmallSize) {
    size_t size_class = (size + kGranule - 1) / kGranule;
    if (FreeBlock* block = free_lists.heads[size_class]) [[likely]] {
      free_lists.heads[size_class] = block->next;
      // After a large structure has been freed, its blocks lie scattered and out of the processor's caches.
      __builtin_prefetch(block->next);
      free_lists.used += size_class * kGranule;
      return block;
    }
  }
  return allocate_slowly(size);
}

inline void free(void* block, size_t size) {
  if (kUsesMalloc || size > kMaxSmallSize) return free_slowly(block, size);
  size_t size_class = (size + kGranule - 1) / kGranule;
  free_lists.heads[size_class] = new (block) FreeBlock{free_lists.heads[size_class]};
  free_lists.used -= size_class * kGranule;
}

void* reallocate(void* block, size_t old_size, size_t new_size);

// count * size + extra, or a fatal error if that overflows.
size_t checked_size(size_t count, size_t size, size_t extra);

size_t usage();
size_t reserved();
size_t peak_usage();
void reset_peak_usage();
// Refuses a limit below the present usage.
bool set_limit(size_t bytes);
void force_limit(size_t bytes);

// Frees every block at once, and keeps the chunks for the next request.
void drop_all();

template <typename T, typename... Arguments>
T* make(Arguments&&... arguments) {
  return new (allocate(sizeof(T))) T(std::forward<Arguments>(arguments)...);
}

template <typename T>
void destroy(T* object) {
  object->~T();
  free(object, sizeof(T));
}

template <typename T>
struct Allocator {
  using value_type = T;
  Allocator() = default;
  template <typename U>
  Allocator(const Allocator<U>&) {}
  T* allocate(size_t count) { return static_cast<T*>(heap::allocate(checked_size(count, kSize, 0))); }
  void deallocate(T* block, size_t count) { heap::free(static_cast<void*>(block), count * kSize); }
  bool operator==(const Allocator&) const = default;

 private:
  static constexpr size_t kSize = sizeof(T[1]);
};

}  // namespace phorc::heap

namespace phorc {

// A vector in request memory: it counts against memory_limit, and a fatal error does not leak it.
template <typename T>
using Vector = std::vector<T, heap::Allocator<T>>;

}  // namespace phorc
