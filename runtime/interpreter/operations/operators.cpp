#include "runtime/value/operators.h"

#include "compiler/special_forms.h"
#include "runtime/call/arguments.h"
#include "runtime/interpreter/site.h"
#include "runtime/request/settings.h"
#include "runtime/request/symbols.h"
#include "runtime/value/compare.h"
#include "runtime/value/conversions.h"
#include "runtime/value/elements.h"
#include "runtime/value/float_warnings.h"

namespace phorc {
namespace {

using namespace bytecode;

Flow binary(Site site) {
  Operator op = operator_of(site.step->opcode);
  if (Value quick = apply_to_numbers(op, site.peek(kB), site.peek(kC)); !quick.is_undefined())
    return site.finish(quick);
  bool is_compound = site.kind(kA) == OperandKind::Local && site.kind(kB) == OperandKind::Local &&
                     site.number(kA) == site.number(kB);
  if (is_compound) {
    Value right = site.take(kC);
    if (apply_in_place(op, site.reg(kB).deref(), right)) {
      right = Value();
      return site.finish();
    }
    return site.finish(apply(op, site.take(kB), std::exchange(right, Value())));
  }
  Value left = site.take(kB);
  Value right = site.take(kC);
  Result<Value> result = left.is_counted() && left.counted()->is_unique() && apply_in_place(op, left, right)
                             ? left
                             : apply(op, left, right);
  left = Value();
  right = Value();
  return site.finish(std::move(result));
}

// The operands are held, since reading the second one or comparing them can run user code.
template <typename Outcome>
Outcome relate(Site site, Outcome (*relation)(const Value&, const Value&)) {
  Value left = site.take(kB);
  return relation(left, site.take(kC));
}

Result<Value> cast(const Value& value, CastType type) {
  switch (type) {
    case CastType::Int: return to_int(value);
    case CastType::Float: return to_float(value);
    case CastType::String: return to_string(value);
    case CastType::Array: return to_array(value);
    case CastType::Object: return to_object(value);
  }
}

Result<Value> length_of(Site site) {
  Value value = site.take(kB);
  TypeConstraint type;
  type.bits = kStringBit;
  bool is_strict = uses_strict_types();
  if (value.is_null() && !is_strict) {
    deprecated("strlen(): Passing null to parameter #1 ($string) of type string is deprecated");
    return 0;
  }
  if (type.check(value, is_strict)) return value.as_string().size();
  TRY(check_exception());
  return type_error("strlen(): Argument #1 ($string) must be of type string, {} given", type_name(value));
}

Result<bool> is_instance(Site site) {
  const Value& value = site.read(kB);
  if (!value.is_object()) return false;
  if (site.kind(kC) == OperandKind::Const) {
    Class*& named = site.cache().named_class;
    if (!named) named = find_class(site.constant(kC).as_string());
    site.cache().symbol.position = declared_symbols->classes.size() + 1;
    return named && value.as_object()->cls->is_a(*named);
  }
  Class* cls = TRY(site.class_operand(kC));
  return cls && value.as_object()->cls->is_a(*cls);
}

}  // namespace

Flow execute_Add(Site site) {
  return binary(site);
}
Flow execute_Subtract(Site site) {
  return binary(site);
}
Flow execute_Multiply(Site site) {
  return binary(site);
}
Flow execute_Divide(Site site) {
  return binary(site);
}
Flow execute_Modulo(Site site) {
  return binary(site);
}
Flow execute_Power(Site site) {
  bool is_of_zero = site.peek(kB).is_number() && site.peek(kB).as_number() == 0;
  return is_of_zero ? site.finish(apply(Operator::Power, site.take(kB), site.take(kC))) : binary(site);
}
Flow execute_ShiftLeft(Site site) {
  return binary(site);
}
Flow execute_ShiftRight(Site site) {
  return binary(site);
}
Flow execute_BitAnd(Site site) {
  return binary(site);
}
Flow execute_BitOr(Site site) {
  return binary(site);
}
Flow execute_BitXor(Site site) {
  return binary(site);
}
Flow execute_Concat(Site site) {
  return binary(site);
}

Flow execute_Spaceship(Site site) {
  return site.finish(Value(relate(site, compare)));
}

Flow execute_BitNot(Site site) {
  return site.finish(bit_not(site.read(kB)));
}

Flow execute_Cast(Site site) {
  return site.finish(cast(site.read(kB), CastType(site.mode())));
}

Flow execute_Join(Site site) {
  std::span<Value> parts(&site.reg(kB), site.number(kC));
  String joined = join(parts);
  for (Value& part : parts) part.take();
  return site.deliver(std::move(joined));
}

Flow execute_Length(Site site) {
  return site.finish(length_of(site));
}

Flow execute_Count(Site site) {
  return site.finish(count_value(site.read(kB), site.mode() ? "sizeof" : "count"));
}

Flow execute_IsTrue(Site site) {
  const Value& value = site.read(kB);
  bool outcome = to_bool(value);
  if (!(site.mode() & kCompares)) warn_if_nan(value, "bool");
  return site.finish_test(outcome);
}
Flow execute_Equal(Site site) {
  return site.finish_test(relate(site, loosely_equal));
}
Flow execute_Identical(Site site) {
  return site.finish_test(relate(site, identical));
}
Flow execute_Less(Site site) {
  return site.finish_test(relate(site, compare) < 0);
}
Flow execute_LessOrEqual(Site site) {
  return site.finish_test(relate(site, compare) <= 0);
}

Flow execute_HasType(Site site) {
  return site.finish_test((bit(site.read(kB).type()) & site.number(kC)) != 0);
}

Flow execute_IsSet(Site site) {
  return site.finish_test(site.mode() & kNotEmpty ? to_bool(site.peek(kB)) : !site.peek(kB).is_nullish());
}

Flow execute_InstanceOf(Site site) {
  return site.finish_test(is_instance(site));
}

Flow execute_AssertionsEnabled(Site site) {
  return site.finish_test(settings.assertions > 0);
}

}  // namespace phorc
