#include "runtime/object/object.h"

#include <cstdlib>

#include "parser/language_level.h"
#include "runtime/error/exception.h"
#include "runtime/heap/collector.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/cloning.h"
#include "runtime/object/handles.h"
#include "runtime/object/lazy.h"
#include "runtime/object/native_base.h"
#include "runtime/object/overloads.h"
#include "runtime/object/reserved_handle.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace {

using namespace bytecode;

// Neither the slots nor the native data are initialized.
[[gnu::always_inline]] inline ObjectData* allocate_shell(Class& cls) {
  char* block = static_cast<char*>(heap::allocate(cls.object_size));
  auto* object = new (block + cls.native_size) ObjectData{{1, uint32_t(Type::Object)}, 0, 0, &cls, Array()};
  object->handle = object_handles.add(object);
  return object;
}

void* native_memory(ObjectData& object) {
  return object.native();
}

void describe_scope(StringBuilder& out, const Class* scope) {
  scope ? out << "scope " << scope->display_name() : out << "global scope";
}

Failure refuse_call(const Function& method, const Class& cls, StringView name, const Class* scope) {
  StringBuilder from;
  describe_scope(from, scope);
  return throw_error("Call to {} {}{}::{}() from {}", visibility_name(method.flags),
                     since_85() && name == "__clone" ? "method " : "", cls.display_name(), name, from.view());
}

void call_destructor(const Object& object, Function& destructor) {
  if (!destructor.has(kPublic)) {
    if (!innermost_user_frame()) {
      return warning("Call to {} {}::__destruct() from global scope during shutdown ignored",
                     visibility_name(destructor.flags), object->class_name());
    }
    Class* scope = current_scope();
    if (destructor.has(kPrivate) ? scope != object->cls : !is_visible(destructor, scope)) {
      return ignore(refuse_call(destructor, *object->cls, "__destruct", scope));
    }
  }
  ignore(call_method(object, destructor));
}

[[gnu::always_inline]] inline void release_contents(ObjectData& object) {
  if (object.flags & (ObjectData::kWeaklyHeld | lazy::kAny)) [[unlikely]] {
    if (object.flags & ObjectData::kWeaklyHeld) weak_object_observer(object);
    if (object.flags & lazy::kAny) lazy::forget(object);
  }
  if (!object.dynamic.data()->is_permanent()) object.dynamic = Array();
  for (size_t i = 0, count = object.cls->slot_count; i < count; ++i) {
    Value& slot = object.slots()[i];
    if (!slot.is_counted()) continue;
    if (slot.is_reference()) [[unlikely]]
      remove_source(slot.as_reference(), *object.cls->slots[i]);
    slot.forget();
    release_inline(slot.counted());
  }
  if (NativeData* native = object.native()) native->~NativeData();
}

}  // namespace

constinit HandleTable object_handles;

void HandleTable::reassign(ObjectData& object, uint32_t reserved) {
  remove(std::exchange(object.handle, reserved));
  entries[reserved] = reinterpret_cast<uintptr_t>(&object);
}

[[gnu::noinline]] void HandleTable::grow() {
  uint32_t doubled = std::max(capacity * 2, 256U);
  void* block = entries ? heap::reallocate(entries, capacity * sizeof(uintptr_t), doubled * sizeof(uintptr_t))
                        : heap::allocate(doubled * sizeof(uintptr_t));
  entries = static_cast<uintptr_t*>(block);
  capacity = doubled;
}

Object allocate_object(Class& cls) {
  ObjectData* object = allocate_shell(cls);
  for (size_t i = 0, count = cls.slot_count; i < count; ++i) object->slots()[i].initialize(cls.defaults[i]);
  if (cls.native_size != 0) cls.native_type->construct(native_memory(*object));
  return Object::adopt(object);
}

Result<Object> instantiate(Class& cls) {
  if (cls.has(kInterface | kTrait | kEnum | kAbstract)) [[unlikely]] {
    const char* kind = cls.is_interface() ? "interface"
                       : cls.is_trait()   ? "trait"
                       : cls.is_enum()    ? "enum"
                                          : "abstract class";
    return throw_error("Cannot instantiate {} {}", kind, cls.display_name());
  }
  TRY(cls.prepare());
  Object object = allocate_object(cls);
  if (cls.is_throwable) record_origin(object);
  return object;
}

Result<Object> construct(Class& cls, Arguments arguments) {
  Object object = TRY(instantiate(cls));
  if (!cls.magic.construct) return object;
  object->flags |= ObjectData::kSkipsDestructor;
  TRY(call({cls.magic.construct, object}, arguments));
  object->flags &= ~ObjectData::kSkipsDestructor;
  return object;
}

Object make_std_object() {
  static constinit BuiltinClass std_class{"stdClass"};
  return instantiate(*std_class).take();
}

NativeOverloads* overloads_of(const Object& object) {
  return native_base<NativeOverloads>(object);
}

Result<Object> clone_object(const Object& source, const Class* scope) {
  Class& cls = *source->cls;
  if (cls.is_enum() || cls.is_throwable || (cls.native_size != 0 && !cls.native_type->copy)) {
    return throw_error("Trying to clone an uncloneable object of class {}", cls.display_name());
  }
  Function* hook = cls.magic.clone;
  if (hook && !is_visible(*hook, scope)) return refuse_call(*hook, *hook->scope, "__clone", scope);

  if (lazy::is_lazy(source)) [[unlikely]] {
    Object instance = TRY(lazy::initialize(source));
    if (instance != source) return lazy::make_proxy_of(cls, TRY(clone_object(instance, scope)));
  }

  Object copy = Object::adopt(allocate_shell(cls));
  for (size_t i = 0; i < cls.slot_count; ++i) {
    Value& slot = copy->slots()[i];
    slot.initialize(source->slots()[i].copy_as_element());
    if (slot.is_reference() && cls.slots[i]->type.is_declared())
      add_source(slot.as_reference(), *cls.slots[i]);
  }
  if (cls.native_size != 0) cls.native_type->copy(native_memory(*copy.get()), *source->native());
  copy->dynamic = source->dynamic;
  if (!copy->dynamic.empty()) copy->dynamic.unshare();
  if (!hook) return copy;
  ReadonlyWindow window(copy);
  TRY(call_method(copy, *hook));
  return copy;
}

ReservedHandle::ReservedHandle() : handle_(object_handles.add(nullptr)) {}

ReservedHandle::~ReservedHandle() {
  object_handles.remove(handle_);
}

ObjectData* object_with_handle(uint32_t handle) {
  if (handle == 0 || handle >= object_handles.limit || object_handles.entries[handle] & 1) return nullptr;
  return std::bit_cast<ObjectData*>(object_handles.entries[handle]);
}

uint32_t object_handle_limit() {
  return object_handles.limit;
}

bool needs_destructor(const ObjectData& object) {
  if (object.flags & (ObjectData::kSkipsDestructor | lazy::kAny)) return false;
  bool has_work = object.cls->magic.destruct || (object.native() && object.native()->needs_finalizing());
  return has_work && object_handles.runs_destructors;
}

void run_destructor(ObjectData& data) {
  data.flags |= ObjectData::kSkipsDestructor;
  Object object = Object::share(&data);
  Object pending = take_exception();
  FreshDestruction fresh;
  ++vm.fiber_switch_blocks;
  if (Function* destructor = data.cls->magic.destruct) call_destructor(object, *destructor);
  if (data.native() && data.native()->needs_finalizing()) data.native()->finalize(object);
  --vm.fiber_switch_blocks;
  // What a destructor throws takes the place of an exit.
  if (!pending || (has_exception() && is_exit(pending.get()))) return;
  Object thrown = take_exception();
  vm.exception = pending.leak();
  if (thrown) ignore(throw_object(std::move(thrown)));
}

void clear_object(ObjectData& object) {
  if (object.flags & ObjectData::kCleared) return;
  object.flags |= ObjectData::kCleared | ObjectData::kSkipsDestructor;
  release_contents(object);
}

void destroy_object(ObjectData* object) {
  if (!object->cls->ends_plainly && needs_destructor(*object)) [[unlikely]] {
    run_destructor(*object);
    if (object->count > 1) return release(object);
  }
  if (object->info & Counted::kRootMask) collector::remove_root(object);
  // Nothing may find the object by its handle while its properties' destructors run.
  object_handles.entries[object->handle] = 1;
  if (!(object->flags & ObjectData::kCleared)) release_contents(*object);
  object_handles.remove(object->handle);
  heap::free(reinterpret_cast<char*>(object) - object->cls->native_size, object->cls->object_size);
}

void visit_object(const ObjectData& object, Visitor& visitor) {
  if (object.flags & ObjectData::kCleared) return;
  if (const NativeData* native = object.native()) native->visit(visitor);
  for (const Value& slot : std::span(object.slots(), object.cls->slots.size())) visitor(slot);
  visitor(object.dynamic);
  if (object.flags & lazy::kAny) lazy::visit(object, visitor);
}

void run_all_destructors() {
  object_handles.first_free = object_handles.reuse_mask = 0;
  for (uint32_t handle = 1; handle < object_handles.limit && !has_exception(); ++handle) {
    ObjectData* object = object_with_handle(handle);
    if (object && needs_destructor(*object)) run_destructor(*object);
  }
}

void skip_all_destructors() {
  for (uint32_t handle = 1; handle < object_handles.limit; ++handle) {
    if (ObjectData* object = object_with_handle(handle)) object->flags |= ObjectData::kSkipsDestructor;
  }
}

void clear_all_objects() {
  object_handles.runs_destructors = false;
  for (uint32_t handle = object_handles.limit; handle-- > 1;) {
    ObjectData* object = object_with_handle(handle);
    if (object && (heap::kUsesMalloc || object->native())) clear_object(*Object::share(object).get());
  }
}

void forget_all_objects() {
  if (object_handles.entries) heap::free(object_handles.entries, object_handles.capacity * sizeof(uintptr_t));
  object_handles = {};
}

}  // namespace phorc
