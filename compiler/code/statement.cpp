#include "compiler/analysis/literals.h"
#include "compiler/code/generator.h"
#include "compiler/declarations/initializer.h"
#include "parser/language_level.h"

namespace phorc::compiler {

void Generator::statement(Node* node) {
  if (node == nullptr || context_.failed()) return;
  out_.line = node->line;
  if (node->is(Kind::Block)) {
    for (Node* child : *node) statement(child);
    return;
  }
  if (node->is(Kind::Label)) return label_statement(node);
  if (node->is(Kind::If)) {
    if_statement(node);
  } else {
    simple_statement(node);
  }
  tick();
}

void Generator::tick() {
  if (context_.ticks != 0 && !out_.ends_with(Opcode::Tick))
    out_.emit({Opcode::Tick, Operand::number(context_.ticks)});
}

// Kept out of line, so that chains of `else if` recurse with small frames.
[[gnu::noinline]] void Generator::simple_statement(Node* node) {
  switch (node->kind) {
    case Kind::ExpressionStatement:
      if (!is_local(node->child(0))) return discard(node->child(0));
      local(variable_name(node->child(0)));
      return;
    case Kind::Echo:
      for (Node* value : *node) {
        out_.emit({Opcode::Echo, expression(value)});
        tick();
      }
      return;
    case Kind::While: return loop(node, node->children.first(1), {}, node->child(1));
    case Kind::DoWhile: return loop(node, node->children.last(1), {}, node->child(0));
    case Kind::For:
      for (Node* initializer : *node->child(0)) discard(initializer);
      return loop(node, node->child(1)->children, node->child(2)->children, node->child(3));
    case Kind::Foreach: return foreach_statement(node);
    case Kind::Switch: return switch_statement(node);
    case Kind::Break:
    case Kind::Continue: return break_statement(node);
    case Kind::Return: return return_statement(node->child(0));
    case Kind::Goto: return goto_statement(node);
    case Kind::Try: return try_statement(node);
    case Kind::Global:
      for (Node* variable : *node) {
        global_variable(variable);
        tick();
      }
      return;
    case Kind::Static:
      for (Node* variable : *node) {
        static_variable(variable);
        tick();
      }
      return;
    case Kind::Unset:
      for (Node* variable : *node) {
        unset(variable);
        tick();
      }
      return;
    case Kind::Declare: return declare_statement(node);
    case Kind::Namespace: return namespace_statement(node);
    case Kind::Use: return context_.names.import(node);
    case Kind::Const:
      if (node->size() > 1 && node->child(0)->size() == 2)
        error("Cannot apply attributes to multiple constants at once");
      for (Node* element : *node) constant_declaration(element);
      return;
    case Kind::Function: return function_declaration(node, 0);
    case Kind::Class: return class_declaration(node, 0);
    case Kind::HaltCompiler: return;
    default: return discard(node);
  }
}

void Generator::if_statement(Node* node) {
  Label end = out_.new_label();
  for (Node* arm : *node) {
    Label next = out_.new_label();
    if (arm->child(0) != nullptr) branch(arm->child(0), false, next);
    statement(arm->child(1));
    if (arm != node->children.back()) out_.jump(end);
    out_.bind(next);
  }
  out_.bind(end);
}

void Generator::global_variable(Node* variable) {
  out_.line = variable->line;
  if (is_this(variable)) error("Cannot use $this as global variable");
  if (is_local(variable)) {
    std::string_view name = variable_name(variable);
    return out_.emit({Opcode::BindGlobal, local(name), string(name)});
  }
  function_.flags |= kExposesLocals;
  Operand name = name_operand(variable->child(0));
  Destination anywhere = Destination::anywhere();
  Operand global =
      out_.emit(anywhere, {.opcode = Opcode::FetchVariable, .b = name.kept(), .mode = kGlobalVariable});
  Operand shared = out_.emit(anywhere, {Opcode::MakeReference, global});
  out_.emit({Opcode::BindReference, out_.emit(anywhere, {Opcode::FetchVariable, name}), shared});
}

void Generator::static_variable(Node* node) {
  out_.line = node->line;
  NamedValue variable{unit_.string(node->text), {.literal = unit_.null()}};
  bool is_computed = since_83() && node->child(0) != nullptr && !literal_kind(context_, node->child(0));
  if (is_computed) {
    variable.value = {};
  } else if (node->child(0) != nullptr) {
    variable.value =
        compiler::compile_initializer(context_, node->child(0), NewExpressions::Allowed, out_.line);
  }
  if (node->text == "this") error("Cannot use $this as static variable");
  // Before 8.3, a name declared twice is one variable, with the last initializer.
  size_t index = 0;
  while (index < statics_.size() && statics_[index].name != variable.name) ++index;
  if (index != statics_.size() && since_83())
    error("Duplicate declaration of static variable ${}", node->text);
  if (index == statics_.size()) statics_.emplace_back();
  statics_[index] = variable;
  if (is_computed) initialize_static(index, node->child(0));
  out_.emit({Opcode::BindStatic, out_.local(variable.name), Operand::number(index)});
}

void Generator::initialize_static(size_t index, Node* value) {
  Operand number = integer(static_cast<int64_t>(index));
  Label initialized = out_.new_label();
  out_.emit(Destination::branch(true, initialized), {Opcode::IsSetStatic, {}, number});
  out_.emit({Opcode::AssignStatic, {}, number, expression(value)});
  out_.bind(initialized);
}

}  // namespace phorc::compiler
