#include "tools/gateway/head.h"

#include "runtime/ini/setting.h"
#include "tools/web/reason_phrase.h"

namespace phorc::web {
namespace {

ini::Setting always_sends_status("cgi-fcgi", "cgi.nph", "0");
ini::Setting sends_status_line("cgi-fcgi", "cgi.rfc2616_headers", "0");

bool has_name(StringView line, StringView name) {
  return equals_ignoring_case(line.substr(0, name.size()), name);
}

// Empty if the web server's default, or the script's own Status header, will do.
String status_header(const Response& response) {
  if (response.status == 200 && !always_sends_status.flag()) return {};
  StringView line = response.status_line;
  if (!line.empty() && sends_status_line.flag()) return line;
  if (size_t space = line.find(' '); space != StringView::npos)
    return format("Status:{}", line.substr(space));
  if (std::ranges::any_of(response.headers, [](StringView header) { return has_name(header, "Status:"); }))
    return {};
  StringView phrase = reason_phrase(response.status);
  return format("Status: {}{}{}", response.status, phrase.empty() ? "" : " ", phrase);
}

}  // namespace

String gateway_head(const Response& response) {
  StringBuilder head;
  String status = status_header(response);
  bool has_status = !status.empty();
  if (has_status) head << status << "\r\n";
  for (StringView line : response.headers) {
    if (has_name(line, "Status:") && std::exchange(has_status, true)) continue;
    if (line.empty() || (response.status == 304 && has_name(line, "Content-Type:"))) continue;
    head << line << "\r\n";
  }
  return (head << "\r\n").take();
}

}  // namespace phorc::web
