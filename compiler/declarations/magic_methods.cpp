#include "compiler/declarations/magic_methods.h"

#include "compiler/analysis/ascii.h"
#include "compiler/declarations/type.h"

namespace phorc::compiler {
namespace {

constexpr int kAnyCount = -1;
constexpr uint32_t kAnyType = 0;
constexpr uint32_t kNoType = UINT32_MAX;

enum Trait : uint8_t { kIsStatic = 1, kMayBeHidden = 2 };

struct MagicMethod {
  std::string_view name;
  int parameter_count;
  uint32_t parameter_types[2];
  uint32_t return_type;
  uint8_t traits = 0;
};

constexpr MagicMethod kMagicMethods[] = {
    {"__construct", kAnyCount, {}, kNoType, kMayBeHidden},
    {"__destruct", 0, {}, kNoType, kMayBeHidden},
    {"__clone", 0, {}, kVoidBit, kMayBeHidden},
    {"__get", 1, {kStringBit}, kAnyType},
    {"__set", 2, {kStringBit}, kVoidBit},
    {"__unset", 1, {kStringBit}, kVoidBit},
    {"__isset", 1, {kStringBit}, kBoolBit},
    {"__call", 2, {kStringBit, kArrayBit}, kAnyType},
    {"__callStatic", 2, {kStringBit, kArrayBit}, kAnyType, kIsStatic},
    {"__toString", 0, {}, kStringBit},
    {"__debugInfo", 0, {}, kArrayBit | kNullBit},
    {"__serialize", 0, {}, kArrayBit},
    {"__unserialize", 1, {kArrayBit}, kVoidBit},
    {"__set_state", 1, {kArrayBit}, kObjectBit, kIsStatic},
    {"__invoke", kAnyCount, {}, kAnyType},
    {"__sleep", 0, {}, kArrayBit},
    {"__wakeup", 0, {}, kVoidBit},
};

const MagicMethod* find_magic_method(std::string_view name) {
  if (!name.starts_with("__")) return nullptr;
  for (const MagicMethod& magic : kMagicMethods) {
    if (same_name(name, magic.name)) return &magic;
  }
  return nullptr;
}

void check_parameter_count(Context& context, const FunctionInfo& method, int expected,
                           std::string_view title) {
  if (expected == kAnyCount) return;
  auto parameters = context.unit.view()[method.parameters];
  if ((method.flags & kVariadic) != 0) parameters = parameters.first(parameters.size() - 1);
  if (parameters.size() != static_cast<size_t>(expected)) {
    if (expected == 0) return context.error(method.line, "Method {} cannot take arguments", title);
    return context.error(method.line, "Method {} must take exactly {} argument{}", title, expected,
                         expected == 1 ? "" : "s");
  }
  for (const ParameterInfo& parameter : parameters) {
    if ((parameter.flags & kByReference) == 0) continue;
    context.error(method.line, "Method {} cannot take arguments by reference", title);
  }
}

void check_parameter_types(Context& context, const FunctionInfo& method, const MagicMethod& magic,
                           std::string_view title) {
  for (int i = 0; i < magic.parameter_count; ++i) {
    const ParameterInfo& parameter = context.unit.parameters[method.parameters.start + i];
    uint32_t expected = magic.parameter_types[i];
    if (expected == kAnyType || !parameter.type.is_declared() || (parameter.type.bits & expected) != 0)
      continue;
    context.error(method.line, "{}: Parameter #{} (${}) must be of type {} when declared", title, i + 1,
                  context.unit.text_of(parameter.name), type_text(context, {.bits = expected}));
  }
}

void check_return_type(Context& context, const FunctionInfo& method, uint32_t expected,
                       std::string_view title) {
  TypeInfo type = method.return_type;
  if (expected == kAnyType || !type.is_declared()) return;
  if (expected == kNoType) return context.error(method.line, "Method {} cannot declare a return type", title);
  uint32_t allowed = expected | kNeverBit | kStaticBit | (expected == kBoolBit ? kTrueBit | kFalseBit : 0);
  bool names_class = type.names.count != 0 || (type.bits & kStaticBit) != 0;
  if ((type.bits & ~allowed) == 0 && (!names_class || expected == kObjectBit)) return;
  context.error(method.line, "{}: Return type must be {} when declared", title,
                type_text(context, {.bits = expected}));
}

}  // namespace

void check_magic_method(Context& context, const FunctionInfo& method) {
  std::string_view name = context.unit.text_of(method.name);
  const MagicMethod* magic = find_magic_method(name);
  if (magic == nullptr) return;
  std::string title = fmt::format("{}::{}()", context.scope.type->shown_name(), name);
  check_parameter_count(context, method, magic->parameter_count, title);
  bool is_static = (method.flags & kStatic) != 0;
  if (is_static != ((magic->traits & kIsStatic) != 0)) {
    context.error(method.line, "Method {} {} be static", title, is_static ? "cannot" : "must");
  }
  if (context.failed()) return;
  if ((magic->traits & kMayBeHidden) == 0 && (method.flags & kPublic) == 0 && !context.is_stub()) {
    context.report(Severity::Warning, method.line, "The magic method {} must have public visibility", title);
  }
  check_parameter_types(context, method, *magic, title);
  check_return_type(context, method, magic->return_type, title);
}

}  // namespace phorc::compiler
