// Writes to places that a declared type may restrict.
#include "runtime/error/exception.h"
#include "runtime/object/properties.h"
#include "runtime/value/operators.h"

namespace phorc {
namespace {

using namespace bytecode;

bool is_typed(const Property* property) {
  return property && property->type.is_declared();
}

// Whether an operator can run on these values without a warning or a conversion that calls user code.
bool runs_no_user_code(Operator op, const Value& left, const Value& right) {
  if (is_step(op)) return left.is_number();
  if (op == Operator::Power) return false;
  Type widest = std::max(left.type(), right.type());
  if (op == Operator::Concat) return widest <= Type::String;
  return widest <= (op <= Operator::Divide ? Type::Float : Type::Int);
}

// An int that a step would turn into a float stays as it is if its type forbids floats.
Status check_step_overflow(const Property& property, Operator op, bool through_reference) {
  if (property.type.allows(Type::Float)) return {};
  return type_error("Cannot {} {}property {}::${} of type {} past its {} value",
                    is_increment(op) ? "increment" : "decrement",
                    through_reference ? "a reference held by " : "", property.owner->display_name(),
                    property.name, property.type.text(), is_increment(op) ? "maximal" : "minimal");
}

}  // namespace

Result<Value> write_declared(const Property& property, Value& place, Value value) {
  TRY(coerce_for_property(property, value));
  if (place.is_reference()) TRY(coerce_for_reference(place.as_reference(), value));
  place.deref() = value;
  return value;
}

Result<Value> fetch_declared(const Property& property, Value& place, uint8_t mode) {
  if (!is_typed(&property) || access_of(mode) == Access::Unset) return Value::indirect(&place);
  bool becomes_array = place.is_nullish() || place.is_false();
  if (purpose_of(mode) == Purpose::Element && becomes_array && !property.type.allows(Type::Array)) {
    return type_error("Cannot auto-initialize an array inside property {}::${} of type {}",
                      property.owner->display_name(), property.name, property.type.text());
  }
  if (purpose_of(mode) == Purpose::Reference && !place.is_reference()) {
    if (place.is_undefined() && !property.type.allows(Type::Null)) {
      return throw_error("Cannot access uninitialized non-nullable property {}::${} by reference",
                         property.owner->display_name(), property.name);
    }
    add_source(place.make_reference().as_reference(), property);
  }
  return Value::indirect(&place);
}

Result<Value> bind_declared(const Property& property, Value& place, Value source) {
  if (is_typed(&property)) {
    TRY(check_reference_for_property(property, source.as_reference()));
    if (place.is_reference()) remove_source(place.as_reference(), property);
    add_source(source.as_reference(), property);
  }
  place = source;
  return source.deref();
}

Result<Value> modify_place(Value& place, Operator op, const Value& operand, const Property* property) {
  if (apply_in_place(op, place.deref(), operand)) return place.deref();
  // User code could move an element or a dynamic property, but not the reference that it then becomes.
  if (!property && !runs_no_user_code(op, place.deref(), operand)) place.make_reference();
  Value held = place.is_reference() ? place : kNull;
  Value& target = held.is_reference() ? held.deref() : place;

  Value before = target.is_undefined() ? kNull : target;
  Value after = TRY(apply(op, before, Value(operand)));
  bool overflowed = is_step(op) && before.is_int() && after.is_float();
  if (held.is_reference() && held.as_reference().sources) {
    for (const Property* source : *held.as_reference().sources) {
      if (overflowed) TRY(check_step_overflow(*source, op, true));
    }
    TRY(coerce_for_reference(held.as_reference(), after));
  } else if (is_typed(property)) {
    if (overflowed) TRY(check_step_overflow(*property, op, false));
    TRY(coerce_for_property(*property, after));
  }
  target.deref() = after;
  return is_postfix(op) ? before : after;
}

}  // namespace phorc
