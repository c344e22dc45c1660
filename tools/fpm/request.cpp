#include "tools/fpm/request.h"

#include <unistd.h>

#include <cerrno>

#include "extensions/standard/string/bytes.h"
#include "runtime/ini/parser.h"
#include "runtime/output/output.h"
#include "runtime/request/request.h"
#include "runtime/stream/descriptor.h"
#include "tools/fpm/access_log.h"
#include "tools/fpm/status.h"
#include "tools/fpm/watchdog.h"
#include "tools/gateway/head.h"
#include "tools/gateway/script_path.h"
#include "tools/host/script.h"
#include "tools/web/request.h"
#include "tools/web/superglobals.h"

namespace phorc::fpm {
namespace {

ini::Setting logs_to_web_server("cgi-fcgi", "fastcgi.logging", "1", ini::kSystem);

class Request final : public web::Exchange {
 public:
  Request(Connection& connection, const Service& service, bool is_last)
      : connection_(connection), service_(service), is_last_(is_last) {
    set_all(connection.take_variables());
    set("FCGI_ROLE", "RESPONDER");
    // Libraries would take a client's Proxy header for the environment's choice of a proxy.
    remove("HTTP_PROXY");
  }

  StringView name() const override { return "fpm-fcgi"; }
  Value pool_status() const override { return status_as_array(service_); }
  void send_headers(const Response& head) override { transmit(web::gateway_head(head)); }
  bool flush() override { return is_finished_ || connection_.flush(); }

  void log(StringView line) override {
    if (service_.pool.catches_output) write_all(STDERR_FILENO, format("NOTICE: PHP message: {}\n", line));
    if (logs_to_web_server.flag()) tell_web_server(format("PHP message: {}", line));
  }

  void tell_web_server(StringView line) {
    if (is_finished_) return;
    if (std::exchange(has_told_, true)) connection_.write(Connection::Stream::Error, "; ");
    connection_.write(Connection::Stream::Error, line);
  }

  bool finish_early() override {
    if (!service_.pool.terminates_after_finish) stop_watchdog();
    // The web server would send its next request to this worker, which is still busy.
    return finish(false);
  }

  bool finish(bool keeps_open) {
    if (std::exchange(is_finished_, true)) return false;
    connection_.end_request(keeps_open && !is_last_);
    return true;
  }

  bool is_truncated() const { return is_truncated_; }

 private:
  size_t receive(std::span<char> into) override {
    size_t count = is_finished_ ? 0 : connection_.read_body(into);
    is_truncated_ = count == 0 && connection_.lacks_body();
    return count;
  }

  // What a script prints after finishing early is dropped.
  bool transmit(StringView bytes) override {
    return is_finished_ || connection_.write(Connection::Stream::Output, bytes);
  }

  Connection& connection_;
  const Service& service_;
  bool is_last_;
  bool is_finished_ = false;
  bool is_truncated_ = false;
  bool has_told_ = false;
};

// The web server's PHP_VALUE or PHP_ADMIN_VALUE, for this request alone.
class PassedSettings final : public ini::Listener {
 public:
  explicit PassedSettings(bool is_admin) : is_admin_(is_admin) {}

  void section(const String&) override {}
  void entry(const String& name, const Value&, Value value) override {
    ini::Setting* setting = ini::Setting::find(name);
    // What the process has already linked and compiled depends on these.
    if (!setting || name.view().starts_with("disable_")) return;
    if (is_admin_) {
      setting->impose(value.as_string());
    } else if (setting->access() != ini::kSystem) {
      setting->change(value.as_string());
    }
  }

 private:
  bool is_admin_;
};

void apply_passed_settings(const Request& request) {
  for (bool is_admin : {false, true}) {
    PassedSettings settings(is_admin);
    if (std::optional<StringView> text = request.find(is_admin ? "PHP_ADMIN_VALUE" : "PHP_VALUE"))
      ini::parse(String(*text), ini::ScannerMode::Normal, settings);
  }
}

// Apache's mod_proxy_fcgi puts "proxy:fcgi://host" before the path, and the query after it.
void remove_proxy_prefix(Request& request) {
  StringView path = request.get("SCRIPT_FILENAME");
  if (!path.starts_with("proxy:fcgi://") && !path.starts_with("proxy:balancer://")) return;
  path.remove_prefix(std::min(path.find('/', path.find("://") + 3), path.size()));
  request.set("SCRIPT_FILENAME", take_field(path, '?'));
}

bool has_allowed_extension(StringView script, StringView extensions) {
  if (extensions.empty()) return true;
  while (!extensions.empty()) {
    StringView extension = take_field(extensions, ' ');
    if (!extension.empty() && script.ends_with(extension)) return true;
  }
  return false;
}

bool answer_for_pool(const Request& request, const Service& service) {
  const Pool& pool = service.pool;
  StringView name = request.get("SCRIPT_NAME");
  if (name.empty() || (name != pool.ping_path && name != pool.status_path)) return false;
  response->needs_content_type = false;
  response->headers = {"Expires: Thu, 01 Jan 1970 00:00:00 GMT",
                       "Cache-Control: no-cache, no-store, must-revalidate, max-age=0"};
  if (name == pool.status_path) {
    show_status(service, request.get("QUERY_STRING"));
  } else {
    response->headers.emplace_back("Content-type: text/plain;charset=UTF-8");
    echo(pool.ping_response);
  }
  return true;
}

void refuse(Request& request, Int status, StringView reason) {
  request.tell_web_server(reason);
  web::refuse(status, status == 403   ? "Access denied.\n"
                      : status == 404 ? "File not found.\n"
                                      : "Bad request.\n");
}

void respond(Request& request, const Service& service, WorkerRecord& record) {
  if (answer_for_pool(request, service)) return;
  remove_proxy_prefix(request);
  web::locate_script(request);
  record.script = request.script;
  apply_passed_settings(request);
  web::start_request(request);
  // Part of a form must not pass for all of it.
  if (request.is_truncated()) return refuse(request, 400, "The request's body ended early");
  if (request.script.contains('\0') || !has_allowed_extension(request.script, service.pool.extensions)) {
    if (access(request.script.c_str(), F_OK) != 0) return refuse(request, 404, "Primary script unknown");
    return refuse(
        request, 403,
        format("Access to the script '{}' has been denied (see security.limit_extensions)", request.script));
  }
  const CompiledSource* script = web::load_script(request.script);
  if (!script && errno == EACCES)
    return refuse(request, 403,
                  format("Unable to open primary script: {} (Permission denied)", request.script));
  if (!script) return refuse(request, 404, "Primary script unknown");
  web::enter_folder_of(request.script);
  ignore(host::run_between_configured_files(*script));
}

void record_start(WorkerRecord& record, const Request& request) {
  StringView query = request.get("QUERY_STRING");
  record.method = request.get("REQUEST_METHOD");
  record.uri = fmt::format("{}{}{}", request.get("SCRIPT_NAME"), query.empty() ? "" : "?", query);
  record.script = "";
  Value user = web::credentials_of(request).get("PHP_AUTH_USER");
  record.user = user.is_string() ? user.as_string().view() : "";
  record.content_length = request.content_length();
  ++record.requests;
  record.since = Clock::now();
  record.activity = Activity::Running;
}

}  // namespace

void answer(Connection& connection, const Service& service, WorkerRecord& record, bool is_last) {
  Request request(connection, service, is_last);
  Server* idle = std::exchange(server, &request);
  begin_request();
  record_start(record, request);
  ++service.counters->requests;
  AccessEntry access(service, record);
  start_watchdog();
  web::open_response();
  run_top_level([&] { respond(request, service, record); });
  web::finish_request();
  // A child that the script has forked does not answer for it.
  if (getpid() != record.pid) _exit(request_status.exit_code);
  request.finish(true);
  stop_watchdog();
  record.duration = Clock::now() - record.since.load();
  record.peak_memory = heap::peak_usage();
  access.write(request);
  end_request();
  server = idle;
}

}  // namespace phorc::fpm
