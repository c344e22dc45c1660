#include "tools/fpm/configuration.h"

#include <arpa/inet.h>
#include <grp.h>
#include <pwd.h>
#include <sys/un.h>
#include <unistd.h>

#include "extensions/standard/string/bytes.h"
#include "tools/web/socket.h"

namespace phorc::fpm {
namespace {

constexpr int kMaxChildren = 10'000;

bool is_number(StringView text) {
  return !text.empty() && std::ranges::all_of(text, is_digit);
}

void make_absolute(std::string& path, const std::string& prefix) {
  if (!path.empty() && !path.starts_with('/')) path = prefix + "/" + path;
}

// The functions below give what is wrong, or nothing.
std::string look_up(Account& account) {
  if (!account.user.empty()) {
    bool is_id = is_number(account.user);
    if (is_id) account.uid = std::strtoul(account.user.c_str(), nullptr, 10);
    const passwd* entry = is_id ? getpwuid(account.uid) : getpwnam(account.user.c_str());
    if (!entry && !is_id) return fmt::format("cannot get uid for user '{}'", account.user);
    if (entry) account = {entry->pw_name, account.group, entry->pw_uid, entry->pw_gid};
  }
  if (is_number(account.group)) {
    account.gid = std::strtoul(account.group.c_str(), nullptr, 10);
  } else if (!account.group.empty()) {
    const group* entry = getgrnam(account.group.c_str());
    if (!entry) return fmt::format("cannot get gid for group '{}'", account.group);
    account.gid = entry->gr_gid;
  }
  return {};
}

std::string check_account(Pool& pool, bool allows_root) {
  if (geteuid() != 0) {
    if (!pool.account.user.empty())
      log(Level::Notice, "[pool {}] 'user' directive is ignored when FPM is not running as root", pool.name);
    pool.account = {};
    return {};
  }
  if (std::string problem = look_up(pool.account); !problem.empty()) return problem;
  bool is_root = pool.account.uid == 0 || pool.account.gid == 0 || pool.account.uid == uid_t(-1) ||
                 pool.account.gid == gid_t(-1);
  return is_root && !allows_root ? "please specify user and group other than root, or pass -R" : "";
}

std::string check_address(Pool& pool) {
  if (pool.listen.empty()) return "no listen address have been defined!";
  if (is_number(pool.listen)) pool.listen = "127.0.0.1:" + pool.listen;
  if (pool.listen.starts_with("*:")) pool.listen.replace(0, 1, "0.0.0.0");
  if (pool.listen.contains('/') || !pool.listen.contains(':')) {
    make_absolute(pool.listen, pool.prefix);
    if (pool.listen.size() >= sizeof(sockaddr_un::sun_path))
      return "the socket's path is longer than 107 bytes";
    if (pool.socket_mode.find_first_not_of("01234567") != kNotFound)
      return "listen.mode must be an octal number";
    return look_up(pool.socket_owner);
  }
  auto endpoint = web::parse_endpoint(pool.listen);
  return endpoint ? "" : endpoint.error();
}

std::string check_clients(Pool& pool) {
  std::erase(pool.allowed_clients, ' ');
  for (StringView rest = pool.allowed_clients; !rest.empty();) {
    std::string host(take_field(rest, ','));
    int family = host.contains(':') ? AF_INET6 : AF_INET;
    in6_addr address{};
    char text[INET6_ADDRSTRLEN];
    if (inet_pton(family, host.c_str(), &address) != 1)
      return fmt::format("Wrong IP address '{}' in listen.allowed_clients", host);
    pool.allowed_hosts.emplace_back(inet_ntop(family, &address, text, sizeof(text)));
  }
  return {};
}

std::string check_manager(Pool& pool) {
  if (pool.manager == Manager::Unset) return "the process manager is missing (static, dynamic or ondemand)";
  if (pool.max_children < 1) return "pm.max_children must be a positive value";
  if (pool.max_children > kMaxChildren)
    return fmt::format("pm.max_children must be at most {}", kMaxChildren);
  if (pool.manager == Manager::OnDemand && pool.idle_timeout < 1)
    return "pm.process_idle_timeout must be greater than 0s";
  if (pool.manager != Manager::Dynamic) return {};
  int least = pool.min_spare_servers;
  int most = pool.max_spare_servers;
  if (least < 1 || most < 1) return "pm.min_spare_servers and pm.max_spare_servers must be positive values";
  if (most > pool.max_children)
    return fmt::format("pm.max_spare_servers({}) cannot be greater than pm.max_children({})", most,
                       pool.max_children);
  if (most < least)
    return fmt::format("pm.max_spare_servers({}) must not be less than pm.min_spare_servers({})", most,
                       least);
  if (pool.start_servers == 0) pool.start_servers = (least + most) / 2;
  if (pool.start_servers < least || pool.start_servers > most)
    return fmt::format(
        "pm.start_servers({}) must be from pm.min_spare_servers({}) to pm.max_spare_servers({})",
        pool.start_servers, least, most);
  return pool.max_spawn_rate < 1 ? "pm.max_spawn_rate must be a positive value" : "";
}

std::string check_paths(Pool& pool) {
  for (std::string* path : {&pool.access_log, &pool.slow_log, &pool.folder})
    make_absolute(*path, pool.prefix);
  for (const std::string& path : {pool.status_path, pool.ping_path}) {
    if (!path.empty() && (path[0] != '/' || path.size() < 2))
      return fmt::format("the path '{}' must be a '/' and a name", path);
  }
  if (pool.slow_timeout != 0 && pool.slow_log.empty())
    return "'slowlog' must be specified for use with 'request_slowlog_timeout'";
  if (!pool.folder.empty() && access(pool.folder.c_str(), X_OK) != 0)
    return fmt::format("the chdir path '{}' does not exist", pool.folder);
  return {};
}

}  // namespace

bool check_configuration(Configuration& configuration, bool allows_root) {
  make_absolute(configuration.pid_file, configuration.prefix);
  if (configuration.error_log != "syslog") make_absolute(configuration.error_log, configuration.prefix);
  if (configuration.pools.empty())
    log(Level::Error, "No pool defined. at least one pool section must be specified in config file");
  for (Pool& pool : configuration.pools) {
    if (pool.prefix.empty()) pool.prefix = configuration.prefix;
    make_absolute(pool.prefix, configuration.prefix);
    std::string problem = check_account(pool, allows_root);
    for (auto* check : {check_address, check_clients, check_manager, check_paths})
      problem = problem.empty() ? check(pool) : problem;
    if (problem.empty() && &*std::ranges::find(configuration.pools, pool.listen, &Pool::listen) != &pool)
      problem = "unable to set listen address as it's already used in another pool";
    if (problem.empty()) continue;
    log(Level::Error, "[pool {}] {}", pool.name, problem);
    return false;
  }
  return !configuration.pools.empty();
}

Pool default_pool(std::string address) {
  int processors = int(sysconf(_SC_NPROCESSORS_ONLN));
  return {.name = "www",
          .listen = std::move(address),
          .manager = Manager::Static,
          .max_children = 2 * processors,
          .catches_output = true,
          .clears_environment = false};
}

}  // namespace phorc::fpm
