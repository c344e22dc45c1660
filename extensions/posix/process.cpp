// Processes, their sessions and their limits.
#include "extensions/posix/process.stub.h"

#include <sys/resource.h>
#include <sys/times.h>
#include <sys/utsname.h>
#include <unistd.h>

#include <csignal>

#include "extensions/posix/errors.h"
#include "runtime/output/output.h"

namespace phorc::ext {
namespace {

using posix::fail;
using posix::number_or_false;
using posix::succeeds;

Value describe_limit(rlim_t limit) {
  return limit == RLIM_INFINITY ? Value("unlimited") : Value(limit);
}

}  // namespace

Result<bool> posix_kill(Int process_id, Int signal) {
  // Truncated, these would name another process, or all of them.
  if (!std::in_range<pid_t>(process_id)) return fail(ESRCH);
  if (!std::in_range<int>(signal)) return fail(EINVAL);
  flush_output();
  if (kill(pid_t(process_id), int(signal)) < 0) return fail();
  // Compiled code does not poll after a builtin, and a signal to this process has arrived by now.
  if (is_interrupted()) handle_interrupts();
  TRY(check_exception());
  return true;
}

Result<Int> posix_getpid() {
  return getpid();
}

Result<Int> posix_getppid() {
  return getppid();
}

Result<Int> posix_getpgrp() {
  return getpgrp();
}

Result<Int> posix_setsid() {
  pid_t session = setsid();
  return succeeds(session) ? session : -1;
}

Result<bool> posix_setpgid(Int process_id, Int process_group_id) {
  return succeeds(setpgid(pid_t(process_id), pid_t(process_group_id)));
}

Result<Value> posix_getpgid(Int process_id) {
  return number_or_false(getpgid(pid_t(process_id)));
}

Result<Value> posix_getsid(Int process_id) {
  return number_or_false(getsid(pid_t(process_id)));
}

Result<Value> posix_uname() {
  utsname names{};
  if (uname(&names) < 0) return fail();
  Array fields;
  fields.set("sysname", names.sysname);
  fields.set("nodename", names.nodename);
  fields.set("release", names.release);
  fields.set("version", names.version);
  fields.set("machine", names.machine);
  fields.set("domainname", names.domainname);
  return fields;
}

Result<Value> posix_times() {
  tms used{};
  clock_t ticks = times(&used);
  if (ticks == -1) return fail();
  Array fields;
  fields.set("ticks", ticks);
  fields.set("utime", used.tms_utime);
  fields.set("stime", used.tms_stime);
  fields.set("cutime", used.tms_cutime);
  fields.set("cstime", used.tms_cstime);
  return fields;
}

Result<Value> posix_getrlimit() {
  constexpr std::pair<StringView, int> kResources[] = {
      {"core", RLIMIT_CORE},       {"data", RLIMIT_DATA}, {"stack", RLIMIT_STACK},
      {"totalmem", RLIMIT_AS},     {"rss", RLIMIT_RSS},   {"maxproc", RLIMIT_NPROC},
      {"memlock", RLIMIT_MEMLOCK}, {"cpu", RLIMIT_CPU},   {"filesize", RLIMIT_FSIZE},
      {"openfiles", RLIMIT_NOFILE}};
  Array limits;
  for (auto [name, resource] : kResources) {
    rlimit limit{};
    if (getrlimit(resource, &limit) < 0) return fail();
    limits.set(String::concat("soft ", name), describe_limit(limit.rlim_cur));
    limits.set(String::concat("hard ", name), describe_limit(limit.rlim_max));
  }
  return limits;
}

Result<bool> posix_setrlimit(Int resource, Int soft_limit, Int hard_limit) {
  rlimit limit{rlim_t(soft_limit), rlim_t(hard_limit)};
  return succeeds(setrlimit(int(resource), &limit));
}

}  // namespace phorc::ext
