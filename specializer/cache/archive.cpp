#include "specializer/cache/archive.h"

#include "parser/language_level.h"
#include "runtime/cache/folder.h"
#include "specializer/cache/claims.h"
#include "specializer/cache/identity.h"
#include "specializer/cache/stored_clone.h"
#include "specializer/cache/stored_profile.h"

namespace phorc::specializer {
namespace {

using namespace std::chrono_literals;
using cache::Writer;

constexpr auto kRefreshPeriod = 50ms;
constexpr auto kFlushPeriod = 1s;

// The low bits of a slot's number say what is in it: a profile, or else a clone's generation.
constexpr uint64_t kKindBits = 15;
constexpr uint64_t kProfile = 15;

// Slots go by names and not by content, so that the clone of an edited function outdates the old one.
Writer name_of(const Function& function) {
  Writer out;
  out << function.unit.file.view() << function.id() << display_name(function);
  return out;
}

uint64_t slot_of(const Function& function) {
  return cache::checksum_of(name_of(function).bytes) | kProfile;
}

uint64_t slot_of(const Clone& clone, bool has_fibers) {
  Writer out = name_of(clone.function);
  out << clone.trigger << clone.initial << has_fibers << clone.generation
      << (clone.entry ? describe(clone.entry->signature, clone.function) : "");
  return (cache::checksum_of(out.bytes) & ~kKindBits) | clone.generation;
}

}  // namespace

std::unique_ptr<Archive> Archive::open(std::string_view program, const Settings& settings, Claims* claims) {
  if (cache::folder().empty()) return nullptr;
  const Options& options = settings.options;
  Writer key;
  key << program << program_version() << uint8_t(language_level) << settings.is_eager << settings.warm_up
      << settings.policy << options.disabled << options.verifies_types << options.stress_period
      << options.is_quick;
  return std::unique_ptr<Archive>(
      new Archive(cache::path_of(cache::digest_of(key.bytes), cache::kJournalSuffix), claims));
}

Archive::Archive(std::string path, Claims* claims)
    : journal_(std::move(path), generator_version), claims_(claims) {
  read();
}

void Archive::read() {
  read_at_ = Clock::now();
  for (const cache::Journal::Record& record : journal_.read_new()) {
    Shelf& shelf = shelves_[record.owner];
    auto kind = uint32_t(record.slot & kKindBits);
    if (kind == kProfile) {
      shelf.profile = record;
      shelf.is_profile_merged = false;
      shelf.was_unfinished = record.body.starts_with('\1');
      continue;
    }
    std::erase_if(shelf.clones, [&](const Shelf::Item& item) { return item.record.slot == record.slot; });
    auto is_no_later = [&](const Shelf::Item& item) { return item.generation <= kind; };
    shelf.clones.insert(std::ranges::find_if(shelf.clones, is_no_later), {record, kind});
  }
}

void Archive::refresh() {
  if (claims_ && Clock::now() - read_at_ >= kRefreshPeriod) read();
}

Shelf* Archive::find(const Function& function) {
  auto found = shelves_.empty() ? shelves_.end() : shelves_.find(identity_of(function));
  return found == shelves_.end() ? nullptr : &found->second;
}

void Archive::recall_profile(Function& function, bool again) {
  Shelf* shelf = find(function);
  if (!shelf || !shelf->profile || (std::exchange(shelf->is_profile_merged, true) && !again)) return;
  if (shelf->profile->is_sound()) merge_profile(function, shelf->profile->body.substr(1));
}

bool Archive::claim(const Clone& clone, bool has_fibers) {
  uint64_t owner = identity_of(clone.function);
  return !claims_ || owner == 0 || claims_->take(slot_of(clone, has_fibers) ^ owner);
}

void Archive::store(const Job& job) {
  const Clone& clone = *job.clone;
  uint64_t owner = identity_of(clone.function);
  std::string bytes = owner != 0 && job.image ? encode_clone(job) : "";
  if (!bytes.empty()) journal_.add(owner, slot_of(clone, job.graph.options.has_fibers), bytes);
}

void Archive::flush() {
  if (profiled_.empty()) return;
  for (const Function* function : std::exchange(profiled_, {})) {
    uint64_t owner = identity_of(*function);
    // In a pool, a clone that is under way will be finished.
    bool is_unfinished = !claims_ && function->jit_data && function->jit_data->compiling_count != 0;
    if (owner != 0) journal_.add(owner, slot_of(*function), char(is_unfinished) + encode_profile(*function));
  }
  journal_.flush();
  flushed_at_ = Clock::now();
}

void Archive::flush_now_and_then() {
  if (Clock::now() - flushed_at_ >= kFlushPeriod) flush();
}

}  // namespace phorc::specializer
