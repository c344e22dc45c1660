// The part of the engine that starts from what earlier runs have left.
#include "specializer/cache/archive.h"
#include "specializer/cache/stored_clone.h"
#include "specializer/report/report.h"
#include "specializer/tiering/engine.h"
#include "specializer/tiering/policy.h"

namespace phorc::specializer {
namespace {

using namespace std::chrono_literals;

// Loading a clone costs about as much as interpreting this many calls or iterations.
constexpr int32_t kRunsBeforeLoading = 16;
// A clone may need a class that is declared late, or never.
constexpr uint32_t kLongestPause = 32;
// For a clone that an earlier run could not finish either.
constexpr auto kPatienceAtExit = 100ms;

bool is_due(Shelf::Item& item) {
  return std::has_single_bit(++item.attempts) || item.attempts % kLongestPause == 0;
}

bool improves_on(const Clone& clone, const Clone& present) {
  return !present.code || present.generation < clone.generation || present.is_contradicted();
}

}  // namespace

const Profile* profile_of(Function& function) {
  if (Archive* archive = vm.jit ? Engine::instance().archive() : nullptr) archive->recall_profile(function);
  return function.profile;
}

void Engine::on_prepared(Function& function) {
  const Shelf* shelf = archive_ && !is_eager_ ? archive_->find(function) : nullptr;
  if (!shelf || (shelf->clones.empty() && !shelf->was_unfinished)) return;
  function.countdown = kRunsBeforeLoading;
  for (size_t position = 0; const bytecode::Instruction& instruction : function.code()) {
    if (instruction.opcode == Opcode::Loop || instruction.has(bytecode::kSuspends))
      function.steps[position].countdown() = kRunsBeforeLoading;
    ++position;
  }
}

bool Engine::was_unfinished(const Function& function) const {
  const Shelf* shelf = archive_ ? archive_->find(function) : nullptr;
  return shelf && shelf->was_unfinished;
}

bool Engine::is_wanted(const Clone& clone, bool is_common_case) const {
  if (const Entry* entry = clone.entry)
    return entry->clone ? improves_on(clone, *entry->clone) : has_room_for(*entry, is_common_case, policy_);
  const std::vector<Clone*>& others = loop_at(jit_data_of(clone.function), clone.trigger).clones;
  auto present = std::ranges::find(others, clone.initial, &Clone::initial);
  return present == others.end() ? others.size() < LoopEntry::kMaxClones : improves_on(clone, **present);
}

bool Engine::recall(Function& function, bool insists) {
  Shelf* shelf = archive_ ? archive_->find(function) : nullptr;
  if (!shelf) return false;
  bool has_found = false;
  for (Shelf::Item& item : shelf->clones) {
    if (item.is_spent || !(is_due(item) || insists || is_eager_)) continue;
    item.is_spent = item.attempts == 1 && !item.record.is_sound();
    if (item.is_spent) continue;
    StoredClone stored(item.record.body);
    std::unique_ptr<Clone> clone =
        stored.has_fibers == options_.has_fibers ? stored.describe(function) : nullptr;
    item.is_spent = clone != nullptr;
    if (!clone || !is_wanted(*clone, stored.is_common_case) || !stored.load_code(*clone)) continue;
    JitData& data = jit_data_of(function);
    if (Entry* entry = clone->entry) {
      entry->is_requested = true;
      entry->return_tags = clone->return_tags;
      if (stored.is_common_case && !data.common_case) data.common_case = entry;
    }
    ++totals_.loaded_clones;
    totals_.code_bytes += clone->code_size;
    if (options_.tells_perf) tell_perf(*clone);
    put_to_use(*data.clones.emplace_back(std::move(clone)));
    has_found = true;
  }
  return has_found;
}

void Engine::finish() {
  if (!archive_) return;
  bool is_overdue = std::ranges::any_of(known_functions(), [&](const Function* function) {
    return function->jit_data->compiling_count != 0 && was_unfinished(*function);
  });
  collect(is_overdue ? kPatienceAtExit : 0ms);
  archive_->flush();
}

}  // namespace phorc::specializer
