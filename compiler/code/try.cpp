// A finally block is compiled once. Each way into it sets a value and a selector, which says how to go on.

#include "compiler/code/generator.h"

namespace phorc::compiler {

void Generator::try_statement(Node* node) {
  Node* finally = node->child(2);
  if (finally == nullptr) {
    if (node->child(1)->size() == 0) error("Cannot use try without catch or finally");
    return try_and_catch(node);
  }
  Operand value = Operand::temporary(out_.reserve(2));
  Operand selector = Operand::temporary(value.index + 1);
  Label end = out_.new_label();
  enter_region(Region::Kind::Protected, node, value);
  try_and_catch(node);
  out_.line = finally->line;
  leave({.depth = regions_.size() - 1, .target = end});
  Region region = leave_region();

  out_.bind_entry(region.handler);
  out_.append(selector, {Opcode::Move, integer(0)});
  out_.bind(region.finally);
  enter_region(Region::Kind::Finally, finally, value);
  statement(finally);
  leave_region();
  dispatch_after_finally(region);
  out_.release(value.index, 2);
  out_.bind(end);
}

void Generator::dispatch_after_finally(const Region& region) {
  Operand selector = Operand::temporary(region.value.index + 1);
  for (size_t i = 0; i < region.exits.size(); ++i) {
    Label next = out_.new_label();
    out_.emit(Destination::branch(false, next),
              {Opcode::Identical, selector.kept(), integer(static_cast<int64_t>(i) + 1)});
    out_.free_here(selector);
    Exit exit = region.exits[i];
    if (!exit.is_return()) {
      out_.free_here(region.value);
    } else if (has(kByReference) && !has(kGenerator) && (function_.return_type.bits & kVoidBit) == 0) {
      // The block may have changed the variable that is returned.
      exit.value = check_return(region.value, true);
    } else {
      exit.value = region.value;
    }
    leave(exit);
    out_.reserve_again(region.value);
    out_.bind(next);
  }
  out_.free_here(selector);
  out_.append({}, {Opcode::Rethrow, region.value});
}

void Generator::try_and_catch(Node* node) {
  if (node->child(1)->size() == 0) return statement(node->child(0));
  Operand exception = out_.reserve();
  out_.release(exception);
  enter_region(Region::Kind::Catching, node->child(0), exception);
  statement(node->child(0));
  Region region = leave_region();
  Label end = out_.new_label();
  out_.jump(end);
  out_.bind_entry(region.handler);
  for (Node* clause : *node->child(1)) catch_clause(clause, exception, end);
  out_.append({}, {Opcode::Rethrow, exception});
  out_.bind(end);
}

void Generator::catch_clause(Node* clause, Operand exception, Label end) {
  Label caught = out_.new_label();
  Label next = out_.new_label();
  out_.line = clause->line;
  for (Node* name : *clause->child(0)) {
    if (class_keyword(name) != ClassKeyword::None) error("Bad class name in the catch statement");
    bool is_last = name == clause->child(0)->children.back();
    out_.emit(Destination::branch(!is_last, is_last ? next : caught),
              {Opcode::InstanceOf, exception.kept(), string(context_.names.resolve_class(name))});
  }
  out_.bind(caught);
  if (clause->text == "this") error("Cannot re-assign $this");
  if (clause->text.empty()) {
    out_.free_here(exception);
  } else {
    out_.append(local(clause->text), {Opcode::Move, exception});
  }
  statement(clause->child(1));
  out_.jump(end);
  out_.bind(next);
}

}  // namespace phorc::compiler
