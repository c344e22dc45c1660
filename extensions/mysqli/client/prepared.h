#pragma once

#include "extensions/mysqli/client/rows.h"

namespace phorc::mysql {

struct Argument {
  Value value;  // Null, an int, a float or a string.
  bool is_binary = false;
};

// A statement that the server has prepared.
class Prepared {
 public:
  explicit Prepared(std::shared_ptr<Link> link);
  Prepared(const Prepared&) = delete;
  ~Prepared();

  bool prepare(StringView text) const { return mysql_stmt_prepare(raw, text.data(), text.size()) == 0; }
  bool execute(std::span<const Argument> arguments) const;
  // Null if the statement gives none, or has failed. Buffered rows need the statement no more; others must
  // end before it is used again.
  std::unique_ptr<Rows> take_rows(bool is_buffered) const;

  const std::shared_ptr<Link> link;
  MYSQL_STMT* const raw;
};

}  // namespace phorc::mysql
