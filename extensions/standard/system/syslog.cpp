#include "extensions/standard/system/syslog.stub.h"

#include "runtime/error/system_log.h"

namespace phorc::ext {

Result<Value> openlog(const String& prefix, Int flags, Int facility) {
  open_system_log(prefix, int(flags), int(facility));
  return true;
}

Result<Value> closelog() {
  close_system_log();
  return true;
}

Result<Value> syslog(Int priority, const String& message) {
  write_system_log(int(priority), message);
  return true;
}

}  // namespace phorc::ext
