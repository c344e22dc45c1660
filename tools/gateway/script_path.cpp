#include "tools/gateway/script_path.h"

#include <sys/stat.h>

#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/stream/descriptor.h"

namespace phorc::web {
namespace {

ini::Setting fixes_path_info("cgi-fcgi", "cgi.fix_pathinfo", "1", ini::kSystem);
ini::Setting discards_path("cgi-fcgi", "cgi.discard_path", "0", ini::kSystem);

// Changes a variable, or removes it for nothing, and keeps what it held under ORIG_ and its name.
void correct(Exchange& exchange, StringView name, std::optional<String> value) {
  std::optional<StringView> earlier = exchange.find(name);
  if (earlier && (!value || *value != *earlier)) exchange.set(format("ORIG_{}", name), *earlier);
  value ? exchange.set(name, *value) : exchange.remove(name);
}

// The length of the longest start of the path that exists, if that is a file; otherwise zero.
size_t file_length(StringView path) {
  struct stat status{};
  while (!path.empty() && stat(String(path).c_str(), &status) != 0) {
    size_t slash = path.rfind('/');
    path = path.substr(0, slash == StringView::npos ? 0 : slash);
  }
  return S_ISREG(status.st_mode) ? path.size() : 0;
}

void split_path(Exchange& exchange, const String& file, const String& rest, String script_name) {
  std::optional<String> path_info;
  if (exchange.get("PATH_INFO").ends_with(rest.view())) {
    StringView given = exchange.get("PATH_INFO");
    if (given.size() > rest.size()) script_name = given.substr(0, given.size() - rest.size());
    path_info = rest;
    correct(exchange, "PATH_INFO", path_info);
    if (exchange.find("SCRIPT_NAME")) correct(exchange, "SCRIPT_NAME", script_name);
  }
  correct(exchange, "SCRIPT_FILENAME", file);
  StringView root = exchange.get("DOCUMENT_ROOT");
  if (root.empty() && !script_name.empty() && file.view().ends_with(script_name.view()))
    root = file.view().substr(0, file.size() - script_name.size());
  if (root.ends_with('/')) root.remove_suffix(1);
  if (path_info && !root.empty()) correct(exchange, "PATH_TRANSLATED", String::concat(root, rest));
}

}  // namespace

void locate_script(Exchange& exchange) {
  String translated = exchange.get("PATH_TRANSLATED");
  String path = exchange.find("SCRIPT_FILENAME").value_or(translated);
  if (!fixes_path_info.flag()) {
    exchange.script = (discards_path.flag() || translated.empty() ? path : translated).view();
    return;
  }
  // A server that hands the script over by a redirect names this program in SCRIPT_FILENAME.
  bool is_redirected = !translated.empty() && exchange.find("REDIRECT_URL") && translated != path.view();
  String script_name = exchange.get(is_redirected ? "REDIRECT_URL" : "SCRIPT_NAME");
  if (is_redirected) path = translated;
  size_t length = file_length(path);
  exchange.script = path.view().substr(0, length ? length : path.size());
  if (length == 0) return;
  if (length < path.size())
    return split_path(exchange, exchange.script, path.view().substr(length), script_name);
  if (!is_redirected) return;
  correct(exchange, "SCRIPT_FILENAME", path);
  correct(exchange, "PATH_INFO", std::nullopt);
  correct(exchange, "PATH_TRANSLATED", std::nullopt);
  correct(exchange, "SCRIPT_NAME", script_name);
}

}  // namespace phorc::web
