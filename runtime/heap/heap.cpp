#include "runtime/heap/heap.h"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <bit>
#include <cstdlib>
#include <cstring>

#include "runtime/error/diagnostics.h"
#include "runtime/heap/huge_pages.h"
#include "runtime/output/output.h"

namespace phorc::heap {

FreeLists free_lists;

namespace {

constexpr size_t kChunkSize = size_t{2} << 20;
constexpr size_t kRunSize = 4096;
constexpr size_t kMaxSpareChunks = 32;
constexpr size_t kMaxMediumSize = 16384;
constexpr size_t kLeastHugeSize = size_t{256} << 10;
constexpr size_t kLeastMappedSize = size_t{32} << 20;
// Lets the error handling that follows an exhausted limit allocate.
constexpr size_t kLimitGrace = size_t{2} << 20;

// The header of a block that comes from malloc.
struct alignas(kGranule) LargeBlock {
  LargeBlock* previous;
  LargeBlock* next;
  size_t size;
};

struct Chunk {
  Chunk* next;
};

struct State {
  Chunk* chunks = nullptr;
  Chunk* spare_chunks = nullptr;
  char* cursor = nullptr;
  char* end = nullptr;
  LargeBlock* large_blocks = nullptr;
  size_t reserved = 0;
  size_t peak = 0;
  size_t limit = size_t{128} << 20;
  size_t grace = 0;
};
constinit State state;
const auto kMallocStart = reinterpret_cast<uintptr_t>(sbrk(0));

struct SizeClass {
  size_t index;
  size_t size;
};

// Steps of one granule for small sizes, then four classes for each doubling.
SizeClass size_class_of(size_t size) {
  if (size <= kMaxSmallSize) {
    size_t index = (size + kGranule - 1) / kGranule;
    return {index, index * kGranule};
  }
  size_t shift = std::bit_width(size - 1) - 3;
  size_t steps = ((size - 1) >> shift) + 1;
  return {kMaxSmallSize / kGranule + (shift - 7) * 4 + steps - 4, steps << shift};
}

bool is_large(size_t size) {
  return kUsesMalloc || size > kMaxMediumSize;
}

[[noreturn]] void out_of_memory(size_t size) {
  fatal_error("Out of memory (allocated {} bytes) (tried to allocate {} bytes)", state.reserved, size);
}

void account(size_t growth, size_t request) {
  size_t allowed = std::max(state.limit, state.limit + state.grace);
  if (growth > allowed || free_lists.used > allowed - growth) {
    state.grace += kLimitGrace;
    discard_output_buffers();
    fatal_error("Allowed memory size of {} bytes exhausted (tried to allocate {} bytes)", state.limit,
                request);
  }
  state.peak = std::max(state.peak, free_lists.used + growth);
}

Chunk* map_chunk() {
  void* mapped = mmap(nullptr, 2 * kChunkSize, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapped == MAP_FAILED) out_of_memory(kChunkSize);
  char* start = static_cast<char*>(mapped);
  size_t lead = -reinterpret_cast<uintptr_t>(start) & (kChunkSize - 1);
  if (lead != 0) munmap(start, lead);
  munmap(start + lead + kChunkSize, kChunkSize - lead);
  // A small script touches little of its first chunk; one that outgrows it gains from huge pages.
  if (state.chunks) madvise(start + lead, kChunkSize, MADV_HUGEPAGE);
  return reinterpret_cast<Chunk*>(start + lead);
}

char* take_from_chunk(size_t size) {
  if (size > size_t(state.end - state.cursor)) {
    Chunk* chunk =
        state.spare_chunks ? std::exchange(state.spare_chunks, state.spare_chunks->next) : map_chunk();
    chunk->next = std::exchange(state.chunks, chunk);
    state.cursor = reinterpret_cast<char*>(chunk) + 64;
    state.end = reinterpret_cast<char*>(chunk) + kChunkSize;
    state.reserved += kChunkSize;
  }
  return std::exchange(state.cursor, state.cursor + size);
}

void refill(SizeClass size_class, size_t request) {
  size_t stride = std::max(size_class.size, kGranule);
  size_t count = std::max<size_t>(kRunSize / stride, 1);
  account(size_class.size, request);
  char* run = take_from_chunk(count * stride);
  FreeBlock* head = nullptr;
  while (count-- > 0) head = new (run + count * stride) FreeBlock{head};
  free_lists.heads[size_class.index] = head;
}

void* link(LargeBlock* block, size_t size) {
  *block = {nullptr, state.large_blocks, size};
  if (block->next) block->next->previous = block;
  state.large_blocks = block;
  free_lists.used += size;
  state.reserved += size;
  return block + 1;
}

LargeBlock* unlink(void* payload, size_t size) {
  LargeBlock* block = static_cast<LargeBlock*>(payload) - 1;
  if (kUsesMalloc && block->size != size) std::abort();
  (block->previous ? block->previous->next : state.large_blocks) = block->next;
  if (block->next) block->next->previous = block->previous;
  free_lists.used -= size;
  state.reserved -= size;
  return block;
}

// Touching fresh pages costs far more than reusing them, so malloc keeps what is freed. Only blocks that are
// large enough to gain from mremap get a mapping of their own.
void keep_freed_memory() {
  mallopt(M_MMAP_THRESHOLD, kLeastMappedSize);
  mallopt(M_TRIM_THRESHOLD, 128 << 20);
  mallopt(M_TOP_PAD, 16 << 20);
}

// A script with blocks this large gains from huge pages in the room that malloc has taken ahead.
void advise_huge_pages(const void* block, size_t size) {
  static const void* advised_end = nullptr;
  if (kUsesMalloc || size < kLeastHugeSize || size >= kLeastMappedSize) return;
  auto* end = static_cast<char*>(sbrk(0));
  uintptr_t start = (reinterpret_cast<uintptr_t>(block) + kChunkSize - 1) & -kChunkSize;
  if (std::exchange(advised_end, end) == end || start >= reinterpret_cast<uintptr_t>(end)) return;
  madvise(reinterpret_cast<void*>(start), reinterpret_cast<uintptr_t>(end) - start, MADV_HUGEPAGE);
}

void* resize_large(void* payload, size_t old_size, size_t size) {
  [[maybe_unused]] static bool is_tuned = (keep_freed_memory(), true);
  if (size > old_size) account(size - old_size, size);
  if (size > PTRDIFF_MAX / 2) out_of_memory(size);
  LargeBlock* old_block = payload ? unlink(payload, old_size) : nullptr;
  auto* block = static_cast<LargeBlock*>(std::realloc(old_block, sizeof(LargeBlock) + size));
  if (block) {
    advise_huge_pages(block, size);
    return link(block, size);
  }
  if (old_block) link(old_block, old_size);
  out_of_memory(size);
}

}  // namespace

void* allocate_slowly(size_t size) {
  if (is_large(size)) return resize_large(nullptr, 0, size);
  SizeClass size_class = size_class_of(size);
  FreeBlock*& head = free_lists.heads[size_class.index];
  if (!head) refill(size_class, size);
  free_lists.used += size_class.size;
  return std::exchange(head, head->next);
}

void free_slowly(void* block, size_t size) {
  if (is_large(size)) return std::free(unlink(block, size));
  SizeClass size_class = size_class_of(size);
  FreeBlock*& head = free_lists.heads[size_class.index];
  head = new (block) FreeBlock{head};
  free_lists.used -= size_class.size;
}

void* reallocate(void* block, size_t old_size, size_t new_size) {
  if (is_large(old_size) && is_large(new_size)) return resize_large(block, old_size, new_size);
  bool both_listed = !is_large(old_size) && !is_large(new_size);
  if (both_listed && size_class_of(old_size).index == size_class_of(new_size).index) return block;
  void* moved = allocate(new_size);
  std::memcpy(moved, block, std::min(old_size, new_size));
  free(block, old_size);
  return moved;
}

size_t checked_size(size_t count, size_t size, size_t extra) {
  size_t total = 0;
  if (__builtin_mul_overflow(count, size, &total) || __builtin_add_overflow(total, extra, &total)) {
    fatal_error("Possible integer overflow in memory allocation ({} * {} + {})", count, size, extra);
  }
  return total;
}

size_t usage() {
  return free_lists.used;
}
size_t reserved() {
  return state.reserved;
}
size_t peak_usage() {
  return state.peak = std::max(state.peak, free_lists.used);
}
void reset_peak_usage() {
  state.peak = free_lists.used;
}

bool set_limit(size_t bytes) {
  if (bytes < free_lists.used) return false;
  state.limit = bytes;
  return true;
}

void force_limit(size_t bytes) {
  state.limit = bytes;
}

void gather_in_huge_pages() {
  constexpr int kCollapse = 25;  // MADV_COLLAPSE, from Linux 6.1 on. Before that the kernel does it in time.
  auto gather = [](uintptr_t start, uintptr_t end) {
    start = (start + kChunkSize - 1) & -kChunkSize;
    end &= -kChunkSize;
    for (int advice : {MADV_HUGEPAGE, kCollapse}) {
      if (start < end) madvise(reinterpret_cast<void*>(start), end - start, advice);
    }
  };
  gather(kMallocStart, reinterpret_cast<uintptr_t>(sbrk(0)) - mallinfo2().keepcost);
  for (const Chunk* chunk = state.spare_chunks; chunk; chunk = chunk->next)
    gather(reinterpret_cast<uintptr_t>(chunk), reinterpret_cast<uintptr_t>(chunk) + kChunkSize);
}

void drop_all() {
  while (state.large_blocks) std::free(std::exchange(state.large_blocks, state.large_blocks->next));
  for (size_t kept = 0; Chunk* chunk = state.chunks;) {
    state.chunks = chunk->next;
    if (++kept > kMaxSpareChunks) {
      munmap(chunk, kChunkSize);
    } else {
      chunk->next = std::exchange(state.spare_chunks, chunk);
    }
  }
  state = {.spare_chunks = state.spare_chunks, .limit = state.limit};
  free_lists = {};
}

}  // namespace phorc::heap
