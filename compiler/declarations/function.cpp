#include "compiler/declarations/function.h"

#include <unordered_set>
#include <utility>

#include "compiler/analysis/ascii.h"
#include "compiler/code/generator.h"
#include "compiler/declarations/attributes.h"
#include "compiler/declarations/parameters.h"
#include "compiler/declarations/stub_tags.h"
#include "compiler/declarations/type.h"
#include "compiler/member_flags.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

bool has_parameter(const Node* function, std::string_view name) {
  for (const Node* parameter : *function->child(0)) {
    if (parameter->text == name) return true;
  }
  return false;
}

Range<CaptureInfo> written_captures(Context& context, const Node* closure) {
  if (closure->child(1) == nullptr) return {};
  std::vector<CaptureInfo> captures;
  // PHP reports a variable at the line of the one before it.
  uint32_t line = closure->line;
  for (const Node* use : *closure->child(1)) {
    LiteralId name = context.unit.string(use->text);
    if (use->text == "this") context.error(line, "Cannot use $this as lexical variable");
    if (is_superglobal(use->text)) context.error(line, "Cannot use auto-global as lexical variable");
    for (const CaptureInfo& earlier : captures) {
      if (earlier.name == name) context.error(line, "Cannot use variable ${} twice", use->text);
    }
    if (has_parameter(closure, use->text)) {
      context.error(line, "Cannot use lexical variable ${} as a parameter name", use->text);
    }
    captures.push_back({name, use->has(ast::flag::kByReference) ? uint32_t{kByReference} : 0});
    line = use->line;
  }
  return context.unit.add(captures);
}

Range<CaptureInfo> implicit_captures(Context& context, const Node* arrow) {
  std::vector<std::string_view> names;
  collect_variables(arrow->child(2), names);
  std::unordered_set<std::string_view> seen;
  std::vector<CaptureInfo> captures;
  for (std::string_view name : names) {
    if (seen.insert(name).second && !has_parameter(arrow, name))
      captures.push_back({context.unit.string(name), 0});
  }
  return context.unit.add(captures);
}

void check_generator_type(Context& context, TypeInfo type, uint32_t line) {
  if (!type.is_declared() || (type.bits & kObjectBit) != 0) return;
  for (const TypeName& entry : context.unit.view()[type.names]) {
    std::string_view name = context.unit.text_of(entry.name);
    if (same_name(name, "Generator") || same_name(name, "Iterator") || same_name(name, "Traversable")) return;
  }
  context.error(line, "Generator return type must be a supertype of Generator, {} given",
                type_text(context, type));
}

// With #[\DelayedTargetValidation], the attribute is only ignored.
void check_no_discard(Context& context, const Node* node, FunctionInfo& function) {
  if ((function.flags & kNoDiscard) == 0) return;
  std::string_view kind = node->is(Kind::Method) ? "method" : "function";
  if (node->has(ast::flag::kHook)) {
    function.flags &= ~kNoDiscard;
    if (!has_attribute(context, function.attributes, "DelayedTargetValidation"))
      context.error(node->line, "#[\\NoDiscard] is not supported for property hooks");
  } else if ((function.return_type.bits & (kVoidBit | kNeverBit)) != 0) {
    context.error(node->line, "A {} {} does not return a value, but #[\\NoDiscard] requires a return value",
                  (function.return_type.bits & kVoidBit) != 0 ? "void" : "never returning", kind);
  } else if (node->is(Kind::Method) &&
             (same_name(node->text, "__construct") || same_name(node->text, "__clone") ||
              same_name(node->text, "__destruct"))) {
    context.error(node->line, "Method {}::{} cannot be #[\\NoDiscard]", context.scope.type->shown_name(),
                  node->text);
  }
}

void compile_signature(Context& context, const Node* node, FunctionInfo& function) {
  bool is_method = node->is(Kind::Method);
  AttributeTarget target = is_method ? AttributeTarget::Method : AttributeTarget::Function;
  function.attributes = compile_attributes(context, node->child(4), target, node->line);
  function.flags |= attribute_flags(context, function.attributes, target);
  function.return_type = compile_type(context, node->child(3), node->line);
  if (is_method && node->child(3) == nullptr && same_name(node->text, "__toString")) {
    function.return_type.bits = kStringBit;
  }
  if ((function.flags & kByReference) != 0 && (function.return_type.bits & kVoidBit) != 0) {
    context.report(Severity::Deprecated, node->line,
                   "{}Returning by reference from a void function is deprecated",
                   since_84() ? running_function(context) + "(): " : "");
  }
  check_no_discard(context, node, function);
  compile_parameters(context, node, function);
  if ((function.flags & kGenerator) != 0) check_generator_type(context, function.return_type, node->line);
}

FunctionId compile(Context& context, Node* node, std::string_view name, uint32_t flags) {
  auto id = static_cast<FunctionId>(context.unit.functions.size());
  context.unit.functions.emplace_back();
  const Node* body = node->child(2);
  flags |= context.file_flags() | stub_flags(context, node);
  if (node->has(ast::flag::kByReference)) flags |= kByReference;
  if (node->has(mark::kYields)) flags |= kGenerator;
  if (context.is_stub() && body != nullptr && (flags & kClosure) == 0 && body->size() == 0) flags |= kNative;
  FunctionInfo function{.name = context.unit.string(name),
                        .flags = flags,
                        .line = node->line,
                        .end_line = node->end_line,
                        .doc_comment = context.unit.optional_string(node->doc_comment)};

  Scope outer =
      std::exchange(context.scope, {node->is(Kind::Function) ? nullptr : context.scope.type, node, name});
  if ((flags & kHook) != 0) context.scope.property = hooked_name(name);
  if (node->is(Kind::Closure)) function.captures = written_captures(context, node);
  if (node->is(Kind::ArrowFunction)) function.captures = implicit_captures(context, node);
  compile_signature(context, node, function);
  function.register_count = kFirstLocal + function.parameters.count;
  if (body != nullptr && (flags & kNative) == 0 && !context.failed()) {
    Generator(context, function).compile_function(node);
  }
  context.scope = outer;
  context.unit.functions[id] = function;
  return id;
}

}  // namespace

std::string running_function(const Context& context) {
  const Scope& scope = context.scope;
  if (!scope.function->is(Kind::Method)) return std::string(scope.function_name);
  return fmt::format("{}::{}", scope.type->shown_name(), scope.function_name);
}

FunctionId declare_function(Context& context, Node* node, uint32_t flags) {
  if (is_named_as_keyword(context, node)) node->text.remove_suffix(1);
  std::string_view name = context.names.declare(ast::UseKind::Function, node->text, node->line);
  if (same_name(name, "__autoload")) {
    context.error(node->line, "__autoload() is no longer supported, use spl_autoload_register() instead");
  }
  if (same_name(node->text, "assert") && !context.is_stub()) {
    context.error(
        node->line,
        "Defining a custom assert() function is not allowed, as the function has special semantics");
  }
  FunctionId id = compile(context, node, name, flags);
  if ((flags & kHoisted) != 0) context.hoisted_functions.emplace(to_lower(name), node);
  return id;
}

FunctionId declare_closure(Context& context, Node* node) {
  std::string_view name = context.names.qualify("{closure}");
  if (since_84()) {
    std::string place(context.options.file_name);
    if (context.scope.function != nullptr)
      place = running_function(context) + (context.scope.is_closure() ? "" : "()");
    name = context.arena.copy(fmt::format("{{closure:{}:{}}}", place, node->line));
  }
  return compile(context, node, name, kClosure | (node->flags & ast::flag::kStatic));
}

FunctionId declare_method(Context& context, Node* node, uint32_t flags) {
  return compile(context, node, node->text, flags);
}

}  // namespace phorc::compiler
