#include "parser/language_level.h"
#include "parser/printer/printer.h"

namespace phorc::ast {

namespace {

// How tightly operators bind. The steps of two leave room for "just tighter than this".
enum Binding : uint8_t {
  kNotAnOperator = 0,
  kThrowOrXor = 2,
  kPrint = 4,
  kYield = 6,
  kPair = 8,
  kYieldFrom = 10,
  kAssignment = 12,
  kConditional = 14,
  kCoalesce = 16,
  kOr = 18,
  kAnd = 20,
  kBitwiseOr = 22,
  kBitwiseXor = 24,
  kBitwiseAnd = 26,
  kEquality = 28,
  kComparison = 30,
  kPipe = 31,
  kConcat = 32,
  kShift = 34,
  kAdditive = 36,
  kMultiplicative = 38,
  kUnary = 40,
  kPower = 42,
  kPostfix = 44,
  kClone = 46,
};

Binding binding_of(BinaryOp op) {
  using enum BinaryOp;
  switch (op) {
    case Add:
    case Subtract: return kAdditive;
    case Multiply:
    case Divide:
    case Modulo: return kMultiplicative;
    case Power: return kPower;
    case Concat: return kConcat;
    case ShiftLeft:
    case ShiftRight: return kShift;
    case BitwiseAnd: return kBitwiseAnd;
    case BitwiseOr: return kBitwiseOr;
    case BitwiseXor: return kBitwiseXor;
    case LogicalXor: return kThrowOrXor;
    case Equal:
    case NotEqual:
    case Identical:
    case NotIdentical: return kEquality;
    default: return kComparison;
  }
}

Binding binding_of(const Node& node) {
  switch (node.kind) {
    case Kind::Binary: return binding_of(node.as<BinaryOp>());
    case Kind::Assign:
    case Kind::AssignRef:
    case Kind::AssignOp:
    case Kind::AssignCoalesce: return kAssignment;
    case Kind::And: return kAnd;
    case Kind::Or: return kOr;
    case Kind::Coalesce: return kCoalesce;
    case Kind::Conditional: return kConditional;
    case Kind::Pipe: return kPipe;
    case Kind::Unary:
    case Kind::Cast:
    case Kind::Silence:
    case Kind::PreIncrement:
    case Kind::PreDecrement:
    case Kind::PostIncrement:
    case Kind::PostDecrement: return kUnary;
    case Kind::Clone: return since_85() ? kNotAnOperator : kClone;
    case Kind::Print: return kPrint;
    case Kind::Throw: return kThrowOrXor;
    case Kind::Yield: return kYield;
    case Kind::YieldFrom: return kYieldFrom;
    case Kind::ArrayElement: return kPair;
    case Kind::Dim: return kPostfix;
    default: return kNotAnOperator;
  }
}

// For the operators that have one operand after them or one on each side.
std::string symbol_of(const Node& node) {
  switch (node.kind) {
    case Kind::Binary: return std::string(spelling(node.as<BinaryOp>()));
    case Kind::AssignOp: return std::string(spelling(node.as<BinaryOp>())) + '=';
    case Kind::Unary: return std::string(spelling(node.as<UnaryOp>()));
    case Kind::Cast: return std::string(spelling(node.as<CastType>()));
    case Kind::AssignRef: return "=&";
    case Kind::AssignCoalesce: return "?\?=";
    case Kind::And: return "&&";
    case Kind::Or: return "||";
    case Kind::Coalesce: return "??";
    case Kind::Silence: return "@";
    case Kind::Pipe: return "|>";
    case Kind::PreIncrement: return "++";
    case Kind::PreDecrement: return "--";
    case Kind::Clone: return "clone ";
    case Kind::Print: return "print ";
    case Kind::Throw: return "throw ";
    case Kind::YieldFrom: return "yield from ";
    default: return "=";
  }
}

bool groups_right(int binding) {
  return binding == kAssignment || binding == kCoalesce || binding == kPower;
}

bool groups_left(int binding) {
  return !groups_right(binding) && binding != kEquality && binding != kComparison;
}

}  // namespace

bool Printer::print_operator(const Node& node, int required) {
  const int binding = binding_of(node);
  if (binding == kNotAnOperator) return false;
  const bool is_loose = required > binding && !node.is(Kind::Dim) && !node.is(Kind::Throw);
  if (is_loose) write('(');
  print_operation(node, binding);
  if (is_loose) write(')');
  return true;
}

void Printer::print_operation(const Node& node, int binding) {
  switch (node.kind) {
    case Kind::Dim:
      print(node[0], kPostfix);
      print_between("[", node[1], "]");
      return;
    case Kind::PostIncrement:
    case Kind::PostDecrement:
      print(node[0], kPostfix);
      write(node.is(Kind::PostIncrement) ? "++" : "--");
      return;
    case Kind::Conditional:
      print(node[0], binding);
      write(node[1] == nullptr ? " ?" : " ? ");
      print(node[1], binding + 1);
      write(node[1] == nullptr ? ": " : " : ");
      print(node[2], binding + 1);
      return;
    case Kind::Yield:
    case Kind::ArrayElement:
      if (node.is(Kind::Yield)) write("yield ");
      print(node[1], binding);
      if (node[1] != nullptr) write(" => ");
      if (node.has(flag::kByReference)) write('&');
      print(node[0], binding);
      return;
    default: break;
  }
  if (node.size() == 1) {
    write(symbol_of(node));
    print(node[0], node.is(Kind::Throw) ? kConditional : binding + 1);
    return;
  }
  print(node[0], groups_left(binding) ? binding : binding + 1);
  write(' ', symbol_of(node), ' ');
  print(node[1], groups_right(binding) ? binding : binding + 1);
}

}  // namespace phorc::ast
