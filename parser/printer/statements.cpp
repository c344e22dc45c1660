#include <array>

#include "parser/print.h"
#include "parser/printer/printer.h"

namespace phorc::ast {

namespace {

bool needs_semicolon(const Node& statement) {
  if (statement.is(Kind::PropertyGroup)) return statement[1]->child(0)->size() == 1;
  switch (statement.kind) {
    case Kind::Label:
    case Kind::If:
    case Kind::Switch:
    case Kind::While:
    case Kind::Try:
    case Kind::For:
    case Kind::Foreach:
    case Kind::Function:
    case Kind::Method:
    case Kind::Class:
    case Kind::TraitUse:
    case Kind::Namespace:
    case Kind::Declare: return false;
    default: return true;
  }
}

struct Affixes {
  std::string_view prefix;
  std::string_view suffix;
};

// For the statements whose items are each printed as a statement; otherwise empty.
Affixes item_affixes(Kind kind) {
  switch (kind) {
    case Kind::Echo: return {"echo ", ""};
    case Kind::Global: return {"global ", ""};
    case Kind::Static: return {"static ", ""};
    case Kind::Unset: return {"unset(", ")"};
    default: return {};
  }
}

}  // namespace

bool Printer::print_statement(const Node& node) {
  switch (node.kind) {
    case Kind::Block:
    case Kind::Echo:
    case Kind::Global:
    case Kind::Static:
    case Kind::Unset: print_lines(&node); break;
    case Kind::ExpressionStatement: print(node[0]); break;
    case Kind::If: print_if(node); break;
    case Kind::For: print_for(node); break;
    case Kind::Switch: print_switch(node); break;
    case Kind::Try: print_try(node); break;
    case Kind::Use: print_use(node); break;
    case Kind::Goto: write("goto ", node.text); break;
    case Kind::Label: write(node.text, ':'); break;
    case Kind::HaltCompiler: write("__halt_compiler()"); break;
    case Kind::Break:
    case Kind::Continue:
      write(node.is(Kind::Break) ? "break" : "continue");
      print_after(" ", node[0]);
      break;
    case Kind::Return:
      write("return");
      print_after(" ", node[0]);
      break;
    case Kind::While:
      print_between("while (", node[0], ")");
      print_body(node[1]);
      break;
    case Kind::DoWhile:
      write("do");
      print_body(node[0]);
      print_between(" while (", node[1], ")");
      break;
    case Kind::Foreach:
      print_between("foreach (", node[0], " as ");
      if (node[2] != nullptr) print_between("", node[2], " => ");
      print_between("", node[1], ")");
      print_body(node[3]);
      break;
    case Kind::Declare:
      print_between("declare(", node[0], node[1] == nullptr ? ");" : ")");
      if (node[1] != nullptr) print_body(node[1]);
      break;
    case Kind::Namespace:
      write("namespace", node.text.empty() ? "" : " ", node.text, node[0] == nullptr ? ";" : "");
      if (node[0] != nullptr) print_body(node[0]);
      break;
    default: return false;
  }
  return true;
}

// Nested blocks are flattened.
void Printer::print_lines(const Node* statement) {
  if (statement == nullptr) return;
  const auto [prefix, suffix] = item_affixes(statement->kind);
  if (!prefix.empty()) {
    for (const Node* item : *statement) {
      start_line();
      print_between(prefix, item, suffix);
      write(";\n");
    }
  } else if ((statement->is(Kind::Block) || statement->is(Kind::List)) && depth_ < kMaxPrintDepth) {
    ++depth_;
    for (const Node* inner : *statement) print_lines(inner);
    --depth_;
  } else {
    print_line(*statement);
  }
}

void Printer::print_line(const Node& statement) {
  start_line();
  print(&statement);
  write(needs_semicolon(statement) ? ";\n" : "\n");
}

void Printer::print_body(const Node* body) {
  write(" {\n");
  ++indent_;
  print_lines(body);
  --indent_;
  start_line();
  write('}');
}

void Printer::print_if(const Node& node) {
  for (const Node* branch : node) {
    const Node* condition = branch->child(0);
    const Node* body = branch->child(1);
    if (condition != nullptr) {
      print_between(branch == node[0] ? "if (" : " elseif (", condition, ")");
      print_body(body);
    } else if (body != nullptr && body->is(Kind::If)) {
      print_after(" else ", body);
    } else {
      write(" else");
      print_body(body);
    }
  }
}

void Printer::print_for(const Node& node) {
  print_between("for (", node[0], ";");
  print_between(node[1]->size() == 0 ? "" : " ", node[1], ";");
  print_between(node[2]->size() == 0 ? "" : " ", node[2], ")");
  print_body(node[3]);
}

void Printer::print_switch(const Node& node) {
  print_between("switch (", node[0], ") {\n");
  ++indent_;
  for (const Node* entry : *node[1]) {
    start_line();
    print_between(entry->child(0) == nullptr ? "default" : "case ", entry->child(0), ":\n");
    ++indent_;
    print_lines(entry->child(1));
    --indent_;
  }
  --indent_;
  start_line();
  write('}');
}

void Printer::print_try(const Node& node) {
  write("try");
  print_body(node[0]);
  for (const Node* clause : *node[1]) {
    write(" catch (");
    print_names(*clause->child(0), "|");
    write(clause->text.empty() ? "" : " $", clause->text, ')');
    print_body(clause->child(1));
  }
  if (node[2] == nullptr) return;
  write(" finally");
  print_body(node[2]);
}

void Printer::print_use(const Node& node) {
  constexpr std::array kKeywords = {"", "function ", "const "};
  const bool is_group = !node.text.empty();
  write("use ", node.text, is_group ? "\\{" : "");
  for (const Node* element : node) {
    if (element != node[0]) write(", ");
    if (is_group || element == node[0]) write(kKeywords[element->flags]);
    write(element->text);
    if (element->child(0) != nullptr) write(" as ", element->child(0)->text);
  }
  if (is_group) write('}');
}

}  // namespace phorc::ast
