#pragma once

#include <cstdint>

namespace phorc {

using Int = int64_t;

// A value's tag. Those from String on point to a Counted.
enum class Type : uint8_t {
  Undefined,
  Null,
  Bool,
  Int,
  Float,
  Indirect,  // Points to another Value: a place about to be written, or a symbol table's entry.
  Function,  // The callee of a frame.
  Class,
  Silence,  // The error level that `@` will restore.
  String,
  Array,
  Object,
  Resource,
  Reference,
  Cell,  // Engine data that lives in a register.
};

constexpr uint32_t bit(Type type) {
  return 1U << static_cast<int>(type);
}

// The header of everything that values share. A negative count marks process data, which is never
// counted, changed or freed.
struct Counted {
  static constexpr uint32_t kTypeMask = 15;
  static constexpr uint32_t kAcyclic = 16;
  static constexpr uint32_t kVisiting = 32;  // Marks the path of a recursive walk.
  static constexpr uint32_t kColorMask = 192;
  static constexpr int kRootShift = 8;  // The bits above hold the position in the collector's buffer.
  static constexpr uint32_t kRootMask = ~0U << kRootShift;

  int32_t count;
  uint32_t info;

  Type type() const { return Type(info & kTypeMask); }
  bool is_permanent() const { return count < 0; }
  bool is_unique() const { return count == 1; }
  // Whether losing a reference should make it a candidate for the cycle collector.
  bool could_become_root() const { return (info & (kAcyclic | kRootMask)) == 0; }
};

// Frees something whose last reference is gone. It may run destructors, which may leave an exception.
void destroy(Counted* counted);
void add_possible_root(Counted* counted);

inline void retain(Counted* counted) {
  if (counted->count >= 0) ++counted->count;
}

inline void release_inline(Counted* counted) {
  if (counted->count > 1) {
    --counted->count;
    if (counted->could_become_root()) [[unlikely]]
      add_possible_root(counted);
  } else if (counted->count == 1) {
    destroy(counted);
  }
}

void release(Counted* counted);

// Held while a destructor runs, so that what its code frees is freed at once however deep it was reached.
class FreshDestruction {
 public:
  FreshDestruction();
  FreshDestruction(const FreshDestruction&) = delete;
  FreshDestruction& operator=(const FreshDestruction&) = delete;
  ~FreshDestruction();

 private:
  uint32_t depth_;
};
// After a fatal error has cut a destruction short.
void forget_destruction();

// Detects cycles in a recursive walk: `RecursionGuard guard(data); if (guard.is_recursive()) ...`.
class RecursionGuard {
 public:
  explicit RecursionGuard(Counted* counted) : recursive_((counted->info & Counted::kVisiting) != 0) {
    if (recursive_ || counted->is_permanent()) return;
    counted_ = counted;
    counted->info |= Counted::kVisiting;
  }
  RecursionGuard(const RecursionGuard&) = delete;
  RecursionGuard& operator=(const RecursionGuard&) = delete;
  ~RecursionGuard() {
    if (counted_) counted_->info &= ~Counted::kVisiting;
  }

  bool is_recursive() const { return recursive_; }

 private:
  Counted* counted_ = nullptr;
  bool recursive_;
};

}  // namespace phorc
