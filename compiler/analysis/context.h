#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "compiler/analysis/names.h"
#include "compiler/analysis/reporter.h"
#include "compiler/analysis/tree.h"
#include "compiler/compiler.h"
#include "compiler/output/unit_builder.h"

namespace phorc::compiler {

// The class being compiled.
struct ClassScope {
  std::string_view name;
  std::string_view parent;
  uint32_t flags = 0;

  [[nodiscard]] bool has(uint32_t bits) const { return (flags & bits) != 0; }
  // As messages show it: an anonymous class's name ends at its NUL.
  [[nodiscard]] std::string_view shown_name() const { return name.substr(0, name.find('\0')); }
};

// What encloses the code being compiled.
struct Scope {
  const ClassScope* type = nullptr;
  const Node* function = nullptr;  // Null at the top level, and directly inside a class.
  std::string_view function_name = {};
  std::string_view property = {};  // Whose declaration or hook this is.

  [[nodiscard]] bool is_trait() const { return type != nullptr && type->has(kTrait); }
  [[nodiscard]] bool is_closure() const {
    return function != nullptr && (function->is(Kind::Closure) || function->is(Kind::ArrowFunction));
  }

  // Whether `self` is known now. Closures are rebound, traits used, and files included from methods.
  [[nodiscard]] bool is_known() const {
    if (is_closure()) return false;
    return type != nullptr ? !type->has(kTrait) : function != nullptr;
  }
};

// Everything that the parts of the compiler share while they work on one file.
struct Context : Reporter {
  Context(const Options& compile_options, ast::Arena& tree_arena)
      : options(compile_options), arena(tree_arena), names(tree_arena, *this) {}

  [[nodiscard]] bool is_stub() const { return options.kind == SourceKind::Stub; }
  // The flags that every function of the file has.
  [[nodiscard]] uint32_t file_flags() const { return strict_types ? uint32_t{kStrictTypes} : 0; }
  // Refuses self, parent or static where it is known to mean nothing.
  void check_class_keyword(ClassKeyword keyword, uint32_t line);

  const Options& options;
  ast::Arena& arena;
  Names names;
  UnitBuilder unit;
  Scope scope;
  const Node* root = nullptr;
  std::vector<MemberInfo> constants;  // A stub's, or a script's that have attributes.
  // Those so far, by lowercase name. A call of one knows how its arguments are passed.
  std::unordered_map<std::string, const Node*> hoisted_functions;
  uint32_t halt_offset = kNone;
  uint32_t anonymous_class_count = 0;
  uint32_t ticks = 0;
  bool strict_types = false;
  bool has_braced_namespaces = false;
  bool in_namespace = false;
};

}  // namespace phorc::compiler
