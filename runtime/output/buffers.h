#pragma once

#include "runtime/call/call.h"

// The stack of buffers behind the ob_* functions.
namespace phorc::output {

// The values are those of the PHP_OUTPUT_HANDLER_* constants.
enum Phase : int { kWrite = 0, kStart = 1, kClean = 2, kFlush = 4, kFinal = 8 };
enum BufferFlag : int {
  kUserHandler = 1,
  kCleanable = 16,
  kFlushable = 32,
  kRemovable = 64,
  kStandardFlags = kCleanable | kFlushable | kRemovable,
  kStarted = 0x1000,
  kDisabled = 0x2000,
};

struct Buffer {
  String name = "default output handler";
  Callable handler;                                                    // Empty to pass the text on as it is.
  String (*builtin_handler)(const String& text, int phase) = nullptr;  // Instead of `handler`.
  size_t chunk_size = 0;
  int flags = kStandardFlags;
  String text;
  size_t nominal_capacity = 0;  // As ob_get_status() reports it.
};

// Outermost first.
std::span<const Buffer> buffers();
void start_buffer(Buffer buffer);
// Starts the buffer that the output_handler and output_buffering settings ask for, if any, and then runs
// each StartHook.
void start_configured_buffer();
// Forbids scripts to clean or remove a buffer, because its handler's output is worthless unless it is whole.
void pin_buffer(const Buffer& buffer);

// These act on the innermost buffer, which must exist, whatever its flags allow.
void flush_buffer();
void clean_buffer();
void end_buffer();
void discard_buffer();

}  // namespace phorc::output
