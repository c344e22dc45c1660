#include "compiler/analysis/names.h"

#include "compiler/analysis/ascii.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

using ast::NameKind;
using ast::UseKind;

std::string key_of(UseKind kind, std::string_view name) {
  return kind == UseKind::Constant ? std::string(name) : to_lower(name);
}

std::string_view noun(UseKind kind) {
  if (kind == UseKind::Class) return "class";
  return kind == UseKind::Function ? "function" : "const";
}

}  // namespace

ClassKeyword class_keyword(std::string_view name) {
  if (same_name(name, "self")) return ClassKeyword::Self;
  if (same_name(name, "parent")) return ClassKeyword::Parent;
  return same_name(name, "static") ? ClassKeyword::Static : ClassKeyword::None;
}

ClassKeyword class_keyword(const Node* name) {
  return name->as<NameKind>() == NameKind::FullyQualified ? ClassKeyword::None : class_keyword(name->text);
}

std::string_view spelling(ClassKeyword keyword) {
  if (keyword == ClassKeyword::Self) return "self";
  return keyword == ClassKeyword::Parent ? "parent" : "static";
}

std::string_view last_segment(std::string_view name) {
  return name.substr(name.rfind('\\') + 1);
}

bool is_reserved_class_name(std::string_view name) {
  static constexpr std::string_view kReserved[] = {"bool",   "false", "float",    "int",    "null",
                                                   "parent", "self",  "static",   "string", "true",
                                                   "void",   "never", "iterable", "object", "mixed"};
  name = last_segment(name);
  for (std::string_view reserved : kReserved) {
    if (same_name(name, reserved)) return true;
  }
  return false;
}

std::string_view Names::join(std::string_view prefix, std::string_view name) {
  if (prefix.empty()) return name;
  size_t size = prefix.size() + 1 + name.size();
  auto* text = static_cast<char*>(arena_.allocate(size));
  prefix.copy(text, prefix.size());
  text[prefix.size()] = '\\';
  name.copy(text + prefix.size() + 1, name.size());
  return {text, size};
}

void Names::enter_namespace(std::string_view name) {
  namespace_ = name;
  for (Symbols& table : symbols_) table.imports.clear();
}

std::string_view Names::find_import(UseKind kind, std::string_view alias) const {
  const auto& imports = symbols_[static_cast<size_t>(kind)].imports;
  if (imports.empty()) return {};
  auto entry = imports.find(key_of(kind, alias));
  return entry == imports.end() ? std::string_view() : entry->second;
}

bool Names::imports_class(std::string_view alias) const {
  return !find_import(UseKind::Class, alias).empty();
}

void Names::import(const Node* use) {
  for (const Node* element : *use) import(element, join(use->text, element->text), use->line);
}

void Names::import(const Node* element, std::string_view name, uint32_t line) {
  auto kind = element->as<UseKind>();
  const Node* alias_node = element->child(0);
  std::string_view alias = alias_node != nullptr ? alias_node->text : last_segment(name);
  if (alias_node == nullptr && alias == name && namespace_.empty()) {
    reporter_.report(Severity::Warning, line, "The use statement with non-compound name '{}' has no effect",
                     name);
  }
  if (kind == UseKind::Class && is_reserved_class_name(alias)) {
    reporter_.error(line, "Cannot use {0} as {1} because '{1}' is a special class name", name, alias);
  }
  std::string_view hidden = qualify(alias);
  bool hides_declaration = symbols(kind).declared.contains(key_of(kind, hidden)) && !same_name(hidden, name);
  if (hides_declaration || !symbols(kind).imports.emplace(key_of(kind, alias), name).second) {
    std::string prefix = kind == UseKind::Class ? "" : fmt::format("{} ", noun(kind));
    reporter_.error(line, "Cannot use {}{} as {} because the name is already in use", prefix, name, alias);
  }
}

std::string_view Names::declare(UseKind kind, std::string_view name, uint32_t line) {
  std::string_view full_name = qualify(name);
  std::string key = key_of(kind, full_name);
  std::string_view imported = find_import(kind, name);
  if (!imported.empty() && key_of(kind, imported) != key) {
    if (since_84() && kind != UseKind::Constant) {
      reporter_.error(line, "Cannot redeclare {} {}{} (previously declared as local import)", noun(kind),
                      full_name, kind == UseKind::Function ? "()" : "");
    }
    reporter_.error(line, "Cannot declare {} {} because the name is already in use", noun(kind), full_name);
  }
  symbols(kind).declared.insert(std::move(key));
  return full_name;
}

ResolvedName Names::resolve(UseKind kind, const Node* name) {
  std::string_view text = name->text;
  if (name->as<NameKind>() == NameKind::FullyQualified) return {text, {}};
  if (name->as<NameKind>() == NameKind::Relative) return {qualify(text), {}};
  size_t separator = text.find('\\');
  if (separator != std::string_view::npos) {
    std::string_view prefix = find_import(UseKind::Class, text.substr(0, separator));
    return {prefix.empty() ? qualify(text) : join(prefix, text.substr(separator + 1)), {}};
  }
  std::string_view imported = find_import(kind, text);
  if (!imported.empty()) return {imported, {}};
  return {qualify(text), namespace_.empty() ? std::string_view() : text};
}

std::string_view Names::resolve_class(const Node* name) {
  if (class_keyword(name->text) == ClassKeyword::None) return resolve(UseKind::Class, name).name;
  if (name->as<NameKind>() != NameKind::NotFullyQualified) {
    std::string_view prefix = name->as<NameKind>() == NameKind::Relative ? "namespace" : "";
    reporter_.error(name->line, "'{}\\{}' is an invalid class name", prefix, name->text);
  }
  return name->text;
}

std::string_view Names::resolve_declared_class(const Node* name, std::string_view role, uint32_t line) {
  if (class_keyword(name) != ClassKeyword::None) {
    reporter_.error(line, "Cannot use {2}{0}{2} as {1} name, as it is reserved", name->text, role,
                    since_84() ? '"' : '\'');
  }
  return resolve_class(name);
}

}  // namespace phorc::compiler
