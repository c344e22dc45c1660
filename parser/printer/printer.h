#pragma once

#include <string>
#include <string_view>

#include "parser/ast.h"

namespace phorc::ast {

// Writes a tree back as source. An expression is parenthesized when it binds more loosely than its
// place requires.
class Printer {
 public:
  explicit Printer(int precision) : precision_(precision) {}

  // Any node; nothing for null.
  void print(const Node* node, int required = 0);

  std::string take() { return std::move(out_); }

 private:
  // In printer.cpp. The three dispatchers return false for a kind that is not theirs.
  void print_list(const Node& list, std::string_view separator = ", ");
  void print_names(const Node& names, std::string_view separator);
  void print_after(std::string_view prefix, const Node* node);
  void print_between(std::string_view prefix, const Node* node, std::string_view suffix);
  void start_line();
  template <typename... Parts>
  void write(const Parts&... parts) {
    ((out_ += parts), ...);
  }

  // In literals.cpp.
  bool print_literal(const Node& node);
  void print_float(double number);
  void print_single_quoted(std::string_view text);
  void print_escaped(std::string_view text, char quote);
  void print_interpolated(const Node& node, char quote);

  // In operators.cpp.
  bool print_operator(const Node& node, int required);
  void print_operation(const Node& node, int binding);

  // In expressions.cpp.
  bool print_expression(const Node& node);
  void print_member_name(const Node& name);
  void print_class_reference(const Node& reference);
  void print_new(const Node& node);
  void print_match(const Node& node);

  // In statements.cpp.
  bool print_statement(const Node& node);
  void print_lines(const Node* statement);
  void print_line(const Node& statement);
  void print_body(const Node* body);
  void print_if(const Node& node);
  void print_for(const Node& node);
  void print_switch(const Node& node);
  void print_try(const Node& node);
  void print_use(const Node& node);

  // In declarations.cpp.
  bool print_declaration(const Node& node);
  void print_attributes(const Node* groups, bool on_own_lines);
  void print_modifiers(const Node& node, uint32_t shown = flag::kModifierMask | flag::kSetVisibilityMask);
  void print_function(const Node& node);
  void print_parameter(const Node& node);
  void print_hooks(const Node& hooks);
  void print_class(const Node& node);
  void print_class_tail(const Node& node);

  std::string out_;
  int precision_;
  int indent_ = 0;
  int depth_ = 0;
};

}  // namespace phorc::ast
