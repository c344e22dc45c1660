#include "runtime/object/type_constraint.h"

#include <cmath>

#include "compiler/type_text.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/overloads.h"
#include "runtime/request/symbols.h"
#include "runtime/value/compare.h"
#include "runtime/value/conversions.h"
#include "runtime/value/float_warnings.h"

namespace phorc {
namespace {

using namespace bytecode;

bool descends_from_name(const Class& cls, StringView name) {
  auto has_name = [&](const Class* other) { return equals_ignoring_case(other->name, name); };
  return std::any_of(cls.ancestors.begin(), cls.ancestors.end(), has_name) ||
         std::any_of(cls.interfaces.begin(), cls.interfaces.end(), has_name);
}

// `is_lasting` is cleared if the answer rests on an alias, which another request may not have.
bool matches(const TypeConstraint& type, const Class& cls, const TypeName& part, bool& is_lasting) {
  StringView name = type.unit->tables.string(part.name);
  if (equals_ignoring_case(name, "self")) return type.scope && cls.is_a(*type.scope);
  if (equals_ignoring_case(name, "parent"))
    return type.scope && type.scope->parent && cls.is_a(*type.scope->parent);
  if (descends_from_name(cls, name)) return true;
  const Class* aliased = find_class(name);
  if (!aliased || !cls.is_a(*aliased)) return false;
  is_lasting = false;
  return true;
}

bool accepts_class(const TypeConstraint& type, const Class& cls) {
  if (type.is_known_to_accept(&cls)) return true;
  std::span<const TypeName> parts = type.unit->tables[type.names];
  bool is_lasting = true;
  for (size_t i = 0; i < parts.size();) {
    bool has_all = true;
    for (uint32_t group = parts[i].group; i < parts.size() && parts[i].group == group; ++i) {
      has_all = has_all && matches(type, cls, parts[i], is_lasting);
    }
    if (has_all && is_lasting) {
      if (const Class* last = std::exchange(type.accepted_class, &cls))
        type.row_for(last) = {type.unit, type.scope, last, type.names.start};
    }
    if (has_all) return true;
  }
  return false;
}

// A scalar as a number, if it is one.
Value as_number(const Value& value) {
  if (value.is_bool()) return Int(value.as_bool());
  if (!value.is_string()) return value;
  Numeric parsed = parse_numeric(value.as_string());
  return parsed.is_numeric() ? parsed.number : Value();
}

std::optional<Int> exact_int(const Value& value, const Value& number) {
  if (number.is_int()) return number.as_int();
  if (!number.is_float() || !fits_int(number.as_float())) return std::nullopt;
  auto truncated = Int(number.as_float());
  if (double(truncated) == number.as_float()) return truncated;
  if (value.is_float()) return float_to_int_checked(value.as_float());
  deprecated("Implicit conversion from float-string \"{}\" to int loses precision", value.as_string());
  return truncated;
}

// Undefined if there is no conversion.
Value convert_scalar(const TypeConstraint& type, const Value& value) {
  Value number = as_number(value);
  if (type.allows(Type::Int) && !(value.is_string() && number.is_float() && type.allows(Type::Float))) {
    if (auto integer = exact_int(value, number)) return *integer;
  }
  if (type.allows(Type::Float) && number.is_number()) return number.as_number();
  if (type.allows(Type::String)) return to_string(value).take();
  if (!type.allows(Type::Bool)) return Value::undefined();
  warn_if_nan(value, "bool");
  return to_bool(value);
}

Failure refuse(const Property& property, const Value& value, StringView holder) {
  if (has_exception()) return {};
  return type_error("Cannot assign {} to {}property {}::${} of type {}", type_name(value), holder,
                    property.owner->display_name(), property.name, property.type.text());
}

String describe(const Property& property) {
  return format("property {}::${} of type {}", property.owner->display_name(), property.name,
                property.type.text());
}

}  // namespace

bool TypeConstraint::accepts(const Value& value, const Class* called) const {
  if (allows(value.type())) return true;
  if (value.is_object()) {
    const Class& cls = *value.as_object()->cls;
    if (names.count != 0 && accepts_class(*this, cls)) return true;
    if (bits & kStaticBit && called && cls.is_a(*called)) return true;
  }
  if (value.is_bool()) return (bits & (value.as_bool() ? kTrueBit : kFalseBit)) != 0;
  return bits & kCallableBit && resolve_callable(value);
}

bool TypeConstraint::coerce(Value& value, bool strict) const {
  if (value.is_int() && allows(Type::Float)) {
    value = double(value.as_int());
    return true;
  }
  if (strict) return false;
  Value converted = Value::undefined();
  if (value.is_bool() || value.is_number() || value.is_string()) {
    converted = convert_scalar(*this, Value(value));
  } else if (value.is_object() && allows(Type::String) && value.as_object()->cls->magic.to_string) {
    converted = Result<Value>(to_string(value)).take();
  } else if (const NativeOverloads* overloads = allows(Type::String) ? overloads_in(value) : nullptr) {
    if (std::optional<String> text = overloads->as_text()) converted = *text;
  }
  if (converted.is_undefined() || has_exception()) return false;
  value = std::move(converted);
  return true;
}

String TypeConstraint::text() const {
  return type_text(unit->tables, {bits, names});
}

String TypeConstraint::resolved_text(const Class* called) const {
  auto name = [](const Class* cls) { return cls ? cls->display_name() : StringView(); };
  return type_text(unit->tables, {bits, names},
                   {name(scope), name(scope ? scope->parent : nullptr), name(called)});
}

Status coerce_for_property(const Property& property, Value& value) {
  if (!property.type.is_declared() || property.type.allows(value.type())) return {};
  return property.type.check(value, uses_strict_types()) ? Status() : refuse(property, value, "");
}

Status coerce_for_reference(const Reference& reference, Value& value) {
  if (!reference.sources) return {};
  // A copy, since a conversion can run code that changes the list.
  Vector<const Property*> sources = *reference.sources;
  Value agreed;
  for (size_t i = 0; i < sources.size(); ++i) {
    Value converted = value;
    if (!sources[i]->type.check(converted, uses_strict_types()))
      return refuse(*sources[i], value, "reference held by ");
    if (i > 0 && (converted.type() != agreed.type() ||
                  (converted.type() != value.type() && !identical(converted, agreed)))) {
      return type_error(
          "Cannot assign {} to reference held by {} and {}, as this would result in an inconsistent type "
          "conversion",
          type_name(value), describe(*sources[0]), describe(*sources[i]));
    }
    agreed = std::move(converted);
  }
  value = std::move(agreed);
  return {};
}

Status check_reference_for_property(const Property& property, Reference& reference) {
  if (!reference.sources) return coerce_for_property(property, reference.value);
  if (property.type.accepts(reference.value)) return {};
  Value converted = reference.value;
  if (!property.type.coerce(converted, uses_strict_types())) return refuse(property, reference.value, "");
  return type_error("Reference with value of type {} held by {} is not compatible with {}",
                    type_name(reference.value), describe(*reference.sources->front()), describe(property));
}

void add_source(Reference& reference, const Property& property) {
  if (!reference.sources) reference.sources = heap::make<Vector<const Property*>>();
  reference.sources->push_back(&property);
}

void remove_source(Reference& reference, const Property& property) {
  if (!reference.sources) return;
  auto found = std::find(reference.sources->begin(), reference.sources->end(), &property);
  if (found == reference.sources->end()) return;
  *found = reference.sources->back();
  reference.sources->pop_back();
  if (reference.sources->empty()) heap::destroy(std::exchange(reference.sources, nullptr));
}

Status assign(Reference& reference, Value value) {
  if (reference.sources) [[unlikely]] {
    retain(&reference);
    Value held(Type::Reference, &reference);
    TRY(coerce_for_reference(reference, value));
    reference.value = std::move(value);
    return {};
  }
  reference.value = std::move(value);
  return {};
}

Status assign(Value& place, Value value) {
  if (place.is_reference()) return assign(place.as_reference(), std::move(value));
  place = std::move(value);
  return {};
}

}  // namespace phorc
