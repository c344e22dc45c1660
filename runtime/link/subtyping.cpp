#include "runtime/link/subtyping.h"

#include "runtime/request/symbols.h"

namespace phorc::link {
namespace {

Verdict both(Verdict left, Verdict right) {
  if (left == Verdict::No || right == Verdict::No) return Verdict::No;
  return left == Verdict::Yes ? right : Verdict::Unknown;
}

Verdict either(Verdict left, Verdict right) {
  if (left == Verdict::Yes || right == Verdict::Yes) return Verdict::Yes;
  return left == Verdict::No ? right : Verdict::Unknown;
}

std::span<const TypeName> names_of(ScopedType type) {
  return type.type.names.count ? type.type.unit->tables[type.type.names] : std::span<const TypeName>();
}

// Removes the first alternative from a union's names: one class, or an intersection.
std::span<const TypeName> take_alternative(std::span<const TypeName>& names) {
  size_t count = 1;
  while (count < names.size() && names[count].group == names[0].group) ++count;
  return std::exchange(names, names.subspan(count)).first(count);
}

StringView resolve(ScopedType type, const TypeName& entry) {
  StringView name = type.type.unit->tables.string(entry.name);
  if (equals_ignoring_case(name, "self")) return type.scope->name;
  if (type.scope->parent && equals_ignoring_case(name, "parent")) return type.scope->parent->name;
  return name;
}

uint32_t plain_bits(const TypeConstraint& type) {
  uint32_t bits = type.bits & ~(kIterableBit | kBoolBit);
  return (type.bits & kBoolBit) ? bits | kFalseBit | kTrueBit : bits;
}

// A class that is declared, or else one that is still being linked.
struct Candidate {
  const Class* cls = nullptr;
  const ClassInfo* info = nullptr;
  const Unit* tables = nullptr;

  explicit Candidate(const Class& known) : cls(&known), info(known.info) {}
  explicit Candidate(StringView name) : cls(find_class(name)) {
    if (cls) {
      info = cls->info;
    } else if (Pending* pending = find_pending(name)) {
      pending->is_relied_on = true;
      cls = pending->built;
      info = pending->info;
      tables = &pending->unit->tables;
    }
  }

  bool is_a(const Candidate& other, int depth = 0) const {
    // Declarations that are not yet linked can form a cycle.
    constexpr int kMaxDepth = 64;
    if (!info || depth > kMaxDepth) return false;
    if (info == other.info) return true;
    if (cls) return other.cls && cls->is_a(*other.cls);
    auto through = [&](LiteralId name) { return Candidate(tables->string(name)).is_a(other, depth + 1); };
    return (info->parent != kNone && through(info->parent)) ||
           std::ranges::any_of((*tables)[info->interfaces], through);
  }
};

}  // namespace

Verdict Subtyping::is_subtype(ScopedType sub, ScopedType super) {
  if ((super.type.bits & kMixedBits) == kMixedBits)
    return (sub.type.bits & kVoidBit) ? Verdict::No : Verdict::Yes;
  if (sub.type.bits == kNeverBit) return Verdict::Yes;
  uint32_t added = plain_bits(sub.type) & ~plain_bits(super.type);
  if (added & ~kStaticBit) return Verdict::No;
  if (added) {
    Verdict admitted = admits_class(super, *sub.scope);
    if (admitted != Verdict::Yes) return admitted;
  }
  Verdict verdict = compare_classes(sub, super);
  if (verdict == Verdict::Unknown && mode_ == Mode::WithClasses) {
    note_missing(sub);
    note_missing(super);
  }
  return verdict;
}

Verdict Subtyping::compare_classes(ScopedType sub, ScopedType super) {
  Verdict verdict = Verdict::Yes;
  for (auto names = names_of(sub); !names.empty() && verdict != Verdict::No;) {
    verdict = both(verdict, intersection_is_subtype(take_alternative(names), sub, super));
  }
  return verdict;
}

Verdict Subtyping::intersection_is_subtype(std::span<const TypeName> members, ScopedType sub,
                                           ScopedType super) {
  Verdict verdict = Verdict::No;
  if (super.type.bits & kObjectBit) {
    for (const TypeName& member : members) {
      verdict = either(verdict, is_known(resolve(sub, member)) ? Verdict::Yes : Verdict::Unknown);
    }
  }
  for (auto names = names_of(super); !names.empty() && verdict != Verdict::Yes;) {
    Verdict has_all = Verdict::Yes;
    for (const TypeName& required : take_alternative(names)) {
      Verdict has_one = Verdict::No;
      for (const TypeName& member : members) {
        has_one = either(has_one, class_is_subtype(resolve(sub, member), resolve(super, required)));
      }
      has_all = both(has_all, has_one);
    }
    verdict = either(verdict, has_all);
  }
  return verdict;
}

Verdict Subtyping::class_is_subtype(StringView sub, StringView super) const {
  if (equals_ignoring_case(sub, super)) return Verdict::Yes;
  if (mode_ == Mode::NamesOnly) return Verdict::Unknown;
  Candidate descendant(sub);
  Candidate ancestor(super);
  if (!descendant.info || !ancestor.info) return Verdict::Unknown;
  return descendant.is_a(ancestor) ? Verdict::Yes : Verdict::No;
}

// The ancestors of a class are loaded, so a missing class is not among them.
Verdict Subtyping::admits_class(ScopedType type, const Class& cls) const {
  if (type.type.bits & kObjectBit) return Verdict::Yes;
  if (mode_ == Mode::NamesOnly) return Verdict::Unknown;
  auto is_ancestor = [&](const TypeName& name) {
    return Candidate(cls).is_a(Candidate(resolve(type, name)));
  };
  for (auto names = names_of(type); !names.empty();) {
    if (std::ranges::all_of(take_alternative(names), is_ancestor)) return Verdict::Yes;
  }
  return Verdict::No;
}

bool Subtyping::is_known(StringView name) const {
  return mode_ == Mode::WithClasses && Candidate(name).info;
}

void Subtyping::note_missing(ScopedType type) {
  for (const TypeName& entry : names_of(type)) {
    StringView name = resolve(type, entry);
    if (!is_known(name) && std::ranges::count(missing_, name) == 0) missing_.push_back(name);
  }
}

}  // namespace phorc::link
