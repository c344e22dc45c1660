#include "runtime/request/variables.h"

#include "runtime/call/closure.h"
#include "runtime/interpreter/site.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

bool is_global(Site site) {
  return site.mode() & kGlobalVariable;
}

// A function outside any class has no receiver register worth reading.
bool has_this(Site site) {
  return site.frame->scope() && site.frame->receiver.is_object();
}

bool names_this(Site site, const String& name) {
  return !is_global(site) && name == "this";
}

void warn_undefined(Site site, const String& name) {
  warning("Undefined {}variable ${}", is_global(site) ? "global " : "", name.c_str());
}

// Remembers where a global is, for a site whose name is constant.
Value* find_global_at(Site site, const String& name) {
  const Array& entries = globals().entries;
  uint32_t& position = site.cache().symbol.position;
  if (position >= entries.end_position() || entries.data()->buckets()[position].key != name.get()) {
    if (!find_global(name)) return nullptr;
    position = entries.position_of(ArrayKey::verbatim(name));
  }
  Value* place = &entries.data()->buckets()[position].value;
  if (place->is_indirect()) place = place->pointer<Value>();
  return place->is_undefined() ? nullptr : place;
}

Value* find_variable(Site site, const String& name) {
  return is_global(site) ? find_global_at(site, name) : variables_of(*site.frame).find(name);
}

Result<Value> read_variable(Site site) {
  String name = TRY(to_string(site.read(kB)));
  if (Value* place = find_variable(site, name)) return place->deref();
  if (names_this(site, name) && has_this(site) && !(site.mode() & kQuiet)) return site.frame->receiver;
  if (!(site.mode() & kQuiet)) warn_undefined(site, name);
  return Value();
}

Result<Value> fetch_variable(Site site) {
  ++variable_touches;
  String name = TRY(to_string(site.read(kB)));
  if (Value* place = find_variable(site, name)) return Value::indirect(place);
  Access access = access_of(site.mode());
  if (names_this(site, name))
    return throw_error(access == Access::Unset ? "Cannot unset $this" : "Cannot re-assign $this");
  if (access == Access::ReadWrite || (access == Access::Unset && !is_global(site)))
    warn_undefined(site, name);
  TRY(check_exception());
  if (access == Access::Unset) return Value();
  Value& place = is_global(site) ? global_place(name) : variables_of(*site.frame).place(name);
  if (place.is_undefined()) place = Value();
  return Value::indirect(&place);
}

Status unset_variable(Site site) {
  String name = TRY(to_string(site.read(kB)));
  (is_global(site) ? globals() : variables_of(*site.frame)).unset(name);
  return {};
}

Result<Value> bind_reference(Site site) {
  Value source = site.take_raw(kC);
  if (site.kind(kB) == OperandKind::Temp && !site.reg(kB).is_indirect()) {
    return throw_error("Cannot assign by reference to an array dimension of an object");
  }
  if (source.is_reference()) {
    site.place(kB) = source;
    return source.deref();
  }
  Value held = site.place(kB).make_reference();
  notice("Only variables should be assigned by reference");
  TRY(check_exception());
  TRY(assign(held, source));
  return source;
}

Result<Value> assign_to_place(Site site) {
  Value value = site.take(kC);
  Value& place = site.place(kB);
  if (place.is_reference()) TRY(coerce_for_reference(place.as_reference(), value));
  place.deref() = value;
  return value;
}

Status bind_static(Site site) {
  Function& function = site.function();
  const Value& callee = site.frame->callee;
  Value& variable = (callee.is_object() ? Closure::of(callee.as_object()).static_variables()
                                        : function.static_variables())[site.number(kC)];
  if (variable.is_undefined()) {
    const Initializer& initializer = function.unit.tables[function.info.statics][site.number(kC)].value;
    variable = initializer.is_present() ? TRY(evaluate(function.unit, initializer, function.scope)) : Value();
  }
  site.reg(kB) = variable.make_reference();
  return {};
}

}  // namespace

Flow execute_Move(Site site) {
  switch (MoveMode(site.mode())) {
    case MoveMode::Read: return site.finish(site.take(kB));
    case MoveMode::Quiet: return site.finish(site.peek(kB).is_undefined() ? kNull : site.peek(kB));
    case MoveMode::Raw:
      return site.deliver(site.kind(kB) == OperandKind::Temp ? site.take_raw(kB) : site.peek(kB));
  }
}

Flow execute_Free(Site site) {
  if (site.kind(kB) == OperandKind::Local) site.read(kB);
  return site.finish();
}

Flow execute_LoadThis(Site site) {
  if (has_this(site)) return site.finish(site.frame->receiver);
  return site.mode() ? site.finish(Value())
                     : site.finish(throw_error("Using $this when not in object context"));
}

Flow execute_MakeReference(Site site) {
  if (site.kind(kB) == OperandKind::Local && site.number(kB) == kReceiverRegister * sizeof(Value)) {
    return site.finish(Value(site.frame->receiver).make_reference());
  }
  auto mode = ReferenceMode(site.mode());
  bool is_place =
      site.kind(kB) == OperandKind::Local || site.reg(kB).is_indirect() || site.reg(kB).is_reference();
  if (!is_place && mode == ReferenceMode::Destructure) {
    notice("Attempting to set reference to non referenceable value");
  } else if (!is_place && mode != ReferenceMode::Silent) {
    notice("Only variable references should be {} by reference",
           mode == ReferenceMode::Return ? "returned" : "yielded");
  }
  return site.finish(site.place(kB).make_reference());
}

Flow execute_BindReference(Site site) {
  return site.finish(bind_reference(site));
}

Flow execute_Assign(Site site) {
  return site.finish(assign_to_place(site));
}

Flow execute_Modify(Site site) {
  Value operand = site.take(kC);
  if (site.place(kB).is_undefined()) site.report_undefined(kB);
  return site.finish(modify_place(site.place(kB), Operator(site.mode()), operand));
}

Flow execute_UnsetLocal(Site site) {
  site.reg(kB) = Value::undefined();
  return site.finish();
}

Flow execute_BindGlobal(Site site) {
  const String& name = site.constant(kC).as_string();
  Value* place = find_global_at(site, name);
  if (!place || !place->is_reference()) ++variable_touches;
  site.reg(kB) = (place ? *place : global_place(name)).make_reference();
  return site.finish();
}

Flow execute_BindStatic(Site site) {
  return site.finish(bind_static(site));
}

Flow execute_LoadCapture(Site site) {
  site.reg(kB) = Closure::of(site.frame->callee.as_object()).variables[site.number(kC)];
  return site.finish();
}

Flow execute_ReadVariable(Site site) {
  return site.finish(read_variable(site));
}

Flow execute_FetchVariable(Site site) {
  return site.finish(fetch_variable(site));
}

Flow execute_UnsetVariable(Site site) {
  return site.finish(unset_variable(site));
}

Flow execute_LoadGlobals(Site site) {
  return site.finish(globals().to_array());
}

}  // namespace phorc
