#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

#include "compiler/analysis/reporter.h"
#include "compiler/analysis/tree.h"
#include "parser/arena.h"

namespace phorc::compiler {

enum class ClassKeyword : uint8_t { None, Self, Parent, Static };

ClassKeyword class_keyword(std::string_view name);
// Of a Name node. `\self` is no keyword.
ClassKeyword class_keyword(const Node* name);
std::string_view spelling(ClassKeyword keyword);

std::string_view last_segment(std::string_view name);
bool is_reserved_class_name(std::string_view name);

// The name of a function or constant, and the global one to try next, if any.
struct ResolvedName {
  std::string_view name;
  std::string_view fallback;

  // The name that the builtin would have, if this can mean one.
  [[nodiscard]] std::string_view global() const { return fallback.empty() ? name : fallback; }
};

// The current namespace and its imports. The names given out live as long as the arena.
class Names {
 public:
  Names(ast::Arena& arena, Reporter& reporter) : arena_(arena), reporter_(reporter) {}

  void enter_namespace(std::string_view name);
  [[nodiscard]] std::string_view current_namespace() const { return namespace_; }

  void import(const Node* use);
  [[nodiscard]] bool imports_class(std::string_view alias) const;

  // The full name of something declared here, which must not clash with an import.
  std::string_view declare(ast::UseKind kind, std::string_view name, uint32_t line);
  std::string_view qualify(std::string_view name) { return join(namespace_, name); }

  std::string_view resolve_class(const Node* name);
  // Refuses self, parent and static. `role` is "class", "interface" or "trait".
  std::string_view resolve_declared_class(const Node* name, std::string_view role, uint32_t line);
  ResolvedName resolve_function(const Node* name) { return resolve(ast::UseKind::Function, name); }
  ResolvedName resolve_constant(const Node* name) { return resolve(ast::UseKind::Constant, name); }

 private:
  struct Symbols {
    std::unordered_map<std::string, std::string_view> imports;
    std::unordered_set<std::string> declared;
  };

  Symbols& symbols(ast::UseKind kind) { return symbols_[static_cast<size_t>(kind)]; }
  [[nodiscard]] std::string_view find_import(ast::UseKind kind, std::string_view alias) const;
  void import(const Node* element, std::string_view name, uint32_t line);
  ResolvedName resolve(ast::UseKind kind, const Node* name);
  std::string_view join(std::string_view prefix, std::string_view name);

  ast::Arena& arena_;
  Reporter& reporter_;
  std::string_view namespace_;
  std::array<Symbols, 3> symbols_;
};

}  // namespace phorc::compiler
