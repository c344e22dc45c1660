#include "runtime/call/arguments.h"

#include "parser/language_level.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/step.h"
#include "runtime/object/iteration.h"
#include "runtime/object/overloads.h"
#include "runtime/value/conversions.h"
#include "runtime/value/elements.h"

namespace phorc {
namespace {

using namespace bytecode;

Failure refuse_overwrite(StringView name) {
  return throw_error("Named parameter ${} overwrites previous argument", name);
}

bool ends_with_name(const Array& pack) {
  return !pack.empty() && pack.key_at(pack.end_position() - 1).is_string();
}

bool holds_reference(const Array& array) {
  for (auto [key, value] : array.stored()) {
    if (value.is_reference()) return true;
  }
  return false;
}

// Holds a frame for the callee while a gap is filled, so that errors come from inside the call.
class CalleeFrame {
 public:
  CalleeFrame(const Callable& callable, const Vector<Value>& arguments)
      : caller_(vm.frame), frame_(*caller_->end()) {
    uint32_t count = std::min<size_t>(arguments.size(), callable.function->parameter_count);
    check_stack_room(&frame_, count);
    frame_.step = nullptr;
    frame_.link(caller_, count);
    // All borrowed.
    frame_.callee.initialize({Type::Function, callable.function});
    frame_.receiver.initialize(callable.receiver.steal());
    for (uint32_t i = 0; i < count; ++i) frame_.locals()[i].initialize(arguments[i].steal());
    vm.frame = &frame_;
  }
  CalleeFrame(const CalleeFrame&) = delete;
  CalleeFrame& operator=(const CalleeFrame&) = delete;
  ~CalleeFrame() { vm.frame = caller_; }

 private:
  Frame* caller_;
  Frame& frame_;
};

Result<Value> fill_gap(const Callable& callable, const Vector<Value>& arguments, uint32_t index) {
  CalleeFrame frame(callable, arguments);
  Function& function = *callable.function;
  const Parameter& parameter = function.parameters[index];
  if (index < function.required_count)
    return argument_exception("ArgumentCountError", index + 1, "not passed");
  if (!parameter.info->default_value.is_present()) {
    return argument_exception("ArgumentCountError", index + 1,
                              "must be passed explicitly, because the default value is not known");
  }
  Value value = TRY(function.default_value(parameter));
  return parameter.has(kByReference) ? value.make_reference() : value;
}

// The script that made the innermost call, if one did.
const Frame* calling_script() {
  const Frame* caller = vm.frame->caller();
  if (caller && caller->step == &kLeavingStep) caller = caller->caller();
  return caller && !caller->function().is_builtin() ? caller : nullptr;
}

// A builtin takes null for a scalar, with a deprecation.
bool accept_null(const Parameter& parameter, uint32_t index, Value& value) {
  const TypeConstraint& type = parameter.type;
  Value substitute = type.allows(Type::Int)      ? Value(0)
                     : type.allows(Type::Float)  ? Value(0.0)
                     : type.allows(Type::String) ? Value(String())
                     : type.allows(Type::Bool)   ? Value(false)
                                                 : Value();
  if (substitute.is_null()) return false;
  deprecated("{}(): Passing null to parameter #{}{} of type {} is deprecated",
             vm.frame->function().qualified_name(), index + 1,
             parameter.has(kVariadic) ? String() : format(" (${})", parameter.name), type.text());
  value = std::move(substitute);
  return true;
}

}  // namespace

Result<BoundArguments> bind_arguments(const Callable& callable, Array arguments) {
  const Function& function = *callable.function;
  BoundArguments bound;
  Vector<Value>& positional = bound.positional;
  positional.reserve(arguments.size());
  bool has_names = false;
  for (auto [key, value] : arguments.stored()) {
    if (key.is_int()) {
      if (has_names) return throw_error("Cannot use positional argument after named argument");
      positional.push_back(value);
      continue;
    }
    has_names = true;
    if (const Parameter* parameter = function.find_parameter(key.as_string())) {
      size_t index = parameter - function.parameters.data();
      if (index >= positional.size()) positional.resize(index + 1, Value::undefined());
      if (!positional[index].is_undefined()) return refuse_overwrite(key.as_string());
      positional[index] = value;
    } else if (function.has(kVariadic)) {
      bound.named.set(key, function.takes_reference(function.parameter_count) ? value : value.deref());
    } else {
      return throw_error("Unknown named parameter ${}", key.as_string());
    }
  }
  for (uint32_t i = 0; has_names && i < positional.size(); ++i) {
    if (positional[i].is_undefined()) positional[i] = TRY(fill_gap(callable, positional, i));
  }
  return bound;
}

uint32_t argument_position(const Function& callee, const Array& pack, const Value& name) {
  if (name.is_undefined()) return pack.size();
  const Parameter* parameter = callee.find_parameter(name.as_string());
  return parameter ? parameter - callee.parameters.data() : callee.parameter_count;
}

Status pack_argument(const Function* callee, Array& pack, const Value& name, Value argument) {
  if (name.is_undefined()) {
    if (ends_with_name(pack))
      return throw_error("Cannot use positional argument after named argument during unpacking");
    pack.append(std::move(argument));
    return {};
  }
  if (callee) {
    uint32_t position = argument_position(*callee, pack, name);
    if (position == callee->parameter_count && !callee->has(kVariadic)) {
      return throw_error("Unknown named parameter ${}", name.as_string());
    }
    if (position < callee->parameter_count && pack.contains(position))
      return refuse_overwrite(name.as_string());
  }
  if (pack.contains(name.as_string())) return refuse_overwrite(name.as_string());
  pack.set(name.as_string(), std::move(argument));
  return {};
}

Status unpack_arguments(const Function* callee, Array& pack, Value& source) {
  auto wants_reference = [&](const Value& name) {
    return callee && callee->takes_reference(argument_position(*callee, pack, name));
  };
  if (source.is_array()) {
    Array& array = source.as_array();
    if (pack.empty() && callee && callee->reference_mask == 0 && array.data()->layout != Layout::Hash &&
        array.is_list() && array.data()->next_index <= Int(array.size()) && !holds_reference(array)) {
      pack = array;
      return {};
    }
    for (Array::Position at = array.seek(0); at < array.end_position(); at = array.seek(at + 1)) {
      Value name = array.key_at(at).is_string() ? array.key_at(at).to_value() : Value::undefined();
      TRY(pack_argument(
          callee, pack, name,
          wants_reference(name) ? array.place_at(at).make_reference() : array.value_at(at)->deref()));
    }
    return {};
  }
  if (!has_iterator(source)) {
    return type_error("Only arrays and Traversables can be unpacked{}",
                      since_84() ? format(", {} given", type_name(source)) : String());
  }
  return for_each(source, [&](const Value& key, Value value) -> Status {
    if (!key.is_int() && !key.is_string())
      return throw_error("Keys must be of type int|string during argument unpacking");
    Value name = as_key(key).is_string() ? key : Value::undefined();
    if (wants_reference(name)) {
      uint32_t position = argument_position(*callee, pack, name);
      if (!callee->parameter_for(position)->has(kPreferReference)) {
        warning(
            "Cannot pass by-reference argument {} of {}() by unpacking a Traversable, passing by-value "
            "instead",
            position + 1, callee->qualified_name());
      }
      value.make_reference();
    }
    return pack_argument(callee, pack, name, std::move(value));
  });
}

Failure refuse_value_for_reference(const Function& callee, uint32_t index) {
  String name = index < callee.parameter_count ? format(" (${})", callee.parameters[index].name) : String();
  return throw_error(since_83() ? "{}(): Argument #{}{} could not be passed by reference"
                                : "{}(): Argument #{}{} cannot be passed by reference",
                     callee.qualified_name(), index + 1, name);
}

Status check_argument(const Parameter& parameter, uint32_t index, Value& argument) {
  Value& value = argument.deref();
  if (parameter.passing_types & bit(value.type()) || parameter.type.accepts(value)) return {};
  const Frame* caller = calling_script();
  bool is_strict = caller && caller->function().has(kStrictTypes);
  bool is_builtin = vm.frame->function().is_builtin();
  bool is_restricted = argument.is_reference() && argument.as_reference().sources;
  if (!is_restricted && parameter.type.coerce(value, is_strict)) return {};
  if (is_builtin && !is_strict && value.is_null() && accept_null(parameter, index, value))
    return check_exception();
  bool wants_array = is_builtin && parameter.type.bits == (kArrayBit | kObjectBit);
  String expected = wants_array ? String("array") : parameter.type.resolved_text();
  String origin;
  if (caller && !is_builtin)
    origin = format(", called in {} on line {}", caller->function().unit.file, caller->line());
  return argument_type_error(index + 1, "must be of type {}, {} given{}", expected, type_name(value), origin);
}

Status receive_parameter(uint32_t index) {
  Frame& frame = *vm.frame;
  Function& function = frame.function();
  const Parameter& parameter = function.parameters[index];
  Value& local = frame.locals()[index];
  if (parameter.has(kVariadic)) {
    Array& rest = local.as_array();
    for (Array::Position at = 0; at < rest.end_position(); ++at) {
      if (!parameter.type.accepts(*rest.value_at(at)))
        TRY(check_argument(parameter, index + at, rest.place_at(at)));
    }
    return {};
  }
  if (local.is_undefined()) {
    if (!parameter.info->default_value.is_present()) return {};
    local = TRY(function.default_value(parameter));
  }
  return check_argument(parameter, index, local);
}

Failure refuse_argument_count() {
  const Function& function = vm.frame->function();
  uint32_t passed = vm.frame->argument_count();
  bool is_too_few = passed < function.required_count;
  bool is_exact = function.required_count == function.parameter_count;
  if (function.is_builtin()) {
    uint32_t bound = is_too_few ? function.required_count : function.parameter_count;
    const char* relation = is_exact && !function.has(kVariadic) ? "exactly"
                           : is_too_few                         ? "at least"
                                                                : "at most";
    return throw_exception("ArgumentCountError", "{}() expects {} {} argument{}, {} given",
                           function.qualified_name(), relation, bound, bound == 1 ? "" : "s", passed);
  }
  const Frame* caller = calling_script();
  String origin =
      caller ? format(" in {} on line {}", caller->function().unit.file, caller->line()) : String();
  return throw_exception(
      "ArgumentCountError", "Too few arguments to function {}(), {} passed{} and {} {} expected",
      function.qualified_name(), passed, origin, is_exact ? "exactly" : "at least", function.required_count);
}

Result<Value> check_return(Value returned) {
  const Function& function = vm.frame->function();
  const TypeConstraint& type = function.return_type;
  if (type.bits & kNeverBit) {
    return type_error("{}(): never-returning function must not implicitly return", function.qualified_name());
  }
  Value& value = returned.deref();
  const Class* called = vm.frame->called_class();
  if (!value.is_undefined()) {
    bool is_restricted = returned.is_reference() && returned.as_reference().sources;
    if (type.accepts(value, called) || (!is_restricted && type.coerce(value, function.has(kStrictTypes))))
      return returned;
    TRY(check_exception());
  }
  return type_error("{}(): Return value must be of type {}, {} returned", function.qualified_name(),
                    type.resolved_text(called), value.is_undefined() ? "none" : type_name(value));
}

}  // namespace phorc
