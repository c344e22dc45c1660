#include "extensions/core/classes.stub.h"
#include "parser/language_level.h"
#include "runtime/builtin/registry.h"
#include "runtime/interpreter/frame.h"
#include "runtime/link/redeclaration.h"
#include "runtime/object/properties.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

using namespace bytecode;

StringView without_backslash(const String& name) {
  return name.view().substr(name[0] == '\\' ? 1 : 0);
}

Result<Class*> look_up(const String& name, bool autoloads) {
  return autoloads ? load_class(name) : find_class(without_backslash(name));
}

// Null if the name is unknown.
Result<Class*> class_of(const Value& value) {
  if (value.is_object()) return value.as_object()->cls;
  if (value.is_string()) return load_class(value.as_string());
  return argument_type_error(1, "must be of type object|string, {} given", type_name(value));
}

Result<Class*> existing_class_of(const Value& value) {
  Class* cls = value.is_object() || value.is_string() ? TRY(class_of(value)) : nullptr;
  if (cls) return cls;
  return argument_type_error(1, "must be an object or a valid class name, {} given", type_name(value));
}

Result<bool> descends(const Value& value, const String& name, bool allows_string, bool allows_same) {
  if (!value.is_object() && !(allows_string && value.is_string())) return false;
  const Class* cls = TRY(class_of(value));
  const Class* other = cls ? find_class(without_backslash(name)) : nullptr;
  return other && (cls == other ? allows_same : cls->is_a(*other));
}

Result<bool> exists_as(const String& name, bool autoloads, uint32_t mask, uint32_t kind) {
  const Class* cls = TRY(look_up(name, autoloads));
  return cls && (cls->flags & mask) == kind;
}

Array declared_as(uint32_t kind) {
  constexpr uint32_t kMask = kInterface | kTrait;
  Array names;
  for (BuiltinId id : builtins().classes.ids) {
    if ((builtins().units[id.unit]->tables.classes[id.index].flags & kMask) == kind && is_available(id))
      names.append(builtin_class_name(id));
  }
  for (auto [name, cls] : declared_symbols->classes) {
    if ((cls->flags & kMask) == kind)
      names.append(equals_ignoring_case(name, cls->name) ? cls->name : to_lower(name));
  }
  return names;
}

bool is_reserved_class_name(StringView name) {
  name = name.substr(name.rfind('\\') + 1);
  constexpr StringView kReserved[] = {"bool",   "false", "float",    "int",    "null",
                                      "parent", "self",  "static",   "string", "true",
                                      "void",   "never", "iterable", "object", "mixed"};
  return std::ranges::any_of(kReserved, [&](StringView word) { return equals_ignoring_case(word, name); });
}

Result<Value> default_of(const Class& cls, const Property& property) {
  if (!property.has(kStatic)) return cls.defaults[property.slot];
  return evaluate(*property.unit, property.info->value, property.owner);
}

bool has_default(const Class& cls, const Property& property) {
  if (!property.has(kStatic)) return !cls.defaults[property.slot].is_undefined();
  return property.info->value.is_present();
}

}  // namespace

Result<String> get_class(const Value& object) {
  if (object.is_object()) return object.as_object()->cls->name;
  if (const Class* scope = current_scope()) {
    if (since_83()) deprecated("Calling get_class() without arguments is deprecated");
    return scope->name;
  }
  return throw_error("get_class() without arguments must be called from within a class");
}

Result<String> get_called_class() {
  const Frame* frame = innermost_user_frame();
  if (const Class* called = frame ? frame->called_class() : nullptr) return called->name;
  return throw_error("get_called_class() must be called from within a class");
}

Result<Value> get_parent_class(const Value& subject) {
  if (subject.is_undefined() && since_83())
    deprecated("Calling get_parent_class() without arguments is deprecated");
  const Class* cls = subject.is_undefined() ? current_scope() : TRY(existing_class_of(subject));
  return cls && cls->parent ? Value(cls->parent->name) : Value(false);
}

Result<bool> is_subclass_of(const Value& subject, const String& name, bool allows_string) {
  return descends(subject, name, allows_string, false);
}

Result<bool> is_a(const Value& subject, const String& name, bool allows_string) {
  return descends(subject, name, allows_string, true);
}

Result<Array> get_class_vars(const String& name) {
  Class* cls = TRY(load_class(name));
  if (!cls) return argument_type_error(1, "must be a valid class name, {} given", name);
  TRY(cls->prepare());
  const Class* scope = current_scope();
  Array variables;
  for (bool is_static : {false, true}) {
    for (auto [key, property] : cls->properties) {
      if (property->has(kStatic) != is_static || !is_visible(property->flags, property->owner, scope))
        continue;
      variables.set(property->name, has_default(*cls, *property) ? TRY(default_of(*cls, *property)) : kNull);
    }
  }
  return variables;
}

Result<Array> get_object_vars(const Object& object) {
  return visible_properties(object, current_scope());
}

Result<Array> get_mangled_object_vars(const Object& object) {
  return from_property_table(stored_properties(object));
}

Result<Array> get_class_methods(const Value& subject) {
  const Class* cls = TRY(existing_class_of(subject));
  const Class* scope = current_scope();
  Array names;
  for (auto [name, method] : cls->methods) {
    if (is_visible(method->flags, method->scope, scope)) names.append(method->name);
  }
  return names;
}

Result<bool> method_exists(const Value& subject, const String& name) {
  const Class* cls = TRY(class_of(subject));
  if (!cls) return false;
  if (const Function* method = cls->methods.find(name))
    return subject.is_object() || !method->has(kPrivate) || method->scope == cls;
  return cls->is_closure && equals_ignoring_case(name, "__invoke");
}

Result<bool> property_exists(const Value& subject, const String& name) {
  const Class* cls = TRY(class_of(subject));
  if (!cls) return false;
  const Property* property = cls->properties.find(name);
  if (property && (!property->has(kPrivate) || property->owner == cls)) return true;
  if (!subject.is_object()) return false;
  return has_property({subject.as_object(), name, current_scope()}, Presence::Exists);
}

Result<bool> class_exists(const String& name, bool autoloads) {
  return exists_as(name, autoloads, kInterface | kTrait, 0);
}

Result<bool> interface_exists(const String& name, bool autoloads) {
  return exists_as(name, autoloads, kInterface, kInterface);
}

Result<bool> trait_exists(const String& name, bool autoloads) {
  return exists_as(name, autoloads, kTrait, kTrait);
}

Result<bool> enum_exists(const String& name, bool autoloads) {
  return exists_as(name, autoloads, kEnum, kEnum);
}

Result<bool> class_alias(const String& name, const String& alias, bool autoloads) {
  Class* cls = TRY(look_up(name, autoloads));
  if (!cls) {
    warning("Class \"{}\" not found", name);
    return false;
  }
  if (cls->is_builtin() && !since_83())
    return argument_error(1, "must be a user-defined class name, internal class name given");
  StringView bare = without_backslash(alias);
  if (since_84() &&
      (is_reserved_class_name(bare) ||
       (since_85() && (equals_ignoring_case(bare, "array") || equals_ignoring_case(bare, "callable")))))
    fatal_error("Cannot use \"{}\" as a class alias as it is reserved", to_lower(bare));
  if (since_84() && bare == "_") deprecated("Using \"_\" as a class alias is deprecated since 8.4");
  if (is_reserved_class_name(bare))
    fatal_error("Cannot use '{}' as class name as it is reserved", to_lower(bare));
  if (add_class(bare, *cls)) return true;
  if (since_84()) {
    warning("{}", redeclaration_message(*cls, alias));
    return false;
  }
  StringView kind = cls->is_interface() ? "interface"
                    : cls->is_trait()   ? "trait"
                    : cls->is_enum()    ? "enum"
                                        : "class";
  warning("Cannot declare {} {}, because the name is already in use", kind, alias);
  return false;
}

Result<Array> get_declared_classes() {
  return declared_as(0);
}

Result<Array> get_declared_traits() {
  return declared_as(kTrait);
}

Result<Array> get_declared_interfaces() {
  return declared_as(kInterface);
}

}  // namespace phorc::ext
