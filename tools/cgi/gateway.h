#pragma once

#include "tools/web/exchange.h"

namespace phorc::cgi {

// A request in the process's environment and standard input, answered on standard output.
class Gateway final : public web::Exchange {
 public:
  Gateway();

  // Whether a web server started the process, and not a shell.
  bool has_request() const;
  // Whether the web server may have made the command line out of the query, as CGI allows it to.
  bool has_query_for_options() const;

  StringView name() const override { return "cgi-fcgi"; }
  void send_headers(const Response& head) override;
  void log(StringView line) override;

  bool omits_headers = false;

 private:
  size_t receive(std::span<char> into) override;
  bool transmit(StringView bytes) override;
};

}  // namespace phorc::cgi
