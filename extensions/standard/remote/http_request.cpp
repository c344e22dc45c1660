#include "extensions/standard/remote/http_request.h"

#include "extensions/standard/encoding/transfer.stub.h"
#include "extensions/standard/encoding/url.h"
#include "extensions/standard/network/notifier.h"
#include "runtime/ini/setting.h"

namespace phorc {
namespace {

ini::Setting user_agent("standard", "user_agent", nullptr);
ini::Setting from("standard", "from", nullptr);

// The lines of the `header` option.
class UserHeaders {
 public:
  explicit UserHeaders(const Value& option) {
    StringBuilder joined;
    if (option.is_string()) joined << option.as_string();
    if (option.is_array()) {
      for (auto [key, line] : option.as_array()) {
        if (line.is_string()) joined << line.as_string() << "\r\n";
      }
    }
    constexpr StringView kSpace(" \t\r\n\v\0", 6);
    StringView text = joined.view().substr(0, joined.view().find_last_not_of(kSpace) + 1);
    if (!text.empty()) text_ = String::concat(text.substr(text.find_first_not_of(kSpace)), "\r\n");
  }

  bool has(StringView name) const { return find(name) != StringView::npos; }
  StringView text() const { return text_; }

  // With its line end. Empty if there is none.
  StringView line(StringView name) const {
    size_t start = find(name);
    return start == StringView::npos ? "" : text().substr(start, text().find('\n', start) + 1 - start);
  }

  void remove(StringView name) {
    size_t start = find(name);
    if (start == StringView::npos) return;
    text_ = String::concat(text().substr(0, start), text().substr(text().find('\n', start) + 1));
  }

 private:
  size_t find(StringView name) const {
    return to_lower(String::concat("\n", text_)).view().find(format("\n{}:", name).view());
  }

  String text_;
};

String text_option(const HttpRequest& request, StringView name) {
  Value option = context_option(request.context, "http", name);
  return option.is_string() ? option.as_string() : String();
}

String method_of(const HttpRequest& request) {
  String method = text_option(request, "method");
  return !method.empty() && (request.keeps_method || method == "HEAD") ? method : String("GET");
}

void add_default_headers(StringBuilder& out, const HttpRequest& request, const UserHeaders& given) {
  const RemoteUrl& url = request.url;
  if (url.user.is_string() && !given.has("authorization")) {
    String credentials = format("{}:{}", url.user.as_string(), *to_string(url.password));
    out << "Authorization: Basic " << *ext::base64_encode(url_decode(credentials, UrlEncoding::Form))
        << "\r\n";
    notify(request.context, {Notification::kAuthenticationRequired});
  }
  if (from.has_value() && !given.has("from")) out << "From: " << from.text() << "\r\n";
  if (!given.has("host")) {
    out << "Host: " << url.host;
    if (url.port != 0 && url.port != url.default_port()) out << ':' << url.port;
    out << "\r\n";
  }
  if (!given.has("connection")) out << "Connection: close\r\n";
  Value option = context_option(request.context, "http", "user_agent");
  StringView agent = option.is_string() ? option.as_string().view() : user_agent.text();
  if (!agent.empty() && !given.has("user-agent")) out << "User-Agent: " << agent << "\r\n";
}

}  // namespace

String compose_request(const HttpRequest& request) {
  String method = method_of(request);
  Value version = context_option(request.context, "http", "protocol_version");
  StringBuilder out;
  out << format("{} {} HTTP/{:.1f}\r\n", method, request.target, version.is_null() ? 1.1 : to_float(version));
  UserHeaders given(context_option(request.context, "http", "header"));
  // It is for the proxy alone, which cannot see into a tunnel.
  if (request.url.scheme == "https") given.remove("proxy-authorization");
  if (!request.keeps_method) {
    given.remove("content-length");
    given.remove("content-type");
  }
  add_default_headers(out, request, given);
  String content = request.keeps_method ? text_option(request, "content") : String();
  bool needs_length = !content.empty() || method == "POST" || method == "PUT" || method == "PATCH";
  if (needs_length && !given.has("content-length")) out << "Content-Length: " << content.size() << "\r\n";
  out << given.text();
  if (!content.empty() && !given.has("content-type")) {
    out << "Content-Type: application/x-www-form-urlencoded\r\n";
    builtin_diagnostic(kNotice, "Content-type not specified assuming application/x-www-form-urlencoded");
  }
  return (out << "\r\n" << content).take();
}

String compose_tunnel_request(const RemoteUrl& url, const Value& context) {
  UserHeaders given(context_option(context, "http", "header"));
  return format("CONNECT {} HTTP/1.0\r\n{}\r\n", url.endpoint(), given.line("proxy-authorization"));
}

StringView sender_address() {
  return from.text();
}

}  // namespace phorc
