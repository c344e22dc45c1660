#include "compiler/declarations/members.h"

#include <unordered_set>
#include <utility>

#include "compiler/analysis/ascii.h"
#include "compiler/analysis/literals.h"
#include "compiler/declarations/attributes.h"
#include "compiler/declarations/function.h"
#include "compiler/declarations/hooks.h"
#include "compiler/declarations/initializer.h"
#include "compiler/declarations/magic_methods.h"
#include "compiler/declarations/stub_tags.h"
#include "compiler/declarations/type.h"
#include "compiler/member_flags.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

// The tree's modifiers have the values of the unit's flags.
uint32_t modifiers_of(const Node* node) {
  return node->flags & ast::flag::kModifierMask;
}

std::string_view first_modifier(uint32_t flags) {
  if ((flags & kStatic) != 0) return "static";
  if ((flags & kAbstract) != 0) return "abstract";
  return (flags & kFinal) != 0 ? "final" : "readonly";
}

class MemberCompiler {
 public:
  MemberCompiler(Context& context, ClassInfo& info)
      : context_(context),
        unit_(context.unit),
        info_(info),
        class_(*context.scope.type),
        class_name_(class_.shown_name()) {}

  void add(Node* member) {
    line_ = member->line;
    switch (member->kind) {
      case Kind::Method: return add_method(member);
      case Kind::PropertyGroup: return add_properties(member);
      case Kind::ClassConstantGroup: return add_constants(member);
      case Kind::EnumCase: return add_case(member);
      default: return add_traits(member);
    }
  }

  void finish() {
    info_.traits = unit_.add(traits_);
    info_.trait_rules = unit_.add(trait_rules_);
    info_.constants = unit_.add(constants_);
    info_.properties = unit_.add(properties_);
    info_.methods = unit_.add(methods_);
  }

 private:
  template <typename... Arguments>
  void error(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    context_.error(line_, format, std::forward<Arguments>(arguments)...);
  }

  MemberInfo member_for(const Node* node, uint32_t flags) {
    return {.name = unit_.string(node->text),
            .flags = flags | stub_flags(context_, node),
            .line = node->line,
            .doc_comment = unit_.optional_string(node->doc_comment)};
  }

  Initializer initializer(Node* value) {
    return compile_initializer(context_, value, NewExpressions::Refused, line_);
  }

  void refuse_abstract(std::string_view method) {
    if (class_.has(kAnonymous)) error("Anonymous class method {}() must not be abstract", method);
    if (class_.has(kEnum)) error("Enum method {}::{}() must not be abstract", class_name_, method);
    error("Class {} declares abstract method {}() and must therefore be declared abstract", class_name_,
          method);
  }

  void check_method_modifiers(const Node* node) {
    std::string_view name = node->text;
    if (node->has(kReadonly)) error("Cannot use 'readonly' as method modifier");
    if (node->has(kPrivate) && node->has(kFinal) && !same_name(name, "__construct") && !context_.is_stub()) {
      context_.report(Severity::CompileWarning, line_,
                      "Private methods cannot be final as they are never overridden by other classes");
    }
    bool in_interface = class_.has(kInterface);
    if (since_85() && node->has(kAbstract) && !class_.has(kInterface | kTrait | kAbstract))
      refuse_abstract(name);
    if (in_interface) {
      if (!node->has(kPublic))
        error("Access type for interface method {}::{}() must be public", class_name_, name);
      if (node->has(kFinal)) error("Interface method {}::{}() must not be final", class_name_, name);
      if (node->has(kAbstract)) error("Interface method {}::{}() must not be abstract", class_name_, name);
    }
    bool has_body = node->child(2) != nullptr;
    if (!in_interface && !node->has(kAbstract)) {
      if (!has_body) error("Non-abstract method {}::{}() must contain body", class_name_, name);
      return;
    }
    std::string_view kind = in_interface ? "Interface" : "Abstract";
    if (node->has(kPrivate) && !class_.has(kTrait)) {
      error("{} function {}::{}() cannot be declared private", kind, class_name_, name);
    }
    if (has_body) error("{} function {}::{}() cannot contain body", kind, class_name_, name);
  }

  void add_method(Node* node) {
    check_method_modifiers(node);
    if (!method_names_.insert(to_lower(node->text)).second && !context_.is_stub()) {
      error("Cannot redeclare {}::{}()", class_name_, node->text);
    }
    uint32_t flags = modifiers_of(node) | (class_.has(kInterface) ? uint32_t{kAbstract} : 0);
    methods_.push_back(declare_method(context_, node, flags));
    // Copies, since compiling a promoted property's hooks moves the tables.
    FunctionInfo method = unit_.functions[methods_.back()];
    for (uint32_t i = 0; i < method.parameters.count; ++i) {
      ParameterInfo parameter = unit_.parameters[method.parameters.start + i];
      if ((parameter.flags & kPromoted) != 0) add_promoted(node->child(0)->child(i), parameter);
    }
    check_magic_method(context_, method);
  }

  void add_promoted(const Node* node, const ParameterInfo& parameter) {
    if (since_85()) line_ = node->line;
    uint32_t visibility = node->has(kVisibilityFlags) ? 0 : uint32_t{kPublic};
    MemberInfo property = member_for(node, modifiers_of(node) | visibility | kPromoted);
    property.type = parameter.type;
    property.attributes = parameter.attributes;
    check_property(node->text, property);
    add_property(node, property, node->child(0), node->size() == 4 ? node->child(3) : nullptr);
  }

  void add_properties(const Node* group) {
    if (class_.has(kInterface) && !since_84()) error("Interfaces may not include properties");
    if (class_.has(kEnum)) error("Enum {} cannot include properties", class_name_);
    if (group->has(kAbstract) && !since_84()) error("Properties cannot be declared abstract");
    if (class_.has(kInterface)) check_interface_property(group);
    context_.scope.property = group->child(1)->child(0)->text;
    TypeInfo type = compile_type(context_, group->child(0), line_);
    auto attributes = compile_attributes(context_, group->child(2), AttributeTarget::Property, line_);
    for (Node* node : *group->child(1)) {
      node->flags = group->flags;
      MemberInfo property = member_for(node, modifiers_of(group));
      property.type = type;
      property.attributes = attributes;
      check_property(node->text, property);
      context_.scope.property = node->text;
      property.value = initializer(node->child(0));
      if (!fit_default(context_, type, property.value)) refuse_default(node->text, property);
      add_property(node, property, group->child(0), node->size() == 2 ? node->child(1) : nullptr);
    }
    context_.scope.property = {};
  }

  void check_interface_property(const Node* group) {
    if (group->has(kFinal)) error("Property in interface cannot be final");
    if (!group->has(kPublic)) error("Property in interface cannot be protected or private");
    if (group->has(kAbstract))
      error(
          "Property in interface cannot be explicitly abstract. All interface members are implicitly "
          "abstract");
    if (group->child(1)->child(0)->size() == 1) error("Interfaces may only include hooked properties");
  }

  // `written` is the visibility before `(set)`. One that says nothing new is dropped.
  void restrict_writes(std::string_view name, MemberInfo& property, uint32_t written) {
    uint32_t visibility = property.flags & kVisibilityFlags;
    if (written == 0) {
      if (since_84() && (property.flags & kReadonly) != 0 && visibility == kPublic && !context_.is_stub())
        property.flags |= kProtectedSet;
      return;
    }
    if ((property.flags & kStatic) != 0 && !since_85())
      error("Static property may not have asymmetric visibility");
    if (!property.type.is_declared())
      error("Property with asymmetric visibility {}::${} must have type", class_name_, name);
    if (written < visibility)
      error("Visibility of property {}::${} must not be weaker than set visibility", class_name_, name);
    if (written > visibility) property.flags |= written == kPrivate ? kPrivateSet | kFinal : kProtectedSet;
  }

  void check_property(std::string_view name, const MemberInfo& property) {
    if ((property.type.bits & (kVoidBit | kNeverBit | kCallableBit)) != 0) {
      error("Property {}::${} cannot have type {}", class_name_, name, type_text(context_, property.type));
    }
    if ((property.flags & kFinal) != 0 && (property.flags & kPrivate) != 0 && since_84())
      error("Property cannot be both final and private");
    if ((property.flags & kFinal) != 0 && !since_84()) {
      error(
          "Cannot declare property {}::${} final, the final modifier is allowed only for methods, classes, "
          "and "
          "class constants",
          class_name_, name);
    }
    if (!property_names_.insert(property.name).second && !context_.is_stub())
      error("Cannot redeclare {}::${}", class_name_, name);
  }

  void refuse_default(std::string_view name, const MemberInfo& property) {
    LiteralKind kind = unit_.literals[property.value.literal].kind;
    std::string type = type_text(context_, property.type);
    if (kind != LiteralKind::Null || is_intersection(context_, property.type)) {
      return error("Cannot use {} as default value for property {}::${} of type {}", type_name(kind),
                   class_name_, name, type);
    }
    error(
        "Default value for property of type {} may not be null. Use the nullable type {} to allow null "
        "default "
        "value",
        type, type_text(context_, {property.type.bits | kNullBit, property.type.names}));
  }

  void add_property(const Node* node, MemberInfo property, Node* type, Node* hooks) {
    std::string_view name = node->text;
    if (class_.has(kReadonly)) property.flags |= kReadonly;
    if (class_.has(kInterface)) property.flags |= kAbstract;
    property.flags |= attribute_flags(context_, property.attributes, AttributeTarget::Property);
    if (hooks != nullptr) {
      compile_hooks(context_, hooks, type, property, methods_);
    } else if ((property.flags & kAbstract) != 0) {
      error("Only hooked properties may be declared abstract");
    }
    if ((property.flags & kReadonly) != 0) {
      if (!property.type.is_declared()) error("Readonly property {}::${} must have type", class_name_, name);
      if (property.value.is_present())
        error("Readonly property {}::${} cannot have default value", class_name_, name);
      if ((property.flags & kStatic) != 0)
        error("Static property {}::${} cannot be readonly", class_name_, name);
    }
    restrict_writes(name, property, (node->flags & ast::flag::kSetVisibilityMask) >> ast::flag::kSetShift);
    properties_.push_back(property);
  }

  void add_constants(const Node* group) {
    if (uint32_t refused = group->flags & (kStatic | kAbstract | kReadonly)) {
      error("Cannot use '{}' as constant modifier", first_modifier(refused));
    }
    auto attributes = compile_attributes(context_, group->child(1), AttributeTarget::ClassConstant, line_);
    for (const Node* node : *group->child(0)) {
      if (group->has(kPrivate) && group->has(kFinal)) {
        error("Private constant {}::{} cannot be final as it is not visible to other classes", class_name_,
              node->text);
      }
      add_constant(node, modifiers_of(group), attributes, group->size() == 3 ? group->child(2) : nullptr);
    }
  }

  void add_case(const Node* node) {
    if (!class_.has(kEnum)) error("Case can only be used in enums");
    bool has_value = node->child(0) != nullptr;
    if (info_.backing_type != 0 && !has_value) {
      error("Case {} of backed enum {} must have a value", node->text, class_name_);
    } else if (info_.backing_type == 0 && has_value) {
      error("Case {} of non-backed enum {} must not have a value", node->text, class_name_);
    }
    add_constant(node, kPublic | kEnumCase,
                 compile_attributes(context_, node->child(1), AttributeTarget::ClassConstant, line_));
  }

  void add_constant(const Node* node, uint32_t flags, Range<AttributeInfo> attributes,
                    const Node* type = nullptr) {
    MemberInfo constant =
        member_for(node, flags | attribute_flags(context_, attributes, AttributeTarget::ClassConstant));
    constant.type = compile_type(context_, type, line_);
    if ((constant.type.bits & (kVoidBit | kNeverBit | kCallableBit)) != 0)
      error("Class constant {}::{} cannot have type {}", class_name_, node->text,
            type_text(context_, constant.type));
    constant.value = initializer(node->child(0));
    if (!fit_default(context_, constant.type, constant.value)) {
      error("Cannot use {} as value for class constant {}::{} of type {}",
            type_name(unit_.literals[constant.value.literal].kind), class_name_, node->text,
            type_text(context_, constant.type));
    }
    constant.attributes = attributes;
    if (class_.has(kInterface) && (flags & kPublic) == 0) {
      error("Access type for interface constant {}::{} must be public", class_name_, node->text);
    }
    if (same_name(node->text, "class")) {
      error("A class constant must not be called 'class'; it is reserved for class name fetching");
    }
    if (!constant_names_.insert(constant.name).second && !context_.is_stub()) {
      error("Cannot redefine class constant {}::{}", class_name_, node->text);
    }
    constants_.push_back(constant);
  }

  LiteralId trait_name(const Node* name) {
    return name != nullptr ? unit_.string(context_.names.resolve_declared_class(name, "trait", line_))
                           : kNone;
  }

  void add_traits(const Node* use) {
    for (const Node* name : *use->child(0)) {
      if (class_.has(kInterface)) {
        error("Cannot use traits inside of interfaces. {} is used in {}", name->text, class_name_);
      }
      traits_.push_back(trait_name(name));
    }
    if (use->child(1) == nullptr) return;
    for (const Node* rule : *use->child(1)) add_trait_rule(rule);
  }

  void add_trait_rule(const Node* node) {
    const Node* method = node->child(0);
    uint32_t refused = modifiers_of(node) & ~(kVisibilityFlags | (since_83() ? uint32_t{kFinal} : 0));
    if (refused != 0 && !since_83()) error("Cannot use '{}' as method modifier", first_modifier(refused));
    if (refused == kReadonly)
      context_.report(Severity::CompileError, line_, "Cannot use the readonly modifier on a method");
    if (refused != 0) error("Cannot use \"{}\" as method modifier in trait alias", first_modifier(refused));
    TraitRule rule{.trait = trait_name(method->child(0)),
                   .method = unit_.string(method->text),
                   .alias = unit_.optional_string(node->text),
                   .flags = modifiers_of(node)};
    if (node->is(Kind::TraitPrecedence)) {
      std::vector<LiteralId> excluded;
      for (const Node* name : *node->child(1)) excluded.push_back(trait_name(name));
      rule.excluded = unit_.add(excluded);
    }
    trait_rules_.push_back(rule);
  }

  Context& context_;
  UnitBuilder& unit_;
  ClassInfo& info_;
  const ClassScope& class_;
  std::string_view class_name_;
  uint32_t line_ = 0;
  std::vector<LiteralId> traits_;
  std::vector<TraitRule> trait_rules_;
  std::vector<MemberInfo> constants_;
  std::vector<MemberInfo> properties_;
  std::vector<FunctionId> methods_;
  std::unordered_set<LiteralId> constant_names_;
  std::unordered_set<LiteralId> property_names_;
  std::unordered_set<std::string> method_names_;
};

}  // namespace

void compile_members(Context& context, const Node* members, ClassInfo& info) {
  MemberCompiler compiler(context, info);
  for (Node* member : *members) compiler.add(member);
  compiler.finish();
}

}  // namespace phorc::compiler
