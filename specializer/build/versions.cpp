#include "runtime/call/methods.h"
#include "specializer/build/builder.h"

namespace phorc::specializer {
namespace {

using namespace bytecode;
using Arrival = Builder::Arrival;

constexpr size_t kMaxVersions = 5;
// In instructions.
constexpr uint32_t kLongestVersioned = 24;
constexpr size_t kVersioningBudget = 120;
constexpr uint32_t kLongestSplit = 12;

// A bool's value counts, because a branch usually follows.
bool are_alike(const Node& left, const Node& right) {
  const Inferred& one = left.foreseen;
  const Inferred& other = right.foreseen;
  return one.tags == other.tags && (!one.is(kBoolTag) || one.payload == other.payload);
}

std::vector<std::vector<Arrival>> partition(const std::vector<Arrival>& arrivals,
                                            const std::vector<Register>& telling) {
  std::vector<std::vector<Arrival>> groups;
  for (const Arrival& arrival : arrivals) {
    auto group = std::ranges::find_if(groups, [&](const std::vector<Arrival>& others) {
      const Builder::Registers& theirs = others[0].registers;
      const Builder::Registers& ours = arrival.registers;
      auto has_same_callee = [](const Node* left, const Node* right) {
        return !left || left->kind != NodeKind::Constant || !left->target || left->target == right->target;
      };
      return std::ranges::equal(ours, theirs, has_same_callee) &&
             std::ranges::all_of(telling,
                                 [&](Register index) { return are_alike(*ours[index], *theirs[index]); });
    });
    (group == groups.end() ? groups.emplace_back() : *group).push_back(arrival);
  }
  return groups;
}

}  // namespace

// Of the straight code from a label.
uint32_t Builder::run_length(uint32_t position) const {
  uint32_t end = position;
  while (!jumps(end) && !labels_[end + 1].exists) ++end;
  return end + 1 - position;
}

bool Builder::is_read_soon(Register index, uint32_t position) const {
  return std::ranges::any_of(code_.subspan(position, run_length(position)),
                             [&](const Instruction& instruction) {
                               return std::ranges::any_of(std::array{kB, kC, kD}, [&](int operand) {
                                 return is_register(instruction.kind(operand)) &&
                                        activation_.base + instruction.operands[operand] == index;
                               });
                             });
}

// Each group gets its own version of the straight code from a label. Open calls of different functions are
// always kept apart.
std::vector<std::vector<Arrival>> Builder::group_by_types(std::vector<Arrival> arrivals, uint32_t position) {
  if (arrivals.empty()) return {};
  if (arrivals.size() == 1 || labels_[position].is_header) return {std::move(arrivals)};
  std::vector<Register> telling;
  uint32_t length = run_length(position);
  for (Register index = activation_.base; index < arrivals[0].registers.size(); ++index) {
    auto is_known = [&](const Arrival& arrival) {
      return arrival.registers[index] && arrival.registers[index]->foreseen.has_one_tag();
    };
    if (std::ranges::all_of(arrivals, is_known) && length <= kLongestVersioned &&
        is_read_soon(index, position))
      telling.push_back(index);
  }
  std::vector<std::vector<Arrival>> groups = partition(arrivals, telling);
  size_t cost = (groups.size() - 1) * length;
  if (groups.size() > kMaxVersions || graph_.versioned_count + cost > kVersioningBudget ||
      !graph_.options.uses(Technique::Versioning))
    return partition(arrivals, {});
  graph_.versioned_count += cost;
  return groups;
}

// Gives a method call that has seen a few classes a version for each, in which its callee is known.
bool Builder::split_by_class(uint32_t position) {
  const Instruction& open = code_[position];
  const SiteProfile& seen = profile(position);
  if (!seen.is_polymorphic() || seen.has_more_subjects || seen.failures || seen.operands[kC] != kObjectTag ||
      open.kind(kD) != OperandKind::Const || !graph_.options.uses(Technique::PolymorphicCalls))
    return false;
  Register index = open.operands[kC];
  if (at(index)->foreseen.exact_class() || settled_method(position) || position < split_.second) return false;
  uint32_t end = position + 1;
  while (end < code_.size() && (!code_[end].has(kClosesCall) || code_[end].operands[kB] != open.operands[kB]))
    ++end;
  if (end == code_.size() || end - position > kLongestSplit || code_[end].opcode != Opcode::Call)
    return false;
  std::vector<const Class*> classes;
  for (const void* subject : seen.subjects) {
    if (subject) classes.push_back(static_cast<const Class*>(subject));
  }
  auto has_method = [&](const Class* cls) {
    return find_instance_method(*cls, function_.unit.string(open.operands[kD]), function_.scope) != nullptr;
  };
  size_t cost = (classes.size() - 1) * (end + 1 - position);
  if (!std::ranges::all_of(classes, has_method) || graph_.versioned_count + cost > kVersioningBudget)
    return false;
  graph_.versioned_count += cost;
  split_ = {position, end};

  guard(position, index, Inferred::of(kObjectTag));
  add_at(position, NodeKind::Choose, 0, {at(index)})->choices = classes;
  Arrival before{block_, registers_};
  auto begin_version = [&] {
    registers_ = before.registers;
    link_blocks(*before.block, *(block_ = graph_.make_block()));
  };
  for (const Class* cls : classes) {
    begin_version();
    Node* pi = at(index) =
        add(graph_.make_node(NodeKind::Pi, activation_.base + index, {at(index), nullptr}));
    pi->expected = pi->foreseen = Inferred::instance_of(*cls, true);
    translate_operation(position);
    go_to(position + 1);
  }
  begin_version();
  add_at(position, NodeKind::Exit, 0, {})->reason = ExitReason::OperandType;
  return true;
}

}  // namespace phorc::specializer
