#include "runtime/value/elements.h"

#include "compiler/constant_expression.h"
#include "compiler/nested_write.h"
#include "runtime/interpreter/site.h"
#include "runtime/object/iteration.h"
#include "runtime/object/overloads.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using namespace bytecode;

Result<Value> read(Site site) {
  Value container = site.mode() & kQuiet ? site.peek(kB) : site.read(kB);
  if (site.mode() & kInConstantExpression && container.is_object())
    return throw_error("Cannot use [] on objects in constant expression");
  return read_element(container, site.take(kC), site.mode() & ~kInConstantExpression);
}

// A nested write's container lies inside a variable's array, which an error handler could change or free.
// While this copy is held, such a change goes to a separate array.
Value outermost_array(Site site) {
  const Function& function = site.function();
  std::optional<Register> variable = outermost_variable(function.code(), site.step - function.steps);
  if (!variable) return {};
  const Value& stored = (*site.frame)[*variable];
  return stored.deref().is_array() ? stored.deref() : Value();
}

// The key and the value of a write. An undefined variable's warning may replace the container, and the
// write then goes to the one that it began with.
class WriteOperands {
 public:
  WriteOperands(Site site, bool has_value) : site_(site), outermost_(outermost_array(site)) {
    bool warns = is_undefined(kC) || (has_value && is_undefined(kD));
    if (warns && site.peek(kB).is_counted()) first_container_ = site.peek(kB);
    key = site.take(kC);
    if (has_value) value = site.take(kD);
    if (first_container_.is_counted() && site.peek(kB).is_counted() &&
        site.peek(kB).bits() == first_container_.bits())
      first_container_ = Value();
  }

  bool is_detached() const { return first_container_.is_counted(); }
  // Whether a place in the container would be freed along with this.
  bool holds_last_copy() const {
    return is_detached() || (outermost_.is_counted() && outermost_.counted()->is_unique());
  }
  Value& container() { return is_detached() ? first_container_ : site_.place(kB); }

  Value key;
  Value value;

 private:
  bool is_undefined(int operand) const {
    return site_.kind(operand) == OperandKind::Local && site_.reg(operand).is_undefined();
  }

  Site site_;
  Value outermost_;
  Value first_container_;
};

Result<Value> fetch(Site site) {
  if (access_of(site.mode()) != Access::Write && site.place(kB).is_undefined()) site.report_undefined(kB);
  WriteOperands operands(site, false);
  Value result = TRY(fetch_element(operands.container(), operands.key, site.mode()));
  if (operands.holds_last_copy() && result.is_indirect()) return *result.pointer<Value>();
  // A place inside a temporary would go with it.
  if (!result.is_indirect() || site.kind(kB) != OperandKind::Temp || site.reg(kB).is_indirect())
    return result;
  bool survives =
      (site.reg(kB).is_reference() || site.reg(kB).is_object()) && !site.reg(kB).counted()->is_unique();
  return survives ? result : *result.pointer<Value>();
}

Result<Value> assign(Site site) {
  WriteOperands operands(site, true);
  return assign_element(operands.container(), operands.key, std::move(operands.value));
}

Result<Value> modify(Site site) {
  if (site.place(kB).is_undefined()) site.report_undefined(kB);
  WriteOperands operands(site, true);
  return modify_element(operands.container(), operands.key, Operator(site.mode()), operands.value);
}

Status unset(Site site) {
  if (site.place(kB).is_undefined()) site.report_undefined(kB);
  Value outermost = outermost_array(site);
  Value key = site.take(kC);
  return unset_element(site.place(kB), key);
}

// An array that foreach goes over by value, or else a cell holding an ObjectIterator.
Result<Value> start_iteration(Site site) {
  bool by_reference = site.mode();
  Value source = by_reference ? site.take_raw(kC) : site.take(kC);
  const Value& subject = source.deref();
  if (subject.is_array()) return by_reference ? make_reference_iterator(source.make_reference()) : source;
  if (!subject.is_object()) {
    warning("foreach() argument must be of type array|object, {} given", basic_type_name(subject));
    return Array();
  }
  if (!has_iterator(subject))
    return make_property_iterator(subject.as_object(), site.frame->scope(), by_reference);
  Value iterator = TRY(make_iterator(subject.as_object(), by_reference));
  TRY(as_cell<ObjectIterator>(iterator).rewind());
  return iterator;
}

// The second register of an iterator: one past the array's current position, or the elements seen.
Value& progress(Site site) {
  return (&site.reg(kB))[1];
}

Result<bool> advance(Site site) {
  Int seen = progress(site).as_int();
  if (site.reg(kB).is_array()) {
    const Array& array = site.reg(kB).as_array();
    Array::Position position = array.seek(seen);
    progress(site) = Int{position} + 1;
    return position < array.end_position();
  }
  auto& iterator = as_cell<ObjectIterator>(site.reg(kB));
  progress(site) = seen + 1;
  if (seen != 0) TRY(iterator.next());
  return iterator.valid();
}

}  // namespace

Flow execute_NewList(Site site) {
  return site.deliver(Array::of_stolen(&site.reg(kB), site.number(kC)));
}

Flow execute_NewArray(Site site) {
  return site.deliver(site.mode() ? Array::map(site.number(kB)) : Array::list(site.number(kB)));
}

Flow execute_AddElement(Site site) {
  Value value = site.take_raw(kD);
  Value key = site.take(kC);
  return site.finish(add_element(site.reg(kB).as_array(), key, std::move(value)));
}

Flow execute_SpreadElements(Site site) {
  if (site.mode() & kInConstantExpression && !site.peek(kC).is_array())
    return site.finish(throw_error("Only arrays can be unpacked in constant expression"));
  return site.finish(spread_elements(site.reg(kB).as_array(), site.read(kC)));
}

Flow execute_ReadElement(Site site) {
  return site.finish(read(site));
}

Flow execute_IsSetElement(Site site) {
  const Value& key = site.read(kC);
  return site.finish_test(is_element_set(site.peek(kB), key, site.mode() & kNotEmpty));
}

Flow execute_FetchElement(Site site) {
  return site.finish(fetch(site));
}
Flow execute_AssignElement(Site site) {
  return site.finish(assign(site));
}
Flow execute_ModifyElement(Site site) {
  return site.finish(modify(site));
}
Flow execute_UnsetElement(Site site) {
  return site.finish(unset(site));
}

Flow execute_IteratorStart(Site site) {
  Result<Value> iterator = start_iteration(site);
  if (site.finish() == Flow::Throw) return Flow::Throw;
  site.reg(kB).initialize(iterator.take());
  progress(site).initialize(0);
  return Flow::Next;
}

Flow execute_IteratorNext(Site site) {
  return site.finish_test(advance(site));
}

Flow execute_IteratorValue(Site site) {
  if (site.reg(kB).is_array())
    return site.deliver(site.reg(kB).as_array().value_at(progress(site).as_int() - 1)->deref());
  Value current = as_cell<ObjectIterator>(site.reg(kB)).current().take();
  return site.finish(site.mode() ? current.make_reference() : unwrap(std::move(current)));
}

Flow execute_IteratorKey(Site site) {
  if (site.reg(kB).is_array())
    return site.deliver(site.reg(kB).as_array().key_at(progress(site).as_int() - 1).to_value());
  return site.finish(as_cell<ObjectIterator>(site.reg(kB)).key());
}

Flow execute_IteratorEnd(Site site) {
  site.reg(kB).take();
  return site.finish();
}

}  // namespace phorc
