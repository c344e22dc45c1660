// IteratorIterator, and the subclasses that only change which positions it visits.
#include "extensions/spl/iterators/outer.h"

#include "extensions/spl/array/storage.h"
#include "extensions/spl/iterators/outer.stub.h"
#include "runtime/object/iteration.h"
#include "runtime/request/symbols.h"

namespace phorc::spl {

Status Outer::begin(StringView class_name) {
  if (!is_constructed) return {};
  return throw_exception("BadMethodCallException",
                         "{}::getIterator() must be called exactly once per instance", class_name);
}

Status Outer::wrap(const Object& traversable) {
  Value cell;
  if (!traversable->cls->magic.valid) {
    cell = TRY(make_iterator(traversable));
  } else if (NativeData* native = traversable->native()) {
    cell = TRY(native->iterate(traversable, false));
  }
  // The old ones go last, since their destructors may use this iterator.
  Object old = std::exchange(inner, traversable);
  is_constructed = true;
  if (cell.is_null()) handle_.emplace();
  cell_ = std::move(cell);
  return {};
}

void Outer::unwrap_inner() {
  Object old = std::exchange(inner, Object());
  cell_ = Value();
  handle_.reset();
}

// A call into the inner iterator may replace it, so each holds a copy.
Status Outer::rewind_inner() {
  check_native_stack();
  forget();
  position = 0;
  if (Value cell = cell_; !cell.is_null()) return as_cell<ObjectIterator>(cell).rewind();
  if (inner) TRY(call_method(inner, *inner->cls->magic.rewind));
  return {};
}

Result<bool> Outer::inner_valid() {
  if (Value cell = cell_; !cell.is_null()) return as_cell<ObjectIterator>(cell).valid();
  return inner && to_bool(TRY(call_method(inner, *inner->cls->magic.valid)));
}

Result<Value> Outer::inner_current() {
  if (Value cell = cell_; !cell.is_null()) return unwrap(TRY(as_cell<ObjectIterator>(cell).current()));
  return inner ? call_method(inner, *inner->cls->magic.current) : Value();
}

Result<Value> Outer::inner_key() {
  if (Value cell = cell_; !cell.is_null()) return unwrap(TRY(as_cell<ObjectIterator>(cell).key()));
  return inner ? call_method(inner, *inner->cls->magic.key) : Value();
}

Status Outer::step_inner() {
  if (Value cell = cell_; !cell.is_null()) return as_cell<ObjectIterator>(cell).next();
  if (inner) TRY(call_method(inner, *inner->cls->magic.next));
  return {};
}

Status Outer::fetch() {
  forget();
  current = TRY(inner_current());
  key = TRY(inner_key());
  return {};
}

Result<bool> Outer::fetch_if_valid() {
  forget();
  if (!TRY(inner_valid())) return false;
  TRY(fetch());
  return true;
}

Status Outer::advance() {
  forget();
  ++position;
  return step_inner();
}

void Outer::forget() {
  current = Value::undefined();
  key = Value::undefined();
}

void Outer::visit(Visitor& visitor) const {
  visitor(inner);
  visitor(cell_);
  visitor(current);
  visitor(key);
}

Result<Object> aggregated_iterator(const Object& aggregate) {
  Value iterator = TRY(call_method(aggregate, *aggregate->cls->magic.get_iterator));
  if (iterator.is_object() && iterator.as_object()->cls->is_traversable) return iterator.as_object();
  return throw_exception("LogicException",
                         "{}::getIterator() must return an object that implements Traversable",
                         aggregate->class_name());
}

}  // namespace phorc::spl

namespace phorc::ext {
namespace {

using spl::ArrayStorage;
using spl::Outer;
using spl::outer_of;

constinit BuiltinClass seekable_iterator{"SeekableIterator"};
constinit BuiltinClass array_iterator{"ArrayIterator"};

Status construct_outer(const Object& self, const Object& iterator, StringView class_name) {
  TRY(self.native<Outer>().begin(class_name));
  return self.native<Outer>().wrap(iterator);
}

struct Limit final : Outer {
  bool is_within(Int index) const { return count == -1 || index - offset < count; }

  Status seek(Int target) {
    forget();
    if (target < offset)
      return throw_exception("OutOfBoundsException", "Cannot seek to {} which is below the offset {}", target,
                             offset);
    if (!is_within(target)) {
      return throw_exception("OutOfBoundsException",
                             "Cannot seek to {} which is behind offset {} plus count {}", target, offset,
                             count);
    }
    if (target != position && inner->cls->is_a(*seekable_iterator)) {
      TRY(call_method(inner, "seek", {target}));
      position = target;
      return TRY(inner_valid()) ? fetch() : Status();
    }
    if (target < position) TRY(rewind_inner());
    while (target > position && TRY(inner_valid())) TRY(advance());
    if (TRY(inner_valid())) TRY(fetch_if_valid());
    return {};
  }

  Int offset = 0;
  Int count = -1;
};

struct Append final : Outer {
  ArrayStorage& list() const { return iterators.native<ArrayStorage>(); }

  // Starts on the list's current iterator. False at the list's end.
  Result<bool> enter() {
    forget();
    unwrap_inner();
    Value next = list().current();
    if (!next.is_object() || !next.as_object()->cls->is_traversable) return false;
    TRY(wrap(next.as_object()));
    TRY(rewind_inner());
    return true;
  }

  Status fetch_from_any() {
    while (!TRY(inner_valid())) {
      list().next();
      if (!TRY(enter())) return {};
    }
    return fetch();
  }

  void visit(Visitor& visitor) const override {
    Outer::visit(visitor);
    visitor(iterators);
  }

  Object iterators;  // An ArrayIterator.
};

}  // namespace

const NativeType IteratorIterator_type = native_type_of<Outer>();
const NativeType LimitIterator_type = native_type_of<Limit>();
const NativeType AppendIterator_type = native_type_of<Append>();

Status IteratorIterator_construct(const Object& self, const Object& iterator, const Value& class_name) {
  TRY(self.native<Outer>().begin("IteratorIterator"));
  if (iterator->cls->magic.valid) return self.native<Outer>().wrap(iterator);
  if (class_name.is_string()) {
    const Class* cls = TRY(load_class(class_name.as_string()));
    if (!cls || !iterator->cls->is_a(*cls) || !cls->is_traversable || cls->is_interface()) {
      return throw_exception(
          "LogicException",
          "Class to downcast to not found or not base class or does not implement Traversable");
    }
  }
  return self.native<Outer>().wrap(iterator->cls->magic.get_iterator ? TRY(spl::aggregated_iterator(iterator))
                                                                     : iterator);
}

Result<Value> IteratorIterator_getInnerIterator(const Object& self) {
  return TRY(outer_of(self))->inner.or_null();
}

Status IteratorIterator_rewind(const Object& self) {
  Outer* outer = TRY(outer_of(self));
  TRY(outer->rewind_inner());
  TRY(outer->fetch_if_valid());
  return {};
}

Result<bool> IteratorIterator_valid(const Object& self) {
  return !TRY(outer_of(self))->current.is_undefined();
}

Result<Value> IteratorIterator_key(const Object& self) {
  return spl::or_null(TRY(outer_of(self))->key);
}

Result<Value> IteratorIterator_current(const Object& self) {
  return spl::or_null(TRY(outer_of(self))->current);
}

Status IteratorIterator_next(const Object& self) {
  Outer* outer = TRY(outer_of(self));
  TRY(outer->advance());
  TRY(outer->fetch_if_valid());
  return {};
}

Status LimitIterator_construct(const Object& self, const Object& iterator, Int offset, Int count) {
  auto& limit = self.native<Limit>();
  TRY(limit.begin("LimitIterator"));
  if (offset < 0) return argument_error(2, "must be greater than or equal to 0");
  if (count < -1) return argument_error(3, "must be greater than or equal to -1");
  limit.offset = offset;
  limit.count = count;
  return limit.wrap(iterator);
}

Status LimitIterator_rewind(const Object& self) {
  Limit* limit = TRY(outer_of<Limit>(self));
  TRY(limit->rewind_inner());
  return limit->seek(limit->offset);
}

Result<bool> LimitIterator_valid(const Object& self) {
  Limit* limit = TRY(outer_of<Limit>(self));
  return limit->is_within(limit->position) && !limit->current.is_undefined();
}

Status LimitIterator_next(const Object& self) {
  Limit* limit = TRY(outer_of<Limit>(self));
  TRY(limit->advance());
  if (limit->is_within(limit->position)) TRY(limit->fetch_if_valid());
  return {};
}

Result<Int> LimitIterator_seek(const Object& self, Int offset) {
  Limit* limit = TRY(outer_of<Limit>(self));
  TRY(limit->seek(offset));
  return limit->position;
}

Result<Int> LimitIterator_getPosition(const Object& self) {
  return TRY(outer_of(self))->position;
}

Status InfiniteIterator_construct(const Object& self, const Object& iterator) {
  return construct_outer(self, iterator, "InfiniteIterator");
}

Status InfiniteIterator_next(const Object& self) {
  Outer* outer = TRY(outer_of(self));
  TRY(outer->advance());
  return TRY(outer->fetch_if_valid()) ? Status() : IteratorIterator_rewind(self);
}

Status NoRewindIterator_construct(const Object& self, const Object& iterator) {
  return construct_outer(self, iterator, "NoRewindIterator");
}

// Not rewinding is this class's purpose.
Status NoRewindIterator_rewind(const Object&) {
  return {};
}

Result<bool> NoRewindIterator_valid(const Object& self) {
  return TRY(outer_of(self))->inner_valid();
}

Result<Value> NoRewindIterator_key(const Object& self) {
  return TRY(outer_of(self))->inner_key();
}

Result<Value> NoRewindIterator_current(const Object& self) {
  Outer* outer = TRY(outer_of(self));
  if (outer->inner->cls->is_builtin()) return outer->inner_current();
  if (outer->current.is_undefined()) outer->current = TRY(outer->inner_current());
  return outer->current;
}

Status NoRewindIterator_next(const Object& self) {
  return TRY(outer_of(self))->advance();
}

Status AppendIterator_construct(const Object& self) {
  auto& append = self.native<Append>();
  TRY(append.begin("AppendIterator"));
  append.iterators = TRY(instantiate(*array_iterator));
  append.is_constructed = true;
  return {};
}

Status AppendIterator_append(const Object& self, const Object& iterator) {
  Append* append = TRY(outer_of<Append>(self));
  bool skips_finished = append->list().valid() && !TRY(append->inner_valid());
  TRY(append->list().write_element(kNull, iterator));
  if (skips_finished) append->list().next();
  if (TRY(append->inner_valid())) return {};
  if (!append->list().valid()) append->list().rewind();
  return TRY(append->enter()) ? append->fetch_from_any() : Status();
}

Status AppendIterator_rewind(const Object& self) {
  Append* append = TRY(outer_of<Append>(self));
  append->list().rewind();
  return TRY(append->enter()) ? append->fetch_from_any() : Status();
}

Result<bool> AppendIterator_valid(const Object& self) {
  return IteratorIterator_valid(self);
}

Result<Value> AppendIterator_current(const Object& self) {
  TRY(TRY(outer_of(self))->fetch_if_valid());
  return IteratorIterator_current(self);
}

Status AppendIterator_next(const Object& self) {
  Append* append = TRY(outer_of<Append>(self));
  if (TRY(append->inner_valid())) TRY(append->advance());
  return append->fetch_from_any();
}

Result<Value> AppendIterator_getIteratorIndex(const Object& self) {
  return TRY(outer_of<Append>(self))->list().key();
}

Result<Object> AppendIterator_getArrayIterator(const Object& self) {
  return TRY(outer_of<Append>(self))->iterators;
}

Status EmptyIterator_current(const Object&) {
  return throw_exception("BadMethodCallException", "Accessing the value of an EmptyIterator");
}

Status EmptyIterator_key(const Object&) {
  return throw_exception("BadMethodCallException", "Accessing the key of an EmptyIterator");
}

Status EmptyIterator_next(const Object&) {
  return {};
}

Result<Value> EmptyIterator_valid(const Object&) {
  return false;
}

Status EmptyIterator_rewind(const Object&) {
  return {};
}

}  // namespace phorc::ext
