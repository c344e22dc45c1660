#include "extensions/standard/remote/http_wrapper.h"

#include <cstdlib>

#include "extensions/standard/network/transport.h"
#include "extensions/standard/remote/http_request.h"
#include "runtime/error/exception.h"
#include "runtime/request/variables.h"
#include "runtime/stream/builtin_wrapper.h"
#include "runtime/stream/filter.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

constexpr Int kDefaultRequestLimit = 20;
constexpr size_t kLargestHead = size_t{1} << 20;

StringView trimmed(StringView text) {
  text = text.substr(0, text.find_last_not_of(" \t\r\n") + 1);
  return text.substr(std::min(text.find_first_not_of(" \t"), text.size()));
}

struct ResponseHead {
  String status_line;  // With its line end.
  Int status = 0;
  Vector<String> fields;
  String location;
  Int content_length = 0;
  bool is_chunked = false;

  bool is_success() const { return (status >= 200 && status < 400) || status == 101; }
  bool is_redirection() const { return (status >= 300 && status <= 303) || status == 307 || status == 308; }
};

// Gives what went wrong, or an empty text.
StringView read_head(Stream& stream, ResponseHead& head) {
  constexpr size_t kStatusOffset = sizeof("HTTP/1.1");
  size_t room = kLargestHead;
  do {
    std::optional<String> first = stream.read_line(room);
    if (!first) return "HTTP request failed!";
    room -= first->size();
    head = {.status_line = *first};
    if (first->size() > kStatusOffset) head.status = std::strtol(first->c_str() + kStatusOffset, nullptr, 10);
    while (std::optional<String> line = stream.read_line(room)) {
      room -= line->size();
      if ((*line)[0] == '\r' || (*line)[0] == '\n') break;
      if ((*line)[0] != ' ' && (*line)[0] != '\t') {
        head.fields.emplace_back(trimmed(*line));
      } else if (head.fields.empty()) {
        return "HTTP invalid response format (folding header at the start)!";
      } else if (!trimmed(*line).empty()) {
        head.fields.back().append(String::concat(" ", trimmed(*line)));
      }
    }
    if (room == 0) return "HTTP response headers exceed 1 MiB!";
  } while (head.status >= 100 && head.status < 200 && head.status != 101);
  return "";
}

String follow(const RemoteUrl& base, StringView location) {
  String scheme = to_lower(scheme_of(location));
  if (scheme == "http" || scheme == "https" || scheme == "ftp" || scheme == "ftps") return location;
  if (location.starts_with("//")) return format("{}:{}", base.scheme, location);
  StringView folder =
      location.starts_with('/') ? "" : base.path.view().substr(0, base.path.view().rfind('/') + 1);
  return format("{}://{}{}{}{}", base.scheme, base.host, base.port ? format(":{}", base.port) : String(),
                folder, location);
}

// One opening of a URL, through its redirections.
class Fetch {
 public:
  Fetch(OpenRequest& request, const Value& proxy) : request_(request), proxy_(proxy), url_(request.path) {}

  Value run() {
    Value limit = option("max_redirects");
    for (Int left = limit.is_null() ? kDefaultRequestLimit : to_int(limit); left > 0; --left) {
      std::optional<RemoteUrl> url = RemoteUrl::parse(url_);
      if (!url) return {};
      if (!url->scheme.view().starts_with("http") && (!has_proxy() || url->scheme != "ftp"))
        return open_stream(url_, request_.mode, request_.flags | kReportErrors, request_.context);
      Value handle = exchange(*url);
      if (handle.is_null() || has_exception()) return {};
      bool is_last = left == 1 && accepts_any_status();
      if (!is_redirected() || is_last) return finish(handle);
      notify(request_.context, {Notification::kRedirected, head_.location});
      url_ = follow(*url, head_.location);
      if (!RemoteUrl::parse(url_)) return fail(format("Invalid redirect URL! {}", url_));
      keeps_method_ &= head_.status == 307 || head_.status == 308;
    }
    return fail("Redirection limit reached, aborting");
  }

  // Those of every response so far. Null if no server was reached.
  Value headers() const { return has_connected_ ? Value(headers_) : Value(); }

 private:
  Value option(StringView name) const { return context_option(request_.context, "http", name); }
  bool has_proxy() const { return proxy_.is_string() && !proxy_.as_string().empty(); }
  bool wants_headers_only() const { return (request_.flags & kOpenForHeaders) != 0; }
  bool accepts_any_status() const { return wants_headers_only() || to_bool(option("ignore_errors")); }

  bool is_redirected() const {
    Value follows = option("follow_location");
    return !head_.location.empty() && (follows.is_null() ? head_.is_redirection() : to_bool(follows));
  }

  Value fail(String reason) {
    request_.error = std::move(reason);
    return {};
  }

  OpenedSocket connect(const RemoteUrl& url, double timeout) {
    if (!has_proxy())
      return connect_socket(format("{}://{}", url.is_secure() ? "ssl" : "tcp", url.endpoint()), timeout,
                            request_.context);
    OpenedSocket opened = connect_socket(proxy_.as_string(), timeout, request_.context);
    if (!opened || !url.is_secure()) return opened;
    SocketStream& socket = as_socket(*opened);
    socket.timeout = timeout;
    socket.host = certified_name(url.host);
    socket.write(compose_tunnel_request(url, request_.context));
    ResponseHead answer;
    if (read_head(socket, answer).empty() && answer.is_success())
      return encrypt_within(*opened, kAnyTls | kAsClient, timeout);
    return std::unexpected(SocketError{"Cannot connect to HTTPS server through proxy"});
  }

  // Sends a request and reads the head of its response.
  Value exchange(const RemoteUrl& url) {
    String target = url.query.is_null() ? url.path : format("{}?{}", url.path, url.query.as_string());
    if (url.scheme == "ftp" || to_bool(option("request_fulluri"))) target = url_;
    if (target.view().find_first_of("\r\n") != StringView::npos)
      return fail("HTTP wrapper full URI path does not allow CR or LF characters");
    Value seconds = option("timeout");
    double timeout = seconds.is_null() ? default_socket_timeout() : to_float(seconds);
    OpenedSocket opened = connect(url, timeout);
    if (!opened) return fail(opened.error().text);
    SocketStream& socket = as_socket(*opened);
    socket.timeout = timeout;
    has_connected_ = true;
    notify(request_.context, {Notification::kConnect});
    socket.write(compose_request({url, target, request_.context, keeps_method_}));
    if (StringView problem = read_head(socket, head_); !problem.empty()) return fail(problem);
    return take_in_head() ? *opened : Value();
  }

  bool take_in_head() {
    if (!head_.is_success()) {
      auto event = head_.status == 403 ? Notification::kAuthenticationResult : Notification::kFailure;
      notify(request_.context, {event, head_.status_line, head_.status, true});
    }
    headers_.append(trimmed(head_.status_line));
    for (const String& field : head_.fields) {
      size_t colon = field.view().find(':');
      String name = to_lower(field.view().substr(0, colon));
      if (colon == StringView::npos || name.view().find_first_of(" \t") != StringView::npos) {
        fail(format("HTTP invalid response format ({})!",
                    colon == StringView::npos ? "no colon in header line" : "space in header name"));
        return false;
      }
      if (take_in_field(name, trimmed(field.view().substr(colon + 1)), field)) headers_.append(field);
    }
    return true;
  }

  // False for a field that scripts do not see.
  bool take_in_field(StringView name, const String& value, const String& line) {
    if (name == "location") head_.location = value;
    if (name == "content-type") notify(request_.context, {Notification::kMimeType, value});
    if (name == "content-length") {
      head_.content_length = std::strtoll(value.c_str(), nullptr, 10);
      notify(request_.context,
             {.event = Notification::kFileSize, .message = line, .progress = {0, head_.content_length}});
    }
    if (name != "transfer-encoding" || !to_lower(value).view().starts_with("chunked")) return true;
    Value decodes = option("auto_decode");
    head_.is_chunked = !wants_headers_only() && (decodes.is_null() || to_bool(decodes));
    return !head_.is_chunked;
  }

  Value finish(const Value& handle) {
    if (!head_.is_success() && !accepts_any_status())
      return fail(format("HTTP request failed! {}", head_.status_line));
    SocketStream& socket = as_socket(handle);
    socket.mode = request_.mode;
    socket.response_headers = headers_;
    if (head_.is_chunked) socket.add_filter(make_filter("dechunk", Value::undefined()), kReadChain, true);
    socket.start_body(head_.content_length);
    return handle;
  }

  OpenRequest& request_;
  Value proxy_;
  String url_;
  ResponseHead head_;
  Array headers_;
  bool keeps_method_ = true;
  bool has_connected_ = false;
};

// The compiler exposes the locals of a function that names this variable.
void publish_headers(const Value& headers) {
  *last_response_headers = headers;
  Frame* frame = innermost_user_frame();
  if (headers.is_null() || !frame || !frame->function().has(bytecode::kTopLevel | bytecode::kExposesLocals))
    return;
  variables_of(*frame).place("http_response_header") = headers;
}

class HttpWrapper final : public Wrapper {
 public:
  StringView label() const override { return "http"; }
  bool is_remote() const override { return true; }
  Value open(OpenRequest& request) override {
    return open_over_http(request, context_option(request.context, "http", "proxy"));
  }
};

constinit HttpWrapper wrapper;
BuiltinWrapper registrations[] = {{"http", wrapper}, {"https", wrapper}};

}  // namespace

Value open_over_http(OpenRequest& request, const Value& proxy) {
  if (request.mode.find_first_of("awx+") != StringView::npos) {
    request.error = "HTTP wrapper does not support writeable connections";
    return {};
  }
  Fetch fetch(request, proxy);
  Value stream = fetch.run();
  publish_headers(fetch.headers());
  return stream;
}

}  // namespace phorc
