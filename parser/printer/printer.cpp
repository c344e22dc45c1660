#include "parser/printer/printer.h"

#include "parser/print.h"

namespace phorc::ast {

void Printer::print(const Node* node, int required) {
  if (node == nullptr) return;
  if (depth_ >= kMaxPrintDepth) {
    write("...");
    return;
  }
  ++depth_;
  const bool printed = print_literal(*node) || print_operator(*node, required) || print_expression(*node) ||
                       print_statement(*node) || print_declaration(*node);
  if (!printed) print_list(*node);
  --depth_;
}

void Printer::print_list(const Node& list, std::string_view separator) {
  for (size_t i = 0; i < list.size(); ++i) {
    if (i != 0) write(separator);
    print(list[i]);
  }
}

// PHP shows the names in `catch`, `use` and `insteadof` without their leading qualifier.
void Printer::print_names(const Node& names, std::string_view separator) {
  for (const Node* name : names) write(name == names[0] ? "" : separator, name->text);
}

void Printer::print_after(std::string_view prefix, const Node* node) {
  if (node != nullptr) print_between(prefix, node, "");
}

void Printer::print_between(std::string_view prefix, const Node* node, std::string_view suffix) {
  write(prefix);
  print(node);
  write(suffix);
}

void Printer::start_line() {
  out_.append(static_cast<size_t>(indent_) * 4, ' ');
}

std::string print(const Node* node, int precision) {
  Printer printer(precision);
  printer.print(node);
  return printer.take();
}

}  // namespace phorc::ast
