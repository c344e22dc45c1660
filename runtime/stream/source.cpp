#include <cerrno>

#include "runtime/call/call.h"
#include "runtime/error/exception.h"
#include "runtime/ini/core.h"
#include "runtime/interpreter/step.h"
#include "runtime/request/include.h"
#include "runtime/stream/archive_hooks.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc {
namespace {

std::optional<String> find_at(const String& path) {
  if (scheme_of(path).empty()) return real_path(path);
  Located located = locate(path, kOpenForInclude);
  if (located.is_plain()) return real_path(located.path);
  return located.wrapper && located.wrapper->status(path, kStatQuiet) ? std::optional(path) : std::nullopt;
}

// The colon of "scheme://" does not end a folder.
StringView take_folder(StringView& list) {
  StringView scheme = scheme_of(list);
  StringView folder =
      list.substr(0, list.find(':', scheme.empty() || scheme == ".." ? 0 : scheme.size() + 1));
  list.remove_prefix(std::min(folder.size() + 1, list.size()));
  return folder;
}

std::optional<OpenedSource> read_plain_source(const String& path, bool is_real, String& error) {
  String name = is_real ? path : real_path(path).value_or(absolute_path(path));
  std::optional<String> text = check_open_basedir(name) ? read_regular_file(name) : std::nullopt;
  if (text) return OpenedSource{name, *text};
  error = std::strerror(errno);
  return std::nullopt;
}

std::optional<OpenedSource> read_wrapped_source(const String& path, String& error) {
  OpenRequest request{
      .path = path, .flags = kReportErrors | kOpenForInclude, .context = default_stream_context()};
  Value opened = open_stream(request);
  error = request.error;
  if (opened.is_null()) return std::nullopt;
  Stream& stream = as_stream(opened);
  Value handler = stream.wrapper_data();
  auto handles = [&](StringView method) {
    return handler.is_object() && resolve_callable(Array::of({handler, method}));
  };
  if (handles("stream_set_option")) stream.set_buffer_size(true, 0);
  if (handles("stream_stat")) stream.status();
  String text = stream.read_all();
  if (has_exception() || stream.has_failed_filter) return std::nullopt;
  return OpenedSource{request.opened_path.empty() ? path : request.opened_path, text};
}

void report_unopened(StringView path, StringView statement, StringView reason) {
  const Step* step = vm.frame->step;
  if (!step || step->opcode != Opcode::Include)
    return warning("{}({}): Failed to open stream: {}", statement, path, reason);
  raise_from_builtin(kWarning, path, "Failed to open stream: {}", fmt::make_format_args(reason));
}

}  // namespace

StringView include_path_setting() {
  return ini::include_path.text();
}

std::optional<String> resolve_include_path(const String& path) {
  StringView text = path;
  if (text.empty() || text.contains('\0')) return std::nullopt;
  if (StringView scheme = scheme_of(text); !scheme.empty()) {
    return equals_ignoring_case(scheme, "file") ? find_at(path) : std::nullopt;
  }
  if (archive_hooks::resolve_include) {
    if (auto url = archive_hooks::resolve_include(text)) return url;
  }
  if (text[0] == '/' || text.starts_with("./") || text.starts_with("../")) return real_path(path);
  // A wrapper's method may change the setting.
  String setting = include_path_setting();
  for (StringView folders = setting; !folders.empty();) {
    if (auto found = find_at(format("{}/{}", take_folder(folders), text))) return found;
    if (has_exception()) return std::nullopt;
  }
  String script = current_location().file;
  size_t slash = script.view().rfind('/');
  if (slash == StringView::npos) return std::nullopt;
  return find_at(String::concat(script.view().substr(0, slash + 1), text));
}

std::optional<OpenedSource> open_source(const String& path, StringView statement) {
  std::optional<String> resolved = resolve_include_path(path);
  if (has_exception()) return std::nullopt;
  const String& target = resolved ? *resolved : path;
  bool is_plain = !target.empty() && scheme_of(target).empty() && locate(target, 0).is_plain();
  String error;
  auto source =
      is_plain ? read_plain_source(target, resolved.has_value(), error) : read_wrapped_source(target, error);
  if (!source && !has_exception() && !error.empty()) report_unopened(path.c_str(), statement, error);
  return source;
}

}  // namespace phorc
