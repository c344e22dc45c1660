#include "extensions/core/constants.h"

#include <sys/stat.h>
#include <unistd.h>
#include <ctime>

#include <climits>

#include <cstdlib>
#include "extensions/core/constants.stub.h"
#include "extensions/core/extension_names.h"
#include "parser/language_level.h"
#include "runtime/builtin/registry.h"
#include "runtime/error/deprecation.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/constant_access.h"
#include "runtime/request/symbols.h"
#include "runtime/server/server.h"

namespace phorc {
namespace {

Result<Class*> class_of_constant(StringView name, bool quiet) {
  Class* scope = current_scope();
  for (StringView word : {"self", "parent", "static"}) {
    if (!equals_ignoring_case(name, word)) continue;
    if (!scope) return throw_error("Cannot access \"{}\" when no class scope is active", word);
    if (word == "self") return scope;
    if (word == "static") return innermost_user_frame()->called_class();
    if (scope->parent) return scope->parent;
    return throw_error("Cannot access \"parent\" when current class scope has no parent");
  }
  return quiet ? load_class(name) : require_class(name);
}

Result<const Value*> look_up_class_constant(StringView class_name, StringView name, bool quiet) {
  Class* cls = TRY(class_of_constant(class_name, quiet));
  if (!cls) return nullptr;
  if (quiet) {
    const ClassConstant* found = cls->constants.find(name);
    if (!found || cls->is_trait() || !is_visible(found->flags, found->owner, current_scope())) return nullptr;
  }
  TRY(check_constant_access(*cls, class_name, name, current_scope()));
  ClassConstant* constant = cls->constants.find(name);
  if (constant->has(bytecode::kDeprecated) && !quiet) report_deprecated(*constant);
  TRY(constant_value(*constant));
  return &constant->value;
}

const Value* halt_offset() {
  static constinit RequestLocal<Value> offset;
  const Frame* frame = innermost_user_frame();
  if (!frame || frame->function().unit.tables.halt_offset == bytecode::kNone) return nullptr;
  *offset = frame->function().unit.tables.halt_offset;
  return &*offset;
}

// A copy without references. Argument 2 of define() may not contain itself.
Result<Value> frozen_copy(const Value& value) {
  if (!value.is_array() || value.counted()->is_permanent()) return value;
  check_native_stack();
  RecursionGuard guard(value.counted());
  if (guard.is_recursive()) return argument_error(2, "cannot be a recursive array");
  Array copy;
  for (auto [key, element] : value.as_array()) copy.set(key, TRY(frozen_copy(element)));
  return copy;
}

String executable_path() {
  char path[PATH_MAX];
  return StringView(path, std::max<ssize_t>(readlink("/proc/self/exe", path, sizeof(path)), 0));
}

}  // namespace

Result<const Value*> look_up_constant(StringView name, bool quiet) {
  if (name.starts_with('\\')) name.remove_prefix(1);
  if (size_t separator = name.rfind("::"); separator != StringView::npos)
    return look_up_class_constant(name.substr(0, separator), name.substr(separator + 2), quiet);
  if (const Constant* constant = find_constant(name)) {
    if (constant->is_deprecated && !quiet) report_deprecated(*constant);
    return &constant->value;
  }
  const Value* offset = name == "__COMPILER_HALT_OFFSET__" ? halt_offset() : nullptr;
  if (offset || quiet) return offset;
  return throw_error("Undefined constant \"{}\"", name);
}

namespace ext {

Value constant_PHP_VERSION() {
  return String::intern(php_version());
}

Value constant_PHP_MINOR_VERSION() {
  return Int(language_level);
}

Value constant_PHP_RELEASE_VERSION() {
  return Int(std::strtol(php_version().substr(4).data(), nullptr, 10));
}

Value constant_PHP_VERSION_ID() {
  return 80000 + Int(language_level) * 100 + constant_PHP_RELEASE_VERSION().as_int();
}

Value constant_PHP_BUILD_DATE() {
  struct stat program{};
  stat("/proc/self/exe", &program);
  tm parts{};
  char text[32];
  return String::intern(
      {text, strftime(text, sizeof(text), "%b %e %Y %H:%M:%S", gmtime_r(&program.st_mtime, &parts))});
}

Value constant_PHP_SAPI() {
  return String::intern(server->name());
}

Value constant_PHP_BINARY() {
  return String::intern(executable_path());
}

Value constant_PHP_BINDIR() {
  String path = executable_path();
  return String::intern(path.view().substr(0, path.view().rfind('/')));
}

Value constant_PHP_INT_MIN() {
  return INT64_MIN;
}

Result<bool> define(const String& name, const Value& value, bool case_insensitive) {
  if (name.view().contains("::")) return argument_error(1, "cannot be a class constant");
  if (case_insensitive) {
    builtin_warning(
        "Argument #3 ($case_insensitive) is ignored since declaration of case-insensitive constants is no "
        "longer supported");
  }
  return declare_constant(name, TRY(frozen_copy(value)));
}

Result<bool> defined(const String& name) {
  return TRY(look_up_constant(name, true)) != nullptr;
}

Result<Array> get_defined_constants(bool categorize) {
  Array all;
  auto add = [&](StringView category, const Constant& constant) {
    if (!categorize) return all.set(constant.name, constant.value);
    String key = category;
    Value& group = all.place(key);
    if (!group.is_array()) group = Array();
    group.as_array().set(constant.name, constant.value);
  };
  for (StringView name : {"TRUE", "FALSE", "NULL"}) add("Core", *find_constant(name));
  for (BuiltinId id : builtins().constants.ids) {
    if (is_available(id)) add(extension_name(builtins().units[id.unit]->extension), builtin_constant(id));
  }
  for (auto [name, constant] : declared_symbols->constants) {
    bool is_standard_stream = name == "STDIN" || name == "STDOUT" || name == "STDERR";
    add(is_standard_stream ? "Core" : "user", *constant);
  }
  return all;
}

}  // namespace ext
}  // namespace phorc
