#include "specializer/cache/claims.h"

#include <sys/mman.h>

#include <ctime>
#include <iterator>

namespace phorc::specializer {
namespace {

constexpr uint64_t kTimeBits = (uint64_t{1} << 24) - 1;
constexpr uint64_t kLifetime = 30;

}  // namespace

Claims* Claims::make() {
  void* memory = mmap(nullptr, sizeof(Claims), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  return memory == MAP_FAILED ? nullptr : static_cast<Claims*>(memory);
}

bool Claims::take(uint64_t slot) {
  std::atomic<uint64_t>& place = claims_[slot % std::size(claims_)];
  uint64_t claim = (slot & ~kTimeBits) | (uint64_t(std::time(nullptr)) & kTimeBits);
  uint64_t present = place;
  return claim - present >= kLifetime && place.compare_exchange_strong(present, claim);
}

}  // namespace phorc::specializer
