#include "runtime/ini/configuration.h"

#include <glob.h>
#include <unistd.h>

#include <cstdlib>

#include "runtime/error/handlers.h"
#include "runtime/ini/parser.h"
#include "runtime/ini/setting.h"
#include "runtime/object/name_map.h"
#include "runtime/stream/descriptor.h"
#include "runtime/value/conversions.h"

namespace phorc::ini {
namespace {

constinit NameMap<Value>* directives = nullptr;

void remember(StringView name, Value permanent) {
  if (!directives) directives = new NameMap<Value>;
  if (Value* earlier = directives->find(name)) {
    *earlier = std::move(permanent);
  } else {
    directives->set(String::intern(name), new Value(std::move(permanent)));
  }
}

struct ConditionalEntry {
  std::string section;  // "HOST=name" or "PATH=/folder/".
  std::string name;
  std::string value;
};
constinit std::vector<ConditionalEntry>* conditional_entries = nullptr;

// Empty for an ordinary section.
String conditional_section(StringView name) {
  StringView kind = name.substr(0, 5);
  StringView subject = name.substr(kind.size());
  if (equals_ignoring_case(kind, "HOST=")) return format("HOST={}", to_lower(subject));
  if (!equals_ignoring_case(kind, "PATH=")) return {};
  return format("PATH={}/", subject.substr(0, subject.find_last_not_of('/') + 1));
}

void impose_section(StringView section) {
  for (const ConditionalEntry& entry : *conditional_entries) {
    Setting* setting = entry.section == section ? Setting::find(entry.name) : nullptr;
    if (setting) setting->impose(entry.value);
  }
}

class Configurer final : public Listener {
 public:
  void section(const String& name) override { section_ = conditional_section(name); }

  void entry(const String& name, const Value& offset, Value value) override {
    if (name == "extension" || name == "zend_extension") return;
    if (!section_.empty()) {
      if (!conditional_entries) conditional_entries = new std::vector<ConditionalEntry>;
      return conditional_entries->push_back({section_.c_str(), name.c_str(), value.as_string().c_str()});
    }
    if (!offset.is_undefined())
      return store_entry(lists_, name, String::intern(offset.as_string()), String::intern(value.as_string()));
    lists_.remove(name);
    configure_value(name, value.as_string());
  }

  void remember_lists() {
    for (auto [name, list] : lists_) remember(name.to_string(), list.as_array().make_permanent());
  }

 private:
  Array lists_;
  String section_;
};

// Gives the file's real path, or an empty string if it cannot be read.
String configure_from(const String& path) {
  std::optional<String> text = read_regular_file(path);
  if (!text) return {};
  String real = real_path(path).value_or(path);
  configure(*text, real);
  return real;
}

bool configure_main_file(StringView place, StringView server_name) {
  for (const String& path :
       {String(place), format("{}/php-{}.ini", place, server_name), format("{}/php.ini", place)}) {
    String read = configure_from(path);
    if (read.empty()) continue;
    configuration_files.main = String::intern(read).view();
    remember("cfg_file_path", String::intern(read));
    return true;
  }
  return false;
}

void scan_folders(StringView folders) {
  StringBuilder names;
  while (!folders.empty()) {
    StringView folder = folders.substr(0, folders.find(':'));
    folders.remove_prefix(std::min(folder.size() + 1, folders.size()));
    glob_t found{};
    if (!folder.empty()) glob(format("{}/*.ini", folder).c_str(), 0, nullptr, &found);
    for (const char* path : std::span(found.gl_pathv, found.gl_pathc)) {
      if (!configure_from(path).empty()) names << (names.size() ? ",\n" : "") << path;
    }
    globfree(&found);
  }
  if (names.size()) configuration_files.scanned = String::intern((names << '\n').view()).view();
}

}  // namespace

constinit ConfigurationFiles configuration_files;

void configure(StringView text, StringView file_name) {
  Configurer configurer;
  is_configuring = true;
  auto error = parse(text, ScannerMode::Normal, configurer);
  configurer.remember_lists();
  is_configuring = false;
  if (error) {
    log_error_line(format("PHP:  {} in {} on line {}", error->message.view(), file_name, error->line));
  }
}

void configure_value(StringView name, StringView value) {
  remember(name, String::intern(value));
  if (Setting* setting = Setting::find(name)) setting->configure(value);
}

void configure_from_files(const char* path, StringView server_name) {
  const char* chosen = path ? path : std::getenv("PHPRC");
  bool is_found = chosen && *chosen && configure_main_file(chosen, server_name);
  if (!is_found && !path && access(kConfigurationFolder.data(), X_OK) == 0) {
    configure_main_file(kConfigurationFolder, server_name);
  }
  if (const char* folders = std::getenv("PHP_INI_SCAN_DIR")) scan_folders(folders);
}

void impose_sections(StringView host, StringView folder) {
  if (!conditional_entries) return;
  impose_section(format("HOST={}", to_lower(host)));
  String section = conditional_section(format("PATH={}", folder));
  for (size_t end = 1; end <= section.size(); ++end) {
    if (section[end - 1] == '/') impose_section(section.view().substr(0, end));
  }
}

void refuse_removed_directives() {
  static constexpr StringView kRemoved[] = {"allow_call_time_pass_reference",
                                            "asp_tags",
                                            "define_syslog_variables",
                                            "highlight.bg",
                                            "magic_quotes_gpc",
                                            "magic_quotes_runtime",
                                            "magic_quotes_sybase",
                                            "register_globals",
                                            "register_long_arrays",
                                            "safe_mode",
                                            "safe_mode_allowed_env_vars",
                                            "safe_mode_exec_dir",
                                            "safe_mode_gid",
                                            "safe_mode_include_dir",
                                            "safe_mode_protected_env_vars",
                                            "track_errors",
                                            "zend.ze1_compatibility_mode"};
  for (StringView name : kRemoved) {
    const Value* value = configured_value(name);
    if (value && to_int(*value) != 0)
      fatal_error_at(kCoreError, {}, format("Directive '{}' is no longer available in PHP", name));
  }
}

const Value* configured_value(StringView name) {
  return directives ? directives->find(name) : nullptr;
}

}  // namespace phorc::ini
