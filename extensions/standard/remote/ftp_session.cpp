#include "extensions/standard/remote/ftp_session.h"

#include <cstdlib>

#include "extensions/standard/encoding/url.h"
#include "extensions/standard/network/transport.h"
#include "extensions/standard/remote/http_request.h"
#include "runtime/error/diagnostics.h"

namespace phorc {
namespace {

constexpr size_t kLongestLine = 4096;

void end_session(Stream& control, bool was_writing) {
  if (was_writing) {
    FtpReply reply = FtpReply::read_from(control);
    if (!reply.is_success()) builtin_warning("FTP server error {}:{}", reply.code, reply.line);
  }
  control.write("QUIT\r\n");
}

String decoded_or(const Value& part, StringView fallback) {
  return part.is_string() ? url_decode(part.as_string(), UrlEncoding::Raw) : String(fallback);
}

}  // namespace

FtpReply FtpReply::read_from(Stream& control) {
  while (std::optional<String> line = control.read_line(kLongestLine)) {
    if (line->view().find_first_not_of("0123456789") == 3 && (*line)[3] == ' ')
      return {std::strtol(line->c_str(), nullptr, 10), *line};
  }
  return {};
}

bool FtpSession::start(const String& url, const Value& context) {
  std::optional<RemoteUrl> parsed = RemoteUrl::parse(url);
  if (!parsed) return false;
  url_ = *parsed;
  context_ = context;
  OpenedSocket opened = connect_socket(url_.endpoint(), default_socket_timeout(), context);
  if (!opened) {
    builtin_warning("connect() failed: {}", opened.error().text);
    return false;
  }
  control_ = *opened;
  notify(context_, {Notification::kConnect});
  reply_ = FtpReply::read_from(as_stream(control_));
  if (reply_.is_success()) return (!url_.is_secure() || secure()) && log_in();
  notify(context_, {Notification::kFailure, reply_.line, reply_.code, true});
  return false;
}

// RFC 4217. Neither the password nor the data travels in the clear.
bool FtpSession::secure() {
  if (ask("AUTH", "TLS").code == 234 && as_stream(control_).buffered_size() == 0 &&
      as_socket(control_).start_encryption(kAnyTls | kAsClient) == Handshake::Done) {
    ask("PBSZ", "0");
    if (ask("PROT", "P").is_success()) return true;
  }
  builtin_warning("Server doesn't support FTPS.");
  return false;
}

bool FtpSession::log_in() {
  if (ask("USER", decoded_or(url_.user, "anonymous")).code / 100 != 3) return reply_.is_success();
  notify(context_, {Notification::kAuthenticationRequired, reply_.line});
  ask("PASS", decoded_or(url_.password, sender_address().empty() ? "anonymous" : sender_address()));
  notify(context_, {Notification::kAuthenticationResult, reply_.line, reply_.code, !reply_.is_success()});
  return reply_.is_success();
}

const FtpReply& FtpSession::ask(StringView verb, StringView argument) {
  if (argument.find_first_of(StringView("\r\n\0", 3)) != StringView::npos) {
    error_ = format("Invalid argument for {}", verb);
    return reply_ = {};
  }
  as_stream(control_).write(format("{}{}{}\r\n", verb, argument.empty() ? "" : " ", argument));
  return reply_ = FtpReply::read_from(as_stream(control_));
}

// The host that a reply names is not trusted: data comes from the server itself.
Int FtpSession::passive_port() {
  if (ask("EPSV").code == 229) {
    size_t start = reply_.line.view().find("|||");
    return start == StringView::npos ? 0 : std::strtol(reply_.line.c_str() + start + 3, nullptr, 10);
  }
  if (ask("PASV").code != 227) return 0;
  StringView text = reply_.text();
  size_t last = text.rfind(',');
  size_t before = last == StringView::npos ? last : text.substr(0, last).rfind(',');
  if (before == StringView::npos) return 0;
  auto byte_after = [&](size_t comma) { return uint8_t(std::strtol(text.begin() + comma + 1, nullptr, 10)); };
  return byte_after(before) * 256 + byte_after(last);
}

Value FtpSession::start_transfer(StringView verb, Int resume_position) {
  Int port = passive_port();
  if (port <= 0) return {};
  if (resume_position > 0 && ask("REST", IntText(resume_position).view()).code / 100 != 3) {
    error_ = format("Unable to resume from offset {}", resume_position);
    return {};
  }
  OpenedSocket data =
      connect_socket(format("tcp://{}:{}", url_.host, port), default_socket_timeout(), context_);
  if (!data) {
    error_ = format("Failed to set up data channel: {}", data.error().text);
    return {};
  }
  if (ask(verb, url_.path).code / 100 != 1) {
    notify(context_, {Notification::kFailure, reply_.line, reply_.code, true});
    return {};
  }
  if (url_.is_secure() &&
      as_socket(*data).start_encryption(kAnyTls | kAsClient, &as_socket(control_)) != Handshake::Done) {
    error_ = "Unable to activate SSL mode";
    return {};
  }
  as_socket(*data).companion = control_;
  as_socket(*data).after_close = end_session;
  return *data;
}

String FtpSession::problem() const {
  if (!reply_.code) return error_;
  return format("{}{}FTP server reports {}", error_, error_.empty() ? "" : "\n", reply_.line);
}

}  // namespace phorc
