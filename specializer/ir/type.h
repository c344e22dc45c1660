#pragma once

#include <optional>
#include <string>

#include "runtime/value/array_data.h"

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

// Only in a dead variable of compiled code: the handle of an object that was never allocated.
inline constexpr Tags kSpentTag = kAllTags + 1;

// Sets of array layouts, which give the types of keys and elements.
using Layouts = uint8_t;
constexpr Layouts layout_bit(Layout layout) {
  return 1 << int(layout);
}
inline constexpr Layouts kNumberLists = layout_bit(Layout::Ints) | layout_bit(Layout::Floats);
inline constexpr Layouts kListLayouts = kNumberLists | layout_bit(Layout::Values);
inline constexpr Layouts kAllLayouts = kListLayouts | layout_bit(Layout::Hash);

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
  const Class* cls = nullptr;       // If it is an object, it is an instance of this class,
  bool is_exact = false;            // and of no subclass.
  Layouts layouts = kAllLayouts;    // If it is an array.

  static Inferred of(Tags tags) { return {tags}; }
  static Inferred of(IntRange range) { return {range.min <= range.max ? kIntTag : 0, range}; }
  static Inferred of(const Value& constant);
  static Inferred instance_of(const Class& cls, bool is_exact);
  static Inferred array_of(Layouts layouts) { return {.tags = kArrayTag, .layouts = layouts}; }

  bool is_unreached() const { return tags == 0; }
  bool is(Tags set) const { return tags != 0 && (tags & ~set) == 0; }
  bool may_be(Tags set) const { return (tags & set) != 0; }
  bool has_one_tag() const { return std::has_single_bit(tags); }
  Type tag() const { return Type(std::countr_zero(tags)); }
  bool is_array_of(Layouts set) const { return is(kArrayTag) && (layouts & ~set) == 0; }
  const Class* exact_class() const { return is(kObjectTag) && is_exact ? cls : nullptr; }
  bool may_be_counted() const { return may_be(~kUncountedTags) && !payload; }
  bool is_constant() const {
    return payload || tags == kNullTag || tags == kUndefinedTag ||
           (tags == kIntTag && range.min == range.max);
  }
  // Of a constant.
  Borrowed constant() const { return {tag(), tags == kIntTag ? uint64_t(range.min) : payload.value_or(0)}; }

  Inferred joined(const Inferred& other) const;
  Inferred limited(Tags set) const;
  // These three look at the other's tags, class and layouts.
  Inferred met(const Inferred& other) const;
  bool implies(const Inferred& other) const;
  bool implies_class_of(const Inferred& other) const;
  std::string describe() const;
  bool operator==(const Inferred&) const = default;
};

}  // namespace phorc::specializer
