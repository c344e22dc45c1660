#include "extensions/reflection/description.h"

#include "parser/language_level.h"
#include "runtime/builtin/registry.h"
#include "runtime/error/backtrace.h"
#include "runtime/object/hooks.h"
#include "runtime/value/type_names.h"

namespace phorc::reflection {
namespace {

using namespace bytecode;

void append_value(StringBuilder& out, const Value& value) {
  if (!value.is_array()) return append_scalar(out, value, SIZE_MAX);
  check_native_stack();
  bool is_list = value.as_array().is_list();
  StringView separator;
  out << '[';
  for (auto [key, element] : value.as_array()) {
    out << std::exchange(separator, ", ");
    if (!is_list) {
      append_value(out, key.to_value());
      out << " => ";
    }
    append_value(out, element);
  }
  out << ']';
}

bool is_name_part(char c) {
  return c == '\\' || c == '_' || is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'z') ||
         uint8_t(c) > 127;
}

// Where an expression stands. Outside of parameters, PHP's compiler knows the builtin constants, and the
// plain ones that the class has declared so far.
struct Place {
  bool knows_constants = false;
  Class* scope = nullptr;
  uint32_t line = 0;

  bool knows(StringView name) const {
    constexpr StringView kSelf = "self::";
    String lowered = to_lower(name);
    if (is_digit(name[0]) || lowered == "true" || lowered == "false" || lowered == "null") return true;
    if (!knows_constants) return false;
    if (!name.starts_with(kSelf)) {
      const Constant* constant = find_builtin_constant(name);
      return constant && !constant->is_deprecated;
    }
    const ClassConstant* constant = scope ? scope->constants.find(name.substr(kSelf.size())) : nullptr;
    return constant && constant->owner == scope && !constant->has(kEnumCase) &&
           constant->info->value.literal != kNone && constant->info->line <= line;
  }
};

// Whether a printed expression is made of literals, operators and known constants alone.
bool is_computable(StringView source, const Place& place) {
  for (size_t i = 0; i < source.size(); ++i) {
    if (source[i] == '\'') {
      for (++i; i < source.size() && source[i] != '\''; ++i) i += source[i] == '\\';
    } else if (is_name_part(source[i])) {
      size_t start = i;
      while (i + 1 < source.size() && (is_name_part(source[i + 1]) || source[i + 1] == ':')) ++i;
      if (!place.knows(source.substr(start, i + 1 - start))) return false;
    }
  }
  return true;
}

// What PHP's compiler would have computed is shown as its value.
void append_expression(StringBuilder& out, LoadedUnit& unit, const Initializer& expression,
                       const Place& place = {}) {
  if (expression.literal != kNone) return append_value(out, unit.literal(expression.literal));
  StringView source = unit.tables.string(expression.source);
  if (is_computable(source, place)) {
    Result<Value> value = evaluate(unit, expression, place.scope);
    if (!value.failed()) return append_value(out, *value);
    if (!is_exit(vm.exception)) take_exception();
  }
  out << source;
}

// A builtin's default reads as it does in the manual.
void append_builtin_default(StringBuilder& out, LoadedUnit& unit, const Initializer& expression) {
  if (!expression.is_present()) {
    out << "<default>";
  } else if (expression.literal == kNone) {
    out << unit.tables.string(expression.source);
  } else if (const Value& value = unit.literal(expression.literal); value.is_null()) {
    out << "null";
  } else if (value.is_string()) {
    StringBuilder quoted;
    append_value(quoted, value);
    out << '"';
    for (char c : quoted.view().substr(1, quoted.size() - 2)) c == '"' ? out << "\\\"" : out << c;
    out << '"';
  } else {
    append_value(out, value);
  }
}

void append_doc_comment(StringBuilder& out, LoadedUnit& unit, LiteralId id, StringView indent) {
  if (Value comment = doc_comment(unit, id); comment.is_string())
    out << indent << comment.as_string() << '\n';
}

void append_lineage(StringBuilder& out, const Routine& function) {
  const Class* cls = function.reached_from;
  if (cls && function.scope != cls) {
    out << ", inherits " << function.scope->display_name();
  } else if (cls && cls->parent && !function.closure) {
    const Function* overwritten = cls->parent->methods.find(function.name);
    if (overwritten && !overwritten->has(kPrivate))
      out << ", overwrites " << overwritten->scope->display_name();
  }
  if (const Function* prototype = function.prototype())
    out << ", prototype " << prototype->scope->display_name();
  if (function.is_constructor()) out << ", ctor";
}

void append_heading(StringBuilder& out, const Routine& function) {
  if (function.is_closure()) {
    out << "Closure";
  } else {
    out << (function.scope ? "Method" : "Function");
  }
  out << (function.is_internal() ? " [ <internal" : " [ <user");
  if (function.has(bytecode::kDeprecated)) out << ", deprecated";
  if (!function.extension().empty()) out << ':' << function.extension();
  append_lineage(out, function);
  out << "> ";
  if (function.has(kAbstract)) out << "abstract ";
  if (function.has(kFinal)) out << "final ";
  if (function.has(kStatic)) out << "static ";
  function.scope ? out << visibility_name(function.flags) << " method " : out << "function ";
  out << (function.has(kByReference) ? "&" : "") << function.name << " ] {\n";
}

void append_bound_variables(StringBuilder& out, const Function& code, StringView indent) {
  const Unit& tables = code.unit.tables;
  Vector<LiteralId> names;
  for (const CaptureInfo& capture : tables[code.info.captures]) names.push_back(capture.name);
  for (const NamedValue& variable : tables[code.info.statics]) names.push_back(variable.name);
  if (names.empty()) return;
  out << '\n' << indent << "  - Bound Variables [" << names.size() << "] {\n";
  for (size_t i = 0; i < names.size(); ++i)
    out << indent << "      Variable #" << i << " [ $" << tables.string(names[i]) << " ]\n";
  out << indent << "  }\n";
}

void append_signature(StringBuilder& out, const Routine& function, StringView indent) {
  const Function& code = *function.code;
  bool always_lists = code.is_builtin() && !function.is_stand_in;
  if (always_lists || !code.parameters.empty() || code.return_type.is_declared()) {
    out << '\n' << indent << "  - Parameters [" << code.parameters.size() << "] {\n";
    for (uint32_t i = 0; i < code.parameters.size(); ++i)
      out << indent << "    " << describe_parameter(function, i) << '\n';
    out << indent << "  }\n";
  }
  if (!code.return_type.is_declared()) return;
  out << indent << (function.has(kTentativeReturn) ? "  - Tentative return [ " : "  - Return [ ")
      << code.return_type.text() << " ]\n";
}

void append_heading(StringBuilder& out, const Class& cls, bool is_object) {
  StringView kind = "Class";
  if (cls.has(kInterface | kTrait)) kind = cls.is_trait() ? "Trait" : "Interface";
  bool is_enum = cls.is_enum() && since_85();
  if (is_enum) kind = "Enum";
  out << (is_object ? "Object of class" : kind) << " [ ";
  cls.is_builtin() ? out << "<internal:" << extension_of(*cls.unit) << "> " : out << "<user> ";
  if (!cls.is_interface() && (cls.magic.get_iterator || cls.magic.rewind || cls.has(kHasHooks)))
    out << "<iterateable> ";
  if (!cls.has(kInterface | kTrait) && !is_enum) {
    if (is_abstract(cls)) out << "abstract ";
    if (cls.has(kFinal)) out << "final ";
    if (cls.has(kReadonly)) out << "readonly ";
  }
  out << to_lower(kind) << ' ' << cls.display_name();
  if (is_enum && cls.info->backing_type) out << (cls.info->backing_type == kIntBit ? ": int" : ": string");
  if (cls.parent) out << " extends " << cls.parent->display_name();
  StringView separator = cls.is_interface() ? " extends " : " implements ";
  for (const Class* interface : cls.interfaces) out << std::exchange(separator, ", ") << interface->name;
  out << " ] {\n";
}

// One titled list of a class's members.
class Section {
 public:
  void add(StringView entry, StringView separator = "") {
    if (count_++) entries_ << separator;
    entries_ << entry;
  }

  bool is_empty() const { return count_ == 0; }

  void append_to(StringBuilder& out, StringView title, StringView indent) const {
    out << '\n'
        << indent << "  - " << title << " [" << count_ << "] {\n"
        << entries_.view() << indent << "  }\n";
  }

 private:
  StringBuilder entries_;
  size_t count_ = 0;
};

Section list_properties(const Class& cls, bool are_static, StringView indent) {
  Section section;
  for (auto [name, property] : cls.properties) {
    if (property->has(kStatic) == are_static && belongs_to(cls, property->flags, property->owner))
      section.add(describe_property(name, property, indent));
  }
  return section;
}

Section list_dynamic_properties(const Object& object, StringView indent) {
  Section section;
  for (auto [key, value] : object->dynamic) {
    String name = key.to_string();
    if (name[0] != '\0' && !object->cls->properties.find(name))
      section.add(describe_property(name, nullptr, indent));
  }
  return section;
}

Result<String> describe_case(ClassConstant& constant, StringView indent) {
  Value value = TRY(constant_value(constant));
  StringBuilder out;
  append_doc_comment(out, *constant.unit, constant.info->doc_comment, indent);
  out << indent << "Case " << constant.name;
  if (constant.owner->info->backing_type) out << " = " << TRY(to_string(value.as_object()->slots()[1]));
  out << '\n';
  return out.take();
}

Section list_methods(Class& cls, bool are_static, StringView indent) {
  Section section;
  for (auto [name, method] : cls.methods) {
    if (method->has(kStatic) == are_static && belongs_to(cls, method->flags, method->scope))
      section.add(describe_function(Routine::of(*method, &cls), indent), "\n");
  }
  return section;
}

}  // namespace

StringView constant_name(const LoadedUnit& unit, const Initializer& expression) {
  if (expression.source == kNone) return "";
  StringView source = unit.tables.string(expression.source);
  bool is_name = std::ranges::all_of(source, [](char c) { return c == ':' || is_name_part(c); });
  if (!is_name || to_lower(source).view().ends_with("::class")) return "";
  return source.substr(source.starts_with('\\') ? 1 : 0);
}

String describe_parameter(const Routine& function, uint32_t position) {
  const Function& code = *function.code;
  const Parameter& parameter = code.parameters[position];
  bool is_required = position < code.required_count;
  StringBuilder out;
  out << "Parameter #" << position << (is_required ? " [ <required> " : " [ <optional> ");
  if (parameter.type.is_declared()) out << parameter.type.text() << ' ';
  if (parameter.has(kByReference)) out << '&';
  if (parameter.has(kVariadic)) out << "...";
  out << '$' << parameter.name;
  if (!is_required && !parameter.has(kVariadic)) {
    out << " = ";
    if (function.is_internal()) {
      append_builtin_default(out, code.unit,
                             function.is_stand_in ? Initializer() : parameter.info->default_value);
    } else {
      append_expression(out, code.unit, parameter.info->default_value);
    }
  }
  out << " ]";
  return out.take();
}

String describe_function(const Routine& function, StringView indent) {
  const Function& code = *function.code;
  StringBuilder out;
  if (!function.is_internal()) append_doc_comment(out, code.unit, code.info.doc_comment, indent);
  out << indent;
  append_heading(out, function);
  if (!function.is_internal()) {
    out << indent << "  @@ " << code.unit.file << ' ' << code.info.line << " - " << code.info.end_line
        << '\n';
    if (function.is_closure()) append_bound_variables(out, code, indent);
  }
  append_signature(out, function, indent);
  out << indent << "}\n";
  return out.take();
}

String describe_property(StringView name, const Property* declared, StringView indent) {
  if (!declared) return format("{}Property [ <dynamic> public ${} ]\n", indent, name);
  StringBuilder out;
  if (since_84() && declared->unit && declared->info->name != kNone)
    append_doc_comment(out, *declared->unit, declared->info->doc_comment, indent);
  out << indent << "Property [ " << (declared->has(kAbstract) ? "abstract " : "")
      << (declared->has(kFinal) ? "final " : "") << visibility_name(declared->flags) << ' ';
  if (declared->has(kSetVisibilityFlags))
    out << (declared->has(kPrivateSet) ? "private(set) " : "protected(set) ");
  if (declared->has(kStatic)) out << "static ";
  if (declared->has(kReadonly)) out << "readonly ";
  if (declared->has(kVirtual) && since_85()) out << "virtual ";
  if (declared->type.is_declared()) out << declared->type.text() << ' ';
  out << '$' << name;
  if (declared->info->value.is_present()) {
    out << " = ";
    append_expression(out, *declared->unit, declared->info->value,
                      {true, declared->owner, declared->info->line});
  } else if (!declared->type.is_declared() && !declared->has(kVirtual) &&
             !(since_85() && declared->has(kPromoted))) {
    out << " = NULL";
  }
  if (declared->has(kHooked) && since_85()) {
    out << " {";
    for (const Function* hook : {linked(*declared).get, linked(*declared).set}) {
      if (hook)
        out << (hook->has(kFinal) ? " final " : " ") << (hook == linked(*declared).get ? "get;" : "set;");
    }
    out << " }";
  }
  out << " ]\n";
  return out.take();
}

Result<String> describe_constant(ClassConstant& constant, StringView indent) {
  Value value = TRY(constant_value(constant));
  String text = value.is_array() ? "Array" : "Object";
  if (!value.is_array() && !value.is_object()) text = TRY(to_string(value));
  TypeConstraint type(*constant.unit, constant.info->type, constant.owner);
  StringBuilder comment;
  if (since_84()) append_doc_comment(comment, *constant.unit, constant.info->doc_comment, indent);
  return format("{}{}Constant [ {}{} {} {} ] {{ {} }}\n", comment.view(), indent,
                constant.has(kFinal) ? "final " : "", visibility_name(constant.flags),
                type.is_declared() ? type.text() : String(class_or_type_name(value)), constant.name, text);
}

Result<String> describe_class(Class& cls, const Object& object, StringView indent) {
  String inner = String::concat(indent, "    ");
  StringBuilder out;
  append_doc_comment(out, *cls.unit, cls.info->doc_comment, indent);
  out << indent;
  append_heading(out, cls, bool(object));
  if (!cls.is_builtin())
    out << indent << "  @@ " << cls.unit->file << ' ' << cls.info->line << '-' << cls.info->end_line << '\n';

  Section constants;
  Section cases;
  for (auto [name, constant] : cls.constants) {
    bool is_case = constant->has(kEnumCase) && since_85();
    is_case ? cases.add(TRY(describe_case(*constant, inner)))
            : constants.add(TRY(describe_constant(*constant, inner)));
  }
  if (!cases.is_empty()) cases.append_to(out, "Enum cases", indent);
  constants.append_to(out, "Constants", indent);
  list_properties(cls, true, inner).append_to(out, "Static properties", indent);
  list_methods(cls, true, inner).append_to(out, "Static methods", indent);
  list_properties(cls, false, inner).append_to(out, "Properties", indent);
  if (object) list_dynamic_properties(object, inner).append_to(out, "Dynamic properties", indent);
  list_methods(cls, false, inner).append_to(out, "Methods", indent);
  out << indent << "}\n";
  return out.take();
}

String describe_attribute(LoadedUnit& unit, const AttributeInfo& attribute, Class* scope) {
  StringBuilder out;
  out << "Attribute [ " << unit.string(attribute.name) << " ]";
  if (attribute.arguments.count != 0) {
    out << " {\n  - Arguments [" << attribute.arguments.count << "] {\n";
    for (size_t i = 0; const NamedValue& argument : unit.tables[attribute.arguments]) {
      out << "    Argument #" << i++ << " [ ";
      if (argument.name != kNone) out << unit.string(argument.name) << " = ";
      append_expression(out, unit, argument.value, {true, scope, attribute.line});
      out << " ]\n";
    }
    out << "  }\n}";
  }
  out << '\n';
  return out.take();
}

}  // namespace phorc::reflection
