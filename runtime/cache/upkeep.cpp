#include "runtime/cache/upkeep.h"

#include <dirent.h>
#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <vector>

#include "runtime/cache/folder.h"
#include "runtime/stream/descriptor.h"

namespace phorc::cache {
namespace {

// The tally is a file with one byte for each block written. Appending to it needs no lock.
constexpr uint64_t kBlockSize = 4096;
constexpr std::string_view kTallySuffix = ".size";

struct File {
  std::string path;
  uint64_t size;
  std::pair<time_t, long> used_at;
};

uint64_t blocks_in(uint64_t size) {
  return (size + kBlockSize - 1) / kBlockSize;
}

bool is_entry_name(std::string_view name) {
  size_t digits = std::min(name.find_first_not_of("0123456789abcdef"), name.size());
  std::string_view suffix = name.substr(digits);
  return digits == 2 * sizeof(Digest) &&
         (suffix == kUnitSuffix || suffix == kJournalSuffix || suffix == kTemporarySuffix);
}

std::vector<File> list_entries() {
  std::vector<File> files;
  DIR* listing = opendir(folder().c_str());
  if (!listing) return files;
  while (const dirent* entry = readdir(listing)) {
    struct stat status{};
    if (!is_entry_name(entry->d_name) ||
        fstatat(dirfd(listing), entry->d_name, &status, AT_SYMLINK_NOFOLLOW) != 0)
      continue;
    files.push_back({folder() + '/' + entry->d_name, uint64_t(status.st_size),
                     std::max(std::pair(status.st_atim.tv_sec, status.st_atim.tv_nsec),
                              std::pair(status.st_mtim.tv_sec, status.st_mtim.tv_nsec))});
  }
  closedir(listing);
  return files;
}

// Gives the blocks that are left.
uint64_t shrink_to(uint64_t wanted_blocks) {
  std::vector<File> files = list_entries();
  std::ranges::sort(files, {}, &File::used_at);
  uint64_t blocks = 0;
  for (const File& file : files) blocks += blocks_in(file.size);
  for (const File& file : files) {
    if (blocks <= wanted_blocks) break;
    if (unlink(file.path.c_str()) == 0 || errno == ENOENT) blocks -= blocks_in(file.size);
  }
  return blocks;
}

}  // namespace

Usage usage() {
  Usage total;
  for (const File& file : list_entries()) {
    total.unit_count += file.path.ends_with(kUnitSuffix);
    total.journal_count += file.path.ends_with(kJournalSuffix);
    total.bytes += file.size;
  }
  return total;
}

void count_growth(size_t bytes) {
  int tally = open(path_of({}, kTallySuffix).c_str(),
                   O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0600);
  if (tally < 0) return;
  uint64_t limit = size_limit() / kBlockSize;
  if (may_write(limit)) write_all(tally, std::string(blocks_in(bytes), '\0'));
  if (uint64_t(lseek(tally, 0, SEEK_END)) >= limit)
    std::ignore = ftruncate(tally, off_t(shrink_to(limit * 3 / 4)));
  close(tally);
}

bool clear() {
  for (const File& file : list_entries()) unlink(file.path.c_str());
  unlink(path_of({}, kTallySuffix).c_str());
  return list_entries().empty();
}

}  // namespace phorc::cache
