#pragma once

#include "runtime/value/value.h"

namespace phorc {

struct Progress {
  Int transferred = 0;
  Int expected = 0;
};

// What a wrapper tells a context's `notification` callback.
struct Notification {
  // The values of the STREAM_NOTIFY_* constants.
  enum Event : uint8_t {
    kConnect = 2,
    kAuthenticationRequired,
    kMimeType,
    kFileSize,
    kRedirected,
    kProgress,
    kFailure = 9,
    kAuthenticationResult,
  };

  Event event;
  Value message = {};
  Int code = 0;
  bool is_error = false;
  Progress progress = {};
};

// `context` may be null.
void notify(const Value& context, const Notification& notification);

}  // namespace phorc
