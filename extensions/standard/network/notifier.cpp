#include "extensions/standard/network/notifier.h"

#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/stream/stream.h"

namespace phorc {

void notify(const Value& context, const Notification& notification) {
  constexpr int kErrorSeverity = 2;
  if (context.is_null() || has_exception()) return;
  Value listener = as_cell<StreamContext>(context).notification;
  if (listener.is_null()) return;
  Callable callback = resolve_callable(listener);
  if (!callback) return builtin_warning("Failed to call user notifier");
  ignore(call(callback,
              {int(notification.event), notification.is_error ? kErrorSeverity : 0, notification.message,
               notification.code, notification.progress.transferred, notification.progress.expected}));
}

}  // namespace phorc
