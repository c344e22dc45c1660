#pragma once

#include "runtime/value/array.h"
#include "tools/web/exchange.h"

namespace phorc::web {

// Splits a multipart body as it arrives, holding a few kilobytes of it at a time.
class MultipartReader {
 public:
  MultipartReader(Exchange& exchange, StringView boundary);

  // Goes to the next part and gives its headers by lower-case name. Nothing if there is none.
  std::optional<Array> next_part();
  // The next piece of the part's content, valid until the next call. Empty at its end.
  StringView next_piece();
  // Whether the content ended at a boundary, and not because the body was cut short.
  bool is_complete() const { return is_complete_; }

 private:
  StringView unread() const { return buffer_.view().substr(position_); }
  bool fill();
  std::optional<StringView> next_line();

  Exchange& exchange_;
  String delimiter_;  // A newline, two dashes and the boundary.
  String buffer_;
  size_t position_ = 0;
  bool is_complete_ = false;
};

// The value of a parameter of a Content-Disposition header.
std::optional<String> disposition_parameter(StringView header, StringView name);

}  // namespace phorc::web
