#include "runtime/output/buffers.h"

#include "runtime/error/exception.h"
#include "runtime/ini/setting.h"
#include "runtime/output/client.h"
#include "runtime/output/handler_alias.h"
#include "runtime/output/output.h"
#include "runtime/request/request_local.h"
#include "runtime/request/start_hook.h"
#include "runtime/server/response.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace output {
namespace {

ini::Setting output_buffering("Core", "output_buffering", "0", ini::kSystem | ini::kPerDirectory);
ini::Setting output_handler("Core", "output_handler", nullptr, ini::kSystem | ini::kPerDirectory);
ini::Setting implicit_flush("Core", "implicit_flush", "1");

struct Stack {
  Vector<Buffer> buffers;
  // The stack keeps its shape while a handler runs.
  bool is_handling = false;
};
RequestLocal<Stack> stack;

size_t capacity_for(size_t size) {
  constexpr size_t kPage = 4096;
  return size > 1 ? size + kPage - size % kPage : 4 * kPage;
}

void refuse_inside_handler() {
  if (!stack->is_handling) return;
  discard_output_buffers();
  builtin_diagnostic(kError, "Cannot use output buffering in output buffering display handlers");
}

// Empties a buffer, and gives what its handler makes of the text.
String drain(Buffer& buffer, int phase) {
  bool is_first = !(buffer.flags & kStarted);
  if (buffer.builtin_handler) {
    buffer.flags |= kStarted;
    return buffer.builtin_handler(std::exchange(buffer.text, {}), is_first ? phase | kStart : phase);
  }
  if (!buffer.handler || (buffer.flags & kDisabled)) {
    buffer.flags |= kStarted;
    return std::move(buffer.text);
  }
  stack->is_handling = true;
  Result<Value> result = call(Callable(buffer.handler), {buffer.text, is_first ? phase | kStart : phase});
  bool has_failed = result.failed() || result->is_false();
  String replacement = has_failed || result->is_true() ? String() : to_string(*result).take();
  stack->is_handling = false;
  String original = std::move(buffer.text);
  buffer.flags |= has_failed ? kStarted | kDisabled : kStarted;
  if (has_failed) buffer.nominal_capacity = 0;
  return has_failed ? original : replacement;
}

// Writes to the innermost of the first `depth` buffers.
void write_below(size_t depth, StringView text) {
  String passed;
  while (depth > 0 && !text.empty()) {
    Buffer& buffer = stack->buffers[--depth];
    if (buffer.flags & kDisabled) continue;
    size_t room = buffer.nominal_capacity - buffer.text.size();
    if (room <= text.size()) {
      buffer.nominal_capacity += std::max(capacity_for(buffer.chunk_size), capacity_for(text.size() - room));
    }
    buffer.text.append(text);
    if (!buffer.chunk_size || buffer.text.size() < buffer.chunk_size || stack->is_handling) return;
    passed = drain(buffer, kWrite);
    text = passed;
  }
  write_to_client(text);
}

void pop(int phase) {
  refuse_inside_handler();
  String text = drain(stack->buffers.back(), phase);
  // Releasing the handler can run a destructor that prints.
  Buffer ended = std::move(stack->buffers.back());
  stack->buffers.pop_back();
  if (!(phase & kClean)) echo(text);
}

}  // namespace

std::span<const Buffer> buffers() {
  return stack->buffers;
}

void start_buffer(Buffer buffer) {
  refuse_inside_handler();
  buffer.nominal_capacity = capacity_for(buffer.chunk_size);
  if (buffer.handler) buffer.flags |= kUserHandler;
  stack->buffers.push_back(std::move(buffer));
}

void start_configured_buffer() {
  if (HandlerAlias::Handler builtin = HandlerAlias::find(output_handler.text())) {
    start_buffer({.name = output_handler.text(), .builtin_handler = builtin});
  } else if (!output_handler.text().empty()) {
    Callable handler = resolve_callable(output_handler.text());
    if (handler) start_buffer({.name = output_handler.text(), .handler = handler});
  } else if (Int size = output_buffering.number()) {
    start_buffer({.chunk_size = size > 1 ? size_t(size) : 0});
  }
  StartHook::run_all();
}

void pin_buffer(const Buffer& buffer) {
  stack->buffers[&buffer - stack->buffers.data()].flags &= ~(kCleanable | kRemovable);
}

void flush_buffer() {
  refuse_inside_handler();
  String text = drain(stack->buffers.back(), kFlush);
  write_below(stack->buffers.size() - 1, text);
}

void clean_buffer() {
  refuse_inside_handler();
  drain(stack->buffers.back(), kClean);
}

void end_buffer() {
  pop(kFinal);
}

void discard_buffer() {
  pop(kFinal | kClean);
}

}  // namespace output

void echo(StringView text) {
  if (!output::stack.exists()) return output::write_to_client(text);
  output::write_below(output::stack->buffers.size(), text);
}

void end_output_buffers() {
  // A fatal error has left a handler.
  if (output::stack->is_handling) discard_output_buffers();
  while (!output::stack->buffers.empty()) output::end_buffer();
  send_headers();
}

void discard_output_buffers() {
  if (!output::stack.exists()) return;
  output::stack->is_handling = false;
  std::exchange(output::stack->buffers, {});
}

}  // namespace phorc
