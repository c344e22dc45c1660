#include "orc/emit/emitter.h"
#include "orc/host/support.h"

namespace phorc::orc {

Emitter::Merge::Merge(Emitter& emitter, Tags tags)
    : emitter_(emitter), label_(emitter.a_.make_label()), merged_(emitter.make_phi(tags, false, label_)) {}

void Emitter::Merge::add(Datum value) {
  emitter_.add_incoming(merged_, value);
  emitter_.a_.jump(label_);
}

void Emitter::Merge::add_if(Ref bit, const Datum& value) {
  Assembler& a = emitter_.a_;
  Label taken = a.make_label();
  Label other = a.make_label();
  a.branch(bit, taken, other);
  a.place(taken);
  add(value);
  a.place(other);
}

Datum Emitter::Merge::finish() {
  emitter_.a_.place(label_);
  return merged_;
}

Width Emitter::width_of(Tags tags) {
  if (!std::has_single_bit(tags) || tags == kIntTag || tags == bit(Type::Silence) || tags == kSpentTag)
    return Width::Word;
  return tags <= kNullTag    ? Width::Void
         : tags == kBoolTag  ? Width::Bit
         : tags == kFloatTag ? Width::Real
                             : Width::Pointer;
}

Datum Emitter::constant(const Inferred& type) {
  Borrowed value = type.constant();
  Width width = width_of(type.tags);
  Ref payload = width == Width::Void      ? nullptr
                : width == Width::Real    ? a_.real(value->as_float())
                : width == Width::Pointer ? a_.address(value->pointer<void>())
                                          : a_.integer(value->as_int(), width);
  return {.tags = type.tags,
          .payload = payload,
          .is_permanent = true,
          .text = type.is(kStringTag) ? value->pointer<StringData>() : nullptr};
}

Datum Emitter::make_phi(Tags tags, bool is_narrowed, Label label) {
  if (is_narrowed) return {tags, a_.make_phi(Width::Real, label), nullptr, a_.make_phi(Width::Bit, label)};
  Width width = width_of(tags);
  return {tags, width == Width::Void ? nullptr : a_.make_phi(width, label),
          std::has_single_bit(tags) ? nullptr : a_.make_phi(Width::Byte, label)};
}

void Emitter::add_incoming(const Datum& phi, Datum value) {
  if (phi.is_int) {
    a_.add_incoming(phi.is_int, has_tag(value, kIntTag), a_.here());
    a_.add_incoming(phi.payload, real_of(value), a_.here());
  } else if (phi.tag) {
    a_.add_incoming(phi.tag, tag_of(value), a_.here());
    a_.add_incoming(phi.payload, bits_of(value), a_.here());
  } else if (phi.payload) {
    a_.add_incoming(phi.payload, limit(value, phi.tags).payload, a_.here());
  }
}

Datum Emitter::use(const Node* node) {
  if (!node) return {kUndefinedTag};
  if (node->type.is_constant()) return constant(node->type);
  return node->is_boxed() && node->kind != NodeKind::Deref ? load(home(node->home), node->type.tags)
                                                           : data_[node->id];
}

Datum Emitter::load(Ref address, Tags tags) {
  if (!std::has_single_bit(tags))
    return {tags, a_.load(Width::Word, address), a_.load(Width::Byte, address, Value::kTypeOffset)};
  Width width = width_of(tags);
  if (width == Width::Void) return {tags};
  return {tags, width == Width::Bit ? a_.reinterpret(a_.load(Width::Word, address), width)
                                    : a_.load(width, address)};
}

void Emitter::store(const Datum& value, Ref address) {
  if (value.payload)
    a_.store(value.is_int || value.tags == kBoolTag ? bits_of(value) : value.payload, address);
  a_.store(tag_of(value), address, Value::kTypeOffset);
}

Datum Emitter::from_pair(Ref pair, Tags tags) {
  return {tags, a_.part(pair, 0), a_.part(pair, 1)};
}

Ref Emitter::bits_of(const Datum& value) {
  if (!value.payload) return a_.integer(0);
  Ref bits = a_.reinterpret(value.payload, Width::Word);
  return value.is_int ? a_.select(value.is_int, a_.real_to_int(value.payload), bits) : bits;
}

Ref Emitter::tag_of(const Datum& value) {
  auto tag = [&](Type type) { return a_.integer(int(type), Width::Byte); };
  return value.tag      ? value.tag
         : value.is_int ? a_.select(value.is_int, tag(Type::Int), tag(Type::Float))
                        : tag(value.only_tag());
}

Ref Emitter::real_of(const Datum& value) {
  return value.tags == kIntTag ? a_.int_to_real(value.payload) : value.payload;
}

Ref Emitter::has_tag(const Datum& value, Tags tags) {
  Tags wanted = value.tags & tags;
  Tags others = value.tags & ~tags;
  if (wanted == 0 || others == 0) return a_.integer(wanted != 0, Width::Bit);
  if (value.is_int) return wanted == kIntTag ? value.is_int : a_.invert(value.is_int);
  if (std::has_single_bit(wanted)) return a_.compare(Condition::Equal, value.tag, std::countr_zero(wanted));
  if (std::has_single_bit(others))
    return a_.compare(Condition::NotEqual, value.tag, std::countr_zero(others));
  if (others < (wanted & -wanted))
    return a_.compare(Condition::Above, value.tag, std::countr_zero(wanted) - 1);
  if (wanted < (others & -others)) return a_.compare(Condition::Below, value.tag, std::countr_zero(others));
  Ref shifted = a_.compute(Arithmetic::ShiftRight, a_.integer(wanted, Width::Half),
                           a_.reinterpret(value.tag, Width::Half));
  return a_.reinterpret(shifted, Width::Bit);
}

// The value, where it is known to have one of those tags. If it cannot, this code is never reached.
Datum Emitter::limit(const Datum& value, Tags tags) {
  if (value.is(tags)) return value;
  if (!(value.tags & tags)) return limit({kAllTags, a_.integer(0), a_.integer(0, Width::Byte)}, tags);
  tags &= value.tags;
  if (!std::has_single_bit(tags)) return {tags, value.payload, value.tag};
  if (value.is_int) return {tags, tags == kIntTag ? a_.real_to_int(value.payload) : value.payload};
  Width width = width_of(tags);
  return {tags, width == Width::Void ? nullptr : a_.reinterpret(value.payload, width)};
}

Datum Emitter::expect(const Datum& value, Tags tags, OnFailure on_failure, ExitReason reason) {
  return expect(value, tags, [&] { return failure(on_failure, reason); });
}

// For an element or a property. Another type only widens the guess; a missing value or a reference ends the
// guessing.
Datum Emitter::expect_loaded(const Datum& value, Tags tags) {
  if (!value.tag || tags == kValueTags || !node_->speculates) return expect(value, tags, OnFailure::Exit);
  return expect(value, tags, [&] {
    Label resume = a_.here();
    Label mismatch = a_.make_label();
    a_.place(mismatch);
    a_.branch(has_tag(value, kValueTags), failure(OnFailure::Exit, ExitReason::ResultType),
              failure(OnFailure::Exit));
    a_.place(resume);
    return mismatch;
  });
}

void Emitter::when(Ref bit, Odds odds, const std::function<void()>& action) {
  Label taken = a_.make_label();
  Label done = a_.make_label();
  a_.branch(bit, taken, done, odds);
  a_.place(taken);
  action();
  a_.jump(done);
  a_.place(done);
}

// Runs `action(header, count)` if the value is counted and not permanent.
void Emitter::when_counted(const Datum& value, auto&& action) {
  Label done = a_.make_label();
  auto only_if = [&](Ref bit) {
    Label next = a_.make_label();
    a_.branch(bit, next, done);
    a_.place(next);
  };
  if (value.tags & kUncountedTags) only_if(has_tag(value, ~kUncountedTags));
  Ref header = a_.reinterpret(value.payload, Width::Pointer);
  Ref count = a_.load(Width::Half, header, PHORC_OFFSET(Counted, count));
  if (value.tags & (kStringTag | kArrayTag))
    only_if(a_.compare(Condition::GreaterOrEqual, count, int64_t{0}));
  action(header, count);
  a_.jump(done);
  a_.place(done);
}

void Emitter::retain(const Datum& value) {
  if (!value.may_be_counted()) return;
  when_counted(value,
               [&](Ref header, Ref count) { a_.store(a_.compute(Arithmetic::Add, count, 1), header); });
}

bool Emitter::release(const Datum& value, bool is_leaving) {
  if (value.allocation) return release_unallocated(value, is_leaving);
  if (value.tags & kSpentTag) {
    Ref is_spent = has_tag(value, kSpentTag);
    bool is_disturbed = false;
    when(a_.compute(Arithmetic::And, is_spent, a_.compare(Condition::NotEqual, value.payload, int64_t{0})),
         Odds::Even, [&] { return_handle(value.payload); });
    when(a_.invert(is_spent), Odds::Unlikely,
         [&] { is_disturbed = release(limit(value, ~kSpentTag), is_leaving); });
    return is_disturbed;
  }
  if (!value.may_be_counted()) return false;
  bool is_string = value.is(kUncountedTags | kStringTag);
  // A destructor could change a variable that the next exit would otherwise restore.
  if (!is_string && graph_.is_exposed()) is_leaving ? publish_call(*activation_) : publish_frame();
  when_counted(value, [&](Ref header, Ref count) {
    Label last = a_.make_label();
    Label done = a_.make_label();
    a_.require(a_.compare(Condition::Greater, count, 1), last);
    if (!is_string) {
      Ref info = a_.load(Width::Half, header, PHORC_OFFSET(Counted, info));
      Ref exempt = a_.compute(Arithmetic::And, info, Counted::kAcyclic | Counted::kRootMask);
      a_.require(a_.compare(Condition::NotEqual, exempt, int64_t{0}), last);
    }
    a_.store(a_.compute(Arithmetic::Subtract, count, 1), header);
    a_.jump(done);

    a_.place(last);
    std::vector<const Node*> stored = registers_.stored;
    if (is_string) {
      a_.call(Width::Void, destroy, {header});
    } else if (is_leaving) {
      if (activation_->caller) publish_call(*activation_);
      spill(activation_->base + bytecode::kCalleeRegister);
      a_.call(Width::Void, support::release_at, {frame(), a_.address(&kLeavingStep), header});
    } else {
      publish_frame();
      a_.call(Width::Void, support::release_at, {frame(), step(), header});
    }
    registers_.stored = stored;
    a_.jump(done);
    a_.place(done);
  });
  return !is_string;
}

}  // namespace phorc::orc
