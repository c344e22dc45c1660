#include "tools/fpm/access_log.h"

#include <sys/resource.h>
#include <unistd.h>

#include "extensions/standard/string/bytes.h"
#include "runtime/server/response.h"
#include "runtime/stream/descriptor.h"

namespace phorc::fpm {
namespace {

std::pair<double, double> processor_seconds() {
  rusage usage{};
  getrusage(RUSAGE_THREAD, &usage);
  auto seconds = [](timeval time) { return double(time.tv_sec) + double(time.tv_usec) / 1e6; };
  return {seconds(usage.ru_utime), seconds(usage.ru_stime)};
}

// A client's bytes must not start a line of their own, or end a quoted field.
std::string escaped(StringView text) {
  std::string out;
  for (char c : text)
    out += uint8_t(c) < ' ' || c == '"' || c == '\\' || c == 0x7f ? fmt::format("\\x{:02X}", c)
                                                                  : std::string(1, c);
  return out;
}

StringView response_header(StringView name) {
  for (StringView line : response->headers) {
    if (equals_ignoring_case(take_field(line, ':'), name)) return line.substr(ByteSet(" ").skip(line));
  }
  return "-";
}

}  // namespace

AccessEntry::AccessEntry(const Service& service, const WorkerRecord& record)
    : service_(service), record_(record) {
  if (service.access_log < 0) return;
  start_time_ = time(nullptr);
  std::tie(user_seconds_, system_seconds_) = processor_seconds();
}

std::string AccessEntry::field(char letter, std::string_view option, const web::Exchange& exchange) const {
  double seconds = std::chrono::duration<double>(record_.duration).count();
  switch (letter) {
    case '%': return "%";
    case 'C': {
      auto [user, system] = processor_seconds();
      double used =
          (option == "system" ? 0 : user - user_seconds_) + (option == "user" ? 0 : system - system_seconds_);
      return fmt::format("{:.2f}", 100 * used / std::max(seconds, 1e-6));
    }
    case 'd':
      if (option.starts_with("micro")) return fmt::format("{:.0f}", seconds * 1e6);
      return fmt::format("{:.3f}", option.starts_with("mil") ? seconds * 1e3 : seconds);
    case 'e': return escaped(exchange.find(option).value_or("-"));
    case 'f': return escaped(exchange.script.empty() ? "-" : exchange.script);
    case 'l': return std::to_string(exchange.content_length());
    case 'm': return escaped(exchange.find("REQUEST_METHOD").value_or("-"));
    case 'M':
      return std::to_string(record_.peak_memory >> (option.starts_with("kilo")   ? 10
                                                    : option.starts_with("mega") ? 20
                                                                                 : 0));
    case 'n': return service_.pool.name;
    case 'o': return escaped(response_header(option));
    case 'p': return std::to_string(record_.pid);
    case 'P': return std::to_string(getppid());
    case 'q': return escaped(exchange.get("QUERY_STRING"));
    case 'Q': return exchange.get("QUERY_STRING").empty() ? "" : "?";
    case 'r': return escaped(exchange.find("SCRIPT_NAME").value_or("-"));
    case 'R': return escaped(exchange.find("REMOTE_ADDR").value_or("-"));
    case 's': return std::to_string(response->status);
    case 't':
    case 'T':
      return time_text(letter == 't' ? start_time_ : time(nullptr),
                       option.empty() ? "%d/%b/%Y:%T %z" : std::string(option).c_str());
    case 'u': return escaped(record_.user.get());
    default: return {'%', letter};
  }
}

void AccessEntry::write(const web::Exchange& exchange) const {
  if (service_.access_log < 0) return;
  StringView method = exchange.get("REQUEST_METHOD");
  bool is_routine = (method == "GET" || method == "HEAD") && exchange.get("QUERY_STRING").empty() &&
                    response->status / 100 == 2;
  if (is_routine && std::ranges::count(service_.pool.unlogged_paths, exchange.get("SCRIPT_NAME")) != 0)
    return;
  std::string line;
  for (StringView rest = service_.pool.access_format; !rest.empty();) {
    line += take_field(rest, '%');
    StringView option = rest.starts_with('{') ? take_field(rest, '}').substr(1) : "";
    if (rest.empty()) break;
    line += field(rest[0], option, exchange);
    rest.remove_prefix(1);
  }
  write_all(service_.access_log, line + "\n");
}

}  // namespace phorc::fpm
