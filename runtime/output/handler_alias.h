#pragma once

#include "runtime/output/buffers.h"

namespace phorc::output {

// A builtin handler that ob_start() and output_handler know by a name that is no function's. Instances are
// globals.
class HandlerAlias {
 public:
  using Handler = decltype(Buffer::builtin_handler);

  HandlerAlias(StringView name, Handler handler)
      : name_(name), handler_(handler), next_(std::exchange(newest_, this)) {}

  // Null if there is none.
  static Handler find(StringView name) {
    const HandlerAlias* alias = newest_;
    while (alias && alias->name_ != name) alias = alias->next_;
    return alias ? alias->handler_ : nullptr;
  }

 private:
  static inline constinit const HandlerAlias* newest_ = nullptr;

  StringView name_;
  Handler handler_;
  const HandlerAlias* next_;
};

}  // namespace phorc::output
