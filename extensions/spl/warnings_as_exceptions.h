#pragma once

#include "runtime/error/handlers.h"
#include "runtime/request/symbols.h"

namespace phorc::spl {

// While one exists, warnings are thrown as exceptions of a builtin class.
class WarningsAsExceptions {
 public:
  explicit WarningsAsExceptions(StringView class_name)
      : before_(std::exchange(error_handlers->warnings_throw, find_class(class_name))) {}
  WarningsAsExceptions(const WarningsAsExceptions&) = delete;
  ~WarningsAsExceptions() { error_handlers->warnings_throw = before_; }

 private:
  Class* before_;
};

}  // namespace phorc::spl
