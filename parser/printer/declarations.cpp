#include <array>
#include <utility>

#include "parser/language_level.h"
#include "parser/printer/printer.h"

namespace phorc::ast {

namespace {

constexpr auto kModifiers = std::to_array<std::pair<uint32_t, std::string_view>>({
    {flag::kPublic, "public "},
    {flag::kProtected, "protected "},
    {flag::kPrivate, "private "},
    {flag::kPublic << flag::kSetShift, "public(set) "},
    {flag::kProtected << flag::kSetShift, "protected(set) "},
    {flag::kPrivate << flag::kSetShift, "private(set) "},
    {flag::kStatic, "static "},
    {flag::kAbstract, "abstract "},
    {flag::kFinal, "final "},
    {flag::kReadonly, "readonly "},
});

}  // namespace

bool Printer::print_declaration(const Node& node) {
  switch (node.kind) {
    case Kind::Function:
    case Kind::Closure:
    case Kind::ArrowFunction:
    case Kind::Method: print_function(node); break;
    case Kind::Parameter: print_parameter(node); break;
    case Kind::ClosureUse: write(node.has(flag::kByReference) ? "&$" : "$", node.text); break;
    case Kind::Class: print_class(node); break;
    case Kind::PropertyGroup:
      print_attributes(node[2], true);
      print_modifiers(node);
      print_between("", node[0], node[0] == nullptr ? "" : " ");
      print(node[1]);
      break;
    case Kind::ClassConstantGroup:
      print_attributes(node[1], true);
      print_modifiers(node, since_84() ? flag::kModifierMask : flag::kVisibilityMask);
      write("const ");
      if (node.size() == 3) print_between("", node[2], " ");
      print(node[0]);
      break;
    case Kind::Const:
      write("const ");
      print_list(node);
      break;
    case Kind::Property:
    case Kind::StaticVariable:
    case Kind::ConstantElement:
      write(node.is(Kind::ConstantElement) ? "" : "$", node.text);
      print_after(" = ", node[0]);
      if (node.is(Kind::Property) && node.size() == 2) print_hooks(*node[1]);
      break;
    case Kind::EnumCase:
      print_attributes(node[1], true);
      write("case ", node.text);
      print_after(" = ", node[0]);
      break;
    case Kind::TraitUse:
      write("use ");
      print_names(*node[0], ", ");
      if (node[1] == nullptr) write(';');
      if (node[1] != nullptr) print_body(node[1]);
      break;
    case Kind::TraitPrecedence:
      print_between("", node[0], " insteadof ");
      print_names(*node[1], ", ");
      break;
    case Kind::TraitAlias:
      print_between("", node[0], " as ");
      print_modifiers(node);
      write(node.text);
      if (node.text.empty()) out_.pop_back();
      break;
    case Kind::MethodReference:
      print(node[0]);
      write(node[0] == nullptr ? "" : "::", node.text);
      break;
    case Kind::Attribute:
      print(node[0]);
      if (node[1] != nullptr) print_between("(", node[1], ")");
      break;
    case Kind::BuiltinType: write(node.text); break;
    case Kind::NullableType: print_after("?", node[0]); break;
    case Kind::UnionType: print_list(node, "|"); break;
    case Kind::IntersectionType: print_list(node, "&"); break;
    default: return false;
  }
  return true;
}

void Printer::print_attributes(const Node* groups, bool on_own_lines) {
  if (groups == nullptr) return;
  for (const Node* group : *groups) {
    print_between("#[", group, on_own_lines ? "]\n" : "] ");
    if (on_own_lines) start_line();
  }
}

void Printer::print_modifiers(const Node& node, uint32_t shown) {
  for (const auto& [bit, keyword] : kModifiers) {
    if (node.has(bit & shown)) write(keyword);
  }
}

void Printer::print_function(const Node& node) {
  const bool is_arrow = node.is(Kind::ArrowFunction);
  const bool is_named = !is_arrow && !node.is(Kind::Closure);
  const bool is_enclosed = is_arrow && node.has(flag::kParenthesized) && since_85();
  if (is_enclosed) write('(');
  print_attributes(node[4], is_named);
  print_modifiers(node);
  write(is_arrow ? "fn" : "function ", node.has(flag::kByReference) ? "&" : "", node.text);
  print_between("(", node[0], ")");
  if (node[1] != nullptr) print_between(" use(", node[1], ")");
  print_after(": ", node[3]);
  if (is_arrow) {
    print_after(" => ", node[2]);
  } else if (node[2] == nullptr) {
    write(';');
  } else {
    print_body(node[2]);
  }
  if (is_named) write('\n');
  if (is_enclosed) write(')');
}

void Printer::print_hooks(const Node& hooks) {
  write(" {\n");
  ++indent_;
  for (const Node* hook : hooks) {
    start_line();
    print_modifiers(*hook);
    write(hook->text);
    const Node* body = hook->child(2);
    if (body != nullptr && body->is(Kind::Block)) {
      print_body(body);
    } else {
      print_after(" => ", body);
      write(';');
    }
    write('\n');
  }
  --indent_;
  start_line();
  write('}');
}

// Before 8.4, PHP leaves out the modifiers that promote a parameter.
void Printer::print_parameter(const Node& node) {
  print_attributes(node[2], false);
  if (since_84()) print_modifiers(node);
  print_between("", node[0], node[0] == nullptr ? "" : " ");
  write(node.has(flag::kByReference) ? "&" : "", node.has(flag::kVariadic) ? "...$" : "$", node.text);
  print_after(" = ", node[1]);
  if (node.size() == 4) print_hooks(*node[3]);
}

void Printer::print_class(const Node& node) {
  print_attributes(node[3], true);
  if (node.has(flag::kInterface)) {
    write("interface ");
  } else if (node.has(flag::kTrait)) {
    write("trait ");
  } else if (node.has(flag::kEnum)) {
    write("enum ");
  } else {
    print_modifiers(node);
    write("class ");
  }
  write(node.text);
  print_after(": ", node[4]);
  print_class_tail(node);
  write('\n');
}

// PHP prints `implements` for the parents of an interface too.
void Printer::print_class_tail(const Node& node) {
  print_after(" extends ", node[0]);
  print_after(" implements ", node[1]);
  print_body(node[2]);
}

}  // namespace phorc::ast
