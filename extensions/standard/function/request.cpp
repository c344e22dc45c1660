// What a script may ask about the request that runs it.
#include <climits>

#include "extensions/core/constants.h"
#include "extensions/core/extension_names.h"
#include "extensions/standard/function/request.stub.h"
#include "parser/language_level.h"
#include "runtime/error/fatal_trace.h"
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
  if (fatal_trace->is_array()) fields.set("trace", *fatal_trace);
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
  return php_version();
}

Result<Value> php_sapi_name() {
  return server->name();
}

// Extensions are part of the program, so this can only confirm one.
Result<bool> dl(const String& extension_filename) {
  StringView name = extension_filename;
  if (name.ends_with(".so")) name.remove_suffix(3);
  if (!ini::Setting::find("enable_dl")->flag()) {
    builtin_warning("Dynamically loaded extensions aren't enabled");
  } else if (extension_filename.size() >= PATH_MAX) {
    builtin_warning("Filename exceeds the maximum allowed length of {} characters", PATH_MAX);
  } else if (name.contains('/')) {
    builtin_warning("Temporary module name should contain only filename");
  } else if (!is_extension_loaded(name)) {
    builtin_warning("Unable to load dynamic library '{}' (phorc has no such extension)", extension_filename);
  } else {
    return true;
  }
  return false;
}

}  // namespace phorc::ext
