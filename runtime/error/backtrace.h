#pragma once

#include "runtime/value/array.h"

namespace phorc {

struct Frame;

struct BacktraceOptions {
  bool with_objects = false;
  bool with_arguments = true;
  size_t limit = 0;  // Zero for all frames.
};

// The calls that led to `frame`, innermost first, as debug_backtrace gives them.
Array backtrace(const Frame* frame, BacktraceOptions options);
// Likewise, for frames that need not be on the stack.
Array backtrace(std::span<const Frame* const> frames, BacktraceOptions options);
// The lines "#0 file(line): f()", with "#1 {main}" if asked.
String format_backtrace(const Array& trace, bool with_main);
// A scalar as traces and error messages show it, with a long string cut short.
void append_scalar(StringBuilder& out, const Value& value, size_t max_string_length);

}  // namespace phorc
