#pragma once

#include <algorithm>

#include "runtime/value/string.h"

namespace phorc::date {

constexpr bool is_letter(char c) {
  return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}

// A position in a text. Past the end it sees NULs.
class Cursor {
 public:
  explicit Cursor(StringView text) : text_(text) {}

  size_t position() const { return position_; }
  bool at_end() const { return position_ == text_.size(); }
  StringView rest() const { return text_.substr(position_); }
  char peek(size_t ahead = 0) const {
    return position_ + ahead < text_.size() ? text_[position_ + ahead] : '\0';
  }
  void advance(size_t count) { position_ = std::min(position_ + count, text_.size()); }

  char take() {
    char next = peek();
    advance(1);
    return next;
  }
  bool skip(char expected) { return !at_end() && peek() == expected && (++position_, true); }
  void skip_any(StringView bytes) {
    take_while([&](char c) { return bytes.contains(c); });
  }
  StringView take_while(auto accepts) {
    size_t start = position_;
    while (!at_end() && accepts(text_[position_])) ++position_;
    return text_.substr(start, position_ - start);
  }

  // Zero if there are none. A number that is too large wraps around.
  Int take_digits(size_t limit) {
    uint64_t number = 0;
    for (; limit > 0 && is_digit(peek()); --limit) number = number * 10 + uint64_t(take() - '0');
    return Int(number);
  }
  // The product of any number of signs.
  Int take_signs() {
    Int sign = 1;
    while (peek() == '+' || peek() == '-') sign = take() == '-' ? -sign : sign;
    return sign;
  }

 private:
  StringView text_;
  size_t position_ = 0;
};

}  // namespace phorc::date
