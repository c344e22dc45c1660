#include "parser/language_level.h"
#include "runtime/link/link.h"
#include "runtime/value/conversions.h"

namespace phorc::link {
namespace {

bool is_constant_name(StringView source) {
  return std::ranges::all_of(source, [](char c) {
    return c == '\\' || c == ':' || c == '_' || is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'z') ||
           uint8_t(c) > 127;
  });
}

void append_literal(StringBuilder& out, const Value& value, bool is_builtin) {
  constexpr size_t kShownBytes = 10;
  if (value.is_null()) {
    out << "null";
  } else if (value.is_bool()) {
    out << (value.as_bool() ? "true" : "false");
  } else if (value.is_array()) {
    out << (value.as_array().empty() ? "[]" : "[...]");
  } else if (!value.is_string()) {
    out << *to_string(value);
  } else if (is_builtin) {
    out << '"' << value.as_string() << '"';
  } else {
    StringView text = value.as_string();
    out << '\'' << text.substr(0, kShownBytes) << (text.size() > kShownBytes ? "...'" : "'");
  }
}

void append_default(StringBuilder& out, LoadedUnit& unit, const Initializer& value) {
  if (value.literal != kNone) return append_literal(out, unit.literal(value.literal), unit.is_builtin());
  if (value.source == kNone) {
    out << "<default>";
    return;
  }
  StringView source = unit.tables.string(value.source);
  if (source.starts_with('\\')) source.remove_prefix(1);
  out << (unit.is_builtin() || is_constant_name(source) ? source : "<expression>");
}

}  // namespace

String type_text(TypeConstraint type, Class* scope) {
  type.scope = scope;
  return type.resolved_text();
}

String declaration_text(ScopedMethod method) {
  const Function& function = *method.function;
  StringBuilder out;
  if (function.has(kByReference)) out << "& ";
  out << (since_85() && !function.has(kAbstract) ? method.scope : function.scope)->display_name()
      << "::" << function.name << '(';
  for (size_t i = 0; i < function.parameters.size(); ++i) {
    const Parameter& parameter = function.parameters[i];
    if (i > 0) out << ", ";
    if (parameter.type.is_declared()) out << type_text(parameter.type, method.scope) << ' ';
    if (parameter.has(kByReference)) out << '&';
    if (parameter.has(kVariadic)) out << "...";
    out << '$' << parameter.name;
    if (i < function.required_count || parameter.has(kVariadic)) continue;
    out << " = ";
    append_default(out, function.unit, parameter.info->default_value);
  }
  out << ')';
  if (function.return_type.is_declared()) out << ": " << type_text(function.return_type, method.scope);
  return out.take();
}

}  // namespace phorc::link
