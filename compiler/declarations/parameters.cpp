#include "compiler/declarations/parameters.h"

#include "compiler/analysis/ascii.h"
#include "compiler/analysis/literals.h"
#include "compiler/declarations/attributes.h"
#include "compiler/declarations/function.h"
#include "compiler/declarations/initializer.h"
#include "compiler/declarations/stub_tags.h"
#include "compiler/declarations/type.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

bool is_null(const Context& context, Initializer value) {
  return value.literal != kNone && context.unit.literals[value.literal].kind == LiteralKind::Null;
}

void check_type(Context& context, const Node* node, ParameterInfo& parameter, uint32_t line) {
  TypeInfo& type = parameter.type;
  if (!type.is_declared()) return;
  if ((type.bits & kVoidBit) != 0) context.error(line, "void cannot be used as a parameter type");
  if ((type.bits & kNeverBit) != 0) context.error(line, "never cannot be used as a parameter type");
  bool is_promoted = (parameter.flags & kPromoted) != 0;
  if (is_null(context, parameter.default_value) && !is_promoted) {
    if (since_84() && (type.bits & kNullBit) == 0) {
      context.report(Severity::Deprecated, line,
                     "{}(): Implicitly marking parameter ${} as nullable is deprecated, the explicit "
                     "nullable type must be used instead",
                     running_function(context), node->text);
    }
    type.bits |= kNullBit;
  }
  if (fit_default(context, type, parameter.default_value)) return;
  context.error(line, "Cannot use {} as default value for parameter ${} of type {}",
                type_name(context.unit.literals[parameter.default_value.literal].kind), node->text,
                type_text(context, type));
}

void check_promotion(Context& context, const Node* declaration, const Node* node, uint32_t function_flags) {
  uint32_t line = declaration->line;
  if (!declaration->is(Kind::Method) || !same_name(declaration->text, "__construct")) {
    context.error(line, "Cannot declare promoted property outside a constructor");
  } else if ((function_flags & kAbstract) != 0) {
    context.error(line, "Cannot declare promoted property in an abstract constructor");
  } else if (node->has(ast::flag::kVariadic)) {
    context.error(line, "Cannot declare variadic promoted property");
  }
}

uint32_t flags_of(const Context& context, const Node* declaration, const Node* node) {
  uint32_t flags = 0;
  if (node->has(ast::flag::kByReference)) flags |= kByReference;
  if (node->has(ast::flag::kVariadic)) flags |= kVariadic;
  if (node->has(ast::flag::kModifierMask | ast::flag::kSetVisibilityMask) || node->size() == 4)
    flags |= kPromoted;
  if (prefers_reference(context, declaration, node->text)) flags |= kPreferReference;
  return flags;
}

uint32_t count_required(const Node* list) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < list->size(); ++i) {
    const Node* node = list->child(i);
    if (node->child(1) == nullptr && !node->has(ast::flag::kVariadic)) count = i + 1;
  }
  return count;
}

void check_name(Context& context, const Node* declaration, const Node* node, bool is_repeated) {
  uint32_t line = declaration->line;
  if (is_superglobal(node->text)) {
    context.error(line, "Cannot re-assign auto-global variable {}", node->text);
  } else if (is_repeated) {
    context.error(line, "Redefinition of parameter ${}", node->text);
  } else if (node->text == "this") {
    context.error(line, "Cannot use $this as parameter");
  }
}

}  // namespace

void compile_parameters(Context& context, const Node* declaration, FunctionInfo& function) {
  const Node* list = declaration->child(0);
  uint32_t line = declaration->line;
  function.required_count = count_required(list);
  std::vector<ParameterInfo> parameters;
  parameters.reserve(list->size());
  for (const Node* node : *list) {
    ParameterInfo parameter{.name = context.unit.string(node->text),
                            .flags = flags_of(context, declaration, node),
                            .line = node->line};
    bool is_repeated = false;
    for (const ParameterInfo& earlier : parameters)
      is_repeated = is_repeated || earlier.name == parameter.name;
    check_name(context, declaration, node, is_repeated);
    if ((function.flags & kVariadic) != 0) context.error(line, "Only the last parameter can be variadic");
    if (node->has(ast::flag::kVariadic)) {
      function.flags |= kVariadic;
      if (node->child(1) != nullptr) context.error(line, "Variadic parameter cannot have a default value");
    }
    parameter.default_value = compile_initializer(context, node->child(1), NewExpressions::Allowed, line);
    bool is_required = parameters.size() < function.required_count;
    parameter.type = compile_type(context, node->child(0), line);
    // `T $x = null` is an old way to write `?T $x`.
    bool only_allows_null = node->child(0) != nullptr && !node->child(0)->is(Kind::NullableType) &&
                            is_null(context, parameter.default_value) &&
                            !(since_83() && (parameter.type.bits & kNullBit) != 0);
    if (is_required && node->child(1) != nullptr && !only_allows_null) {
      context.report(
          Severity::Deprecated, line,
          "{}Optional parameter ${} declared before required parameter ${} is implicitly treated as a "
          "required parameter",
          since_84() ? running_function(context) + "(): " : "", node->text,
          list->child(function.required_count - 1)->text);
    }
    check_type(context, node, parameter, line);
    if (is_required) parameter.default_value = {};
    bool is_promoted = (parameter.flags & kPromoted) != 0;
    parameter.attributes = compile_attributes(
        context, node->child(2),
        is_promoted ? AttributeTarget::PromotedParameter : AttributeTarget::Parameter, line);
    if (is_promoted) check_promotion(context, declaration, node, function.flags);
    parameters.push_back(parameter);
  }
  function.parameters = context.unit.add(parameters);
}

}  // namespace phorc::compiler
