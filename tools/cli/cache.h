#pragma once

// The commands for the cache on disk. Each sets the exit code if it fails.
namespace phorc::cli {

void show_cache();
void clear_cache();
void precompile_folder(const char* path);

}  // namespace phorc::cli
