// Calls of functions, methods and constructors.

#include "compiler/analysis/ascii.h"
#include "compiler/code/generator.h"
#include "compiler/declarations/class.h"
#include "compiler/member_flags.h"
#include "parser/language_level.h"
#include "parser/print.h"

namespace phorc::compiler {
namespace {

// A builtin of one argument that is an instruction.
struct Intrinsic {
  std::string_view name;
  Opcode opcode;
  uint32_t types = 0;
  uint8_t mode = 0;
};

constexpr Intrinsic kIntrinsics[] = {
    {"strlen", Opcode::Length},
    {"count", Opcode::Count},
    {"sizeof", Opcode::Count, 0, 1},
    {"is_null", Opcode::HasType, kNullBit},
    {"is_bool", Opcode::HasType, kBoolBit},
    {"is_int", Opcode::HasType, kIntBit},
    {"is_integer", Opcode::HasType, kIntBit},
    {"is_long", Opcode::HasType, kIntBit},
    {"is_float", Opcode::HasType, kFloatBit},
    {"is_double", Opcode::HasType, kFloatBit},
    {"is_string", Opcode::HasType, kStringBit},
    {"is_array", Opcode::HasType, kArrayBit},
    {"is_object", Opcode::HasType, kObjectBit},
    {"is_scalar", Opcode::HasType, kBoolBit | kIntBit | kFloatBit | kStringBit},
};

const Intrinsic* find_intrinsic(const Options& options, const ResolvedName& name, const Node* arguments) {
  if (!name.fallback.empty() || arguments->size() != 1) return nullptr;
  if (arguments->child(0)->is(Kind::Unpack) || arguments->child(0)->is(Kind::NamedArgument)) return nullptr;
  for (const Intrinsic& intrinsic : kIntrinsics) {
    if (!same_name(name.name, intrinsic.name)) continue;
    return options.is_disabled != nullptr && options.is_disabled(intrinsic.name) ? nullptr : &intrinsic;
  }
  return nullptr;
}

const Node* find_hoisted(const Context& context, std::string_view name) {
  if (context.hoisted_functions.empty()) return nullptr;
  auto entry = context.hoisted_functions.find(to_lower(name));
  return entry == context.hoisted_functions.end() ? nullptr : entry->second;
}

bool sees_locals(std::string_view function) {
  return same_name(function, "compact") || same_name(function, "extract") ||
         same_name(function, "get_defined_vars");
}

bool is_packed(const Node* arguments) {
  for (const Node* argument : *arguments) {
    if (argument->is(Kind::Unpack) || argument->is(Kind::NamedArgument)) return true;
  }
  return false;
}

// `parent::$name::get(...)` or `parent::$name::set(...)`.
bool is_parent_hook_call(const Node* call) {
  const Node* owner = call->child(0);
  const Node* method = call->child(1);
  return since_84() && owner->is(Kind::StaticProp) && !owner->has(ast::flag::kParenthesized) &&
         owner->child(0)->is(Kind::Name) && class_keyword(owner->child(0)) == ClassKeyword::Parent &&
         owner->child(1)->is(Kind::String) && method->is(Kind::String) &&
         (same_name(method->text, "get") || same_name(method->text, "set"));
}

Node* string_node(ast::Arena& arena, std::string_view text, uint32_t line) {
  Node* node = arena.make(Kind::String, line);
  node->text = arena.copy(text);
  return node;
}

}  // namespace

bool Generator::is_intrinsic_call(const Node* node) {
  return node->is(Kind::Call) && node->child(0)->is(Kind::Name) &&
         find_intrinsic(context_.options, context_.names.resolve_function(node->child(0)), node->child(1)) !=
             nullptr;
}

Register Generator::open_call(Opcode opcode, Operand c, Operand d) {
  out_.release(c);
  out_.release(d);
  Register window = out_.reserve(kFirstLocal);
  out_.append({}, {opcode, Operand::number(window), c, d});
  return window;
}

// `callee` is the declaration of the function, if it is known.
Operand Generator::close_call(Register window, Node* arguments, Destination destination, uint8_t mode,
                              uint32_t line, const Node* callee) {
  Operation call{.opcode = Opcode::Call, .b = Operand::number(window), .mode = mode};
  if (arguments->is(Kind::CallableConvert)) {
    if ((mode & kConstruct) != 0) error("Cannot create Closure for new expression");
    call = {Opcode::MakeCallable, call.b};
  } else if (is_packed(arguments)) {
    call.opcode = Opcode::CallPacked;
    pack_arguments(window, arguments);
  } else {
    call.c = Operand::number(arguments->size());
    call.d = Operand::number(pass_arguments(window, arguments, callee));
  }
  out_.release(window, out_.top() - window);
  uint32_t last_line = std::exchange(out_.line, line);
  Operand result = out_.emit(destination, call);
  out_.line = last_line;
  return result;
}

Operand Generator::function_call(Node* node, Destination destination, Result result) {
  Node* arguments = node->child(1);
  Node* callee = node->child(0);
  if (!callee->is(Kind::Name)) {
    bool is_named = callee->is(Kind::String) && !callee->text.empty() &&
                    callee->text.find_first_of(":\\") == std::string_view::npos;
    if (is_named) return named_call({callee->text, {}}, arguments, destination, result, arguments->line);
    Register window = open_call(Opcode::OpenCallable, expression(callee));
    return close_call(window, arguments, destination, static_cast<uint8_t>(result), arguments->line);
  }
  ResolvedName name = context_.names.resolve_function(callee);
  if (const Intrinsic* intrinsic = find_intrinsic(context_.options, name, arguments)) {
    return out_.emit(destination, {intrinsic->opcode,
                                   last_operand(arguments->child(0)),
                                   Operand::number(intrinsic->types),
                                   {},
                                   intrinsic->mode});
  }
  if (same_name(name.global(), "assert") && arguments->is(Kind::ArgumentList)) {
    return assertion(name, node, destination);
  }
  return named_call(name, arguments, destination, result, node->line);
}

Operand Generator::named_call(const ResolvedName& name, Node* arguments, Destination destination,
                              Result result, uint32_t line) {
  if (sees_locals(name.global())) function_.flags |= kExposesLocals;
  Operand first = string(name.name);
  Register window =
      open_call(Opcode::OpenFunction, first, name.fallback.empty() ? Operand{} : string(name.fallback));
  return close_call(window, arguments, destination, static_cast<uint8_t>(result), line,
                    find_hoisted(context_, name.name));
}

Operand Generator::assertion(const ResolvedName& name, Node* node, Destination destination) {
  if (!context_.options.compile_assertions) return out_.deliver(destination, boolean(true));
  Node* arguments = node->child(1);
  if (arguments->size() == 1) {
    ast::Arena& arena = context_.arena;
    Node* condition = arguments->child(0);
    Node* message = string_node(arena, fmt::format("assert({})", ast::print(condition)), node->line);
    if (condition->is(Kind::NamedArgument)) {
      message = arena.make(Kind::NamedArgument, node->line, {message});
      message->text = "description";
    }
    arguments = arena.make(Kind::ArgumentList, node->line, {condition, message});
  }
  destination = shared_destination(destination);
  Label disabled = out_.new_label();
  Label end = out_.new_label();
  out_.emit(Destination::branch(false, disabled), {Opcode::AssertionsEnabled});
  named_call(name, arguments, destination, Result::Value, node->line);
  if (!destination.is_nowhere()) out_.jump(end);
  out_.bind(disabled);
  Operand result = out_.deliver(destination, boolean(true));
  out_.bind(end);
  return result;
}

Operand Generator::shell_command(Node* node, Destination destination) {
  if (since_85())
    context_.report(Severity::Deprecated, node->line,
                    "The backtick (`) operator is deprecated, use shell_exec() instead");
  Node* arguments = context_.arena.make(Kind::ArgumentList, node->line, {node->child(0)});
  return named_call({"shell_exec", {}}, arguments, destination, Result::Value, node->line);
}

Operand Generator::method_name(Node* name) {
  Operand value = expression(name);
  if (value.is_constant() && !is_literal(value, LiteralKind::String)) error("Method name must be a string");
  return value;
}

Operand Generator::method_call(Node* node, Destination destination, Result result) {
  Operand object = chain_base(node->child(0));
  if (node->is(Kind::NullsafeMethodCall) && chain_end_.id != kNone) skip_chain_if_null(object, Use::Read);
  Register window = open_call(Opcode::OpenMethod, object, method_name(node->child(1)));
  if (node->child(2)->is(Kind::CallableConvert) && is_short_circuited(node)) {
    error("Cannot combine nullsafe operator with Closure creation");
  }
  return close_call(window, node->child(2), destination, static_cast<uint8_t>(result), node->child(1)->line);
}

Operand Generator::static_call(Node* node, Destination destination, Result result) {
  if (is_parent_hook_call(node)) return parent_hook_call(node, destination, result);
  Node* owner = node->child(0);
  Operand type = owner->is(Kind::Name) ? named_class(owner) : class_from_value(chain_base(owner), 0);
  Register window = open_call(Opcode::OpenStatic, type, method_name(node->child(1)));
  return close_call(window, node->child(2), destination, static_cast<uint8_t>(result), node->child(1)->line);
}

Node* Generator::temporary_node(Operand temporary) {
  Node* node = context_.arena.make(Kind::Temporary, out_.line);
  node->integer = temporary.index;
  return node;
}

// `value |> f(...)` is the call `f(value)`, but for the order of evaluation, and makes no closure.
Operand Generator::pipe(Node* node, Destination destination, Result result) {
  ast::Arena& arena = context_.arena;
  Node* callee = node->child(1);
  if (callee->is(Kind::ArrowFunction) && !callee->has(ast::flag::kParenthesized))
    error("Arrow functions on the right hand side of |> must be parenthesized");
  Node* arguments = arena.make(Kind::ArgumentList, callee->line,
                               {temporary_node(out_.to_temporary(expression(node->child(0))))});
  bool is_direct = is_call(callee) && callee->children.back()->is(Kind::CallableConvert) &&
                   !is_short_circuited(callee) &&
                   !(callee->is(Kind::Call) && same_name(callee->child(0)->text, "assert"));
  Node* call = arena.make(Kind::Call, callee->line, {callee, arguments});
  if (is_direct) {
    call = callee->size() == 2
               ? arena.make(callee->kind, callee->line, {callee->child(0), arguments})
               : arena.make(callee->kind, callee->line, {callee->child(0), callee->child(1), arguments});
  }
  return chain_link(call, Use::Read, destination, result);
}

// Where the parent's property has no such hook, the call reads or writes the backing value.
Operand Generator::parent_hook_call(Node* node, Destination destination, Result result) {
  std::string_view property = node->child(0)->child(1)->text;
  std::string kind = to_lower(node->child(1)->text);
  std::string hook = fmt::format("${}::{}", property, kind);
  std::string_view running = context_.scope.function_name;
  Node* arguments = node->child(2);
  if (context_.scope.type == nullptr) error("Cannot use \"parent\" when no class scope is active");
  if (arguments->is(Kind::CallableConvert)) error("Cannot create Closure for parent property hook call");
  if (!has(kHook)) {
    error("Must not use parent::{}() outside a property hook", hook);
  } else if (hooked_name(running) != property) {
    error("Must not use parent::{}() in a different property (${})", hook, hooked_name(running));
  } else if (running != hook) {
    error("Must not use parent::{}() in a different property hook ({})", hook,
          running.substr(running.size() - 3));
  }
  if (context_.failed()) return out_.deliver(destination, null());

  Operand value = out_.temporary_for(destination);
  Label plain = out_.new_label();
  Label end = out_.new_label();
  Operand parent{OperandKind::Parent};
  out_.emit(Destination::branch(false, plain), {Opcode::IsSetStatic, parent, string(hook), {}, kParentHook});
  close_call(open_call(Opcode::OpenStatic, parent, string(hook)), arguments, Destination::into(value),
             static_cast<uint8_t>(result), node->line);
  out_.jump(end);
  out_.bind(plain);
  size_t wanted = kind == "set" ? 1 : 0;
  if (arguments->size() != wanted || (wanted == 1 && arguments->child(0)->is(Kind::Unpack))) {
    throw_error(fmt::format("{}::{}() expects exactly {} argument{}, {} given", context_.scope.type->parent,
                            hook, wanted, wanted == 1 ? "" : "s", arguments->size()),
                "ArgumentCountError");
  } else if (wanted == 0) {
    out_.emit(Destination::into(value), {Opcode::ReadProperty, this_operand(), string(property)});
  } else {
    Node* argument = arguments->child(0);
    Operand assigned = expression(argument->is(Kind::NamedArgument) ? argument->child(0) : argument);
    out_.emit(Destination::into(value), {Opcode::AssignProperty, this_operand(), string(property), assigned});
  }
  out_.bind(end);
  return out_.deliver(destination, value);
}

Operand Generator::instantiation(Node* node, Destination destination) {
  Node* subject = node->child(0);
  Operand type;
  if (subject->is(Kind::Class)) {
    ClassId id = declare_class(context_, subject, kAnonymous);
    type = out_.emit(Destination::anywhere(), {Opcode::AnonymousClass, Operand::number(id)});
  } else {
    type = class_operand(subject);
  }
  return close_call(open_call(Opcode::OpenNew, type), node->child(1), destination, kConstruct, node->line);
}

// For a mistake that only shows once the callee is known.
void Generator::throw_error(std::string_view message, std::string_view class_name) {
  ast::Arena& arena = context_.arena;
  Node* arguments = arena.make(Kind::ArgumentList, out_.line, {string_node(arena, message, out_.line)});
  Register window = open_call(Opcode::OpenNew, string(class_name));
  out_.emit({Opcode::Throw, close_call(window, arguments, Destination::anywhere(), kConstruct, out_.line)});
}

}  // namespace phorc::compiler
