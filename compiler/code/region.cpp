// Leaving loops and try statements by break, continue, goto and return.

#include <string>

#include "compiler/code/generator.h"

namespace phorc::compiler {
namespace {

using RegionKind = Region::Kind;

// Finds the labels of a function with the regions around each, so that a forward goto knows what it leaves.
class LabelFinder {
 public:
  LabelFinder(Emitter& out, std::unordered_map<std::string_view, GotoLabel>& labels)
      : out_(out), labels_(labels) {}

  void visit(const Node* node) {
    if (node == nullptr) return;
    switch (node->kind) {
      case Kind::Label:
        labels_.try_emplace(node->text, GotoLabel{node, out_.new_label(), enclosures_});
        return;
      case Kind::While:
      case Kind::DoWhile:
      case Kind::For:
      case Kind::Foreach:
      case Kind::Switch: return visit_inside({node, RegionKind::Loop});
      case Kind::Try: return visit_try(node);
      case Kind::Block:
      case Kind::List:
      case Kind::If:
      case Kind::IfBranch:
      case Kind::SwitchCase:
      case Kind::Catch:
      case Kind::Declare:
      case Kind::Namespace:
        for (const Node* child : *node) visit(child);
        return;
      default: return;
    }
  }

 private:
  void visit_inside(Enclosure enclosure) {
    enclosures_.push_back(enclosure);
    for (const Node* child : *enclosure.node) visit(child);
    enclosures_.pop_back();
  }

  void visit_try(const Node* node) {
    enclosures_.push_back({node, RegionKind::Protected});
    visit_inside({node->child(0), RegionKind::Catching});
    visit(node->child(1));
    enclosures_.pop_back();
    if (node->child(2) != nullptr) visit_inside({node->child(2), RegionKind::Finally});
  }

  Emitter& out_;
  std::unordered_map<std::string_view, GotoLabel>& labels_;
  std::vector<Enclosure> enclosures_;
};

HandlerKind handler_kind(RegionKind kind) {
  if (kind == RegionKind::Catching) return HandlerKind::Catch;
  return kind == RegionKind::Protected ? HandlerKind::Finally : HandlerKind::Chain;
}

Operand selector_of(const Region& region) {
  return Operand::temporary(region.value.index + 1);
}

}  // namespace

void Generator::enter_region(RegionKind kind, const Node* node, Operand value) {
  Region region{.kind = kind, .node = node, .value = value, .covered_from = out_.position()};
  if (region.is_breakable()) {
    region.on_break = out_.new_label();
    region.on_continue = out_.new_label();
  } else if (kind != RegionKind::Finally) {
    region.handler = out_.new_label();
    region.finally = out_.new_label();
  }
  regions_.push_back(std::move(region));
}

Region Generator::leave_region() {
  Region region = std::move(regions_.back());
  regions_.pop_back();
  suspend_handler(region);
  for (const HandlerInfo& handler : region.covered) out_.add_handler(handler);
  return region;
}

void Generator::suspend_handler(Region& region) {
  if (region.is_breakable() || region.covered_from == out_.position()) return;
  region.covered.push_back({handler_kind(region.kind), region.covered_from, out_.position(),
                            region.handler.id, region.value.index});
}

// Cleans up after each region that is left, up to the first finally block, which takes over from there.
void Generator::leave(const Exit& exit) {
  Exit pending = exit;
  size_t depth = regions_.size();
  bool is_taken_over = false;
  while (depth > exit.depth && !is_taken_over) {
    Region& region = regions_[--depth];
    // The variable could change in a finally block.
    if (region.kind == RegionKind::Protected && pending.value.is_local())
      pending.value = out_.to_temporary(pending.value);
    suspend_handler(region);
    if (region.kind == RegionKind::Foreach) {
      out_.append({}, {Opcode::IteratorEnd, region.value});
    } else if (region.kind == RegionKind::Switch) {
      out_.free_here(region.value);
    } else if (region.kind == RegionKind::Finally) {
      if (!exit.is_return()) error("jump out of a finally block is disallowed");
      out_.free_here(selector_of(region));
      out_.free_here(region.value);
    } else if (region.kind == RegionKind::Protected) {
      enter_finally(region, pending);
      is_taken_over = true;
    }
  }
  if (!is_taken_over) complete(pending);
  for (; depth < regions_.size(); ++depth) regions_[depth].covered_from = out_.position();
}

void Generator::enter_finally(Region& region, const Exit& exit) {
  size_t number = 0;
  while (number < region.exits.size() && region.exits[number].target.id != exit.target.id) ++number;
  if (number == region.exits.size() && out_.is_reachable()) region.exits.push_back(exit);
  Operation move{Opcode::Move, exit.is_return() ? exit.value : null()};
  if (move.b.is_temporary()) move.mode = static_cast<uint8_t>(MoveMode::Raw);
  out_.emit(Destination::into(region.value), move);
  out_.append(selector_of(region), {Opcode::Move, integer(static_cast<int64_t>(number) + 1)});
  out_.jump(region.finally);
}

void Generator::complete(const Exit& exit) {
  if (!exit.is_return()) return out_.jump(exit.target);
  out_.emit({has(kGenerator) ? Opcode::FinishGenerator : Opcode::Return, exit.value});
}

void Generator::break_statement(Node* node) {
  std::string_view keyword = node->is(Kind::Break) ? "break" : "continue";
  int64_t depth = 1;
  if (const Node* operand = node->child(0)) {
    if (!operand->is(Kind::Int) && !operand->is(Kind::Float) && !operand->is(Kind::String)) {
      return error("'{}' operator with non-integer operand is no longer supported", keyword);
    }
    if (!operand->is(Kind::Int) || operand->integer < 1) {
      return error("'{}' operator accepts only positive integers", keyword);
    }
    depth = operand->integer;
  }
  int64_t found = 0;
  size_t target = regions_.size();
  while (target > 0 && found < depth) found += regions_[--target].is_breakable() ? 1 : 0;
  if (found == 0) return error("'{}' not in the 'loop' or 'switch' context", keyword);
  if (found < depth) return error("Cannot '{}' {} levels", keyword, depth);
  const Region& region = regions_[target];
  if (node->is(Kind::Continue) && region.kind == RegionKind::Switch) warn_of_continue(target, depth);
  leave({.depth = target + 1, .target = node->is(Kind::Break) ? region.on_break : region.on_continue});
}

void Generator::warn_of_continue(size_t target, int64_t depth) {
  std::string levels = depth == 1 ? "" : fmt::format(" {}", depth);
  std::string hint;
  for (const Region& outer : std::span(regions_).first(target)) {
    if (outer.is_breakable()) hint = fmt::format(". Did you mean to use \"continue {}\"?", depth + 1);
  }
  context_.report(Severity::CompileWarning, out_.line,
                  R"("continue{0}" targeting switch is equivalent to "break{0}"{1})", levels, hint);
}

GotoLabel* Generator::find_label(std::string_view name) {
  if (labels_.empty()) LabelFinder(out_, labels_).visit(body_);
  auto entry = labels_.find(name);
  return entry == labels_.end() ? nullptr : &entry->second;
}

void Generator::goto_statement(Node* node) {
  const GotoLabel* label = find_label(node->text);
  if (label == nullptr) return error("'goto' to undefined label '{}'", node->text);
  size_t shared = 0;
  for (const Enclosure& enclosure : label->enclosures) {
    if (shared < regions_.size() && regions_[shared].node == enclosure.node) {
      ++shared;
    } else if (enclosure.kind == RegionKind::Loop) {
      return error("'goto' into loop or switch statement is disallowed");
    } else if (enclosure.kind == RegionKind::Finally) {
      return error("jump into a finally block is disallowed");
    }
  }
  leave({.depth = shared, .target = label->label});
}

void Generator::label_statement(Node* node) {
  const GotoLabel* label = find_label(node->text);
  if (label->node != node) return error("Label '{}' already defined", node->text);
  out_.bind_loop(label->label);
}

}  // namespace phorc::compiler
