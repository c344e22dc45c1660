#pragma once

#include "tools/http/client.h"

namespace phorc::http {

struct Site {
  web::Endpoint endpoint;
  std::string root;
  std::string router;          // Empty if there is none.
  std::string working_folder;  // The one that the server started in.
};

// These give the response's status. The first runs a whole request.
Int answer(const Site& site, Client& client);
Int answer_with_error(const Client& client, Int status);

// Writes a line with the time to standard error.
void log_line(StringView line);

}  // namespace phorc::http
