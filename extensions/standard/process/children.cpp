// proc_open and its family.
#include "extensions/standard/process/children.stub.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <climits>
#include <csignal>
#include <cstdlib>

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/network/socket_stream.h"
#include "runtime/output/output.h"
#include "runtime/stream/file_stream.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

class Process final : public Resource {
 public:
  Process(pid_t child, String shown) : pid(child), command(std::move(shown)) {}

  // Closes the pipes, waits for the child, and gives its exit code.
  Int finish() {
    waits_ = true;
    close();
    return exit_code_;
  }

  pid_t pid;
  String command;
  Vector<Value> pipes;
  bool is_reaped = false;  // Its id may by now be another process's.

 private:
  StringView open_type_name() const override { return "process"; }

  void on_close() override {
    for (const Value& pipe : std::exchange(pipes, {})) as_resource(pipe).close();
    if (is_reaped) return;
    flush_output();
    int status = 0;
    pid_t waited = 0;
    do {
      waited = waitpid(pid, &status, waits_ ? 0 : WNOHANG);
    } while (waited < 0 && errno == EINTR);
    if (waited > 0) exit_code_ = WIFEXITED(status) ? WEXITSTATUS(status) : status;
  }

  bool waits_ = false;
  Int exit_code_ = -1;
};

Result<Process*> process_argument(const Value& value, StringView function) {
  if (!value.is_resource())
    return argument_type_error(1, "must be of type resource, {} given", type_name(value));
  if (as_resource(value).type_name() == "process") return &as_cell<Process>(value);
  return type_error("{}(): supplied resource is not a valid process resource", function);
}

// The descriptors that a child is to have. Here a Failure may follow a warning instead of an exception.
class Wiring {
 public:
  Wiring() = default;
  Wiring(const Wiring&) = delete;
  ~Wiring() {
    for (const Wire& wire : wires_) {
      for (int end : {wire.child_end, wire.parent_end}) {
        if (end >= 0) ::close(end);
      }
    }
    if (terminal_ >= 0) ::close(terminal_);
  }

  Status add(Int number, const Value& specification) {
    if (number < 0 || number >= getdtablesize()) return refuse("Descriptor {} is out of range", number);
    wires_.push_back({int(number)});
    if (specification.is_resource()) return copy_stream(*TRY(stream_argument(specification)));
    if (!specification.is_array()) return argument_error(2, "must only contain arrays and streams");
    const Array& parts = specification.as_array();
    String kind = TRY(part_of(parts, 0, "handle qualifier"));
    if (kind == "pipe") return add_pipe(TRY(part_of(parts, 1, "mode parameter for 'pipe'")));
    if (kind == "socket") return add_socket();
    if (kind == "file") return add_file(parts);
    if (kind == "redirect") return redirect(parts);
    if (kind == "null") return take(::open("/dev/null", O_RDWR | O_CLOEXEC));
    if (kind == "pty") return add_terminal();
    return refuse("{} is not a valid descriptor spec/mode", kind);
  }

  // In the child. Each end first moves above all targets, so that none is overwritten before its turn.
  bool install() {
    int free_from = 0;
    for (const Wire& wire : wires_) free_from = std::max(free_from, wire.number + 1);
    for (Wire& wire : wires_) wire.child_end = fcntl(wire.child_end, F_DUPFD_CLOEXEC, free_from);
    return std::ranges::all_of(wires_,
                               [](const Wire& wire) { return dup2(wire.child_end, wire.number) >= 0; });
  }

  // In the parent: streams over its ends, by the child's descriptor.
  Array take_pipes() {
    Array pipes;
    for (Wire& wire : wires_) {
      if (wire.parent_end < 0) continue;
      int end = std::exchange(wire.parent_end, -1);
      pipes.set(wire.number, wire.is_socket
                                 ? make_cell<SocketStream>(end, "generic_socket")
                                 : make_cell<FileStream>(end, wire.mode, FileStream::Origin::Inherited));
    }
    return pipes;
  }

 private:
  struct Wire {
    int number;
    int child_end = -1;
    int parent_end = -1;
    StringView mode = "r+";
    bool is_socket = false;
  };

  static Failure refuse(StringView pattern, const auto&... values) {
    builtin_warning(pattern, values...);
    return {};
  }

  static Result<String> part_of(const Array& parts, Int index, StringView what) {
    return parts.contains(index) ? to_string(parts.get(index)) : value_error("Missing {}", what);
  }

  Status take(int child_end) {
    wires_.back().child_end = child_end;
    if (child_end >= 0) return {};
    return refuse("Failed to dup() for descriptor {}: {}", wires_.back().number, std::strerror(errno));
  }
  Status copy(int descriptor) { return take(fcntl(descriptor, F_DUPFD_CLOEXEC, 0)); }

  Status copy_stream(Stream& stream) {
    int descriptor = stream.descriptor();
    if (descriptor >= 0) return copy(descriptor);
    return refuse("Cannot represent a stream of type {} as a File Descriptor", stream.stream_type());
  }

  Status add_pipe(StringView child_mode) {
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) return refuse("Unable to create pipe {}", std::strerror(errno));
    bool child_writes = child_mode.starts_with('w');
    wires_.back().parent_end = ends[child_writes ? 0 : 1];
    wires_.back().mode = child_writes ? "r" : "w";
    return take(ends[child_writes ? 1 : 0]);
  }

  Status add_socket() {
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0)
      return refuse("Unable to create socket pair: {}", std::strerror(errno));
    wires_.back().parent_end = ends[0];
    wires_.back().is_socket = true;
    return take(ends[1]);
  }

  Status add_file(const Array& parts) {
    String path = TRY(part_of(parts, 1, "file name parameter for 'file'"));
    String mode = TRY(part_of(parts, 2, "mode parameter for 'file'"));
    TRY(check_path(2, path));
    Value stream = open_stream(path, mode);
    return stream.is_null() ? Status(Failure{}) : copy_stream(as_stream(stream));
  }

  Status redirect(const Array& parts) {
    if (!parts.contains(1)) return value_error("Missing redirection target");
    Value target = parts.get(1);
    if (!target.is_int())
      return value_error("Redirection target must be of type int, {} given", type_name(target));
    for (const Wire& wire : wires_) {
      if (wire.number == target.as_int() && wire.child_end >= 0) return copy(wire.child_end);
    }
    if (target.as_int() == STDOUT_FILENO || target.as_int() == STDERR_FILENO)
      return copy(int(target.as_int()));
    return refuse("Redirection target {} not found", target.as_int());
  }

  // All of a child's "pty" descriptors share one terminal.
  Status add_terminal() {
    if (terminal_ < 0) terminal_ = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    char path[PATH_MAX];
    if (terminal_ < 0 || unlockpt(terminal_) != 0 || ptsname_r(terminal_, path, sizeof(path)) != 0)
      return refuse("Could not open PTY (pseudoterminal): {}", std::strerror(errno));
    wires_.back().parent_end = fcntl(terminal_, F_DUPFD_CLOEXEC, 0);
    return take(::open(path, O_RDWR | O_NOCTTY | O_CLOEXEC));
  }

  Vector<Wire> wires_;
  int terminal_ = -1;
};

Result<Vector<String>> words_of(const Value& command) {
  if (command.is_string()) {
    TRY(check_path(1, command.as_string()));
    return Vector<String>{"sh", "-c", command.as_string()};
  }
  if (command.as_array().empty()) return argument_error(1, "must have at least one element");
  Vector<String> words;
  for (auto [key, word] : command.as_array()) {
    words.push_back(TRY(to_string(word)));
    if (words.back().view().contains('\0'))
      return value_error("Command array element {} contains a null byte", words.size());
  }
  return words;
}

// Variables with empty values are left out.
Result<Vector<String>> environment_of(const Array& variables) {
  Vector<String> entries;
  for (auto [name, value] : variables) {
    String text = TRY(to_string(value));
    if (text.empty()) continue;
    entries.push_back(name.is_int() || name.as_string().empty() ? text
                                                                : format("{}={}", name.as_string(), text));
  }
  return entries;
}

Vector<char*> pointers_to(Vector<String>& texts) {
  Vector<char*> pointers;
  for (String& text : texts) pointers.push_back(text.mutable_data());
  pointers.push_back(nullptr);
  return pointers;
}

// The child has no other thread, so it may not allocate. Its warning goes to its own standard error.
[[noreturn]] void fail_in_child(StringView action) {
  for (StringView piece : {StringView("proc_open(): "), action, StringView(" failed: "),
                           StringView(strerrordesc_np(errno)), StringView("\n")})
    ignore(::write(STDERR_FILENO, piece.data(), piece.size()));
  _exit(127);
}

}  // namespace

Result<Value> proc_open(const Value& command, const Array& descriptors, Reference& pipes,
                        const Value& directory, const Value& variables, const Value& /*options*/) {
  if (directory.is_string()) TRY(check_path(4, directory.as_string()));
  Vector<String> words = TRY(words_of(command));
  Vector<String> environment = TRY(environment_of(variables.is_array() ? variables.as_array() : Array()));
  Wiring wiring;
  for (auto [number, specification] : descriptors) {
    if (!number.is_int()) return argument_error(2, "must be an integer indexed array");
    if (!wiring.add(number.as_int(), specification).failed()) continue;
    TRY(check_exception());
    return false;
  }
  Vector<char*> arguments = pointers_to(words);
  Vector<char*> entries = pointers_to(environment);
  flush_output();
  pid_t pid = fork();
  if (pid == 0) {
    if (!wiring.install()) fail_in_child("Copying a descriptor");
    if (directory.is_string() && ::chdir(directory.as_string().c_str()) != 0)
      fail_in_child("Changing directory");
    if (variables.is_array()) environ = entries.data();
    execvp(command.is_string() ? "/bin/sh" : arguments[0], arguments.data());
    fail_in_child("Exec");
  }
  if (pid < 0) {
    builtin_warning("Fork failed: {}", std::strerror(errno));
    return false;
  }
  Array streams = wiring.take_pipes();
  Value process = make_cell<Process>(pid, command.is_string() ? words.back() : words.front());
  for (auto [number, stream] : streams) as_cell<Process>(process).pipes.push_back(stream);
  TRY(assign(pipes, streams));
  return process;
}

Result<Int> proc_close(const Value& process) {
  return TRY(process_argument(process, "proc_close"))->finish();
}

Result<bool> proc_terminate(const Value& handle, Int signal) {
  Process* process = TRY(process_argument(handle, "proc_terminate"));
  return !process->is_reaped && ::kill(process->pid, int(signal)) == 0;
}

Result<Array> proc_get_status(const Value& handle) {
  Process* process = TRY(process_argument(handle, "proc_get_status"));
  int status = 0;
  pid_t waited = process->is_reaped ? -1 : waitpid(process->pid, &status, WNOHANG | WUNTRACED);
  bool has_exited = waited > 0 && WIFEXITED(status);
  bool is_signaled = waited > 0 && WIFSIGNALED(status);
  bool is_stopped = waited > 0 && WIFSTOPPED(status);
  process->is_reaped = waited < 0 || has_exited || is_signaled;
  Array report;
  report.set("command", process->command);
  report.set("pid", process->pid);
  report.set("running", !process->is_reaped);
  report.set("signaled", is_signaled);
  report.set("stopped", is_stopped);
  report.set("exitcode", has_exited ? WEXITSTATUS(status) : -1);
  report.set("termsig", is_signaled ? WTERMSIG(status) : 0);
  report.set("stopsig", is_stopped ? WSTOPSIG(status) : 0);
  return report;
}

Result<bool> proc_nice(Int priority) {
  errno = 0;
  if (::nice(int(std::clamp<Int>(priority, INT_MIN / 2, INT_MAX / 2))) != -1 || errno == 0) return true;
  builtin_warning("Only a super user may attempt to increase the priority of a process");
  return false;
}

}  // namespace phorc::ext
