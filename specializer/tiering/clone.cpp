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

Entry& entry_for(Function& function, Signature signature) {
  JitData& data = jit_data_of(function);
  for (const auto& entry : data.entries) {
    if (entry->signature == signature) return *entry;
  }
  return *data.entries.emplace_back(new Entry{call_boxed, function, signature, {function, signature}});
}

const CallShape& shape_of(bool is_closure, uint32_t argument_count, Signature arguments) {
  static auto& shapes = *new std::deque<CallShape>;
  for (const CallShape& shape : shapes) {
    if (shape.is_closure == is_closure && shape.argument_count == argument_count &&
        shape.arguments == arguments)
      return shape;
  }
  return shapes.emplace_back(uint32_t(shapes.size() + 1), is_closure, argument_count, arguments,
                             Convention(!is_closure, argument_count, arguments));
}

void learn_shape(Function* callee, const Step* call, const CallShape* shape) {
  bool is_of_kind =
      shape->is_closure ? callee->has(kClosure) : callee->scope && !callee->has(kClosure | kStatic);
  if (!is_of_kind || callee->reference_mask != 0 || callee->parameter_count > Signature::kMaxParameters)
    return;
  if (!is_regular_call(*call, *callee) || refusal_for(*callee, true)) return;
  Signature signature = shape->arguments;
  for (uint32_t i = shape->argument_count; i < callee->parameter_count; ++i)
    signature.set(i, Type::Undefined);
  Entry& entry = entry_for(*callee, signature);
  entry.shape = shape->index;
  callee->jit_data->table[shape->index % JitData::kTableSize] = &entry;
}

std::string display_name(const Function& function) {
  if (function.has(kTopLevel)) return "{main}";
  std::string name = function.scope ? std::string(function.scope->display_name()) + "::" : "";
  return name + function.name.c_str();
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

void activate(Clone& clone) {
  if (clone.is_active || !clone.code || clone.is_retired) return;
  if (!std::all_of(clone.assumptions.begin(), clone.assumptions.end(),
                   [](const Assumption& a) { return a.holds(); }))
    return;
  clone.is_active = true;
  // Their steps' caches must be reset with those of functions that have run.
  for (const Activation& activation : clone.activations) activation.function.activate();
  if (!clone.entry) {
    clone.function.steps[clone.trigger].countdown() = 0;
    return;
  }
  clone.entry->code = clone.code;
  clone.function.jit_data->dispatched.push_back(clone.entry);
  clone.function.entry = dispatch_call;
}

void deactivate(Clone& clone) {
  if (!std::exchange(clone.is_active, false) || !clone.entry) return;
  clone.entry->code = call_boxed;
  std::vector<Entry*>& dispatched = clone.function.jit_data->dispatched;
  std::erase(dispatched, clone.entry);
  if (dispatched.empty()) clone.function.entry = enter_interpreter;
}

}  // namespace phorc::specializer
