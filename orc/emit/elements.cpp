#include "orc/emit/emitter.h"
#include "orc/host/support.h"

namespace phorc::orc {
namespace {

using namespace bytecode;

constexpr Layout kLists[] = {Layout::Ints, Layout::Floats, Layout::Values};
constexpr int64_t kSize = PHORC_OFFSET(ArrayData, size);
constexpr int64_t kUsed = PHORC_OFFSET(ArrayData, used);

Tags tags_in(Layout layout) {
  return layout == Layout::Ints ? kIntTag : layout == Layout::Floats ? kFloatTag : kVariableTags;
}

}  // namespace

// Emits `action`, which must end its path, for arrays of one layout. The others go on.
void Emitter::for_layout(Ref array, Layout layout, auto&& action) {
  Label other = a_.make_label();
  Ref actual = a_.load(Width::Byte, array, PHORC_OFFSET(ArrayData, layout));
  Label matching = a_.make_label();
  bool is_known = node_->inputs[kB]->type.is_array_of(layout_bit(layout));
  a_.branch(is_known ? a_.integer(1, Width::Bit) : a_.compare(Condition::Equal, actual, int(layout)),
            matching, other, std::has_single_bit(node_->layouts) ? Odds::Likely : Odds::Even);
  a_.place(matching);
  action();
  a_.place(other);
}

void Emitter::require_within(Ref array, Ref key, const std::function<Label()>& otherwise) {
  if (node_->is_in_bounds) return;
  Label outside = otherwise();
  a_.require(a_.compare(Condition::Below, key, field(array, kUsed)), outside);
}

Ref Emitter::element_address(Ref array, Layout layout, Ref position) {
  size_t stride = layout == Layout::Hash     ? sizeof(Bucket)
                  : layout == Layout::Values ? sizeof(Value)
                                             : sizeof(uint64_t);
  return a_.index(a_.load(Width::Pointer, array, PHORC_OFFSET(ArrayData, elements)), position,
                  int64_t(stride));
}

Datum Emitter::load_element(Ref array, Layout layout, Ref position) {
  return load(element_address(array, layout, position), tags_in(layout));
}

// Borrowed. With `may_miss`, a missing element gives null.
Datum Emitter::find_element(Ref array, const Datum& key, Tags tags, bool may_miss) {
  Merge found(*this, tags);
  auto add = [&](Datum element) {
    if (may_miss && element.tags & kUndefinedTag) {
      element.tag =
          a_.select(has_tag(element, kUndefinedTag), a_.integer(int(Type::Null), Width::Byte), element.tag);
    }
    found.add(expect_loaded(element, tags));
  };
  bool probes = node_->probes_hash;
  bool is_settled_by_layout = key.tags == kIntTag && (probes || !has_seen(Layout::Hash));
  bool looks_further = !is_settled_by_layout || may_miss || !node_->speculates;
  Label elsewhere = looks_further ? a_.make_label() : failure(OnFailure::Exit);
  Label missing = may_miss && is_settled_by_layout ? a_.make_label() : elsewhere;
  for (Layout layout : kLists) {
    if (key.tags != kIntTag || !has_seen(layout) || !(tags_in(layout) & tags)) continue;
    for_layout(array, layout, [&] {
      require_within(array, key.payload, [&] { return missing; });
      add(load_element(array, layout, key.payload));
    });
  }
  if (probes) for_layout(array, Layout::Hash, [&] { add(load(probe(array, key, missing), kVariableTags)); });
  a_.jump(elsewhere);
  if (missing != elsewhere) {
    a_.place(missing);
    found.add(expect(Datum{kNullTag}, tags, OnFailure::Exit, ExitReason::ResultType));
  }
  if (looks_further) {
    a_.place(elsewhere);
    Ref pair = key.tags == kIntTag ? a_.call(Width::Pair, support::find_by_int, {array, key.payload})
                                   : a_.call(Width::Pair, support::find_by_string, {array, key.payload});
    add(from_pair(pair, kVariableTags));
  }
  return found.finish();
}

void Emitter::emit_read_element(const Node& op) {
  Datum container = input(kB);
  Datum key = input(kC);
  if (container.tags == kStringTag) return emit_read_byte(op);
  Datum element =
      container.allocation
          ? expect_result(fields_[container.allocation][op.inputs[kC]->type.range.min], OnFailure::Exit)
          : find_element(container.payload, key, op.result.tags, op.step->mode & kQuiet);
  if (!op.is_borrowed) retain(element);
  complete(element);
}

// From here on, a failed check finds the copy in the array's place.
Ref Emitter::unshare(const Datum& array) {
  const Node& container = *node_->inputs[kB];
  Register index = container.kind == NodeKind::Deref ? 0 : node_->operand_register(kB);
  bool was_stored = index != 0 && is_stored(index);
  Merge own(*this, kArrayTag);
  Label shared = a_.make_label();
  a_.require(
      a_.compare(Condition::Equal, a_.load(Width::Half, array.payload, PHORC_OFFSET(Counted, count)), 1),
      shared);
  own.add(array);
  a_.place(shared);
  Ref copy = call_at_site(Width::Pointer, support::unshare, {array.payload});
  if (index == 0 || was_stored) a_.store(copy, index == 0 ? places_[&container] : home(index));
  own.add({kArrayTag, copy});
  data_[unshared_.id] = own.finish();
  if (index != 0) {
    for (Registers* registers : {&registers_, &registers_before_}) {
      registers->values[index] = &unshared_;
      registers->stored[index] = was_stored ? &unshared_ : nullptr;
    }
    std::fill(std::begin(failures_), std::end(failures_), nullptr);
  }
  return data_[unshared_.id].payload;
}

// The array in operand b, which is unshared, and which stays its variable's value.
Ref Emitter::writable_array() {
  Datum array = expect(input(kB), kArrayTag, OnFailure::Fallback);
  if (node_->is_closed) {
    array = {kArrayTag, unshare(array)};
  } else {
    a_.require(
        a_.compare(Condition::Equal, a_.load(Width::Half, array.payload, PHORC_OFFSET(Counted, count)), 1),
        failure(OnFailure::Fallback));
  }
  for (const Node* variable : node_->outputs) {
    if (!variable->replacement) define(*variable, array, is_stored(variable->home));
  }
  return array.payload;
}

// The place of an element that exists in a hash, or that is within a list of values.
Ref Emitter::find_place(Ref array, const Datum& key) {
  Merge place(*this, kIndirectTag);
  if (key.tags == kIntTag && has_seen(Layout::Values)) {
    for_layout(array, Layout::Values, [&] {
      require_within(array, key.payload, [&] { return failure(OnFailure::Fallback); });
      place.add({kIndirectTag, element_address(array, Layout::Values, key.payload)});
    });
  }
  if (has_seen(Layout::Hash)) {
    for_layout(array, Layout::Hash, [&] {
      if (node_->probes_hash) {
        Label missing = a_.make_label();
        place.add({kIndirectTag, probe(array, key, missing)});
        a_.place(missing);
      }
      Ref found = key.tags == kIntTag
                      ? a_.call(Width::Pointer, support::place_by_int, {array, key.payload})
                      : a_.call(Width::Pointer, support::place_by_string, {array, key.payload});
      a_.require(a_.compare(Condition::NotEqual, found, int64_t{0}), failure(OnFailure::Fallback));
      place.add({kIndirectTag, found});
    });
  }
  a_.jump(failure(OnFailure::Fallback));
  return place.finish().payload;
}

void Emitter::emit_fetch_element() {
  Ref place = find_place(writable_array(), input(kC));
  expect(load(place, kVariableTags), ~kUndefinedTag, OnFailure::Fallback);
  complete(expect_result({kIndirectTag, place}, OnFailure::Fallback));
}

// Stores operand d over a value, and gives that value to be released.
Datum Emitter::replace_at(Ref address) {
  Datum old = expect(load(address, kVariableTags), node_->replaced, OnFailure::Fallback);
  store(own(kD), address);
  return old;
}

// Overwrites or appends.
void Emitter::store_in_list(Ref array, Layout layout, const Datum& value, Merge& replaced) {
  auto put = [&](Ref position) {
    Ref address = element_address(array, layout, position);
    layout == Layout::Values ? store(own(kD), address) : a_.store(value.payload, address);
    replaced.add({kNullTag});
  };
  Ref used = field(array, kUsed);
  if (node_->inputs[kC]) {
    Ref key = input(kC).payload;
    Label inside = a_.make_label();
    Label outside = a_.make_label();
    a_.branch(node_->is_in_bounds ? a_.integer(1, Width::Bit) : a_.compare(Condition::Below, key, used),
              inside, outside, Odds::Likely);
    a_.place(inside);
    layout == Layout::Values ? replaced.add(replace_at(element_address(array, layout, key))) : put(key);
    a_.place(outside);
    a_.require(a_.compare(Condition::Equal, key, used), failure(OnFailure::Fallback));
  } else if (layout == Layout::Values) {
    Ref next_index = a_.load(Width::Word, array, PHORC_OFFSET(ArrayData, next_index));
    a_.require(a_.compare(Condition::LessOrEqual, next_index, used), failure(OnFailure::Fallback));
  }
  when(a_.compare(Condition::Equal, used, field(array, PHORC_OFFSET(ArrayData, capacity))), Odds::Unlikely,
       [&] { call_at_site(Width::Void, support::grow, {array}); });
  for (int64_t counter : {kSize, kUsed})
    a_.store(a_.compute(Arithmetic::Add, a_.load(Width::Half, array, counter), 1), array, counter);
  put(used);
}

void Emitter::emit_assign_element(const Node& op) {
  Datum value = input(kD);
  Datum result = op.home != 0 ? expect_result(value, OnFailure::Fallback) : Datum{kNullTag};
  Ref array = writable_array();
  Merge replaced(*this, op.replaced | kNullTag);
  bool has_int_key = !op.inputs[kC] || op.inputs[kC]->type.is(kIntTag);
  for (Layout layout : kLists) {
    if (!has_int_key || !has_seen(layout) || (layout != Layout::Values && value.tags != tags_in(layout)))
      continue;
    for_layout(array, layout, [&] { store_in_list(array, layout, value, replaced); });
  }
  if (op.inputs[kC] && has_seen(Layout::Hash)) {
    for_layout(array, Layout::Hash, [&] {
      Datum key = input(kC);
      if (op.probes_hash) {
        Label missing = a_.make_label();
        replaced.add(replace_at(probe(array, key, missing)));
        a_.place(missing);
      }
      replaced.add(replace_at(
          key.tags == kIntTag ? call_at_site(Width::Pointer, support::add_by_int, {array, key.payload})
                              : call_at_site(Width::Pointer, support::add_by_string, {array, key.payload})));
    });
  }
  a_.jump(failure(OnFailure::Fallback));
  Datum old = replaced.finish();
  complete(result, &old);
}

void Emitter::emit_modify_element(const Node& op) {
  Ref array = writable_array();
  Datum key = input(kC);
  Datum operand = modifying_operand(kD);
  Merge result(*this, op.home != 0 ? op.result.tags : kNullTag);
  for (Layout layout : {Layout::Ints, Layout::Floats}) {
    bool keeps_layout =
        layout == Layout::Ints ? operand.tags == kIntTag : *arithmetic_of(op) <= Operator::Divide;
    if (key.tags != kIntTag || !has_seen(layout) || !keeps_layout) continue;
    for_layout(array, layout, [&] {
      require_within(array, key.payload, [&] { return failure(OnFailure::Fallback); });
      Ref address = element_address(array, layout, key.payload);
      Datum before = load(address, tags_in(layout));
      Datum after = compute(*arithmetic_of(op), before, operand, true, OnFailure::Fallback);
      Datum value = expect_result(is_postfix(Operator(op.step->mode)) ? before : after, OnFailure::Fallback);
      a_.store(after.payload, address);
      result.add(value);
    });
  }
  if (has_seen(Layout::Values) || has_seen(Layout::Hash)) {
    result.add(modify_at(find_place(array, key), kNumberTags));
  } else {
    a_.jump(failure(OnFailure::Fallback));
  }
  complete(result.finish());
}

void Emitter::emit_iterator_start(const Node& op) {
  Datum array = own(kC);
  consume_temporaries();
  define(*op.outputs[0], array);
  define(*op.outputs[1], {kIntTag, a_.integer(0)});
}

void Emitter::emit_iterator_next(const Node& op) {
  if (!op.inputs[kB]->type.is(kArrayTag)) return emit_generator_next(op);
  Ref array = input(kB).payload;
  Ref position = input(kC).payload;
  Ref used = field(array, kUsed);
  Merge found(*this, kIntTag);
  Label has_holes = a_.make_label();
  bool is_dense = op.inputs[kB]->type.is_array_of(kNumberLists);
  a_.require(is_dense ? a_.integer(1, Width::Bit) : a_.compare(Condition::Equal, field(array, kSize), used),
             has_holes);
  found.add({kIntTag, position});
  a_.place(has_holes);
  found.add({kIntTag, a_.call(Width::Word, support::seek, {array, position})});
  position = found.finish().payload;
  define(*op.outputs[0], {kIntTag, a_.compute(Arithmetic::Add, position, 1)});
  complete({kBoolTag, a_.compare(Condition::Below, position, used)});
}

void Emitter::emit_iterator_read(const Node& op) {
  if (!op.inputs[kB]->type.is(kArrayTag)) return emit_generator_value();
  Ref array = input(kB).payload;
  Ref position = a_.compute(Arithmetic::Subtract, input(kC).payload, 1);
  auto key_at = [&](Layout layout) -> Datum {
    if (layout != Layout::Hash) return {kIntTag, position};
    Ref bucket = element_address(array, layout, position);
    Ref key = a_.load(Width::Word, bucket, PHORC_OFFSET(Bucket, key));
    Ref is_int = a_.compare(Condition::Equal, key, int64_t{0});
    return {kIntTag | kStringTag,
            a_.select(is_int, a_.load(Width::Word, bucket, PHORC_OFFSET(Bucket, index)), key),
            a_.select(is_int, a_.integer(int(Type::Int), Width::Byte),
                      a_.integer(int(Type::String), Width::Byte))};
  };
  Merge found(*this, op.result.tags);
  for (Layout layout : {Layout::Ints, Layout::Floats, Layout::Values, Layout::Hash}) {
    if (!has_seen(layout)) continue;
    for_layout(array, layout, [&] {
      found.add(expect_result(
          op.is_op(Opcode::IteratorKey) ? key_at(layout) : load_element(array, layout, position),
          OnFailure::Fallback));
    });
  }
  a_.jump(failure(OnFailure::Fallback));
  Datum value = found.finish();
  retain(value);
  complete(value);
}

}  // namespace phorc::orc
