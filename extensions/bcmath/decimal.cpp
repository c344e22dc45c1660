#include "extensions/bcmath/decimal.h"

#include <cmath>

#include "extensions/gmp/number.h"

namespace phorc::bcmath {
namespace {

// So many digits fit in a word.
constexpr size_t kWordDigits = 19;

uint64_t small_power_of_ten(size_t exponent) {
  uint64_t result = 1;
  while (exponent-- > 0) result *= 10;
  return result;
}

Status check_digits(double count) {
  return count <= kMaxDigits ? Status()
                             : value_error("The result would need more than {} digits", kMaxDigits);
}

double digit_count(const Decimal& value) {
  return double(mpz_sizeinbase(value.units, 10));
}

void align(Decimal& left, Decimal& right) {
  left.scale < right.scale ? left.rescale(right.scale) : right.rescale(left.scale);
}

}  // namespace

std::optional<Decimal> Decimal::parse(StringView text) {
  bool is_negative = text.starts_with('-');
  if (is_negative || text.starts_with('+')) text.remove_prefix(1);
  size_t point = std::min(text.find('.'), text.size());
  StringView whole = text.substr(0, point);
  StringView fraction = text.substr(std::min(point + 1, text.size()));
  if (!std::ranges::all_of(whole, is_digit) || !std::ranges::all_of(fraction, is_digit)) return std::nullopt;
  Decimal result{.scale = fraction.size()};
  if (whole.size() + fraction.size() > kWordDigits) {
    mpz_set_str(result.units, String::concat(whole, fraction).c_str(), 10);
  } else {
    uint64_t units = 0;
    for (char c : text) units = c == '.' ? units : units * 10 + (c - '0');
    mpz_set_ui(result.units, units);
  }
  if (is_negative) mpz_neg(result.units, result.units);
  return result;
}

void Decimal::rescale(size_t new_scale) {
  bool grows = new_scale > scale;
  size_t distance = grows ? new_scale - scale : scale - new_scale;
  scale = new_scale;
  if (distance == 0) return;
  if (distance <= kWordDigits) {
    uint64_t factor = small_power_of_ten(distance);
    return grows ? mpz_mul_ui(units, units, factor) : void(mpz_tdiv_q_ui(units, units, factor));
  }
  if (!grows && distance > mpz_sizeinbase(units, 10)) return mpz_set_ui(units, 0);
  BigInteger factor;
  mpz_ui_pow_ui(factor, 10, distance);
  (grows ? mpz_mul : mpz_tdiv_q)(units, units, factor);
}

void Decimal::drop_trailing_zeros(size_t least) {
  if (scale <= least) return;
  BigInteger rest;
  rescale(sign() == 0 ? least : scale - std::min(scale - least, mpz_remove(rest, units, BigInteger(10))));
}

String Decimal::to_text(size_t shown_scale) const {
  if (shown_scale < scale) {
    Decimal cut = *this;
    cut.rescale(shown_scale);
    return cut.to_text(shown_scale);
  }
  String text = gmp::to_text(units, 10);
  if (shown_scale == 0) return text;
  StringView digits = text.view().substr(sign() < 0);
  size_t whole = digits.size() - std::min(digits.size(), scale);
  size_t point = (sign() < 0) + std::max<size_t>(whole, 1);
  String result = String::uninitialized(point + 1 + shown_scale);
  char* bytes = result.mutable_data();
  std::memset(bytes, '0', result.size());
  if (sign() < 0) bytes[0] = '-';
  digits.copy(bytes + point - whole, whole);
  bytes[point] = '.';
  digits.copy(bytes + point + 1 + scale - (digits.size() - whole), scale, whole);
  return result;
}

Decimal add(Decimal left, Decimal right) {
  align(left, right);
  mpz_add(left.units, left.units, right.units);
  return left;
}

Decimal subtract(Decimal left, Decimal right) {
  mpz_neg(right.units, right.units);
  return add(std::move(left), std::move(right));
}

Result<Decimal> multiply(Decimal left, const Decimal& right) {
  TRY(check_digits(digit_count(left) + digit_count(right)));
  mpz_mul(left.units, left.units, right.units);
  left.scale += right.scale;
  return left;
}

int compare(Decimal left, Decimal right) {
  return subtract(std::move(left), std::move(right)).sign();
}

Decimal remainder(Decimal left, Decimal right) {
  align(left, right);
  mpz_tdiv_r(left.units, left.units, right.units);
  return left;
}

Result<Decimal> power(Decimal base, uint64_t exponent) {
  base.drop_trailing_zeros();
  double growth = mpz_cmpabs_ui(base.units, 1) > 0 ? double(base.units.bit_count()) * std::log10(2) : 0;
  TRY(check_digits(std::max(growth, double(base.scale)) * double(exponent)));
  mpz_pow_ui(base.units, base.units, exponent);
  base.scale *= exponent;
  return base;
}

Decimal power_modulo(Decimal base, const Decimal& exponent, const Decimal& modulus) {
  bool is_negative = base.sign() < 0 && mpz_tstbit(exponent.units, 0);
  mpz_abs(base.units, base.units);
  mpz_powm(base.units, base.units, exponent.units, modulus.units);
  if (is_negative) mpz_neg(base.units, base.units);
  return base;
}

Result<Decimal> divide(Decimal left, const Decimal& right, size_t scale) {
  TRY(check_digits(double(scale + right.scale)));
  left.rescale(scale + right.scale);
  mpz_tdiv_q(left.units, left.units, right.units);
  left.scale = scale;
  return left;
}

Result<Decimal> square_root(Decimal value, size_t scale) {
  TRY(check_digits(double(2 * scale)));
  value.rescale(2 * scale);
  mpz_sqrt(value.units, value.units);
  value.scale = scale;
  return value;
}

Result<Decimal> round(Decimal value, Int precision, ext::Rounding mode) {
  TRY(check_digits(double(precision)));
  if (precision >= Int(value.scale) || value.sign() == 0) {
    value.rescale(std::max<Int>(precision, 0));
    return value;
  }
  int sign = value.sign();
  // Dropping more digits than there are gives the same.
  BigInteger unit;
  mpz_ui_pow_ui(unit, 10, size_t(std::min(double(value.scale) - double(precision), digit_count(value) + 1)));
  BigInteger rest;
  mpz_tdiv_qr(value.units, rest, value.units, unit);
  mpz_mul_2exp(rest, rest, 1);
  if (rest.sign() != 0 &&
      ext::rounds_away(mode, sign < 0, mpz_tstbit(value.units, 0), mpz_cmpabs(rest, unit)))
    mpz_add(value.units, value.units, BigInteger(sign));
  value.scale = std::max<Int>(precision, 0);
  if (precision >= 0 || value.sign() == 0) return value;
  TRY(check_digits(-double(precision)));
  mpz_ui_pow_ui(unit, 10, -precision);
  mpz_mul(value.units, value.units, unit);
  return value;
}

}  // namespace phorc::bcmath
