#include "runtime/interpreter/frame.h"

#include "runtime/interpreter/step.h"
#include "runtime/interpreter/vm.h"

namespace phorc {

constinit const Step kLeavingStep{};

uint32_t Frame::shifted_count() const {
  if (!(call_info & kShifted)) return 0;
  uint32_t parameter_count = function().parameter_count;
  return std::max(argument_count(), parameter_count) - parameter_count +
         (call_info & kHasNamedExtras ? 1 : 0);
}

const Value& Frame::argument(uint32_t index) const {
  uint32_t parameter_count = function().parameter_count;
  if (index < parameter_count || !(call_info & kShifted)) return locals()[index];
  return (&(*this)[0] - shifted_count())[index - parameter_count];
}

const Array* Frame::named_extras() const {
  if (!(call_info & kHasNamedExtras)) return nullptr;
  return &argument(std::max(argument_count(), function().parameter_count)).as_array();
}

Frame* Frame::end() {
  const Function& running = function();
  if (!running.native) return reinterpret_cast<Frame*>(reinterpret_cast<char*>(this) + running.frame_size);
  return reinterpret_cast<Frame*>(locals() + std::max(argument_count(), running.parameter_count) + 1);
}

Class* Frame::called_class() const {
  if (!scope()) return nullptr;
  return receiver.is_object()             ? receiver.as_object()->cls
         : receiver.type() == Type::Class ? receiver.pointer<Class>()
                                          : nullptr;
}

uint32_t Frame::line() const {
  const Function& running = function();
  return step && step != &kLeavingStep ? running.code()[step - running.steps].line : running.info.line;
}

Frame* innermost_user_frame() {
  Frame* frame = vm.frame;
  while (frame && (frame->function().is_builtin() || frame->step == &kLeavingStep)) frame = frame->caller();
  return frame;
}

Class* current_scope() {
  for (Frame* frame = vm.frame; frame; frame = frame->caller()) {
    const Function& function = frame->function();
    if ((!function.is_builtin() || function.scope) && frame->step != &kLeavingStep) return function.scope;
  }
  return nullptr;
}

bool uses_strict_types() {
  return vm.frame->function().has(bytecode::kStrictTypes);
}

}  // namespace phorc
