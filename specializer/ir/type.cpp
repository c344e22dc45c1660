#include "specializer/ir/type.h"

#include <fmt/core.h>

#include "runtime/object/class.h"
#include "runtime/object/function.h"

namespace phorc::specializer {

std::string describe_tags(Tags tags) {
  constexpr const char* kNames[] = {"undefined", "null",      "bool",    "int",    "float", "place",
                                    "function",  "class",     "silence", "string", "array", "object",
                                    "resource",  "reference", "cell",    "spent"};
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
  Inferred type{
      bit(constant.type()), {}, constant.is_nullish() ? std::nullopt : std::optional(constant.bits())};
  if (constant.is_array()) type.layouts = layout_bit(constant.pointer<ArrayData>()->layout);
  return type;
}

Inferred Inferred::instance_of(const Class& cls, bool is_exact) {
  return {
      .tags = kObjectTag, .cls = &cls, .is_exact = is_exact || cls.has(bytecode::kFinal | bytecode::kEnum)};
}

Inferred Inferred::joined(const Inferred& other) const {
  if (is_unreached() || other.is_unreached()) return is_unreached() ? other : *this;
  Inferred both{tags | other.tags, may_be(kIntTag) ? range : other.range};
  if (other.may_be(kIntTag))
    both.range = {std::min(both.range.min, other.range.min), std::max(both.range.max, other.range.max)};
  if (tags == other.tags && payload == other.payload) both.payload = payload;
  if (both.may_be(kArrayTag))
    both.layouts = (may_be(kArrayTag) ? layouts : 0) | (other.may_be(kArrayTag) ? other.layouts : 0);
  const Inferred* wider = !may_be(kObjectTag)             ? &other
                          : other.implies_class_of(*this) ? this
                          : implies_class_of(other)       ? &other
                                                          : nullptr;
  if (wider) {
    both.cls = wider->cls;
    both.is_exact = wider->is_exact;
  }
  return both;
}

Inferred Inferred::limited(Tags set) const {
  if (!may_be(set)) return {};
  Tags kept = tags & set;
  bool has_objects = kept & kObjectTag;
  return {kept,
          kept & kIntTag ? range : IntRange(),
          payload,
          has_objects ? cls : nullptr,
          has_objects && is_exact,
          kept & kArrayTag ? layouts : kAllLayouts};
}

Inferred Inferred::met(const Inferred& other) const {
  Inferred both = *this;
  both.layouts &= other.layouts;
  Tags possible = both.layouts != 0 ? other.tags : other.tags & ~kArrayTag;
  if (!implies_class_of(other)) {
    if (is_exact) possible &= ~kObjectTag;
    both.cls = other.cls;
    both.is_exact = other.is_exact;
  }
  return both.limited(possible);
}

bool Inferred::implies_class_of(const Inferred& other) const {
  if (!may_be(kObjectTag) || !other.cls) return true;
  return other.is_exact ? is_exact && cls == other.cls : cls && cls->is_a(*other.cls);
}

bool Inferred::implies(const Inferred& other) const {
  return is(other.tags) && implies_class_of(other) && (!may_be(kArrayTag) || (layouts & ~other.layouts) == 0);
}

std::string Inferred::describe() const {
  std::string text = describe_tags(tags);
  if (cls) text += fmt::format("<{}{}>", cls->display_name(), is_exact ? "" : " or below");
  if (layouts != kAllLayouts && !payload) {
    constexpr const char* kLayouts[] = {"ints", "floats", "list", "hash"};
    for (Layouts rest = layouts; rest != 0; rest &= rest - 1)
      text += fmt::format("{}{}", rest == layouts ? "<" : "|", kLayouts[std::countr_zero(rest)]);
    text += ">";
  }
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
