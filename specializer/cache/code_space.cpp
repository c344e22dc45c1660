#include "specializer/cache/code_space.h"

#include <sys/mman.h>

#include "specializer/tiering/backend.h"

namespace phorc::specializer {
namespace {

constexpr size_t kPageSize = 4096;
constexpr size_t kChunkSize = size_t{8} << 20;

char* chunk = nullptr;
size_t used = kChunkSize;

}  // namespace

const char* place_code(std::string_view bytes, std::span<const void* const> addresses) {
  size_t size = bytes.size() + addresses.size_bytes();
  if (size > kChunkSize - used) {
    void* fresh = size <= kChunkSize ? mmap(nullptr, kChunkSize, PROT_READ | PROT_EXEC,
                                            MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0)
                                     : MAP_FAILED;
    if (fresh == MAP_FAILED) return nullptr;
    chunk = static_cast<char*>(fresh);
    used = 0;
  }
  char* start = chunk + used;
  char* page = start - used % kPageSize;
  if (mprotect(page, start + size - page, PROT_READ | PROT_WRITE) != 0) return nullptr;
  std::memcpy(start, bytes.data(), bytes.size());
  std::ranges::copy(std::as_bytes(addresses), reinterpret_cast<std::byte*>(start + bytes.size()));
  mprotect(page, start + size - page, PROT_READ | PROT_EXEC);
  used += size + -size % CodeImage::kAlignment;
  return start;
}

}  // namespace phorc::specializer
