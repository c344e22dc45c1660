#include "runtime/builtin/disabled.h"

#include "runtime/ini/setting.h"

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

}  // namespace

bool is_function_disabled(StringView name) {
  return is_listed(disable_functions.text(), name);
}

bool is_class_disabled(StringView name) {
  return is_listed(disable_classes.text(), name);
}

}  // namespace phorc
