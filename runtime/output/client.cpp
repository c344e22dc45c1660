#include "runtime/output/client.h"

#include "runtime/ini/configuration.h"
#include "runtime/ini/core.h"
#include "runtime/output/output.h"
#include "runtime/request/request.h"
#include "runtime/server/response.h"
#include "runtime/server/server.h"

namespace phorc {
namespace {

constexpr size_t kCapacity = size_t{16} << 10;

char gathered[kCapacity];
size_t used = 0;
// Zero until the headers are sent, and whenever output must not wait.
size_t limit = 0;

RequestLocal<bool> flushes_implicitly;

void choose_limit() {
  limit = server->tolerates_delay() && !*flushes_implicitly ? kCapacity : 0;
}

void add_default_content_type() {
  StringView type = ini::default_mimetype.text();
  StringView charset = ini::default_charset.text();
  if (!std::exchange(response->needs_content_type, false) || response->status == 304 || type.empty()) return;
  bool names_charset = !charset.empty() && equals_ignoring_case(type.substr(0, 5), "text/");
  response->headers.push_back(names_charset ? format("Content-type: {}; charset={}", type, charset)
                                            : format("Content-type: {}", type));
}

void notice_departure() {
  response->is_aborted = true;
  limit = 0;
  if (ini::ignore_user_abort.flag() || request_status.is_shutting_down) return;
  request_status.exit_code = 255;
  abandon_request();
}

void send(StringView text) {
  if (!response->is_aborted && !(server->write(text) && (limit != 0 || server->flush()))) notice_departure();
}

[[gnu::noinline]] void write_slowly(StringView text) {
  if (text.empty()) return;
  send_headers();
  flush_output();
  if (text.size() >= limit) return send(text);
  used = text.copy(gathered, limit);
}

}  // namespace

constinit RequestLocal<Response> response;

void send_headers() {
  // What goes wrong in the configuration is shown before the request begins.
  if (response->is_sent || (ini::is_configuring && server->is_command_line())) return;
  if (response->output_start.file.empty()) response->output_start = current_location();
  add_default_content_type();
  if (Callable callback = std::exchange(response->callback, {})) ignore(call(callback));
  if (std::exchange(response->is_sent, true)) return;
  server->send_headers(*response);
  choose_limit();
  on_request_end([](void*) { limit = used = 0; }, nullptr);
}

void flush_output() {
  if (used) send({gathered, std::exchange(used, 0)});
}

void output::flush_to_client() {
  if (server->is_fastcgi() || server->name() == "cli-server") send_headers();
  flush_output();
  if (!response->is_aborted && !server->flush()) notice_departure();
}

void output::write_to_client(StringView text) {
  if (used + text.size() >= limit) [[unlikely]]
    return write_slowly(text);
  used += text.copy(gathered + used, text.size());
}

void output::set_implicit_flush(bool is_on) {
  *flushes_implicitly = is_on;
  flush_output();
  if (response->is_sent) choose_limit();
}

StringView output::unsent_output() {
  return {gathered, used};
}

}  // namespace phorc
