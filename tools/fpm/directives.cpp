#include "tools/fpm/directives.h"

#include <charconv>

#include "runtime/ini/setting.h"

namespace phorc::fpm {
namespace {

Verdict refuse(std::string_view reason) {
  return {Verdict::Refused, std::string(reason)};
}

Verdict parse(std::string& field, std::string_view value) {
  field = value;
  return {};
}

// The INI parser has made "1" of yes and "" of no.
Verdict parse(bool& field, std::string_view value) {
  field = value == "1";
  return field || value.empty() || value == "0" ? Verdict() : refuse("invalid boolean value");
}

Verdict parse(int& field, std::string_view value) {
  auto [end, error] = std::from_chars(value.begin(), value.end(), field);
  return error == std::errc() && end == value.end() ? Verdict() : refuse("is not a valid number");
}

template <typename Enum, size_t kCount>
Verdict parse_word(Enum& field, std::string_view value, const std::string_view (&words)[kCount]) {
  const auto* found =
      std::ranges::find_if(words, [&](auto word) { return equals_ignoring_case(word, value); });
  if (found == std::end(words)) return refuse(fmt::format("invalid value '{}'", value));
  field = Enum(found - words);
  return {};
}

Verdict parse(Manager& field, std::string_view value) {
  return parse_word(field, value, {"", "static", "dynamic", "ondemand"});
}

Verdict parse(Level& field, std::string_view value) {
  return parse_word(field, value, {"debug", "notice", "warning", "error", "alert"});
}

template <typename Owner>
struct Directive {
  std::string_view name;
  Verdict (*apply)(Owner&, std::string_view value);
};

template <auto... kPath>
Verdict store(auto& owner, std::string_view value) {
  return parse((owner.*....*kPath), value);
}

template <auto kField>
Verdict store_count(auto& owner, std::string_view value) {
  return value.starts_with('-') ? refuse("must not be negative") : parse(owner.*kField, value);
}

// With an optional unit: s, m, h or d.
template <auto kField>
Verdict store_time(auto& owner, std::string_view value) {
  constexpr int kSeconds[] = {1, 60, 3600, 86400};
  size_t unit = value.empty() ? std::string_view::npos : std::string_view("smhd").find(value.back());
  if (unit != std::string_view::npos) value.remove_suffix(1);
  Verdict verdict = store_count<kField>(owner, value);
  if (unit != std::string_view::npos &&
      __builtin_mul_overflow(owner.*kField, kSeconds[unit], &(owner.*kField)))
    return refuse("is too long a time");
  return verdict;
}

Verdict ignore(auto&, std::string_view) {
  return {Verdict::Ignored, "is not supported, and is ignored"};
}

// Going on without it would open the pool to more, or fewer, than the administrator meant.
Verdict unsupported(auto&, std::string_view value) {
  return value.empty() ? Verdict() : refuse("is not supported");
}

constexpr Directive<Configuration> kGlobalDirectives[] = {
    {"pid", store<&Configuration::pid_file>},
    {"error_log", store<&Configuration::error_log>},
    {"log_level", store<&Configuration::log_level>},
    {"syslog.ident", store<&Configuration::syslog_name>},
    {"daemonize", store<&Configuration::daemonizes>},
    {"process_control_timeout", store_time<&Configuration::stop_timeout>},
    {"process.max", store_count<&Configuration::max_processes>},
    {"rlimit_files", store_count<&Configuration::max_files>},
    {"emergency_restart_interval", ignore},
    {"emergency_restart_threshold", ignore},
    {"events.mechanism", ignore},
    {"log_buffering", ignore},
    {"log_limit", ignore},
    {"process.priority", ignore},
    {"rlimit_core", ignore},
    {"syslog.facility", ignore},
    {"systemd_interval", ignore},
};

constexpr Directive<Pool> kPoolDirectives[] = {
    {"prefix", store<&Pool::prefix>},
    {"user", store<&Pool::account, &Account::user>},
    {"group", store<&Pool::account, &Account::group>},
    {"listen", store<&Pool::listen>},
    {"listen.backlog", store<&Pool::backlog>},
    {"listen.owner", store<&Pool::socket_owner, &Account::user>},
    {"listen.group", store<&Pool::socket_owner, &Account::group>},
    {"listen.mode", store<&Pool::socket_mode>},
    {"listen.allowed_clients", store<&Pool::allowed_clients>},
    {"pm", store<&Pool::manager>},
    {"pm.max_children", store_count<&Pool::max_children>},
    {"pm.start_servers", store_count<&Pool::start_servers>},
    {"pm.min_spare_servers", store_count<&Pool::min_spare_servers>},
    {"pm.max_spare_servers", store_count<&Pool::max_spare_servers>},
    {"pm.max_spawn_rate", store_count<&Pool::max_spawn_rate>},
    {"pm.process_idle_timeout", store_time<&Pool::idle_timeout>},
    {"pm.max_requests", store_count<&Pool::max_requests>},
    {"pm.status_path", store<&Pool::status_path>},
    {"ping.path", store<&Pool::ping_path>},
    {"ping.response", store<&Pool::ping_response>},
    {"access.log", store<&Pool::access_log>},
    {"access.format", store<&Pool::access_format>},
    {"slowlog", store<&Pool::slow_log>},
    {"request_slowlog_timeout", store_time<&Pool::slow_timeout>},
    {"request_slowlog_trace_depth", store_count<&Pool::slow_trace_depth>},
    {"request_terminate_timeout", store_time<&Pool::terminate_timeout>},
    {"request_terminate_timeout_track_finished", store<&Pool::terminates_after_finish>},
    {"catch_workers_output", store<&Pool::catches_output>},
    {"process.priority", store<&Pool::priority>},
    {"process.dumpable", store<&Pool::is_dumpable>},
    {"rlimit_files", store_count<&Pool::max_files>},
    {"rlimit_core", store<&Pool::max_core>},
    {"chdir", store<&Pool::folder>},
    {"clear_env", store<&Pool::clears_environment>},
    {"security.limit_extensions", store<&Pool::extensions>},
    {"decorate_workers_output",
     [](Pool& pool, std::string_view value) { return value == "1" ? ignore(pool, value) : Verdict(); }},
    {"listen.setfib", ignore},
    {"pm.status_listen", ignore},
    {"apparmor_hat", unsupported},
    {"chroot", unsupported},
    {"listen.acl_groups", unsupported},
    {"listen.acl_users", unsupported},
};

template <typename Owner, size_t kCount>
Verdict apply_from(const Directive<Owner> (&directives)[kCount], Owner& owner, std::string_view name,
                   std::string_view value) {
  for (const Directive<Owner>& directive : directives) {
    if (equals_ignoring_case(directive.name, name)) return directive.apply(owner, value);
  }
  return refuse("unknown entry");
}

}  // namespace

Verdict apply_directive(Configuration& configuration, std::string_view name, std::string_view value) {
  return apply_from(kGlobalDirectives, configuration, name, value);
}

Verdict apply_directive(Pool& pool, std::string_view name, std::string_view value) {
  return apply_from(kPoolDirectives, pool, name, value);
}

Verdict apply_directive(Pool& pool, std::string_view name, std::string_view key, std::string_view value) {
  if (name == "access.suppress_path") {
    pool.unlogged_paths.emplace_back(value);
    return {};
  }
  bool is_flag = name == "php_flag" || name == "php_admin_flag";
  if (!is_flag && name != "php_value" && name != "php_admin_value" && name != "env")
    return refuse("unknown entry");
  if (key.empty()) return refuse("needs a key");
  if (name == "env") {
    // `env[PATH] = $PATH` passes the master's own on.
    const char* inherited =
        value.starts_with('$') ? std::getenv(std::string(value.substr(1)).c_str()) : nullptr;
    pool.environment.emplace_back(key, !value.starts_with('$') ? value : inherited ? inherited : "");
    return {};
  }
  if (is_flag) value = ini::parse_flag(value) ? "1" : "0";
  pool.php_values.emplace_back(std::string(key), std::string(value), name.contains("admin"));
  return {};
}

}  // namespace phorc::fpm
