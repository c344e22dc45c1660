#pragma once

#include "runtime/interpreter/frame.h"
#include "specializer/ir/type.h"

namespace phorc::specializer {

// The tags of up to sixteen values, four bits each. Each may be left open, as all are at first.
class TagList {
 public:
  static constexpr uint32_t kSize = 16;

  std::optional<Type> at(uint32_t index) const {
    uint64_t tag = index < kSize ? bits_ >> 4 * index & kAny : kAny;
    return tag == kAny ? std::nullopt : std::optional(Type(tag));
  }
  // Of one that is open.
  void set(uint32_t index, Type type) {
    if (index < kSize) bits_ ^= (kAny ^ uint64_t(type)) << 4 * index;
  }
  void open(uint32_t index) {
    if (index < kSize) bits_ |= kAny << 4 * index;
  }
  bool covers(TagList other) const { return ((bits_ ^ other.bits_) & ~(open_ones() * kAny)) == 0; }
  uint32_t open_count() const { return std::popcount(open_ones()); }
  TagList common(TagList other) const;
  bool operator==(const TagList&) const = default;

 private:
  static constexpr uint64_t kAny = 15;

  uint64_t open_ones() const { return bits_ & bits_ >> 1 & bits_ >> 2 & bits_ >> 3 & 0x1111'1111'1111'1111; }

  uint64_t bits_ = ~uint64_t{0};
};

// What a clone takes for granted about a call. The default signature takes anything.
struct Signature {
  // A missing argument is undefined.
  TagList arguments;
  TagList captures;
  const Class* receiver = nullptr;
  // One argument's value, if it is the same at each call from some site.
  std::optional<uint32_t> constant_index;
  uint64_t constant_bits = 0;

  static TagList arguments_of(const Frame& frame, uint32_t filled, uint32_t parameter_count) {
    TagList tags;
    for (uint32_t i = 0; i < std::min(parameter_count, TagList::kSize); ++i)
      tags.set(i, i < filled ? frame.locals()[i].type() : Type::Undefined);
    return tags;
  }
  static TagList captures_of(const Frame& frame);

  bool covers(const Signature& other) const;
  // The narrowest signature that covers both.
  Signature common(const Signature& other) const;
  // More for one that takes more for granted.
  int precision() const;
  Inferred constant() const { return Inferred::of(*Borrowed(*arguments.at(*constant_index), constant_bits)); }
  bool operator==(const Signature&) const = default;
};

// As in "(int, float)" or "(string) on Circle".
std::string describe(const Signature& signature, const Function& function);

// Which of a frame's registers a clone receives in machine registers. The caller stores the link and the
// other parameters in the frame, and for a closure the callee and the receiver too.
struct Convention {
  static constexpr size_t kRegisters = 4;

  Convention(bool passes_receiver, uint32_t parameter_count, TagList arguments);
  Convention(const Function& function, TagList arguments);

  // Zero where unused.
  Register words[kRegisters] = {};
  Register floats[kRegisters] = {};

  bool passes(Register index) const {
    return std::find(words, words + kRegisters, index) != words + kRegisters ||
           std::find(floats, floats + kRegisters, index) != floats + kRegisters;
  }
};

// The tags that a register may have when a call begins.
Tags tags_at_entry(const Function& function, TagList arguments, Register index);

}  // namespace phorc::specializer
