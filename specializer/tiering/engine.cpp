#include "specializer/tiering/engine.h"

#include <chrono>

#include "compiler/data_flow.h"

#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/profile.h"
#include "runtime/output/output.h"
#include "runtime/stream/descriptor.h"
#include "specializer/cache/archive.h"
#include "specializer/passes/passes.h"
#include "specializer/report/report.h"
#include "specializer/tiering/policy.h"
#include "specializer/tiering/settings.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// A function is sampled once it is warm, and compiled once it has stayed busy for the hot counts.
constexpr int32_t kWarmCalls = 200;
constexpr int32_t kWarmIterations = 400;
constexpr int32_t kHotCalls = 3000;
constexpr int32_t kHotIterations = 4000;
// A prime, so that signatures which take turns are all seen.
constexpr int32_t kSamplingPeriod = 37;

// A clone must be put to use in each request, and its code fetched from memory. Fewer runs do not pay for
// that.
constexpr uint32_t kCallsPerRequest = 30;
constexpr uint32_t kIterationsPerRequest = 100;
// A waiting graph takes much memory. What is turned away asks again, and the hottest code asks most often.
constexpr size_t kMaxJobsInPool = 2;

constexpr uint32_t kFailuresBeforeRecompiling = 64;
constexpr uint32_t kLastPruningGeneration = 3;
constexpr uint32_t kLastSpeculatingGeneration = 5;
// Beyond these, a loop's clones take any types, and only differ in the frame's header.
constexpr size_t kMaxTypedLoopClones = 3;
// With those that were made again because a name had got another meaning.
constexpr size_t kMaxVersions = 64;
constexpr uint32_t kRefusalsBeforeRecompiling = 4;
constexpr int32_t kIterationsBetweenActivations = 50;
constexpr size_t kMaxRecordedSignatures = 32;
// Code that yields sooner spends more on entering and leaving its clone than the clone saves.
constexpr uint32_t kShortestRun = 24;

Tags exact_or_any(const Value& value, bool is_live, bool is_generic) {
  if (is_generic) return kAllTags;
  // A dead variable only needs releasing.
  return is_live ? bit(value.type()) : value.is_counted() ? kVariableTags : kUncountedTags;
}

// The tags for which to compile a loop that this frame has reached.
std::vector<Tags> tags_in(Frame& frame, Function& function, uint32_t position, bool is_generic) {
  std::vector<Tags> tags(function.info.register_count);
  for (Register index : {kCalleeRegister, kReceiverRegister}) tags[index] = bit(frame[index].type());
  for (Register index = kFirstLocal; index < kFirstLocal + function.local_count; ++index) {
    tags[index] = exact_or_any(frame[index], liveness_of(function).is_live(position, index), is_generic);
  }
  for (Register index : function.owned_temporaries().before(position)) {
    tags[index] = exact_or_any(frame[index], true, is_generic && !frame[index].is_int());
  }
  return tags;
}

bool fits(const Frame& frame, const Clone& clone) {
  for (Register index = kCalleeRegister; index < clone.initial.size(); ++index) {
    if (clone.initial[index] != 0 && !(clone.initial[index] & bit(frame[index].type()))) return false;
  }
  return true;
}

// A clone that is entered after a yield starts at the next instruction.
uint32_t start_of(const Function& function, uint32_t trigger) {
  return trigger + (function.code()[trigger].has(kSuspends) ? 1 : 0);
}

// Follows the way that loops take: back where it can, and else straight on.
bool yields_at_once(const Function& function, uint32_t trigger) {
  uint32_t position = start_of(function, trigger);
  for (uint32_t length = 0; length < kShortestRun; ++length) {
    const Instruction& instruction = function.code()[position];
    bool goes_back = instruction.branches() && instruction.operands[kA] <= position;
    bool jumps = goes_back || instruction.opcode == Opcode::Jump;
    if (!jumps && instruction.has(kSuspends | kNoFallThrough))
      return instruction.has(kSuspends) || instruction.opcode == Opcode::FinishGenerator;
    position = jumps ? instruction.operands[kA] : position + 1;
  }
  return false;
}

SeenSignature& record_signature(const Frame& frame, const Function& function) {
  Signature signature{
      Signature::arguments_of(frame, filled_locals(frame, function), function.parameters.size())};
  if (function.has(kClosure)) {
    signature.captures = Signature::captures_of(frame);
  } else if (function.scope && frame.receiver.is_object()) {
    signature.receiver = frame.receiver.as_object()->cls;
  }
  std::vector<SeenSignature>& seen = function.jit_data->seen;
  auto found = std::ranges::find(seen, signature, &SeenSignature::signature);
  if (found != seen.end()) return *found;
  if (seen.size() < kMaxRecordedSignatures) return seen.emplace_back(signature);
  // The last record stands for all further signatures.
  seen.back().signature = seen.back().signature.common(signature);
  return seen.back();
}

// Takes from a count the runs that do not pay, for each request since `epoch` in which there can have been
// any.
void discount(auto& count, uint32_t& epoch, uint32_t period, uint32_t runs_per_request) {
  uint32_t requests = epoch == 0 ? 0 : std::min(declaration_epoch - epoch, period);
  count -= std::min<uint64_t>(count, uint64_t{requests} * runs_per_request);
  epoch = declaration_epoch;
}

JitData& prepare(Function& function) {
  if (!function.profile) start_sampling(function);
  return jit_data_of(function);
}

// Where the clone for its tags is listed. Unless there is one, it takes that place, with or without code.
Clone*& place_in_loop(Clone& clone) {
  std::vector<Clone*>& clones = loop_at(*clone.function.jit_data, clone.trigger).clones;
  auto found = std::ranges::find(clones, clone.initial, &Clone::initial);
  return found != clones.end() ? *found : clones.emplace_back(&clone);
}

void show(const std::string& listing) {
  flush_output();
  write_all(2, listing + "\n");
}

}  // namespace

void Engine::install(Backend& backend, const Setup& setup) {
  Settings chosen = read_settings();
  if (!chosen.is_on) return;
  vm.jit = new Engine(backend, setup, chosen);
  set_interrupt_handler(Interrupt::CodeReady, [] { instance().collect(); });
}

Engine::Engine(Backend& backend, const Setup& setup, const Settings& settings)
    : backend_(backend),
      dump_(setup.dump),
      options_(settings.options),
      policy_(settings.policy),
      keeps_remarks_(setup.keeps_remarks),
      is_in_pool_(setup.claims != nullptr),
      is_eager_(settings.is_eager),
      hot_calls_(is_eager_ ? settings.warm_up + 1 : kHotCalls),
      hot_iterations_(is_eager_ ? settings.warm_up + 1 : kHotIterations),
      sampling_period_(is_eager_ ? 1 : kSamplingPeriod) {
  first_call_countdown = is_eager_ ? 1 : kWarmCalls;
  first_loop_countdown = is_eager_ ? 1 : kWarmIterations;
  // These show clones as they are made.
  if (dump_ == Dump::None && !keeps_remarks_ && !options_.tells_gdb)
    archive_ = Archive::open(setup.program, settings, setup.claims).release();
}

void Engine::on_call(Frame& frame, Function& function) {
  JitData& data = jit_data_of(function);
  // The usual way in which a request takes up the clone that earlier ones have used.
  if (Clone* last = std::exchange(data.last_used, nullptr); last && last->entry->clone == last) {
    activate(*last);
    if (last->is_active) return void(function.countdown = 1);
  }
  if (refusal_for(function, true)) return;
  function.countdown = sampling_period_;
  recall(function);
  SeenSignature& seen = record_signature(frame, function);
  if (!is_eager_) discount(seen.calls, seen.epoch, kSamplingPeriod, kCallsPerRequest);
  bool has_hot_loop = std::ranges::any_of(data.clones, [](const auto& clone) { return !clone->entry; });
  seen.calls += has_hot_loop && !is_eager_ && !is_in_pool_ ? kHotCalls / 2 : sampling_period_;
  if (Entry* entry = find_requested_entry(function, seen.signature)) return request(*entry);
  prepare(function);
  int32_t hot_calls = was_unfinished(function) ? std::min(hot_calls_, kWarmCalls) : hot_calls_;
  // One stray call with other types is not worth a clone, however eager.
  if (seen.calls >= uint64_t(data.clones.empty() ? hot_calls : std::max(hot_calls, 2)))
    request(entry_for_hot(function, seen.signature, policy_, options_));
}

void Engine::on_constant_call(Entry& entry) {
  if (entry.calls++ % sampling_period_ == 0 && entry.function.steps) {
    recall(entry.function);
    if (entry.clone) return request(entry);
  }
  if (entry.calls < uint32_t(hot_calls_) || !profile_of(entry.function)) return;
  entry.calls = 0;
  request(entry);
}

void Engine::request(Entry& entry) {
  Function& function = entry.function;
  if (entry.clone) return reactivate(*entry.clone);
  if (std::exchange(entry.is_requested, true)) return;
  std::vector<Tags> initial(function.info.register_count);
  for (Register index = kCalleeRegister; index < kFirstLocal + function.local_count; ++index) {
    initial[index] = tags_at_entry(function, entry.signature.arguments, index);
  }
  if (!compile(function, &entry, 0, std::move(initial), 0)) entry.is_requested = entry.clone != nullptr;
}

// After a deployment, or in another script of the pool, a name that the clone relies on may mean something
// else.
void Engine::reactivate(Clone& clone) {
  activate(clone);
  if (clone.is_active || !clone.code || !clone.is_contradicted()) return;
  JitData& data = *clone.function.jit_data;
  for (const auto& other : data.clones) {
    bool is_alternative = other->entry == clone.entry && other->trigger == clone.trigger &&
                          other->initial == clone.initial && other->code && !other->is_superseded &&
                          !other->is_retired;
    if (is_alternative && other->is_applicable()) return put_to_use(*other);
  }
  if (++clone.refusal_count % kRefusalsBeforeRecompiling == 0 && data.compiling_count == 0 &&
      data.clones.size() < kMaxVersions)
    compile(clone.function, clone.entry, clone.trigger, clone.initial, clone.generation);
}

bool Engine::resumes_at(const Function& function, uint32_t trigger) const {
  return is_resumable(function, trigger) && options_.uses(Technique::Generators);
}

Continuation Engine::on_loop(Frame& frame, const Step& step) {
  Function& function = frame.function();
  auto position = uint32_t(&step - function.steps);
  if (function.jit_data) {
    for (Clone* clone : loop_at(*function.jit_data, position).clones) {
      if (!fits(frame, *clone)) continue;
      if (!clone->is_active) reactivate(*clone);
      step.countdown() = clone->is_active ? 0 : kIterationsBetweenActivations;
      // A clone that starts at the top knows more of its loops, so the next call asks for one.
      if (!is_eager_ && function.jit_data->dispatched.empty()) function.countdown = 1;
      // The generator itself enters a clone that resumes it, from the next time on.
      if (clone->resumes && clone->is_active)
        step.cache().symbol.target = reinterpret_cast<void*>(clone->code);
      return clone->is_active && !clone->resumes ? run_loop_clone(frame, *clone)
                                                 : Continuation::at(&step + 1);
    }
  }
  if (recall(function)) return on_loop(frame, step);
  bool is_futile = !is_eager_ && !resumes_at(function, position) && yields_at_once(function, position);
  jit_data_of(function).yields_at_once |= is_futile;
  if (is_futile || refusal_for(function, false)) return Continuation::at(&step + 1);
  JitData& data = prepare(function);

  LoopEntry& loop = loop_at(data, position);
  if (loop.clones.size() >= LoopEntry::kMaxClones) return Continuation::at(&step + 1);
  function.profile->sites[position].has_run = true;
  // Where there are clones, the next iteration may fit one, so each is looked at.
  int32_t period = loop.clones.empty() ? std::min(hot_iterations_, kWarmIterations) : 1;
  step.countdown() = period;
  if (!is_eager_) discount(loop.misses, loop.epoch, period, kIterationsPerRequest);
  // The first visit of an eager engine comes with the first iteration.
  loop.misses += is_eager_ && loop.misses == 0 ? 1 : period;
  // The clone of an enclosing or an inner loop may be on its way.
  int32_t hot_iterations =
      was_unfinished(function) ? std::min(hot_iterations_, 2 * kWarmIterations) : hot_iterations_;
  if (loop.misses >= uint32_t(hot_iterations) && data.compiling_count == 0) {
    loop.misses = 0;
    bool is_generic = loop.clones.size() >= kMaxTypedLoopClones;
    std::vector<Tags> tags = tags_in(frame, function, start_of(function, position), is_generic);
    if (compile(function, nullptr, position, std::move(tags), 0) && is_eager_) return on_loop(frame, step);
  }
  return Continuation::at(&step + 1);
}

void Engine::on_failure(Clone& clone, Function& function, ExitReason reason) {
  ++totals_.failed_guards;
  // The interpreter is about to run into what the clone did not expect.
  if (std::has_single_bit(++clone.failure_count)) {
    if (reason != ExitReason::Unreached) start_sampling(function);
    recall(clone.function, true);
  }
  uint32_t limit = is_eager_ ? 2 : kFailuresBeforeRecompiling << clone.generation;
  if (clone.failure_count % limit != 0 || clone.is_retired || clone.is_superseded ||
      clone.generation > kLastSpeculatingGeneration)
    return;
  if (compile(clone.function, clone.entry, clone.trigger, clone.initial, clone.generation + 1))
    clone.is_superseded = true;
}

bool Engine::compile(Function& function, Entry* entry, uint32_t trigger, std::vector<Tags> initial,
                     uint32_t generation) {
  auto started = std::chrono::steady_clock::now();
  JitData& data = *function.jit_data;
  if (is_in_pool_ && job_count_ >= kMaxJobsInPool) return false;
  std::unique_ptr<Clone> made(new Clone{function, entry, trigger, generation, std::move(initial)});
  if (archive_) {
    archive_->refresh();
    if (recall(function, true) || !archive_->claim(*made, options_.has_fibers)) return false;
    archive_->recall_profile(function, true);
  }
  prepare(function);
  Clone& clone = *data.clones.emplace_back(std::move(made));
  clone.resumes = !entry && resumes_at(function, trigger);
  Options options = options_;
  // Eager compilation without a warm-up has no profile to prune by.
  if (hot_calls_ == 1 || generation > kLastPruningGeneration) options.disable(Technique::Pruning);
  if (generation > kLastSpeculatingGeneration) options.disable(Technique::Speculation);
  std::unique_ptr<Job> job(
      new Job{{function, entry, entry ? 0 : start_of(function, trigger), clone.resumes, options},
              &clone,
              dump_,
              archive_ != nullptr,
              is_in_pool_});
  build_graph(job->graph, clone.initial);
  optimize(job->graph);
  clone.assumptions = job->graph.assumptions;
  clone.return_tags = job->graph.return_type.tags;
  if (entry) entry->return_tags = clone.return_tags;
  if (keeps_remarks_) clone.remarks = remarks_on(job->graph);
  clone.compile_seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
  if (dump_ == Dump::Ssa) show(describe(job->graph));
  if (!entry) place_in_loop(clone);
  for (const Activation& activation : job->graph.activations) {
    if (archive_) archive_->store_profile(activation.function);
  }

  ++data.compiling_count;
  ++job_count_;
  if (!is_eager_ && dump_ == Dump::None) {
    backend_.compile_later(std::move(job));
  } else {
    backend_.compile_now(*job);
    adopt(*job);
  }
  return true;
}

void Engine::adopt(Job& job) {
  Clone& clone = *job.clone;
  JitData& data = *clone.function.jit_data;
  --data.compiling_count;
  --job_count_;
  clone.activations = std::move(job.graph.activations);
  clone.code = job.code;
  clone.exits = std::move(job.exits);
  clone.code_size = job.code_size;
  clone.compile_seconds += job.seconds;
  clone.error = std::move(job.error);
  if (!job.listing.empty()) show(job.listing);
  if (!clone.error.empty() && options_.validates)
    show("phorc: cannot compile " + display_name(clone.function) + ": " + clone.error);
  if (archive_) archive_->store_profile(clone.function);
  if (!clone.code) return;
  if (archive_) archive_->store(job);
  if (options_.tells_perf) tell_perf(clone);
  if (clone.is_retired) return;
  ++totals_.clones;
  totals_.code_bytes += clone.code_size;
  totals_.compile_microseconds += uint64_t(clone.compile_seconds * 1e6);
  put_to_use(clone);
}

void Engine::put_to_use(Clone& clone) {
  Clone* older = std::exchange(clone.entry ? clone.entry->clone : place_in_loop(clone), &clone);
  if (older && older != &clone) {
    deactivate(*older);
    older->is_superseded |= older->generation < clone.generation;
  }
  activate(clone);
}

void Engine::collect(std::chrono::milliseconds patience) {
  for (const std::unique_ptr<Job>& job : backend_.take_finished(patience)) adopt(*job);
  if (archive_) archive_->flush_now_and_then();
}

void Engine::on_first_fiber() {
  if (std::exchange(options_.has_fibers, true)) return;
  // Those that are running now are outside any fiber, and may finish.
  for (Function* function : known_functions()) {
    JitData& data = *function->jit_data;
    for (const auto& clone : data.clones) {
      deactivate(*clone);
      clone->is_retired = true;
    }
    for (const auto& entry : data.entries) withdraw(*entry);
    data.common_case = nullptr;
    data.loops.clear();
    function->countdown = 1;
  }
}

void Engine::on_shadowing() {
  for (Clone* clone : activated_clones()) {
    if (!clone->is_applicable()) deactivate(*clone);
  }
}

void Engine::end_request() {
  for (Clone* clone : activated_clones()) {
    if (clone->is_active && clone->entry && !clone->entry->signature.constant_index)
      clone->function.jit_data->last_used = clone;
    deactivate(*clone);
    clone->function.countdown = 1;
    if (clone->entry) clone->entry->calls = 0;
  }
  activated_clones().clear();
  if (!archive_) return;
  archive_->flush();
  archive_->refresh();
}

}  // namespace phorc::specializer
