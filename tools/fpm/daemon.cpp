#include "tools/fpm/daemon.h"

#include <fcntl.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <sysexits.h>
#include <unistd.h>

#include "tools/fpm/log.h"

namespace phorc::fpm {
namespace {

int to_parent = -1;

}  // namespace

void detach_from_terminal() {
  int ends[2];
  pid_t child = pipe2(ends, O_CLOEXEC) == 0 ? fork() : -1;
  if (child < 0) _exit(EX_CONFIG);
  close(ends[child == 0 ? 0 : 1]);
  char byte = 0;
  if (child != 0) _exit(read(ends[0], &byte, 1) == 1 ? 0 : EX_CONFIG);
  to_parent = ends[1];
  setsid();
}

void announce_readiness() {
  echoes_errors = false;
  notify_supervisor(fmt::format("READY=1\nMAINPID={}", getpid()));
  if (to_parent < 0) return;
  int null = open("/dev/null", O_RDWR | O_CLOEXEC);
  for (int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) dup2(null, stream);
  close(null);
  std::ignore = write(to_parent, "", 1);
  close(std::exchange(to_parent, -1));
}

void notify_supervisor(std::string_view state) {
  const char* path = std::getenv("NOTIFY_SOCKET");
  sockaddr_un address{.sun_family = AF_UNIX};
  size_t size = std::string_view(path ? path : "").copy(address.sun_path, sizeof(address.sun_path));
  if (size == 0) return;
  if (address.sun_path[0] == '@') address.sun_path[0] = '\0';
  int channel = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC, 0);
  sendto(channel, state.data(), state.size(), MSG_NOSIGNAL | MSG_DONTWAIT,
         reinterpret_cast<sockaddr*>(&address), offsetof(sockaddr_un, sun_path) + size);
  close(channel);
}

}  // namespace phorc::fpm
