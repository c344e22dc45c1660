#include "compiler/declarations/type.h"

#include <utility>

#include "compiler/analysis/ascii.h"
#include "compiler/type_text.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

struct BuiltinType {
  std::string_view name;
  uint32_t bits;
};

constexpr BuiltinType kBuiltinTypes[] = {
    {"int", kIntBit},       {"string", kStringBit}, {"bool", kBoolBit},
    {"void", kVoidBit},     {"float", kFloatBit},   {"null", kNullBit},
    {"false", kFalseBit},   {"true", kTrueBit},     {"never", kNeverBit},
    {"object", kObjectBit}, {"mixed", kMixedBits},  {"iterable", kIterableBit | kArrayBit},
};

// Names that people take for builtin types, and the type that they mean.
constexpr std::pair<std::string_view, std::string_view> kConfusableTypes[] = {
    {"boolean", "bool"}, {"integer", "int"}, {"double", "float"}, {"resource", ""}};

// `bool` overlaps `true` and `false`.
uint32_t with_both_booleans(uint32_t bits) {
  return (bits & kBoolBit) != 0 ? bits | kTrueBit | kFalseBit : bits;
}

// Builds one type. Its class names go straight to the end of the unit's table.
class TypeCompiler {
 public:
  TypeCompiler(Context& context, uint32_t line) : context_(context), line_(line), first_(end()) {}

  TypeInfo compile(const Node* node) {
    bool is_nullable = node->is(Kind::NullableType);
    if (is_nullable) node = node->child(0);
    if (node->is(Kind::UnionType)) {
      add_union(node);
    } else if (node->is(Kind::IntersectionType)) {
      add_intersection(node);
    } else {
      bits_ = add_single(node);
    }
    if (is_nullable) make_nullable();
    bool is_compound = end() != first_ || (bits_ & (bits_ - 1)) != 0;
    if (is_compound && (bits_ & kVoidBit) != 0) error("Void can only be used as a standalone type");
    if (is_compound && (bits_ & kNeverBit) != 0) error("never can only be used as a standalone type");
    return since(first_, bits_);
  }

 private:
  template <typename... Arguments>
  void error(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    context_.error(line_, format, std::forward<Arguments>(arguments)...);
  }

  [[nodiscard]] uint32_t end() const { return static_cast<uint32_t>(context_.unit.type_names.size()); }
  [[nodiscard]] TypeInfo since(uint32_t start, uint32_t bits = 0) const {
    return {bits, {start, end() - start}};
  }
  [[nodiscard]] std::string text(TypeInfo type) const { return type_text(context_, type); }
  [[nodiscard]] std::string_view name_at(uint32_t index) const {
    return context_.unit.text_of(context_.unit.type_names[index].name);
  }

  void add_name(std::string_view name) {
    context_.unit.type_names.push_back({context_.unit.string(name), group_});
  }

  void make_nullable() {
    if (bits_ == kMixedBits)
      error("Type mixed cannot be marked as nullable since mixed already includes null");
    if ((bits_ & kNullBit) != 0) error("null cannot be marked as nullable");
    bits_ |= kNullBit;
  }

  // Gives the bits of a type that is one word.
  uint32_t add_single(const Node* node) {
    if (node->is(Kind::BuiltinType)) {
      if (node->text == "array") return kArrayBit;
      if (node->text == "callable") return kCallableBit;
      context_.check_class_keyword(ClassKeyword::Static, line_);
      return kStaticBit;
    }
    for (const BuiltinType& type : kBuiltinTypes) {
      if (!same_name(node->text, type.name)) continue;
      if (node->as<ast::NameKind>() != ast::NameKind::NotFullyQualified) {
        error("Type declaration '{}' must be unqualified", type.name);
      }
      if ((type.bits & kIterableBit) != 0) add_name("Traversable");
      return type.bits;
    }
    add_class(node);
    return 0;
  }

  void add_class(const Node* node) {
    ClassKeyword keyword = class_keyword(node);
    if (keyword != ClassKeyword::None) {
      context_.check_class_keyword(keyword, line_);
      // From 8.5 on, a name that is known now is resolved now.
      const Scope& scope = context_.scope;
      if (!since_85() || !scope.is_known() || scope.type == nullptr || scope.type->has(kAnonymous) ||
          context_.is_stub() || context_.failed())
        return add_name(node->text);
      return add_name(keyword == ClassKeyword::Parent ? scope.type->parent : scope.type->name);
    }
    std::string_view name = context_.names.resolve_class(node);
    if (is_reserved_class_name(name) && since_84())
      error("Cannot use \"{}\" as a type name as it is reserved", name);
    if (is_reserved_class_name(name)) error("Cannot use '{}' as class name as it is reserved", name);
    warn_if_confusable(node, name);
    add_name(name);
  }

  void warn_if_confusable(const Node* node, std::string_view resolved) {
    if (node->as<ast::NameKind>() != ast::NameKind::NotFullyQualified) return;
    for (auto [written, meant] : kConfusableTypes) {
      if (node->text != written || context_.names.imports_class(written)) continue;
      std::string problem =
          meant.empty() ? "is not a supported builtin type and will be interpreted as a class name."
                        : fmt::format("will be interpreted as a class name. Did you mean \"{}\"?", meant);
      bool in_namespace = !context_.names.current_namespace().empty();
      context_.report(Severity::CompileWarning, line_, R"("{}" {} Write "\{}"{} to suppress this warning)",
                      written, problem, resolved, in_namespace ? " or import the class with \"use\"" : "");
    }
  }

  void add_intersection(const Node* node) {
    uint32_t start = end();
    for (const Node* member : *node) {
      uint32_t index = end();
      uint32_t bits = add_single(member);
      if (bits != 0 || class_keyword(name_at(index)) != ClassKeyword::None) {
        return error("Type {} cannot be part of an intersection type", text(since(index, bits)));
      }
      if (contains({start, index - start}, name_at(index)))
        error("Duplicate type {} is redundant", name_at(index));
    }
  }

  void add_union(const Node* node) {
    std::vector<Range<TypeName>> groups;
    bool names_class = false;
    for (const Node* member : *node) {
      uint32_t start = end();
      uint32_t bits = 0;
      if (member->is(Kind::IntersectionType)) {
        add_intersection(member);
      } else {
        bits = add_single(member);
        add_bits(bits);
      }
      if (context_.failed()) return;
      if (end() == start) continue;
      names_class = names_class || bits == 0;
      for (Range<TypeName> earlier : groups) check_redundancy(earlier, since(start).names);
      groups.push_back(since(start).names);
      ++group_;
    }
    if ((bits_ & kObjectBit) != 0 && (names_class || (bits_ & kStaticBit) != 0)) {
      error("Type {} contains both object and a class type, which is redundant", text(since(first_, bits_)));
    }
  }

  void add_bits(uint32_t bits) {
    if (bits == kMixedBits) error("Type mixed can only be used as a standalone type");
    uint32_t overlap = with_both_booleans(bits) & with_both_booleans(bits_) & ~kIterableBit;
    if (overlap != 0) error("Duplicate type {} is redundant", text({.bits = overlap}));
    bits_ |= bits;
    if ((bits_ & kTrueBit) != 0 && (bits_ & kFalseBit) != 0) {
      error("Type contains both true and false, bool {} be used instead", since_84() ? "must" : "should");
    }
  }

  [[nodiscard]] bool contains(Range<TypeName> group, std::string_view name) const {
    for (uint32_t i = 0; i < group.count; ++i) {
      if (same_name(name_at(group.start + i), name)) return true;
    }
    return false;
  }

  void check_redundancy(Range<TypeName> earlier, Range<TypeName> later) {
    auto [smaller, larger] =
        later.count < earlier.count ? std::pair(later, earlier) : std::pair(earlier, later);
    for (uint32_t i = 0; i < smaller.count; ++i) {
      if (!contains(larger, name_at(smaller.start + i))) return;
    }
    if (larger.count == 1) {
      error("Duplicate type {} is redundant", name_at(later.start));
    } else if (smaller.count == larger.count) {
      error("Type {} is redundant with type {}", text({0, later}), text({0, earlier}));
    } else {
      error("Type {} is redundant as it is more restrictive than type {}", text({0, larger}),
            text({0, smaller}));
    }
  }

  Context& context_;
  uint32_t line_;
  uint32_t first_;
  uint32_t bits_ = 0;
  uint32_t group_ = 0;
};

}  // namespace

TypeInfo compile_type(Context& context, const Node* node, uint32_t line) {
  return node != nullptr ? TypeCompiler(context, line).compile(node) : TypeInfo{};
}

std::string type_text(const Context& context, TypeInfo type) {
  return bytecode::type_text(context.unit.view(), type);
}

bool is_intersection(const Context& context, TypeInfo type) {
  auto names = context.unit.view()[type.names];
  return type.bits == 0 && names.size() > 1 && names.front().group == names.back().group;
}

}  // namespace phorc::compiler
