// PDORow: the current row of a statement, read when it is asked for.
#include "extensions/pdo/statement.h"
#include "extensions/pdo/statement.stub.h"
#include "runtime/object/container.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace {

class Row final : public NativeContainer, public NativeProperties {
 public:
  Row() = default;
  Row(const Row&) = delete;
  ~Row() override {
    if (owner && !(owner->flags & ObjectData::kCleared)) statement().lazy_row = nullptr;
  }

  void visit(Visitor& visitor) const override { visitor(owner); }

  std::optional<Array> list_properties(const Object&, ListPurpose) override {
    Array all;
    all.set("queryString", statement().text);
    for (size_t i = 0; i < statement().columns.size(); ++i)
      all.set(ArrayKey::verbatim(statement().columns[i]), statement().column(Int(i)).take());
    return all;
  }

  Result<Value> read_element(const Value& key) override {
    if (key.is_undefined()) return throw_error("Cannot append to PDORow offset");
    return read_property(TRY(to_string(key)), false);
  }
  Status write_element(const Value& key, Value) override {
    return throw_error("Cannot {} to PDORow offset", key.is_undefined() ? "append" : "write");
  }
  Status unset_element(const Value&) override { return throw_error("Cannot unset PDORow offset"); }
  Result<bool> has_element(const Object&, const Value& key, Presence presence) override {
    return has_property(TRY(to_string(key)), presence);
  }

  bool owns_property(StringView) const override { return true; }
  Result<Value> read_property(const String& name, bool) override {
    Int index = parse_index(name).value_or(statement().column_named(name));
    if (index >= 0 && index < std::ssize(statement().columns)) return statement().column(index);
    return name == "queryString" ? Value(statement().text) : Value();
  }
  Status write_property(const String&, Value) override {
    return throw_error("Cannot write to PDORow property");
  }
  Status unset_property(const String&) override { return throw_error("Cannot unset PDORow property"); }
  Result<bool> has_property(const String& name, Presence presence) override {
    Value value = name == "queryString" ? Value() : TRY(read_property(name, true));
    return presence == Presence::IsNotEmpty ? to_bool(value) : !value.is_null();
  }

  Object owner;

 private:
  pdo::Statement& statement() const { return owner.native<pdo::Statement>(); }
};

constinit BuiltinClass row_class{"PDORow"};

}  // namespace

const NativeType ext::PDORow_type = native_type_of<Row>("You may not create a PDORow manually");

Object pdo::lazy_row_of(const Object& statement) {
  ObjectData*& existing = statement.native<Statement>().lazy_row;
  if (existing) return Object::share(existing);
  ignore(row_class->prepare());
  Object row = allocate_object(*row_class);
  row.native<Row>().owner = statement;
  existing = row.get();
  return row;
}

}  // namespace phorc
