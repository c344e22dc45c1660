#pragma once

#include "runtime/link/link.h"

namespace phorc::link {

enum class Verdict : uint8_t { Yes, No, Unknown };

struct ScopedType {
  const TypeConstraint& type;
  Class* scope;
};

// Decides whether one declared type is a subtype of another. It never autoloads: where the answer depends on
// a class that is not there, it is Unknown.
class Subtyping {
 public:
  enum class Mode : uint8_t { NamesOnly, WithClasses };
  explicit Subtyping(Mode mode) : mode_(mode) {}

  Verdict is_subtype(ScopedType sub, ScopedType super);
  // The classes that would have helped.
  const Vector<StringView>& missing() const { return missing_; }

 private:
  Verdict compare_classes(ScopedType sub, ScopedType super);
  Verdict intersection_is_subtype(std::span<const TypeName> members, ScopedType sub, ScopedType super);
  Verdict class_is_subtype(StringView sub, StringView super) const;
  Verdict admits_class(ScopedType type, const Class& cls) const;
  bool is_known(StringView name) const;
  void note_missing(ScopedType type);

  Mode mode_;
  Vector<StringView> missing_;
};

}  // namespace phorc::link
