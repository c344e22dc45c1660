#include "runtime/cache/unit_keys.h"

#include <map>
#include <unordered_map>

namespace phorc::cache {
namespace {

struct Tables {
  std::map<Digest, LoadedUnit*> units;
  std::unordered_map<const LoadedUnit*, Digest> keys;
  // Most runs never ask for an origin, so these are indexed only when one does.
  std::vector<std::pair<const void*, LiteralOrigin>> new_origins;
  std::unordered_map<const void*, LiteralOrigin> origins;
};

Tables& tables() {
  static auto& instance = *new Tables;
  return instance;
}

}  // namespace

void give_key(LoadedUnit& unit, const Digest& key) {
  if (tables().units.emplace(key, &unit).second) tables().keys.emplace(&unit, key);
}

const Digest* key_of(const LoadedUnit& unit) {
  auto found = tables().keys.find(&unit);
  return found == tables().keys.end() ? nullptr : &found->second;
}

LoadedUnit* find_unit(const Digest& key) {
  auto found = tables().units.find(key);
  return found == tables().units.end() ? nullptr : found->second;
}

void note_literal(const void* array, LiteralOrigin origin) {
  tables().new_origins.emplace_back(array, origin);
}

std::optional<LiteralOrigin> origin_of(const void* array) {
  auto& [units, keys, new_origins, origins] = tables();
  origins.insert(new_origins.begin(), new_origins.end());
  new_origins = {};
  auto found = origins.find(array);
  return found == origins.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace phorc::cache
