#include "runtime/builtin/disabled.h"
#include "runtime/call/arguments.h"
#include "runtime/call/closure.h"
#include "runtime/call/methods.h"
#include "runtime/interpreter/fallbacks.h"
#include "runtime/interpreter/polymorphic_cache.h"
#include "runtime/interpreter/site.h"
#include "runtime/object/hooks.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

// The callee of an open call to a method that __call or __callStatic stands in for.
class MagicCall final : public Cell {
 public:
  MagicCall(Function* function, Value name) : function(function), name(std::move(name)) {}

  Function* function;
  Value name;
};

// Null for a MagicCall, and where `new` has no constructor to call.
const Function* callee_of(const Frame& window) {
  return window.callee.type() == Type::Function || window.callee.is_object() ? &window.function() : nullptr;
}

bool takes_reference(const Frame& window, uint32_t position) {
  const Function* callee = callee_of(window);
  return callee && callee->takes_reference(position);
}

bool needs_reference(const Frame& window, uint32_t position) {
  return takes_reference(window, position) &&
         !window.function().parameter_for(position)->has(kPreferReference);
}

// Writes the window only once the operands are consumed, since they may lie in it.
Flow open(Site site, Result<Callable> resolved) {
  if (site.finish() == Flow::Throw) return Flow::Throw;
  Callable callable = resolved.take();
  Frame& window = site.window();
  if (!callable.magic_name.is_null()) {
    window.callee.initialize(make_cell<MagicCall>(callable.function, callable.magic_name));
  } else {
    window.callee.initialize(callable.closure ? Value(std::move(callable.closure))
                             : callable       ? Value(Type::Function, callable.function)
                                              : Value());
  }
  window.callee.extra() = callee_of(window) ? callable.function->reference_mask : 0;
  window.receiver.initialize(std::move(callable.receiver));
  return Flow::Next;
}

Callable close(Frame& window) {
  Value callee = window.callee.steal();
  Value receiver = window.receiver.steal();
  if (callee.type() == Type::Cell)
    return {as_cell<MagicCall>(callee).function, std::move(receiver), {}, as_cell<MagicCall>(callee).name};
  if (callee.is_object())
    return {&closure_function(*callee.as_object().get()), std::move(receiver), callee.as_object()};
  return {callee.is_null() ? nullptr : callee.pointer<Function>(), std::move(receiver)};
}

Result<Callable> find_named_function(Site site) {
  const String& name = site.constant(kC).as_string();
  Function* function = find_function(name);
  bool falls_back = !function && site.has(kD);
  if (falls_back) function = find_function(site.constant(kD).as_string());
  if (!function) return throw_error("Call to undefined function {}()", name);
  site.cache().symbol = {nullptr, function, declaration_epoch};
  if (falls_back) note_fallback(site.cache(), name);
  return Callable{function};
}

bool is_plain(const Callable& callable) {
  return callable.magic_name.is_null() && !callable.closure;
}

Result<Callable> find_method(Site site) {
  Value name = site.take(kD);
  TRY(check_exception());
  if (!name.is_string()) return throw_error("Method name must be a string");
  Value object = site.take(kC);
  TRY(check_exception());
  if (!object.is_object())
    return throw_error("Call to a member function {}() on {}", name.as_string(), type_name(object));
  Callable callable = TRY(resolve_method(object.as_object(), name.as_string(), site.frame->scope()));
  if (site.kind(kD) == OperandKind::Const && is_plain(callable) &&
      callable.receiver.bits() == object.bits()) {
    polymorphic_cache::save(site.step);
    site.cache().symbol = {object.as_object()->cls, callable.function, 0};
  }
  return callable;
}

Result<Callable> find_static_method(Site site) {
  Class* cls = TRY(site.class_operand(kC));
  Value name = site.take(kD);
  TRY(check_exception());
  if (!name.is_string()) return throw_error("Method name must be a string");
  const Value& current = site.frame->scope() ? site.frame->receiver : kNull;
  if (site.kind(kC) == OperandKind::Parent && site.function().has(kHook) &&
      name.as_string() == site.function().name.view()) {
    const LinkedProperty& property = linked(*cls->properties.find(hooked_name(name.as_string())));
    Function* hook = name.as_string().view().ends_with("get") ? property.get : property.set;
    if (hook->has(kAbstract)) return throw_error("Cannot call abstract method {}()", hook->qualified_name());
    site.cache().symbol = {cls, hook, 0};
    return Callable{hook, current};
  }
  if (site.kind(kD) == OperandKind::Const && equals_ignoring_case(name.as_string(), "__construct")) {
    const Function* constructor = cls->magic.construct;
    if (!constructor) return throw_error("Cannot call constructor");
    if (constructor->has(kPrivate) && current.is_object() && current.as_object()->cls != constructor->scope) {
      return throw_error("Cannot call private {}::__construct()", cls->display_name());
    }
  }
  Callable callable = TRY(resolve_static_method(*cls, name.as_string(), site.frame->scope(), current));
  if (site.kind(kD) == OperandKind::Const && is_plain(callable) && !callable.function->scope->is_trait()) {
    site.cache().symbol = {cls, callable.function, 0};
  }
  // self:: and parent:: pass the called class on.
  bool forwards = site.kind(kC) == OperandKind::Self || site.kind(kC) == OperandKind::Parent;
  if (forwards && !callable.receiver.is_object()) callable.receiver = class_value(site.frame->called_class());
  return callable;
}

bool is_disabled(const Class& cls) {
  return std::ranges::any_of(cls.ancestors, [](const Class* ancestor) {
    return ancestor->is_builtin() && is_class_disabled(ancestor->name);
  });
}

// An argument may fail even where there is no constructor to take it.
bool may_fail_unconstructed(const Class& cls, const Step& step) {
  return !cls.magic.construct && cls.magic.destruct && (&step)[1].opcode != Opcode::Call;
}

Result<Callable> find_constructor(Site site) {
  Class* cls = TRY(site.class_operand(kC));
  Object object = TRY(instantiate(*cls));
  Function* constructor = cls->magic.construct;
  if (constructor || may_fail_unconstructed(*cls, *site.step)) object->flags |= ObjectData::kSkipsDestructor;
  if (cls->native_size != 0 && cls->native_type->refusal) return throw_error("{}", cls->native_type->refusal);
  if (const Class* scope = site.frame->scope(); constructor && !is_visible(*constructor, scope)) {
    return throw_error("Call to {} {}() from {}{}", visibility_name(constructor->flags),
                       constructor->qualified_name(), scope ? "scope " : "global scope",
                       scope ? scope->display_name() : "");
  }
  if (is_plainly_constructed(*cls, *site.step, site.frame->scope())) {
    site.cache().symbol = {cls, constructor, 0};
  } else if (is_disabled(*cls)) {
    warning("{}() has been disabled for security reasons", cls->display_name());
  }
  return Callable{constructor, std::move(object)};
}

// A variable, or the result of a call, as the callee wants it.
Value pass_variable(Site site, uint32_t position) {
  if (!takes_reference(site.window(), position)) return site.take(kC);
  Value& place = site.reg(kC);
  if (site.kind(kC) == OperandKind::Local) {
    return site.number(kC) == kReceiverRegister * sizeof(Value) ? Value(place).make_reference()
                                                                : place.make_reference();
  }
  if (place.is_reference() || !needs_reference(site.window(), position)) return place.take();
  notice("Only variables should be passed by reference");
  return place.take().make_reference();
}

Array& pack_of(Site site) {
  return site.window().locals()[0].as_array();
}

Status pack(Site site) {
  Value name = site.take(kD);
  const Function* callee = callee_of(site.window());
  uint32_t position = callee ? argument_position(*callee, pack_of(site), name) : 0;
  if (site.mode() && needs_reference(site.window(), position))
    return refuse_value_for_reference(*callee, position);
  return pack_argument(callee, pack_of(site), name,
                       site.mode() ? site.take(kC) : pass_variable(site, position));
}

Status unpack(Site site) {
  if (site.kind(kC) == OperandKind::Local && site.peek(kC).is_array()) {
    return unpack_arguments(callee_of(site.window()), pack_of(site), site.reg(kC).deref());
  }
  Value source = site.take(kC);
  return unpack_arguments(callee_of(site.window()), pack_of(site), source);
}

Result<Value> complete(Site site, Result<Value> result, const Value& constructed) {
  if (result.failed()) return result;
  if (!(site.mode() & kConstruct))
    return site.mode() & kKeepReference ? result.take() : unwrap(result.take());
  constructed.as_object()->flags &= ~ObjectData::kSkipsDestructor;
  return constructed;
}

Result<Value> call_with_pack(Site site, Array arguments) {
  Callable callable = close(site.window());
  if (callable) return complete(site, call_packed(callable, std::move(arguments), 0), callable.receiver);
  for (auto [key, value] : arguments) {
    if (key.is_string()) return throw_error("Unknown named parameter ${}", key.as_string());
  }
  return complete(site, Value(), callable.receiver);
}

// Bit 31 of the step's mask stands for several arguments, of which the references among them are not.
std::optional<uint32_t> find_misplaced_value(Site site) {
  for (uint32_t i = 0; site.window().callee.extra() & site.number(kD) && i < site.number(kC); ++i) {
    bool is_value = site.number(kD) >> std::min(i, 31U) & 1 && !site.window().locals()[i].is_reference();
    if (is_value && needs_reference(site.window(), i)) return i;
  }
  return std::nullopt;
}

Result<Value> call(Site site) {
  Frame& window = site.window();
  std::optional<uint32_t> misplaced = find_misplaced_value(site);
  if (misplaced || !callee_of(window)) {
    Array arguments = Array::of_stolen(window.locals(), site.number(kC));
    if (!misplaced) return call_with_pack(site, std::move(arguments));
    return refuse_value_for_reference(*close(window).function, *misplaced);
  }
  Value constructed = site.mode() & kConstruct ? window.receiver : kNull;
  Function& callee = window.function();
  window.link(site.frame, site.number(kC));
  Value result = callee.entry(&window, &callee).adopt();
  vm.frame = site.frame;
  return complete(site, std::move(result), constructed);
}

}  // namespace

bool is_plainly_constructed(const Class& cls, const Step& step, const Class* scope) {
  bool is_refused = cls.has(kAbstract | kInterface | kTrait | kEnum) ||
                    (cls.native_size != 0 && cls.native_type->refusal) ||
                    (cls.magic.construct && !is_visible(*cls.magic.construct, scope));
  return !is_refused && !cls.is_throwable && !may_fail_unconstructed(cls, step) && !is_disabled(cls);
}

Flow execute_OpenFunction(Site site) {
  return open(site, find_named_function(site));
}
Flow execute_OpenCallable(Site site) {
  return open(site, resolve_dynamic_call(site.read(kC)));
}
Flow execute_OpenMethod(Site site) {
  return open(site, find_method(site));
}
Flow execute_OpenStatic(Site site) {
  return open(site, find_static_method(site));
}
Flow execute_OpenNew(Site site) {
  return open(site, find_constructor(site));
}

Flow execute_Send(Site site) {
  return site.finish(pass_variable(site, site.number(kD)));
}

Flow execute_TakesReference(Site site) {
  const Function* callee = callee_of(site.window());
  uint32_t position =
      callee && site.has(kC) ? argument_position(*callee, Array(), site.peek(kC)) : site.number(kD);
  return site.finish_test(takes_reference(site.window(), position));
}

Flow execute_Call(Site site) {
  return site.finish(call(site));
}
Flow execute_PackArgument(Site site) {
  return site.finish(pack(site));
}
Flow execute_UnpackArguments(Site site) {
  return site.finish(unpack(site));
}
Flow execute_CallPacked(Site site) {
  return site.finish(call_with_pack(site, std::move(pack_of(site))));
}

Flow execute_MakeCallable(Site site) {
  Object closure = make_closure(close(site.window()));
  return site.finish(std::move(closure));
}

}  // namespace phorc
