// From names, arrays and objects to what they call.
#include "parser/language_level.h"
#include "runtime/call/closure.h"
#include "runtime/call/foreign.h"
#include "runtime/call/methods.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/frame.h"
#include "runtime/object/delegate.h"
#include "runtime/object/incomplete.h"
#include "runtime/object/overloads.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

Failure refuse_hidden(const Function& method, StringView name, const Class* scope) {
  return throw_error("Call to {} method {}::{}() from {}{}", visibility_name(method.flags),
                     method.scope->display_name(), name, scope ? "scope " : "global scope",
                     scope ? scope->display_name() : "");
}

Failure refuse_undefined(const Class& cls, StringView name) {
  return throw_error("Call to undefined method {}::{}()", cls.display_name(), name);
}

// A scope's own private method wins over one of that name in the object's subclass.
Function* find_method(const Class& cls, StringView name, const Class* scope) {
  Function* method = cls.methods.find(name);
  if (!method || !method->overrides_private || !scope || method->scope == scope || !cls.is_a(*scope))
    return method;
  Function* own = scope->methods.find(name);
  return own && own->has(kPrivate) && own->scope == scope ? own : method;
}

Callable bind(Function& method, const Object& object) {
  return {&method, method.has(kStatic) ? class_value(object->cls) : Value(object)};
}

bool is_instance(const Value& value, const Class& cls) {
  return value.is_object() && value.as_object()->cls->is_a(cls);
}

// __call if the calling code's $this is of that class, else __callStatic.
Callable find_static_fallback(Class& cls, const String& name, const Value& current) {
  if (cls.magic.call && is_instance(current, cls))
    return {current.as_object()->cls->magic.call, current, {}, name};
  return cls.magic.call_static ? Callable{cls.magic.call_static, class_value(&cls), {}, name} : Callable();
}

Callable find_invocable(const Object& object) {
  if (object->cls->is_closure) return callable_of(object);
  const NativeOverloads* overloads = overloads_of(object);
  Function* method = overloads ? overloads->invocation() : nullptr;
  if (!method) method = object->cls->magic.invoke;
  return method ? bind(*method, object) : Callable();
}

Result<Function*> find_overloaded_method(const Object& object, const String& name) {
  NativeOverloads* overloads = object ? overloads_of(object) : nullptr;
  return overloads ? overloads->find_method(name) : nullptr;
}

StringView without_backslash(StringView name) {
  return name.substr(name.starts_with('\\') ? 1 : 0);
}

// The rules of is_callable, which differ from those of a call written in the source.
class CallableResolver {
 public:
  CallableResolver(String* error, bool quiet) : error_(error), quiet_(quiet) {
    if (const Frame* frame = innermost_user_frame()) {
      scope_ = frame->scope();
      called_in_scope_ = frame->called_class();
      if (scope_ && frame->receiver.is_object()) this_ = frame->receiver;
    }
  }

  Callable resolve(const Value& value) {
    if (value.is_string()) return resolve_name(value.as_string());
    if (value.is_array()) return resolve_pair(value.as_array());
    Callable callable = value.is_object() ? find_invocable(value.as_object()) : Callable();
    return callable ? callable : fail("no array or string given");
  }

 private:
  Callable fail(StringView pattern, const auto&... values) {
    if (error_) *error_ = format(pattern, values...);
    return {};
  }

  Callable resolve_pair(const Array& pair) {
    if (pair.size() != 2) return fail("array callback must have exactly two members");
    if (!pair.contains(0) || !pair.contains(1)) return fail("array callback has to contain indices 0 and 1");
    Value target = pair.get(0);
    Value method = pair.get(1);
    if (!target.is_string() && !target.is_object())
      return fail("first array member is not a valid class name or object");
    if (!method.is_string()) return fail("second array member is not a valid method");
    if (target.is_object()) {
      object_ = target.as_object();
      class_ = called_ = object_->cls;
    } else if (!select_class(target.as_string(), scope_, quiet_)) {
      return {};
    }
    return resolve_name(method.as_string());
  }

  Callable resolve_name(const String& name) {
    if (Function* function = class_ ? nullptr : find_function(without_backslash(name))) return {function};
    size_t separator = name.view().rfind("::");
    if (separator == StringView::npos) {
      return class_ ? resolve_method(name) : fail("function \"{}\" not found or invalid function name", name);
    }
    if (separator == 0) return fail("invalid function name");
    Class* outer = class_;
    if (!select_class(name.view().substr(0, separator), outer ? outer : scope_, quiet_ || outer)) return {};
    if (outer && !outer->is_a(*class_))
      return fail("class {} is not a subclass of {}", outer->display_name(), class_->display_name());
    if (outer && !quiet_)
      deprecated("Callables of the form [\"{}\", \"{}\"] are deprecated", outer->display_name(), name);
    return resolve_method(name.view().substr(separator + 2));
  }

  bool select_class(StringView name, Class* scope, bool quiet) {
    is_exact_class_ = true;
    for (StringView word : {"self", "parent", "static"}) {
      if (equals_ignoring_case(name, word)) return select_relative_class(word, scope, quiet);
    }
    class_ = load_class(name).take();
    if (!class_) return bool(fail("class \"{}\" not found", name));
    if (!object_ && this_.is_object() && is_instance(this_, *scope_) && scope_->is_a(*class_))
      object_ = this_.as_object();
    called_ = object_ ? object_->cls : class_;
    return true;
  }

  bool select_relative_class(StringView word, Class* scope, bool quiet) {
    if (!scope) return bool(fail("cannot access \"{}\" when no class scope is active", word));
    class_ = word == "self" ? scope : word == "parent" ? scope->parent : called_in_scope_;
    if (!class_) return bool(fail("cannot access \"{}\" when current class scope has no parent", word));
    if (!quiet) deprecated("Use of \"{}\" in callables is deprecated", word);
    called_ = called_in_scope_ && called_in_scope_->is_a(*class_) ? called_in_scope_ : class_;
    if (!object_ && this_.is_object()) object_ = this_.as_object();
    return true;
  }

  Callable resolve_method(const String& name) {
    if (object_ && class_->is_closure && equals_ignoring_case(name, "__invoke")) return callable_of(object_);
    Result<Function*> overloaded = find_overloaded_method(object_, name);
    if (overloaded.failed()) return {};
    if (*overloaded) return {*overloaded, object_};
    Function* method = is_exact_class_ ? class_->methods.find(name) : find_method(*class_, name, scope_);
    if (!method || !is_visible(*method, scope_)) {
      if (object_ && class_->magic.call) return {class_->magic.call, object_, {}, name};
      if (Callable fallback =
              object_ && !is_exact_class_ ? Callable() : find_static_fallback(*class_, name, this_)) {
        if (!fallback.receiver.is_object()) fallback.receiver = class_value(called_);
        return fallback;
      }
    }
    if (!method) return fail("class {} does not have a method \"{}\"", class_->display_name(), name);
    if (method->has(kAbstract))
      return fail("cannot call abstract method {}::{}()", class_->display_name(), method->name);
    if (!object_ && !method->has(kStatic)) {
      return fail("non-static method {}::{}() cannot be called statically", class_->display_name(), name);
    }
    if (!is_visible(*method, scope_)) {
      return fail("cannot access {} method {}::{}()", visibility_name(method->flags), class_->display_name(),
                  name);
    }
    return object_ ? bind(*method, object_) : Callable{method, class_value(called_)};
  }

  String* error_;
  bool quiet_;
  Class* scope_ = nullptr;
  Class* called_in_scope_ = nullptr;
  Value this_;

  Class* class_ = nullptr;
  Class* called_ = nullptr;
  Object object_;
  bool is_exact_class_ = false;
};

// A class named by a value never gets $this.
Result<Callable> resolve_named_method(StringView class_name, const String& name) {
  Class* cls = TRY(require_class(class_name));
  Callable callable =
      TRY(resolve_static_method(*cls, name, current_scope(), vm.frame->scope() ? vm.frame->receiver : kNull));
  if (!callable.receiver.is_object()) return callable;
  const String& shown = callable.magic_name.is_null() ? callable.function->name : name;
  return throw_error("Non-static method {}::{}() cannot be called statically",
                     callable.function->scope->display_name(), shown);
}

Result<Callable> resolve_pair_call(const Array& pair) {
  if (pair.size() != 2) return throw_error("Array callback must have exactly two elements");
  if (!pair.contains(0) || !pair.contains(1))
    return throw_error("Array callback has to contain indices 0 and 1");
  Value target = pair.get(0);
  Value method = pair.get(1);
  if (!target.is_string() && !target.is_object())
    return throw_error("First array member is not a valid class name or object");
  if (!method.is_string()) return throw_error("Second array member is not a valid method");
  if (target.is_object()) return resolve_method(target.as_object(), method.as_string(), current_scope());
  return resolve_named_method(target.as_string(), method.as_string());
}

bool takes_optional_object(const Function& method) {
  return method.has(kStatic) && method.native && method.info.doc_comment != kNone &&
         method.unit.tables.string(method.info.doc_comment).contains("@optional-object");
}

Status deprecate_trait_call(const Class& trait, StringView method) {
  deprecated(
      "Calling static trait method {}::{} is deprecated, it should only be called on a class using the trait",
      trait.display_name(), method);
  return check_exception();
}

}  // namespace

constinit ForeignMethods foreign_methods;

Function* find_instance_method(const Class& cls, StringView name, const Class* scope) {
  if (&cls == foreign_methods.cls) return foreign_methods.find(name);
  Function* method = cls.is_closure ? nullptr : find_method(cls, name, scope);
  return method && is_visible(*method, scope) && !method->has(bytecode::kStatic) ? method : nullptr;
}

Result<Callable> resolve_method(const Object& object, const String& name, const Class* scope) {
  Class& cls = *object->cls;
  if (cls.is_closure && equals_ignoring_case(name, "__invoke")) return callable_of(object);
  if (Function* overloaded = TRY(find_overloaded_method(object, name))) return Callable{overloaded, object};
  Function* method = find_method(cls, name, scope);
  if (method && takes_optional_object(*method)) return Callable{method, object};
  if (method && is_visible(*method, scope)) return bind(*method, object);
  if (cls.magic.call) return Callable{cls.magic.call, object, {}, name};
  if (is_incomplete(cls)) return throw_for_incomplete_object(object, "call a method");
  if (const auto* native = dynamic_cast<const NativeDelegate*>(object->native()); native && !method) {
    check_native_stack();
    if (Object target = native->delegate()) return resolve_method(target, name, scope);
  }
  return method ? refuse_hidden(*method, name, scope) : refuse_undefined(cls, name);
}

Result<Callable> resolve_static_method(Class& cls, const String& name, const Class* scope,
                                       const Value& current) {
  Function* method = cls.methods.find(name);
  if (!method || !is_visible(*method, scope)) {
    Callable fallback = find_static_fallback(cls, name, current);
    if (!fallback) return method ? refuse_hidden(*method, name, scope) : refuse_undefined(cls, name);
    if (cls.is_trait()) TRY(deprecate_trait_call(cls, name));
    return fallback;
  }
  if (method->has(kAbstract))
    return throw_error("Cannot call abstract method {}()", method->qualified_name());
  if (method->scope->is_trait()) TRY(deprecate_trait_call(*method->scope, method->name));
  if (method->has(kStatic)) return Callable{method, class_value(&cls)};
  if (is_instance(current, cls)) return Callable{method, current};
  return throw_error("Non-static method {}() cannot be called statically", method->qualified_name());
}

Result<Callable> resolve_dynamic_call(const Value& value) {
  TRY(check_exception());
  if (value.is_array()) return resolve_pair_call(value.as_array());
  if (value.is_object()) {
    if (Callable callable = find_invocable(value.as_object())) return callable;
    return throw_error("Object of type {} is not callable", type_name(value));
  }
  if (!value.is_string()) return throw_error("Value of type {} is not callable", basic_type_name(value));
  String held = value.as_string();
  StringView name = held;
  if (size_t separator = name.rfind("::"); separator != StringView::npos) {
    return resolve_named_method(name.substr(0, separator), name.substr(separator + 2));
  }
  if (Function* function = find_function(without_backslash(name))) return Callable{function};
  return throw_error("Call to undefined function {}()", name);
}

Callable resolve_callable(const Value& value, String* error, bool quiet) {
  if (value.is_object() && value.as_object()->cls->is_closure) return callable_of(value.as_object());
  return CallableResolver(error, quiet).resolve(Value(value.deref()));
}

bool looks_callable(const Value& value) {
  if (value.is_object()) return bool(find_invocable(value.as_object()));
  if (!value.is_array()) return value.is_string();
  const Array& pair = value.as_array();
  return pair.size() == 2 && (pair.get(0).is_string() || pair.get(0).is_object()) && pair.get(1).is_string();
}

String callable_name(const Value& value) {
  if (value.is_object() && value.as_object()->cls->is_closure && since_85()) {
    const Closure& closure = Closure::of(value.as_object());
    return closure.is_wrapper ? closure.function->qualified_name() : closure.function->name;
  }
  if (value.is_object()) return String::concat(value.as_object()->cls->name, "::__invoke");
  if (!value.is_array()) return to_string(value).take();
  if (!looks_callable(value)) return "Array";
  Value target = value.as_array().get(0);
  return format("{}::{}", target.is_object() ? target.as_object()->cls->name : target.as_string(),
                value.as_array().get(1).as_string());
}

}  // namespace phorc
