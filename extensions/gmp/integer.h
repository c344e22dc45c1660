#pragma once

#include <gmp.h>

#include <cstddef>

namespace phorc {

// Its limbs come from malloc, since other libraries in the process share GMP's allocator.
class BigInteger {
 public:
  BigInteger() { mpz_init(value_); }
  explicit BigInteger(long value) { mpz_init_set_si(value_, value); }
  BigInteger(const BigInteger& other) { mpz_init_set(value_, other.value_); }
  BigInteger(BigInteger&& other) noexcept : BigInteger() { mpz_swap(value_, other.value_); }
  BigInteger& operator=(BigInteger other) noexcept {
    mpz_swap(value_, other.value_);
    return *this;
  }
  ~BigInteger() { mpz_clear(value_); }

  operator mpz_ptr() { return value_; }
  operator mpz_srcptr() const { return value_; }
  int sign() const { return mpz_sgn(value_); }
  size_t bit_count() const { return mpz_sizeinbase(value_, 2); }

 private:
  mpz_t value_;
};

}  // namespace phorc
