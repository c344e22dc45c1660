// The ways between boxed frames and clones.
#include "runtime/interpreter/entry.h"
#include "specializer/tiering/engine.h"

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

// Whether a call's receiver and captured values are those that an entry is for.
[[gnu::always_inline]] inline bool fits_header(const Signature& signature, const Frame& frame,
                                               uint64_t receiver) {
  if (signature.receiver && std::bit_cast<const ObjectData*>(receiver)->cls != signature.receiver)
    return false;
  return signature.captures == TagList() || signature.captures.covers(Signature::captures_of(frame));
}

// The entry of a function with one clone, whose arguments all travel in integer registers. It is how a
// builtin reaches the clone of its callback.
template <uint32_t kCount, bool kPassesReceiver, bool kIsClosure>
PHORC_HANDLER Returned dispatch_words(Frame* frame, const void* target) {
  Entry& entry = *static_cast<const Function*>(target)->jit_data->dispatched[0];
  if (frame->call_info != kCount || (!kIsClosure && frame->callee.is_object()) ||
      Signature::arguments_of(*frame, kCount, kCount) != entry.signature.arguments) [[unlikely]] {
    [[clang::musttail]] return dispatch_call(frame, target);
  }
  constexpr uint32_t kWords = kCount + kPassesReceiver;
  const Value* first = frame->locals() - kPassesReceiver;
  // The clone does not look at the registers that are left out.
  return [&]<size_t... kIndex>(std::index_sequence<kIndex...>) {
    auto code = reinterpret_cast<Returned (*)(Frame*, Entry*, decltype(uint64_t{kIndex})...)>(
        reinterpret_cast<void*>(entry.code));
    return code(frame, &entry, first[kIndex].bits()...);
  }(std::make_index_sequence<kWords>());
}

template <uint32_t kCount>
Handler dispatcher_for_count(const Function& function) {
  if (function.has(kClosure)) return dispatch_words<kCount, false, true>;
  return function.scope ? dispatch_words<kCount, true, false> : dispatch_words<kCount, false, false>;
}

}  // namespace

Handler dispatcher_for(const Function& function) {
  const std::vector<Entry*>& dispatched = function.jit_data->dispatched;
  if (dispatched.empty()) return enter_interpreter;
  const Entry& entry = *dispatched[0];
  bool is_simple = dispatched.size() == 1 && entry.signature == Signature{entry.signature.arguments} &&
                   !function.has(kVariadic);
  for (uint32_t i = 0; i < function.parameter_count; ++i)
    is_simple &= entry.convention.passes(kFirstLocal + i) && entry.convention.floats[0] == 0;
  if (!is_simple || !Engine::instance().options().uses(Technique::Callbacks)) return dispatch_call;
  switch (function.parameter_count) {
    case 0: return dispatcher_for_count<0>(function);
    case 1: return dispatcher_for_count<1>(function);
    case 2: return dispatcher_for_count<2>(function);
    case 3: return dispatcher_for_count<3>(function);
    default: return dispatch_call;
  }
}

Returned call_boxed(Frame* frame, Entry* entry, uint64_t word0, uint64_t word1, uint64_t word2,
                    uint64_t word3, double float0, double float1, double float2, double float3) {
  Function& function = entry->function;
  if (entry->signature.constant_index) Engine::instance().on_constant_call(*entry);
  // A clone for the same tags takes the same registers.
  for (Entry* other : function.jit_data->dispatched) {
    if (other->signature.arguments == entry->signature.arguments &&
        fits_header(other->signature, *frame, word0))
      return other->code(frame, other, word0, word1, word2, word3, float0, float1, float2, float3);
  }
  if (!function.has(kClosure)) frame->callee.initialize({Type::Function, &function});
  for (Register index = kReceiverRegister; index < kFirstLocal + function.parameter_count; ++index) {
    Tags tags = tags_at_entry(function, entry->signature.arguments, index);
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
  TagList arguments = Signature::arguments_of(*frame, filled, count);
  Entry* found = nullptr;
  for (Entry* entry : function.jit_data->dispatched) {
    if (!entry->signature.arguments.covers(arguments) ||
        !fits_header(entry->signature, *frame, frame->receiver.bits()))
      continue;
    found = entry;
    break;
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
