#pragma once

#include <bit>
#include <concepts>
#include <span>

#include "runtime/value/string.h"

namespace phorc {

class Array;
class Object;
class Value;
struct ArrayData;
struct Class;
struct Function;
struct ObjectData;
struct Property;
struct Reference;

template <typename T>
concept Handle = std::same_as<decltype(T::kType), const Type>;

// Any PHP value. Copying shares; the default is null.
class [[clang::trivial_abi]] Value {
 public:
  constexpr Value() : bits_(0), type_(Type::Null) {}
  constexpr Value(std::nullptr_t) : Value() {}
  template <std::integral Number>
  constexpr Value(Number number)
      : bits_(uint64_t(number)), type_(std::same_as<Number, bool> ? Type::Bool : Type::Int) {}
  constexpr Value(double number) : bits_(std::bit_cast<uint64_t>(number)), type_(Type::Float) {}
  template <Handle T>
  Value(T handle) : Value(T::kType, handle.leak()) {}
  template <std::convertible_to<StringView> Text>
    requires(!Handle<Text> && !std::same_as<Text, std::nullptr_t>)
  Value(const Text& text) : Value(String(text)) {}
  // Takes over one reference if the type is counted.
  Value(Type type, const void* pointer) : bits_(reinterpret_cast<uintptr_t>(pointer)), type_(type) {}

  Value(const Value& other) : bits_(other.bits_), type_(other.type_) {
    if (is_counted()) retain(counted());
  }
  Value(Value&& other) noexcept : bits_(other.bits_), type_(other.type_) { other.type_ = Type::Null; }
  // Replaces this value, even a reference. The old one is released after the new one is in place.
  Value& operator=(Value other) noexcept {
    std::swap(bits_, other.bits_);
    std::swap(type_, other.type_);
    return *this;
  }
  constexpr ~Value() {
    if (is_counted()) release(counted());
  }

  static constexpr Value from_bits(Type type, uint64_t bits) { return {bits, type}; }
  static constexpr Value undefined() { return {0, Type::Undefined}; }
  static Value indirect(Value* place) { return {Type::Indirect, place}; }

  constexpr Type type() const { return type_; }
  bool is_undefined() const { return type_ == Type::Undefined; }
  bool is_null() const { return type_ == Type::Null; }
  bool is_nullish() const { return type_ <= Type::Null; }
  bool is_bool() const { return type_ == Type::Bool; }
  bool is_false() const { return is_bool() && !as_bool(); }
  bool is_true() const { return is_bool() && as_bool(); }
  bool is_int() const { return type_ == Type::Int; }
  bool is_float() const { return type_ == Type::Float; }
  bool is_number() const { return is_int() || is_float(); }
  bool is_string() const { return type_ == Type::String; }
  bool is_array() const { return type_ == Type::Array; }
  bool is_object() const { return type_ == Type::Object; }
  bool is_resource() const { return type_ == Type::Resource; }
  bool is_reference() const { return type_ == Type::Reference; }
  bool is_indirect() const { return type_ == Type::Indirect; }
  constexpr bool is_counted() const { return type_ >= Type::String; }

  // These need the right type. The handles that they give are views of this value.
  bool as_bool() const { return bits_ != 0; }
  Int as_int() const { return Int(bits_); }
  double as_float() const { return std::bit_cast<double>(bits_); }
  double as_number() const { return is_int() ? double(as_int()) : as_float(); }
  const String& as_string() const { return *reinterpret_cast<const String*>(&bits_); }
  String& as_string() { return *reinterpret_cast<String*>(&bits_); }
  const Array& as_array() const { return *reinterpret_cast<const Array*>(&bits_); }
  Array& as_array() { return *reinterpret_cast<Array*>(&bits_); }
  const Object& as_object() const { return *reinterpret_cast<const Object*>(&bits_); }
  Reference& as_reference() const { return *pointer<Reference>(); }
  template <typename T>
  T* pointer() const {
    return std::bit_cast<T*>(bits_);
  }
  Counted* counted() const { return pointer<Counted>(); }
  uint64_t bits() const { return bits_; }

  // What a reference holds, or else this value.
  const Value& deref() const;
  Value& deref();
  // Turns this value into a reference unless it is one, and shares it.
  Value make_reference();
  // A copy for another array: a reference that nothing else shares becomes its value.
  Value copy_as_element() const;

  // For registers and containers, whose memory may hold nothing yet: these ignore the old content, and
  // leave `extra` alone.
  void initialize(Value value) {
    bits_ = value.bits_;
    type_ = std::exchange(value.type_, Type::Null);
  }
  void forget() { type_ = Type::Undefined; }
  // The value and the reference that it owned. This memory must then be treated as holding nothing.
  Value steal() const { return {bits_, type_}; }
  Value take() { return {bits_, std::exchange(type_, Type::Undefined)}; }

  // Spare bits that belong to the place holding the value.
  uint32_t& extra() { return extra_; }
  uint32_t extra() const { return extra_; }

  static constexpr size_t kTypeOffset = 8;
  static constexpr size_t kExtraOffset = 12;

 private:
  constexpr Value(uint64_t bits, Type type) : bits_(bits), type_(type) {}

  uint64_t bits_;
  Type type_;
  uint32_t extra_ = 0;
};
static_assert(sizeof(Value) == 16);

extern const Value kNull;

using Arguments = std::span<const Value>;

// A variable that several places share.
struct Reference : Counted {
  Value value;
  // The typed properties that hold this reference, and so restrict what it takes. Null if none.
  Vector<const Property*>* sources = nullptr;

  explicit Reference(Value initial) : Counted{1, uint32_t(Type::Reference)}, value(std::move(initial)) {}
};

inline const Value& Value::deref() const {
  return is_reference() ? as_reference().value : *this;
}
inline Value& Value::deref() {
  return is_reference() ? as_reference().value : *this;
}

inline Value Value::make_reference() {
  if (!is_reference()) {
    Reference* reference = heap::make<Reference>(is_undefined() ? Value() : take());
    initialize({Type::Reference, reference});
  }
  return *this;
}

inline Value Value::copy_as_element() const {
  return is_reference() && counted()->is_unique() ? deref() : *this;
}

// Replaces an owned reference by a copy of its value.
inline Value unwrap(Value value) {
  if (value.is_reference()) [[unlikely]]
    return value.deref();
  return value;
}

// A value seen without holding a reference to it, or nothing. Valid while its container is unchanged.
class [[clang::trivial_abi]] Borrowed {
 public:
  Borrowed() = default;
  Borrowed(Type type, uint64_t bits) : bits_(bits), type_(type) {}
  explicit Borrowed(const Value& value) : Borrowed(value.type(), value.bits()) {}

  explicit operator bool() const { return type_ != Type::Undefined; }
  const Value& operator*() const { return *reinterpret_cast<const Value*>(this); }
  const Value* operator->() const { return &**this; }

 private:
  [[maybe_unused]] uint64_t bits_ = 0;
  Type type_ = Type::Undefined;
};

}  // namespace phorc
