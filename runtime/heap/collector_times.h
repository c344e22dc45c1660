#pragma once

#include <chrono>

// What gc_status() tells from 8.3 on, beside the collector's statistics.
namespace phorc::collector {

using Clock = std::chrono::steady_clock;

// Of the request.
struct Times {
  Clock::time_point start;
  Clock::duration collecting{};  // With the two below.
  Clock::duration destructing{};
  Clock::duration freeing{};
};
inline constinit Times times;

bool is_collecting();
size_t buffer_size();

}  // namespace phorc::collector
