// The gmp_* functions.
#include <sys/random.h>

#include <climits>
#include <cmath>

#include "extensions/gmp/number.h"
#include "runtime/request/request_local.h"

namespace phorc::ext {

using namespace gmp;

namespace {

struct Operands {
  Operand first;
  Operand second;
};

Result<Operands> operands(const Value& num1, const Value& num2) {
  Operand first = TRY(Operand::of(num1, 1));
  Operand second = TRY(Operand::of(num2, 2));
  return Operands{std::move(first), std::move(second)};
}

Result<Object> unary(void (*function)(mpz_ptr, mpz_srcptr), const Value& num) {
  Operand value = TRY(Operand::of(num, 1));
  return compute([&](mpz_ptr result) { function(result, value); });
}

// `division` names the operation if it refuses a zero.
Result<Object> binary(BinaryFunction function, const Value& num1, const Value& num2,
                      StringView division = {}) {
  auto [a, b] = TRY(operands(num1, num2));
  if (!division.empty()) TRY(check_divisor(b, division));
  return compute([&](mpz_ptr result) { function(result, a, b); });
}

// Two new numbers, which `fill` sets.
Array compute_pair(auto&& fill) {
  Object first = make_number();
  Object second = make_number();
  fill(value_of(first), value_of(second));
  return Array::of({first, second});
}

struct Rounding {
  BinaryFunction quotient;
  BinaryFunction remainder;
  void (*both)(mpz_ptr, mpz_ptr, mpz_srcptr, mpz_srcptr);
};

Result<Rounding> rounding(Int mode) {
  if (mode == 0) return Rounding{mpz_tdiv_q, mpz_tdiv_r, mpz_tdiv_qr};
  if (mode == 1) return Rounding{mpz_cdiv_q, mpz_cdiv_r, mpz_cdiv_qr};
  if (mode == 2) return Rounding{mpz_fdiv_q, mpz_fdiv_r, mpz_fdiv_qr};
  return argument_error(3, "must be one of GMP_ROUND_ZERO, GMP_ROUND_PLUSINF, or GMP_ROUND_MINUSINF");
}

Status check_not_negative(Int value, uint32_t number) {
  return value >= 0 ? Status() : argument_error(number, "must be greater than or equal to 0");
}

Result<Operand> radicand(const Value& num, Int nth) {
  Operand value = TRY(Operand::of(num, 1));
  if (nth % 2 == 0 && value.sign() < 0)
    return argument_error(2, "must be odd if argument #1 ($a) is negative");
  return value;
}

struct WordFormat {
  int order;
  int endian;
};

Result<WordFormat> word_format(Int word_size, Int flags) {
  constexpr Int kMostFirst = 1;
  constexpr Int kLeastFirst = 2;
  constexpr Int kLittle = 4;
  constexpr Int kBig = 8;
  constexpr Int kNative = 16;
  if (word_size < 1) return argument_error(2, "must be greater than or equal to 1");
  if (flags & kMostFirst && flags & kLeastFirst)
    return argument_error(3, "cannot use multiple word order options");
  if (std::popcount(uint64_t(flags & (kLittle | kBig | kNative))) > 1)
    return argument_error(3, "cannot use multiple endian options");
  return WordFormat{flags & kLeastFirst ? -1 : 1, flags & kLittle ? -1 : flags & kBig ? 1 : 0};
}

struct RandomState {
  gmp_randstate_t state;

  RandomState() {
    uint64_t seed = 0;
    ignore(getrandom(&seed, sizeof(seed), 0));
    gmp_randinit_mt(state);
    gmp_randseed_ui(state, seed);
  }
  RandomState(const RandomState&) = delete;
  ~RandomState() { gmp_randclear(state); }
};
constinit RequestLocal<RandomState> random_state;

Status change_bit(const Object& num, Int index, bool value) {
  TRY(check_not_negative(index, 2));
  if (index / GMP_NUMB_BITS >= INT_MAX)
    return argument_error(2, "must be less than {} * {}", INT_MAX, GMP_NUMB_BITS);
  if (mpz_tstbit(value_of(num), index) == int(value)) return {};
  TRY(check_size(double(index)));
  mpz_combit(value_of(num), index);
  return {};
}

}  // namespace

Result<Object> gmp_import(const String& data, Int word_size, Int flags) {
  WordFormat words = TRY(word_format(word_size, flags));
  if (data.size() % word_size != 0)
    return argument_error(1, "must be a multiple of argument #2 ($word_size)");
  if (data.empty()) return make_number();
  return compute([&](mpz_ptr result) {
    mpz_import(result, data.size() / word_size, words.order, word_size, words.endian, 0, data.data());
  });
}

Result<String> gmp_export(const Value& num, Int word_size, Int flags) {
  WordFormat words = TRY(word_format(word_size, flags));
  Operand value = TRY(Operand::of(num, 1));
  if (value.sign() == 0) return String();
  if (size_t(word_size) > SIZE_MAX / 8) return argument_error(2, "is too large for argument #1 ($num)");
  size_t count = (mpz_sizeinbase(value, 2) - 1) / (size_t(word_size) * 8) + 1;
  String bytes = String::uninitialized(count * word_size);
  mpz_export(bytes.mutable_data(), nullptr, words.order, word_size, words.endian, 0, value);
  return bytes;
}

Result<Int> gmp_intval(const Value& num) {
  return mpz_get_si(TRY(Operand::of(num, 1)));
}

Result<String> gmp_strval(const Value& num, Int base) {
  if ((base < 2 && base > -2) || base > 62 || base < -36)
    return argument_error(2, "must be between 2 and 62, or -2 and -36");
  return to_text(TRY(Operand::of(num, 1)), int(base));
}

Result<Object> gmp_add(const Value& num1, const Value& num2) {
  return binary(mpz_add, num1, num2);
}

Result<Object> gmp_sub(const Value& num1, const Value& num2) {
  return binary(mpz_sub, num1, num2);
}

Result<Object> gmp_gcd(const Value& num1, const Value& num2) {
  return binary(mpz_gcd, num1, num2);
}

Result<Object> gmp_and(const Value& num1, const Value& num2) {
  return binary(mpz_and, num1, num2);
}

Result<Object> gmp_or(const Value& num1, const Value& num2) {
  return binary(mpz_ior, num1, num2);
}

Result<Object> gmp_xor(const Value& num1, const Value& num2) {
  return binary(mpz_xor, num1, num2);
}

Result<Object> gmp_mul(const Value& num1, const Value& num2) {
  auto [a, b] = TRY(operands(num1, num2));
  return multiply(a, b);
}

Result<Object> gmp_lcm(const Value& num1, const Value& num2) {
  auto [a, b] = TRY(operands(num1, num2));
  TRY(check_size(a.bit_count() + b.bit_count()));
  return compute([&](mpz_ptr result) { mpz_lcm(result, a, b); });
}

Result<Array> gmp_div_qr(const Value& num1, const Value& num2, Int rounding_mode) {
  Rounding mode = TRY(rounding(rounding_mode));
  auto [a, b] = TRY(operands(num1, num2));
  TRY(check_divisor(b));
  return compute_pair([&](mpz_ptr quotient, mpz_ptr remainder) { mode.both(quotient, remainder, a, b); });
}

Result<Object> gmp_div_q(const Value& num1, const Value& num2, Int rounding_mode) {
  return binary(TRY(rounding(rounding_mode)).quotient, num1, num2, "Division");
}

Result<Object> gmp_div_r(const Value& num1, const Value& num2, Int rounding_mode) {
  return binary(TRY(rounding(rounding_mode)).remainder, num1, num2, "Division");
}

Result<Object> gmp_mod(const Value& num1, const Value& num2) {
  return binary(mpz_mod, num1, num2, "Modulo");
}

Result<Object> gmp_divexact(const Value& num1, const Value& num2) {
  return binary(mpz_divexact, num1, num2, "Division");
}

Result<Object> gmp_neg(const Value& num) {
  return unary(mpz_neg, num);
}

Result<Object> gmp_abs(const Value& num) {
  return unary(mpz_abs, num);
}

Result<Object> gmp_com(const Value& num) {
  return unary(mpz_com, num);
}

Result<Object> gmp_nextprime(const Value& num) {
  return unary(mpz_nextprime, num);
}

Result<Object> gmp_fact(const Value& num) {
  Operand value = TRY(Operand::of(num, 1));
  TRY(check_not_negative(value.sign(), 1));
  double count = mpz_fits_ulong_p(value) ? double(mpz_get_ui(value)) : HUGE_VAL;
  TRY(check_size(count * std::log2(count + 1)));
  return compute([&](mpz_ptr result) { mpz_fac_ui(result, mpz_get_ui(value)); });
}

Result<Object> gmp_binomial(const Value& n, Int k) {
  TRY(check_not_negative(k, 2));
  Operand value = TRY(Operand::of(n, 1));
  bool is_small = mpz_fits_slong_p(value) && value.sign() >= 0;
  Int total = mpz_get_si(value);
  // With n from 0, the result is below 2 to the n, and the same for k as for n - k.
  double bits = double(is_small ? std::min(k, total - k) : k) * double(mpz_sizeinbase(value, 2));
  TRY(check_size(is_small ? std::min(bits, double(total)) : bits));
  return compute(
      [&](mpz_ptr result) { is_small ? mpz_bin_uiui(result, total, k) : mpz_bin_ui(result, value, k); });
}

Result<Object> gmp_sqrt(const Value& num) {
  Operand value = TRY(Operand::of(num, 1));
  TRY(check_not_negative(value.sign(), 1));
  return compute([&](mpz_ptr result) { mpz_sqrt(result, value); });
}

Result<Array> gmp_sqrtrem(const Value& num) {
  Operand value = TRY(Operand::of(num, 1));
  TRY(check_not_negative(value.sign(), 1));
  return compute_pair([&](mpz_ptr root, mpz_ptr remainder) { mpz_sqrtrem(root, remainder, value); });
}

Result<Object> gmp_root(const Value& num, Int nth) {
  if (nth <= 0) return argument_error(2, "must be greater than 0");
  Operand value = TRY(radicand(num, nth));
  return compute([&](mpz_ptr result) { mpz_root(result, value, nth); });
}

Result<Array> gmp_rootrem(const Value& num, Int nth) {
  if (nth <= 0) return argument_error(2, "must be greater than or equal to 1");
  Operand value = TRY(radicand(num, nth));
  return compute_pair([&](mpz_ptr root, mpz_ptr remainder) { mpz_rootrem(root, remainder, value, nth); });
}

Result<Object> gmp_pow(const Value& num, Int exponent) {
  TRY(check_not_negative(exponent, 2));
  return power(TRY(Operand::of(num, 1)), exponent);
}

Result<Object> gmp_powm(const Value& num, const Value& exponent, const Value& modulus) {
  auto [base, count] = TRY(operands(num, exponent));
  TRY(check_not_negative(count.sign(), 2));
  Operand divisor = TRY(Operand::of(modulus, 3));
  TRY(check_divisor(divisor, "Modulo"));
  return compute([&](mpz_ptr result) { mpz_powm(result, base, count, divisor); });
}

Result<bool> gmp_perfect_square(const Value& num) {
  return mpz_perfect_square_p(TRY(Operand::of(num, 1))) != 0;
}

Result<bool> gmp_perfect_power(const Value& num) {
  return mpz_perfect_power_p(TRY(Operand::of(num, 1))) != 0;
}

Result<Int> gmp_prob_prime(const Value& num, Int repetitions) {
  return mpz_probab_prime_p(TRY(Operand::of(num, 1)), int(repetitions));
}

Result<Array> gmp_gcdext(const Value& num1, const Value& num2) {
  auto [a, b] = TRY(operands(num1, num2));
  Object parts[] = {make_number(), make_number(), make_number()};
  mpz_gcdext(value_of(parts[0]), value_of(parts[1]), value_of(parts[2]), a, b);
  Array result;
  result.set("g", parts[0]);
  result.set("s", parts[1]);
  result.set("t", parts[2]);
  return result;
}

Result<Value> gmp_invert(const Value& num1, const Value& num2) {
  auto [a, b] = TRY(operands(num1, num2));
  TRY(check_divisor(b));
  Object result = make_number();
  return mpz_invert(value_of(result), a, b) ? Value(result) : Value(false);
}

Result<Int> gmp_jacobi(const Value& num1, const Value& num2) {
  auto [a, b] = TRY(operands(num1, num2));
  return mpz_jacobi(a, b);
}

Result<Int> gmp_legendre(const Value& num1, const Value& num2) {
  return gmp_jacobi(num1, num2);
}

Result<Int> gmp_kronecker(const Value& num1, const Value& num2) {
  return gmp_jacobi(num1, num2);
}

Result<Int> gmp_cmp(const Value& num1, const Value& num2) {
  auto [a, b] = TRY(operands(num1, num2));
  return num2.is_int() ? mpz_cmp_si(mpz_srcptr(a), num2.as_int()) : mpz_cmp(a, b);
}

Result<Int> gmp_sign(const Value& num) {
  return TRY(Operand::of(num, 1)).sign();
}

Status gmp_random_seed(const Value& seed) {
  gmp_randseed(random_state->state, TRY(Operand::of(seed, 1)));
  return {};
}

Result<Object> gmp_random_bits(Int bits) {
  if (bits < 1 || bits > INT_MAX) return argument_error(1, "must be between 1 and {}", INT_MAX);
  return compute([&](mpz_ptr result) { mpz_urandomb(result, random_state->state, bits); });
}

Result<Object> gmp_random_range(const Value& min, const Value& max) {
  Operand highest = TRY(Operand::of(max, 2));
  Operand lowest = TRY(Operand::of(min, 1));
  if (mpz_cmp(highest, lowest) <= 0) return argument_error(1, "must be less than argument #2 ($maximum)");
  BigInteger count;
  mpz_sub(count, highest, lowest);
  mpz_add_ui(count, count, 1);
  return compute([&](mpz_ptr result) {
    mpz_urandomm(result, random_state->state, count);
    mpz_add(result, result, lowest);
  });
}

Status gmp_setbit(const Object& num, Int index, bool value) {
  return change_bit(num, index, value);
}

Status gmp_clrbit(const Object& num, Int index) {
  return change_bit(num, index, false);
}

Result<bool> gmp_testbit(const Value& num, Int index) {
  TRY(check_not_negative(index, 2));
  return mpz_tstbit(TRY(Operand::of(num, 1)), index) != 0;
}

Result<Int> gmp_scan0(const Value& num1, Int start) {
  TRY(check_not_negative(start, 2));
  return Int(mpz_scan0(TRY(Operand::of(num1, 1)), start));
}

Result<Int> gmp_scan1(const Value& num1, Int start) {
  TRY(check_not_negative(start, 2));
  return Int(mpz_scan1(TRY(Operand::of(num1, 1)), start));
}

Result<Int> gmp_popcount(const Value& num) {
  return Int(mpz_popcount(TRY(Operand::of(num, 1))));
}

Result<Int> gmp_hamdist(const Value& num1, const Value& num2) {
  auto [a, b] = TRY(operands(num1, num2));
  return Int(mpz_hamdist(a, b));
}

}  // namespace phorc::ext
