#include "compiler/analysis/tree.h"

namespace phorc::compiler {
namespace {

constexpr uint32_t kLevel = 10;

uint32_t depth_of_child(const Node* parent, const Node* child) {
  switch (parent->kind) {
    case Kind::Binary:
    case Kind::And:
    case Kind::Or: return child == parent->child(0) ? 1 : kLevel;
    case Kind::If: return 0;
    case Kind::IfBranch: return child->is(Kind::If) ? 1 : kLevel;
    default: return kLevel;
  }
}

void survey(Node* node, Node* function, uint32_t depth, Reporter& reporter) {
  if (depth > kMaxDepth * kLevel) {
    reporter.error(node->line, "Code is nested too deeply: the limit is {} levels", kMaxDepth);
    return;
  }
  switch (node->kind) {
    case Kind::Function:
    case Kind::Closure:
    case Kind::ArrowFunction:
    case Kind::Method: function = node; break;
    case Kind::Yield:
    case Kind::YieldFrom:
      if (function != nullptr) function->flags |= mark::kYields;
      break;
    default: break;
  }
  for (Node* child : *node) {
    if (child != nullptr) survey(child, function, depth + depth_of_child(node, child), reporter);
  }
}

}  // namespace

void survey(Node* root, Reporter& reporter) {
  survey(root, nullptr, 0, reporter);
}

bool is_variable(const Node* node) {
  return node->is(Kind::Var) || node->is(Kind::Dim) || node->is(Kind::Prop) || node->is(Kind::NullsafeProp) ||
         node->is(Kind::StaticProp);
}

bool is_call(const Node* node) {
  return node->is(Kind::Call) || node->is(Kind::MethodCall) || node->is(Kind::NullsafeMethodCall) ||
         node->is(Kind::StaticCall) || node->is(Kind::Pipe);
}

bool is_short_circuited(const Node* node) {
  for (;; node = node->child(0)) {
    switch (node->kind) {
      case Kind::NullsafeProp:
      case Kind::NullsafeMethodCall: return true;
      case Kind::Dim:
      case Kind::Prop:
      case Kind::StaticProp:
      case Kind::MethodCall:
      case Kind::StaticCall: break;
      default: return false;
    }
  }
}

bool gives_writable_value(const Node* node) {
  return node->is(Kind::New) || node->is(Kind::AssignRef) || node->is(Kind::Include) ||
         node->is(Kind::Yield) || node->is(Kind::ShellExec);
}

bool is_writable(const Node* node) {
  while (node->is(Kind::Dim) || node->is(Kind::Prop)) node = node->child(0);
  return (is_variable(node) || is_call(node)) && !is_short_circuited(node);
}

std::string_view variable_name(const Node* node) {
  return node->is(Kind::Var) && node->child(0)->is(Kind::String) ? node->child(0)->text : std::string_view();
}

bool is_superglobal(std::string_view name) {
  if (!name.starts_with('_')) return name == "GLOBALS";
  return name == "_GET" || name == "_POST" || name == "_COOKIE" || name == "_FILES" || name == "_SERVER" ||
         name == "_ENV" || name == "_REQUEST" || name == "_SESSION";
}

bool is_local(const Node* node) {
  std::string_view name = variable_name(node);
  return !name.empty() && name != "this" && !is_superglobal(name);
}

bool binds_reference(const Node* pattern) {
  for (const Node* element : *pattern) {
    if (element == nullptr || !element->is(Kind::ArrayElement)) continue;
    if (element->has(ast::flag::kByReference)) return true;
    if (element->child(0)->is(Kind::Array) && binds_reference(element->child(0))) return true;
  }
  return false;
}

void collect_variables(const Node* node, std::vector<std::string_view>& names) {
  if (node == nullptr || node->is(Kind::Class)) return;
  if (is_local(node)) {
    names.push_back(variable_name(node));
  } else if (node->is(Kind::ClosureUse)) {
    names.push_back(node->text);
  } else if (node->is(Kind::Closure)) {
    collect_variables(node->child(1), names);
  } else if (node->is(Kind::ArrowFunction)) {
    collect_variables(node->child(2), names);
  } else {
    for (const Node* child : *node) collect_variables(child, names);
  }
}

}  // namespace phorc::compiler
