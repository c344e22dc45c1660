#pragma once

#include "runtime/value/string.h"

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

}  // namespace phorc
