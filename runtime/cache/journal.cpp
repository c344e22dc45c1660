#include "runtime/cache/journal.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <ranges>
#include <unordered_set>

#include "runtime/cache/bytes.h"
#include "runtime/cache/folder.h"
#include "runtime/cache/upkeep.h"
#include "runtime/stream/descriptor.h"

namespace phorc::cache {
namespace {

constexpr size_t kMaxSize = size_t{64} << 20;
// A writer that stays stopped with the lock must not stop the others.
constexpr int kLockAttempts = 50;
constexpr useconds_t kLockPause = 1000;

struct Header {
  uint64_t owner;
  uint64_t slot;
  uint64_t body_checksum;
  uint32_t body_size;
  uint32_t own_checksum;

  uint32_t compute_checksum(uint64_t seed) const {
    return uint32_t(checksum_of({reinterpret_cast<const char*>(this), offsetof(Header, own_checksum)}, seed));
  }
};

// The newest first.
std::vector<Journal::Record> current_among(const std::vector<Journal::Record>& records) {
  std::unordered_set<uint64_t> slots;
  std::vector<Journal::Record> current;
  for (const Journal::Record& record : std::views::reverse(records)) {
    if (slots.insert(record.slot).second) current.push_back(record);
  }
  return current;
}

}  // namespace

bool Journal::Record::is_sound() const {
  return checksum_of(body) == checksum;
}

uint64_t Journal::seed() {
  return seed_ != 0 ? seed_ : seed_ = checksum_of(version_()) | 1;
}

void Journal::frame(std::string& out, const Record& record) {
  Header header{record.owner, record.slot, record.checksum, uint32_t(record.body.size()), 0};
  header.own_checksum = header.compute_checksum(seed());
  out.append(reinterpret_cast<const char*>(&header), sizeof header).append(record.body);
}

// The mapping has room for the file to grow into.
void Journal::follow(int file, const struct stat& status) {
  size_t size = std::min(size_t(status.st_size), kMaxSize);
  if (status.st_ino != inode_ || size < end_) {
    void* memory = mmap(nullptr, kMaxSize, PROT_READ, MAP_SHARED, file, 0);
    mapping_ = memory == MAP_FAILED ? nullptr : static_cast<const char*>(memory);
    inode_ = status.st_ino;
    end_ = given_count_ = 0;
    records_.clear();
  }
  while (mapping_ && size - end_ >= sizeof(Header)) {
    auto header = Reader({mapping_ + end_, sizeof(Header)}).read<Header>();
    size_t start = end_ + sizeof header;
    if (header.own_checksum != header.compute_checksum(seed()) || header.body_size > size - start) break;
    records_.push_back(
        {header.owner, header.slot, header.body_checksum, {mapping_ + start, header.body_size}});
    end_ = start + header.body_size;
  }
}

std::vector<Journal::Record> Journal::read_new() {
  struct stat status{};
  if (int file = open_entry(path_, O_RDONLY, status); file >= 0) {
    follow(file, status);
    close(file);
  }
  return {records_.begin() + ptrdiff_t(std::exchange(given_count_, records_.size())), records_.end()};
}

void Journal::add(uint64_t owner, uint64_t slot, std::string_view body) {
  frame(added_, {owner, slot, checksum_of(body), body});
}

// Gives -1 if there is no file to add to, and -2 if another process keeps it.
int Journal::lock(struct stat& status) const {
  for (int attempt = 0; attempt < kLockAttempts; ++attempt) {
    int file = open_entry(path_, O_RDWR | O_APPEND, status);
    if (file < 0) return -1;
    bool is_locked = flock(file, LOCK_EX | LOCK_NB) == 0;
    if (is_locked && fstat(file, &status) == 0 && status.st_nlink != 0) return file;
    if (is_locked) flock(file, LOCK_UN);
    close(file);
    usleep(kLockPause);
  }
  return -2;
}

std::string Journal::compacted(size_t room) {
  std::vector<Record> kept;
  for (const Record& record : current_among(records_)) {
    if (sizeof(Header) + record.body.size() > room) break;
    room -= sizeof(Header) + record.body.size();
    if (record.is_sound()) kept.push_back(record);
  }
  std::string bytes;
  for (const Record& record : std::views::reverse(kept)) frame(bytes, record);
  return bytes;
}

void Journal::flush() {
  if (added_.empty()) return;
  std::string added = std::exchange(added_, {});
  size_t limit = std::min<uint64_t>(kMaxSize, size_limit() / 2);
  if (added.size() > limit) return;
  struct stat status{};
  int file = lock(status);
  if (file == -1) replace_entry(path_, added);
  if (file < 0) return;
  follow(file, status);
  bool is_outdated = records_.size() > 2 * current_among(records_).size() + 64;
  if (end_ != size_t(status.st_size) || end_ + added.size() > limit || is_outdated) {
    replace_entry(path_, compacted((limit - added.size()) * 3 / 4) + added);
  } else if (may_write(end_ + added.size()) && write_all(file, added)) {
    count_growth(added.size());
  }
  // Closing is not enough, since a mapping keeps the file open.
  flock(file, LOCK_UN);
  close(file);
}

}  // namespace phorc::cache
