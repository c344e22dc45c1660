#include "specializer/tiering/clone.h"

#include "runtime/interpreter/entry.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// Building a graph takes time and memory in proportion to instructions times registers.
constexpr size_t kMaxInstructions = 4000;
constexpr size_t kMaxRegisters = 500;
constexpr size_t kMaxStates = 200'000;

}  // namespace

std::vector<Function*>& known_functions() {
  static auto& functions = *new std::vector<Function*>;
  return functions;
}

JitData& jit_data_of(Function& function) {
  if (!function.jit_data) {
    function.jit_data = new JitData;
    known_functions().push_back(&function);
  }
  return *function.jit_data;
}

const Liveness& liveness_of(Function& function) {
  std::unique_ptr<Liveness>& liveness = jit_data_of(function).liveness;
  if (!liveness) liveness = std::make_unique<Liveness>(function);
  return *liveness;
}

const FunctionUsage& usage_of(Function& function) {
  std::unique_ptr<FunctionUsage>& usage = jit_data_of(function).usage;
  if (!usage) usage = std::make_unique<FunctionUsage>(function);
  return *usage;
}

Entry* find_requested_entry(const Function& function, const Signature& signature) {
  if (!function.jit_data) return nullptr;
  Entry* best = nullptr;
  for (const auto& entry : function.jit_data->entries) {
    if (entry->is_requested && entry->signature.covers(signature) &&
        (!best || best->signature.precision() < entry->signature.precision()))
      best = entry.get();
  }
  return best;
}

void withdraw(Entry& entry) {
  for (const auto& clone : entry.function.jit_data->clones) {
    if (clone->entry != &entry) continue;
    deactivate(*clone);
    clone->is_retired = true;
  }
  entry.clone = nullptr;
  entry.is_requested = false;
}

LoopEntry& loop_at(JitData& data, uint32_t position) {
  for (LoopEntry& loop : data.loops) {
    if (loop.position == position) return loop;
  }
  return data.loops.emplace_back(position);
}

Entry& entry_for(Function& function, const Signature& signature) {
  JitData& data = jit_data_of(function);
  for (const auto& entry : data.entries) {
    if (entry->signature == signature) return *entry;
  }
  return *data.entries.emplace_back(
      new Entry{call_boxed, function, signature, {function, signature.arguments}});
}

const CallShape& shape_of(bool is_closure, uint32_t argument_count, TagList arguments) {
  static auto& shapes = *new std::deque<CallShape>;
  for (const CallShape& shape : shapes) {
    if (shape.is_closure == is_closure && shape.argument_count == argument_count &&
        shape.arguments == arguments)
      return shape;
  }
  uint64_t mixed = (std::bit_cast<uint64_t>(arguments) + argument_count) * 0x9e3779b97f4a7c15;
  return shapes.emplace_back(uint32_t((mixed >> 56) % JitData::kTableSize), is_closure, argument_count,
                             arguments, Convention(!is_closure, argument_count, arguments));
}

void learn_shape(Function* callee, const Step* call, const CallShape* shape) {
  bool is_of_kind =
      shape->is_closure ? callee->has(kClosure) : callee->scope && !callee->has(kClosure | kStatic);
  if (!is_of_kind || callee->reference_mask != 0 || callee->parameter_count > TagList::kSize) return;
  if (!is_regular_call(*call, *callee) || refusal_for(*callee, true)) return;
  Signature signature{shape->arguments};
  for (uint32_t i = shape->argument_count; i < callee->parameter_count; ++i)
    signature.arguments.set(i, Type::Undefined);
  Entry& entry = entry_for(*callee, signature);
  entry.shape = shape;
  callee->jit_data->table[shape->index] = &entry;
}

std::string display_name(const Function& function) {
  if (function.has(kTopLevel)) return "{main}";
  std::string name = function.scope ? std::string(function.scope->display_name()) + "::" : "";
  return name + function.name.c_str();
}

std::string title_of(const Clone& clone) {
  const Function& function = clone.function;
  return "php:" + display_name(function) +
         (clone.entry ? describe(clone.entry->signature, function)
                      : fmt::format(" from line {}", function.code()[clone.trigger].line));
}

const char* refusal_for(const Function& function, bool by_call) {
  if (function.native || function.has(kAbstract)) return "no_code";
  size_t size = function.code().size();
  size_t registers = function.info.register_count;
  if (size > kMaxInstructions || registers > kMaxRegisters || size * registers > kMaxStates)
    return "too_large";
  if (function.has(kInitializer)) return "constant_expression";
  // A generator's call only creates it. Its code is entered where it resumes.
  return by_call && function.has(kGenerator) ? "generator_call" : nullptr;
}

const char* reason_for_interpreting(const Function& function) {
  const JitData& data = *function.jit_data;
  return data.yields_at_once && data.clones.empty() ? "yields_at_once" : refusal_for(function, false);
}

std::vector<Clone*>& activated_clones() {
  static auto& clones = *new std::vector<Clone*>;
  return clones;
}

void activate(Clone& clone) {
  if (clone.is_active || !clone.code || clone.is_retired) return;
  if (!clone.is_applicable()) return;
  clone.is_active = true;
  activated_clones().push_back(&clone);
  // Their steps' caches must be reset with those of functions that have run.
  for (const Activation& activation : clone.activations) activation.function.activate();
  if (!clone.entry) {
    const Step& step = clone.function.steps[clone.trigger];
    step.countdown() = 0;
    if (clone.resumes) step.cache().symbol.target = reinterpret_cast<void*>(clone.code);
    return;
  }
  clone.entry->code = clone.code;
  if (clone.entry->signature.constant_index) return;
  std::vector<Entry*>& dispatched = clone.function.jit_data->dispatched;
  auto is_less_precise = [&](const Entry* other) {
    return other->signature.precision() < clone.entry->signature.precision();
  };
  dispatched.insert(std::ranges::find_if(dispatched, is_less_precise), clone.entry);
  clone.function.entry = dispatcher_for(clone.function);
}

void deactivate(Clone& clone) {
  if (!std::exchange(clone.is_active, false)) return;
  if (clone.resumes) clone.function.steps[clone.trigger].cache().symbol.target = nullptr;
  if (!clone.entry) return;
  clone.entry->code = call_boxed;
  if (std::erase(clone.function.jit_data->dispatched, clone.entry) != 0)
    clone.function.entry = dispatcher_for(clone.function);
}

}  // namespace phorc::specializer
