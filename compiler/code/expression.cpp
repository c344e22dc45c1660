// Operators, constants and class references.

#include <utility>

#include "compiler/analysis/literals.h"
#include "compiler/code/generator.h"
#include "compiler/constant_expression.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

using ast::BinaryOp;

Operator operator_for(BinaryOp op) {
  switch (op) {
    case BinaryOp::Add: return Operator::Add;
    case BinaryOp::Subtract: return Operator::Subtract;
    case BinaryOp::Multiply: return Operator::Multiply;
    case BinaryOp::Divide: return Operator::Divide;
    case BinaryOp::Modulo: return Operator::Modulo;
    case BinaryOp::Power: return Operator::Power;
    case BinaryOp::ShiftLeft: return Operator::ShiftLeft;
    case BinaryOp::ShiftRight: return Operator::ShiftRight;
    case BinaryOp::BitwiseAnd: return Operator::BitAnd;
    case BinaryOp::BitwiseOr: return Operator::BitOr;
    case BinaryOp::BitwiseXor: return Operator::BitXor;
    default: return Operator::Concat;
  }
}

Operation cast_to(CastType type, Operand value) {
  return {.opcode = Opcode::Cast, .b = value, .mode = static_cast<uint8_t>(type)};
}

// PHP orders the operands of these by where they are kept, which shows in its messages.
bool is_commutative(BinaryOp op) {
  return op == BinaryOp::Multiply || (op >= BinaryOp::BitwiseAnd && op <= BinaryOp::BitwiseXor);
}

// PHP replaces these by their values when it compiles.
bool is_predefined_number(const Node* node) {
  if (!node->is(Kind::Constant)) return false;
  std::string_view name = node->child(0)->text;
  return name.starts_with("PHP_") || name.starts_with("M_") || name.starts_with("E_") || name == "INF" ||
         name == "NAN";
}

int storage_rank(const Node* node, Operand operand) {
  if (operand.is_constant() || is_predefined_number(node)) return 0;
  if (is_local(node)) return 3;
  return node->is(Kind::New) || is_call(node) ? 2 : 1;
}

}  // namespace

Operand Generator::expression(Node* node, Destination destination) {
  if (constant_mode_ == 0 || has(kInitializer)) out_.line = node->line;
  LiteralId literal = fold(context_, node);
  if (literal != kNone) return out_.deliver(destination, Operand::constant(literal));
  if (node->is(Kind::Binary)) return binary(node, destination);
  if (node->is(Kind::And) || node->is(Kind::Or)) return logical(node, destination);
  return computed_expression(node, destination);
}

void Generator::discard(Node* node) {
  if (since_85() && is_call(node)) {
    chain(node, Use::Read, Destination::nowhere(), Result::Discarded);
  } else {
    expression(node, Destination::nowhere());
  }
}

// Kept out of line, so that the long chains above recurse with small frames.
[[gnu::noinline]] Operand Generator::computed_expression(Node* node, Destination destination) {
  switch (node->kind) {
    case Kind::Var:
    case Kind::Dim:
    case Kind::Prop:
    case Kind::NullsafeProp:
    case Kind::StaticProp:
    case Kind::Call:
    case Kind::MethodCall:
    case Kind::NullsafeMethodCall:
    case Kind::Pipe:
    case Kind::StaticCall: return chain(node, Use::Read, destination);
    case Kind::Temporary:
      return out_.deliver(destination, Operand::temporary(static_cast<Register>(node->integer)));
    case Kind::Constant: return constant(node, destination);
    case Kind::MagicConstant:
      return out_.emit(destination, {.opcode = Opcode::ClassName, .b = {OperandKind::Self}, .mode = 1});
    case Kind::Interpolation: return interpolation(node, destination);
    case Kind::ShellExec: return shell_command(node, destination);
    case Kind::Array: return array(node, destination);
    case Kind::ClassConstant: return class_constant(node, destination);
    case Kind::ClassName: return class_name(node, destination);
    case Kind::New: return instantiation(node, destination);
    case Kind::Assign: return assignment(node, destination);
    case Kind::AssignRef: return reference_assignment(node, destination);
    case Kind::AssignOp:
      return modify(node->child(0), operator_for(node->as<BinaryOp>()), node->child(1), destination);
    case Kind::AssignCoalesce: return coalescing_assignment(node, destination);
    case Kind::Coalesce: return first_usable(node, Opcode::IsSet, destination);
    case Kind::Conditional: return conditional(node, destination);
    case Kind::Unary: return unary(node, destination);
    case Kind::PreIncrement: return modify(node->child(0), Operator::PreIncrement, nullptr, destination);
    case Kind::PreDecrement: return modify(node->child(0), Operator::PreDecrement, nullptr, destination);
    case Kind::PostIncrement: return modify(node->child(0), Operator::PostIncrement, nullptr, destination);
    case Kind::PostDecrement: return modify(node->child(0), Operator::PostDecrement, nullptr, destination);
    case Kind::Cast: return cast(node, destination);
    case Kind::Silence: return silence(node, destination);
    case Kind::Instanceof: return instance_of(node, destination);
    case Kind::Clone: return out_.emit(destination, {Opcode::Clone, expression(node->child(0))});
    case Kind::Isset:
    case Kind::Empty: return isset(node, destination);
    case Kind::Include:
      function_.flags |= kExposesLocals;
      return out_.emit(
          destination,
          {.opcode = Opcode::Include, .b = expression(node->child(0)), .mode = node->as<uint8_t>()});
    case Kind::Exit:
    case Kind::Throw:
      out_.emit({node->is(Kind::Exit) ? Opcode::Exit : Opcode::Throw, optional_expression(node->child(0))});
      return out_.deliver(destination, null());
    case Kind::Print:
      out_.emit({Opcode::Echo, expression(node->child(0))});
      return out_.deliver(destination, integer(1));
    case Kind::Yield: return yield(node, destination);
    case Kind::YieldFrom: return yield_from(node, destination);
    case Kind::Match: return match(node, destination);
    case Kind::Closure:
    case Kind::ArrowFunction: return closure(node, destination);
    default:
      error("Cannot use {} as an expression", ast::kind_name(node->kind));
      return out_.deliver(destination, null());
  }
}

// An operand after which nothing runs before it is used, so that `$x = e` can be read back from $x.
Operand Generator::last_operand(Node* node) {
  if (!node->is(Kind::Assign) || !is_local(node->child(0))) return expression(node);
  discard(node);
  return local(variable_name(node->child(0)));
}

Operand Generator::binary(Node* node, Destination destination) {
  auto op = node->as<BinaryOp>();
  Operand left =
      literal_kind(context_, node->child(1)) ? last_operand(node->child(0)) : expression(node->child(0));
  Operand right = last_operand(node->child(1));
  if (op >= BinaryOp::LogicalXor) return comparison(op, left, right, destination);
  if (op == BinaryOp::Concat && !left.is_constant() && is_literal(right, LiteralKind::Array))
    right = out_.emit(Destination::anywhere(), cast_to(CastType::String, right));
  if (is_commutative(op) && storage_rank(node->child(0), left) < storage_rank(node->child(1), right))
    std::swap(left, right);
  return out_.emit(destination, {opcode_of(operator_for(op)), left, right});
}

[[gnu::noinline]] Operand Generator::comparison(BinaryOp op, Operand left, Operand right,
                                                Destination destination) {
  uint8_t mode = op == BinaryOp::NotEqual || op == BinaryOp::NotIdentical ? kNegate : 0;
  switch (op) {
    case BinaryOp::Equal:
    case BinaryOp::NotEqual:
      if (is_literal(left, LiteralKind::Bool)) std::swap(left, right);
      if (is_literal(right, LiteralKind::Bool)) {
        if (!unit_.is_true(right.index)) mode ^= kNegate;
        if (since_85()) mode |= kCompares;
        return out_.emit(destination, {.opcode = Opcode::IsTrue, .b = left, .mode = mode});
      }
      return out_.emit(destination, {Opcode::Equal, left, right, {}, mode});
    case BinaryOp::Identical:
    case BinaryOp::NotIdentical:
      if (is_literal(left, LiteralKind::Null)) std::swap(left, right);
      if (is_literal(right, LiteralKind::Null)) {
        return out_.emit(destination, {Opcode::HasType, left, Operand::number(kNullBit), {}, mode});
      }
      return out_.emit(destination, {Opcode::Identical, left, right, {}, mode});
    case BinaryOp::Less: return out_.emit(destination, {Opcode::Less, left, right});
    case BinaryOp::LessOrEqual: return out_.emit(destination, {Opcode::LessOrEqual, left, right});
    case BinaryOp::Greater: return out_.emit(destination, {Opcode::Less, right, left});
    case BinaryOp::GreaterOrEqual: return out_.emit(destination, {Opcode::LessOrEqual, right, left});
    case BinaryOp::Spaceship: return out_.emit(destination, {Opcode::Spaceship, left, right});
    default:
      left = out_.emit(Destination::anywhere(), {Opcode::IsTrue, left});
      right = out_.emit(Destination::anywhere(), {Opcode::IsTrue, right});
      return out_.emit(destination, {Opcode::Identical, left, right, {}, kNegate});
  }
}

Operand Generator::unary(Node* node, Destination destination) {
  auto op = node->as<ast::UnaryOp>();
  if (op == ast::UnaryOp::Not && destination.is_branch())
    return expression(node->child(0), destination.inverted());
  Operand value = last_operand(node->child(0));
  switch (op) {
    case ast::UnaryOp::Not:
      return out_.emit(destination, {.opcode = Opcode::IsTrue, .b = value, .mode = kNegate});
    case ast::UnaryOp::BitwiseNot: return out_.emit(destination, {Opcode::BitNot, value});
    default:
      return out_.emit(destination, {Opcode::Multiply, value, integer(op == ast::UnaryOp::Minus ? -1 : 1)});
  }
}

Operand Generator::cast(Node* node, Destination destination) {
  if (node->as<ast::CastType>() == ast::CastType::Void)
    return expression(node->child(0), Destination::nowhere());
  Operand value = expression(node->child(0));
  switch (node->as<ast::CastType>()) {
    case ast::CastType::Int: return out_.emit(destination, cast_to(CastType::Int, value));
    case ast::CastType::Float: return out_.emit(destination, cast_to(CastType::Float, value));
    case ast::CastType::String: return out_.emit(destination, cast_to(CastType::String, value));
    case ast::CastType::Array: return out_.emit(destination, cast_to(CastType::Array, value));
    case ast::CastType::Object: return out_.emit(destination, cast_to(CastType::Object, value));
    case ast::CastType::Unset: error("The (unset) cast is no longer supported"); break;
    case ast::CastType::Void:
    case ast::CastType::Bool: break;
  }
  return out_.emit(destination, {Opcode::IsTrue, value});
}

Operand Generator::interpolation(Node* node, Destination destination) {
  auto part = [&](size_t index) {
    Node* child = node->child(index);
    if (child->has(ast::flag::kDollarBrace)) {
      context_.report(Severity::Deprecated, out_.line,
                      "Using ${{var}} in strings is deprecated, use {{$var}} instead");
    } else if (child->has(ast::flag::kDollarBraceExpression)) {
      context_.report(
          Severity::Deprecated, out_.line,
          "Using ${{expr}} (variable variables) in strings is deprecated, use {{${{expr}}}} instead");
    }
    return expression(child);
  };
  auto count = static_cast<uint32_t>(node->size());
  if (count == 1) return out_.emit(destination, cast_to(CastType::String, part(0)));
  if (count == 2) return out_.emit(destination, {Opcode::Concat, part(0), part(1)});
  Register first = out_.top();
  for (uint32_t i = 0; i < count; ++i) {
    Destination slot = Destination::into(out_.reserve());
    Operand value = part(i);
    out_.emit(slot, is_literal(value, LiteralKind::String) ? Operation{Opcode::Move, value}
                                                           : cast_to(CastType::String, value));
  }
  out_.release(first, count);
  return out_.emit(destination, {Opcode::Join, Operand::number(first), Operand::number(count)});
}

Operand Generator::silence(Node* node, Destination destination) {
  Destination inner =
      destination.is_nowhere() ? destination : Destination::into(out_.temporary_for(destination));
  Operand level = out_.emit(Destination::anywhere(), {Opcode::BeginSilence});
  expression(node->child(0), inner);
  out_.emit({Opcode::EndSilence, level});
  return out_.deliver(destination, inner.operand);
}

Operand Generator::constant(Node* node, Destination destination) {
  auto [name, fallback] = context_.names.resolve_constant(node->child(0));
  return out_.emit(destination,
                   {Opcode::ReadConstant, string(name), fallback.empty() ? Operand{} : string(fallback)});
}

// In a `const` statement, all of it is on the statement's line.
Operand Generator::constant_expression(Node* node) {
  constant_mode_ = kInConstantExpression;
  Operand value = expression(node);
  constant_mode_ = 0;
  return value;
}

Operand Generator::class_constant(Node* node, Destination destination) {
  Operand type = class_operand(node->child(0));
  Operand name = node->child(1)->has(ast::flag::kBareWord) ? string(node->child(1)->text)
                                                           : out_.to_temporary(expression(node->child(1)));
  if (constant_mode_ == 0) out_.line = node->child(1)->line;
  return out_.emit(destination, {Opcode::ReadClassConstant, type, name});
}

Operand Generator::class_name(Node* node, Destination destination) {
  Node* subject = node->child(0);
  if (subject->is(Kind::Name)) {
    context_.check_class_keyword(class_keyword(subject), out_.line);
    return out_.emit(destination,
                     {.opcode = Opcode::ClassName, .b = named_class(subject), .mode = constant_mode_});
  }
  Operand value = expression(subject);
  if (is_literal(value, LiteralKind::String)) return out_.deliver(destination, class_from_value(value, 0));
  if (value.is_constant()) {
    error("Cannot use \"::class\" on {}{}", since_83() ? "" : "value of type ",
          type_name(unit_.literals[value.index].kind));
  }
  return out_.emit(destination, {Opcode::ClassName, value});
}

Operand Generator::instance_of(Node* node, Destination destination) {
  Operand value = expression(node->child(0));
  if (value.is_constant()) return out_.deliver(destination, boolean(false));
  return out_.emit(destination, {Opcode::InstanceOf, value, class_operand(node->child(1), 1)});
}

Operand Generator::class_operand(Node* node, uint8_t fetch_mode) {
  return node->is(Kind::Name) ? named_class(node) : class_from_value(expression(node), fetch_mode);
}

Operand Generator::class_from_value(Operand value, uint8_t fetch_mode) {
  if (is_literal(value, LiteralKind::String)) {
    std::string_view text = context_.arena.copy(unit_.text_of(value.index));
    Node name{.kind = Kind::Name, .line = out_.line, .text = text.starts_with('\\') ? text.substr(1) : text};
    if (class_keyword(text) == ClassKeyword::None)
      name.flags = static_cast<uint32_t>(ast::NameKind::FullyQualified);
    return named_class(&name);
  }
  if (value.is_constant()) error("Illegal class name");
  return out_.emit(Destination::anywhere(), {.opcode = Opcode::FetchClass, .b = value, .mode = fetch_mode});
}

Operand Generator::named_class(const Node* name) {
  ClassKeyword keyword = class_keyword(name);
  if (!has(kInitializer)) context_.check_class_keyword(keyword, out_.line);
  switch (keyword) {
    case ClassKeyword::Self: return {OperandKind::Self};
    case ClassKeyword::Parent: return {OperandKind::Parent};
    case ClassKeyword::Static: return {OperandKind::Static};
    default: return string(context_.names.resolve_class(name));
  }
}

}  // namespace phorc::compiler
