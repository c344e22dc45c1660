// The ways between boxed frames and clones.
#include "runtime/interpreter/entry.h"
#include "specializer/tiering/clone.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

// Registers that the convention does not use read the frame's link, which does no harm.
[[gnu::always_inline]] inline Returned call_clone(Frame& frame, Entry& entry) {
  const Convention& places = entry.convention;
  auto word = [&](int i) { return frame[places.words[i]].bits(); };
  auto real = [&](int i) { return frame[places.floats[i]].as_float(); };
  return entry.code(&frame, &entry, word(0), word(1), word(2), word(3), real(0), real(1), real(2), real(3));
}

// A clone of a named function takes its callee to be that function, so a closure that wraps it is held here.
[[gnu::noinline]] Returned call_through_wrapper(Frame& frame, Entry& entry) {
  Value wrapper = frame.callee.steal();
  frame.callee.initialize({Type::Function, &entry.function});
  Returned result = call_clone(frame, entry);
  frame.callee.initialize({Type::Function, &entry.function});
  frame.step = &kLeavingStep;
  vm.frame = &frame;
  wrapper = Value();
  if (!has_exception()) return result;
  result.adopt();
  return {};
}

}  // namespace

Returned call_boxed(Frame* frame, Entry* entry, uint64_t word0, uint64_t word1, uint64_t word2,
                    uint64_t word3, double float0, double float1, double float2, double float3) {
  Function& function = entry->function;
  if (!function.has(kClosure)) frame->callee.initialize({Type::Function, &function});
  for (Register index = kReceiverRegister; index < kFirstLocal + function.parameter_count; ++index) {
    Tags tags = tags_at_entry(function, entry->signature, index);
    if (std::has_single_bit(tags))
      (*frame)[index].initialize(Value::from_bits(Type(std::countr_zero(tags)), (*frame)[index].bits()));
  }
  const uint64_t words[] = {word0, word1, word2, word3};
  const double floats[] = {float0, float1, float2, float3};
  for (size_t i = 0; i < Convention::kRegisters; ++i) {
    if (Register index = entry->convention.words[i])
      (*frame)[index].initialize(Value::from_bits((*frame)[index].type(), words[i]));
    if (Register index = entry->convention.floats[i]) (*frame)[index].initialize(floats[i]);
  }
  return function.entry(frame, &function);
}

PHORC_HANDLER Returned dispatch_call(Frame* frame, const void* target) {
  const auto& function = *static_cast<const Function*>(target);
  if (is_irregular(*frame, function)) [[unlikely]] {
    [[clang::musttail]] return enter_irregularly(frame, target);
  }
  uint32_t filled = filled_locals(*frame, function);
  uint32_t count = function.parameter_count + (function.has(kVariadic) ? 1 : 0);
  Signature signature = Signature::of(*frame, filled, count);
  Entry* found = nullptr;
  for (Entry* entry : function.jit_data->dispatched) {
    if (entry->signature == signature || (!found && entry->signature == Signature())) found = entry;
  }
  if (!found) [[unlikely]] {
    ++function.jit_data->fallback_calls;
    [[clang::musttail]] return enter_interpreter(frame, target);
  }
  for (uint32_t i = filled; i < count; ++i) frame->locals()[i].forget();
  if (frame->callee.is_object() && !function.has(kClosure)) [[unlikely]] {
    // A function's closure can be bound to an object, which its clones do not expect.
    if (function.scope || frame->receiver.is_null()) return call_through_wrapper(*frame, *found);
    [[clang::musttail]] return enter_interpreter(frame, target);
  }
  return call_clone(*frame, *found);
}

}  // namespace phorc::specializer
