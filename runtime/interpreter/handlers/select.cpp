#include "runtime/interpreter/handlers/handler.h"
#include "runtime/interpreter/jit.h"

namespace phorc {
namespace handlers {
namespace {

struct Jump {
  template <Kind...>
  PHORC_FAST Flow run(Site) {
    return Flow::Jump;
  }
};

PHORC_HANDLER Returned poll_loop(Frame* frame, const void* pointer) {
  const auto* step = static_cast<const Step*>(pointer);
  if (is_interrupted() && operation_for(Opcode::Loop)(frame, step) == Flow::Throw) {
    [[clang::musttail]] return unwind(frame, step);
  }
  if (step->countdown() <= 0) {
    step->countdown() = INT32_MAX;
    Site{frame, step}.publish();
    Continuation next = vm.jit ? vm.jit->on_loop(*frame, *step) : Continuation::at(step + 1);
    [[clang::musttail]] return next.handler(frame, next.step);
  }
  [[clang::musttail]] return step[1].handler(frame, step + 1);
}

PHORC_HANDLER Returned run_loop(Frame* frame, const void* pointer) {
  const auto* step = static_cast<const Step*>(pointer);
  if (--step->countdown() <= 0 || is_interrupted()) [[unlikely]] {
    [[clang::musttail]] return poll_loop(frame, step);
  }
  [[clang::musttail]] return step[1].handler(frame, step + 1);
}

Selected select_fast_path(const Shape& shape, const Function& function) {
  if (shape.step.opcode == Opcode::Loop) return run_loop;
  if (shape.step.opcode == Opcode::Jump) {
    bool loops = shape.may_fuse && shape.step.target()->opcode == Opcode::Loop;
    return loops ? run_fast<Jump, IfTrueLoop, Any, Any, Any> : run_fast<Jump, Any, Any, Any, Any>;
  }
  for (auto* select : {select_for_operators, select_for_variables, select_for_elements, select_for_objects}) {
    if (Selected selected = select(shape)) return selected;
  }
  return select_for_calls(shape, function);
}

}  // namespace

PHORC_HANDLER Returned run_slowly(Frame* frame, const void* pointer) {
  const auto* step = static_cast<const Step*>(pointer);
  Flow flow = operation_for(step->opcode)(frame, step);
  if (flow == Flow::Next) [[likely]] {
    [[clang::musttail]] return step[1].handler(frame, step + 1);
  }
  if (flow == Flow::Leave) return frame_result;
  if (flow == Flow::Throw) {
    [[clang::musttail]] return unwind(frame, step);
  }
  step = flow == Flow::Jump ? step->target() : frame->step;
  [[clang::musttail]] return step->handler(frame, step);
}

Flow deliver_to_reference(Site site, Value result) {
  Reference& reference = site.reg(kA).as_reference();
  if (!reference.sources && !result.is_reference())
    return overwrite(site, reference.value, std::move(result));
  site.publish();
  return site.deliver(std::move(result));
}

}  // namespace handlers

Handler select_handler(const Function& function, const Step& step, bool may_fuse) {
  Handler handler = handlers::select_fast_path({step, may_fuse}, function).handler;
  return handler ? handler : handlers::run_slowly;
}

Operation select_operation(const Function& function, const Step& step) {
  Operation operation = handlers::select_fast_path({step, false}, function).operation;
  return operation ? operation : operation_for(step.opcode);
}

}  // namespace phorc
