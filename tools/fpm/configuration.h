#pragma once

#include <sys/socket.h>
#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

#include "tools/fpm/log.h"

// php-fpm.conf and its pool files. Times are in seconds, and zero turns one off.
namespace phorc::fpm {

enum class Manager : uint8_t { Unset, Static, Dynamic, OnDemand };

struct Account {
  std::string user;
  std::string group;
  // Once checked; -1 leaves it as it is.
  uid_t uid = -1;
  gid_t gid = -1;
};

struct PhpValue {
  std::string name;
  std::string value;
  bool is_admin;
};

struct Pool {
  std::string name;
  std::string prefix;
  Account account;

  std::string listen;
  int backlog = SOMAXCONN;
  Account socket_owner;
  std::string socket_mode = "0660";
  std::string allowed_clients;
  std::vector<std::string> allowed_hosts;  // Those, once checked, as endpoint_of() writes them.

  Manager manager = Manager::Unset;
  int max_children = 0;
  int start_servers = 0;
  int min_spare_servers = 0;
  int max_spare_servers = 0;
  int max_spawn_rate = 32;
  int idle_timeout = 10;
  int max_requests = 0;
  std::string status_path;
  std::string ping_path;
  std::string ping_response = "pong";

  std::string access_log;
  std::string access_format = R"(%R - %u %t "%m %r" %s)";
  std::vector<std::string> unlogged_paths;
  std::string slow_log;
  int slow_timeout = 0;
  int slow_trace_depth = 20;
  int terminate_timeout = 0;
  bool terminates_after_finish = false;
  bool catches_output = false;

  int priority = 0;
  bool is_dumpable = false;
  int max_files = 0;
  std::string max_core;
  std::string folder;
  bool clears_environment = true;
  std::string extensions = ".php .phar";
  std::vector<std::pair<std::string, std::string>> environment;
  std::vector<PhpValue> php_values;

  bool listens_on_file() const { return listen.starts_with('/'); }
};

struct Configuration {
  std::string prefix;  // Of relative paths.
  std::string pid_file;
  std::string error_log;
  Level log_level = Level::Notice;
  std::string syslog_name = "phorc-fpm";
  bool daemonizes = true;
  int stop_timeout = 0;
  int max_processes = 0;
  int max_files = 0;
  std::vector<Pool> pools;
};

// These need a request. They log what is wrong, and then give false.
bool read_configuration(const std::string& path, Configuration& configuration);
// Also makes paths absolute, and looks up users and groups.
bool check_configuration(Configuration& configuration, bool allows_root);

// What `--listen` runs without a file.
Pool default_pool(std::string address);

}  // namespace phorc::fpm
