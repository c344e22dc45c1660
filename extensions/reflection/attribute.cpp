#include <map>

#include "extensions/reflection/attribute.stub.h"
#include "extensions/reflection/description.h"
#include "parser/language_level.h"
#include "runtime/interpreter/frame.h"

namespace phorc {
namespace reflection {
namespace {

using namespace bytecode;

constexpr Int kFilterByInstance = 2;

Int repeatable_flag() {
  return since_85() ? 128 : 64;
}

Int all_targets() {
  return repeatable_flag() - 1;
}

struct Attribute {
  AttributeList list;
  const AttributeInfo* info;

  const String& name() const { return list.unit->string(info->name); }

  bool is_beside(StringView other_name) const {
    const Unit& tables = list.unit->tables;
    return std::ranges::any_of(tables[list.rows], [&](const AttributeInfo& other) {
      return &other != info && equals_ignoring_case(tables.string(other.name), other_name);
    });
  }
  bool is_repeated() const { return is_beside(name()); }

  Result<Array> arguments() const {
    Array values;
    for (const NamedValue& argument : list.unit->tables[info->arguments]) {
      Value value = TRY(evaluate(*list.unit, argument.value, list.scope));
      if (argument.name == kNone) {
        values.append(std::move(value));
      } else {
        values.set(list.unit->string(argument.name), std::move(value));
      }
    }
    return values;
  }
};

String target_names(Int targets) {
  constexpr StringView kNames[] = {"class",          "function",  "method",  "property",
                                   "class constant", "parameter", "constant"};
  StringBuilder out;
  for (size_t i = 0; i < std::size(kNames); ++i) {
    if ((targets & all_targets()) >> i & 1) out << (out.size() ? ", " : "") << kNames[i];
  }
  return out.take();
}

// The argument of the class's own #[Attribute].
Result<Int> attribute_flags(Class& cls) {
  const Unit& tables = cls.unit->tables;
  for (const AttributeInfo& marker : tables[cls.info->attributes]) {
    if (!equals_ignoring_case(tables.string(marker.name), "Attribute")) continue;
    if (marker.arguments.count == 0) return all_targets();
    Value flags = TRY(evaluate(*cls.unit, tables[marker.arguments][0].value, &cls));
    if (!flags.is_int()) {
      return throw_error("Attribute::__construct(): Argument #1 ($flags) must be of type int, {} given",
                         type_name(flags));
    }
    if (flags.as_int() & ~(all_targets() | repeatable_flag()))
      return throw_error("Invalid attribute flags specified");
    return flags.as_int();
  }
  return throw_error("Attempting to use non-attribute class \"{}\" as attribute", cls.display_name());
}

// A function without code that stands where an attribute is written. A constructor called from its frame
// has that file's strict_types, and that line in traces.
class CallSite {
 public:
  explicit CallSite(const Attribute& attribute)
      : info_{.flags = kInitializer | strictness(attribute.list.unit->tables),
              .line = attribute.info->line,
              .register_count = kFirstLocal},
        tables_(tables_of(info_)),
        unit_(tables_, attribute.list.unit->file) {}

  static Result<Value> call_from(const Attribute& attribute, const Callable& callable,
                                 const Array& arguments) {
    if (attribute.list.unit->is_builtin()) return call_with_array(callable, arguments);
    static auto& sites = *new std::map<const AttributeInfo*, CallSite>;
    CallSite& site = sites.try_emplace(attribute.info, attribute).first->second;
    Frame* caller = vm.frame;
    Frame& frame = *caller->end();
    frame.step = nullptr;
    frame.link(caller, 0);
    frame.callee.initialize({Type::Function, &site.unit_.function(0)});
    frame.receiver.initialize(Value());
    vm.frame = &frame;
    Result<Value> result = call_with_array(callable, arguments);
    vm.frame = caller;
    return result;
  }

 private:
  static uint32_t strictness(const Unit& tables) {
    return tables.functions[tables.main].flags & kStrictTypes;
  }

  static Unit tables_of(const FunctionInfo& info) {
    Unit tables;
    tables.functions = {&info, 1};
    return tables;
  }

  FunctionInfo info_;
  Unit tables_;
  LoadedUnit unit_;
};

Result<Class*> checked_class(const Attribute& attribute) {
  Class* cls = TRY(load_class(attribute.name()));
  if (!cls) return throw_error("Attribute class \"{}\" not found", attribute.name());
  Int flags = TRY(attribute_flags(*cls));
  // The compiler has checked the builtin attributes, unless it was told to wait.
  if (cls->is_builtin() && !attribute.is_beside("DelayedTargetValidation")) return cls;
  if (auto target = Int(attribute.list.target); !(flags & target)) {
    return throw_error("Attribute \"{}\" cannot target {} (allowed targets: {})", attribute.name(),
                       target_names(target), target_names(flags));
  }
  if (!(flags & repeatable_flag()) && attribute.is_repeated())
    return throw_error("Attribute \"{}\" must not be repeated", attribute.name());
  return cls;
}

}  // namespace

Result<Array> reflect_attributes(const AttributeList& list, const Value& name, Int flags) {
  if (flags & ~kFilterByInstance) return argument_error(2, "must be a valid attribute filter flag");
  Class* base = flags && name.is_string() ? TRY(require_class(name.as_string())) : nullptr;
  Array reflectors;
  for (const AttributeInfo& info : list.unit->tables[list.rows]) {
    Attribute attribute{list, &info};
    if (base) {
      Class* cls = TRY(load_class(attribute.name()));
      if (!cls || !cls->is_a(*base)) continue;
    } else if (name.is_string() && !equals_ignoring_case(name.as_string(), attribute.name())) {
      continue;
    }
    Object reflector = make_reflector("ReflectionAttribute");
    if (since_84()) set_names(reflector, attribute.name());
    set_subject(reflector, attribute);
    reflectors.append(std::move(reflector));
  }
  return reflectors;
}

}  // namespace reflection

namespace ext {

using namespace reflection;

const NativeType ReflectionAttribute_type = native_type_of<Payload<Attribute>>();

Result<String> ReflectionAttribute_getName(const Object& self) {
  return TRY(subject_of<Attribute>(self)).name();
}

Result<Int> ReflectionAttribute_getTarget(const Object& self) {
  return Int(TRY(subject_of<Attribute>(self)).list.target);
}

Result<bool> ReflectionAttribute_isRepeated(const Object& self) {
  return TRY(subject_of<Attribute>(self)).is_repeated();
}

Result<Array> ReflectionAttribute_getArguments(const Object& self) {
  return TRY(subject_of<Attribute>(self)).arguments();
}

Result<Object> ReflectionAttribute_newInstance(const Object& self) {
  Attribute attribute = TRY(subject_of<Attribute>(self));
  Class& cls = *TRY(checked_class(attribute));
  Object object = TRY(instantiate(cls));
  Function* constructor = cls.magic.construct;
  if (constructor) object->flags |= ObjectData::kSkipsDestructor;
  Array arguments = TRY(attribute.arguments());
  if (!constructor) {
    if (arguments.empty() || (since_84() && arguments.is_list())) return object;
    return throw_error("Attribute class {} does not have a constructor, cannot pass arguments",
                       cls.display_name());
  }
  if (!constructor->has(bytecode::kPublic) && since_84())
    return throw_error("Call to {} {}() from global scope", visibility_name(constructor->flags),
                       constructor->qualified_name());
  if (!constructor->has(bytecode::kPublic))
    return throw_error("Attribute constructor of class {} must be public", cls.display_name());
  TRY(CallSite::call_from(attribute, {constructor, object}, arguments));
  object->flags &= ~ObjectData::kSkipsDestructor;
  return object;
}

Result<String> ReflectionAttribute_toString(const Object& self) {
  Attribute attribute = TRY(subject_of<Attribute>(self));
  return describe_attribute(*attribute.list.unit, *attribute.info, attribute.list.scope);
}

}  // namespace ext
}  // namespace phorc
