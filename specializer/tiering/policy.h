#pragma once

#include "specializer/tiering/clone.h"
#include "specializer/tiering/settings.h"

// Which signatures get clones.
namespace phorc::specializer {

inline constexpr size_t kMaxClones = 5;

// The entry whose clone is to take a hot signature. It may be a new one, or one that has a clone.
Entry& entry_for_hot(Function& function, const Signature& hot, ClonePolicy policy, const Options& options);
// The entry that a compiled caller goes to, given what it knows.
Entry& entry_for_call(Function& function, const Signature& known);

// Whether a clone from the cache may be used without passing the limit.
bool has_room_for(const Entry& entry, bool is_common_case, ClonePolicy policy);

}  // namespace phorc::specializer
