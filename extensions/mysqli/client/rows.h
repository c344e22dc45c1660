#pragma once

#include "extensions/mysqli/client/link.h"

namespace phorc::mysql {

struct Column {
  explicit Column(const MYSQL_FIELD& field);

  String name, original_name, table, original_table, database;
  enum_field_types type;
  unsigned flags, decimals, charset;
  unsigned long length;

  bool is_integer() const;
  bool is_float() const { return type == MYSQL_TYPE_FLOAT || type == MYSQL_TYPE_DOUBLE; }
};

// A result set.
class Rows {
 public:
  virtual ~Rows() = default;

  // False at the end, or with `error` set.
  virtual bool next() = 0;
  // Of the current row.
  virtual Value value(size_t column) const = 0;
  virtual size_t size_of(size_t column) const = 0;
  // Of one that is not buffered: so far.
  virtual uint64_t count() const = 0;
  // Only for one that is buffered.
  virtual void seek(uint64_t row) = 0;

  Vector<Column> columns;
  bool is_buffered = true;
  bool has_row = false;
  Error error;
};

// The rows of the link's last query; null if it has none, or has failed. They are strings unless
// `has_numbers`.
std::unique_ptr<Rows> take_rows(const std::shared_ptr<Link>& link, bool is_buffered, bool has_numbers);
// Columns without rows. It frees the argument.
std::unique_ptr<Rows> description_of(MYSQL_RES* metadata);
Vector<Column> columns_of(MYSQL_RES* result);
// The number in a BIT column's bytes.
Value bits_value(StringView bytes);

}  // namespace phorc::mysql
