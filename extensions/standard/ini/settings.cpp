#include "extensions/standard/ini/settings.stub.h"

#include <strings.h>

#include "extensions/standard/file/path_argument.h"
#include "runtime/builtin/registry.h"
#include "runtime/ini/configuration.h"
#include "runtime/ini/core.h"

namespace phorc::ext {
namespace {

Value text_or_false(StringView text) {
  return text.empty() ? Value(false) : Value(text);
}

Value current_value(const ini::Setting& setting) {
  return setting.has_value() ? Value(setting.text()) : Value();
}

Array describe(const ini::Setting& setting) {
  std::optional<StringView> configured = setting.configured_text();
  Array details;
  details.set("global_value", configured ? Value(*configured) : Value());
  details.set("local_value", current_value(setting));
  details.set("access", setting.access());
  return details;
}

Value change(ini::Setting* setting, StringView value) {
  if (!setting || !(setting->access() & ini::kUser)) return false;
  String earlier = setting->text();
  return setting->change(value) ? Value(earlier) : Value(false);
}

}  // namespace

Result<Value> ini_get(const String& option) {
  const ini::Setting* setting = ini::Setting::find(option);
  return setting ? Value(setting->text()) : Value(false);
}

Result<Value> ini_get_all(const Value& extension, bool details) {
  auto is_chosen = [&](StringView name) {
    return extension.is_null() || to_lower(name) == extension.as_string().view();
  };
  if (std::ranges::none_of(builtins().units, is_chosen, &StubUnit::extension)) {
    builtin_warning("Extension \"{}\" cannot be found", extension.as_string().view());
    return false;
  }
  Vector<ini::Setting*> settings = ini::Setting::all();
  std::ranges::sort(settings, [](const ini::Setting* left, const ini::Setting* right) {
    return strcasecmp(left->name().begin(), right->name().begin()) < 0;
  });
  Array listed;
  for (const ini::Setting* setting : settings) {
    if (is_chosen(setting->extension()))
      listed.set(setting->name(), details ? describe(*setting) : current_value(*setting));
  }
  return listed;
}

Result<Value> ini_set(const String& option, const Value& value) {
  return change(ini::Setting::find(option), TRY(to_string(value)));
}

Status ini_restore(const String& option) {
  ini::Setting* setting = ini::Setting::find(option);
  // A script may narrow open_basedir, but never widen it again.
  if (setting && (setting->access() & ini::kUser) && option != "open_basedir") setting->restore();
  return {};
}

Result<Int> ini_parse_quantity(const String& shorthand) {
  ini::Quantity quantity = ini::parse_quantity(shorthand);
  if (!quantity.problem.empty()) warning("{}", quantity.problem.view());
  return quantity.value;
}

Result<Value> set_include_path(const String& include_path) {
  TRY(check_path(1, include_path));
  return change(&ini::include_path, include_path);
}

Result<Value> get_include_path() {
  return ini::include_path.text();
}

Result<Value> get_cfg_var(const String& option) {
  const Value* value = ini::configured_value(option);
  return value ? *value : Value(false);
}

Result<Value> php_ini_loaded_file() {
  return text_or_false(ini::configuration_files.main);
}

Result<Value> php_ini_scanned_files() {
  return text_or_false(ini::configuration_files.scanned);
}

}  // namespace phorc::ext
