#include "compiler/type_text.h"

#include "compiler/analysis/ascii.h"

namespace phorc::bytecode {
namespace {

struct BitName {
  uint32_t bit;
  std::string_view name;
};

constexpr BitName kBitNames[] = {
    {kCallableBit, "callable"}, {kObjectBit, "object"}, {kArrayBit, "array"}, {kStringBit, "string"},
    {kIntBit, "int"},           {kFloatBit, "float"},   {kBoolBit, "bool"},   {kFalseBit, "false"},
    {kTrueBit, "true"},         {kVoidBit, "void"},     {kNeverBit, "never"},
};

void add_alternative(std::string& text, std::string_view name) {
  if (!text.empty()) text += '|';
  text += name;
}

std::string_view substitute(std::string_view name, const KeywordNames& keywords) {
  if (!keywords.self.empty() && compiler::same_name(name, "self")) return keywords.self;
  if (!keywords.parent.empty() && compiler::same_name(name, "parent")) return keywords.parent;
  return name;
}

std::string class_names(const Unit& unit, const TypeInfo& type, const KeywordNames& keywords) {
  std::span<const TypeName> names = unit[type.names];
  std::string text;
  for (size_t start = 0, end = 0; start < names.size(); start = end) {
    std::string group;
    for (; end < names.size() && names[end].group == names[start].group; ++end) {
      if (end != start) group += '&';
      group += substitute(unit.string(names[end].name), keywords);
    }
    bool is_whole_type = end - start == names.size() && type.bits == 0;
    add_alternative(text, end - start > 1 && !is_whole_type ? "(" + group + ")" : group);
  }
  return text;
}

}  // namespace

std::string type_text(const Unit& unit, const TypeInfo& type, const KeywordNames& keywords) {
  uint32_t bits = type.bits;
  if ((bits & kMixedBits) == kMixedBits) return "mixed";
  if ((bits & kBoolBit) != 0) bits &= ~(kFalseBit | kTrueBit);
  std::string text = class_names(unit, type, keywords);
  if ((bits & kStaticBit) != 0) add_alternative(text, keywords.called.empty() ? "static" : keywords.called);
  for (const BitName& entry : kBitNames) {
    if ((bits & entry.bit) != 0) add_alternative(text, entry.name);
  }
  if ((bits & kNullBit) == 0) return text;
  if (!text.empty() && text.find_first_of("|&") == std::string::npos) return "?" + text;
  add_alternative(text, "null");
  return text;
}

}  // namespace phorc::bytecode
