#include "extensions/standard/file/csv.stub.h"

#include <cctype>

#include "extensions/standard/file/csv.h"
#include "extensions/standard/file/path_argument.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

StringView without_line_end(StringView text) {
  if (text.ends_with("\r\n")) return text.substr(0, text.size() - 2);
  return text.ends_with('\n') || text.ends_with('\r') ? text.substr(0, text.size() - 1) : text;
}

// Reads one record. An enclosed field may go on in the stream's next lines.
class RecordReader {
 public:
  RecordReader(String line, CsvDialect dialect, Stream* more) : dialect_(dialect), more_(more) {
    start(std::move(line));
  }

  Array read() {
    if (rest_.empty()) return Array::of({Value()});
    Array fields;
    do {
      fields.append(opens_enclosure() ? enclosed_field() : String(without_line_end(take_until_separator())));
    } while (accept(dialect_.separator));
    return fields;
  }

 private:
  void start(String line) {
    line_ = std::move(line);
    rest_ = without_line_end(line_);
    line_end_ = line_.view().substr(rest_.size());
  }

  StringView take(size_t count) {
    StringView taken = rest_.substr(0, count);
    rest_.remove_prefix(taken.size());
    return taken;
  }
  StringView take_until_separator() { return take(rest_.find(dialect_.separator)); }
  bool accept(char c) { return rest_.starts_with(c) && !take(1).empty(); }

  bool opens_enclosure() {
    size_t i = 0;
    while (i < rest_.size() && rest_[i] != dialect_.separator && std::isspace(uint8_t(rest_[i]))) ++i;
    return i < rest_.size() && rest_[i] == dialect_.enclosure && !take(i + 1).empty();
  }

  String enclosed_field() {
    StringBuilder field;
    while (true) {
      if (rest_.empty()) {
        field << line_end_;
        std::optional<String> next = more_ ? more_->read_line() : std::nullopt;
        if (!next) return field.take();
        start(std::move(*next));
      } else if (accept(dialect_.enclosure)) {
        if (!accept(dialect_.enclosure)) return (field << take_until_separator()).take();
        field << dialect_.enclosure;
      } else {
        field << take(rest_[0] == dialect_.escape ? 2 : 1);
      }
    }
  }

  CsvDialect dialect_;
  Stream* more_;
  String line_;
  StringView rest_;
  StringView line_end_;
};

void append_field(StringBuilder& out, StringView field, const CsvDialect& dialect) {
  auto is_special = [&](char c) {
    return c == dialect.separator || c == dialect.enclosure || c == dialect.escape ||
           StringView("\n\r\t ").contains(c);
  };
  if (std::ranges::none_of(field, is_special)) {
    out << field;
    return;
  }
  out << dialect.enclosure;
  bool is_escaped = false;
  for (char c : field) {
    bool escapes = c == dialect.escape;
    if (c == dialect.enclosure && !is_escaped && !escapes) out << c;
    is_escaped = escapes;
    out << c;
  }
  out << dialect.enclosure;
}

}  // namespace

Result<CsvDialect> checked_csv_dialect(uint32_t first, StringView separator, StringView enclosure,
                                       StringView escape) {
  if (separator.size() != 1) return argument_error(first, "must be a single character");
  if (enclosure.size() != 1) return argument_error(first + 1, "must be a single character");
  if (escape.size() > 1) return argument_error(first + 2, "must be empty or a single character");
  return CsvDialect{separator[0], enclosure[0], escape.empty() ? std::nullopt : std::optional(escape[0])};
}

Status expect_csv_escape(uint32_t number) {
  if (!since_84() || passed_argument_count() >= number) return {};
  builtin_diagnostic(kDeprecated, "the $escape parameter must be provided as its default value will change");
  return check_exception();
}

Array read_csv_record(String line, CsvDialect dialect, Stream* more) {
  return RecordReader(std::move(line), dialect, more).read();
}

Result<Value> write_csv_record(Stream& stream, const Array& fields, CsvDialect dialect, StringView line_end) {
  StringBuilder line;
  bool is_first = true;
  for (auto [key, field] : fields) {
    if (!std::exchange(is_first, false)) line << dialect.separator;
    append_field(line, TRY(to_string(field)), dialect);
  }
  return or_false(stream.write((line << line_end).view()));
}

Result<Value> fgetcsv(const Value& handle, std::optional<Int> length, const String& separator,
                      const String& enclosure, const String& escape) {
  CsvDialect dialect = TRY(checked_csv_dialect(3, separator, enclosure, escape));
  TRY(expect_csv_escape(5));
  if (length && (*length < 0 || *length == INT64_MAX))
    return argument_error(2, "must be between 0 and {}", INT64_MAX - 1);
  Stream* stream = TRY(stream_argument(handle));
  std::optional<String> line = stream->read_line(length.value_or(0) ? *length : Stream::kUnlimited);
  if (!line) return false;
  return RecordReader(std::move(*line), dialect, stream).read();
}

Result<Value> fputcsv(const Value& handle, const Array& fields, const String& separator,
                      const String& enclosure, const String& escape, const String& eol) {
  CsvDialect dialect = TRY(checked_csv_dialect(3, separator, enclosure, escape));
  TRY(expect_csv_escape(5));
  Stream* stream = TRY(stream_argument(handle));
  return write_csv_record(*stream, fields, dialect, eol);
}

Result<Array> str_getcsv(const String& string, const String& separator, const String& enclosure,
                         const String& escape) {
  CsvDialect dialect{separator.empty() ? ',' : separator[0], enclosure.empty() ? '"' : enclosure[0],
                     escape.empty() ? std::nullopt : std::optional(escape[0])};
  if (since_84()) TRY(checked_csv_dialect(2, separator, enclosure, escape));
  TRY(expect_csv_escape(4));
  return RecordReader(string, dialect, nullptr).read();
}

}  // namespace phorc::ext
