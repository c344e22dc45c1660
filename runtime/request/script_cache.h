#pragma once

#include <optional>

#include "runtime/request/compiled_source.h"

// What a server remembers about the files that it has run, so that it need not read them again. It follows
// the opcache.* settings.
namespace phorc::script_cache {

// A server calls this before it forks its workers, which then see each other's invalidations.
void start();
bool is_enabled();

// The absolute path under which an included file is remembered. Nothing if it is not a plain file.
std::optional<String> key_for(const String& path);
// Null if the file must be read, after which the caller calls remember(). Where a main script's path leads
// is looked at every time.
CompiledSource* find(const String& key, bool is_main = false);
void remember(const String& key, CompiledSource& compiled);

// These make every worker read a file, or all files, again.
void invalidate(StringView real_path);
void invalidate_all();

struct Statistics {
  uint64_t hits = 0;
  uint64_t misses = 0;
  size_t file_count = 0;
  size_t memory_limit = 0;  // A worker whose compiled_size() passes this should end.
};
Statistics statistics();

}  // namespace phorc::script_cache
