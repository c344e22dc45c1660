#include "runtime/error/all_errors.h"

#include "runtime/ini/core.h"

namespace phorc {

int unsilenced_error_level() {
  return ini::error_reporting.has_value() ? int(ini::error_reporting.number()) : all_errors();
}

}  // namespace phorc
