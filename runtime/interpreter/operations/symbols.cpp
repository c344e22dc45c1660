// Classes, constants and declarations.
#include "runtime/request/symbols.h"

#include "compiler/constant_expression.h"
#include "parser/language_level.h"
#include "runtime/call/closure.h"
#include "runtime/error/deprecation.h"
#include "runtime/interpreter/site.h"
#include "runtime/link/enum_cases.h"
#include "runtime/object/constant_access.h"
#include "runtime/object/linker.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

Result<Value> fetch_class(Site site) {
  Value value = site.take(kB);
  if (value.is_object()) return class_value(value.as_object()->cls);
  TRY(check_exception());
  if (!value.is_string()) return throw_error("Class name must be a valid object or a string");
  StringView name = value.as_string();
  Class* scope = site.frame->scope();
  if (equals_ignoring_case(name, "self") || equals_ignoring_case(name, "static") ||
      equals_ignoring_case(name, "parent")) {
    if (!scope) return throw_error("Cannot access \"{}\" when no class scope is active", to_lower(name));
    Class* cls = name.size() == 4           ? scope
                 : to_lower(name[0]) == 's' ? site.frame->called_class()
                                            : scope->parent;
    if (!cls) return throw_error("Cannot access \"parent\" when current class scope has no parent");
    return class_value(cls);
  }
  return Value(Type::Class, site.mode() ? find_class(name.substr(name.starts_with('\\') ? 1 : 0))
                                        : TRY(require_class(name)));
}

Result<Value> class_name(Site site) {
  OperandKind kind = site.kind(kB);
  if (kind < OperandKind::Self) {
    const Value& value = site.read(kB);
    if (value.is_object()) return value.as_object()->cls->name;
    return type_error("Cannot use \"::class\" on {}{}", since_83() ? "" : "value of type ", type_name(value));
  }
  const char* keyword = kind == OperandKind::Self     ? "self"
                        : kind == OperandKind::Parent ? "parent"
                                                      : "static";
  Class* scope = site.frame->scope();
  if (!scope && site.mode() == 1) return String();
  if (!scope) {
    return throw_error(
        "Cannot use \"{}\" {}", keyword,
        site.mode() & kInConstantExpression ? "when no class scope is active" : "in the global scope");
  }
  if (kind == OperandKind::Parent && !scope->parent)
    return throw_error("Cannot use \"parent\" when current class scope has no parent");
  return TRY(site.class_operand(kB))->name;
}

// The errors of a constant expression name a class as it is written.
StringView written_class(Site site) {
  if (site.kind(kB) == OperandKind::Const) return site.constant(kB).as_string();
  return site.kind(kB) == OperandKind::Self ? "self" : "parent";
}

// In a constant expression, a constant that is reached again while it is being evaluated refers to itself.
Result<Value> evaluate_within_initializer(Site site, ClassConstant& constant) {
  if (std::exchange(constant.is_being_evaluated, true)) {
    return throw_error("Cannot declare self-referencing constant {}::{}", written_class(site), constant.name);
  }
  Result<Value> value = constant_value(constant);
  constant.is_being_evaluated = false;
  return value;
}

Result<Value> read_class_constant(Site site) {
  Class* cls = TRY(site.class_operand(kB));
  auto& cached = site.cache().symbol;
  if (cached.key == cls) return *static_cast<const Value*>(cached.target);
  Value written = site.take(kC);
  if (!written.is_string())
    return type_error("Cannot use value of type {} as class constant name", basic_type_name(written));
  const String& name = written.as_string();
  bool is_named = site.kind(kC) == OperandKind::Const;
  if (!is_named && equals_ignoring_case(name, "class")) return cls->name;
  bool is_initializer = site.function().has(kInitializer);
  if (is_initializer) TRY(check_constant_access(*cls, written_class(site), name, site.frame->scope()));
  ClassConstant* constant = TRY(find_class_constant(*cls, name, site.frame->scope()));
  if (!is_initializer && cls->is_enum()) TRY(check_enum_cases(*cls));
  if (constant->has(bytecode::kDeprecated)) report_deprecated(*constant);
  TRY(check_exception());
  Value value =
      TRY(is_initializer ? evaluate_within_initializer(site, *constant) : constant_value(*constant));
  if (is_named && !constant->has(bytecode::kDeprecated)) cached = {cls, &constant->value, 0};
  return value;
}

Result<Value> read_constant(Site site) {
  void*& cached = site.cache().symbol.target;
  if (cached) return *static_cast<const Value*>(cached);
  const String& name = site.constant(kB).as_string();
  const Constant* constant = find_constant(name);
  if (!constant && site.has(kC)) constant = find_constant(site.constant(kC).as_string());
  if (!constant) {
    uint32_t halt_offset = site.function().unit.tables.halt_offset;
    if (halt_offset != kNone &&
        site.constant(site.has(kC) ? kC : kB).as_string() == "__COMPILER_HALT_OFFSET__")
      return halt_offset;
    return throw_error("Undefined constant \"{}\"", name);
  }
  if (constant->is_deprecated) {
    report_deprecated(*constant);
  } else {
    cached = const_cast<Value*>(&constant->value);
  }
  return constant->value;
}

Result<Value> anonymous_class(Site site) {
  Class*& cls = site.cache().named_class;
  if (!cls) cls = TRY(declare_anonymous_class(site.function().unit, site.number(kB)));
  return class_value(cls);
}

Result<Value> clone(Site site) {
  Value source = site.take(kB);
  TRY(check_exception());
  if (!source.is_object() && since_85())
    return type_error("clone(): Argument #1 ($object) must be of type object, {} given", type_name(source));
  if (!source.is_object()) return throw_error("__clone method called on non-object");
  return clone_object(source.as_object(), site.frame->scope());
}

}  // namespace

Flow execute_Clone(Site site) {
  return site.finish(clone(site));
}
Flow execute_FetchClass(Site site) {
  return site.finish(fetch_class(site));
}
Flow execute_ClassName(Site site) {
  return site.finish(class_name(site));
}
Flow execute_ReadClassConstant(Site site) {
  return site.finish(read_class_constant(site));
}
Flow execute_ReadConstant(Site site) {
  return site.finish(read_constant(site));
}

Flow execute_DeclareConstant(Site site) {
  declare_constant(site.constant(kB).as_string(), site.take(kC));
  return site.finish();
}

Flow execute_DeclareFunction(Site site) {
  declare_function(site.function().unit.function(site.number(kB)));
  return site.finish();
}

Flow execute_DeclareClass(Site site) {
  return site.finish(declare_class(site.function().unit, site.number(kB)));
}

Flow execute_AnonymousClass(Site site) {
  return site.finish(anonymous_class(site));
}

Flow execute_MakeClosure(Site site) {
  void*& cached = site.cache().symbol.target;
  if (!cached) cached = &site.function().unit.function(site.number(kD)).in_scope(site.frame->scope());
  auto& function = *static_cast<Function*>(cached);
  bool keeps_receiver = function.scope && !function.has(kStatic);
  Object closure =
      make_closure(function, keeps_receiver ? site.frame->receiver : class_value(site.frame->called_class()));
  for (uint32_t i = 0; i < site.number(kC); ++i)
    Closure::of(closure).variables[i] = (&site.reg(kB))[i].steal();
  return site.deliver(std::move(closure));
}

}  // namespace phorc
