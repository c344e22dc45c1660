#include "extensions/standard/system/process.stub.h"

#include <sys/resource.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <cstdlib>

#include "runtime/request/request_local.h"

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

Result<Value> getenv(const Value& name, bool /*local_only*/) {
  if (name.is_null()) return whole_environment();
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
  const std::pair<const char*, Int> fields[] = {{"ru_oublock", usage.ru_oublock},
                                                {"ru_inblock", usage.ru_inblock},
                                                {"ru_msgsnd", usage.ru_msgsnd},
                                                {"ru_msgrcv", usage.ru_msgrcv},
                                                {"ru_maxrss", usage.ru_maxrss},
                                                {"ru_ixrss", usage.ru_ixrss},
                                                {"ru_idrss", usage.ru_idrss},
                                                {"ru_minflt", usage.ru_minflt},
                                                {"ru_majflt", usage.ru_majflt},
                                                {"ru_nsignals", usage.ru_nsignals},
                                                {"ru_nvcsw", usage.ru_nvcsw},
                                                {"ru_nivcsw", usage.ru_nivcsw},
                                                {"ru_nswap", usage.ru_nswap},
                                                {"ru_utime.tv_usec", usage.ru_utime.tv_usec},
                                                {"ru_utime.tv_sec", usage.ru_utime.tv_sec},
                                                {"ru_stime.tv_usec", usage.ru_stime.tv_usec},
                                                {"ru_stime.tv_sec", usage.ru_stime.tv_sec}};
  Array result = Array::map(std::size(fields));
  for (auto [name, amount] : fields) result.set(name, amount);
  return result;
}

Result<String> php_uname(const String& mode) {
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
