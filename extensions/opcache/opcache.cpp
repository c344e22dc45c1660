// OPcache's functions, over the cache that a server keeps of its scripts.
#include "extensions/opcache/opcache.stub.h"

#include "extensions/core/extension_names.h"
#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/request/include.h"
#include "runtime/request/script_cache.h"
#include "runtime/stream/descriptor.h"

namespace phorc::ext {
namespace {

ini::Setting restricted_folder("Zend OPcache", "opcache.restrict_api", "", ini::kSystem);

bool is_allowed() {
  if (included_files().empty() ||
      included_files().key_at(0).to_string().view().starts_with(restricted_folder.text()))
    return true;
  warning("Zend OPcache API is restricted by \"restrict_api\" configuration directive");
  return false;
}

bool is_usable() {
  return is_allowed() && script_cache::is_enabled();
}

}  // namespace

Result<bool> opcache_reset() {
  if (!is_usable()) return false;
  script_cache::invalidate_all();
  return true;
}

Result<bool> opcache_invalidate(const String& filename, bool /*force*/) {
  if (!is_usable()) return false;
  std::optional<String> real = resolve_include_path(filename);
  // A file that has been deleted may still be remembered.
  script_cache::invalidate(real ? *real : absolute_path(filename));
  return real.has_value();
}

Result<bool> opcache_is_script_cached(const String& filename) {
  std::optional<String> key = is_usable() ? script_cache::key_for(filename) : std::nullopt;
  return key && script_cache::find(*key);
}

Result<bool> opcache_compile_file(const String& filename) {
  if (!script_cache::is_enabled()) {
    notice("Zend OPcache has not been properly started, can't compile file");
    return false;
  }
  std::optional<String> key = script_cache::key_for(filename);
  if (key && script_cache::find(*key)) return true;
  std::optional<OpenedSource> source = open_source(filename, "opcache_compile_file");
  if (!source) return false;
  CompiledSource& compiled = find_or_compile(source->text, source->path, compiler::SourceKind::Script);
  compiled.claimed_in = 0;
  if (key) script_cache::remember(*key, compiled);
  TRY(unit_of(compiled));
  return true;
}

Result<Value> opcache_get_status(bool /*include_scripts*/) {
  if (!is_usable()) return false;
  script_cache::Statistics counts = script_cache::statistics();
  Array memory;
  memory.set("used_memory", compiled_size());
  memory.set("free_memory", counts.memory_limit - std::min(compiled_size(), counts.memory_limit));
  memory.set("wasted_memory", 0);
  memory.set("current_wasted_percentage", 0.0);
  Array statistics;
  statistics.set("num_cached_scripts", counts.file_count);
  statistics.set("hits", counts.hits);
  statistics.set("misses", counts.misses);
  statistics.set("opcache_hit_rate",
                 100.0 * double(counts.hits) / double(std::max<uint64_t>(counts.hits + counts.misses, 1)));
  Array status;
  status.set("opcache_enabled", true);
  for (StringView name : {"cache_full", "restart_pending", "restart_in_progress"}) status.set(name, false);
  status.set("memory_usage", memory);
  status.set("opcache_statistics", statistics);
  return status;
}

Result<Value> opcache_get_configuration() {
  if (!is_allowed()) return false;
  Array directives;
  for (StringView name : {"opcache.enable", "opcache.enable_cli", "opcache.validate_timestamps"})
    directives.set(name, ini::Setting::named(name).flag());
  directives.set("opcache.revalidate_freq", ini::Setting::named("opcache.revalidate_freq").number());
  directives.set("opcache.memory_consumption", script_cache::statistics().memory_limit);
  directives.set("opcache.restrict_api", restricted_folder.text());
  Array version;
  version.set("version", php_version());
  version.set("opcache_product_name", "phorc");
  Array configuration;
  configuration.set("directives", directives);
  configuration.set("version", version);
  configuration.set("blacklist", Array());
  return configuration;
}

}  // namespace phorc::ext
