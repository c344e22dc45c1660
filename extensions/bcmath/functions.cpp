#include "extensions/bcmath/arguments.h"
#include "extensions/bcmath/bcmath.stub.h"
#include "extensions/bcmath/resident/settings.h"
#include "parser/language_level.h"

namespace phorc::bcmath {

Result<size_t> scale_argument(std::optional<Int> scale, uint32_t number) {
  if (scale && (*scale < 0 || *scale > INT32_MAX))
    return argument_error(number, "must be between 0 and {}", INT32_MAX);
  return size_t(scale.value_or(default_scale));
}

// As in PHP, a NUL ends it.
Result<Decimal> number_argument(const String& text, uint32_t number) {
  std::optional<Decimal> value = Decimal::parse(text.c_str());
  if (!value) return argument_error(number, "is not well-formed");
  return std::move(*value);
}

Status check_divisor(const Decimal& divisor, StringView operation) {
  return divisor.sign() != 0 ? Status() : throw_exception("DivisionByZeroError", "{} by zero", operation);
}

Status check_whole(Decimal& value, uint32_t number) {
  if (since_83()) value.drop_trailing_zeros();
  return value.scale == 0 ? Status() : argument_error(number, "cannot have a fractional part");
}

Status check_not_negative(const Decimal& value, uint32_t number) {
  return value.sign() >= 0 ? Status() : argument_error(number, "must be greater than or equal to 0");
}

Result<Decimal> round_to_argument(Decimal value, Int precision, uint32_t number, const Object& mode) {
  if (precision > INT32_MAX) return argument_error(number, "must be between {} and {}", INT64_MIN, INT32_MAX);
  return round(std::move(value), precision, ext::rounding_of(mode));
}

}  // namespace phorc::bcmath

namespace phorc::ext {

using namespace bcmath;

namespace {

struct Binary {
  size_t scale;
  Decimal left;
  Decimal right;
};

Result<Binary> binary_arguments(const String& num1, const String& num2, std::optional<Int> scale) {
  size_t shown = TRY(scale_argument(scale, 3));
  Decimal left = TRY(number_argument(num1, 1));
  Decimal right = TRY(number_argument(num2, 2));
  return Binary{shown, std::move(left), std::move(right)};
}

}  // namespace

Result<String> bcadd(const String& num1, const String& num2, std::optional<Int> scale) {
  auto [shown, left, right] = TRY(binary_arguments(num1, num2, scale));
  return add(std::move(left), std::move(right)).to_text(shown);
}

Result<String> bcsub(const String& num1, const String& num2, std::optional<Int> scale) {
  auto [shown, left, right] = TRY(binary_arguments(num1, num2, scale));
  return subtract(std::move(left), std::move(right)).to_text(shown);
}

Result<String> bcmul(const String& num1, const String& num2, std::optional<Int> scale) {
  auto [shown, left, right] = TRY(binary_arguments(num1, num2, scale));
  return TRY(multiply(std::move(left), right)).to_text(shown);
}

Result<String> bcdiv(const String& num1, const String& num2, std::optional<Int> scale) {
  auto [shown, left, right] = TRY(binary_arguments(num1, num2, scale));
  TRY(check_divisor(right, "Division"));
  return TRY(divide(std::move(left), right, shown)).to_text(shown);
}

Result<String> bcmod(const String& num1, const String& num2, std::optional<Int> scale) {
  auto [shown, left, right] = TRY(binary_arguments(num1, num2, scale));
  TRY(check_divisor(right, "Modulo"));
  return bcmath::remainder(std::move(left), std::move(right)).to_text(shown);
}

Result<Array> bcdivmod(const String& num1, const String& num2, std::optional<Int> scale) {
  auto [shown, left, right] = TRY(binary_arguments(num1, num2, scale));
  TRY(check_divisor(right, "Division"));
  String quotient = TRY(divide(left, right, 0)).to_text(0);
  return Array::of({quotient, bcmath::remainder(std::move(left), std::move(right)).to_text(shown)});
}

Result<String> bcfloor(const String& num) {
  return TRY(bcmath::round(TRY(number_argument(num, 1)), 0, Rounding::Floor)).to_text(0);
}

Result<String> bcceil(const String& num) {
  return TRY(bcmath::round(TRY(number_argument(num, 1)), 0, Rounding::Ceiling)).to_text(0);
}

Result<String> bcround(const String& num, Int precision, const Object& mode) {
  Decimal result = TRY(round_to_argument(TRY(number_argument(num, 1)), precision, 2, mode));
  return result.to_text(result.scale);
}

Result<Int> bccomp(const String& num1, const String& num2, std::optional<Int> scale) {
  auto [compared, left, right] = TRY(binary_arguments(num1, num2, scale));
  left.rescale(std::min(left.scale, compared));
  right.rescale(std::min(right.scale, compared));
  return bcmath::compare(std::move(left), std::move(right));
}

Result<String> bcpow(const String& num, const String& exponent, std::optional<Int> scale) {
  auto [shown, base, count] = TRY(binary_arguments(num, exponent, scale));
  TRY(check_whole(count, 2));
  if (count.units.bit_count() > 63) return argument_error(2, "is too large");
  Decimal result = TRY(power(std::move(base), mpz_get_ui(count.units)));
  if (count.sign() < 0 && result.sign() == 0 && since_84())
    return throw_exception("DivisionByZeroError", "Negative power of zero");
  if (count.sign() >= 0 || result.sign() == 0) return result.to_text(shown);
  return TRY(divide({BigInteger(1)}, result, shown)).to_text(shown);
}

Result<String> bcpowmod(const String& num, const String& exponent, const String& modulus,
                        std::optional<Int> scale) {
  size_t shown = TRY(scale_argument(scale, 4));
  Decimal base = TRY(number_argument(num, 1));
  Decimal count = TRY(number_argument(exponent, 2));
  Decimal divisor = TRY(number_argument(modulus, 3));
  TRY(check_whole(base, 1));
  TRY(check_whole(count, 2));
  TRY(check_not_negative(count, 2));
  TRY(check_whole(divisor, 3));
  TRY(check_divisor(divisor, "Modulo"));
  return power_modulo(std::move(base), count, divisor).to_text(shown);
}

Result<String> bcsqrt(const String& num, std::optional<Int> scale) {
  size_t shown = TRY(scale_argument(scale, 2));
  Decimal value = TRY(number_argument(num, 1));
  TRY(check_not_negative(value, 1));
  return TRY(square_root(std::move(value), shown)).to_text(shown);
}

Result<Int> bcscale(std::optional<Int> scale) {
  Int old = default_scale;
  if (scale) scale_setting.change(IntText(Int(TRY(scale_argument(scale, 1)))).view());
  return old;
}

}  // namespace phorc::ext
