#include "extensions/pdo/statement.h"

#include "extensions/standard/string/bytes.h"
#include "runtime/object/type_constraint.h"
#include "runtime/stream/stream.h"

namespace phorc::pdo {
namespace {

class RowIterator final : public ObjectIterator {
 public:
  explicit RowIterator(Object statement) : statement_(std::move(statement)) {}

  // Rows cannot be read twice, so this only fetches the first.
  Status rewind() override { return index_ < 0 ? next() : Status(); }
  Result<bool> valid() override { return !row_.is_undefined(); }
  Result<Value> current() override { return row_.is_undefined() ? Value() : row_; }
  Result<Value> key() override { return row_.is_undefined() ? Value() : Value(index_); }
  Status next() override {
    auto& statement = statement_.native<Statement>();
    ++index_;
    row_ = Value::undefined();
    if (TRY(statement.advance())) row_ = TRY(shape_row(statement_, Fetching(statement.fetching)));
    return {};
  }

  void visit(Visitor& visitor) const override {
    visitor(statement_);
    visitor(row_);
  }
  void clear() override {
    statement_ = {};
    row_ = Value::undefined();
  }

 private:
  Object statement_;
  Value row_ = Value::undefined();
  Int index_ = -1;
};

Result<Value> plain_value(const Statement& statement, const Parameter& parameter) {
  Value value = parameter.value.deref();
  Int type = parameter.type & kTypeMask;
  if (value.is_null() || type == kNullType || type == kIntType || type == kBoolType) return value;
  if (type != kLargeType || !value.is_resource()) return to_string(value);
  if (is_open_stream(as_resource(value))) {
    // The contents take the stream's place, so that another execution finds them.
    String contents = as_stream(value).read_all();
    if (Value bound = parameter.value; bound.is_reference()) TRY(assign(bound, contents));
    return contents;
  }
  statement.fail("HY105", "Expected a stream resource");
  return Value();
}

// The driver's calls into PHP must not come back to the same statement.
Result<bool> while_busy(Statement& statement, auto action) {
  if (std::exchange(statement.is_busy, true))
    return throw_error("Cannot use a PDOStatement while it is running");
  bool succeeded = action();
  statement.is_busy = false;
  TRY(check_exception());
  return succeeded;
}

}  // namespace

void Statement::visit(Visitor& visitor) const {
  visitor(owner);
  for (const Parameter& parameter : parameters) visitor(parameter.value);
  for (const Parameter& column : bound_columns) visitor(column.value);
  visitor(fetching.arguments);
  visitor(fetching.target);
}

Result<Value> Statement::iterate(const Object& self, bool by_reference) {
  if (!query) return throw_error("{} object is uninitialized", self->class_name());
  if (by_reference) return throw_error("An iterator cannot be used with foreach by reference");
  return make_cell<RowIterator>(self);
}

bool Statement::fail(StringView state, StringView message) const {
  query->problem = {std::string(state), std::nullopt, std::string(message)};
  return fail();
}

Result<bool> Statement::execute() {
  Vector<Parameter> plain = parameters;
  for (Parameter& parameter : plain) parameter.value = TRY(plain_value(*this, parameter));
  if (query->problem) return false;
  has_run = TRY(while_busy(*this, [&] { return query->execute(plain); }));
  if (!has_run) return fail();
  read_column_names();
  return true;
}

void Statement::read_column_names() {
  columns.clear();
  LetterCase letter_case = connection().letter_case;
  for (size_t i = 0; i < query->column_count(); ++i) {
    String name = query->column_name(i);
    columns.push_back(letter_case == LetterCase::Upper   ? ascii::upper_case(name)
                      : letter_case == LetterCase::Lower ? ascii::lower_case(name)
                                                         : name);
  }
}

Int Statement::column_named(StringView name) const {
  auto found = std::ranges::find(columns, name, &String::view);
  return found == columns.end() ? -1 : found - columns.begin();
}

Result<bool> Statement::advance(Orientation orientation, Int offset) {
  if (!has_run) return false;
  if (!TRY(while_busy(*this, [&] { return query->fetch(orientation, offset); }))) return fail();
  for (const Parameter& bound : Vector<Parameter>(bound_columns)) {
    Int index = bound.name.empty() ? bound.position : column_named(bound.name);
    if (index >= 0) TRY(assign(bound.value.as_reference(), TRY(column(index, bound.type & kTypeMask))));
  }
  return true;
}

Result<Value> Statement::column(Int index, std::optional<Int> type) const {
  if (index < 0) return value_error("Column index must be greater than or equal to 0");
  if (index >= std::ssize(columns)) return value_error("Invalid column index");
  const Connection& settings = connection();
  Value value = query->column(index);
  if (settings.nulls == Nulls::FromEmptyString && value.is_string() && value.as_string().empty())
    value = Value();
  if (settings.stringifies) type = kStringType;
  if (value.is_null()) return settings.nulls == Nulls::ToString ? Value("") : value;
  switch (type.value_or(-1)) {
    case kNullType: return Value();
    case kIntType: return to_int(value);
    case kBoolType: return to_bool(value);
    case kLargeType: return value.is_string() ? large_object(value.as_string()) : value;
    case kStringType:
      if (value.is_resource()) return as_stream(value).read_all();
      return value.is_false() ? Result<String>("0") : to_string(value);
    default: return value;
  }
}

}  // namespace phorc::pdo
