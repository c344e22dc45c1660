// The functions that step through an array: by its cursor, or with a callback.
#include "extensions/standard/array/cursor.stub.h"

#include "runtime/interpreter/frame.h"
#include "runtime/object/native_properties.h"

namespace phorc::ext {
namespace {

using Position = Array::Position;

// An object's cursor counts through all its properties, and is kept in the table of its dynamic ones.
Array properties_at_cursor(const Object& object) {
  builtin_diagnostic(kDeprecated, "Calling {}() on an object is deprecated", vm.frame->function().name);
  NativeProperties* native = native_properties_of(object);
  std::optional<Array> computed = native ? native->all_properties() : std::nullopt;
  Array properties = computed ? *computed : stored_properties(object);
  properties.set_cursor(std::min(object->dynamic.data()->cursor, properties.end_position()));
  return properties;
}

Value value_at_cursor(const Array& array) {
  Position position = array.cursor();
  return position < array.end_position() ? array.value_at(position)->deref() : Value(false);
}

Value key_at_cursor(const Array& array) {
  Position position = array.cursor();
  return position < array.end_position() ? array.key_at(position).to_value() : Value();
}

Value move_cursor(Reference& variable, Position (*destination)(const Array&)) {
  if (variable.value.is_array()) {
    Array& array = variable.value.as_array();
    if (Position position = destination(array); position != array.cursor()) array.set_cursor(position);
    return value_at_cursor(array);
  }
  Object object = variable.value.as_object();
  Array properties = properties_at_cursor(object);
  properties.set_cursor(destination(properties));
  object->dynamic.set_cursor(properties.cursor());
  return value_at_cursor(properties);
}

class Walk {
 public:
  Walk(const Callable& callback, const Value& extra, bool recursive)
      : callback_(callback), extra_(extra), recursive_(recursive) {}

  Status over(Reference& variable) {
    check_native_stack();
    if (variable.value.is_array()) {
      return over_table([&] { return variable.value.is_array() ? &variable.value.as_array() : nullptr; },
                        variable);
    }
    Object object = variable.value.as_object();
    TRY(over_slots(object));
    return over_table([&] { return &object->dynamic; }, variable);
  }

 private:
  bool needs_reference(const Value& value) const {
    return callback_.function->takes_reference(0) || (recursive_ && value.deref().is_array());
  }

  // The callback may change or replace the table, so it is fetched again for each element.
  Status over_table(auto fetch_table, Reference& variable) {
    ArrayTracker tracker;
    tracker.position_in(*fetch_table()) = 0;
    while (Array* table = fetch_table()) {
      Position& position = tracker.position_in(*table);
      Position current = table->seek(position);
      if (current == table->end_position()) return {};
      position = current + 1;
      Value key = table->key_at(current).to_value();
      bool by_reference = needs_reference(*table->value_at(current));
      TRY(visit(by_reference ? table->place_at(current).make_reference() : *table->value_at(current), key));
    }
    if (variable.value.is_object()) return over(variable);
    return type_error("Iterated value is no longer an array or object");
  }

  Status over_slots(const Object& object) {
    for (const Property* property : object->cls->slots) {
      Value& slot = object->slots()[property->slot];
      if (slot.is_undefined()) continue;
      if (property->has(bytecode::kReadonly)) {
        return throw_error("Cannot acquire reference to readonly property {}::${}",
                           property->owner->display_name(), property->name);
      }
      if (!slot.is_reference() && needs_reference(slot)) {
        slot.make_reference();
        if (property->type.is_declared()) add_source(slot.as_reference(), *property);
      }
      TRY(visit(slot, property->mangled_name));
    }
    return {};
  }

  Status visit(Value element, const Value& key) {
    if (recursive_ && element.deref().is_array()) {
      RecursionGuard guard(element.counted());
      return guard.is_recursive() ? throw_error("Recursion detected") : over(element.as_reference());
    }
    const Value arguments[] = {std::move(element), key, extra_};
    TRY(call(callback_, Arguments(arguments, extra_.is_undefined() ? 2 : 3)));
    return {};
  }

  const Callable& callback_;
  const Value& extra_;
  bool recursive_;
};

}  // namespace

Result<Value> current(const Value& array) {
  if (array.is_array()) return value_at_cursor(array.as_array());
  return value_at_cursor(properties_at_cursor(array.as_object()));
}

Result<Value> key(const Value& array) {
  if (array.is_array()) return key_at_cursor(array.as_array());
  return key_at_cursor(properties_at_cursor(array.as_object()));
}

Result<Value> reset(Reference& array) {
  return move_cursor(array, [](const Array& table) { return table.seek(0); });
}

Result<Value> end(Reference& array) {
  return move_cursor(array, [](const Array& table) { return table.seek_back(table.end_position()); });
}

Result<Value> next(Reference& array) {
  return move_cursor(array, [](const Array& table) { return table.seek(table.cursor() + 1); });
}

Result<Value> prev(Reference& array) {
  return move_cursor(array, [](const Array& table) {
    return table.cursor() == table.end_position() ? table.end_position() : table.seek_back(table.cursor());
  });
}

Result<Value> array_walk(Reference& array, const Callable& callback, const Value& arg) {
  TRY(Walk(callback, arg, false).over(array));
  return true;
}

Result<Value> array_walk_recursive(Reference& array, const Callable& callback, const Value& arg) {
  TRY(Walk(callback, arg, true).over(array));
  return true;
}

}  // namespace phorc::ext
