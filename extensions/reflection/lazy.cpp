// ReflectionClass's methods for lazy objects.
#include "runtime/object/lazy.h"

#include "extensions/reflection/class.stub.h"
#include "extensions/reflection/reflected_class.h"
#include "runtime/interpreter/frame.h"

namespace phorc::ext {
namespace {

using namespace reflection;

constexpr Int kSkipSerialization = 8;
constexpr Int kSkipDestructor = 16;

// The initializer is argument `number` of the running method, and the options follow it.
Result<lazy::Recipe> recipe_from(const Callable& initializer, uint32_t number, Int options, bool is_proxy) {
  if (options & ~(kSkipSerialization | kSkipDestructor))
    return argument_exception("ReflectionException", number + 1, "contains invalid flags");
  if (number == 1 && options & kSkipDestructor)
    return argument_exception("ReflectionException", 2, "does not accept ReflectionClass::SKIP_DESTRUCTOR");
  return lazy::Recipe{initializer, vm.frame->locals()[number - 1], is_proxy,
                      (options & kSkipSerialization) != 0, (options & kSkipDestructor) != 0};
}

Result<Class*> checked_class(const Object& self, const Object& object) {
  Class* cls = TRY(class_of(self));
  if (object->cls->is_a(*cls)) return cls;
  return argument_type_error(1, "must be of type {}, {} given", cls->display_name(), object->class_name());
}

Status reset(const Object& self, const Object& object, const Callable& initializer, Int options,
             bool is_proxy) {
  Class& cls = *TRY(checked_class(self, object));
  return lazy::reset(object, cls, TRY(recipe_from(initializer, 2, options, is_proxy)));
}

}  // namespace

Result<Object> ReflectionClass_newLazyGhost(const Object& self, const Callable& initializer, Int options) {
  return lazy::make(*TRY(class_of(self)), TRY(recipe_from(initializer, 1, options, false)));
}

Result<Object> ReflectionClass_newLazyProxy(const Object& self, const Callable& factory, Int options) {
  return lazy::make(*TRY(class_of(self)), TRY(recipe_from(factory, 1, options, true)));
}

Status ReflectionClass_resetAsLazyGhost(const Object& self, const Object& object, const Callable& initializer,
                                        Int options) {
  return reset(self, object, initializer, options, false);
}

Status ReflectionClass_resetAsLazyProxy(const Object& self, const Object& object, const Callable& factory,
                                        Int options) {
  return reset(self, object, factory, options, true);
}

Result<Object> ReflectionClass_initializeLazyObject(const Object& self, const Object& object) {
  TRY(checked_class(self, object));
  return lazy::initialize(object);
}

Result<bool> ReflectionClass_isUninitializedLazyObject(const Object& self, const Object& object) {
  TRY(checked_class(self, object));
  return lazy::recipe_of(object) != nullptr;
}

Result<Object> ReflectionClass_markLazyObjectAsInitialized(const Object& self, const Object& object) {
  TRY(checked_class(self, object));
  lazy::mark_initialized(object);
  return lazy::instance_of(object);
}

Result<Value> ReflectionClass_getLazyInitializer(const Object& self, const Object& object) {
  TRY(checked_class(self, object));
  const lazy::Recipe* recipe = lazy::recipe_of(object);
  return recipe ? recipe->written : Value();
}

}  // namespace phorc::ext
