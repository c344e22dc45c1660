#include "compiler/data_flow.h"
#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/site.h"

namespace phorc {
namespace {

using namespace bytecode;

// Releases the owned temporaries from `first` on, and takes them off the list.
void release_temporaries(Frame& frame, Vector<Register>& owned, Register first) {
  auto start = std::lower_bound(owned.begin(), owned.end(), first);
  for (Register temporary : std::span(start, owned.end())) {
    if (frame[temporary].type() == Type::Silence) end_silence(frame[temporary]);
    frame[temporary].take();
  }
  owned.erase(start, owned.end());
}

bool takes(HandlerKind kind) {
  return !is_exit(vm.exception) && (kind == HandlerKind::Finally || !is_abandonment(vm.exception));
}

// The step at which a handler goes on, or null once all temporaries are released.
const Step* find_handler(Frame& frame, const Step* step, bool has_begun) {
  Site{&frame, step}.publish();
  Function& function = frame.function();
  auto index = uint32_t(step - function.steps);
  std::span<const Register> before = function.owned_temporaries().before(index);
  Vector<Register> owned(before.begin(), before.end());
  if (has_begun) {
    for (Register consumed : consumed_temporaries(function.code()[index])) std::erase(owned, consumed);
  }
  for (const HandlerInfo& handler : function.unit.tables[function.info.handlers]) {
    if (index < handler.start || index >= handler.end) continue;
    if (handler.kind == HandlerKind::Chain) {
      auto is_owned = [&](Register temporary) {
        return std::binary_search(owned.begin(), owned.end(), temporary);
      };
      if (is_owned(handler.value) && is_owned(handler.value + 1) && frame[handler.value + 1].as_int() == 0) {
        // Once a closing generator has run a finally block, an exception on its way out goes on.
        if (is_abandonment(vm.exception) && step->opcode == Opcode::Rethrow && function.has(kGenerator)) {
          ignore(throw_object(frame[handler.value].as_object()));
        } else {
          chain_exception(Object::share(vm.exception), frame[handler.value].as_object());
        }
      }
    } else if (takes(handler.kind)) {
      release_temporaries(frame, owned, handler.value);
      // A destructor may have called exit.
      if (!takes(handler.kind)) continue;
      frame[handler.value].initialize(take_exception());
      return function.steps + handler.target;
    }
  }
  release_temporaries(frame, owned, 0);
  return nullptr;
}

}  // namespace

PHORC_HANDLER Returned unwind(Frame* frame, const void* step) {
  const Step* handler = find_handler(*frame, static_cast<const Step*>(step), true);
  if (!handler) return leave_frame(*frame, {});
  [[clang::musttail]] return handler->handler(frame, handler);
}

PHORC_HANDLER Returned unwind_before(Frame* frame, const void* step) {
  const Step* handler = find_handler(*frame, static_cast<const Step*>(step), false);
  if (!handler) return leave_frame(*frame, {});
  [[clang::musttail]] return handler->handler(frame, handler);
}

}  // namespace phorc
