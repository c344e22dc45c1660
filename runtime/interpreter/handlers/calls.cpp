#include "runtime/call/closure.h"
#include "runtime/call/generator.h"
#include "runtime/call/methods.h"
#include "runtime/interpreter/handlers/handler.h"
#include "runtime/interpreter/polymorphic_cache.h"

namespace phorc::handlers {
namespace {

using namespace bytecode;

PHORC_FAST Flow open(Site site, const Function& function, Value receiver) {
  Frame& window = site.window();
  window.callee.initialize({Type::Function, &function});
  window.callee.extra() = function.reference_mask;
  window.receiver.initialize(std::move(receiver));
  return Flow::Next;
}

struct OpenFunction {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    const auto* function = static_cast<const Function*>(site.cache().symbol.target);
    return function && function->declared_in >= declaration_epoch ? open(site, *function, Value())
                                                                  : Flow::Slow;
  }
};

struct OpenMethod {
  template <Kind, Kind, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& object = value_of<C>(site, kC);
    const Cache* cache =
        object.is_object() ? polymorphic_cache::find(site.step, object.as_object()->cls) : nullptr;
    if (!cache) return Flow::Slow;
    return open(site, *static_cast<const Function*>(cache->symbol.target), take<C>(site, kC));
  }
};

// `$object->$name()`
struct OpenNamedMethod {
  template <Kind, Kind, Kind C, Kind D>
  PHORC_FAST Flow run(Site site) {
    const Value& object = value_of<C>(site, kC);
    const Value& name = site.reg(kD);
    const Function* method =
        object.is_object() && name.is_string()
            ? find_instance_method(*object.as_object()->cls, name.as_string(), site.frame->scope())
            : nullptr;
    if (!method) return Flow::Slow;
    consume<D>(site, kD);
    return open(site, *method, take<C>(site, kC));
  }
};

struct OpenStatic {
  template <Kind, Kind, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const auto& cache = site.cache().symbol;
    const auto* method = static_cast<const Function*>(cache.target);
    if (!method) return Flow::Slow;
    if (C == Const) return method->has(kStatic) ? open(site, *method, {Type::Class, cache.key}) : Flow::Slow;
    // A cached self, parent or static implies a class scope, and so a receiver.
    const Value& current = site.frame->receiver;
    const Class* called = current.is_object() ? current.as_object()->cls : current.pointer<Class>();
    if (C == Static && called != cache.key) return Flow::Slow;
    if (method->has(kStatic)) return open(site, *method, {Type::Class, called});
    return current.is_object() && called->is_a(*cache.key) ? open(site, *method, current) : Flow::Slow;
  }
};

struct OpenClosure {
  template <Kind, Kind, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& value = value_of<C>(site, kC);
    if (!value.is_object() || !value.as_object()->cls->is_closure) return Flow::Slow;
    const Closure& closure = Closure::of(value.as_object());
    if (!closure.magic_name.is_null()) return Flow::Slow;
    Frame& window = site.window();
    window.callee.initialize(take<C>(site, kC));
    window.callee.extra() = closure.function->reference_mask;
    window.receiver.initialize(closure.receiver);
    return Flow::Next;
  }
};

struct OpenNew {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    const auto& cache = site.cache().symbol;
    if (!cache.key) return Flow::Slow;
    site.publish();
    Object object = allocate_object(*const_cast<Class*>(cache.key));
    if (const auto* constructor = static_cast<const Function*>(cache.target)) {
      object->flags = ObjectData::kSkipsDestructor;
      return open(site, *constructor, std::move(object));
    }
    site.window().callee.initialize(Value());
    site.window().callee.extra() = 0;
    site.window().receiver.initialize(std::move(object));
    return Flow::Next;
  }
};

struct Send {
  template <Kind, Kind, Kind C, Kind>
  PHORC_FAST Flow run(Site site) {
    if (site.window().callee.extra() >> site.number(kD) & 1) [[unlikely]] {
      if (C != Local || site.kind(kC) != Local || site.number(kC) == kReceiverRegister * sizeof(Value))
        return Flow::Slow;
      site.publish();
      return put<Temp>(site, site.reg(kC).make_reference());
    }
    return is_takable<C>(site, kC) ? put<Temp>(site, take<C>(site, kC)) : Flow::Slow;
  }
};

struct TakesReference {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    return conclude<A>(site, site.window().callee.extra() >> site.number(kD) & 1);
  }
};

PHORC_FAST Returned enter(Site site, Frame& window, const Function& callee) {
  site.frame->step = site.step;
  window.caller_distance = site.number(kB);
  window.call_info = site.number(kC);
  return callee.entry(&window, &callee);
}

struct Call {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Frame& window = site.window();
    if (window.callee.extra() & site.number(kD)) return Flow::Slow;
    const Function* callee = window.callee.pointer<Function>();
    if (window.callee.type() != Type::Function) [[unlikely]] {
      if (!window.callee.is_object()) return Flow::Slow;
      callee = Closure::of(window.callee.as_object()).function;
    }
    Returned result = enter(site, window, *callee);
    if (result.type == Type::Undefined) return Flow::Throw;
    if (result.type == Type::Reference && !(site.mode() & kKeepReference)) [[unlikely]] {
      site.publish();
      return put<A>(site, unwrap(result.adopt()));
    }
    return put<A>(site, result.adopt());
  }
};

struct Construct {
  template <Kind A, Kind, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    Frame& window = site.window();
    if (window.callee.is_null() && site.number(kC) == 0) return put<A>(site, window.receiver.steal());
    if (window.callee.type() != Type::Function || window.callee.extra() & site.number(kD)) return Flow::Slow;
    Value object = window.receiver;
    Returned result = enter(site, window, *window.callee.pointer<Function>());
    site.publish();
    result.adopt();
    if (has_exception()) return Flow::Throw;
    object.as_object()->flags &= ~ObjectData::kSkipsDestructor;
    return put<A>(site, std::move(object));
  }
};

PHORC_FAST bool is_accepted_object(const Value& value, const TypeConstraint& type) {
  if (!value.is_object()) return false;
  const Class* cls = value.as_object()->cls;
  return type.is_known_to_accept(cls) || (type.bits & kCallableBit && cls->is_closure);
}

struct Receive {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    Value& argument = site.reg(kB);
    if (bit(argument.type()) & site.number(kD)) [[likely]]
      return Flow::Next;
    const Parameter& parameter = site.function().parameters[site.number(kC)];
    if (is_accepted_object(argument, parameter.type)) return Flow::Next;
    if (argument.is_reference() && bit(argument.deref().type()) & site.number(kD)) return Flow::Next;
    if (!argument.is_undefined() || !(bit(parameter.known_default.type()) & site.number(kD)))
      return Flow::Slow;
    argument.initialize(parameter.known_default.steal());
    return Flow::Next;
  }
};

struct CheckReturn {
  template <Kind, Kind B, Kind, Kind>
  PHORC_FAST Flow run(Site site) {
    const Value& value = input<B>(site, kB);
    if (!(bit(value.type()) & site.number(kC))) {
      const TypeConstraint& type = site.function().return_type;
      const Value& self = site.frame->receiver;
      bool is_static = type.bits & kStaticBit && value.is_object() && self.is_object() &&
                       value.as_object()->cls == self.as_object()->cls;
      if (!is_static && !is_accepted_object(value, type)) return Flow::Slow;
    }
    return put<Temp>(site, take<B>(site, kB));
  }
};

struct LoadCapture {
  template <Kind...>
  PHORC_FAST Flow run(Site site) {
    return overwrite(site, site.reg(kB),
                     Closure::of(site.frame->callee.as_object()).variables[site.number(kC)]);
  }
};

// False, with nothing done, if this is the last reference.
PHORC_FAST bool release_shared(Value& value) {
  if (!value.is_counted()) return true;
  if (value.counted()->is_unique()) return false;
  value.forget();
  release_inline(value.counted());
  return true;
}

// Releases the frame itself for as long as nothing is freed.
template <Kind B>
PHORC_HANDLER Returned return_from(Frame* frame, const void* pointer) {
  Site site{frame, static_cast<const Step*>(pointer)};
  Value& operand = input<B>(site, kB);
  if (B == Local && (operand.is_undefined() || operand.is_reference())) [[unlikely]] {
    if (operand.is_reference()) return leave_frame(*frame, Returned::of(operand.deref()));
    [[clang::musttail]] return run_slowly(frame, pointer);
  }
  Returned result{operand.bits(), operand.type()};
  if (B == Local) operand.forget();
#pragma clang loop unroll(disable)
  for (Value *local = frame->locals(), *end = local + site.number(kC); local != end; ++local) {
    if (!release_shared(*local)) return leave_frame(*frame, result);
  }
  if (!release_shared(frame->receiver) || !release_shared(frame->callee)) return leave_frame(*frame, result);
  return result;
}

// `yield $value`
template <Kind B>
PHORC_HANDLER Returned yield_value(Frame* frame, const void* pointer) {
  Site site{frame, static_cast<const Step*>(pointer)};
  if (!is_takable<B>(site, kB)) [[unlikely]] {
    [[clang::musttail]] return run_slowly(frame, pointer);
  }
  site.publish();
  if (!vm.generator->yield(take<B>(site, kB), Value::undefined()).failed()) return {0, Type::Null};
  [[clang::musttail]] return unwind(frame, pointer);
}

Handler select_return(const Step& step, const Function& function) {
  if (function.has(kTopLevel)) return nullptr;
  Kind kind = step.kind(kB);
  return kind == Const   ? return_from<Const>
         : kind == Local ? return_from<Local>
         : kind == Temp  ? return_from<Temp>
                         : nullptr;
}

}  // namespace

Selected select_for_calls(const Shape& shape, const Function& function) {
  const Step& step = shape.step;
  // The callee's mask has one bit for all the arguments from this one on.
  bool is_in_mask = step.operands[kD] < 31;
  switch (step.opcode) {
    case Opcode::OpenFunction: return specialize<OpenFunction, Ignored>(shape);
    case Opcode::OpenCallable: return specialize<OpenClosure, Ignored, Ignored, Registers>(shape);
    case Opcode::OpenMethod:
      return step.kind(kD) == Const
                 ? specialize<OpenMethod, Ignored, Ignored, Registers>(shape)
                 : specialize<OpenNamedMethod, Ignored, Ignored, Registers, Registers>(shape);
    case Opcode::OpenStatic:
      return specialize<OpenStatic, Ignored, Ignored, Among<Const, Self, Parent, Static>>(shape);
    case Opcode::OpenNew: return specialize<OpenNew, Ignored, Ignored, Among<Const, Self>>(shape);
    case Opcode::Send: return is_in_mask ? specialize<Send, Ignored, Ignored, Registers>(shape) : nullptr;
    case Opcode::TakesReference:
      return is_in_mask ? specialize<TakesReference, Among<IfTrue, IfFalse>, Ignored, Among<None>>(shape)
                        : nullptr;
    case Opcode::Call:
      return step.mode & kConstruct ? specialize<Construct, Results>(shape)
                                    : specialize<Call, Results>(shape);
    case Opcode::Receive: return specialize<Receive, Ignored>(shape);
    case Opcode::CheckReturn: return specialize<CheckReturn, Ignored, Inputs>(shape);
    case Opcode::LoadCapture: return specialize<LoadCapture, Ignored>(shape);
    case Opcode::Yield:
      if (step.kind(kC) != None) return nullptr;
      return step.kind(kB) == Local  ? yield_value<Local>
             : step.kind(kB) == Temp ? yield_value<Temp>
                                     : nullptr;
    case Opcode::Return: return select_return(step, function);
    default: return nullptr;
  }
}

}  // namespace phorc::handlers
