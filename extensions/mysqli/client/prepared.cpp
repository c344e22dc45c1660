#include "extensions/mysqli/client/prepared.h"

#include <cfloat>

namespace phorc::mysql {
namespace {

// Holds each row that it reads as bytes: for each column a kind, and then a number, or a size and the text.
class BinaryRows final : public Rows {
 public:
  BinaryRows(MYSQL_STMT* statement, Vector<Column> described) : statement_(statement) {
    columns = std::move(described);
    places_.resize(columns.size());
    bindings_.resize(columns.size());
    for (size_t i = 0; i < columns.size(); ++i) bind(columns[i], places_[i], bindings_[i]);
    mysql_stmt_bind_result(statement, bindings_.data());
  }

  void read_all() {
    for (size_t start = 0; read_row(); start = bytes_.size()) row_starts_.push_back(start);
  }

  bool next() override {
    if (!is_buffered) bytes_.clear();
    has_row = is_buffered ? position_ < row_starts_.size() : read_row();
    size_t at = has_row && is_buffered ? row_starts_[position_] : 0;
    position_ += has_row;
    for (size_t i = 0; has_row && i < places_.size(); ++i) {
      places_[i].cell = at;
      at += bytes_[at] == kNull ? 1 : 1 + sizeof(uint64_t) + (bytes_[at] == kText ? word_at(at) : 0);
    }
    return has_row;
  }

  Value value(size_t index) const override {
    size_t at = places_[index].cell;
    if (!has_row || bytes_[at] == kNull) return {};
    uint64_t word = word_at(at);
    if (bytes_[at] == kFloat) return std::bit_cast<double>(word);
    if (bytes_[at] == kInteger)
      return columns[index].flags & UNSIGNED_FLAG && word > INT64_MAX ? Value(std::to_string(word))
                                                                      : Value(word);
    StringView text(&bytes_[at + 1 + sizeof(word)], word);
    return columns[index].type == MYSQL_TYPE_BIT ? bits_value(text) : Value(text);
  }

  size_t size_of(size_t column) const override { return to_string(value(column))->size(); }
  uint64_t count() const override { return is_buffered ? row_starts_.size() : position_; }
  void seek(uint64_t row) override { position_ = row; }

 private:
  enum Kind : char { kNull, kInteger, kFloat, kText };

  struct Place {
    alignas(8) char buffer[256];
    unsigned long size;
    my_bool is_null;
    size_t cell;  // Where the current row has this column.
  };

  static void bind(const Column& column, Place& place, MYSQL_BIND& binding) {
    binding.buffer_type = column.is_integer() ? MYSQL_TYPE_LONGLONG
                          : column.is_float() ? column.type
                                              : MYSQL_TYPE_STRING;
    binding.is_unsigned = my_bool((column.flags & UNSIGNED_FLAG) != 0);
    binding.buffer = place.buffer;
    binding.buffer_length = sizeof(place.buffer);
    binding.length = &place.size;
    binding.is_null = &place.is_null;
  }

  uint64_t word_at(size_t cell) const { return short_bytes::load<uint64_t>(&bytes_[cell + 1]); }

  void add(Kind kind, uint64_t word) {
    bytes_ += char(kind);
    bytes_.append(reinterpret_cast<const char*>(&word), sizeof(word));
  }

  // A FLOAT means the decimal number that the server would print.
  static double widen(float number, unsigned decimals) {
    return std::strtod(
        (decimals < 31 ? fmt::format("{:.{}f}", number, decimals) : fmt::format("{:.{}g}", number, FLT_DIG))
            .c_str(),
        nullptr);
  }

  void add_text(size_t column) {
    const Place& place = places_[column];
    add(kText, place.size);
    size_t start = bytes_.size();
    bytes_.append(place.buffer, std::min(place.size, sizeof(place.buffer)));
    if (place.size <= sizeof(place.buffer)) return;
    bytes_.resize(start + place.size);
    MYSQL_BIND whole{};
    whole.buffer_type = MYSQL_TYPE_STRING;
    whole.buffer = &bytes_[start];
    whole.buffer_length = place.size;
    mysql_stmt_fetch_column(statement_, &whole, column, 0);
  }

  bool read_row() {
    int outcome = statement_ ? mysql_stmt_fetch(statement_) : MYSQL_NO_DATA;
    if (outcome == 1) error = error_of(statement_);
    if (outcome == 1 || outcome == MYSQL_NO_DATA) {
      statement_ = nullptr;
      return false;
    }
    for (size_t i = 0; i < places_.size(); ++i) {
      const char* buffer = places_[i].buffer;
      if (places_[i].is_null) {
        bytes_ += char(kNull);
      } else if (columns[i].type == MYSQL_TYPE_FLOAT) {
        add(kFloat, std::bit_cast<uint64_t>(widen(short_bytes::load<float>(buffer), columns[i].decimals)));
      } else if (bindings_[i].buffer_type != MYSQL_TYPE_STRING) {
        add(columns[i].is_float() ? kFloat : kInteger, short_bytes::load<uint64_t>(buffer));
      } else {
        add_text(i);
      }
    }
    return true;
  }

  MYSQL_STMT* statement_;  // Null once it has no more rows.
  std::vector<Place> places_;
  std::vector<MYSQL_BIND> bindings_;
  std::string bytes_;
  std::vector<size_t> row_starts_;
  uint64_t position_ = 0;
};

}  // namespace

Prepared::Prepared(std::shared_ptr<Link> owner) : link(std::move(owner)), raw(mysql_stmt_init(link->raw)) {}

Prepared::~Prepared() {
  mysql_stmt_close(raw);
}

bool Prepared::execute(std::span<const Argument> arguments) const {
  Vector<MYSQL_BIND> bindings(arguments.size());
  for (size_t i = 0; i < arguments.size(); ++i) {
    const Value& value = arguments[i].value;
    MYSQL_BIND& binding = bindings[i];
    binding.buffer_type = value.is_null()          ? MYSQL_TYPE_NULL
                          : value.is_int()         ? MYSQL_TYPE_LONGLONG
                          : value.is_float()       ? MYSQL_TYPE_DOUBLE
                          : arguments[i].is_binary ? MYSQL_TYPE_LONG_BLOB
                                                   : MYSQL_TYPE_VAR_STRING;
    // A number is the first word of its Value.
    binding.buffer =
        const_cast<void*>(value.is_string() ? static_cast<const void*>(value.as_string().data()) : &value);
    binding.buffer_length = value.is_string() ? value.as_string().size() : 0;
  }
  return (bindings.empty() || mysql_stmt_bind_param(raw, bindings.data()) == 0) &&
         mysql_stmt_execute(raw) == 0;
}

std::unique_ptr<Rows> Prepared::take_rows(bool is_buffered) const {
  std::unique_ptr<Rows> described = description_of(mysql_stmt_result_metadata(raw));
  if (!described) return nullptr;
  auto rows = std::make_unique<BinaryRows>(raw, std::move(described->columns));
  rows->is_buffered = is_buffered;
  if (is_buffered) rows->read_all();
  if (rows->error) return nullptr;
  return rows;
}

}  // namespace phorc::mysql
