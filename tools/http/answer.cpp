#include "tools/http/answer.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <ctime>

#include "extensions/core/extension_names.h"
#include "extensions/standard/html/entities.stub.h"
#include "extensions/standard/string/bytes.h"
#include "parser/language_level.h"
#include "runtime/request/include.h"
#include "runtime/request/request.h"
#include "runtime/server/response.h"
#include "runtime/stream/descriptor.h"
#include "tools/host/script.h"
#include "tools/http/document.h"
#include "tools/web/reason_phrase.h"
#include "tools/web/request.h"

namespace phorc::http {
namespace {

std::string time_text(const char* pattern, tm* (*split)(const time_t*, tm*)) {
  time_t now = time(nullptr);
  tm parts{};
  char text[64];
  return {text, strftime(text, sizeof(text), pattern, split(&now, &parts))};
}

// The status line, and the headers that every response has.
std::string head_start(const Client& client, Int status, StringView status_line = {}, bool has_date = false) {
  StringView phrase = web::reason_phrase(status);
  std::string head = !status_line.empty() ? fmt::format("{}\r\n", status_line)
                                          : fmt::format("{} {} {}\r\n", client.protocol(), status,
                                                        phrase.empty() ? "Unknown Status Code" : phrase);
  for (const auto& [name, value] : client.headers) {
    if (equals_ignoring_case(name, "Host")) head += fmt::format("Host: {}\r\n", value);
  }
  if (!has_date) head += fmt::format("Date: {}\r\n", time_text("%a, %d %b %Y %T GMT", gmtime_r));
  return head + "Connection: close\r\n";
}

Int answer_with_file(const Client& client, const Document& document) {
  StringView method = client.method();
  if (method == "DELETE" || method == "PUT" || method == "PATCH") return answer_with_error(client, 405);
  int file = document.file.empty() ? -1 : open(document.file.c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return answer_with_error(client, 404);
  struct stat status{};
  fstat(file, &status);
  std::string head = head_start(client, 200) + fmt::format("Content-Length: {}\r\n", status.st_size);
  if (std::string type = document.media_type(); !type.empty())
    head += fmt::format("Content-Type: {}\r\n", type);
  char chunk[64 << 10];
  for (bool goes_on = client.send(head + "\r\n") && method != "HEAD"; goes_on;) {
    ssize_t count = read(file, chunk, sizeof(chunk));
    goes_on = count > 0 && client.send({chunk, size_t(count)});
  }
  close(file);
  return 200;
}

class Request final : public web::Exchange {
 public:
  Request(const Site& site, Client& client, const Document& document) : client_(client) {
    script = document.file.empty() ? site.router : document.file;
    set_all({{"DOCUMENT_ROOT", site.root},
             {"REMOTE_ADDR", client.peer.host},
             {"REMOTE_PORT", std::to_string(client.peer.port)},
             {"SERVER_SOFTWARE", fmt::format("PHP {} Development Server", php_version())},
             {"SERVER_PROTOCOL", client.protocol()},
             {"SERVER_NAME", site.endpoint.host},
             {"SERVER_PORT", std::to_string(site.endpoint.port)},
             {"REQUEST_URI", client.target},
             {"REQUEST_METHOD", std::string(client.method())},
             {"SCRIPT_NAME", document.name},
             {"SCRIPT_FILENAME", script}});
    if (!document.path_info.empty()) set("PATH_INFO", document.path_info);
    set("PHP_SELF", document.name + document.path_info);
    if (document.query) set("QUERY_STRING", *document.query);
    for (const auto& [name, value] : client.headers) add_header(name, value);
    if (client.body) set("CONTENT_LENGTH", std::to_string(client.body_size));
  }

  StringView name() const override { return "cli-server"; }
  std::span<const Variable> request_headers() const override { return client_.headers; }
  void log(StringView line) override { log_line(line); }

  void send_headers(const Response& head) override {
    if (is_declined) return;
    bool has_date = std::ranges::any_of(
        head.headers, [](StringView line) { return equals_ignoring_case(line.substr(0, 5), "Date:"); });
    std::string text = head_start(client_, head.status, head.status_line, has_date);
    for (StringView line : head.headers) text += line.empty() ? "" : fmt::format("{}\r\n", line);
    client_.send(text + "\r\n");
  }

  bool is_declined = false;  // The router has left the request to a file.

 private:
  void add_header(std::string name, StringView value) {
    for (char& c : name) c = c == '-' ? '_' : ascii::to_upper(c);
    if (name == "CONTENT_TYPE" || name == "CONTENT_LENGTH") set(name, value);
    // Libraries would take it for the environment's choice of a proxy.
    if (name != "PROXY") set("HTTP_" + name, value);
  }

  size_t receive(std::span<char> into) override {
    return client_.body ? std::fread(into.data(), 1, into.size(), client_.body) : 0;
  }
  bool transmit(StringView bytes) override { return is_declined || client_.send(bytes); }

  Client& client_;
};

Result<const CompiledSource*> load(const std::string& path) {
  if (const CompiledSource* script = web::load_script(path)) return script;
  warning("Unknown: Failed to open stream: {}", std::strerror(errno));
  return throw_error("Failed opening required '{}' (include_path='{}')", path, include_path_setting());
}

Status run_scripts(const Site& site, Request& request, const Document& document) {
  web::start_request(request);
  if (!site.router.empty()) {
    LoadedUnit* router = TRY(unit_of(*TRY(load(site.router))));
    if (!TRY(run_unit(*router, nullptr)).is_false()) return {};
    request.is_declined = !document.is_script();
    if (request.is_declined) return {};
  }
  const CompiledSource* script = TRY(load(document.file));
  web::enter_folder_of(document.file);
  return host::run_between_configured_files(*script);
}

}  // namespace

Int answer(const Site& site, Client& client) {
  Document document = find_document(site.root, client.target);
  if (site.router.empty() && !document.is_script()) return answer_with_file(client, document);
  Request request(site, client, document);
  Server* idle = std::exchange(server, &request);
  begin_request();
  run_top_level([&] { ignore(run_scripts(site, request, document)); });
  web::finish_request();
  Int status = response->status;
  end_request();
  server = idle;
  std::ignore = chdir(site.working_folder.c_str());
  return request.is_declined ? answer_with_file(client, document) : status;
}

Int answer_with_error(const Client& client, Int status) {
  constexpr Int kQuotesAndSubstitute = 11;
  String url = ext::htmlspecialchars(client.target, kQuotesAndSubstitute, "UTF-8", true).take();
  std::string reason =
      status == 404
          ? fmt::format("The requested resource <code class=\"url\">{}</code> was not found on this server.",
                        url.view())
      : status == 405 ? "Requested method not allowed."
                      : "Requested method not supported.";
  std::string page = fmt::format(
      "<!doctype html><html><head><title>{0} {1}</title><style>\n"
      "body {{ font-family: sans-serif; margin: 2em; }}\n</style>\n"
      "</head><body><h1>{1}</h1><p>{2}</p></body></html>",
      status, web::reason_phrase(status), reason);
  client.send(fmt::format("{}Content-Type: text/html; charset=UTF-8\r\nContent-Length: {}\r\n{}\r\n{}",
                          head_start(client, status), page.size(),
                          status == 405 ? "Allow: GET, HEAD, POST\r\n" : "",
                          status != 501 && client.method() == "HEAD" ? "" : page));
  return status;
}

void log_line(StringView line) {
  write_all(STDERR_FILENO, fmt::format("[{}] {}\n", time_text("%a %b %e %T %Y", localtime_r), line));
}

}  // namespace phorc::http
