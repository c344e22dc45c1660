// `switch` and `match`.

#include <algorithm>
#include <unordered_set>

#include "compiler/analysis/literals.h"
#include "compiler/code/generator.h"
#include "parser/language_level.h"

namespace phorc::compiler {
namespace {

constexpr size_t kMinIntCases = 5;
constexpr size_t kMinStringCases = 2;

// Errs towards true: such a string only goes without a table.
bool may_be_numeric(std::string_view text) {
  return text.find_first_of("0123456789") != std::string_view::npos &&
         text.find_first_not_of("0123456789+-.eE \t\n\r\v\f") == std::string_view::npos;
}

}  // namespace

// Emits a Switch if the cases suit one. Code goes on after it when the subject has another type.
bool Generator::jump_by_table(Operand subject, std::span<const Case> cases, std::span<const Label> targets,
                              Label missing) {
  if (subject.is_constant() || cases.size() < kMinStringCases) return false;
  auto kind = literal_kind(context_, cases[0].value);
  if (kind != LiteralKind::String && (kind != LiteralKind::Int || cases.size() < kMinIntCases)) return false;
  std::vector<LiteralId> pairs;
  std::unordered_set<LiteralId> seen;
  for (const Case& entry : cases) {
    if (literal_kind(context_, entry.value) != kind) return false;
    LiteralId key = fold(context_, entry.value);
    if (kind == LiteralKind::String && may_be_numeric(unit_.text_of(key))) return false;
    if (!seen.insert(key).second) continue;
    pairs.push_back(key);
    pairs.push_back(unit_.integer(entry.branch));
  }
  out_.jump_table(subject, unit_.array(pairs), targets, missing);
  return true;
}

void Generator::jump_by_comparison(Operand subject, std::span<const Case> cases,
                                   std::span<const Label> targets, Opcode comparison) {
  bool tests_truth = comparison == Opcode::Equal && is_literal(subject, LiteralKind::Bool);
  for (const Case& entry : cases) {
    Label target = targets[entry.branch];
    if (tests_truth) {
      branch(entry.value, unit_.literals[subject.index].bits != 0, target);
    } else {
      out_.emit(Destination::branch(true, target), {comparison, subject.kept(), expression(entry.value)});
    }
  }
}

void Generator::switch_statement(Node* node) {
  Operand subject = expression(node->child(0));
  enter_region(Region::Kind::Switch, node, subject);
  Label otherwise = regions_.back().on_break;
  bool has_default = false;
  std::vector<Case> cases;
  std::vector<Label> targets;
  for (Node* clause : *node->child(1)) {
    if (clause->has(ast::flag::kSemicolon) && since_85()) {
      context_.report(Severity::Deprecated, clause->line,
                      "Case statements followed by a semicolon (;) are deprecated, use a colon (:) instead");
    }
    if (clause->child(0) != nullptr)
      cases.push_back({clause->child(0), static_cast<uint32_t>(targets.size())});
    targets.push_back(out_.new_label());
    if (clause->child(0) != nullptr) continue;
    if (has_default) context_.error(clause->line, "Switch statements may only contain one default clause");
    has_default = true;
    otherwise = targets.back();
  }
  jump_by_table(subject, cases, targets, otherwise);
  jump_by_comparison(subject, cases, targets, Opcode::Equal);
  out_.jump(otherwise);
  for (size_t i = 0; i < targets.size(); ++i) {
    out_.bind(targets[i]);
    statement(node->child(1)->child(i)->child(1));
  }
  Region region = leave_region();
  out_.bind(region.on_continue);
  out_.bind(region.on_break);
  if (subject.is_temporary()) out_.free(subject);
}

Operand Generator::match(Node* node, Destination destination) {
  Operand result = out_.temporary_for(destination);
  Operand subject = expression(node->child(0));
  uint32_t subject_line = out_.line;
  Label failed = out_.new_label();
  Label otherwise = failed;
  std::vector<Case> cases;
  std::vector<Label> targets;
  for (Node* arm : *node->child(1)) {
    auto number = static_cast<uint32_t>(targets.size());
    targets.push_back(out_.new_label());
    if (arm->child(0) != nullptr) {
      for (Node* value : *arm->child(0)) cases.push_back({value, number});
      continue;
    }
    if (otherwise.id != failed.id)
      context_.error(arm->line, "Match expressions may only contain one default arm");
    otherwise = targets.back();
  }
  if (!jump_by_table(subject, cases, targets, otherwise)) {
    // An undefined variable warns once.
    if (subject.is_local() && !cases.empty()) subject = out_.to_temporary(subject);
    jump_by_comparison(subject, cases, targets, Opcode::Identical);
  } else if (subject.is_local()) {
    out_.free(subject);
  }
  if (otherwise.id != failed.id) out_.jump(otherwise);
  out_.bind(failed);
  // PHP names the last condition's line, unless they are all ints and strings.
  auto is_key = [&](const Case& entry) {
    auto kind = literal_kind(context_, entry.value);
    return kind == LiteralKind::Int || kind == LiteralKind::String;
  };
  if (cases.size() > 1 && std::ranges::all_of(cases, is_key)) out_.line = subject_line;
  out_.append({}, {Opcode::MatchFailed, subject});
  Label end = out_.new_label();
  for (size_t i = 0; i < targets.size(); ++i) {
    out_.bind(targets[i]);
    expression_into(node->child(1)->child(i)->child(1), result);
    if (i + 1 < targets.size()) out_.jump(end);
  }
  out_.bind(end);
  if (subject.is_temporary()) out_.free(subject);
  return out_.deliver(destination, result);
}

}  // namespace phorc::compiler
