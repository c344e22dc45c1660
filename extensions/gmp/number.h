#pragma once

#include "extensions/gmp/gmp.stub.h"
#include "extensions/gmp/integer.h"

namespace phorc::gmp {

// GMP aborts when memory runs out, so an operation that could make more bits than this is refused.
inline constexpr uint64_t kMaxBits = uint64_t{1} << 32;
Status check_size(double bits);

// A GMP object, an int or a string, for reading. It must not outlive the value.
class Operand {
 public:
  // Of argument `number`; zero stands for an operator's operand.
  static Result<Operand> of(const Value& value, uint32_t number);

  Operand() = default;
  Operand(Operand&& other) noexcept;

  operator mpz_srcptr() const { return borrowed_ ? borrowed_ : parsed_ ? mpz_srcptr(*parsed_) : small_; }
  int sign() const { return mpz_sgn(mpz_srcptr(*this)); }
  double bit_count() const { return double(mpz_size(*this)) * GMP_NUMB_BITS; }

 private:
  explicit Operand(Int value) { set_small(value); }
  void set_small(Int value);

  mpz_srcptr borrowed_ = nullptr;
  std::optional<BigInteger> parsed_;
  Int value_ = 0;
  mp_limb_t limb_ = 0;
  mpz_t small_{};
};

Status parse(BigInteger& result, const String& text, int base, uint32_t number);
String to_text(mpz_srcptr value, int base);
Object make_number();
BigInteger& value_of(const Object& number);

// A new GMP object, whose value `fill(mpz_ptr)` sets.
Object compute(auto&& fill) {
  Object result = make_number();
  fill(mpz_ptr(value_of(result)));
  return result;
}

using BinaryFunction = void (*)(mpz_ptr, mpz_srcptr, mpz_srcptr);
// What the functions and the operators share.
Result<Object> multiply(const Operand& left, const Operand& right);
Result<Object> power(const Operand& base, uint64_t exponent);
Status check_divisor(const Operand& divisor, StringView operation = "Division");

}  // namespace phorc::gmp
