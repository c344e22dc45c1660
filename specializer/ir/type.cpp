#include "specializer/ir/type.h"

#include <fmt/core.h>

#include "runtime/object/class.h"
#include "runtime/object/function.h"

namespace phorc::specializer {

std::string describe_tags(Tags tags) {
  constexpr const char* kNames[] = {"undefined", "null",     "bool",     "int",       "float",
                                    "place",     "function", "class",    "silence",   "string",
                                    "array",     "object",   "resource", "reference", "cell"};
  if (tags == kAllTags) return "any";
  std::string text = (tags & kValueTags) == kValueTags ? "mixed" : "";
  for (Tags rest = text.empty() ? tags : tags & ~kValueTags; rest != 0; rest &= rest - 1) {
    text += text.empty() ? "" : "|";
    text += kNames[std::countr_zero(rest)];
  }
  return text.empty() ? "never" : text;
}

Inferred Inferred::of(const Value& constant) {
  if (constant.is_int()) return of(IntRange{constant.as_int(), constant.as_int()});
  return {bit(constant.type()), {}, constant.is_nullish() ? std::nullopt : std::optional(constant.bits())};
}

Inferred Inferred::joined(const Inferred& other) const {
  if (is_unreached() || other.is_unreached()) return is_unreached() ? other : *this;
  Inferred both{tags | other.tags, may_be(kIntTag) ? range : other.range};
  if (other.may_be(kIntTag))
    both.range = {std::min(both.range.min, other.range.min), std::max(both.range.max, other.range.max)};
  if (tags == other.tags && payload == other.payload) both.payload = payload;
  return both;
}

Inferred Inferred::limited(Tags set) const {
  if (!may_be(set)) return {};
  return {tags & set, tags & set & kIntTag ? range : IntRange(), payload};
}

std::string Inferred::describe() const {
  std::string text = describe_tags(tags);
  auto bound = [](Int value) {
    return value == INT64_MIN ? "min" : value == INT64_MAX ? "max" : std::to_string(value);
  };
  if (may_be(kIntTag) && range != IntRange()) {
    return text + (range.min == range.max ? fmt::format("({})", range.min)
                                          : fmt::format("({}..{})", bound(range.min), bound(range.max)));
  }
  if (!payload) return text;
  Borrowed value = constant();
  switch (tag()) {
    case Type::Bool: return value->as_bool() ? "true" : "false";
    case Type::Float: return fmt::format("float({})", value->as_float());
    case Type::String: return fmt::format("string({} bytes)", value->as_string().size());
    case Type::Function: return fmt::format("function({})", value->pointer<Function>()->name);
    case Type::Class: return fmt::format("class({})", value->pointer<Class>()->display_name());
    default: return text + "(constant)";
  }
}

}  // namespace phorc::specializer
