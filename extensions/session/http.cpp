// How a session's ID travels between the client and the script, and the cache headers of its pages.

#include <sys/stat.h>

#include <ctime>

#include "extensions/session/session.h"
#include "extensions/session/settings.h"
#include "extensions/standard/encoding/url.h"
#include "extensions/standard/html/url_rewriter.h"
#include "extensions/standard/output/headers.stub.h"
#include "runtime/output/buffers.h"
#include "runtime/request/symbols.h"
#include "runtime/request/variables.h"
#include "runtime/server/response.h"
#include "runtime/server/server.h"

namespace phorc::session {
namespace {

constexpr StringView kLongAgo = "Expires: Thu, 19 Nov 1981 08:52:00 GMT";
constexpr Int kLongestLifetime = Int{1} << 37;

struct Rewriting {
  UrlRewriter rewriter{trans_sid_tags, trans_sid_hosts};
  bool has_buffer = false;
};
constinit RequestLocal<Rewriting> rewriting;

String http_date(time_t time) {
  tm parts{};
  gmtime_r(&time, &parts);
  return format("{}, {:02} {} {} {:02}:{:02}:{:02} GMT",
                StringView("SunMonTueWedThuFriSat").substr(size_t(parts.tm_wday) * 3, 3), parts.tm_mday,
                StringView("JanFebMarAprMayJunJulAugSepOctNovDec").substr(size_t(parts.tm_mon) * 3, 3),
                parts.tm_year + 1900, parts.tm_hour, parts.tm_min, parts.tm_sec);
}

String date_in(Int seconds) {
  return http_date(std::time(nullptr) + std::clamp(seconds, -kLongestLifetime, kLongestLifetime));
}

void add_header(StringView line, bool replaces = true) {
  ignore(ext::header(line, replaces, 0));
}

bool may_send(StringView what) {
  if (!response->is_sent) return true;
  const SourceLocation& start = response->output_start;
  String origin =
      start.file.empty() ? String() : format(" (output started at {}:{})", start.file.view(), start.line);
  builtin_warning("Session {} cannot be sent after headers have already been sent{}", what, origin.view());
  return false;
}

// Undefined if the superglobal lacks it.
Value request_field(StringView superglobal, StringView field) {
  const Value* fields = find_global(superglobal);
  if (!fields || !fields->deref().is_array()) return Value::undefined();
  Borrowed value = fields->deref().as_array().find(field);
  return value ? value->deref() : Value::undefined();
}

bool take_id_from(StringView superglobal) {
  Value value = request_field(superglobal, name.text());
  if (value.is_undefined()) return false;
  if (value.is_string()) state->id = value.as_string();
  state->must_send_cookie = false;
  return true;
}

// As in /NAME=ID/script.php.
void take_id_from_path() {
  Value uri = request_field("_SERVER", "REQUEST_URI");
  if (!uri.is_string()) return;
  String label = format("{}=", name.text());
  StringView path = uri.as_string();
  size_t start = path.find(label.view());
  if (start == StringView::npos) return;
  path.remove_prefix(start + label.size());
  if (size_t end = path.find_first_of("/?\\"); end != StringView::npos) state->id = path.substr(0, end);
}

bool has_foreign_referer() {
  if (referer_check.text().empty()) return false;
  Value referer = request_field("_SERVER", "HTTP_REFERER");
  return referer.is_string() && !referer.as_string().empty() &&
         !referer.as_string().view().contains(referer_check.text());
}

void send_cookie(const String& id) {
  if (!may_send("cookies")) return;
  if (name.text().find_first_of("=,;.[ \t\r\n\013\014") != StringView::npos) {
    builtin_warning(R"(session.name cannot contain any of the following '=,;.[ \t\r\n\013\014')");
    return;
  }
  String start = format("Set-Cookie: {}=", name.text());
  StringBuilder line;
  line << start << url_encode(id, UrlEncoding::Form);
  if (Int lifetime = cookie_lifetime.number(); lifetime > 0)
    line << "; expires=" << date_in(lifetime) << "; Max-Age=" << lifetime;
  if (!cookie_path.text().empty()) line << "; path=" << cookie_path.text();
  if (!cookie_domain.text().empty()) line << "; domain=" << cookie_domain.text();
  if (cookie_secure.flag()) line << "; secure";
  if (cookie_httponly.flag()) line << "; HttpOnly";
  if (!cookie_samesite.text().empty()) line << "; SameSite=" << cookie_samesite.text();
  std::erase_if(response->headers,
                [&](const String& header) { return header.view().starts_with(start.view()); });
  add_header(line.view(), false);
}

void define_sid(const String& text) {
  if (Constant* constant = declared_symbols->constants.find("SID")) {
    constant->value = text;
  } else {
    declare_constant("SID", text);
  }
}

String rewrite_output(const String& text, int phase) {
  return rewriting->rewriter.rewrite(text, (phase & (output::kFlush | output::kFinal)) != 0);
}

void add_id_to_links(const String& id) {
  if (!std::exchange(rewriting->has_buffer, true))
    output::start_buffer({.name = "URL-Rewriter", .builtin_handler = rewrite_output});
  rewriting->rewriter.clear_variables();
  rewriting->rewriter.add_variable(name.text(), id);
}

void allow_caching(StringView audience, Int seconds) {
  add_header(format("Cache-Control: {}, max-age={}", audience, seconds));
  struct stat status{};
  if (stat(String(server->script_path()).c_str(), &status) == 0)
    add_header(format("Last-Modified: {}", http_date(status.st_mtime).view()));
}

}  // namespace

void receive_id() {
  state->defines_sid = !use_only_cookies.flag();
  state->must_send_cookie = use_cookies.flag() || use_only_cookies.flag();
  if (!state->id) {
    if (use_cookies.flag() && take_id_from("_COOKIE")) state->defines_sid = false;
    if (!use_only_cookies.flag()) {
      if (!state->id) take_id_from("_GET");
      if (!state->id) take_id_from("_POST");
      if (!state->id) take_id_from_path();
      if (state->id && has_foreign_referer()) state->id.reset();
    }
  }
  // The ID may end up in a page.
  if (state->id && state->id->view().find_first_of("\r\n\t <>'\"\\") != StringView::npos) state->id.reset();
}

void announce_id() {
  String id = state->id.value_or(String());
  if (use_cookies.flag() && std::exchange(state->must_send_cookie, false)) send_cookie(id);
  define_sid(state->defines_sid ? format("{}={}", name.text(), id.view()) : String());
  if (!use_trans_sid.flag() || use_only_cookies.flag()) return;
  if (!use_cookies.flag() || request_field("_COOKIE", name.text()).is_undefined()) add_id_to_links(id);
}

bool send_cache_headers() {
  String limiter = to_lower(cache_limiter.text());
  if (limiter.empty() || !is_active()) return true;
  if (!may_send("cache limiter")) return false;
  Int seconds = std::clamp(cache_expire.number(), -kLongestLifetime, kLongestLifetime) * 60;
  if (limiter == "private" || limiter == "nocache") add_header(kLongAgo);
  if (limiter == "public") {
    add_header(format("Expires: {}", date_in(seconds).view()));
    allow_caching("public", seconds);
  } else if (limiter == "private" || limiter == "private_no_expire") {
    allow_caching("private", seconds);
  } else if (limiter == "nocache") {
    add_header("Cache-Control: no-store, no-cache, must-revalidate");
    add_header("Pragma: no-cache");
  }
  return true;
}

}  // namespace phorc::session
