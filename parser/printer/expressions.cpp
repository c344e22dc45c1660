#include <algorithm>

#include "parser/language_level.h"
#include "parser/lexer/characters.h"
#include "parser/printer/printer.h"

namespace phorc::ast {

namespace {

bool is_label(std::string_view text) {
  return !text.empty() && parser::is_label_start(text.front()) &&
         std::ranges::all_of(text, parser::is_label_part);
}

}  // namespace

bool Printer::print_expression(const Node& node) {
  switch (node.kind) {
    case Kind::Array:
      write('[');
      print_list(node);
      write(']');
      break;
    case Kind::Var:
      write('$');
      print_member_name(*node[0]);
      break;
    case Kind::Prop:
    case Kind::NullsafeProp:
    case Kind::MethodCall:
    case Kind::NullsafeMethodCall:
      print(node[0]);
      write(node.is(Kind::Prop) || node.is(Kind::MethodCall) ? "->" : "?->");
      print_member_name(*node[1]);
      if (node.size() == 3) print_between("(", node[2], ")");
      break;
    case Kind::StaticProp:
    case Kind::StaticCall:
    case Kind::ClassConstant:
      print_class_reference(*node[0]);
      write(node.is(Kind::StaticProp) ? "::$" : "::");
      print_member_name(*node[1]);
      if (node.size() == 3) print_between("(", node[2], ")");
      break;
    case Kind::ClassName:
      print_class_reference(*node[0]);
      write("::class");
      break;
    case Kind::Call:
      if (since_85() && node[0]->is(Kind::Closure)) {
        print_between("(", node[0], ")");
      } else {
        print_class_reference(*node[0]);
      }
      print_between("(", node[1], ")");
      break;
    case Kind::Instanceof:
      print_between("", node[0], " instanceof ");
      print_class_reference(*node[1]);
      break;
    case Kind::NamedArgument:
      write(node.text, ": ");
      print(node[0]);
      break;
    case Kind::Include:
      write(spelling(node.as<IncludeKind>()));
      print_between("(", node[0], ")");
      break;
    case Kind::Exit:
      write(since_84() ? "\\exit()" : "exit");
      if (node[0] != nullptr) print_between("(", node[0], ")");
      break;
    case Kind::Clone: print_between("\\clone(", node[0], ")"); break;
    case Kind::Unpack: print_after("...", node[0]); break;
    case Kind::Reference: print_after("&", node[0]); break;
    case Kind::CallableConvert: write("..."); break;
    case Kind::Isset: print_between("isset(", node[0], ")"); break;
    case Kind::Empty: print_between("empty(", node[0], ")"); break;
    case Kind::New: print_new(node); break;
    case Kind::Match: print_match(node); break;
    default: return false;
  }
  return true;
}

void Printer::print_member_name(const Node& name) {
  if (name.is(Kind::String) && is_label(name.text)) {
    write(name.text);
  } else if (name.is(Kind::String)) {
    write('{', name.text, '}');
  } else if (name.is(Kind::Var)) {
    print(&name);
  } else {
    print_between("{", &name, "}");
  }
}

// A string that names a class or a function is shown as the fully qualified name it stands for.
void Printer::print_class_reference(const Node& reference) {
  if (reference.is(Kind::String)) {
    write('\\', reference.text);
  } else {
    print(&reference);
  }
}

void Printer::print_new(const Node& node) {
  const Node& target = *node[0];
  write("new ");
  if (!target.is(Kind::Class)) {
    print_class_reference(target);
    print_between("(", node[1], ")");
    return;
  }
  print_attributes(target[3], false);
  write("class");
  if (node[1]->size() != 0 || node[1]->is(Kind::CallableConvert)) print_between("(", node[1], ")");
  print_class_tail(target);
}

void Printer::print_match(const Node& node) {
  print_between("match (", node[0], ") {\n");
  ++indent_;
  for (const Node* arm : *node[1]) {
    start_line();
    if (arm->child(0) == nullptr) write("default");
    print(arm->child(0));
    print_between(" => ", arm->child(1), ",\n");
  }
  --indent_;
  start_line();
  write('}');
}

}  // namespace phorc::ast
