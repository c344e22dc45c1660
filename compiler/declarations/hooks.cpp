#include "compiler/declarations/hooks.h"

#include <algorithm>

#include <utility>
#include "compiler/analysis/ascii.h"
#include "compiler/declarations/function.h"
#include "compiler/member_flags.h"

namespace phorc::compiler {
namespace {

// Whether the code has `$this->name`, outside of its closures and classes.
bool mentions_property(const Node* node, std::string_view name) {
  if (node == nullptr || node->is(Kind::Closure) || node->is(Kind::ArrowFunction) || node->is(Kind::Class) ||
      node->is(Kind::Function))
    return false;
  if ((node->is(Kind::Prop) || node->is(Kind::NullsafeProp)) && is_this(node->child(0)) &&
      node->child(1)->is(Kind::String) && node->child(1)->text == name)
    return true;
  return std::ranges::any_of(*node, [&](const Node* child) { return mentions_property(child, name); });
}

// Turns each hook into the method that it stands for.
class HookCompiler {
 public:
  HookCompiler(Context& context, Node* type, MemberInfo& property)
      : context_(context),
        type_(type),
        property_(property),
        name_(context.arena.copy(context.unit.text_of(property.name))),
        class_name_(context.scope.type->shown_name()),
        line_(property.line) {}

  void compile(Node* hooks, std::vector<FunctionId>& methods) {
    if (has(kStatic)) error("Cannot declare hooks for static property");
    if (has(kReadonly)) error("Hooked properties cannot be readonly");
    if (hooks->size() == 0) error("Property hook list must not be empty");
    property_.flags |= kHooked | kVirtual;
    for (Node* hook : *hooks) {
      line_ = hook->line;
      uint32_t flags = checked_flags(*hook);
      complete(*hook);
      if (context_.failed()) return;
      if (mentions_property(hook->child(2), name_)) property_.flags &= ~kVirtual;
      methods.push_back(declare_method(context_, hook, flags));
    }
  }

 private:
  template <typename... Arguments>
  void error(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    context_.error(line_, format, std::forward<Arguments>(arguments)...);
  }

  [[nodiscard]] bool has(uint32_t flags) const { return (property_.flags & flags) != 0; }

  Node* make(Kind kind, std::initializer_list<Node*> children = {}, std::string_view text = {}) {
    Node* node = context_.arena.make(kind, line_, children);
    node->text = text;
    return node;
  }

  uint32_t checked_flags(const Node& hook) {
    bool has_body = hook.child(2) != nullptr;
    bool is_abstract = context_.scope.type->has(kInterface) || (has(kAbstract) && !has_body);
    if (hook.has(kFinal) && has(kPrivate)) error("Property hook cannot be both final and private");
    if (is_abstract && has_body) error("Abstract property hook cannot have body");
    if (is_abstract && has(kPrivate)) error("Property hook cannot be both abstract and private");
    if (is_abstract && hook.has(kFinal)) error("Property hook cannot be both abstract and final");
    if (!is_abstract && !has_body) error("Non-abstract property hook must have a body");
    return kHook | (property_.flags & kVisibilityFlags) | (hook.flags & kFinal) |
           (is_abstract ? uint32_t{kAbstract} : 0);
  }

  void complete(Node& hook) {
    bool gets = same_name(hook.text, "get");
    if (!gets && !same_name(hook.text, "set")) {
      return error(R"(Unknown hook "{}" for property {}::${}, expected "get" or "set")", hook.text,
                   class_name_, name_);
    }
    gets ? complete_get(hook) : complete_set(hook);
    if (std::exchange(gets ? has_get_ : has_set_, true))
      error("Cannot redeclare property hook \"{}\"", hook.text);
    hook.text = context_.arena.copy(fmt::format("${}::{}", name_, gets ? "get" : "set"));
  }

  void complete_get(Node& hook) {
    if (hook.child(0) != nullptr)
      error("get hook of property {}::${} must not have a parameter list", class_name_, name_);
    hook.children[0] = make(Kind::List);
    hook.children[3] = type_;
    if (Node* body = hook.child(2); body != nullptr && !body->is(Kind::Block))
      hook.children[2] = make(Kind::Block, {make(Kind::Return, {body})});
  }

  void complete_set(Node& hook) {
    if (hook.child(0) == nullptr)
      hook.children[0] = make(Kind::List, {make(Kind::Parameter, {type_, nullptr, nullptr}, "value")});
    check_parameter(*hook.child(0));
    hook.children[3] = make(Kind::Name, {}, "void");
    Node* body = hook.child(2);
    if (body == nullptr || body->is(Kind::Block)) return;
    Node* target =
        make(Kind::Prop, {make(Kind::Var, {make(Kind::String, {}, "this")}), make(Kind::String, {}, name_)});
    hook.children[2] =
        make(Kind::Block, {make(Kind::ExpressionStatement, {make(Kind::Assign, {target, body})})});
  }

  void check_parameter(const Node& parameters) {
    if (parameters.size() != 1)
      return error("set hook of property {}::${} must accept exactly one parameters", class_name_, name_);
    const Node& parameter = *parameters.child(0);
    auto refuse = [&](std::string_view what) {
      error("Parameter ${} of set hook {}::${} must not {}", parameter.text, class_name_, name_, what);
    };
    if (parameter.has(ast::flag::kByReference)) refuse("be pass-by-reference");
    if (parameter.has(ast::flag::kVariadic)) refuse("be variadic");
    if (parameter.child(1) != nullptr) refuse("have a default value");
    if ((parameter.child(0) == nullptr) != (type_ == nullptr)) {
      error("Type of parameter ${} of hook {}::${}::set must be compatible with property type",
            parameter.text, class_name_, name_);
    }
  }

  Context& context_;
  Node* type_;
  MemberInfo& property_;
  std::string_view name_;
  std::string_view class_name_;
  uint32_t line_;
  bool has_get_ = false;
  bool has_set_ = false;
};

}  // namespace

void compile_hooks(Context& context, Node* hooks, Node* type, MemberInfo& property,
                   std::vector<FunctionId>& methods) {
  HookCompiler(context, type, property).compile(hooks, methods);
}

}  // namespace phorc::compiler
