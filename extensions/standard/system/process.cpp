#include "extensions/standard/system/process.stub.h"

#include <sys/resource.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <cstdlib>

#include "extensions/standard/system/usage.h"
#include "parser/language_level.h"
#include "runtime/request/request_local.h"
#include "runtime/server/server.h"

namespace phorc::ext {
namespace {

// Changes to the environment last until the request ends.
class EnvironmentChanges {
 public:
  EnvironmentChanges() = default;
  EnvironmentChanges(const EnvironmentChanges&) = delete;
  ~EnvironmentChanges() {
    for (auto [name, value] : originals_)
      write(name.as_string(), value.is_null() ? nullptr : value.as_string().c_str());
  }

  bool change(const String& name, const char* value) {
    ArrayKey key = ArrayKey::verbatim(name);
    const char* original = std::getenv(name.c_str());
    if (!originals_.contains(key)) originals_.set(key, original ? Value(original) : Value());
    return write(name, value);
  }

 private:
  static bool write(const String& name, const char* value) {
    return (value ? setenv(name.c_str(), value, 1) : unsetenv(name.c_str())) == 0;
  }

  Array originals_;
};
constinit RequestLocal<EnvironmentChanges> environment_changes;

Array whole_environment() {
  Array variables;
  for (char** entry = environ; *entry; ++entry) {
    StringView text = *entry;
    size_t equals = text.find('=');
    if (equals != 0 && equals != StringView::npos)
      variables.set(text.substr(0, equals), text.substr(equals + 1));
  }
  return variables;
}

utsname system_names() {
  utsname names{};
  uname(&names);
  return names;
}

}  // namespace

Result<Int> memory_get_usage(bool real_usage) {
  return Int(real_usage ? heap::reserved() : heap::usage());
}

Result<Int> memory_get_peak_usage(bool real_usage) {
  return Int(std::max(heap::peak_usage(), real_usage ? heap::reserved() : 0));
}

Status memory_reset_peak_usage() {
  heap::reset_peak_usage();
  return {};
}

Result<Value> getenv(const Value& name, bool local_only) {
  // FastCGI's variables stand in for the environment that CGI has.
  auto of_request =
      server->is_fastcgi() && !local_only ? server->variables() : std::span<const Server::Variable>();
  if (name.is_null()) {
    Array variables = whole_environment();
    for (const auto& [key, text] : of_request) variables.set(StringView(key), StringView(text));
    return variables;
  }
  auto found = std::ranges::find(of_request, name.as_string().view(), &Server::Variable::first);
  if (found != of_request.end()) return StringView(found->second);
  const char* value = std::getenv(name.as_string().c_str());
  return value ? Value(value) : Value(false);
}

Result<bool> putenv(const String& assignment) {
  if (assignment.empty() || assignment[0] == '=') return argument_error(1, "must have a valid syntax");
  size_t equals = assignment.view().find('=');
  const char* value = equals == StringView::npos ? nullptr : assignment.c_str() + equals + 1;
  return environment_changes->change(assignment.view().substr(0, equals), value);
}

Result<Value> getmypid() {
  return getpid();
}

Result<Value> getrusage(Int mode) {
  rusage usage{};
  if (::getrusage(mode == 1 ? RUSAGE_CHILDREN : RUSAGE_SELF, &usage) != 0) return false;
  return describe_usage(usage);
}

Result<String> php_uname(const String& mode) {
  if (since_84() && mode.size() != 1) return argument_error(1, "must be a single character");
  if (since_84() && !StringView("amnrsv").contains(mode[0]))
    return argument_error(1, R"(must be one of "a", "m", "n", "r", "s", or "v")");
  utsname names = system_names();
  switch (mode[0]) {
    case 's': return names.sysname;
    case 'n': return names.nodename;
    case 'r': return names.release;
    case 'v': return names.version;
    case 'm': return names.machine;
    default:
      return format("{} {} {} {} {}", +names.sysname, +names.nodename, +names.release, +names.version,
                    +names.machine);
  }
}

Result<Value> gethostname() {
  return String(system_names().nodename);
}

Result<Value> sys_getloadavg() {
  double load[3];
  if (getloadavg(load, 3) != 3) return false;
  return Array::of({load[0], load[1], load[2]});
}

}  // namespace phorc::ext
