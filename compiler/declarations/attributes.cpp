#include "compiler/declarations/attributes.h"

#include "compiler/analysis/ascii.h"
#include "compiler/declarations/initializer.h"

namespace phorc::compiler {
namespace {

struct InternalAttribute {
  std::string_view name;
  AttributeTarget target;
};

constexpr InternalAttribute kInternalAttributes[] = {
    {"Attribute", AttributeTarget::Class},
    {"AllowDynamicProperties", AttributeTarget::Class},
    {"ReturnTypeWillChange", AttributeTarget::Method},
    {"SensitiveParameter", AttributeTarget::Parameter},
};

std::string_view target_name(AttributeTarget target) {
  static constexpr std::string_view kNames[] = {"class",    "function",       "method",
                                                "property", "class constant", "parameter"};
  return kNames[static_cast<size_t>(target)];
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

void check_dynamic_properties(Context& context, uint32_t line) {
  const ClassScope& type = *context.scope.type;
  if (type.has(kTrait | kInterface)) {
    context.error(line, "Cannot apply #[AllowDynamicProperties] to {}",
                  type.has(kTrait) ? "trait" : "interface");
  } else if (type.has(kReadonly)) {
    context.error(line, "Cannot apply #[AllowDynamicProperties] to readonly class {}", type.shown_name());
  }
}

void check_internal(Context& context, std::span<const AttributeInfo> all, const AttributeInfo& attribute,
                    AttributeTarget target, uint32_t line) {
  std::string_view name = context.unit.text_of(attribute.name);
  for (const InternalAttribute& internal : kInternalAttributes) {
    if (!same_name(name, internal.name)) continue;
    if (internal.target != target) {
      return context.error(line, "Attribute \"{}\" cannot target {} (allowed targets: {})", name,
                           target_name(target), target_name(internal.target));
    }
    for (const AttributeInfo& other : all) {
      if (&other == &attribute || !same_name(context.unit.text_of(other.name), name)) continue;
      return context.error(line, "Attribute \"{}\" must not be repeated", name);
    }

    if (internal.name == "AllowDynamicProperties") check_dynamic_properties(context, line);
  }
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
    check_internal(context, attributes, attribute, target, line);
  return context.unit.add(attributes);
}

}  // namespace phorc::compiler
