#pragma once

#include "runtime/stream/stream.h"

namespace phorc::ext {

struct CsvDialect {
  char separator;
  char enclosure;
  std::optional<char> escape;
};

// From three arguments in a row, of which the separator is number `first`.
Result<CsvDialect> checked_csv_dialect(uint32_t first, StringView separator, StringView enclosure,
                                       StringView escape);
// From 8.4, leaving out the escape character, which is that argument, is deprecated.
Status expect_csv_escape(uint32_t number);
// An enclosed field may go on in the next lines of `more`, if there is one.
Array read_csv_record(String line, CsvDialect dialect, Stream* more);
// The number of bytes written, or false.
Result<Value> write_csv_record(Stream& stream, const Array& fields, CsvDialect dialect, StringView line_end);

}  // namespace phorc::ext
