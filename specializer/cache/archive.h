#pragma once

#include <chrono>
#include <set>
#include <unordered_map>

#include "runtime/cache/journal.h"
#include "specializer/tiering/backend.h"
#include "specializer/tiering/settings.h"

namespace phorc::specializer {

class Claims;

// What earlier runs of a program, and other workers of its pool, have left about one function.
struct Shelf {
  struct Item {
    cache::Journal::Record record;
    uint32_t generation;
    uint32_t attempts = 0;
    bool is_spent = false;  // It is in use, or of no use.
  };

  std::vector<Item> clones;  // The latest generations first.
  std::optional<cache::Journal::Record> profile;
  bool is_profile_merged = false;
  bool was_unfinished = false;  // A run ended while one of its clones was being compiled.
};

// The clones and profiles of one program, in the cache on disk.
class Archive {
 public:
  // Null if the cache is off.
  static std::unique_ptr<Archive> open(std::string_view program, const Settings& settings, Claims* claims);

  Shelf* find(const Function& function);
  // Reads what other workers have added, unless that was done a moment ago.
  void refresh();
  // Adds the stored profile to the function's own. It does so once, unless told that more may have been
  // declared.
  void recall_profile(Function& function, bool again = false);
  // False if another worker is compiling this clone.
  bool claim(const Clone& clone, bool has_fibers);

  void store(const Job& job);
  // As it is when the archive is next flushed.
  void store_profile(Function& function) { profiled_.insert(&function); }
  void flush();
  // Likewise, unless that was done a moment ago.
  void flush_now_and_then();

 private:
  using Clock = std::chrono::steady_clock;

  Archive(std::string path, Claims* claims);
  void read();

  cache::Journal journal_;
  Claims* claims_;
  std::unordered_map<uint64_t, Shelf> shelves_;
  std::set<Function*> profiled_;
  Clock::time_point read_at_;
  Clock::time_point flushed_at_ = Clock::now();
};

}  // namespace phorc::specializer
