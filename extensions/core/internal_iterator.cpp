#include "extensions/core/internal_iterator.h"

#include "extensions/core/internal_iterator.stub.h"
#include "runtime/request/symbols.h"

namespace phorc {
namespace {

struct InternalIterator final : NativeData {
  InternalIterator() = default;
  InternalIterator(const InternalIterator&) = delete;

  void visit(Visitor& visitor) const override { visitor(cell); }

  Value cell;
  bool is_rewound = false;
};

Result<ObjectIterator*> started(const Object& self) {
  auto& data = self.native<InternalIterator>();
  if (data.cell.is_null())
    return throw_error("The InternalIterator object has not been properly initialized");
  auto& iterator = as_cell<ObjectIterator>(data.cell);
  if (!std::exchange(data.is_rewound, true)) TRY(iterator.rewind());
  return &iterator;
}

}  // namespace

Object make_internal_iterator(Value iterator) {
  static constinit BuiltinClass cls{"InternalIterator"};
  Object object = instantiate(*cls).take();
  object.native<InternalIterator>().cell = std::move(iterator);
  return object;
}

namespace ext {

const NativeType InternalIterator_type = native_type_of<InternalIterator>();

Status InternalIterator_construct(const Object&) {
  return throw_error("Cannot manually construct InternalIterator");
}
Result<Value> InternalIterator_current(const Object& self) {
  return unwrap(TRY(TRY(started(self))->current()));
}
Result<Value> InternalIterator_key(const Object& self) {
  return TRY(started(self))->key();
}
Status InternalIterator_next(const Object& self) {
  return TRY(started(self))->next();
}
Result<bool> InternalIterator_valid(const Object& self) {
  return TRY(started(self))->valid();
}

Status InternalIterator_rewind(const Object& self) {
  self.native<InternalIterator>().is_rewound = false;
  TRY(started(self));
  return {};
}

}  // namespace ext
}  // namespace phorc
