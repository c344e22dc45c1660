#include <climits>
#include <cstdlib>
#include <ctime>

#include "extensions/standard/remote/ftp_session.h"
#include "extensions/standard/remote/http_wrapper.h"
#include "runtime/error/diagnostics.h"
#include "runtime/stream/builtin_wrapper.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

// The names that NLST sends.
class Listing final : public Stream {
 public:
  explicit Listing(Value data) : data_(std::move(data)) {
    mode = "r";
    is_directory = true;
    is_seekable = false;
  }

  StringView stream_type() const override { return "ftpdir"; }

  std::optional<String> read_entry() override {
    std::optional<String> line = as_stream(data_).read_line(PATH_MAX);
    if (!line) return std::nullopt;
    StringView path = line->view().substr(0, line->view().find_last_not_of(" \t\r\n/") + 1);
    return path.substr(path.rfind('/') + 1);
  }

 private:
  ssize_t read_source(std::span<char>) override { return -1; }
  ssize_t write_source(StringView) override { return -1; }
  void close_source() override { data_ = Value(); }

  Value data_;
};

Value fail(OpenRequest& request, String reason) {
  request.error = std::move(reason);
  return {};
}

Int size_in(const FtpReply& reply) {
  return std::strtoll(reply.text().begin(), nullptr, 10);
}

time_t modification_time(const FtpReply& reply) {
  tm parts{};
  return reply.code == 213 && strptime(reply.text().begin(), "%4Y%2m%2d%2H%2M%2S", &parts) ? timegm(&parts)
                                                                                           : -1;
}

Value download(FtpSession& session, OpenRequest& request) {
  const FtpReply& reply = session.ask("SIZE", session.url().path);
  if (!reply.is_success()) return fail(request, session.problem());
  Int size = size_in(reply);
  notify(request.context, {.event = Notification::kFileSize, .message = reply.line, .progress = {0, size}});
  Value data = session.start_transfer("RETR", to_int(context_option(request.context, "ftp", "resume_pos")));
  if (data.is_null()) return fail(request, session.problem());
  as_socket(data).start_body(size);
  return data;
}

Value upload(FtpSession& session, OpenRequest& request) {
  bool appends = request.mode.contains('a');
  if (session.ask("SIZE", session.url().path).is_success() && !appends) {
    if (!to_bool(context_option(request.context, "ftp", "overwrite")))
      return fail(request, format("Remote file already exists and overwrite context option not specified\n{}",
                                  session.problem()));
    if (!session.ask("DELE", session.url().path).is_success()) return fail(request, session.problem());
  }
  Value data = session.start_transfer(appends ? "APPE" : "STOR");
  if (data.is_null()) return fail(request, session.problem());
  as_socket(data).mode = "w";
  as_socket(data).start_body(0);
  return data;
}

bool connect_or_warn(FtpSession& session, const String& url, const Value& context) {
  if (session.start(url, context)) return true;
  builtin_warning("Unable to connect to {}", url);
  return false;
}

bool succeeds_or_warns(const FtpReply& reply, StringView prefix) {
  if (!reply.is_success()) builtin_warning("{}{}", prefix, reply.line);
  return reply.is_success();
}

class FtpWrapper final : public Wrapper {
 public:
  StringView label() const override { return "ftp"; }
  bool is_remote() const override { return true; }

  Value open(OpenRequest& request) override {
    bool reads = request.mode.find_first_of("r+") != StringView::npos;
    bool writes = request.mode.find_first_of("wa+") != StringView::npos;
    if (reads == writes) {
      return fail(request, reads ? "FTP does not support simultaneous read/write connections"
                                 : "Unknown file open mode");
    }
    if (Value proxy = context_option(request.context, "ftp", "proxy");
        proxy.is_string() && to_bool(proxy) && scheme_of(request.path).size() == 3)
      return reads ? open_over_http(request, proxy)
                   : fail(request, "FTP proxy may only be used in read mode");
    FtpSession session;
    if (!session.start(request.path, request.context)) return {};
    if (!session.ask("TYPE", "I").is_success()) return fail(request, session.problem());
    return reads ? download(session, request) : upload(session, request);
  }

  Value open_directory(OpenRequest& request) override {
    FtpSession session;
    if (!session.start(request.path, request.context)) return {};
    Value data = session.ask("TYPE", "A").is_success() ? session.start_transfer("NLST") : Value();
    return data.is_null() ? fail(request, session.problem()) : make_cell<Listing>(data);
  }

  // The protocol tells little, so the rest is a guess.
  std::optional<FileStatus> status(const String& path, int /*flags*/) override {
    constexpr Int kBlock = 4096;
    FtpSession session;
    if (!session.start(path, Value())) return std::nullopt;
    bool is_folder = session.ask("CWD", session.url().path).is_success();
    if (!session.ask("TYPE", "I").is_success()) return std::nullopt;
    FtpReply size = session.ask("SIZE", session.url().path);
    if (!size.is_success() && !is_folder) return std::nullopt;
    FileStatus status{};
    status.st_mode = is_folder ? S_IFDIR | 0755 : S_IFREG | 0644;
    status.st_size = size.is_success() ? size_in(size) : 0;
    status.st_mtime = modification_time(session.ask("MDTM", session.url().path));
    status.st_atime = status.st_ctime = -1;
    status.st_nlink = 1;
    status.st_rdev = dev_t(-1);
    status.st_blksize = kBlock;
    status.st_blocks = status.st_size / kBlock + (status.st_size % kBlock != 0);
    return status;
  }

  bool unlink(const String& path, const Value& context) override {
    FtpSession session;
    return connect_or_warn(session, path, context) &&
           succeeds_or_warns(session.ask("DELE", session.url().path), "Error Deleting file: ");
  }

  bool can_rename() const override { return true; }

  bool rename(const String& from, const String& to, const Value& context) override {
    constexpr StringView kPrefix = "Error Renaming file: ";
    std::optional<RemoteUrl> source = RemoteUrl::parse(from);
    std::optional<RemoteUrl> target = RemoteUrl::parse(to);
    if (!source || !target || source->endpoint().view() != target->endpoint().view()) return false;
    FtpSession session;
    if (!connect_or_warn(session, from, context)) return false;
    const FtpReply& reply = session.ask("RNFR", source->path);
    return succeeds_or_warns(reply.code / 100 == 3 ? session.ask("RNTO", target->path) : reply, kPrefix);
  }

  bool make_directory(const String& path, Int /*mode*/, bool recursive, const Value& context) override {
    FtpSession session;
    if (!connect_or_warn(session, path, context)) return false;
    StringView folder = session.url().path;
    for (size_t end = folder.find('/', 1); recursive && end < folder.size() - 1;
         end = folder.find('/', end + 1)) {
      if (!session.ask("CWD", folder.substr(0, end)).is_success()) session.ask("MKD", folder.substr(0, end));
    }
    return session.ask("MKD", folder).is_success();
  }

  bool remove_directory(const String& path, const Value& context) override {
    FtpSession session;
    return connect_or_warn(session, path, context) &&
           succeeds_or_warns(session.ask("RMD", session.url().path), "");
  }
};

constinit FtpWrapper wrapper;
BuiltinWrapper registrations[] = {{"ftp", wrapper}, {"ftps", wrapper}};

}  // namespace
}  // namespace phorc
