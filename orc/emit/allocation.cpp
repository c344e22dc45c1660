#include "orc/emit/emitter.h"
#include "orc/host/support.h"
#include "runtime/object/handles.h"

namespace phorc::orc {
namespace {

using namespace bytecode;

constexpr int64_t kFirstFree = PHORC_OFFSET(HandleTable, first_free);

}  // namespace

// Takes the first free handle off its list. Gives its entry.
Ref Emitter::pop_handle(Ref handle) {
  Ref table = a_.address(&object_handles);
  Ref entry =
      a_.index(a_.load(Width::Pointer, table, PHORC_OFFSET(HandleTable, entries)), handle, sizeof(uintptr_t));
  a_.store(a_.reinterpret(a_.compute(Arithmetic::ShiftRight, a_.load(Width::Word, entry), 1), Width::Half),
           table, kFirstFree);
  return entry;
}

// Its entry goes on looking free to whatever lists the objects.
Ref Emitter::take_handle() {
  Merge taken(*this, kIntTag);
  Label none_free = a_.make_label();
  Ref handle = field(a_.address(&object_handles), kFirstFree);
  a_.require(a_.compare(Condition::NotEqual, handle, int64_t{0}), none_free);
  pop_handle(handle);
  taken.add({kIntTag, handle});
  a_.place(none_free);
  taken.add({kIntTag, call_at_site(Width::Word, support::reserve_handle, {})});
  return taken.finish().payload;
}

void Emitter::return_handle(Ref handle) {
  Ref table = a_.address(&object_handles);
  Ref link = a_.compute(Arithmetic::Or, a_.compute(Arithmetic::ShiftLeft, field(table, kFirstFree), 1), 1);
  a_.store(link, a_.index(a_.load(Width::Pointer, table, PHORC_OFFSET(HandleTable, entries)), handle,
                          sizeof(uintptr_t)));
  a_.store(a_.compute(Arithmetic::And, a_.reinterpret(handle, Width::Half),
                      a_.load(Width::Half, table, PHORC_OFFSET(HandleTable, reuse_mask))),
           table, kFirstFree);
}

// As allocate_object, while a block and a handle are free.
Ref Emitter::allocate(const Node& op) {
  const Class& cls = *op.named_class;
  int64_t size = sizeof(ObjectData) + op.defaults.size() * sizeof(Value);
  Merge made(*this, kObjectTag);
  Label none_free = a_.make_label();
  Ref lists = a_.address(&heap::free_lists);
  Ref head = a_.offset(
      lists, PHORC_OFFSET(heap::FreeLists, heads) + size / int64_t{heap::kGranule} * int64_t{sizeof(void*)});
  Ref object = a_.load(Width::Pointer, head);
  Ref handle = field(a_.address(&object_handles), kFirstFree);
  a_.require(a_.compare(Condition::NotEqual, object, int64_t{0}), none_free);
  a_.require(a_.compare(Condition::NotEqual, handle, int64_t{0}), none_free);
  a_.store(a_.load(Width::Pointer, object), head);
  a_.store(
      a_.compute(Arithmetic::Add, a_.load(Width::Word, lists, PHORC_OFFSET(heap::FreeLists, used)), size),
      lists, PHORC_OFFSET(heap::FreeLists, used));
  a_.store(object, pop_handle(handle));
  // The count and the type; then the handle and the flags.
  a_.store(a_.integer(int64_t{uint8_t(Type::Object)} << 32 | 1), object);
  a_.store(handle, object, PHORC_OFFSET(ObjectData, handle));
  a_.store(a_.address(&cls), object, PHORC_OFFSET(ObjectData, cls));
  a_.store(a_.address(&empty_array_data), object, PHORC_OFFSET(ObjectData, dynamic));
  for (int64_t offset = sizeof(ObjectData); const Inferred& value : op.defaults) {
    if (value.is(kUndefinedTag)) a_.store(a_.integer(0), object, offset);
    store(constant(value), a_.offset(object, offset));
    offset += sizeof(Value);
  }
  made.add({kObjectTag, object});
  a_.place(none_free);
  made.add({kObjectTag, call_at_site(Width::Pointer, support::allocate, {a_.address(&cls)})});
  return made.finish().payload;
}

void Emitter::emit_new(const Node& op) {
  Datum object{kObjectTag, op.allocation ? take_handle() : allocate(op)};
  if (op.allocation) {
    for (const Inferred& value : op.defaults) fields_[&op].push_back(constant(value));
  } else if (op.target && !op.named_class->ends_plainly) {
    a_.store(a_.integer(ObjectData::kSkipsDestructor, Width::Half), object.payload,
             PHORC_OFFSET(ObjectData, flags));
  }
  define(*op.outputs.back(), object);
}

// A NewList or a MakeClosure.
void Emitter::emit_unallocated(const Node& op) {
  std::vector<Datum>& fields = fields_[&op];
  Datum made{op.is_op(Opcode::NewList) ? kArrayTag : kObjectTag,
             op.is_op(Opcode::NewList) ? a_.integer(0) : take_handle()};
  for (size_t i = kFirstArgument; i < op.inputs.size(); ++i) fields.push_back(input(int(i)));
  if (op.is_op(Opcode::MakeClosure))
    retain(fields.emplace_back(op.target->scope ? input(kC) : Datum{kNullTag}));
  is_moved_[kB] = true;
  made.allocation = &op;
  complete(made);
}

// Its end comes when no register holds it any more.
bool Emitter::release_unallocated(const Datum& value, bool is_leaving) {
  if (std::ranges::any_of(registers_.values,
                          [&](const Node* other) { return other && other->allocation == value.allocation; }))
    return false;
  bool is_disturbed = false;
  for (const Datum& held : fields_[value.allocation]) is_disturbed |= release(held, is_leaving);
  if (value.tags == kObjectTag) return_handle(value.payload);
  return is_disturbed;
}

// Leaves only the handle in a dead variable. Its fields are strings at most, whose end nothing can see.
void Emitter::spend(Register index) {
  Datum value = use(registers_.stored[index] = registers_.values[index]);
  for (const Datum& held : fields_[value.allocation]) release(held);
  store({kSpentTag, value.payload}, home(index));
}

void Emitter::describe_unallocated(Exit& exit, const Datum* result) {
  std::vector<const Node*> described;
  int64_t offset = 0;
  auto recipe_for = [&](const Datum& value) -> Materialization& {
    const Node& op = *value.allocation;
    auto number = size_t(std::ranges::find(described, &op) - described.begin());
    if (number < described.size()) return exit.materializations[number];
    described.push_back(&op);
    auto put = [&](const Datum& field) {
      Ref place = a_.offset(a_.address(exit_fields()), offset++ * int64_t{sizeof(Value)});
      if (!field.payload) a_.store(a_.integer(0), place);
      store(field, place);
    };
    put({kIntTag, value.payload});
    std::ranges::for_each(fields_[&op], put);
    return exit.materializations.emplace_back(
        op.is_op(Opcode::OpenNew) ? const_cast<Class*>(op.named_class) : nullptr,
        op.is_op(Opcode::MakeClosure) ? op.target : nullptr, uint32_t(fields_[&op].size()));
  };
  for (Register index = kCalleeRegister; index < registers_.values.size(); ++index) {
    if (const Node* value = registers_.values[index]; value && value->allocation)
      recipe_for(use(value)).holders.push_back(index);
  }
  if (result && result->allocation) recipe_for(*result).is_result = true;
}

}  // namespace phorc::orc
