#include "compiler/disassembler.h"

#include <fmt/core.h>

#include <bit>
#include <vector>

namespace phorc::bytecode {
namespace {

std::string quote(std::string_view bytes) {
  std::string text = "\"";
  for (char c : bytes) {
    if (c == '\n') {
      text += "\\n";
    } else if (static_cast<unsigned char>(c) < ' ') {
      text += fmt::format("\\x{:02x}", static_cast<int>(c));
    } else {
      if (c == '"') text += '\\';
      text += c;
    }
  }
  return text + '"';
}

std::string describe_array(const Unit& unit, const Literal& array) {
  std::string text = "[";
  for (size_t i = 0; i < array.size; ++i) {
    if (i != 0) text += ", ";
    LiteralId key = unit.ids[array.bits + 2 * i];
    if (key != kNone) text += describe_literal(unit, key) + " => ";
    text += describe_literal(unit, unit.ids[array.bits + 2 * i + 1]);
  }
  return text + ']';
}

std::string describe_register(const Unit& unit, const FunctionInfo& function, Register index) {
  if (index == kReceiverRegister) return "$this";
  uint32_t local = index - kFirstLocal;
  if (local < function.locals.count) return fmt::format("${}", unit.string(unit[function.locals][local]));
  return fmt::format("t{}", local - function.locals.count);
}

std::string describe_operand(const Unit& unit, const FunctionInfo& function, const Instruction& instruction,
                             int slot) {
  uint32_t operand = instruction.operands[slot];
  switch (instruction.kind(slot)) {
    case OperandKind::Const: return describe_literal(unit, operand);
    case OperandKind::Local:
    case OperandKind::Temp: return describe_register(unit, function, operand);
    case OperandKind::Kept: return describe_register(unit, function, operand) + '!';
    case OperandKind::IfTrue: return fmt::format("true@{}", operand);
    case OperandKind::IfFalse: return fmt::format("false@{}", operand);
    case OperandKind::Self: return "self";
    case OperandKind::Parent: return "parent";
    case OperandKind::Static: return "static";
    case OperandKind::None: break;
  }
  switch (instruction.role(slot)) {
    case Role::Target: return fmt::format("@{}", operand);
    case Role::Number: return fmt::format("#{}", operand);
    case Role::Span:
    case Role::Window:
    case Role::Iterator: return describe_register(unit, function, operand);
    default: return "_";
  }
}

std::string describe_handler(const Unit& unit, const FunctionInfo& function, const HandlerInfo& handler) {
  static constexpr std::string_view kKinds[] = {"catch", "finally", "chain"};
  std::string text =
      fmt::format("{} @{}..@{} in {}", kKinds[static_cast<size_t>(handler.kind)], handler.start, handler.end,
                  describe_register(unit, function, handler.value));
  return handler.kind == HandlerKind::Chain ? text : fmt::format("{} to @{}", text, handler.target);
}

std::string title_of(const Unit& unit, const FunctionInfo& function, LiteralId owner) {
  if ((function.flags & kTopLevel) != 0) return "{main}";
  if ((function.flags & kInitializer) != 0) return "{initializer}";
  if (owner == kNone) return std::string(unit.string(function.name));
  std::string_view class_name = unit.string(owner);
  return fmt::format("{}::{}", class_name.substr(0, class_name.find('\0')), unit.string(function.name));
}

}  // namespace

std::string describe_literal(const Unit& unit, LiteralId id) {
  const Literal& literal = unit.literals[id];
  switch (literal.kind) {
    case LiteralKind::Null: return "null";
    case LiteralKind::Bool: return literal.bits != 0 ? "true" : "false";
    case LiteralKind::Int: return fmt::format("{}", static_cast<int64_t>(literal.bits));
    case LiteralKind::Float: return fmt::format("{:#}", std::bit_cast<double>(literal.bits));
    case LiteralKind::String: return quote(unit.string(id));
    case LiteralKind::Array: return describe_array(unit, literal);
  }
  return {};
}

std::string describe(const Unit& unit, const FunctionInfo& function, const Instruction& instruction) {
  std::string text = info(instruction.opcode).name;
  if (instruction.mode != 0) text += fmt::format(".{}", instruction.mode);
  const char* separator = " ";
  for (int slot = kA; slot <= kD; ++slot) {
    if (instruction.role(slot) == Role::None) continue;
    text += separator + describe_operand(unit, function, instruction, slot);
    separator = ", ";
  }
  return text;
}

std::string disassemble(const Unit& unit, const FunctionInfo& function) {
  std::string text;
  uint32_t index = 0;
  for (const Instruction& instruction : unit[function.code]) {
    text += fmt::format("{} {}\n", index++, describe(unit, function, instruction));
  }
  for (const HandlerInfo& handler : unit[function.handlers])
    text += describe_handler(unit, function, handler) + '\n';
  return text;
}

std::string disassemble(const Unit& unit) {
  std::vector<LiteralId> owners(unit.functions.size(), kNone);
  for (const ClassInfo& type : unit.classes) {
    for (FunctionId method : unit[type.methods]) owners[method] = type.name;
  }
  std::string text;
  for (size_t id = 0; id < unit.functions.size(); ++id) {
    const FunctionInfo& function = unit.functions[id];
    if (id != 0) text += '\n';
    text += fmt::format("function #{} {}: line {}, {} registers\n", id, title_of(unit, function, owners[id]),
                        function.line, function.register_count);
    text += disassemble(unit, function);
  }
  return text;
}

}  // namespace phorc::bytecode
