#pragma once

#include "runtime/value/string.h"

// syslog(3), under the syslog.* settings.
namespace phorc {

// It lasts until it is closed, or the request ends.
void open_system_log(const String& prefix, int flags, int facility);
void close_system_log();
// Each line is one entry.
void write_system_log(int priority, StringView message);

}  // namespace phorc
