#include "extensions/filter/input.h"

#include "extensions/filter/filter.h"
#include "runtime/error/diagnostics.h"
#include "runtime/ini/setting.h"
#include "runtime/request/request_local.h"
#include "runtime/request/start_hook.h"
#include "runtime/request/variables.h"
#include "runtime/server/server.h"

namespace phorc::filter {
namespace {

enum InputType : uint8_t { kPost, kGet, kCookie, kEnvironment = 4, kServer };
constexpr std::pair<InputType, StringView> kSuperglobals[] = {
    {kPost, "_POST"}, {kGet, "_GET"}, {kCookie, "_COOKIE"}, {kServer, "_SERVER"}};

Int id_of(StringView name) {
  const Filter* filter = filter_named(to_lower(name));
  return filter && filter->id != kCallback ? filter->id : kUnsafeRaw;
}

bool deprecate_default(StringView name, ini::Stage) {
  if (id_of(name) != kUnsafeRaw) deprecated("The filter.default ini setting is deprecated");
  return true;
}

constexpr int kAccess = ini::kSystem | ini::kPerDirectory;
ini::Setting default_filter("filter", "filter.default", "unsafe_raw", kAccess, deprecate_default);
ini::Setting default_flags("filter", "filter.default_flags", nullptr, kAccess);

constinit RequestLocal<std::array<Array, kServer + 1>> inputs;

Array superglobal(StringView name) {
  const Value* variable = find_global(name);
  return variable && variable->deref().is_array() ? variable->deref().as_array() : Array();
}

void apply_default_filter(Int id) {
  Rule rule{id, default_flags.has_value() ? default_flags.number() : kNoEncodeQuotes};
  for (StringView name : {"_POST", "_GET", "_COOKIE", "_REQUEST"}) {
    Result<Value> filtered = apply(superglobal(name), rule);
    if (!filtered.failed()) global_place(name) = filtered.take();
  }
}

// $_SERVER also holds what the engine adds and, on the command line, the environment.
Array without_additions(Array variables) {
  if (!server->is_command_line()) {
    for (String name : {"REQUEST_TIME", "REQUEST_TIME_FLOAT", "argv", "argc"}) variables.remove(name);
    return variables;
  }
  Array given;
  for (StringView name : {"PHP_SELF", "SCRIPT_NAME", "SCRIPT_FILENAME", "PATH_TRANSLATED", "DOCUMENT_ROOT"}) {
    if (variables.contains(name)) given.set(name, variables.get(name));
  }
  return given;
}

void keep_inputs() {
  for (auto [type, name] : kSuperglobals) (*inputs)[type] = superglobal(name);
  if (default_filter.text() == "unsafe_raw") return;
  // $_REQUEST may be filled on first use, and must not be filtered twice.
  find_global("_REQUEST");
  if (Int id = id_of(default_filter.text()); id != kUnsafeRaw) apply_default_filter(id);
}
const StartHook start_hook(keep_inputs);

}  // namespace

std::optional<Array> raw_input(Int type) {
  if (type < kPost || type > kServer || (type > kCookie && type < kEnvironment)) return std::nullopt;
  Array& input = (*inputs)[type];
  if (type == kEnvironment && input.empty()) input = superglobal("_ENV");
  return type == kServer ? without_additions(input) : input;
}

}  // namespace phorc::filter
