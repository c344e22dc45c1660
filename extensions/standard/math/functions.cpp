#include "extensions/standard/math/functions.stub.h"

#include <cmath>

#include "runtime/value/operators.h"

namespace phorc::ext {

Value constant_INF() {
  return HUGE_VAL;
}
Value constant_NAN() {
  return std::nan("");
}

Result<Value> abs(const Value& num) {
  if (num.is_int() && num.as_int() != INT64_MIN) return std::abs(num.as_int());
  return std::fabs(num.as_number());
}

Result<double> ceil(const Value& num) {
  return std::ceil(num.as_number());
}
Result<double> floor(const Value& num) {
  return std::floor(num.as_number());
}

Result<double> sin(double num) {
  return std::sin(num);
}
Result<double> cos(double num) {
  return std::cos(num);
}
Result<double> tan(double num) {
  return std::tan(num);
}
Result<double> asin(double num) {
  return std::asin(num);
}
Result<double> acos(double num) {
  return std::acos(num);
}
Result<double> atan(double num) {
  return std::atan(num);
}
Result<double> atan2(double y, double x) {
  return std::atan2(y, x);
}
Result<double> sinh(double num) {
  return std::sinh(num);
}
Result<double> cosh(double num) {
  return std::cosh(num);
}
Result<double> tanh(double num) {
  return std::tanh(num);
}
Result<double> asinh(double num) {
  return std::asinh(num);
}
Result<double> acosh(double num) {
  return std::acosh(num);
}
Result<double> atanh(double num) {
  return std::atanh(num);
}
Result<double> pi() {
  return M_PI;
}
Result<double> deg2rad(double num) {
  return num / 180 * M_PI;
}
Result<double> rad2deg(double num) {
  return num / M_PI * 180;
}

Result<bool> is_finite(double num) {
  return std::isfinite(num);
}
Result<bool> is_nan(double num) {
  return std::isnan(num);
}
Result<bool> is_infinite(double num) {
  return std::isinf(num);
}

Result<Value> pow(const Value& num, const Value& exponent) {
  return apply(Operator::Power, num, exponent);
}
Result<double> exp(double num) {
  return std::exp(num);
}
Result<double> expm1(double num) {
  return std::expm1(num);
}
Result<double> log1p(double num) {
  return std::log1p(num);
}
Result<double> log10(double num) {
  return std::log10(num);
}
Result<double> sqrt(double num) {
  return std::sqrt(num);
}
Result<double> hypot(double x, double y) {
  return std::hypot(x, y);
}

Result<double> log(double num, double base) {
  if (base == M_E) return std::log(num);
  if (base == 2) return std::log2(num);
  if (base == 10) return std::log10(num);
  if (base == 1) return std::nan("");
  if (base <= 0) return argument_error(2, "must be greater than 0");
  return std::log(num) / std::log(base);
}

Result<double> fmod(double num1, double num2) {
  return std::fmod(num1, num2);
}
Result<double> fpow(double num, double exponent) {
  return std::pow(num, exponent);
}

Result<double> fdiv(double num1, double num2) {
  return num1 / num2;
}

Result<Int> intdiv(Int num1, Int num2) {
  if (num2 == 0) return throw_exception("DivisionByZeroError", "Division by zero");
  if (num2 == -1 && num1 == INT64_MIN) {
    return throw_exception("ArithmeticError", "Division of PHP_INT_MIN by -1 is not an integer");
  }
  return num1 / num2;
}

}  // namespace phorc::ext
