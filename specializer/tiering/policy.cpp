#include "specializer/tiering/policy.h"

#include "specializer/tiering/engine.h"

namespace phorc::specializer {
namespace {

constexpr size_t kMaxConstantClones = 2;

size_t limit_of(ClonePolicy policy) {
  return policy == ClonePolicy::None ? 1 : policy == ClonePolicy::Simplified ? 2 : kMaxClones;
}

// Those for constants count from the time that a caller names them.
size_t taken_count(const JitData& data) {
  return std::ranges::count_if(
      data.entries, [](const auto& entry) { return entry->is_requested || entry->signature.constant_index; });
}

bool keeps_argument(ClonePolicy policy, const Usage& usage, Type type, bool varies) {
  switch (policy) {
    case ClonePolicy::CallSites: return true;
    case ClonePolicy::ParamUsage: return (usage.suggested & bit(type)) != 0;
    case ClonePolicy::Phpdoc: return (usage.documented & bit(type)) != 0;
    case ClonePolicy::None: return false;
    // A type that never varies costs no clone, and lets its value travel in a register.
    default: return usage.gains_from_type || !varies;
  }
}

// Leaves out what the policy does not ask for. A class or a captured type that never varies is better
// checked by the code than by the dispatcher.
Signature key_for(Function& function, const Signature& hot, ClonePolicy policy, const Options& options) {
  const FunctionUsage& usage = usage_of(function);
  Signature steady = hot;
  for (const SeenSignature& seen : function.jit_data->seen) steady = steady.common(seen.signature);
  Signature key;
  for (uint32_t i = 0; i < function.parameters.size(); ++i) {
    std::optional<Type> type = hot.arguments.at(i);
    if (type && keeps_argument(policy, usage[i], *type, !steady.arguments.at(i))) key.arguments.set(i, *type);
  }
  if (policy == ClonePolicy::None) return key;
  for (uint32_t i = 0; i < usage.captures.size() && options.uses(Technique::CaptureClones); ++i) {
    if (std::optional<Type> type = hot.captures.at(i); type && usage.captures[i] && !steady.captures.at(i))
      key.captures.set(i, *type);
  }
  if (usage.calls_own_methods && !steady.receiver && options.uses(Technique::ReceiverClones))
    key.receiver = hot.receiver;
  return key;
}

}  // namespace

// The last clone but one is the best case: the signature that has got hot first among those left. The last is
// the common case: what all the others agree on.
Entry& entry_for_hot(Function& function, const Signature& hot, ClonePolicy policy, const Options& options) {
  JitData& data = *function.jit_data;
  if (Entry* entry = find_requested_entry(function, hot)) return *entry;
  Signature key = key_for(function, hot, policy, options);
  if (!data.common_case && taken_count(data) + 1 < limit_of(policy)) return entry_for(function, key);
  for (const SeenSignature& seen : data.seen) {
    if (!find_requested_entry(function, seen.signature)) key = key.common(seen.signature);
  }
  if (Entry* outgrown = data.common_case) {
    key = key.common(outgrown->signature);
    withdraw(*outgrown);
  }
  return *(data.common_case = &entry_for(function, key));
}

bool has_room_for(const Entry& entry, bool is_common_case, ClonePolicy policy) {
  const JitData& data = *entry.function.jit_data;
  if (entry.is_requested || is_common_case) return entry.is_requested || !data.common_case;
  auto is_other = [&](const auto& other) { return other->is_requested && other.get() != data.common_case; };
  return size_t(std::ranges::count_if(data.entries, is_other)) + 1 < limit_of(policy);
}

Entry& entry_for_call(Function& function, const Signature& known) {
  JitData& data = jit_data_of(function);
  if (known.constant_index && limit_of(Engine::instance().policy()) == kMaxClones) {
    Signature key{known.arguments, {}, nullptr, known.constant_index, known.constant_bits};
    auto has_constant = [](const auto& entry) { return entry->signature.constant_index.has_value(); };
    bool exists =
        std::ranges::any_of(data.entries, [&](const auto& entry) { return entry->signature == key; });
    bool has_room = size_t(std::ranges::count_if(data.entries, has_constant)) < kMaxConstantClones &&
                    taken_count(data) + 2 < kMaxClones;
    if (exists || has_room) return entry_for(function, key);
  }
  Entry* requested = find_requested_entry(function, known);
  return requested ? *requested : entry_for(function, {known.arguments});
}

}  // namespace phorc::specializer
