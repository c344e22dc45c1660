#pragma once

#include <optional>

#include "runtime/object/class.h"
#include "runtime/value/cell.h"

namespace phorc {

class NativeData;

// The declared properties' slots follow it, and its class's NativeData, if any, lies just before it.
struct ObjectData : Counted {
  // The destructor has run, or must not because the constructor has not returned.
  static constexpr uint32_t kSkipsDestructor = 1;
  static constexpr uint32_t kWeaklyHeld = 2;  // Its end is told to weak_object_observer.
  static constexpr uint32_t kCleared = 4;
  // The bits of an undefined slot: after unset(), unlike before initialization, __get and its kin apply.
  static constexpr uint64_t kUnsetSlot = 1;

  uint32_t handle;  // spl_object_id
  uint32_t flags;
  Class* cls;
  Array dynamic;  // The other properties, under verbatim string keys.

  Value* slots() { return reinterpret_cast<Value*>(this + 1); }
  const Value* slots() const { return reinterpret_cast<const Value*>(this + 1); }
  StringView class_name() const { return cls->display_name(); }
  NativeData* native() const {
    return cls->native_size
               ? reinterpret_cast<NativeData*>(reinterpret_cast<uintptr_t>(this) - cls->native_size)
               : nullptr;
  }
};

// A shared object, or null.
class [[clang::trivial_abi]] Object {
 public:
  static constexpr Type kType = Type::Object;

  Object() = default;
  Object(const Object& other) : data_(other.data_) {
    if (data_) retain(data_);
  }
  Object(Object&& other) noexcept : data_(other.leak()) {}
  Object& operator=(Object other) noexcept {
    std::swap(data_, other.data_);
    return *this;
  }
  ~Object() {
    if (data_) release(data_);
  }

  static Object adopt(ObjectData* data) { return Object(data); }
  static Object share(ObjectData* data) {
    retain(data);
    return Object(data);
  }

  explicit operator bool() const { return data_ != nullptr; }
  bool operator==(const Object&) const = default;
  ObjectData* operator->() const { return data_; }
  ObjectData* get() const { return data_; }
  ObjectData* leak() { return std::exchange(data_, nullptr); }
  // A Value made from a handle needs an object; this one gives null for none.
  Value or_null() const { return data_ ? Value(*this) : Value(); }

  // The payload of a builtin class, which the object must have.
  template <std::derived_from<NativeData> T>
  T& native() const {
    return *static_cast<T*>(data_->native());
  }

 private:
  explicit Object(ObjectData* data) : data_(data) {}

  ObjectData* data_ = nullptr;
};

inline void Visitor::operator()(const Object& object) {
  if (object) visit(object.get());
}

// What foreach, unpacking and the iterator functions drive.
class ObjectIterator : public Cell {
 public:
  virtual Status rewind() = 0;
  virtual Result<bool> valid() = 0;
  virtual Result<Value> current() = 0;  // May be a reference.
  virtual Result<Value> key() = 0;
  virtual Status next() = 0;
};

enum class ListPurpose : uint8_t { Debug, Cast, Serialize, Export, Json };

// The C++ state of a builtin class's objects, and the ways in which they differ from plain ones.
class NativeData {
 public:
  virtual ~NativeData() = default;

  // Reports each counted value held. What is not reported is safe, but its cycles are never collected.
  virtual void visit(Visitor&) const {}
  // Runs when a destructor would, and may run PHP code.
  virtual void finalize(const Object&) {}
  virtual bool needs_finalizing() const { return false; }

  // What var_dump, casts and encoders show in place of the stored properties.
  virtual std::optional<Array> list_properties(const Object&, ListPurpose) { return std::nullopt; }
  virtual std::optional<int> compare(const Object&, const Object&) { return std::nullopt; }
  // To int or float. Undefined if it has no such value.
  virtual Value cast(Type) { return Value::undefined(); }
  // A cell holding an ObjectIterator, or null to use the Iterator methods.
  virtual Result<Value> iterate(const Object&, bool /*by_reference*/) { return Value(); }
  // A reference to `object[key]` for a nested write, or null to use offsetGet. No key is undefined.
  virtual Result<Value> element_reference(const Object&, const Value& /*key*/) { return Value(); }
};

struct NativeType {
  uint32_t size;
  void (*construct)(void* memory);
  void (*copy)(void* memory, const NativeData& source);  // Null if objects cannot be cloned.
  const char* refusal;                                   // If set, `new` throws an Error with this message.
};

// T is default-constructed with each object, and copy-constructed by clone if it can be.
template <std::derived_from<NativeData> T>
constexpr NativeType native_type_of(const char* refusal = nullptr) {
  NativeType type{(sizeof(T) + 15) / 16 * 16, [](void* memory) { new (memory) T(); }, nullptr, refusal};
  if constexpr (std::is_copy_constructible_v<T>) {
    type.copy = [](void* memory, const NativeData& source) { new (memory) T(static_cast<const T&>(source)); };
  }
  return type;
}

// An object with its default values. The class must be prepared, and nothing is checked.
Object allocate_object(Class& cls);
// As `new`, up to the constructor's call.
Result<Object> instantiate(Class& cls);
// As `new`, from any scope.
Result<Object> construct(Class& cls, Arguments arguments = {});
Object make_std_object();
// As `clone`.
Result<Object> clone_object(const Object& source, const Class* scope);

// Every live object by handle, with null for free handles.
ObjectData* object_with_handle(uint32_t handle);
uint32_t object_handle_limit();

// The end of an object: its destructor, then what it holds, then its memory.
bool needs_destructor(const ObjectData& object);
void run_destructor(ObjectData& object);
void clear_object(ObjectData& object);
void destroy_object(ObjectData* object);
void visit_object(const ObjectData& object, Visitor& visitor);
inline void (*weak_object_observer)(ObjectData&) = nullptr;

// The end of a request: destructors in order of creation; no more destructors; then all objects.
void run_all_destructors();
void skip_all_destructors();
void clear_all_objects();
void forget_all_objects();

}  // namespace phorc
