#include "tools/web/head.h"

#include "runtime/ini/setting.h"

namespace phorc::web {
namespace {

ini::Setting always_sends_status("cgi-fcgi", "cgi.nph", "0");
ini::Setting sends_status_line("cgi-fcgi", "cgi.rfc2616_headers", "0");

constexpr std::pair<Int, StringView> kPhrases[] = {
    {100, "Continue"},
    {101, "Switching Protocols"},
    {102, "Processing"},
    {103, "Early Hints"},
    {200, "OK"},
    {201, "Created"},
    {202, "Accepted"},
    {203, "Non-Authoritative Information"},
    {204, "No Content"},
    {205, "Reset Content"},
    {206, "Partial Content"},
    {207, "Multi-Status"},
    {208, "Already Reported"},
    {226, "IM Used"},
    {300, "Multiple Choices"},
    {301, "Moved Permanently"},
    {302, "Found"},
    {303, "See Other"},
    {304, "Not Modified"},
    {305, "Use Proxy"},
    {306, "Switch Proxy"},
    {307, "Temporary Redirect"},
    {308, "Permanent Redirect"},
    {400, "Bad Request"},
    {401, "Unauthorized"},
    {402, "Payment Required"},
    {403, "Forbidden"},
    {404, "Not Found"},
    {405, "Method Not Allowed"},
    {406, "Not Acceptable"},
    {407, "Proxy Authentication Required"},
    {408, "Request Timeout"},
    {409, "Conflict"},
    {410, "Gone"},
    {411, "Length Required"},
    {412, "Precondition Failed"},
    {413, "Request Entity Too Large"},
    {414, "Request-URI Too Long"},
    {415, "Unsupported Media Type"},
    {416, "Requested Range Not Satisfiable"},
    {417, "Expectation Failed"},
    {421, "Misdirected Request"},
    {422, "Unprocessable Entity"},
    {423, "Locked"},
    {424, "Failed Dependency"},
    {425, "Too Early"},
    {426, "Upgrade Required"},
    {428, "Precondition Required"},
    {429, "Too Many Requests"},
    {431, "Request Header Fields Too Large"},
    {451, "Unavailable For Legal Reasons"},
    {500, "Internal Server Error"},
    {501, "Not Implemented"},
    {502, "Bad Gateway"},
    {503, "Service Unavailable"},
    {504, "Gateway Timeout"},
    {505, "HTTP Version Not Supported"},
    {506, "Variant Also Negotiates"},
    {511, "Network Authentication Required"},
};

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

StringView reason_phrase(Int status) {
  const auto* found = std::ranges::find(kPhrases, status, &std::pair<Int, StringView>::first);
  return found == std::end(kPhrases) ? "" : found->second;
}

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
