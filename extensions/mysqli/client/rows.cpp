#include "extensions/mysqli/client/rows.h"

namespace phorc::mysql {
namespace {

class TextRows final : public Rows {
 public:
  TextRows(std::shared_ptr<Link> link, MYSQL_RES* result, bool has_numbers)
      : link_(std::move(link)), result_(result), has_numbers_(has_numbers) {
    is_buffered = !link_;
    columns = columns_of(result);
  }
  TextRows(const TextRows&) = delete;
  ~TextRows() override { mysql_free_result(result_); }

  bool next() override {
    // The library keeps the error of a command that was refused while these rows were waiting.
    if (link_) link_->raw->net.last_errno = 0;
    row_ = mysql_fetch_row(result_);
    lengths_ = row_ ? mysql_fetch_lengths(result_) : nullptr;
    if (!row_ && link_) error = error_of(std::exchange(link_, nullptr)->raw);
    return has_row = row_ != nullptr;
  }

  Value value(size_t index) const override {
    if (!row_ || !row_[index]) return {};
    StringView text(row_[index], lengths_[index]);
    const Column& column = columns[index];
    if (column.type == MYSQL_TYPE_BIT)
      return has_numbers_ ? bits_value(text) : Value(to_string(bits_value(text)).take());
    if (has_numbers_ && column.is_float()) return to_float(parse_numeric(text).number);
    std::optional<Int> number = has_numbers_ && column.is_integer() ? parse_index(text) : std::nullopt;
    return number ? Value(*number) : Value(text);
  }

  size_t size_of(size_t column) const override { return lengths_ ? lengths_[column] : 0; }
  uint64_t count() const override { return mysql_num_rows(result_); }
  void seek(uint64_t row) override { mysql_data_seek(result_, row); }

 private:
  std::shared_ptr<Link> link_;  // While rows are still to come from it.
  MYSQL_RES* result_;
  MYSQL_ROW row_ = nullptr;
  const unsigned long* lengths_ = nullptr;
  bool has_numbers_;
};

class NoRows final : public Rows {
 public:
  bool next() override { return false; }
  Value value(size_t) const override { return {}; }
  size_t size_of(size_t) const override { return 0; }
  uint64_t count() const override { return 0; }
  void seek(uint64_t) override {}
};

}  // namespace

Column::Column(const MYSQL_FIELD& field)
    : name(StringView(field.name, field.name_length)),
      original_name(StringView(field.org_name, field.org_name_length)),
      table(StringView(field.table, field.table_length)),
      original_table(StringView(field.org_table, field.org_table_length)),
      database(StringView(field.db, field.db_length)),
      type(field.type),
      flags(field.flags),
      decimals(field.decimals),
      charset(field.charsetnr),
      length(field.length) {}

bool Column::is_integer() const {
  bool has_integer_type = (type >= MYSQL_TYPE_TINY && type <= MYSQL_TYPE_LONG) ||
                          type == MYSQL_TYPE_LONGLONG || type == MYSQL_TYPE_INT24;
  return has_integer_type && !(flags & ZEROFILL_FLAG);
}

Vector<Column> columns_of(MYSQL_RES* result) {
  std::span<const MYSQL_FIELD> fields(mysql_fetch_fields(result), mysql_num_fields(result));
  return Vector<Column>(fields.begin(), fields.end());
}

std::unique_ptr<Rows> take_rows(const std::shared_ptr<Link>& link, bool is_buffered, bool has_numbers) {
  MYSQL_RES* result = is_buffered ? mysql_store_result(link->raw) : mysql_use_result(link->raw);
  return result ? std::make_unique<TextRows>(is_buffered ? nullptr : link, result, has_numbers) : nullptr;
}

std::unique_ptr<Rows> description_of(MYSQL_RES* metadata) {
  if (!metadata) return nullptr;
  auto rows = std::make_unique<NoRows>();
  rows->columns = columns_of(metadata);
  mysql_free_result(metadata);
  return rows;
}

Value bits_value(StringView bytes) {
  uint64_t bits = 0;
  for (char byte : bytes) bits = bits << 8 | uint8_t(byte);
  return bits <= INT64_MAX ? Value(bits) : Value(std::to_string(bits));
}

}  // namespace phorc::mysql
