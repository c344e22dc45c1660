#include "tools/fpm/worker_setup.h"

#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>

#include "runtime/cache/folder.h"
#include "runtime/ini/configuration.h"
#include "runtime/ini/setting.h"

namespace phorc::fpm {
namespace {

void set_limit(const Pool& pool, auto resource, rlim_t value) {
  rlimit limit{value, value};
  if (setrlimit(resource, &limit) != 0)
    log(Level::Warning, "[pool {}] failed to set a limit: {}", pool.name, std::strerror(errno));
}

bool change_user(const Account& account) {
  if (account.gid != gid_t(-1) &&
      (setgid(account.gid) != 0 || initgroups(account.user.c_str(), account.gid) != 0))
    return false;
  return account.uid == uid_t(-1) || setuid(account.uid) == 0;
}

// A pool's user seldom has a home to write in, so root makes it a folder.
void provide_cache_folder(const Account& account) {
  std::string& folder = cache::default_folder();
  if (geteuid() != 0 || account.uid == uid_t(-1) || account.uid == 0) return;
  const char* base = std::getenv("XDG_CACHE_HOME");
  folder = fmt::format("{}/phorc-{}", base && base[0] == '/' ? base : "/var/cache", account.uid);
  const ini::Setting& chosen = ini::Setting::named("phorc.cache_dir");
  const char* path = chosen.has_value() ? chosen.c_str() : folder.c_str();
  if (mkdir(path, 0700) == 0 && lchown(path, account.uid, account.gid) != 0) rmdir(path);
}

void set_environment(const Pool& pool) {
  if (pool.clears_environment) clearenv();
  unsetenv("NOTIFY_SOCKET");
  if (const passwd* entry = getpwuid(getuid())) {
    setenv("USER", entry->pw_name, 1);
    setenv("HOME", entry->pw_dir, 1);
  }
  for (const auto& [name, value] : pool.environment) setenv(name.c_str(), value.c_str(), 1);
}

void redirect_streams(const Pool& pool) {
  keep_log_apart();
  int null = open("/dev/null", O_RDWR | O_CLOEXEC);
  int output = pool.catches_output && log_descriptor() >= 0 ? log_descriptor() : null;
  dup2(null, STDIN_FILENO);
  dup2(output, STDOUT_FILENO);
  dup2(output, STDERR_FILENO);
  close(null);
}

}  // namespace

bool take_on_identity(const Pool& pool) {
  redirect_streams(pool);
  if (pool.max_files != 0) set_limit(pool, RLIMIT_NOFILE, pool.max_files);
  if (!pool.max_core.empty())
    set_limit(
        pool, RLIMIT_CORE,
        pool.max_core == "unlimited" ? RLIM_INFINITY : std::strtoull(pool.max_core.c_str(), nullptr, 10));
  if (pool.priority != 0) setpriority(PRIO_PROCESS, 0, pool.priority);
  provide_cache_folder(pool.account);
  if (!change_user(pool.account) || (!pool.folder.empty() && chdir(pool.folder.c_str()) != 0)) {
    log(Level::Error, "[pool {}] failed to take on its user or folder: {}", pool.name, std::strerror(errno));
    return false;
  }
  if (pool.is_dumpable) prctl(PR_SET_DUMPABLE, 1);
  set_environment(pool);
  return true;
}

void apply_php_values(const Pool& pool) {
  for (bool is_admin : {false, true}) {
    for (const PhpValue& entry : pool.php_values) {
      if (entry.is_admin != is_admin) continue;
      ini::Setting* setting = ini::Setting::find(entry.name);
      // A pool can only add to what php.ini disables.
      bool adds = setting && entry.name.starts_with("disable_") && !setting->text().empty();
      ini::configure_value(entry.name,
                           adds ? fmt::format("{},{}", setting->text(), entry.value) : entry.value);
      if (setting && is_admin) setting->reserve();
    }
  }
}

}  // namespace phorc::fpm
