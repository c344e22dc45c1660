#include "compiler/constant_expression.h"
#include "compiler/special_forms.h"
#include "runtime/call/closure.h"
#include "runtime/interpreter/polymorphic_cache.h"
#include "runtime/interpreter/site.h"
#include "runtime/object/hooks.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

// Runs `action` on the property of operand b that operand c names. `refuse` gets the name if b is no object.
template <typename Action, typename Refusal>
auto with_property(Site site, Action action, Refusal refuse)
    -> decltype(action(std::declval<PropertyAccess>())) {
  Value base = site.peek(kB);
  String name = TRY(to_string(site.read(kC)));
  TRY(check_exception());
  if (!base.is_object()) return refuse(name);
  PropertyCache* cache = site.kind(kC) == OperandKind::Const ? &site.cache().property : nullptr;
  if (cache && cache->cls != base.as_object()->cls) polymorphic_cache::save(site.step);
  return action(PropertyAccess{base.as_object(), name, site.frame->scope(), cache});
}

auto refuse_write(Site site, StringView action) {
  return [=](const String& name) {
    return throw_error("Attempt to {} property \"{}\" on {}", action, name, type_name(site.peek(kB)));
  };
}

void warn_if_undefined(Site site) {
  if (site.peek(kB).is_undefined()) site.report_undefined(kB);
}

Result<Value> fetch(Site site) {
  if (access_of(site.mode()) != Access::Write) warn_if_undefined(site);
  Value result = TRY(with_property(
      site, [&](const PropertyAccess& access) { return fetch_property(access, site.mode()); },
      [&](const String& name) -> Result<Value> {
        return access_of(site.mode()) == Access::Unset ? Result<Value>(Value())
                                                       : refuse_write(site, "modify")(name);
      }));
  // A place inside an object that only this temporary holds would go with it.
  const Value& base = site.place(kB);
  bool is_last = site.kind(kB) == OperandKind::Temp && !site.reg(kB).is_indirect() && base.is_counted() &&
                 base.counted()->is_unique() && base.deref().counted()->is_unique();
  return is_last && result.is_indirect() ? *result.pointer<Value>() : result;
}

Result<Value> assign(Site site) {
  Value value = site.take(kD);
  auto write = [&](const PropertyAccess& access) { return write_property(access, std::move(value)); };
  return with_property(site, write, refuse_write(site, "assign"));
}

// The value for `=&`. One that is no reference is assigned instead, with a notice.
Result<Value> take_source(Site site) {
  Value source = site.take_raw(kD);
  if (!source.is_reference()) notice("Only variables should be assigned by reference");
  TRY(check_exception());
  return source;
}

// An object in it may be changed by any code that can read it.
Status check_static_scope(Site site, const Property& property) {
  Opcode opcode = site.step->opcode;
  if (opcode == Opcode::FetchStatic && purpose_of(site.mode()) != Purpose::Reference &&
      property.static_value.deref().is_object())
    return {};
  return refuse_setting(property, site.frame->scope(),
                        opcode == Opcode::AssignStatic ? "modify" : "indirectly modify");
}

Result<Property*> find_static(Site site, bool quiet = false) {
  Class* cls = TRY(site.class_operand(kB));
  auto& cached = site.cache().symbol;
  if (cached.key == cls) return static_cast<Property*>(cached.target);
  Property* property =
      TRY(find_static_property(*cls, TRY(to_string(site.read(kC))), site.frame->scope(), quiet));
  bool changes = site.step->opcode != Opcode::ReadStatic && site.step->opcode != Opcode::IsSetStatic;
  if (changes && !may_set(*property, site.frame->scope())) {
    TRY(check_static_scope(site, *property));
    return property;
  }
  if (property && site.kind(kC) == OperandKind::Const && !cls->is_trait()) cached = {cls, property, 0};
  return property;
}

Result<Property*> find_initialized_static(Site site) {
  Property* property = TRY(find_static(site));
  if (!property->static_value.is_undefined()) return property;
  return throw_error("Typed static property {}::${} must not be accessed before initialization",
                     property->owner->display_name(), property->name);
}

Result<Value> read_static(Site site) {
  Property* property = TRY(site.mode() & kQuiet ? find_static(site, true) : find_initialized_static(site));
  return property && !property->static_value.is_undefined() ? property->static_value.deref() : kNull;
}

// See special_forms.h for this and the next.
Value& function_static(Site site) {
  const Value& callee = site.frame->callee;
  return (callee.is_object() ? Closure::of(callee.as_object()).static_variables()
                             : site.function().static_variables())[site.constant(kC).as_int()];
}

Result<bool> has_parent_hook(Site site) {
  const Class& parent = *TRY(site.class_operand(kB));
  StringView hook = site.constant(kC).as_string();
  const Property* property = parent.properties.find(hooked_name(hook));
  if (!property) return throw_error("Undefined property {}::${}", parent.display_name(), hooked_name(hook));
  if (property->has(kPrivate))
    return throw_error("Cannot access private property {}::${}", parent.display_name(), property->name);
  return (hook.ends_with("get") ? linked(*property).get : linked(*property).set) != nullptr;
}

Result<bool> is_static_set(Site site) {
  if (!site.has(kB)) return !function_static(site).is_undefined();
  if (site.mode() & kParentHook) return has_parent_hook(site);
  Property* property = TRY(find_static(site, true));
  const Value& value = property ? property->static_value.deref() : kNull;
  return site.mode() & kNotEmpty ? to_bool(value) : !value.is_nullish();
}

Result<Value> fetch_static(Site site) {
  Property* property =
      TRY(access_of(site.mode()) == Access::ReadWrite ? find_initialized_static(site) : find_static(site));
  return fetch_declared(*property, property->static_value, site.mode());
}

Result<Value> assign_static(Site site) {
  if (!site.has(kB)) {
    // The initializer may have called the function again.
    Value value = site.take(kD);
    if (function_static(site).is_undefined()) function_static(site) = value;
    return value;
  }
  Property* property = TRY(find_static(site));
  return write_declared(*property, property->static_value, site.take(kD));
}

Result<Value> modify_static(Site site) {
  Property* property = TRY(find_initialized_static(site));
  return modify_place(property->static_value, Operator(site.mode()), site.take(kD), property);
}

Result<Value> bind_static(Site site) {
  Property* property = TRY(find_static(site));
  Value source = TRY(take_source(site));
  return (source.is_reference() ? bind_declared : write_declared)(*property, property->static_value, source);
}

Status unset_static(Site site) {
  Class* cls = TRY(site.class_operand(kB));
  return throw_error("Attempt to unset static property {}::${}", cls->display_name(),
                     TRY(to_string(site.read(kC))));
}

}  // namespace

Flow execute_ReadProperty(Site site) {
  bool quiet = site.mode() & kQuiet;
  if (!quiet) warn_if_undefined(site);
  return site.finish(with_property(
      site,
      [&](const PropertyAccess& access) -> Result<Value> {
        if (site.mode() & kInConstantExpression && !access.object->cls->is_enum())
          return throw_error("Fetching properties on non-enums in constant expressions is not allowed");
        return read_property(access, quiet);
      },
      [&](const String& name) {
        if (!quiet) warning("Attempt to read property \"{}\" on {}", name, type_name(site.peek(kB)));
        return Value();
      }));
}

Flow execute_IsSetProperty(Site site) {
  if (!site.peek(kB).is_object()) {
    site.read(kC);
    return site.finish_test(false);
  }
  Presence presence = site.mode() & kNotEmpty ? Presence::IsNotEmpty : Presence::IsSet;
  return site.finish_test(with_property(
      site, [&](const PropertyAccess& access) { return has_property(access, presence); },
      [](const String&) { return false; }));
}

Flow execute_FetchProperty(Site site) {
  return site.finish(fetch(site));
}

Flow execute_AssignProperty(Site site) {
  if (site.has(kA)) return site.finish(assign(site));
  // An unused result must not keep the value beyond an object that only a temporary holds.
  ignore(assign(site));
  return site.finish();
}

Flow execute_ModifyProperty(Site site) {
  warn_if_undefined(site);
  auto op = Operator(site.mode());
  auto modify = [&](const PropertyAccess& access) { return modify_property(access, op, site.take(kD)); };
  return site.finish(
      with_property(site, modify, refuse_write(site, is_step(op) ? "increment/decrement" : "assign")));
}

Flow execute_BindProperty(Site site) {
  auto bind = [&](const PropertyAccess& access) -> Result<Value> {
    Value source = TRY(take_source(site));
    return (source.is_reference() ? bind_property : write_property)(access, source);
  };
  return site.finish(with_property(site, bind, refuse_write(site, "modify")));
}

Flow execute_UnsetProperty(Site site) {
  return site.finish(with_property(site, unset_property, [](const String&) { return Status(); }));
}

Flow execute_ReadStatic(Site site) {
  return site.finish(read_static(site));
}
Flow execute_IsSetStatic(Site site) {
  return site.finish_test(is_static_set(site));
}
Flow execute_FetchStatic(Site site) {
  return site.finish(fetch_static(site));
}
Flow execute_AssignStatic(Site site) {
  return site.finish(assign_static(site));
}
Flow execute_ModifyStatic(Site site) {
  return site.finish(modify_static(site));
}
Flow execute_BindStaticProperty(Site site) {
  return site.finish(bind_static(site));
}
Flow execute_UnsetStatic(Site site) {
  return site.finish(unset_static(site));
}

}  // namespace phorc
