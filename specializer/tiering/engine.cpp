#include "specializer/tiering/engine.h"

#include <chrono>

#include "compiler/data_flow.h"

#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/profile.h"
#include "runtime/output/output.h"
#include "runtime/stream/descriptor.h"
#include "specializer/passes/passes.h"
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

constexpr uint32_t kFailuresBeforeRecompiling = 64;
constexpr uint32_t kLastPruningGeneration = 3;
constexpr uint32_t kLastSpeculatingGeneration = 5;
// Beyond these, a loop's clones take any types, and only differ in the frame's header.
constexpr size_t kMaxTypedLoopClones = 3;
constexpr size_t kMaxLoopClones = 6;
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

LoopEntry& loop_at(JitData& data, uint32_t position) {
  for (LoopEntry& loop : data.loops) {
    if (loop.position == position) return loop;
  }
  return data.loops.emplace_back(position);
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

JitData& prepare(Function& function) {
  if (!function.profile) start_sampling(function);
  return jit_data_of(function);
}

void show(const std::string& listing) {
  flush_output();
  write_all(2, listing + "\n");
}

}  // namespace

void Engine::install(Backend& backend, Dump dump, bool keeps_remarks) {
  Settings chosen = read_settings();
  if (!chosen.is_on) return;
  vm.jit = new Engine(backend, dump, chosen);
  instance().keeps_remarks_ = keeps_remarks;
  set_interrupt_handler(Interrupt::CodeReady, [] { instance().collect(false); });
}

Engine::Engine(Backend& backend, Dump dump, const Settings& settings)
    : backend_(backend),
      dump_(dump),
      options_(settings.options),
      policy_(settings.policy),
      is_eager_(settings.is_eager),
      hot_calls_(is_eager_ ? settings.warm_up + 1 : kHotCalls),
      hot_iterations_(is_eager_ ? settings.warm_up + 1 : kHotIterations),
      sampling_period_(is_eager_ ? 1 : kSamplingPeriod) {
  first_call_countdown = is_eager_ ? 1 : kWarmCalls;
  first_loop_countdown = is_eager_ ? 1 : kWarmIterations;
}

void Engine::on_call(Frame& frame, Function& function) {
  if (refusal_for(function, true)) {
    jit_data_of(function);
    return;
  }
  JitData& data = prepare(function);
  function.countdown = sampling_period_;
  SeenSignature& seen = record_signature(frame, function);
  bool has_hot_loop = std::ranges::any_of(data.clones, [](const auto& clone) { return !clone->entry; });
  seen.calls += has_hot_loop && !is_eager_ ? kHotCalls / 2 : sampling_period_;
  if (Entry* entry = find_requested_entry(function, seen.signature)) return request(*entry);
  // One stray call with other types is not worth a clone, however eager.
  if (seen.calls >= uint64_t(data.clones.empty() ? hot_calls_ : std::max(hot_calls_, 2)))
    request(entry_for_hot(function, seen.signature, policy_, options_));
}

void Engine::on_constant_call(Entry& entry) {
  if (++entry.calls < uint32_t(hot_calls_) || !entry.function.profile) return;
  entry.calls = 0;
  request(entry);
}

void Engine::request(Entry& entry) {
  Function& function = entry.function;
  if (entry.clone) return activate(*entry.clone);
  if (std::exchange(entry.is_requested, true)) return;
  std::vector<Tags> initial(function.info.register_count);
  for (Register index = kCalleeRegister; index < kFirstLocal + function.local_count; ++index) {
    initial[index] = tags_at_entry(function, entry.signature.arguments, index);
  }
  compile(function, &entry, 0, std::move(initial), 0);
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
      activate(*clone);
      step.countdown() = clone->is_active ? 0 : hot_iterations_;
      // A clone that starts at the top knows more of its loops, so the next call asks for one.
      if (!is_eager_ && function.jit_data->dispatched.empty()) function.countdown = 1;
      // The generator itself enters a clone that resumes it, from the next time on.
      if (clone->resumes && clone->is_active)
        step.cache().symbol.target = reinterpret_cast<void*>(clone->code);
      return clone->is_active && !clone->resumes ? run_loop_clone(frame, *clone)
                                                 : Continuation::at(&step + 1);
    }
  }
  bool is_futile = !is_eager_ && !resumes_at(function, position) && yields_at_once(function, position);
  jit_data_of(function).yields_at_once |= is_futile;
  if (is_futile || refusal_for(function, false)) return Continuation::at(&step + 1);
  JitData& data = prepare(function);

  LoopEntry& loop = loop_at(data, position);
  if (loop.clones.size() >= kMaxLoopClones) return Continuation::at(&step + 1);
  function.profile->sites[position].has_run = true;
  // Where there are clones, the next iteration may fit one, so each is looked at.
  int32_t period = loop.clones.empty() ? std::min(hot_iterations_, kWarmIterations) : 1;
  step.countdown() = period;
  // The first visit of an eager engine comes with the first iteration.
  loop.misses += is_eager_ && loop.misses == 0 ? 1 : period;
  // The clone of an enclosing or an inner loop may be on its way.
  if (loop.misses >= uint32_t(hot_iterations_) && data.compiling_count == 0) {
    loop.misses = 0;
    compile(function, nullptr, position,
            tags_in(frame, function, start_of(function, position), loop.clones.size() >= kMaxTypedLoopClones),
            0);
    if (is_eager_) return on_loop(frame, step);
  }
  return Continuation::at(&step + 1);
}

void Engine::on_failure(Clone& clone, Function& function, ExitReason reason) {
  ++totals_.failed_guards;
  // The interpreter is about to run into what the clone did not expect.
  if (std::has_single_bit(++clone.failure_count) && reason != ExitReason::Unreached) start_sampling(function);
  uint32_t limit = is_eager_ ? 2 : kFailuresBeforeRecompiling << clone.generation;
  if (clone.failure_count < limit || clone.is_retired || clone.generation > kLastSpeculatingGeneration ||
      std::exchange(clone.is_superseded, true))
    return;
  compile(clone.function, clone.entry, clone.trigger, clone.initial, clone.generation + 1);
}

void Engine::compile(Function& function, Entry* entry, uint32_t trigger, std::vector<Tags> initial,
                     uint32_t generation) {
  auto started = std::chrono::steady_clock::now();
  JitData& data = *function.jit_data;
  Clone& clone =
      *data.clones.emplace_back(new Clone{function, entry, trigger, generation, std::move(initial)});
  clone.resumes = !entry && resumes_at(function, trigger);
  Options options = options_;
  // Eager compilation without a warm-up has no profile to prune by.
  if (hot_calls_ == 1 || generation > kLastPruningGeneration) options.disable(Technique::Pruning);
  if (generation > kLastSpeculatingGeneration) options.disable(Technique::Speculation);
  std::unique_ptr<Job> job(new Job{
      {function, entry, entry ? 0 : start_of(function, trigger), clone.resumes, options}, &clone, dump_});
  build_graph(job->graph, clone.initial);
  optimize(job->graph);
  clone.assumptions = job->graph.assumptions;
  clone.return_tags = job->graph.return_type.tags;
  if (entry) entry->return_tags = clone.return_tags;
  if (keeps_remarks_) clone.remarks = remarks_on(job->graph);
  clone.compile_seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
  if (dump_ == Dump::Ssa) show(describe(job->graph));
  if (!entry && generation == 0) loop_at(data, trigger).clones.push_back(&clone);

  ++data.compiling_count;
  if (!is_eager_ && dump_ == Dump::None) return backend_.compile_later(std::move(job));
  backend_.compile_now(*job);
  adopt(*job);
}

void Engine::adopt(Job& job) {
  Clone& clone = *job.clone;
  JitData& data = *clone.function.jit_data;
  --data.compiling_count;
  clone.activations = std::move(job.graph.activations);
  clone.code = job.code;
  clone.exits = std::move(job.exits);
  clone.code_size = job.code_size;
  clone.compile_seconds += job.seconds;
  clone.error = std::move(job.error);
  if (!job.listing.empty()) show(job.listing);
  if (!clone.error.empty() && options_.validates)
    show("phorc: cannot compile " + display_name(clone.function) + ": " + clone.error);
  if (!clone.code || clone.is_retired) return;
  ++totals_.clones;
  totals_.code_bytes += clone.code_size;
  totals_.compile_microseconds += uint64_t(clone.compile_seconds * 1e6);
  if (clone.entry) {
    if (Clone* older = std::exchange(clone.entry->clone, &clone)) deactivate(*older);
  } else {
    for (Clone*& other : loop_at(data, clone.trigger).clones)
      other = other->initial == clone.initial ? &clone : other;
  }
  activate(clone);
}

void Engine::collect(bool waits) {
  for (const std::unique_ptr<Job>& job : backend_.take_finished(waits)) adopt(*job);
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

void Engine::end_request() {
  for (Function* function : known_functions()) {
    for (const auto& clone : function->jit_data->clones) deactivate(*clone);
    if (!function->jit_data->clones.empty()) function->countdown = 1;
  }
}

}  // namespace phorc::specializer
