// BcMath\Number.
#include "extensions/bcmath/number.stub.h"

#include "extensions/bcmath/arguments.h"
#include "runtime/object/overloads.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {

using namespace bcmath;

namespace {

using Scale = std::optional<size_t>;

// Without a scale, an inexact result gets up to this many more digits than the first operand has.
constexpr size_t kExtraDigits = 10;
enum Slot : uint8_t { kValueSlot, kScaleSlot };

constinit BuiltinClass number_class{"BcMath\\Number"};

struct Number final : NativeData, NativeOverloads {
  Value cast(Type type) override {
    return type == Type::Bool ? Value(value.sign() != 0) : Value::undefined();
  }
  Result<Value> operate(Operator op, const Value& left, const Value& right) override;
  std::optional<int> order(const Value& left, const Value& right) override;

  Decimal value;
};

const Decimal& value_of(const Object& object) {
  return object.native<Number>().value;
}

Status initialize(const Object& object, Decimal value) {
  if (!object->slots()[kValueSlot].is_undefined())
    return throw_error("Cannot modify readonly property BcMath\\Number::$value");
  object->slots()[kValueSlot] = value.to_text(value.scale);
  object->slots()[kScaleSlot] = value.scale;
  object.native<Number>().value = std::move(value);
  return {};
}

Result<Object> make_number(Decimal value, Scale scale = std::nullopt) {
  if (scale > kMaxDigits) return value_error("The result would need more than {} digits", kMaxDigits);
  if (scale) value.rescale(*scale);
  Object object = TRY(instantiate(*number_class));
  TRY(initialize(object, std::move(value)));
  return object;
}

bool is_operand(const Value& value) {
  if (value.is_object()) return value.as_object()->cls == &*number_class;
  return value.is_string() || value.is_int() || value.is_bool() ||
         (value.is_float() && fits_int(value.as_float()));
}

// Nothing for a string that is no number.
std::optional<Decimal> read_operand(const Value& value) {
  if (value.is_object()) return value_of(value.as_object());
  if (value.is_string()) return Decimal::parse(value.as_string());
  return Decimal{BigInteger(value.is_float() ? float_to_int_checked(value.as_float()) : to_int(value))};
}

Result<Decimal> operand_argument(const Value& value, uint32_t number) {
  std::optional<Decimal> operand = read_operand(value);
  if (!operand) return argument_error(number, "is not well-formed");
  return std::move(*operand);
}

Result<Scale> optional_scale(std::optional<Int> scale, uint32_t number) {
  return scale ? Scale(TRY(scale_argument(scale, number))) : Scale();
}

// `compute` gives the result at a scale.
Result<Object> approximate(Scale scale, size_t least, auto compute) {
  Decimal result = TRY(compute(scale.value_or(least + kExtraDigits)));
  if (!scale) result.drop_trailing_zeros(least);
  return make_number(std::move(result));
}

// The exponent is argument 1 of a method, or else an operand.
Result<Object> raise_to(const Decimal& base, Decimal exponent, Scale scale, bool is_argument) {
  exponent.drop_trailing_zeros();
  if (exponent.scale != 0 || exponent.units.bit_count() > 63) {
    StringView problem =
        exponent.scale != 0 ? "exponent cannot have a fractional part" : "exponent is too large";
    return is_argument ? argument_error(1, "{}", problem) : value_error("{}", problem);
  }
  uint64_t count = mpz_get_ui(exponent.units);
  Decimal result = TRY(power(base, count));
  if (exponent.sign() >= 0) {
    size_t exact_scale = size_t(std::min(double(base.scale) * double(count), double(kMaxDigits + 1)));
    return make_number(std::move(result), scale.value_or(exact_scale));
  }
  if (result.sign() == 0) return throw_exception("DivisionByZeroError", "Negative power of zero");
  return approximate(scale, base.scale,
                     [&](size_t digits) { return divide({BigInteger(1)}, result, digits); });
}

Result<Object> calculate(Operator op, Decimal left, Decimal right, Scale scale, bool is_method) {
  switch (op) {
    case Operator::Add: return make_number(add(std::move(left), std::move(right)), scale);
    case Operator::Subtract: return make_number(subtract(std::move(left), std::move(right)), scale);
    case Operator::Multiply: return make_number(TRY(multiply(std::move(left), right)), scale);
    case Operator::Divide:
      TRY(check_divisor(right, "Division"));
      return approximate(scale, left.scale, [&](size_t digits) { return divide(left, right, digits); });
    case Operator::Modulo:
      TRY(check_divisor(right, "Modulo"));
      return make_number(bcmath::remainder(std::move(left), std::move(right)), scale);
    default: return raise_to(left, std::move(right), scale, is_method);
  }
}

Result<Object> calculate(Operator op, const Object& self, const Value& operand, std::optional<Int> scale) {
  Decimal right = TRY(operand_argument(operand, 1));
  return calculate(op, value_of(self), std::move(right), TRY(optional_scale(scale, 2)), true);
}

Result<Value> Number::operate(Operator op, const Value& left, const Value& right) {
  if (op > Operator::Power || !is_operand(left) || !is_operand(right)) return Value();
  std::optional<Decimal> a = read_operand(left);
  std::optional<Decimal> b = read_operand(right);
  TRY(check_exception());
  if (!a || !b)
    return value_error("{} string operand cannot be converted to BcMath\\Number", a ? "Right" : "Left");
  return TRY(calculate(op, std::move(*a), std::move(*b), std::nullopt, false));
}

std::optional<int> Number::order(const Value& left, const Value& right) {
  constexpr int kUncomparable = 1;
  if (!is_operand(left) || !is_operand(right)) return kUncomparable;
  std::optional<Decimal> a = read_operand(left);
  std::optional<Decimal> b = read_operand(right);
  return a && b ? bcmath::compare(std::move(*a), std::move(*b)) : kUncomparable;
}

}  // namespace

const NativeType BcMath_Number_type = native_type_of<Number>();

Status BcMath_Number_construct(const Object& self, const Value& num) {
  return initialize(self, TRY(operand_argument(num, 1)));
}

Result<Object> BcMath_Number_add(const Object& self, const Value& num, std::optional<Int> scale) {
  return calculate(Operator::Add, self, num, scale);
}

Result<Object> BcMath_Number_sub(const Object& self, const Value& num, std::optional<Int> scale) {
  return calculate(Operator::Subtract, self, num, scale);
}

Result<Object> BcMath_Number_mul(const Object& self, const Value& num, std::optional<Int> scale) {
  return calculate(Operator::Multiply, self, num, scale);
}

Result<Object> BcMath_Number_div(const Object& self, const Value& num, std::optional<Int> scale) {
  return calculate(Operator::Divide, self, num, scale);
}

Result<Object> BcMath_Number_mod(const Object& self, const Value& num, std::optional<Int> scale) {
  return calculate(Operator::Modulo, self, num, scale);
}

Result<Object> BcMath_Number_pow(const Object& self, const Value& exponent, std::optional<Int> scale) {
  return calculate(Operator::Power, self, exponent, scale);
}

Result<Array> BcMath_Number_divmod(const Object& self, const Value& num, std::optional<Int> scale) {
  Object quotient = TRY(calculate(Operator::Divide, self, num, 0));
  return Array::of({quotient, TRY(calculate(Operator::Modulo, self, num, scale))});
}

Result<Object> BcMath_Number_powmod(const Object& self, const Value& exponent, const Value& modulus,
                                    std::optional<Int> scale) {
  Decimal count = TRY(operand_argument(exponent, 1));
  Decimal divisor = TRY(operand_argument(modulus, 2));
  Scale shown = TRY(optional_scale(scale, 3));
  Decimal base = value_of(self);
  base.drop_trailing_zeros();
  if (base.scale != 0) return value_error("Base number cannot have a fractional part");
  TRY(check_whole(count, 1));
  TRY(check_not_negative(count, 1));
  TRY(check_whole(divisor, 2));
  TRY(check_divisor(divisor, "Modulo"));
  return make_number(power_modulo(std::move(base), count, divisor), shown);
}

Result<Object> BcMath_Number_sqrt(const Object& self, std::optional<Int> scale) {
  Scale shown = TRY(optional_scale(scale, 1));
  const Decimal& value = value_of(self);
  if (value.sign() < 0) return value_error("Base number must be greater than or equal to 0");
  return approximate(shown, value.scale, [&](size_t digits) { return square_root(value, digits); });
}

Result<Object> BcMath_Number_floor(const Object& self) {
  return make_number(TRY(bcmath::round(value_of(self), 0, Rounding::Floor)));
}

Result<Object> BcMath_Number_ceil(const Object& self) {
  return make_number(TRY(bcmath::round(value_of(self), 0, Rounding::Ceiling)));
}

Result<Object> BcMath_Number_round(const Object& self, Int precision, const Object& mode) {
  return make_number(TRY(round_to_argument(value_of(self), precision, 1, mode)));
}

Result<Int> BcMath_Number_compare(const Object& self, const Value& num, std::optional<Int> scale) {
  Decimal left = value_of(self);
  Decimal right = TRY(operand_argument(num, 1));
  size_t compared = TRY(optional_scale(scale, 2)).value_or(SIZE_MAX);
  left.rescale(std::min(left.scale, compared));
  right.rescale(std::min(right.scale, compared));
  return bcmath::compare(std::move(left), std::move(right));
}

Result<String> BcMath_Number_toString(const Object& self) {
  return value_of(self).to_text(value_of(self).scale);
}

Result<Array> BcMath_Number_serialize(const Object& self) {
  Array data;
  data.set("value", TRY(BcMath_Number_toString(self)));
  return data;
}

Status BcMath_Number_unserialize(const Object& self, const Array& data) {
  Value text = data.get("value");
  std::optional<Decimal> value =
      text.is_string() && !text.as_string().empty() ? read_operand(text) : std::nullopt;
  if (!value) return throw_exception("Exception", "Invalid serialization data for BcMath\\Number object");
  return initialize(self, std::move(*value));
}

}  // namespace phorc::ext
