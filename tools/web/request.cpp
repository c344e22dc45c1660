#include "tools/web/request.h"

#include <unistd.h>

#include <cerrno>

#include "extensions/core/extension_names.h"
#include "parser/language_level.h"
#include "runtime/ini/configuration.h"
#include "runtime/ini/parser.h"
#include "runtime/output/output.h"
#include "runtime/request/include.h"
#include "runtime/request/request.h"
#include "runtime/request/script_cache.h"
#include "runtime/server/response.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "tools/host/script.h"
#include "tools/web/superglobals.h"
#include "tools/web/uploads.h"

namespace phorc::web {
namespace {

class UserSettings final : public ini::Listener {
 public:
  void section(const String&) override {}
  void entry(const String& name, const Value& offset, Value value) override {
    if (offset.is_undefined()) values.set(name, std::move(value));
  }

  Array values;
};

// With its last slash.
StringView folder_of(StringView path) {
  return path.substr(0, path.rfind('/') + 1);
}

// Those of each folder from the document root down to the script's, or of the script's alone if it is
// outside.
void apply_user_files(StringView root, StringView folder) {
  StringView file_name = ini::Setting::find("user_ini.filename")->text();
  if (root.empty() || file_name.empty()) return;
  if (root.ends_with('/')) root.remove_suffix(1);
  bool is_inside = folder.starts_with(root) && folder.substr(root.size()).starts_with('/');
  UserSettings found;
  for (size_t end = is_inside ? root.size() + 1 : folder.size(); end > 0 && end <= folder.size(); ++end) {
    if (folder[end - 1] != '/') continue;
    if (std::optional<String> text = read_regular_file(String::concat(folder.substr(0, end), file_name)))
      ini::parse(*text, ini::ScannerMode::Normal, found);
  }
  for (auto [name, value] : found.values) {
    ini::Setting* setting = ini::Setting::find(name.to_string());
    if (setting && setting->access() & ini::kPerDirectory) setting->change(value.as_string());
  }
}

}  // namespace

void configure(const cli::Options& options) {
  constexpr std::pair<StringView, StringView> kDefaults[] = {
      {"html_errors", "1"}, {"implicit_flush", "0"}, {"max_execution_time", "30"}};
  for (auto [name, value] : kDefaults) ini::Setting::named(name).configure(value);
  if (options.reads_ini_files || options.ini_path)
    ini::configure_from_files(options.ini_path, server->name());
  ini::configure(options.ini_text, "Unknown");
  ini::refuse_removed_directives();
}

void open_response() {
  response->status = 200;
  response->needs_content_type = true;
}

void start_request(Exchange& exchange, const Array& arguments) {
  request_status.is_starting = true;
  open_response();
  StringView folder = folder_of(exchange.script);
  ini::impose_sections(exchange.get("SERVER_NAME"), folder);
  apply_user_files(exchange.get("DOCUMENT_ROOT"), folder);
  if (ini::Setting::find("expose_php")->flag())
    response->headers.push_back(format("X-Powered-By: PHP/{}", php_version()));
  define_superglobals(exchange, arguments);
  host::start_buffer_and_clock();
  request_status.is_starting = false;
}

void refuse(Int status, StringView message) {
  response->status = status;
  echo(message);
  request_status.exit_code = 255;
}

const CompiledSource* load_script(const String& path, compiler::SourceKind kind) {
  errno = ENOENT;
  if (path.empty() || !check_open_basedir(path)) return nullptr;
  bool is_cached = script_cache::is_enabled() && path[0] == '/';
  CompiledSource* compiled = is_cached ? script_cache::find(path, true) : nullptr;
  if (!compiled || !claim(*compiled, kind)) {
    std::optional<String> text = read_regular_file(path);
    if (!text) return nullptr;
    compiled = &find_or_compile(*text, real_path(path).value_or(path), kind);
    if (is_cached) script_cache::remember(path, *compiled);
  }
  included_files().set(compiled->file, true);
  return compiled;
}

void enter_folder_of(StringView path) {
  std::ignore = chdir(String(folder_of(absolute_path(path))).c_str());
}

void finish_request() {
  shut_down_request();
  run_top_level([] { send_headers(); });
  flush_output();
  remove_uploaded_files();
}

}  // namespace phorc::web
