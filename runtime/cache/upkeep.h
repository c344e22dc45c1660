#pragma once

#include <cstddef>
#include <cstdint>

// Keeps the cache's folder within its size. Only files with the cache's own kind of name are ever touched.
namespace phorc::cache {

struct Usage {
  size_t unit_count = 0;
  size_t journal_count = 0;
  uint64_t bytes = 0;
};

Usage usage();
// Follows each write. Past the limit, it removes the entries that have gone unused for longest.
void count_growth(size_t bytes);
// False if an entry could not be removed.
bool clear();

}  // namespace phorc::cache
