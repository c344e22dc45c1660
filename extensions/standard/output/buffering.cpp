#include "extensions/standard/output/buffering.stub.h"

#include "runtime/output/buffers.h"
#include "runtime/output/client.h"
#include "runtime/output/handler_alias.h"
#include "runtime/output/output.h"

namespace phorc::ext {
namespace {

using output::buffers;

// Gives PHP's notice if there is no innermost buffer, or its flags forbid the action.
bool may(output::BufferFlag flag, StringView action, StringView if_missing) {
  if (buffers().empty()) {
    builtin_diagnostic(kNotice, if_missing);
    return false;
  }
  if (buffers().back().flags & flag) return true;
  builtin_diagnostic(kNotice, "Failed to {} buffer of {} ({})", action, buffers().back().name.view(),
                     buffers().size() - 1);
  return false;
}

constexpr StringView kNothingToDelete = "Failed to delete buffer. No buffer to delete";
constexpr StringView kNothingToSend = "Failed to delete and flush buffer. No buffer to delete or flush";

Array describe(const output::Buffer& buffer) {
  Array status;
  status.set("name", buffer.name);
  status.set("type", buffer.flags & output::kUserHandler);
  status.set("flags", buffer.flags);
  status.set("level", &buffer - buffers().data());
  status.set("chunk_size", buffer.chunk_size);
  status.set("buffer_size", buffer.nominal_capacity);
  status.set("buffer_used", buffer.text.size());
  return status;
}

}  // namespace

Result<bool> ob_start(const Value& callback, Int chunk_size, Int flags) {
  output::Buffer buffer{.chunk_size = size_t(std::max<Int>(chunk_size, 0)),
                        .flags = int(flags & output::kStandardFlags)};
  if (callback.is_string()) buffer.builtin_handler = output::HandlerAlias::find(callback.as_string());
  if (buffer.builtin_handler) {
    buffer.name = callback.as_string();
  } else if (!callback.is_null()) {
    String error;
    buffer.handler = resolve_callable(callback, &error);
    if (!buffer.handler) {
      builtin_warning("{}", error.view());
      builtin_diagnostic(kNotice, "Failed to create buffer");
      return false;
    }
    buffer.name = callable_name(callback);
  }
  output::start_buffer(std::move(buffer));
  return true;
}

Result<bool> ob_flush() {
  if (!may(output::kFlushable, "flush", "Failed to flush buffer. No buffer to flush")) return false;
  output::flush_buffer();
  return true;
}

Result<bool> ob_clean() {
  if (!may(output::kCleanable, "delete", kNothingToDelete)) return false;
  output::clean_buffer();
  return true;
}

Result<bool> ob_end_flush() {
  if (!may(output::kRemovable, "send", kNothingToSend)) return false;
  output::end_buffer();
  return true;
}

Result<bool> ob_end_clean() {
  if (!may(output::kRemovable, "discard", kNothingToDelete)) return false;
  output::discard_buffer();
  return true;
}

Result<Value> ob_get_flush() {
  Value text = TRY(ob_get_contents());
  if (!TRY(ob_end_flush()) && text.is_string()) may(output::kRemovable, "delete", kNothingToSend);
  return text;
}

Result<Value> ob_get_clean() {
  Value text = TRY(ob_get_contents());
  if (text.is_string() && !TRY(ob_end_clean())) may(output::kRemovable, "delete", kNothingToDelete);
  return text;
}

Result<Value> ob_get_contents() {
  return buffers().empty() ? Value(false) : Value(buffers().back().text);
}

Result<Int> ob_get_level() {
  return Int(buffers().size());
}

Result<Value> ob_get_length() {
  return buffers().empty() ? Value(false) : Value(buffers().back().text.size());
}

Result<Array> ob_list_handlers() {
  Array names;
  for (const output::Buffer& buffer : buffers()) names.append(buffer.name);
  return names;
}

Result<Array> ob_get_status(bool full_status) {
  if (!full_status) return buffers().empty() ? Array() : describe(buffers().back());
  Array all;
  for (const output::Buffer& buffer : buffers()) all.append(describe(buffer));
  return all;
}

Status ob_implicit_flush(bool enable) {
  output::set_implicit_flush(enable);
  return {};
}

Status flush() {
  output::flush_to_client();
  return {};
}

}  // namespace phorc::ext
