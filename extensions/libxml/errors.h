#pragma once

#include <libxml/xmlerror.h>

#include "runtime/error/exception.h"

// A warning's handler can free any node, so the library's messages wait until it has returned.
namespace phorc::libxml {

// Raises the messages that wait, in the running builtin's name.
void flush_messages();

// Stands around library calls that may report something.
class Reporting {
 public:
  Reporting();
  Reporting(const Reporting&) = delete;
  ~Reporting() { flush_messages(); }
};

// Adds a warning to those that wait.
void postpone_warning(String text);

// A warning that follows the library's own.
void warn(StringView pattern, const auto&... values) {
  postpone_warning(format(pattern, values...));
  flush_messages();
}

// Handlers for the library. The last two take a parser context or null, and add its position.
void on_message(void* context, const char* pattern, ...);
void on_parser_error(void* parser, const char* pattern, ...);
void on_parser_warning(void* parser, const char* pattern, ...);

}  // namespace phorc::libxml
