#include "runtime/builtin/disabled.h"

#include "parser/language_level.h"
#include "runtime/ini/setting.h"
#include "runtime/server/server.h"

namespace phorc {
namespace {

ini::Setting disable_functions("Core", "disable_functions", "", ini::kSystem);
ini::Setting disable_classes("Core", "disable_classes", "", ini::kSystem);

bool is_listed(StringView list, StringView name) {
  while (!list.empty()) {
    size_t end = std::min(list.find_first_of(" ,"), list.size());
    if (equals_ignoring_case(list.substr(0, end), name)) return true;
    list.remove_prefix(std::min(end + 1, list.size()));
  }
  return false;
}

// Programs ask whether these exist to learn where they run, and define them if they do not.
bool belongs_to_other_server(StringView name) {
  static constexpr StringView kOfWeb[] = {"getallheaders", "apache_request_headers",
                                          "apache_response_headers"};
  static constexpr StringView kOfCommandLine[] = {"cli_get_process_title", "cli_set_process_title", "dl"};
  static constexpr StringView kOfFastCgi[] = {"fastcgi_finish_request", "fpm_get_status"};
  auto is_it = [&](StringView other) { return equals_ignoring_case(other, name); };
  return std::ranges::any_of(server->is_command_line() ? kOfWeb : kOfCommandLine, is_it) ||
         (!server->is_fastcgi() && std::ranges::any_of(kOfFastCgi, is_it));
}

}  // namespace

bool is_function_disabled(StringView name) {
  return is_listed(disable_functions.text(), name) || belongs_to_other_server(name);
}

bool is_class_disabled(StringView name) {
  return !since_85() && is_listed(disable_classes.text(), name);
}

}  // namespace phorc
