#include "runtime/object/cloning.h"

#include "parser/language_level.h"
#include "runtime/error/exception.h"
#include "runtime/object/properties.h"
#include "runtime/request/request_local.h"

namespace phorc {
namespace {

constinit RequestLocal<Vector<const Value*>> open_slots;

}  // namespace

ReadonlyWindow::ReadonlyWindow(const Object& clone) {
  if (!since_83()) return;
  for (const Property* property : clone->cls->slots) {
    const Value& slot = clone->slots()[property->slot];
    if (!property->has(bytecode::kReadonly) || slot.is_undefined()) continue;
    open_slots->push_back(&slot);
    clone_ = clone;
  }
}

ReadonlyWindow::~ReadonlyWindow() {
  if (!clone_) return;
  const Value* first = clone_->slots();
  std::erase_if(*open_slots,
                [&](const Value* slot) { return slot >= first && slot < first + clone_->cls->slot_count; });
}

bool ReadonlyWindow::is_open(const Value& slot) {
  return open_slots.exists() && std::ranges::count(*open_slots, &slot) != 0;
}

void ReadonlyWindow::close(const Value& slot) {
  if (open_slots.exists()) std::erase(*open_slots, &slot);
}

Result<Object> clone_with(const Object& source, const Array& properties, const Class* scope) {
  Object copy = TRY(clone_object(source, scope));
  ReadonlyWindow window(copy);
  for (auto [key, value] : properties.stored()) {
    if (value.is_reference() && !value.counted()->is_unique())
      return throw_error("Cannot assign by reference when cloning with updated properties");
    TRY(write_property({copy, key.to_string(), scope}, value.deref()));
  }
  return copy;
}

}  // namespace phorc
