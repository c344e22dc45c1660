#include "parser/language_level.h"
#include "runtime/call/arguments.h"
#include "runtime/interpreter/entry.h"
#include "runtime/interpreter/frame.h"
#include "runtime/link/enum_cases.h"
#include "runtime/link/link.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace link {
namespace {

constexpr uint32_t kNameSlot = 0;
constexpr uint32_t kValueSlot = 1;

// By the address of a backed enum: its cases' names by their values.
RequestLocal<Array> case_tables;

Result<Value> backing_value(const ClassConstant& constant) {
  Class& cls = *constant.owner;
  Value value = TRY(evaluate(*constant.unit, constant.info->value, &cls));
  if (bit(value.type()) == cls.info->backing_type) return value;
  return type_error("Enum case type {} does not match enum backing type {}", basic_type_name(value),
                    cls.info->backing_type == kIntBit ? "int" : "string");
}

ArrayKey key_of(const Value& value) {
  return value.is_int() ? ArrayKey(value.as_int()) : ArrayKey(value.as_string());
}

Result<Array> case_table(const Class& cls) {
  auto id = reinterpret_cast<uintptr_t>(&cls);
  if (Borrowed known = case_tables->find(id)) return known->as_array();
  Array table;
  for (auto [name, constant] : cls.constants) {
    if (!constant->has(kEnumCase)) continue;
    Value value = TRY(backing_value(*constant));
    if (Borrowed earlier = table.find(key_of(value))) {
      return throw_error("Duplicate value in enum {} for cases {} and {}", cls.display_name(),
                         earlier->as_string().view(), name);
    }
    table.set(key_of(value), constant->name);
  }
  case_tables->set(id, table);
  return table;
}

Result<Value> list_cases(Frame& frame) {
  Array cases;
  for (auto [name, constant] : frame.scope()->constants) {
    if (constant->has(kEnumCase)) cases.append(TRY(constant_value(*constant)));
  }
  return cases;
}

// The methods declare `int|string`, but take what a parameter of the backing type would.
Result<Value> backing_argument(Frame& frame) {
  Value value = frame.locals()[0];
  Parameter parameter = frame.function().parameters[0];
  const TypeConstraint& type = frame.scope()->slots[kValueSlot]->type;
  if (type.allows(Type::Int) || frame.caller()->function().has(kStrictTypes)) parameter.type = type;
  parameter.passing_types = 0;
  TRY(check_argument(parameter, 0, value));
  return type.allows(Type::String) ? Result<Value>(to_string(value)) : value;
}

template <bool kIsRequired>
Result<Value> find_case(Frame& frame) {
  const Class& cls = *frame.scope();
  Value value = TRY(backing_argument(frame));
  Array table = TRY(case_table(cls));
  if (Borrowed name = table.find(key_of(value)))
    return constant_value(*cls.constants.find(name->as_string()));
  if (!kIsRequired) return Value();
  String shown = value.is_int() ? String::of_int(value.as_int()) : format("\"{}\"", value.as_string().view());
  return value_error("{} is not a valid backing value for enum {}", shown.view(), cls.display_name());
}

void add_enum_property(Class& cls, StringView name, uint32_t type) {
  static constexpr MemberInfo kImplied{.name = kNone, .flags = kPublic | kReadonly};
  auto& property = static_cast<LinkedClass&>(cls).make<LinkedProperty>();
  static_cast<Member&>(property) = {String::intern(name), kImplied.flags, &cls, cls.unit, &kImplied};
  if (since_84()) property.flags |= kProtectedSet;
  property.type = TypeConstraint(*cls.unit, {.bits = type}, &cls);
  add_property(cls, property);
}

void add_enum_method(Class& cls, StringView interface, StringView name, NativeThunk thunk) {
  if (cls.methods.find(name))
    refuse(cls, "Cannot redeclare {}::{}()", cls.display_name(), to_lower(name).view());
  const Function& declared = *find_class(interface)->methods.find(name);
  auto* method = &static_cast<LinkedClass&>(cls).make<Function>(declared.unit, declared.id(), &cls);
  method->flags = (method->flags & ~kAbstract) | kPublic | kNative;
  method->native = thunk;
  for (Parameter& parameter : method->parameters) parameter.passing_types = kMixedBits;
  method->entry = enter_native;
  cls.methods.set(method->name, method);
}

}  // namespace

void add_enum_properties(Class& cls) {
  add_enum_property(cls, "name", kStringBit);
  if (cls.info->backing_type) add_enum_property(cls, "value", cls.info->backing_type);
}

void add_enum_methods(Class& cls) {
  add_enum_method(cls, "UnitEnum", "cases", list_cases);
  if (!cls.info->backing_type) return;
  add_enum_method(cls, "BackedEnum", "from", find_case<true>);
  add_enum_method(cls, "BackedEnum", "tryFrom", find_case<false>);
}

void check_enum(const Class& cls) {
  static constexpr StringView kForbidden[] = {
      "__construct", "__destruct",  "__clone",     "__get",         "__set",   "__unset",  "__isset",
      "__toString",  "__debugInfo", "__serialize", "__unserialize", "__sleep", "__wakeup", "__set_state"};
  static constinit BuiltinClass serializable{"Serializable"};
  if (cls.properties.size() > (cls.info->backing_type ? 2 : 1)) {
    refuse(cls, "Enum {} cannot include properties", cls.display_name());
  }
  for (StringView name : kForbidden) {
    if (cls.methods.find(name))
      refuse(cls, "Enum {} cannot include magic method {}", cls.display_name(), name);
  }
  if (cls.implements(*serializable)) {
    refuse(cls, "Enum {} cannot implement the Serializable interface", cls.display_name());
  }
}

}  // namespace link

Status check_enum_cases(const Class& cls) {
  if (cls.info->backing_type) TRY(link::case_table(cls));
  return {};
}

Result<Value> make_enum_case(ClassConstant& constant) {
  using namespace link;
  Class& cls = *constant.owner;
  Value value = cls.info->backing_type ? TRY(backing_value(constant)) : Value();
  // Cases with computed values may refer to this one, so their duplicates are found later.
  auto is_computed = [](const auto& entry) {
    return entry.value->has(kEnumCase) && entry.value->info->value.function != kNone;
  };
  bool has_table = case_tables->contains(reinterpret_cast<uintptr_t>(&cls));
  if (cls.info->backing_type && !has_table && std::ranges::none_of(cls.constants, is_computed))
    TRY(case_table(cls));

  // Preparing the class would evaluate its constants, this one among them.
  Value blank[] = {Value::undefined(), Value::undefined()};
  Value* defaults = std::exchange(cls.defaults, blank);
  Object object = allocate_object(cls);
  cls.defaults = defaults;
  object->slots()[kNameSlot] = constant.name;
  if (cls.info->backing_type) object->slots()[kValueSlot] = std::move(value);
  return object;
}

}  // namespace phorc
