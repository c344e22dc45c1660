// What a script may ask about the request that runs it.
#include "extensions/core/constants.h"
#include "extensions/core/extension_names.h"
#include "extensions/standard/function/request.stub.h"
#include "runtime/error/handlers.h"
#include "runtime/ini/core.h"
#include "runtime/server/server.h"

namespace phorc::ext {

Result<Value> constant(const String& name) {
  return *TRY(look_up_constant(name, false));
}

Result<Value> error_get_last() {
  const std::optional<ErrorRecord>& error = error_handlers->last_error;
  if (!error) return Value();
  Array fields;
  fields.set("type", error->level);
  fields.set("message", error->message);
  fields.set("file", error->location.file);
  fields.set("line", error->location.line);
  return fields;
}

Status error_clear_last() {
  error_handlers->last_error.reset();
  return {};
}

Result<bool> set_time_limit(Int seconds) {
  return ini::max_execution_time.change(IntText(seconds).view());
}

Result<Value> phpversion(const Value& extension) {
  if (extension.is_string() && !is_extension_loaded(extension.as_string())) return false;
  return kPhpVersion;
}

Result<Value> php_sapi_name() {
  return server->name();
}

}  // namespace phorc::ext
