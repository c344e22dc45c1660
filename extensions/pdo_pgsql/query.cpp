#include "extensions/pdo_pgsql/query.h"

namespace phorc::pdo {
namespace {

enum TypeOid : Oid { kBoolean = 16, kBytes = 17, kInt8 = 20, kInt2 = 21, kInt4 = 23, kOid = 26 };

bool is_integer(Oid type) {
  return type == kInt2 || type == kInt4 || type == kInt8 || type == kOid;
}

class PgsqlQuery final : public Query {
 public:
  PgsqlQuery(Driver& driver, PGconn* link, Placeholders placeholders, bool emulates)
      : driver_(driver), link_(link), placeholders_(std::move(placeholders)), emulates_(emulates) {}

  bool execute(std::span<const Parameter> parameters) override {
    result_ = nullptr;
    row_ = -1;
    if (!(emulates_ ? send_emulated(parameters) : send(parameters)) || !check_result(link_, result_, problem))
      return false;
    row_count = column_count() != 0 ? PQntuples(result_.get())
                                    : std::strtoll(PQcmdTuples(result_.get()), nullptr, 10);
    return true;
  }

  // The whole result is here, so every cursor can scroll.
  bool fetch(Orientation orientation, Int offset) override {
    Int count = PQntuples(result_.get());
    offset = std::clamp(offset, -count - 2, count + 2);
    const Int targets[] = {row_ + 1,     row_ - 1, 0, count - 1, offset < 0 ? count + offset : offset - 1,
                           row_ + offset};
    row_ = std::clamp<Int>(targets[int(orientation)], -1, count);
    return row_ >= 0 && row_ < count;
  }

  size_t column_count() override { return PQnfields(result_.get()); }
  String column_name(size_t column) override { return PQfname(result_.get(), int(column)); }

  Value column(size_t index) override {
    const PGresult* result = result_.get();
    int column = int(index);
    if (row_ < 0 || row_ >= PQntuples(result) || PQgetisnull(result, int(row_), column)) return {};
    const char* text = PQgetvalue(result, int(row_), column);
    Oid type = PQftype(result, column);
    if (type == kBoolean) return text[0] == 't';
    if (is_integer(type)) return std::strtoll(text, nullptr, 10);
    if (type != kBytes) return StringView(text, PQgetlength(result, int(row_), column));
    size_t size = 0;
    unsigned char* bytes = PQunescapeBytea(reinterpret_cast<const unsigned char*>(text), &size);
    String copy = StringView(reinterpret_cast<char*>(bytes), size);
    PQfreemem(bytes);
    return large_object(std::move(copy));
  }

  Array describe_column(size_t index) override {
    const PGresult* result = result_.get();
    int column = int(index);
    Oid type = PQftype(result, column);
    Array description;
    description.set("pgsql:oid", type);
    description.set("pgsql:table_oid", PQftable(result, column));
    look_up(description, "table",
            "SELECT relname FROM pg_catalog.pg_class WHERE oid = ", PQftable(result, column));
    look_up(description, "native_type", "SELECT typname FROM pg_catalog.pg_type WHERE oid = ", type);
    description.set("pdo_type", Int(type == kBoolean                 ? kBoolType
                                    : type == kBytes || type == kOid ? kLargeType
                                    : is_integer(type)               ? kIntType
                                                                     : kStringType));
    description.set("name", "");
    description.set("len", PQfsize(result, column));
    description.set("precision", PQfmod(result, column));
    return description;
  }

  bool close_cursor() override { return true; }
  Value attribute(Int attribute) override {
    return attribute == kEmulatePrepares ? Value(emulates_) : Value::undefined();
  }

 private:
  void look_up(Array& description, StringView key, StringView query, Oid id) const {
    PgResult found(id == InvalidOid ? nullptr : PQexec(link_, format("{}{}", query, id).c_str()));
    if (PQntuples(found.get()) == 1) description.set(key, PQgetvalue(found.get(), 0, 0));
  }

  bool send_emulated(std::span<const Parameter> parameters) {
    Vector<Parameter> adapted(parameters.begin(), parameters.end());
    for (Parameter& parameter : adapted) {
      if ((parameter.type & kTypeMask) != kBoolType || parameter.value.is_null()) continue;
      parameter.type = kStringType;
      parameter.value = to_bool(parameter.value) ? "t" : "f";
    }
    std::optional<String> text = placeholders_.emulate(adapted, driver_, problem);
    if (!text) return false;
    sent_text = *text;
    result_.reset(PQexec(link_, text->c_str()));
    return true;
  }

  bool send(std::span<const Parameter> parameters) {
    auto matched = placeholders_.match(parameters, problem);
    if (!matched && parameters.size() > placeholders_.slot_count())
      problem = {"HY093", std::nullopt, "parameter was not defined"};
    if (!matched) return false;
    Vector<String> texts;
    Vector<const char*> values;
    Vector<int> sizes;
    Vector<int> formats;
    for (const Parameter* parameter : *matched) {
      Int type = parameter->value.is_null() ? kNullType : parameter->type & kTypeMask;
      const Value& value = parameter->value;
      bool is_flag = type == kBoolType && (value.is_bool() || value.is_int());
      texts.push_back(is_flag           ? (to_bool(value) ? "t" : "f")
                      : value.is_bool() ? String::of_int(value.as_bool())
                                        : to_string(value).take());
      values.push_back(type == kNullType ? nullptr : texts.back().c_str());
      sizes.push_back(int(texts.back().size()));
      formats.push_back(type == kLargeType);
    }
    if (numbered_.empty())
      numbered_ = placeholders_.rewrite([](size_t slot) { return format("${}", slot + 1); });
    result_.reset(PQexecParams(link_, numbered_.c_str(), int(values.size()), nullptr, values.data(),
                               sizes.data(), formats.data(), 0));
    return true;
  }

  Driver& driver_;
  PGconn* link_;
  Placeholders placeholders_;
  bool emulates_;
  String numbered_;  // The text with $1 and so on.
  PgResult result_;
  Int row_ = -1;
};

}  // namespace

bool check_result(PGconn* link, const PgResult& result, Problem& problem) {
  ExecStatusType status = PQresultStatus(result.get());
  if (status < PGRES_BAD_RESPONSE) return true;
  const char* state = PQresultErrorField(result.get(), PG_DIAG_SQLSTATE);
  std::string message = PQerrorMessage(link);
  message.erase(message.find_last_not_of("\r\n") + 1);
  problem = {state ? state : "HY000", status, std::move(message)};
  return false;
}

std::unique_ptr<Query> make_pgsql_query(Driver& driver, PGconn* link, Placeholders placeholders,
                                        bool emulates) {
  return std::make_unique<PgsqlQuery>(driver, link, std::move(placeholders), emulates);
}

}  // namespace phorc::pdo
