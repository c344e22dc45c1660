#pragma once

#include <optional>
#include <string>

#include "runtime/value/value.h"

namespace phorc::specializer {

// Sets of tags.
using Tags = uint32_t;
inline constexpr Tags kUndefinedTag = bit(Type::Undefined);
inline constexpr Tags kNullTag = bit(Type::Null);
inline constexpr Tags kBoolTag = bit(Type::Bool);
inline constexpr Tags kIntTag = bit(Type::Int);
inline constexpr Tags kFloatTag = bit(Type::Float);
inline constexpr Tags kIndirectTag = bit(Type::Indirect);
inline constexpr Tags kStringTag = bit(Type::String);
inline constexpr Tags kArrayTag = bit(Type::Array);
inline constexpr Tags kObjectTag = bit(Type::Object);
inline constexpr Tags kReferenceTag = bit(Type::Reference);
inline constexpr Tags kNumberTags = kIntTag | kFloatTag;
inline constexpr Tags kUncountedTags = kStringTag - 1;
inline constexpr Tags kAllTags = bit(Type::Cell) * 2 - 1;
// What an expression can give, and what a variable can hold.
inline constexpr Tags kValueTags =
    kNullTag | kBoolTag | kNumberTags | kStringTag | kArrayTag | kObjectTag | bit(Type::Resource);
inline constexpr Tags kVariableTags = kValueTags | kUndefinedTag | kReferenceTag;

std::string describe_tags(Tags tags);

struct IntRange {
  Int min = INT64_MIN;
  Int max = INT64_MAX;

  bool contains(Int value) const { return min <= value && value <= max; }
  bool is_within(Int low, Int high) const { return low <= min && max <= high; }
  // Whether a double holds each of its ints exactly.
  bool fits_float() const { return is_within(-(Int{1} << 53), Int{1} << 53); }
  bool operator==(const IntRange&) const = default;
};

// What is known of a value: the lattice of type inference, constant propagation and ranges. It starts with
// no tags, for a value not yet reached, and only grows.
struct Inferred {
  Tags tags = 0;
  IntRange range;                   // Of the value if it is an int.
  std::optional<uint64_t> payload;  // If there is one tag, other than int, and one value, which is permanent.

  static Inferred of(Tags tags) { return {tags}; }
  static Inferred of(IntRange range) { return {range.min <= range.max ? kIntTag : 0, range}; }
  static Inferred of(const Value& constant);

  bool is_unreached() const { return tags == 0; }
  bool is(Tags set) const { return tags != 0 && (tags & ~set) == 0; }
  bool may_be(Tags set) const { return (tags & set) != 0; }
  bool has_one_tag() const { return std::has_single_bit(tags); }
  Type tag() const { return Type(std::countr_zero(tags)); }
  bool may_be_counted() const { return may_be(~kUncountedTags) && !payload; }
  bool is_constant() const {
    return payload || tags == kNullTag || tags == kUndefinedTag ||
           (tags == kIntTag && range.min == range.max);
  }
  // Of a constant.
  Borrowed constant() const { return {tag(), tags == kIntTag ? uint64_t(range.min) : payload.value_or(0)}; }

  Inferred joined(const Inferred& other) const;
  Inferred limited(Tags set) const;
  std::string describe() const;
  bool operator==(const Inferred&) const = default;
};

}  // namespace phorc::specializer
