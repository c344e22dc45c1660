#include "specializer/build/usage.h"

#include "specializer/build/liveness.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;

Tags suggested_by(Opcode opcode, int operand) {
  if (opcode == Opcode::Concat || opcode == Opcode::Length) return kStringTag;
  if (opcode == Opcode::Modulo || (opcode >= Opcode::ShiftLeft && opcode <= Opcode::BitXor)) return kIntTag;
  if (is_binary_operator(opcode) || opcode == Opcode::Modify || opcode == Opcode::Less ||
      opcode == Opcode::LessOrEqual)
    return kNumberTags;
  if (opcode == Opcode::Count || opcode == Opcode::IteratorStart) return kArrayTag;
  if (opcode >= Opcode::ReadElement && opcode <= Opcode::UnsetElement)
    return operand == kB ? kArrayTag | kStringTag : operand == kC ? kIntTag | kStringTag : 0;
  bool is_on_property = opcode >= Opcode::ReadProperty && opcode <= Opcode::UnsetProperty && operand == kB;
  return is_on_property || opcode == Opcode::OpenMethod || opcode == Opcode::OpenCallable ? kObjectTag : 0;
}

// A value that is only stored or printed is handled alike whatever it is.
bool gains_from_type(Opcode opcode, int operand) {
  return opcode != Opcode::Echo && opcode != Opcode::AddElement &&
         !(operand == kD && (opcode == Opcode::AssignElement || opcode == Opcode::AssignProperty ||
                             opcode == Opcode::AssignStatic));
}

Tags tags_named(StringView word) {
  constexpr std::pair<StringView, Tags> kNames[] = {
      {"int", kIntTag},   {"integer", kIntTag},   {"float", kFloatTag}, {"double", kFloatTag},
      {"bool", kBoolTag}, {"boolean", kBoolTag},  {"true", kBoolTag},   {"false", kBoolTag},
      {"null", kNullTag}, {"string", kStringTag}, {"array", kArrayTag}, {"list", kArrayTag},
      {"mixed", 0}};
  if (word.ends_with("[]")) return kArrayTag;
  Tags nullable = word.starts_with('?') ? kNullTag : 0;
  word = word.substr(nullable ? 1 : 0, word.find('<'));
  const auto* found = std::ranges::find(kNames, word, &std::pair<StringView, Tags>::first);
  return nullable | (found == std::end(kNames) ? kObjectTag : found->second);
}

// The type in "@param int|float $name".
Tags documented_tags(StringView comment, StringView name) {
  constexpr StringView kTag = "@param";
  for (size_t start = comment.find(kTag); start != StringView::npos; start = comment.find(kTag, start + 1)) {
    StringView line = comment.substr(start + kTag.size(), comment.find('\n', start) - start - kTag.size());
    size_t dollar = line.find('$');
    if (dollar == StringView::npos ||
        line.substr(dollar + 1, line.find_first_of(" \t\r*", dollar) - dollar - 1) != name)
      continue;
    Tags tags = 0;
    for (StringView rest = line.substr(0, dollar); rest.find_first_not_of(" \t&.|") != StringView::npos;) {
      rest.remove_prefix(rest.find_first_not_of(" \t&.|"));
      StringView word = rest.substr(0, rest.find_first_of(" \t|"));
      tags |= tags_named(word);
      rest.remove_prefix(word.size());
    }
    return tags;
  }
  return 0;
}

}  // namespace

FunctionUsage::FunctionUsage(Function& function)
    : variables(function.local_count), captures(function.info.captures.count) {
  const Liveness& liveness = liveness_of(function);
  for (const Instruction& instruction : function.code()) {
    for (int operand : {kB, kC, kD}) {
      if (instruction.kind(operand) != OperandKind::Local || rebinds_place(instruction.opcode)) continue;
      Register local = instruction.operands[operand];
      if (local < kFirstLocal) {
        calls_own_methods |=
            instruction.opcode == Opcode::OpenMethod && function.scope && !function.scope->has(kFinal);
        continue;
      }
      Usage& usage = variables[local - kFirstLocal];
      usage.gains_from_type |= gains_from_type(instruction.opcode, operand);
      usage.suggested |= suggested_by(instruction.opcode, operand);
      bool is_tested = instruction.opcode == Opcode::IsTrue || instruction.opcode == Opcode::Identical ||
                       instruction.opcode == Opcode::Equal;
      usage.decides_branch |=
          is_tested && instruction.branches() && !liveness.is_written(local) &&
          (instruction.opcode == Opcode::IsTrue || instruction.kind(kB + kC - operand) == OperandKind::Const);
    }
  }
  for (const Instruction& instruction : function.code()) {
    if (instruction.opcode == Opcode::LoadCapture)
      captures[instruction.operands[kC]] = variables[instruction.operands[kB] - kFirstLocal].gains_from_type;
  }
  StringView comment =
      function.info.doc_comment == kNone ? "" : function.unit.tables.string(function.info.doc_comment);
  for (size_t i = 0; i < function.parameters.size(); ++i) {
    const Parameter& parameter = function.parameters[i];
    Tags declared = (parameter.type.bits & kMixedBits) | (parameter.type.names.count != 0 ? kObjectTag : 0);
    variables[i].suggested |= declared;
    variables[i].documented = declared | documented_tags(comment, parameter.name);
  }
}

}  // namespace phorc::specializer
