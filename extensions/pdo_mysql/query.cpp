#include "extensions/pdo_mysql/query.h"

#include <errmsg.h>

namespace phorc::pdo {
namespace {

StringView type_name_of(enum_field_types type) {
  constexpr StringView kLow[] = {"DECIMAL",  "TINY",      "SHORT",    "LONG",  "FLOAT", "DOUBLE",
                                 "NULL",     "TIMESTAMP", "LONGLONG", "INT24", "DATE",  "TIME",
                                 "DATETIME", "YEAR",      "NEWDATE",  "",      "BIT"};
  constexpr StringView kHigh[] = {"NEWDECIMAL", "ENUM", "SET",        "TINY_BLOB", "MEDIUM_BLOB",
                                  "LONG_BLOB",  "BLOB", "VAR_STRING", "STRING",    "GEOMETRY"};
  if (size_t(type) < std::size(kLow)) return kLow[type];
  return type >= MYSQL_TYPE_NEWDECIMAL && type <= MYSQL_TYPE_GEOMETRY ? kHigh[type - MYSQL_TYPE_NEWDECIMAL]
                                                                      : "";
}

mysql::Argument argument_of(const Parameter& parameter) {
  Int type = parameter.type & kTypeMask;
  const Value& value = parameter.value;
  if (type == kNullType || value.is_null()) return {};
  if (value.is_bool() || (type == kBoolType && value.is_int())) return {Int(to_bool(value))};
  return {value.is_number() ? value : to_string(value).take()};
}

class MysqlQuery final : public Query {
 public:
  MysqlQuery(Driver& driver, const MysqlState& state, Placeholders placeholders,
             std::unique_ptr<mysql::Prepared> prepared)
      : driver_(driver),
        state_(state),
        placeholders_(std::move(placeholders)),
        prepared_(std::move(prepared)) {}
  MysqlQuery(const MysqlQuery&) = delete;
  ~MysqlQuery() override { close_cursor(); }

  bool execute(std::span<const Parameter> parameters) override {
    close_cursor();
    problem = {};
    return (prepared_ ? execute_prepared(parameters) : execute_emulated(parameters)) && take_result();
  }

  bool fetch(Orientation, Int) override {
    if (!rows_ || rows_->next()) return rows_ != nullptr;
    if (rows_->error) problem = problem_of(rows_->error);
    return false;
  }

  size_t column_count() override { return rows_ ? rows_->columns.size() : 0; }
  String column_name(size_t index) override {
    const mysql::Column& column = rows_->columns[index];
    return state_.names_tables ? format("{}.{}", column.table, column.name) : column.name;
  }
  Value column(size_t column) override { return rows_ ? rows_->value(column) : Value(); }

  Array describe_column(size_t index) override {
    Array description;
    if (!rows_) return description;
    const mysql::Column& column = rows_->columns[index];
    constexpr std::pair<unsigned, StringView> kFlags[] = {{NOT_NULL_FLAG, "not_null"},
                                                          {PRI_KEY_FLAG, "primary_key"},
                                                          {MULTIPLE_KEY_FLAG, "multiple_key"},
                                                          {UNIQUE_KEY_FLAG, "unique_key"},
                                                          {BLOB_FLAG, "blob"}};
    Array flags;
    for (auto [flag, name] : kFlags) {
      if (column.flags & flag) flags.append(name);
    }
    if (StringView name = type_name_of(column.type); !name.empty()) description.set("native_type", name);
    description.set("pdo_type",
                    Int(column.is_integer() || column.type == MYSQL_TYPE_BIT || column.type == MYSQL_TYPE_YEAR
                            ? kIntType
                            : kStringType));
    description.set("flags", flags);
    description.set("table", column.table);
    description.set("name", column.name);
    description.set("len", column.length);
    description.set("precision", column.decimals);
    return description;
  }

  bool next_rowset() override {
    drop_rows();
    if (!std::exchange(has_results_, false) || !mysql_more_results(state_.link->raw)) return false;
    if ((prepared_ ? mysql_stmt_next_result(prepared_->raw) : mysql_next_result(state_.link->raw)) > 0)
      return fail();
    return take_result();
  }

  bool close_cursor() override {
    while (next_rowset()) continue;
    return !problem;
  }

  Value attribute(Int attribute) override {
    return attribute == kEmulatePrepares ? Value(!prepared_) : Value::undefined();
  }

 private:
  bool fail() {
    problem = problem_of(prepared_ ? mysql::error_of(prepared_->raw) : mysql::error_of(state_.link->raw));
    return false;
  }

  void drop_rows() {
    if (std::exchange(rows_, nullptr) && prepared_) mysql_stmt_free_result(prepared_->raw);
  }

  bool execute_emulated(std::span<const Parameter> parameters) {
    std::optional<String> text = placeholders_.emulate(parameters, driver_, problem);
    if (!text) return false;
    sent_text = *text;
    return state_.link->query(*text) || fail();
  }

  bool execute_prepared(std::span<const Parameter> parameters) {
    auto matched = placeholders_.match(parameters, problem);
    Vector<size_t> slots = placeholders_.slots();
    if (!matched || slots.size() != mysql_stmt_param_count(prepared_->raw) ||
        slots.size() < parameters.size()) {
      problem = {"HY093"};
      return false;
    }
    Vector<mysql::Argument> arguments;
    for (size_t slot : slots) arguments.push_back(argument_of(*(*matched)[slot]));
    return prepared_->execute(arguments) || fail();
  }

  bool take_result() {
    MYSQL* link = state_.link->raw;
    bool expects_rows = (prepared_ ? mysql_stmt_field_count(prepared_->raw) : mysql_field_count(link)) != 0;
    if (expects_rows) {
      rows_ = prepared_ ? prepared_->take_rows(state_.buffers)
                        : mysql::take_rows(state_.link, state_.buffers, !state_.stringifies);
      if (!rows_) return fail();
    }
    row_count = Int(rows_       ? rows_->count()
                    : prepared_ ? mysql_stmt_affected_rows(prepared_->raw)
                                : mysql_affected_rows(link));
    has_results_ = (rows_ && !rows_->is_buffered) || mysql_more_results(link);
    return true;
  }

  Driver& driver_;
  const MysqlState& state_;
  Placeholders placeholders_;
  std::unique_ptr<mysql::Prepared> prepared_;
  std::unique_ptr<mysql::Rows> rows_;
  bool has_results_ = false;  // What the link has yet to give may be this statement's.
};

}  // namespace

Problem problem_of(const mysql::Error& error) {
  if (error.code != CR_COMMANDS_OUT_OF_SYNC) return {error.state, error.code, error.message};
  return {error.state, error.code,
          "Cannot execute queries while other unbuffered queries are active.  Consider using "
          "PDOStatement::fetchAll().  "
          "Alternatively, if your code is only ever going to run against mysql, you may enable query "
          "buffering by "
          "setting the PDO::MYSQL_ATTR_USE_BUFFERED_QUERY attribute."};
}

std::unique_ptr<Query> make_mysql_query(Driver& driver, const MysqlState& state, Placeholders placeholders,
                                        std::unique_ptr<mysql::Prepared> prepared) {
  return std::make_unique<MysqlQuery>(driver, state, std::move(placeholders), std::move(prepared));
}

}  // namespace phorc::pdo
