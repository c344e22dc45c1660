#include "extensions/mysqli/result.stub.h"

#include "extensions/core/internal_iterator.h"
#include "extensions/mysqli/state.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace mysqli {
namespace {

enum Shape : Int { kByName = 1, kByPosition, kBoth };

constinit BuiltinClass result_class{"mysqli_result"};

struct ResultState final : Computed {
  Class& builtin_class() const override { return *result_class; }
  Result<Value> compute(StringView name) override;
  Result<Value> iterate(const Object& self, bool by_reference) override;

  std::unique_ptr<mysql::Rows> rows;  // Null once it is freed.
  size_t field = 0;
};

Result<mysql::Rows*> rows_of(const Object& object) {
  if (mysql::Rows* rows = object.native<ResultState>().rows.get()) return rows;
  return throw_error("{} object is already closed", object->class_name());
}

// Null at the end, and false after a failure.
Result<Value> fetch(const Object& object, Int shape) {
  if (shape < kByName || shape > kBoth)
    return argument_error(mysqli::place_of(2), "must be one of MYSQLI_NUM, MYSQLI_ASSOC, or MYSQLI_BOTH");
  mysql::Rows* rows = TRY(rows_of(object));
  if (!rows->next()) return rows->error ? Value(report(std::exchange(rows->error, {}))) : Value();
  size_t count = rows->columns.size();
  Array row = shape == kByPosition ? Array::list(count) : Array::map(shape == kBoth ? 2 * count : count);
  for (size_t i = 0; i < count; ++i) {
    Value value = rows->value(i);
    if (shape & kByPosition) row.set(i, value);
    if (shape & kByName) row.set(rows->columns[i].name, std::move(value));
  }
  return row;
}

class RowIterator final : public ObjectIterator {
 public:
  explicit RowIterator(Object result) : result_(std::move(result)) {}

  Status rewind() override {
    mysql::Rows* rows = TRY(rows_of(result_));
    if (rows->is_buffered) rows->seek(0);
    index_ = -1;
    return next();
  }
  Result<bool> valid() override { return row_.is_array(); }
  Result<Value> current() override { return row_; }
  Result<Value> key() override { return index_; }
  Status next() override {
    ++index_;
    row_ = TRY(fetch(result_, kByName));
    return {};
  }

 private:
  Object result_;
  Value row_;
  Int index_ = -1;
};

Result<Value> ResultState::iterate(const Object& self, bool by_reference) {
  if (by_reference) return throw_error("An iterator cannot be used with foreach by reference");
  return make_cell<RowIterator>(self);
}

Result<Value> ResultState::compute(StringView name) {
  Object self = Object::share(object_of(*this));
  TRY(rows_of(self));
  if (name == "current_field") return field;
  if (name == "field_count") return rows->columns.size();
  if (name == "num_rows") return rows->count();
  if (name == "type") return Int(!rows->is_buffered);
  return rows->has_row ? ext::mysqli_fetch_lengths(self) : Value();
}

Object describe(const mysql::Column& column) {
  const std::pair<StringView, Value> fields[] = {{"name", column.name},
                                                 {"orgname", column.original_name},
                                                 {"table", column.table},
                                                 {"orgtable", column.original_table},
                                                 {"def", ""},
                                                 {"db", column.database},
                                                 {"catalog", "def"},
                                                 {"max_length", 0},
                                                 {"length", column.length},
                                                 {"charsetnr", column.charset},
                                                 {"flags", column.flags},
                                                 {"type", Int(column.type)},
                                                 {"decimals", column.decimals}};
  Array properties;
  for (const auto& [name, value] : fields) properties.set(name, value);
  return to_object(properties);
}

Result<size_t> column_index(const Object& result, Int index) {
  size_t count = TRY(rows_of(result))->columns.size();
  if (index < 0) return argument_error(mysqli::place_of(2), "must be greater than or equal to 0");
  if (size_t(index) >= count)
    return argument_error(mysqli::place_of(2), "must be less than the number of fields for this result set");
  return size_t(index);
}

}  // namespace

Result<Object> make_result(std::unique_ptr<mysql::Rows> rows) {
  Object object = TRY(instantiate(*result_class));
  object.native<ResultState>().rows = std::move(rows);
  return object;
}

}  // namespace mysqli

namespace ext {

using mysqli::ResultState;
using mysqli::rows_of;

const NativeType mysqli_result_type = native_type_of<ResultState>();

Status mysqli_result_construct(const Object& self, const Object& link, Int mode) {
  if (mode != 0 && mode != 1)
    return argument_error(2, "must be either MYSQLI_STORE_RESULT or MYSQLI_USE_RESULT");
  Value taken = TRY(mysqli::take_result(*TRY(mysqli::connection_of(link)), mode == 0, false));
  if (taken.is_object())
    self.native<ResultState>().rows = std::move(taken.as_object().native<ResultState>().rows);
  return {};
}

Result<Object> mysqli_result_getIterator(const Object& self) {
  return make_internal_iterator(TRY(self.native<ResultState>().iterate(self, false)));
}

Result<bool> mysqli_data_seek(const Object& result, Int offset) {
  if (offset < 0) return argument_error(mysqli::place_of(2), "must be greater than or equal to 0");
  mysql::Rows* rows = TRY(rows_of(result));
  if (!rows->is_buffered) return throw_error("mysqli_data_seek() cannot be used in MYSQLI_USE_RESULT mode");
  if (uint64_t(offset) >= rows->count()) return false;
  rows->seek(offset);
  return true;
}

Result<Value> mysqli_fetch_field(const Object& result) {
  const mysql::Rows* rows = TRY(rows_of(result));
  size_t& field = result.native<ResultState>().field;
  return field < rows->columns.size() ? Value(mysqli::describe(rows->columns[field++])) : Value(false);
}

Result<Array> mysqli_fetch_fields(const Object& result) {
  Array fields;
  for (const mysql::Column& column : TRY(rows_of(result))->columns) fields.append(mysqli::describe(column));
  return fields;
}

Result<Value> mysqli_fetch_field_direct(const Object& result, Int index) {
  size_t column = TRY(mysqli::column_index(result, index));
  return mysqli::describe(TRY(rows_of(result))->columns[column]);
}

Result<Value> mysqli_fetch_lengths(const Object& result) {
  const mysql::Rows* rows = TRY(rows_of(result));
  if (!rows->has_row) return false;
  Array lengths;
  for (size_t i = 0; i < rows->columns.size(); ++i) lengths.append(rows->size_of(i));
  return lengths;
}

Result<Array> mysqli_fetch_all(const Object& result, Int mode) {
  Array rows;
  for (Value row; (row = TRY(mysqli::fetch(result, mode))).is_array();) rows.append(row);
  return rows;
}

Result<Value> mysqli_fetch_array(const Object& result, Int mode) {
  return mysqli::fetch(result, mode);
}

Result<Value> mysqli_fetch_assoc(const Object& result) {
  return mysqli::fetch(result, mysqli::kByName);
}

Result<Value> mysqli_fetch_row(const Object& result) {
  return mysqli::fetch(result, mysqli::kByPosition);
}

Result<Value> mysqli_fetch_object(const Object& result, const String& name, const Array& arguments) {
  Class* cls = TRY(load_class(name));
  if (!cls) return argument_type_error(mysqli::place_of(2), "must be a valid class name, {} given", name);
  if (!cls->magic.construct && !arguments.empty())
    return argument_error(mysqli::place_of(3),
                          "must be empty when the specified class ({}) does not have a constructor",
                          cls->name);
  Value row = TRY(mysqli::fetch(result, mysqli::kByName));
  if (!row.is_array()) return row;
  if (cls->is_builtin() && cls->name == "stdClass") return to_object(row);
  Object object = TRY(instantiate(*cls));
  for (auto [key, value] : row.as_array()) TRY(write_property({object, key.to_string(), cls}, value));
  if (cls->magic.construct) TRY(call_with_array({cls->magic.construct, object}, arguments));
  return object;
}

Result<Value> mysqli_fetch_column(const Object& result, Int column) {
  size_t index = TRY(mysqli::column_index(result, column));
  Value row = TRY(mysqli::fetch(result, mysqli::kByPosition));
  return row.is_array() ? row.as_array().get(index) : Value(false);
}

Result<bool> mysqli_field_seek(const Object& result, Int index) {
  result.native<ResultState>().field = TRY(mysqli::column_index(result, index));
  return true;
}

Result<Int> mysqli_field_tell(const Object& result) {
  TRY(rows_of(result));
  return result.native<ResultState>().field;
}

Status mysqli_free_result(const Object& result) {
  TRY(rows_of(result));
  result.native<ResultState>().rows = nullptr;
  return {};
}

Result<Int> mysqli_num_fields(const Object& result) {
  return TRY(rows_of(result))->columns.size();
}

Result<Value> mysqli_num_rows(const Object& result) {
  return TRY(rows_of(result))->count();
}

}  // namespace ext
}  // namespace phorc
