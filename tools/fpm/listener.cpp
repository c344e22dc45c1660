#include "tools/fpm/listener.h"

#include <linux/filter.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>

#include "tools/web/socket.h"

namespace phorc::fpm {
namespace {

std::expected<int, std::string> listen_on_file(const Pool& pool) {
  sockaddr_un address{.sun_family = AF_UNIX};
  pool.listen.copy(address.sun_path, sizeof(address.sun_path) - 1);
  const auto* generic = reinterpret_cast<const sockaddr*>(&address);
  int listener = socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
  if (connect(listener, generic, sizeof(address)) == 0 || errno == EAGAIN)
    return std::unexpected("Another FPM instance seems to already listen there");
  // Only what a dead server has left behind is removed.
  struct stat status{};
  if (lstat(address.sun_path, &status) == 0 && S_ISSOCK(status.st_mode)) unlink(address.sun_path);
  mode_t mask = umask(0177);
  bool is_bound = bind(listener, generic, sizeof(address)) == 0;
  umask(mask);
  if (!is_bound) return std::unexpected(std::strerror(errno));
  return listener;
}

bool give_away(const Pool& pool) {
  const char* path = pool.listen.c_str();
  return lchown(path, pool.socket_owner.uid, pool.socket_owner.gid) == 0 &&
         chmod(path, std::strtoul(pool.socket_mode.c_str(), nullptr, 8) & 0777) == 0;
}

}  // namespace

int open_listener(const Pool& pool, int inherited) {
  std::expected<int, std::string> listener = inherited;
  if (inherited < 0)
    listener = pool.listens_on_file() ? listen_on_file(pool)
                                      : web::listen_on(*web::parse_endpoint(pool.listen), pool.backlog);
  if (listener && ((pool.listens_on_file() && !give_away(pool)) || listen(*listener, pool.backlog) != 0))
    listener = std::unexpected(std::strerror(errno));
  if (!listener)
    log(Level::Error, "unable to bind listening socket for address '{}': {}", pool.listen, listener.error());
  return listener.value_or(-1);
}

void stop_listening(const Pool& pool, int listener) {
  if (pool.listens_on_file()) {
    unlink(pool.listen.c_str());
    return;
  }
  // Closing the socket would reset the connections in its queue, so it drops the packets that open new ones.
  constexpr uint32_t kFlagsOffset = 13;
  sock_filter steps[] = {
      BPF_STMT(BPF_LD | BPF_B | BPF_ABS, kFlagsOffset),
      BPF_STMT(BPF_ALU | BPF_AND | BPF_K, TH_SYN | TH_ACK),
      BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, TH_SYN, 0, 1),
      BPF_STMT(BPF_RET | BPF_K, 0),
      BPF_STMT(BPF_RET | BPF_K, UINT32_MAX),
  };
  sock_fprog program{std::size(steps), steps};
  setsockopt(listener, SOL_SOCKET, SO_ATTACH_FILTER, &program, sizeof(program));
}

ListenQueue queue_of(int listener) {
  tcp_info info{};
  socklen_t size = sizeof(info);
  if (getsockopt(listener, IPPROTO_TCP, TCP_INFO, &info, &size) != 0) return {};
  // A listener has its own meanings for these two.
  return {info.tcpi_unacked, info.tcpi_sacked};
}

}  // namespace phorc::fpm
