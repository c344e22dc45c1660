#include "compiler/declarations/class.h"

#include <utility>

#include "compiler/declarations/attributes.h"
#include "compiler/declarations/members.h"
#include "compiler/declarations/stub_tags.h"
#include "compiler/declarations/type.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

uint32_t flags_of(const Node* node) {
  uint32_t flags = node->flags & ast::flag::kModifierMask;
  if (node->has(ast::flag::kInterface)) flags |= kInterface;
  if (node->has(ast::flag::kTrait)) flags |= kTrait;
  if (node->has(ast::flag::kEnum)) flags |= kEnum | kFinal;
  return flags;
}

std::string_view anonymous_name(Context& context, const Node* node) {
  std::string_view prefix = "class";
  if (node->child(0) != nullptr) {
    prefix = context.names.resolve_class(node->child(0));
  } else if (node->child(1) != nullptr) {
    prefix = context.names.resolve_class(node->child(1)->child(0));
  }
  uint32_t number = context.options.first_anonymous_class + context.anonymous_class_count++;
  return context.arena.copy(
      fmt::format("{}@anonymous{}{}:{}${:x}", prefix, '\0', context.options.file_name, node->line, number));
}

std::string_view kind_of(const Node* node) {
  if (node->has(ast::flag::kInterface)) return "an interface";
  if (node->has(ast::flag::kTrait)) return "a trait";
  return node->has(ast::flag::kEnum) ? "an enum" : "a class";
}

std::string_view declared_name(Context& context, const Node* node) {
  if (context.scope.type != nullptr) context.error(node->line, "Class declarations may not be nested");
  if (is_reserved_class_name(node->text)) {
    since_84() ? context.error(node->line, "Cannot use \"{}\" as {} name as it is reserved", node->text,
                               kind_of(node))
               : context.error(node->line, "Cannot use '{}' as class name as it is reserved", node->text);
  }
  if (since_84() && node->text == "_") {
    context.report(Severity::Deprecated, node->line, "Using \"_\" as {} name is deprecated since 8.4",
                   kind_of(node));
  }
  return context.names.declare(ast::UseKind::Class, node->text, node->line);
}

Range<uint32_t> interface_names(Context& context, const Node* list, uint32_t line) {
  if (list == nullptr) return {};
  std::vector<LiteralId> names;
  for (const Node* name : *list) {
    names.push_back(context.unit.string(context.names.resolve_declared_class(name, "interface", line)));
  }
  return context.unit.add(names);
}

uint32_t backing_type(Context& context, const Node* node, uint32_t line) {
  TypeInfo type = compile_type(context, node, line);
  if (type.is_declared() && (type.names.count != 0 || (type.bits != kIntBit && type.bits != kStringBit))) {
    context.error(line, "Enum backing type must be int or string, {} given", type_text(context, type));
  }
  return type.bits;
}

}  // namespace

ClassId declare_class(Context& context, Node* node, uint32_t flags) {
  UnitBuilder& unit = context.unit;
  auto id = static_cast<ClassId>(unit.classes.size());
  unit.classes.emplace_back();
  ClassScope scope{
      .name = (flags & kAnonymous) != 0 ? anonymous_name(context, node) : declared_name(context, node),
      .flags = flags | flags_of(node) | stub_flags(context, node)};
  if (node->child(0) != nullptr) {
    scope.parent = context.names.resolve_declared_class(node->child(0), "class", node->line);
  }
  ClassInfo info{.name = unit.string(scope.name),
                 .flags = scope.flags,
                 .line = node->line,
                 .end_line = node->end_line,
                 .doc_comment = unit.optional_string(node->doc_comment),
                 .parent = unit.optional_string(scope.parent)};

  Scope outer = std::exchange(context.scope, {.type = &scope});
  info.attributes = compile_attributes(context, node->child(3), AttributeTarget::Class, node->line);
  if (scope.has(kTrait)) info.flags |= attribute_flags(context, info.attributes, AttributeTarget::Class);
  info.interfaces = interface_names(context, node->child(1), node->line);
  info.backing_type = backing_type(context, node->child(4), node->line);
  compile_members(context, node->child(2), info);
  context.scope = outer;
  unit.classes[id] = info;
  return id;
}

}  // namespace phorc::compiler
