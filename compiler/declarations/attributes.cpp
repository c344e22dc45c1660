#include "compiler/declarations/attributes.h"

#include <algorithm>

#include "compiler/analysis/ascii.h"
#include "compiler/declarations/initializer.h"
#include "compiler/member_flags.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

using enum AttributeTarget;

template <AttributeTarget... kTargets>
constexpr uint32_t kAmong = ((1U << static_cast<int>(kTargets)) | ...);

// Zero for an attribute that the compiler does not know.
uint32_t allowed_targets(std::string_view name) {
  if (same_name(name, "Attribute") || same_name(name, "AllowDynamicProperties")) return kAmong<Class>;
  if (same_name(name, "ReturnTypeWillChange")) return kAmong<Method>;
  if (same_name(name, "SensitiveParameter")) return kAmong<Parameter>;
  if (since_83() && same_name(name, "Override"))
    return since_85() ? kAmong<Method, Property> : kAmong<Method>;
  if (since_84() && same_name(name, "Deprecated"))
    return kAmong<Function, Method, ClassConstant> | (since_85() ? kAmong<Class, Constant> : 0);
  return since_85() && same_name(name, "NoDiscard") ? kAmong<Function, Method> : 0;
}

std::string target_names(uint32_t targets) {
  static constexpr std::string_view kNames[] = {"class",          "function",  "method",  "property",
                                                "class constant", "parameter", "constant"};
  std::string names;
  for (size_t i = 0; i < std::size(kNames); ++i) {
    if ((targets >> i & 1) != 0) names.append(names.empty() ? "" : ", ").append(kNames[i]);
  }
  return names;
}

Range<NamedValue> compile_arguments(Context& context, const Node* arguments, uint32_t line) {
  if (arguments == nullptr) return {};
  if (arguments->is(Kind::CallableConvert))
    context.error(line, "Cannot create Closure as attribute argument");
  std::vector<NamedValue> values;
  for (Node* argument : *arguments) {
    LiteralId name = kNone;
    if (argument->is(Kind::Unpack)) {
      context.error(line, "Cannot use unpacking in attribute argument list");
    } else if (argument->is(Kind::NamedArgument)) {
      name = context.unit.string(argument->text);
      for (const NamedValue& earlier : values) {
        if (earlier.name == name) context.error(line, "Duplicate named parameter ${}", argument->text);
      }
      argument = argument->child(0);
    } else if (!values.empty() && values.back().name != kNone) {
      context.error(line, "Cannot use positional argument after named argument");
    }
    values.push_back({name, compile_initializer(context, argument, NewExpressions::Allowed, line)});
  }
  return context.unit.add(values);
}

std::string_view kind_of(const ClassScope& type) {
  if (type.has(kTrait | kInterface)) return type.has(kTrait) ? "trait" : "interface";
  return type.has(kEnum) ? "enum" : "class";
}

void check_dynamic_properties(Context& context, uint32_t line) {
  const ClassScope& type = *context.scope.type;
  std::string_view name = since_85() ? "\\AllowDynamicProperties" : "AllowDynamicProperties";
  if (type.has(kTrait | kInterface) && !since_84()) {
    context.error(line, "Cannot apply #[{}] to {}", name, kind_of(type));
  } else if (type.has(kTrait | kInterface | (since_83() ? uint32_t{kEnum} : 0))) {
    context.error(line, "Cannot apply #[{}] to {} {}", name, kind_of(type), type.shown_name());
  } else if (type.has(kReadonly)) {
    context.error(line, "Cannot apply #[{}] to readonly class {}", name, type.shown_name());
  }
}

void check_class_attribute(Context& context, std::string_view name, uint32_t line) {
  const ClassScope& type = *context.scope.type;
  if (same_name(name, "AllowDynamicProperties")) {
    check_dynamic_properties(context, line);
  } else if (same_name(name, "Deprecated")) {
    if (!type.has(kTrait))
      context.error(line, "Cannot apply #[\\Deprecated] to {} {}", kind_of(type), type.shown_name());
  } else if (since_85() && type.has(kTrait | kInterface | kEnum | kAbstract)) {
    context.error(line, "Cannot apply #[\\Attribute] to {}{} {}", type.has(kAbstract) ? "abstract " : "",
                  kind_of(type), type.shown_name());
  }
}

size_t count_named(const Context& context, std::span<const AttributeInfo> attributes, std::string_view name) {
  return std::ranges::count_if(attributes, [&](const AttributeInfo& attribute) {
    return same_name(context.unit.text_of(attribute.name), name);
  });
}

void check_internal(Context& context, std::span<const AttributeInfo> all, std::string_view name,
                    AttributeTarget target, uint32_t line) {
  uint32_t allowed = allowed_targets(name);
  if (allowed == 0) return;
  bool is_delayed = since_85() && count_named(context, all, "DelayedTargetValidation") != 0;
  uint32_t actual = target == PromotedParameter ? kAmong<Parameter> : 1U << static_cast<int>(target);
  bool is_for_property = target == PromotedParameter && (allowed & kAmong<Property>) != 0;
  if ((allowed & actual) == 0 && !is_for_property && !is_delayed) {
    return context.error(line, "Attribute \"{}\" cannot target {} (allowed targets: {})", name,
                         target_names(actual), target_names(allowed));
  }
  if (count_named(context, all, name) > 1)
    return context.error(line, "Attribute \"{}\" must not be repeated", name);
  if (target == Class && !is_delayed) check_class_attribute(context, name, line);
}

}  // namespace

Range<AttributeInfo> compile_attributes(Context& context, const Node* groups, AttributeTarget target,
                                        uint32_t line) {
  if (groups == nullptr) return {};
  std::vector<AttributeInfo> attributes;
  for (const Node* group : *groups) {
    for (const Node* attribute : *group) {
      LiteralId name = context.unit.string(context.names.resolve_class(attribute->child(0)));
      attributes.push_back({name, attribute->line, compile_arguments(context, attribute->child(1), line)});
    }
  }
  for (const AttributeInfo& attribute : attributes)
    check_internal(context, attributes, context.unit.text_of(attribute.name), target, line);
  return context.unit.add(attributes);
}

bool has_attribute(const Context& context, Range<AttributeInfo> attributes, std::string_view name) {
  return attributes.count != 0 && count_named(context, context.unit.view()[attributes], name) != 0;
}

uint32_t attribute_flags(const Context& context, Range<AttributeInfo> attributes, AttributeTarget target) {
  constexpr std::pair<std::string_view, uint32_t> kFlags[] = {
      {"Override", kOverride}, {"Deprecated", kDeprecated}, {"NoDiscard", kNoDiscard}};
  uint32_t flags = 0;
  for (auto [name, flag] : kFlags) {
    if (has_attribute(context, attributes, name) &&
        (allowed_targets(name) >> static_cast<int>(target) & 1) != 0)
      flags |= flag;
  }
  return flags;
}

}  // namespace phorc::compiler
