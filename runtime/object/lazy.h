#pragma once

#include "runtime/call/call.h"

// Lazy ghosts and proxies. A property that waits for initialization has an unset slot, so only the slow path
// of an access ever asks whether an object is lazy. An initialized proxy keeps all its slots unset.
namespace phorc::lazy {

// Among ObjectData's flags.
inline constexpr uint32_t kUninitialized = 8;
inline constexpr uint32_t kProxy = 16;
inline constexpr uint32_t kAny = kUninitialized | kProxy;

inline bool is_lazy(const Object& object) {
  return (object->flags & kAny) != 0;
}
// Whether an access to the property initializes the object, or goes to a proxy's real instance.
bool is_waiting(const Object& object, const Property& property);

struct Recipe {
  Callable initializer;
  Value written;  // As it was given.
  bool is_proxy = false;
  bool skips_serialization = false;
  bool skips_destructor = false;  // Of an object that is reset.
};
Result<Object> make(Class& cls, Recipe recipe);
// `cls` is the object's class or an ancestor, whose properties alone become lazy.
Status reset(const Object& object, Class& cls, Recipe recipe);

// The object that has the properties: a proxy's real instance, or else this one. Any object may be given.
Result<Object> initialize(const Object& object);
// Likewise, but it stops at an object that is not initialized.
Object instance_of(const Object& object);
// The real instance of an initialized proxy, or null.
Object target_of(const Object& object);
// Null once it is initialized.
const Recipe* recipe_of(const Object& object);
void mark_initialized(const Object& object);

// Gives a waiting property its default value, without initializing the object.
void stop_waiting(const Object& object, const Property& property);
// An object is initialized once no property waits.
void settle(const Object& object);

Object make_proxy_of(Class& cls, Object instance);
void visit(const ObjectData& object, Visitor& visitor);
void forget(ObjectData& object);

}  // namespace phorc::lazy
