// The classes Reflection and ReflectionReference.
#include <sys/random.h>

#include "compiler/member_flags.h"
#include "extensions/reflection/api.stub.h"
#include "extensions/reflection/reflector.h"
#include "parser/language_level.h"

namespace phorc::ext {
namespace {

using namespace bytecode;
using namespace reflection;

struct ReferenceSubject {
  Value reference;

  void visit(Visitor& visitor) const { visitor(reference); }
};

// A reference that nothing shares is a plain value, unless it holds the very array that it is in.
bool is_shared_reference(const Value& element, const Array& array) {
  if (!element.is_reference()) return false;
  const Value& value = element.deref();
  return !element.counted()->is_unique() || (value.is_array() && value.as_array().data() == array.data());
}

// A keyed permutation: ids are distinct, and do not show addresses.
uint64_t disguise(uint64_t address) {
  static const auto keys = [] {
    std::array<uint64_t, 4> random{};
    ignore(getrandom(random.data(), sizeof(random), 0));
    return random;
  }();
  for (uint64_t key : keys) {
    address = (address ^ key) * 0x9e3779b97f4a7c15;
    address ^= address >> 29;
  }
  return address;
}

}  // namespace

const NativeType ReflectionReference_type = native_type_of<Payload<ReferenceSubject>>();

Result<Array> Reflection_getModifierNames(Class&, Int modifiers) {
  constexpr Int kReadonlyClass = 65536;
  constexpr Int kProtectedSetModifier = 2048;
  Array names;
  if (modifiers & kAbstract) names.append("abstract");
  if (modifiers & kFinal) names.append("final");
  if (auto visibility = uint32_t(modifiers & kVisibilityFlags); std::has_single_bit(visibility))
    names.append(visibility_name(visibility));
  if (modifiers & kVirtual && since_84()) names.append("virtual");
  if (modifiers & (kProtectedSetModifier | kPrivateSet) && since_84())
    names.append(modifiers & kPrivateSet ? "private(set)" : "protected(set)");
  if (modifiers & kStatic) names.append("static");
  if (modifiers & (kReadonly | kReadonlyClass)) names.append("readonly");
  return names;
}

Result<Value> ReflectionReference_fromArrayElement(Class&, const Array& array, const Value& key) {
  Borrowed element = array.find(key.is_int() ? ArrayKey(key.as_int()) : ArrayKey::verbatim(key.as_string()));
  if (!element) return reflection_error("Array key not found");
  if (!is_shared_reference(*element, array)) return Value();
  Object reflector = make_reflector("ReflectionReference");
  set_subject(reflector, ReferenceSubject{*element});
  return reflector;
}

Result<String> ReflectionReference_getId(const Object& self) {
  // As long as PHP's.
  return format("{:020}", disguise(TRY(subject_of<ReferenceSubject>(self)).reference.bits()));
}

}  // namespace phorc::ext
