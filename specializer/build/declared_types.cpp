#include "specializer/build/build.h"

namespace phorc::specializer {

using namespace bytecode;

Inferred plainly_allowed_by(const TypeConstraint& type, const Class* named) {
  Inferred by_tag = Inferred::of(type.is_declared() ? type.bits & kMixedBits : kValueTags);
  return named ? by_tag.joined(Inferred::instance_of(*named, false)) : by_tag;
}

Inferred allowed_by(const TypeConstraint& type, const Class* named) {
  if (type.bits & kCallableBit) return Inferred::of(kValueTags);
  Inferred allowed = plainly_allowed_by(type, named);
  if (type.bits & (kFalseBit | kTrueBit)) allowed.tags |= kBoolTag;
  if (type.names.count != 0 || type.bits & kStaticBit) allowed.tags |= kObjectTag;
  return allowed.is_unreached() ? Inferred::of(kNullTag) : allowed;
}

}  // namespace phorc::specializer
