#pragma once

#include <sys/stat.h>

#include <string>

#include "runtime/cache/digest.h"

// The folder in which compiled code is kept between runs. Whatever fails here only costs speed.
namespace phorc::cache {

inline constexpr std::string_view kUnitSuffix = ".unit";
inline constexpr std::string_view kJournalSuffix = ".code";
inline constexpr std::string_view kTemporarySuffix = ".part";

// Where it is unless phorc.cache_dir says otherwise. Empty if the user has no home.
std::string& default_folder();
// Empty if the cache is off or refused. The first call settles it.
const std::string& folder();
uint64_t size_limit();

std::string path_of(const Digest& key, std::string_view suffix);
// Gives -1 for a file that is missing, or that another user could have written.
int open_entry(const std::string& path, int flags, struct stat& status);
// Readers see the old content or the new, whole.
bool replace_entry(const std::string& path, std::string_view bytes);
// Whether an entry may reach this size.
bool may_write(size_t size);

}  // namespace phorc::cache
