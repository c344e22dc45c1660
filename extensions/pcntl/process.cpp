// Starting, awaiting and scheduling processes.
#include "extensions/pcntl/process.stub.h"

#include <sched.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "extensions/pcntl/errors.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/system/usage.h"
#include "runtime/object/type_constraint.h"
#include "runtime/output/client.h"
#include "runtime/output/output.h"

namespace phorc::ext {
namespace {

using pcntl::record_error;

// Valid while the strings are.
Vector<char*> c_strings(const Vector<String>& strings) {
  Vector<char*> pointers;
  for (const String& text : strings) pointers.push_back(const_cast<char*>(text.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

Result<bool> fail_with_priority(uint32_t mode_argument) {
  int error = record_error();
  if (error == EINVAL)
    return argument_error(mode_argument, "must be one of PRIO_PGRP, PRIO_USER, or PRIO_PROCESS");
  const char* reason = error == EACCES ? "Only a super user may attempt to increase the process priority"
                       : error == EPERM
                           ? "A process was located, but neither its effective nor real user ID matched the "
                             "effective user ID of the caller"
                           : "No process was located using the given parameters";
  builtin_warning("Error {}: {}", error, reason);
  return false;
}

const char* explain_unshare_error(int error) {
  switch (error) {
    case ENOMEM: return "Insufficient memory for unshare";
    case EPERM: return "No privilege to use these flags";
    case ENOSPC: return "Reached the maximum nesting limit for one of the specified namespaces";
    case EUSERS: return "Reached the maximum nesting limit for the user namespace";
    default: return std::strerror(error);
  }
}

}  // namespace

Result<Int> pcntl_fork() {
  // From now on processes share the output, and the order of their writes shows.
  output::set_implicit_flush(true);
  pid_t child = fork();
  if (child < 0) builtin_warning("Error {}", record_error());
  return child;
}

Result<Int> pcntl_waitpid(Int process_id, Reference& status, Int flags, Reference& resource_usage) {
  int word = int(to_int(status.value));
  flush_output();
  rusage usage{};
  pid_t child = wait4(pid_t(process_id), &word, int(flags), &usage);
  if (child < 0) record_error();
  TRY(assign(resource_usage, child > 0 ? describe_usage(usage) : Array()));
  TRY(assign(status, word));
  return child;
}

Result<Int> pcntl_wait(Reference& status, Int flags, Reference& resource_usage) {
  return pcntl_waitpid(-1, status, flags, resource_usage);
}

Result<bool> pcntl_wifexited(Int status) {
  return WIFEXITED(int(status));
}

Result<bool> pcntl_wifstopped(Int status) {
  return WIFSTOPPED(int(status));
}

Result<bool> pcntl_wifcontinued(Int status) {
  return WIFCONTINUED(int(status));
}

Result<bool> pcntl_wifsignaled(Int status) {
  return WIFSIGNALED(int(status));
}

Result<Value> pcntl_wexitstatus(Int status) {
  return WEXITSTATUS(int(status));
}

Result<Value> pcntl_wtermsig(Int status) {
  return WTERMSIG(int(status));
}

Result<Value> pcntl_wstopsig(Int status) {
  return WSTOPSIG(int(status));
}

Result<bool> pcntl_exec(const String& path, const Array& args, const Array& env_vars) {
  TRY(check_path(1, path));
  Vector<String> words{path};
  for (auto [key, word] : args) words.push_back(TRY(to_string(word)));
  Vector<String> variables;
  for (auto [name, value] : env_vars) {
    String text = TRY(to_string(value));
    variables.push_back(format("{}={}", name.to_string(), text));
  }
  flush_output();
  bool keeps_environment = passed_argument_count() < 3;
  execve(path.c_str(), c_strings(words).data(), keeps_environment ? environ : c_strings(variables).data());
  int error = record_error();
  builtin_warning("Error has occurred: (errno {}) {}", error, std::strerror(error));
  return false;
}

Result<Value> pcntl_getpriority(std::optional<Int> process_id, Int mode) {
  errno = 0;
  int priority = getpriority(int(mode), id_t(process_id.value_or(0)));
  if (errno != 0) return fail_with_priority(2);
  return priority;
}

Result<bool> pcntl_setpriority(Int priority, std::optional<Int> process_id, Int mode) {
  if (setpriority(int(mode), id_t(process_id.value_or(0)), int(priority)) < 0) return fail_with_priority(3);
  return true;
}

Result<bool> pcntl_unshare(Int flags) {
  if (unshare(int(flags)) == 0) return true;
  int error = record_error();
  if (error == EINVAL) return argument_error(1, "must be a combination of CLONE_* flags");
  builtin_warning("Error {}: {}", error, explain_unshare_error(error));
  return false;
}

}  // namespace phorc::ext
