#include "extensions/spl/functions.stub.h"
#include "runtime/builtin/registry.h"
#include "runtime/object/iteration.h"
#include "runtime/request/symbols.h"
#include "runtime/value/elements.h"

namespace phorc::ext {
namespace {

// Warns and gives null if there is no such class.
Result<Class*> class_argument(const Value& subject, bool autoloads) {
  if (subject.is_object()) return subject.as_object()->cls;
  if (!subject.is_string())
    return argument_type_error(1, "must be of type object|string, {} given", type_name(subject));
  const String& name = subject.as_string();
  Class* cls = autoloads ? TRY(load_class(name)) : find_class(name);
  if (!cls) builtin_warning("Class {} does not exist{}", name, autoloads ? " and could not be loaded" : "");
  return cls;
}

Array names_of(const std::vector<Class*>& classes) {
  Array names;
  for (const Class* cls : classes) names.set(cls->name, cls->name);
  return names;
}

// Calls `Result<bool> visit(ObjectIterator&)` at each position until it gives false. Counts the calls.
Result<Int> walk(const Object& traversable, auto visit) {
  Value cell = TRY(make_iterator(traversable));
  auto& iterator = as_cell<ObjectIterator>(cell);
  Int count = 0;
  TRY(iterator.rewind());
  while (TRY(iterator.valid())) {
    ++count;
    if (!TRY(visit(iterator))) break;
    TRY(iterator.next());
  }
  return count;
}

}  // namespace

Result<Value> class_implements(const Value& subject, bool autoloads) {
  const Class* cls = TRY(class_argument(subject, autoloads));
  return cls ? Value(names_of(cls->interfaces)) : Value(false);
}

Result<Value> class_parents(const Value& subject, bool autoloads) {
  const Class* cls = TRY(class_argument(subject, autoloads));
  if (!cls) return false;
  Array names;
  while ((cls = cls->parent)) names.set(cls->name, cls->name);
  return names;
}

Result<Value> class_uses(const Value& subject, bool autoloads) {
  const Class* cls = TRY(class_argument(subject, autoloads));
  return cls ? Value(names_of(cls->traits)) : Value(false);
}

Result<Array> spl_classes() {
  Vector<StringView> sorted;
  for (BuiltinId id : builtins().classes.ids) {
    if (equals_ignoring_case(builtins().units[id.unit]->extension, "spl"))
      sorted.push_back(builtin_class_name(id));
  }
  std::ranges::sort(sorted);
  Array names;
  for (StringView name : sorted) names.set(name, name);
  return names;
}

Result<String> spl_object_hash(const Object& object) {
  return format("{:016x}0000000000000000", object->handle);
}

Result<Int> spl_object_id(const Object& object) {
  return object->handle;
}

Result<Int> iterator_apply(const Object& iterator, const Callable& callback, const Value& arguments) {
  Vector<Value> values;
  if (arguments.is_array()) {
    for (auto [key, value] : arguments.as_array().stored()) values.push_back(value);
  }
  return walk(iterator,
              [&](ObjectIterator&) -> Result<bool> { return to_bool(TRY(call(callback, values))); });
}

Result<Int> iterator_count(const Value& iterable) {
  if (iterable.is_array()) return Int(iterable.as_array().size());
  return walk(iterable.as_object(), [](ObjectIterator&) -> Result<bool> { return true; });
}

Result<Array> iterator_to_array(const Value& iterable, bool preserves_keys) {
  Array elements;
  if (iterable.is_array()) {
    if (preserves_keys) return iterable.as_array();
    for (auto [key, value] : iterable.as_array().stored()) elements.append(value.copy_as_element());
    return elements;
  }
  TRY(walk(iterable.as_object(), [&](ObjectIterator& iterator) -> Result<bool> {
    Value value = unwrap(TRY(iterator.current()));
    Value key = preserves_keys ? unwrap(TRY(iterator.key())) : Value::undefined();
    TRY(add_element(elements, key, std::move(value)));
    return true;
  }));
  return elements;
}

}  // namespace phorc::ext
