#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "compiler/analysis/context.h"
#include "compiler/code/path.h"
#include "compiler/code/region.h"
#include "compiler/output/emitter.h"
#include "compiler/special_forms.h"

namespace phorc::compiler {

// Compiles the code of one function. Its methods are in the files of this folder, by subject.
//
// A method that takes a Destination gives the operand that then holds the value: with Anywhere, that can
// be a constant or a variable, which is read only when the instruction that uses it runs.
class Generator {
 public:
  Generator(Context& context, FunctionInfo& function)
      : context_(context), unit_(context.unit), function_(function), out_(context.unit) {}

  // body.cpp
  void compile_file(Node* root);
  void compile_function(Node* declaration);
  void compile_initializer(Node* value);

 private:
  // How a call gives its result.
  enum class Result : uint8_t { Value = 0, MaybeReference = kKeepReference, Discarded = kDiscarded };

  [[nodiscard]] bool has(uint32_t flags) const { return (function_.flags & flags) != 0; }
  Operand null() { return Operand::constant(unit_.null()); }
  Operand boolean(bool value) { return Operand::constant(unit_.boolean(value)); }
  Operand integer(int64_t value) { return Operand::constant(unit_.integer(value)); }
  Operand string(std::string_view text) { return Operand::constant(unit_.string(text)); }
  Operand local(std::string_view name) {
    // Opening an HTTP URL sets this one from outside.
    if (name == "http_response_header") function_.flags |= bytecode::kExposesLocals;
    return out_.local(unit_.string(name));
  }
  [[nodiscard]] bool is_literal(Operand operand, LiteralKind kind) const {
    return operand.is_constant() && unit_.literals[operand.index].kind == kind;
  }

  template <typename... Arguments>
  void error(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    context_.error(out_.line, format, std::forward<Arguments>(arguments)...);
  }

  // body.cpp
  void receive_parameters();
  void promote_parameters();
  void load_captures();
  void finish();
  Operand closure(Node* node, Destination destination);
  void return_statement(Node* value);
  void return_at_end();
  Operand check_return(Operand value, bool is_written);
  Operand to_reference(Node* value, ReferenceMode mode);
  Operand temporary_reference(Operand value, ReferenceMode mode);
  Operand returned_value(Node* value);
  Operand yield(Node* node, Destination destination);
  Operand yield_from(Node* node, Destination destination);

  // expression.cpp
  Operand expression(Node* node, Destination destination = Destination::anywhere());
  Operand optional_expression(Node* node) { return node != nullptr ? expression(node) : Operand{}; }
  void expression_into(Node* node, Operand target) { expression(node, Destination::into(target)); }
  void discard(Node* node);
  Operand last_operand(Node* node);
  Operand computed_expression(Node* node, Destination destination);
  Operand binary(Node* node, Destination destination);
  Operand comparison(ast::BinaryOp op, Operand left, Operand right, Destination destination);
  Operand unary(Node* node, Destination destination);
  Operand cast(Node* node, Destination destination);
  Operand interpolation(Node* node, Destination destination);
  Operand silence(Node* node, Destination destination);
  Operand constant(Node* node, Destination destination);
  Operand constant_expression(Node* node);
  Operand class_constant(Node* node, Destination destination);
  Operand class_name(Node* node, Destination destination);
  Operand instance_of(Node* node, Destination destination);
  Operand class_operand(Node* node, uint8_t fetch_mode = 0);
  Operand class_from_value(Operand value, uint8_t fetch_mode);
  Operand named_class(const Node* name);

  // array.cpp
  Operand array(Node* node, Destination destination);
  void check_array(Node* node);
  void add_element(Operand array, Node* element);

  // condition.cpp
  void branch(Node* condition, bool when, Label target);
  Destination shared_destination(Destination destination);
  Operand logical(Node* node, Destination destination);
  Operand conditional(Node* node, Destination destination);
  Operand first_usable(Node* node, Opcode test, Destination destination);
  Operand isset(Node* node, Destination destination);
  Operand test_variable(Node* variable, uint8_t mode, Destination destination);

  // variable.cpp
  Operand chain(Node* node, Use use, Destination destination, Result result = Result::Value);
  Operand chain_link(Node* node, Use use, Destination destination, Result result = Result::Value);
  Operand chain_base(Node* node);
  void skip_chain_if_null(Operand object, Use use);
  void end_chain(Label outer, Operand result, Operand when_skipped);
  Operand this_operand(uint8_t mode = 0);
  Operand name_operand(Node* name);
  void check_writable_base(const Node* base, Use use, Path& path);
  void prepare(Node* node, Use use, Path& path);
  void prepare_variable(Node* node, Path& path);
  void prepare_element(Node* node, Use use, Path& path);
  void prepare_property(Node* node, Use use, Path& path);
  void prepare_static(Node* node, Path& path);
  Operand read_steps(const Path& path, size_t count, Use use, Destination destination, bool keep = false);
  Operand read(const Path& path, Use use, Destination destination, bool keep = false);
  Operand fetch_steps(const Path& path, size_t count, Access access);
  Operand reference(const Path& path, Destination destination);
  Operand reference(Node* variable, Destination destination = Destination::anywhere());

  // assignment.cpp
  void check_writable(const Node* target);
  void check_assignable(const Node* target);
  Operand assignment(Node* node, Destination destination);
  Operand assigned_value(Node* target, Node* value);
  Operand store(const Path& path, Operand value, Destination destination);
  void assign(Node* target, Operand value);
  Operand reference_assignment(Node* node, Destination destination);
  Operand bind(const Path& path, Operand reference, Destination destination);
  void bind(Node* target, Operand reference);
  Operand modify(Node* target, Operator op, Node* value, Destination destination);
  Operand coalescing_assignment(Node* node, Destination destination);
  void unset(Node* target);

  // destructuring.cpp
  Operand destructuring_assignment(Node* pattern, Node* value, Destination destination);
  bool assign_in_parallel(Node* pattern, Node* value);
  void destructure(Node* pattern, Operand source, ast::ArraySyntax syntax);
  bool check_pattern_element(const Node* element, bool is_keyed, ast::ArraySyntax syntax);

  // call.cpp
  Operand function_call(Node* node, Destination destination, Result result);
  Operand named_call(const ResolvedName& name, Node* arguments, Destination destination, Result result,
                     uint32_t line);
  bool is_intrinsic_call(const Node* node);
  Operand assertion(const ResolvedName& name, Node* node, Destination destination);
  Operand shell_command(Node* node, Destination destination);
  Operand method_call(Node* node, Destination destination, Result result);
  Operand static_call(Node* node, Destination destination, Result result);
  Operand instantiation(Node* node, Destination destination);
  Operand pipe(Node* node, Destination destination, Result result);
  Operand parent_hook_call(Node* node, Destination destination, Result result);
  Node* temporary_node(Operand temporary);
  Operand method_name(Node* name);
  Register open_call(Opcode opcode, Operand c, Operand d = {});
  Operand close_call(Register window, Node* arguments, Destination destination, uint8_t mode, uint32_t line,
                     const Node* callee = nullptr);
  void throw_error(std::string_view message, std::string_view class_name = "Error");

  // arguments.cpp
  uint32_t pass_arguments(Register window, Node* arguments, const Node* callee);
  void pack_arguments(Register window, Node* arguments);
  Operand sendable(Node* argument);
  void variable_argument(Node* variable, const Operation& takes_reference, Operand target);

  // statement.cpp
  void statement(Node* node);
  void simple_statement(Node* node);
  void if_statement(Node* node);
  void tick();
  void global_variable(Node* variable);
  void static_variable(Node* node);
  void initialize_static(size_t index, Node* value);

  // file_statement.cpp
  void top_statement(Node* node);
  void namespace_statement(Node* node);
  void declare_statement(Node* node);
  void declare_directive(const Node* declare, Node* directive);
  void constant_declaration(Node* node);
  void function_declaration(Node* node, uint32_t flags);
  void class_declaration(Node* node, uint32_t flags);

  // loop.cpp
  void loop(Node* node, std::span<Node* const> conditions, std::span<Node* const> steps, Node* body);
  void foreach_statement(Node* node);
  Operand foreach_subject(Node* subject, bool by_reference);
  void foreach_assign(Node* target, Opcode opcode, Register iterator, bool by_reference);

  // selection.cpp
  void switch_statement(Node* node);
  Operand match(Node* node, Destination destination);
  bool jump_by_table(Operand subject, std::span<const Case> cases, std::span<const Label> targets,
                     Label missing);
  void jump_by_comparison(Operand subject, std::span<const Case> cases, std::span<const Label> targets,
                          Opcode comparison);

  // region.cpp
  void enter_region(Region::Kind kind, const Node* node, Operand value = {});
  Region leave_region();
  void suspend_handler(Region& region);
  void leave(const Exit& exit);
  void enter_finally(Region& region, const Exit& exit);
  void complete(const Exit& exit);
  void break_statement(Node* node);
  void warn_of_continue(size_t target, int64_t depth);
  GotoLabel* find_label(std::string_view name);
  void goto_statement(Node* node);
  void label_statement(Node* node);

  // try.cpp
  void try_statement(Node* node);
  void try_and_catch(Node* node);
  void catch_clause(Node* clause, Operand exception, Label end);
  void dispatch_after_finally(const Region& region);

  Context& context_;
  UnitBuilder& unit_;
  FunctionInfo& function_;
  Emitter out_;
  const Node* body_ = nullptr;
  bool has_receiver_ = false;
  uint8_t constant_mode_ = 0;  // kInConstantExpression, while in one.
  Label chain_end_;            // Where a `?->` in the current chain skips to.
  std::vector<Step> steps_;
  std::vector<Region> regions_;
  std::vector<NamedValue> statics_;
  std::unordered_map<std::string_view, GotoLabel> labels_;
};

}  // namespace phorc::compiler
