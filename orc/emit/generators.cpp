#include "orc/emit/emitter.h"
#include "runtime/call/generator.h"

namespace phorc::orc {
namespace {

using namespace bytecode;

// See Generator::Resumption.
constexpr unsigned kGeneratorParameter = 1;
constexpr unsigned kSavedParameter = 2;

}  // namespace

void Emitter::load_saved_frame() {
  Label refused = a_.make_label();
  for (const Slot& slot : graph_.blocks[0]->state) {
    Datum held = load(a_.offset(a_.parameter(kSavedParameter), slot.index * sizeof(Value)), kAllTags);
    held = expect(held, clone_.initial[slot.index], [&] { return refused; });
    if (slot.value && slot.value->kind == NodeKind::Initial) define(*slot.value, held);
  }
  Label accepted = a_.here();
  a_.place(refused);
  a_.return_value(a_.pair(a_.integer(0), tag_of({bit(Generator::kRefused)})));
  a_.place(accepted);
}

void Emitter::emit_yield(const Node& op) {
  Generator::Fields fields = Generator::fields();
  auto place = [&](size_t offset) { return a_.offset(a_.parameter(kGeneratorParameter), int64_t(offset)); };
  Label unusual = nullptr;
  auto hand_over = [&] { return unusual ? unusual : unusual = make_exit(Exit::Before, ExitReason::Handover); };
  auto checked = [&](int operand) { return op.inputs[operand] ? expect(input(operand), kValueTags, hand_over) : Datum{kNullTag}; };
  Datum value = checked(kB);
  Datum key = checked(kC);
  Datum old_key = expect(load(place(fields.key), kValueTags), kUncountedTags | (op.inputs[kC] ? kStringTag : 0), hand_over);
  Datum old_value = load(place(fields.value), kValueTags | kUndefinedTag);
  for (int operand : {kB, kC}) {
    if (op.inputs[operand]) own(operand);
  }
  Ref largest = a_.load(Width::Word, place(fields.largest_key));
  if (!op.inputs[kC]) key = {kIntTag, a_.compute(Arithmetic::Add, largest, 1)};
  Ref is_larger = a_.compute(Arithmetic::And, has_tag(key, kIntTag), a_.compare(Condition::Greater, bits_of(key), largest));
  a_.store(a_.select(is_larger, bits_of(key), largest), place(fields.largest_key));
  store(value, place(fields.value));
  store(key, place(fields.key));
  release(old_key);
  complete({kNullTag}, &old_value);

  Ref saved = a_.parameter(kSavedParameter);
  Register used = activation_->first_temporary();
  for (Register index = kFirstLocal; index < registers_.values.size(); ++index) {
    const Node* held = registers_.values[index];
    if (!held) continue;
    used = std::max(used, index + 1);
    const Node* origin = unrefined(held);
    bool is_unchanged = origin->kind == NodeKind::Initial && origin->home == index;
    bool is_ignored = held == &kDeadValue && !(clone_.initial[index] & ~kUncountedTags);
    if (!is_unchanged && !is_ignored) store(use(held), a_.offset(saved, index * sizeof(Value)));
  }
  a_.store(step(), saved, PHORC_OFFSET(Frame, step));
  a_.store(a_.integer(used, Width::Half), place(fields.used_count));
  a_.return_value(a_.pair(a_.integer(0), tag_of({bit(Generator::kSaved)})));
}

}  // namespace phorc::orc
