#include "orc/emit/emitter.h"
#include "orc/host/support.h"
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

// That of the foreach in operand b. It is suspended at a yield of its own, unless it is running.
Ref Emitter::iterated_generator() {
  Generator::Fields fields = Generator::fields();
  // A cell's count follows the pointer to its virtual functions.
  Ref iterator = a_.offset(input(kB).payload, -int64_t{sizeof(void*)});
  a_.require(
      a_.compare(Condition::Equal, a_.load(Width::Pointer, iterator), a_.address(node_->iterator_table)),
      failure(OnFailure::Fallback));
  Ref generator = a_.offset(a_.load(Width::Pointer, iterator, int64_t(fields.iterated)),
                            -int64_t{native_type_of<Generator>().size});
  expect(load(a_.offset(generator, int64_t(fields.source)), kAllTags), kNullTag, OnFailure::Fallback);
  a_.require(
      a_.compare(Condition::NotEqual, a_.load(Width::Pointer, generator, int64_t(fields.saved)), int64_t{0}),
      failure(OnFailure::Fallback));
  return generator;
}

void Emitter::emit_generator_next(const Node& op) {
  Ref generator = iterated_generator();
  // The first time, the iterator only asks whether there is a value.
  a_.require(a_.compare(Condition::NotEqual, input(kC).payload, int64_t{0}), failure(OnFailure::Fallback));
  a_.require(a_.compare(Condition::Equal,
                        a_.load(Width::Pointer, generator, int64_t(Generator::fields().running)), int64_t{0}),
             failure(OnFailure::Fallback));
  publish_frame();
  a_.call(Width::Void, support::advance, {frame(), step(), generator});
  Datum has_value{kBoolTag, a_.compare(Condition::NotEqual,
                                       a_.load(Width::Pointer, generator, int64_t(Generator::fields().saved)),
                                       int64_t{0})};
  define(*op.outputs[0], input(kC));
  a_.require(is_undisturbed(true), make_exit(Exit::Delivering, ExitReason::Exception, &has_value));
  complete(has_value);
}

void Emitter::emit_generator_value() {
  Datum value = load(a_.offset(iterated_generator(), int64_t(Generator::fields().value)), kVariableTags);
  value = expect_loaded(value, node_->result.tags);
  retain(value);
  complete(value);
}

void Emitter::emit_yield(const Node& op) {
  Generator::Fields fields = Generator::fields();
  auto place = [&](size_t offset) { return a_.offset(a_.parameter(kGeneratorParameter), int64_t(offset)); };
  Label unusual = nullptr;
  auto hand_over = [&] {
    return unusual ? unusual : unusual = make_exit(Exit::Before, ExitReason::Handover);
  };
  auto checked = [&](int operand) {
    return op.inputs[operand] ? expect(input(operand), kValueTags, hand_over) : Datum{kNullTag};
  };
  Datum value = checked(kB);
  Datum key = checked(kC);
  Datum old_key = expect(load(place(fields.key), kValueTags),
                         kUncountedTags | (op.inputs[kC] ? kStringTag : 0), hand_over);
  Datum old_value = load(place(fields.value), kValueTags | kUndefinedTag);
  for (int operand : {kB, kC}) {
    if (op.inputs[operand]) own(operand);
  }
  Ref largest = a_.load(Width::Word, place(fields.largest_key));
  if (!op.inputs[kC]) key = {kIntTag, a_.compute(Arithmetic::Add, largest, 1)};
  Ref is_larger = a_.compute(Arithmetic::And, has_tag(key, kIntTag),
                             a_.compare(Condition::Greater, bits_of(key), largest));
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
