#pragma once

#include "runtime/value/result.h"

namespace phorc {

struct Mail {
  StringView recipient;
  StringView subject;
  StringView message;
  StringView headers = {};     // Without a final line end.
  StringView parameters = {};  // For the command, already escaped.
};

// Pipes it to the sendmail_path command, and logs it as the mail.* settings ask. Control characters in the
// recipient and subject become spaces.
bool send_mail(const Mail& mail);

namespace ext {
// Checks the fourth argument of mail(), a string or an array, and gives its lines.
Result<String> mail_headers_argument(const Value& headers);
}  // namespace ext

}  // namespace phorc
