#include "specializer/tiering/engine.h"

#include <chrono>

#include "compiler/data_flow.h"
#include "runtime/ini/setting.h"
#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/profile.h"
#include "runtime/output/output.h"
#include "runtime/stream/descriptor.h"
#include "specializer/passes/passes.h"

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
constexpr size_t kMaxLoopClones = 3;
constexpr size_t kMaxRecordedSignatures = 32;
// A shorter loop that yields spends more on entering and leaving its clone than the clone saves.
constexpr uint32_t kShortestYieldingLoop = 24;

bool is_mode(StringView value, ini::Stage) {
  return value == "eager" || value == "on" || value == "off" || value == "1" || value == "0" || value.empty();
}

ini::Setting mode("phorc", "phorc.jit", "on", ini::kSystem, is_mode);
ini::Setting warm_up("phorc", "phorc.jit_warmup", "0", ini::kSystem);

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
    tags[index] =
        exact_or_any(frame[index], function.jit_data->liveness->is_live(position, index), is_generic);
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

bool yields_at_once(const Function& function, uint32_t position) {
  std::span<const Instruction> code = function.code().subspan(position);
  auto is_end = [&](const Instruction& instruction) {
    return (instruction.branches() || instruction.opcode == Opcode::Jump) &&
           instruction.operands[kA] == position;
  };
  auto end = std::find_if(code.begin(), code.end(), is_end);
  return end - code.begin() < kShortestYieldingLoop &&
         std::any_of(code.begin(), end, [](const Instruction& i) { return i.has(kSuspends); });
}

JitData& prepare(Function& function) {
  JitData& data = jit_data_of(function);
  if (!data.liveness) data.liveness = std::make_unique<Liveness>(function);
  if (!function.profile) start_sampling(function);
  return data;
}

void show(const std::string& listing) {
  flush_output();
  write_all(2, listing + "\n");
}

}  // namespace

void Engine::install(Backend& backend, Dump dump) {
  bool is_eager = mode.text() == "eager";
  if (!is_eager && !mode.flag()) return;
  vm.jit = new Engine(backend, dump, is_eager, int32_t(std::clamp<Int>(warm_up.number(), 0, 1'000'000)));
  set_interrupt_handler(Interrupt::CodeReady, [] { instance().collect(false); });
}

Engine::Engine(Backend& backend, Dump dump, bool is_eager, int32_t warm_up)
    : backend_(backend),
      dump_(dump),
      is_eager_(is_eager),
      hot_calls_(is_eager ? warm_up + 1 : kHotCalls),
      hot_iterations_(is_eager ? warm_up + 1 : kHotIterations),
      sampling_period_(is_eager ? 1 : kSamplingPeriod) {
  first_call_countdown = is_eager ? 1 : kWarmCalls;
  first_loop_countdown = is_eager ? 1 : kWarmIterations;
}

void Engine::on_call(Frame& frame, Function& function) {
  if (refusal_for(function, true)) {
    jit_data_of(function);
    return;
  }
  JitData& data = prepare(function);
  function.countdown = sampling_period_;
  Signature signature = Signature::of(frame, filled_locals(frame, function), function.parameters.size());
  auto is_recorded = [&](const auto& entry) { return entry->signature == signature; };
  if (data.entries.size() >= kMaxRecordedSignatures &&
      std::none_of(data.entries.begin(), data.entries.end(), is_recorded))
    signature = {};
  Entry& entry = entry_for(function, signature);
  entry.calls += sampling_period_;
  if (entry.clone) return activate(*entry.clone);
  // One stray call with other types is not worth a clone, however eager.
  if (entry.calls >= uint64_t(data.clones.empty() ? hot_calls_ : std::max(hot_calls_, 2))) request(entry);
}

void Engine::request(Entry& entry) {
  Function& function = entry.function;
  const auto& entries = function.jit_data->entries;
  size_t requested =
      std::count_if(entries.begin(), entries.end(), [](const auto& other) { return other->is_requested; });
  // The last clone takes every remaining signature.
  Entry& chosen = requested + 1 < kMaxClones ? entry : entry_for(function, {});
  if (chosen.clone) return activate(*chosen.clone);
  if (entry.is_requested || std::exchange(chosen.is_requested, true)) return;
  std::vector<Tags> initial(function.info.register_count);
  for (Register index = kCalleeRegister; index < kFirstLocal + function.local_count; ++index) {
    initial[index] = tags_at_entry(function, chosen.signature, index);
  }
  compile(function, &chosen, 0, std::move(initial), 0);
}

Continuation Engine::on_loop(Frame& frame, const Step& step) {
  Function& function = frame.function();
  auto position = uint32_t(&step - function.steps);
  if (function.jit_data && function.jit_data->liveness) {
    for (Clone* clone : loop_at(*function.jit_data, position).clones) {
      if (!fits(frame, *clone)) continue;
      activate(*clone);
      step.countdown() = clone->is_active ? 0 : hot_iterations_;
      return clone->is_active ? run_loop_clone(frame, *clone) : Continuation::at(&step + 1);
    }
  }
  if (refusal_for(function, false) || (!is_eager_ && yields_at_once(function, position))) {
    jit_data_of(function);
    return Continuation::at(&step + 1);
  }
  JitData& data = prepare(function);
  function.profile->sites[position].has_run = true;
  LoopEntry& loop = loop_at(data, position);
  // Where there are clones, the next iteration may fit one, so each is looked at.
  int32_t period = loop.clones.empty() ? std::min(hot_iterations_, kWarmIterations) : 1;
  step.countdown() = period;
  loop.misses += period;
  // The clone of an enclosing or an inner loop may be on its way.
  if (loop.misses >= uint32_t(hot_iterations_) && data.compiling_count == 0) {
    loop.misses = 0;
    compile(function, nullptr, position,
            tags_in(frame, function, position, loop.clones.size() >= kMaxLoopClones), 0);
    if (is_eager_) return on_loop(frame, step);
  }
  return Continuation::at(&step + 1);
}

void Engine::on_failure(Clone& clone, ExitReason reason) {
  // The interpreter is about to run into what the clone did not expect.
  if (std::has_single_bit(++clone.failure_count) && reason != ExitReason::Unreached)
    start_sampling(clone.function);
  uint32_t limit = is_eager_ ? 2 : kFailuresBeforeRecompiling << clone.generation;
  if (clone.failure_count < limit || clone.generation > kLastSpeculatingGeneration ||
      std::exchange(clone.is_superseded, true))
    return;
  compile(clone.function, clone.entry, clone.start, clone.initial, clone.generation + 1);
}

void Engine::compile(Function& function, Entry* entry, uint32_t start, std::vector<Tags> initial,
                     uint32_t generation) {
  auto started = std::chrono::steady_clock::now();
  JitData& data = *function.jit_data;
  Clone& clone = *data.clones.emplace_back(new Clone{function, entry, start, generation, std::move(initial)});
  std::unique_ptr<Job> job(new Job{{function, entry, start}, &clone, dump_, is_eager_});
  // Eager compilation without a warm-up has no profile to prune by.
  bool has_profile = !is_eager_ || hot_calls_ > 1;
  Confidence confidence{has_profile && generation <= kLastPruningGeneration,
                        generation <= kLastSpeculatingGeneration};
  build_graph(job->graph, clone.initial, *data.liveness, confidence);
  optimize(job->graph, is_eager_);
  clone.assumptions = job->graph.assumptions;
  clone.return_tags = job->graph.return_type.tags;
  clone.compile_seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
  if (dump_ == Dump::Ssa) show(describe(job->graph));
  if (!entry && generation == 0) loop_at(data, start).clones.push_back(&clone);

  ++data.compiling_count;
  if (!is_eager_ && dump_ == Dump::None) return backend_.compile_later(std::move(job));
  backend_.compile_now(*job);
  adopt(*job);
}

void Engine::adopt(Job& job) {
  Clone& clone = *job.clone;
  JitData& data = *clone.function.jit_data;
  --data.compiling_count;
  clone.is_compiling = false;
  clone.code = job.code;
  clone.exits = std::move(job.exits);
  clone.code_size = job.code_size;
  clone.compile_seconds += job.seconds;
  clone.error = std::move(job.error);
  if (!job.listing.empty()) show(job.listing);
  if (!clone.code)
    return job.validates ? show("phorc: cannot compile " + display_name(clone.function) + ": " + clone.error)
                         : void();
  if (clone.entry) {
    if (Clone* older = std::exchange(clone.entry->clone, &clone)) deactivate(*older);
  } else {
    for (Clone*& other : loop_at(data, clone.start).clones)
      other = other->initial == clone.initial ? &clone : other;
  }
  activate(clone);
}

void Engine::collect(bool waits) {
  for (const std::unique_ptr<Job>& job : backend_.take_finished(waits)) adopt(*job);
}

void Engine::end_request() {
  for (Function* function : known_functions()) {
    for (const auto& clone : function->jit_data->clones) deactivate(*clone);
    if (!function->jit_data->clones.empty()) function->countdown = 1;
  }
}

}  // namespace phorc::specializer
