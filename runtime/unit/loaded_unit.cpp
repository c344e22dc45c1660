#include "runtime/unit/loaded_unit.h"

#include <cstdlib>

#include "runtime/cache/unit_keys.h"
#include "runtime/object/function.h"
#include "runtime/value/array.h"

namespace phorc {

using bytecode::LiteralKind;

LoadedUnit::LoadedUnit(const bytecode::Unit& tables, StringView file, const StubUnit* stub)
    : tables(tables),
      file(String::intern(file)),
      stub(stub),
      linked_classes(tables.classes.size()),
      // Zeroed memory holds undefined values.
      literals_(static_cast<Value*>(std::calloc(tables.literals.size() + 1, sizeof(Value)))),
      functions_(tables.functions.size()) {}

const Value& LoadedUnit::literal(bytecode::LiteralId id) {
  Value& value = literals_[id];
  if (!value.is_undefined()) return value;
  value.initialize(materialize(tables.literals[id]));
  if (value.is_array()) cache::note_literal(value.counted(), {this, id});
  return value;
}

Value LoadedUnit::materialize(const bytecode::Literal& source) {
  switch (source.kind) {
    case LiteralKind::Null: return {};
    case LiteralKind::Bool: return source.bits != 0;
    case LiteralKind::Int: return Int(source.bits);
    case LiteralKind::Float: return Value::from_bits(Type::Float, source.bits);
    case LiteralKind::String: return String::intern({tables.text.data() + source.bits, source.size});
    case LiteralKind::Array: break;
  }
  Array array = Array::list(source.size);
  for (size_t i = 0; i < source.size; ++i) {
    bytecode::LiteralId key = tables.ids[source.bits + 2 * i];
    const Value& value = literal(tables.ids[source.bits + 2 * i + 1]);
    if (key == bytecode::kNone) {
      array.append(value);
    } else {
      array.set(literal(key).is_int() ? ArrayKey(literal(key).as_int()) : ArrayKey(string(key)), value);
    }
  }
  return array.make_permanent();
}

Function& LoadedUnit::function(bytecode::FunctionId id) {
  if (!functions_[id]) functions_[id] = new Function(*this, id, nullptr);
  return *functions_[id];
}

}  // namespace phorc
