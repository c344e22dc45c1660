#include "runtime/request/script_cache.h"

#include <sys/mman.h>
#include <sys/stat.h>

#include <atomic>
#include <ctime>
#include <unordered_map>

#include "runtime/ini/setting.h"
#include "runtime/request/include.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/wrapper.h"

namespace phorc::script_cache {
namespace {

constexpr const char* kExtension = "Zend OPcache";
ini::Setting enabled(kExtension, "opcache.enable", "1");
ini::Setting enabled_on_command_line(kExtension, "opcache.enable_cli", "0", ini::kSystem);
ini::Setting validates(kExtension, "opcache.validate_timestamps", "1");
ini::Setting revalidation_period(kExtension, "opcache.revalidate_freq", "0");
ini::Setting memory_consumption(kExtension, "opcache.memory_consumption", "128", ini::kSystem);

constexpr size_t kMaxKeys = 200'000;
constexpr Int kSecond = 1'000'000'000;
// A path can come to lead to a hard link of the same file, which only resolving it shows.
constexpr Int kResolutionPeriod = 2 * kSecond;

// In memory that all workers share.
struct Invalidations {
  std::atomic<uint32_t> of_all;
  std::atomic<uint32_t> by_hash[4093];

  std::atomic<uint32_t>& of(uint32_t hash) { return by_hash[hash % std::size(by_hash)]; }
};
Invalidations* invalidations = nullptr;

struct Identity {
  dev_t device = 0;
  ino_t inode = 0;
  off_t size = 0;
  Int changed_at = 0;

  bool operator==(const Identity&) const = default;
};

struct Entry {
  CompiledSource* compiled = nullptr;
  Identity identity;
  uint32_t path_hash = 0;  // Of the real path.
  uint32_t invalidation_count = 0;
  uint32_t move_count = 0;
  Int checked_at = 0;
  Int resolved_at = 0;
  // A file that has just changed may change again without getting another time.
  bool is_settled = false;
};

struct KeyHash {
  using is_transparent = void;
  size_t operator()(StringView key) const { return hash_bytes(key); }
};
using Entries = std::unordered_map<std::string, Entry, KeyHash, std::equal_to<>>;
Entries* entries = nullptr;

// When one path leads elsewhere, as after a deployment, all are resolved again.
uint32_t move_count = 0;
Statistics counts;

Int nanoseconds(const timespec& time) {
  return time.tv_sec * kSecond + time.tv_nsec;
}

Int now() {
  timespec time{};
  clock_gettime(CLOCK_REALTIME_COARSE, &time);
  return nanoseconds(time);
}

bool has_passed(Int period, Int since, Int time) {
  return time < since || time - since >= period;
}

Identity identify(const String& path) {
  struct stat status{};
  if (stat(path.c_str(), &status) != 0) return {};
  return {status.st_dev, status.st_ino, status.st_size, nanoseconds(status.st_ctim)};
}

uint32_t invalidation_count_of(const Entry& entry) {
  return invalidations->of_all + invalidations->of(entry.path_hash);
}

bool has_moved(const String& key, Entry& entry, Int time) {
  entry.resolved_at = time;
  entry.move_count = move_count;
  std::optional<String> real = real_path(key);
  if (!real || *real == entry.compiled->file.view()) return false;
  ++move_count;
  return true;
}

bool is_current(const String& key, Entry& entry, bool is_main) {
  if (entry.invalidation_count != invalidation_count_of(entry)) return false;
  Int time = now();
  Int period = std::min(revalidation_period.number(), Int{INT32_MAX}) * kSecond;
  bool is_due = validates.flag() && has_passed(period, entry.checked_at, time);
  bool has_changed = (is_due || is_main) && identify(key) != entry.identity;
  bool must_resolve =
      has_changed || entry.move_count != move_count || has_passed(kResolutionPeriod, entry.resolved_at, time);
  if (must_resolve && has_moved(key, entry, time)) return false;
  if (!is_due) return true;
  entry.checked_at = time;
  return !has_changed && entry.is_settled;
}

// Before the file is read, so that a change in between shows later.
Entry observe(const String& key, const String& real) {
  Int time = now();
  Entry entry{
      .path_hash = hash_bytes(real), .move_count = move_count, .checked_at = time, .resolved_at = time};
  entry.invalidation_count = invalidation_count_of(entry);
  entry.identity = identify(key);
  entry.is_settled = has_passed(kSecond, entry.identity.changed_at, time);
  return entry;
}

}  // namespace

void start() {
  void* shared =
      mmap(nullptr, sizeof(Invalidations), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  if (shared == MAP_FAILED) return;
  invalidations = new (shared) Invalidations;
  entries = new Entries;
}

bool is_enabled() {
  return entries && enabled.flag();
}

std::optional<String> key_for(const String& path) {
  if (!is_enabled() || path.empty() || !scheme_of(path).empty() || !locate(path, 0).is_plain())
    return std::nullopt;
  if (path[0] == '/') return path;
  return include_path_setting().contains("://") ? std::nullopt : resolve_include_path(path);
}

CompiledSource* find(const String& key, bool is_main) {
  auto found = entries->find(key.view());
  if (found != entries->end() && found->second.compiled && is_current(key, found->second, is_main)) {
    ++counts.hits;
    return found->second.compiled;
  }
  ++counts.misses;
  if (found != entries->end()) entries->erase(found);
  if (entries->size() >= kMaxKeys) entries->clear();
  if (std::optional<String> real = real_path(key)) entries->emplace(key.view(), observe(key, *real));
  return nullptr;
}

void remember(const String& key, CompiledSource& compiled) {
  auto found = entries->find(key.view());
  if (found == entries->end() || found->second.path_hash != hash_bytes(compiled.file)) return;
  Entry& entry = found->second;
  if (!entry.compiled || entry.compiled->variant != compiled.variant) entry.compiled = &compiled;
}

void invalidate(StringView real_path) {
  ++invalidations->of(hash_bytes(real_path));
}

void invalidate_all() {
  ++invalidations->of_all;
}

Statistics statistics() {
  counts.file_count = entries ? entries->size() : 0;
  counts.memory_limit = size_t(std::clamp<Int>(memory_consumption.number(), 8, INT32_MAX)) << 20;
  return counts;
}

}  // namespace phorc::script_cache
