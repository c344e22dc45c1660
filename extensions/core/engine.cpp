// What the engine has loaded, and its collector.
#include "extensions/core/engine.stub.h"
#include "extensions/core/extension_names.h"
#include "parser/language_level.h"
#include "runtime/builtin/registry.h"
#include "runtime/heap/collector.h"
#include "runtime/heap/collector_times.h"
#include "runtime/ini/setting.h"
#include "runtime/request/include.h"

namespace phorc {

StringView extension_name(StringView folder) {
  for (StringView name : {"Core", "SPL", "Reflection", "PDO", "Phar", "SimpleXML", "FFI"}) {
    if (equals_ignoring_case(name, folder)) return name;
  }
  return folder == "opcache" ? "Zend OPcache" : folder;
}

Vector<StringView> loaded_extensions() {
  Vector<StringView> names = {"Core"};
  for (const StubUnit* unit : builtins().units) {
    StringView name = extension_name(unit->extension);
    if (name != names.back() && name != "Core" && is_available(*unit)) names.push_back(name);
  }
  return names;
}

bool is_extension_loaded(StringView name) {
  return std::ranges::any_of(builtins().units, [&](const StubUnit* unit) {
    return equals_ignoring_case(extension_name(unit->extension), name) && is_available(*unit);
  });
}

namespace ext {
namespace {

Result<Resource*> resource_argument(const Value& value) {
  if (value.is_resource()) return &as_resource(value);
  return argument_type_error(1, "must be of type resource, {} given", type_name(value));
}

bool is_resource_type(StringView name) {
  constexpr StringView kNames[] = {
      "Unknown",           "stream",        "persistent stream", "stream filter",
      "stream-context",    "process",       "userfilter.filter", "userfilter.bucket brigade",
      "userfilter.bucket", "stream-factory"};
  return std::ranges::find(kNames, name) != std::end(kNames);
}

}  // namespace

Result<String> zend_version() {
  return String::concat("4", php_version().substr(1));
}

Result<Array> get_included_files() {
  Array paths;
  for (auto [path, unused] : included_files()) paths.append(path.to_string());
  return paths;
}

Result<String> get_resource_type(const Value& resource) {
  return TRY(resource_argument(resource))->type_name();
}

Result<Int> get_resource_id(const Value& resource) {
  return TRY(resource_argument(resource))->id();
}

Result<Array> get_resources(const Value& type) {
  Vector<Resource*> resources = Resource::all();
  std::ranges::sort(resources, {}, &Resource::id);
  Array found;
  for (Resource* resource : resources) {
    if (type.is_string() && type.as_string() != resource->type_name()) continue;
    retain(resource);
    found.set(resource->id(), Value(Type::Resource, static_cast<Counted*>(resource)));
  }
  if (found.empty() && type.is_string() && !is_resource_type(type.as_string()))
    return argument_error(1, "must be a valid resource type");
  return found;
}

Result<Array> get_loaded_extensions(bool zend_extensions) {
  if (zend_extensions) return Array();
  Array names;
  for (StringView name : loaded_extensions()) names.append(name);
  return names;
}

Result<bool> extension_loaded(const String& extension) {
  return is_extension_loaded(extension);
}

Result<Value> get_extension_funcs(const String& extension) {
  StringView wanted = equals_ignoring_case(extension, "zend") ? "core" : extension.view();
  Array names;
  for (BuiltinId id : builtins().functions.ids) {
    if (equals_ignoring_case(builtins().units[id.unit]->extension, wanted) && is_available(id))
      names.append(builtin_function_name(id));
  }
  return names.empty() ? Value(false) : Value(names);
}

// Gives the bytes handed back to the system. The heap keeps its chunks until the request ends.
Result<Int> gc_mem_caches() {
  return 0;
}

Result<Int> gc_collect_cycles() {
  return Int(collector::collect());
}

Result<bool> gc_enabled() {
  return collector::is_enabled();
}

Status gc_enable() {
  ini::Setting::find("zend.enable_gc")->change("1");
  return {};
}

Status gc_disable() {
  ini::Setting::find("zend.enable_gc")->change("0");
  return {};
}

Result<Array> gc_status() {
  collector::Statistics statistics = collector::statistics();
  Array status;
  if (since_83()) {
    // The buffer grows as needed, so the collector never has to stop itself.
    status.set("running", collector::is_collecting());
    status.set("protected", false);
    status.set("full", false);
  }
  status.set("runs", statistics.runs);
  status.set("collected", statistics.collected);
  status.set("threshold", statistics.threshold);
  if (since_83()) status.set("buffer_size", collector::buffer_size());
  status.set("roots", statistics.roots);
  if (!since_83()) return status;
  auto seconds = [](std::chrono::duration<double> time) { return time.count(); };
  status.set("application_time", seconds(collector::Clock::now() - collector::times.start));
  status.set("collector_time", seconds(collector::times.collecting));
  status.set("destructor_time", seconds(collector::times.destructing));
  status.set("free_time", seconds(collector::times.freeing));
  return status;
}

}  // namespace ext
}  // namespace phorc
