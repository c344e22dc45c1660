#pragma once

#include "extensions/standard/network/socket_stream.h"
#include "extensions/standard/remote/remote_url.h"

namespace phorc {

struct FtpReply {
  Int code = 0;  // Zero if the server gave none.
  String line;   // The last one, with its line end.

  static FtpReply read_from(Stream& control);

  bool is_success() const { return code >= 200 && code < 300; }
  StringView text() const { return line.view().substr(std::min<size_t>(line.size(), 4)); }
};

// The control connection to an FTP server (RFC 959).
class FtpSession {
 public:
  // Connects and logs in.
  bool start(const String& url, const Value& context);
  // A line break in the argument fails without being sent.
  const FtpReply& ask(StringView verb, StringView argument = "");
  // Asks for passive mode, then for the transfer. Gives the data connection, a SocketStream that ends the
  // session when it closes, or null.
  Value start_transfer(StringView verb, Int resume_position = 0);

  const RemoteUrl& url() const { return url_; }
  // Why the last step failed.
  String problem() const;

 private:
  bool secure();
  bool log_in();
  Int passive_port();

  RemoteUrl url_;
  Value context_;
  Value control_;
  FtpReply reply_;
  String error_;
};

}  // namespace phorc
