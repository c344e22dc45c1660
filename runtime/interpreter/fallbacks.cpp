#include "runtime/interpreter/fallbacks.h"

#include <unordered_set>

#include "runtime/request/request_local.h"

namespace phorc {
namespace {

struct Fallback {
  Cache* cache;
  uint32_t name_hash;
};
constinit std::vector<Fallback> lasting;

std::unordered_set<uint32_t>& shadowed_names() {
  static auto& hashes = *new std::unordered_set<uint32_t>;
  return hashes;
}

void forget(void* cache) {
  static_cast<Cache*>(cache)->symbol = {};
}

}  // namespace

void note_fallback(Cache& cache, StringView name) {
  uint32_t hash = hash_name(name);
  if (static_cast<const Function*>(cache.symbol.target)->is_builtin() && !shadowed_names().contains(hash)) {
    lasting.push_back({&cache, hash});
  } else {
    on_request_end(forget, &cache);
  }
}

void forget_fallbacks(StringView name) {
  uint32_t hash = hash_name(name);
  if (!shadowed_names().insert(hash).second) return;
  for (auto [cache, name_hash] : lasting) {
    // As in PHP, a site keeps what it has found in this request.
    if (name_hash == hash)
      cache->symbol.position == declaration_epoch ? on_request_end(forget, cache) : forget(cache);
  }
}

}  // namespace phorc
