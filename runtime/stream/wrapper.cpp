#include "runtime/stream/wrapper.h"

#include <cctype>

#include "parser/language_level.h"
#include "runtime/error/exception.h"
#include "runtime/ini/core.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/include.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/archive_hooks.h"
#include "runtime/stream/builtin_wrapper.h"
#include "runtime/stream/glob_wrapper.h"

namespace phorc {
namespace {

constinit const BuiltinWrapper* extension_wrappers = nullptr;

struct Registry {
  Registry() {
    for (const BuiltinWrapper* added = extension_wrappers; added; added = added->next)
      schemes.insert(schemes.begin(), {added->scheme, &added->wrapper});
  }

  Vector<Scheme> schemes{{"php", &php_wrapper()},
                         {"file", &plain_wrapper()},
                         {"glob", &glob_wrapper()},
                         {"data", &data_wrapper()}};
};
RequestLocal<Registry> registry;

struct StatusCache {
  struct Entry {
    String path;
    FileStatus status;
  };
  Entry followed;
  Entry link;
};
RequestLocal<StatusCache> status_cache;

Wrapper* find_wrapper(StringView name) {
  for (const Scheme& scheme : schemes()) {
    if (scheme.name == name) return scheme.wrapper;
  }
  String lower = to_lower(name);
  return lower == name ? nullptr : find_wrapper(lower);
}

Located locate_file(const String& path, StringView scheme, bool reports) {
  StringView local = path;
  if (!scheme.empty()) {
    local.remove_prefix(scheme.size() + 3);
    if (equals_ignoring_case(local.substr(0, 10), "localhost/")) local.remove_prefix(9);
    if (!local.empty() && local[0] != '/') {
      if (reports) builtin_warning("Remote host file access not supported, {}", path.view());
      return {};
    }
  }
  Wrapper* wrapper = registry.exists() ? find_wrapper("file") : &plain_wrapper();
  if (!wrapper && reports) builtin_warning("file:// wrapper is disabled in the server configuration");
  return {wrapper, scheme.empty() ? path : String(local)};
}

Value open_with(Value (Wrapper::*open)(OpenRequest&), OpenRequest& request) {
  String uri = request.path;
  Located located = locate(uri, request.flags);
  if (!located.wrapper) {
    request.error = "no suitable wrapper could be found";
    return {};
  }
  request.path = located.path;
  request.flags &= ~kReportErrors;
  Value opened = (located.wrapper->*open)(request);
  if (opened.is_null()) {
    if (request.error.empty()) request.error = "operation failed";
    return opened;
  }
  Stream& stream = as_stream(opened);
  if (!stream.is_directory) stream.uri = uri;
  stream.wrapper_type = located.wrapper->label();
  stream.is_remote = located.wrapper->is_remote();
  return opened;
}

String without_credentials(StringView path) {
  size_t start = path.find("://");
  size_t at = path.find('@', start);
  if (at == StringView::npos) return path;
  start += 3;
  return format("{}{}{}", path.substr(0, start), StringView("...").substr(0, at - start), path.substr(at));
}

void report_failure(const String& path, StringView what, const OpenRequest& request) {
  if (has_exception()) return;
  StringView reason = request.error;
  raise_from_builtin(kWarning, without_credentials(path.c_str()), "Failed to open {}: {}",
                     fmt::make_format_args(what, reason));
}

}  // namespace

BuiltinWrapper::BuiltinWrapper(const char* scheme, Wrapper& wrapper)
    : scheme(scheme), wrapper(wrapper), next(std::exchange(extension_wrappers, this)) {}

Value Wrapper::open_directory(OpenRequest& request) {
  request.error = "not implemented";
  return {};
}

bool Wrapper::unlink(const String&, const Value&) {
  builtin_warning("{} does not allow unlinking", label());
  return false;
}

bool Wrapper::rename(const String&, const String&, const Value&) {
  builtin_warning("{} wrapper does not support renaming", label());
  return false;
}

bool Wrapper::set_attribute(const String&, Attribute, const Value&) {
  builtin_warning("Can not call {}() for a non-standard stream", vm.frame->function().name.view());
  return false;
}

Vector<Scheme>& schemes() {
  return registry->schemes;
}

Wrapper* builtin_wrapper(StringView name) {
  for (const Scheme& scheme : Registry().schemes) {
    if (scheme.name == name) return scheme.wrapper;
  }
  return nullptr;
}

StringView scheme_of(StringView path) {
  size_t length = 0;
  while (length < path.size() &&
         (std::isalnum(uint8_t(path[length])) || StringView("+-.").contains(path[length]))) {
    ++length;
  }
  bool is_url = length > 1 && (path.substr(length).starts_with("://") || path.starts_with("data:"));
  return path.substr(0, is_url ? length : 0);
}

Located locate(const String& path, int flags) {
  bool reports = (flags & kReportErrors) != 0;
  StringView scheme = scheme_of(path);
  if (scheme.empty() && archive_hooks::redirect) {
    if (auto url = archive_hooks::redirect(path)) return locate(*url, flags);
  }
  if (scheme.empty()) return locate_file(path, scheme, reports);
  Wrapper* wrapper = find_wrapper(scheme);
  if (!wrapper) {
    builtin_warning(
        "Unable to find the wrapper \"{}\" - did you forget to enable it when you configured PHP?",
        scheme.substr(0, 31));
    return locate_file(path, "", reports);
  }
  if (equals_ignoring_case(scheme, "file")) return locate_file(path, scheme, reports);
  if (!wrapper->is_remote()) return {wrapper, path};
  bool is_for_include = (flags & kOpenForInclude) || is_user_wrapper_including();
  const ini::Setting& permission =
      is_for_include && ini::allow_url_fopen.flag() ? ini::allow_url_include : ini::allow_url_fopen;
  if (permission.flag()) return {wrapper, path};
  if (reports)
    builtin_warning("{}:// wrapper is disabled in the server configuration by {}=0", scheme,
                    permission.name());
  return {};
}

Value open_stream(OpenRequest& request) {
  if (request.path.empty()) {
    ignore(value_error("Path {} be empty", since_84() ? "must not" : "cannot"));
    return {};
  }
  if (request.flags & kUseIncludePath) {
    if (std::optional<String> found = resolve_include_path(request.path)) {
      request.opened_path = request.path = *found;
      request.flags &= ~kUseIncludePath;
    }
    if (has_exception()) return {};
  }
  return open_with(&Wrapper::open, request);
}

Value open_stream(const String& path, StringView mode, int flags, const Value& context) {
  OpenRequest request{.path = path, .mode = mode, .flags = flags, .context = context};
  Value stream = open_stream(request);
  if (stream.is_null() && (flags & kReportErrors)) report_failure(path, "stream", request);
  return stream;
}

Value open_directory(const String& path, const Value& context) {
  if (path.empty()) return {};
  OpenRequest request{.path = path, .flags = kReportErrors, .context = context};
  Value stream = open_with(&Wrapper::open_directory, request);
  if (stream.is_null()) report_failure(path, "directory", request);
  return stream;
}

std::optional<FileStatus> cached_status(const String& path, int flags) {
  StatusCache::Entry& entry = (flags & kStatLink) ? status_cache->link : status_cache->followed;
  if (!path.empty() && entry.path == path.view()) return entry.status;
  Located located = locate(path, 0);
  std::optional<FileStatus> status =
      located.wrapper ? located.wrapper->status(located.path, flags) : std::nullopt;
  if (status) entry = {path, *status};
  if (status && !S_ISLNK(status->st_mode)) status_cache->followed = entry;
  return status;
}

void clear_status_cache() {
  if (status_cache.exists()) *status_cache = {};
}

}  // namespace phorc
