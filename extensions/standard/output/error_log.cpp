#include "extensions/standard/output/error_log.stub.h"

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/mail/sendmail.h"
#include "runtime/error/handlers.h"
#include "runtime/output/output.h"
#include "runtime/server/server.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

enum Destination : Int { kMail = 1, kDebugger, kFile, kServer };

}  // namespace

Result<bool> error_log(const String& message, Int message_type, const Value& destination,
                       const Value& additional_headers) {
  String target = TRY(to_string(destination));
  TRY(check_path(3, target));
  if (message_type == kDebugger) return value_error("TCP/IP option is not available for error logging");
  if (message_type == kFile) {
    Value stream = open_stream(target, "a");
    return !stream.is_null() && as_stream(stream).write(message) == message.size();
  }
  flush_output();
  if (message_type == kMail)
    return send_mail({target, "PHP error_log message", message, TRY(to_string(additional_headers))});
  message_type == kServer ? server->log(message.c_str()) : log_error_line(message.c_str());
  return true;
}

}  // namespace phorc::ext
