// SplDoublyLinkedList, SplQueue and SplStack.
#include "extensions/spl/structures/linked_list.stub.h"

#include "extensions/spl/support.h"
#include "extensions/standard/variable/payload.h"
#include "runtime/object/reserved_handle.h"

namespace phorc::ext {
namespace {

enum Mode : uint8_t { kDelete = 1, kLifo = 2, kFrozenDirection = 4 };

// Held by its list and by each cursor at it. Once unlinked it has no value, and holds any neighbours
// that it still has.
struct Node {
  Value value;
  Node* previous = nullptr;
  Node* next = nullptr;
  uint32_t holders = 1;
};

void let_go(Node* node) {
  Vector<Node*> waiting;
  while (node || !waiting.empty()) {
    if (!node) {
      node = waiting.back();
      waiting.pop_back();
    }
    Node* released = std::exchange(node, nullptr);
    if (--released->holders > 0) continue;
    if (released->previous) waiting.push_back(released->previous);
    node = released->next;
    heap::destroy(released);
  }
}

struct Cursor {
  Cursor() = default;
  Cursor(const Cursor&) = delete;
  ~Cursor() { let_go(node); }

  void move_to(Node* other) {
    if (other) ++other->holders;
    let_go(std::exchange(node, other));
  }
  Value current() const { return node && !node->value.is_undefined() ? node->value : kNull; }

  Node* node = nullptr;
  Int index = 0;
};

class LinkedList final : public NativeData {
 public:
  LinkedList() = default;
  LinkedList(const LinkedList& other) : NativeData(other), flags_(other.flags_) {
    for (const Node* node = other.head; node; node = node->next) insert_before(nullptr, node->value);
    cursor.move_to(head);
  }
  ~LinkedList() override { clear(); }

  // A null node stands for the end.
  void insert_before(Node* next, Value value) {
    Node* node = heap::make<Node>(std::move(value), next ? next->previous : tail, next, 1U);
    (node->previous ? node->previous->next : head) = node;
    (next ? next->previous : tail) = node;
    ++size;
  }

  // A cursor at the node can go on from it only if it keeps its neighbours.
  Value unlink(Node* node, bool keeps_neighbours = false) {
    (node->previous ? node->previous->next : head) = node->next;
    (node->next ? node->next->previous : tail) = node->previous;
    for (Node** neighbour : {&node->previous, &node->next}) {
      if (!keeps_neighbours) *neighbour = nullptr;
      if (*neighbour) ++(*neighbour)->holders;
    }
    --size;
    Value value = node->value.take();
    let_go(node);
    return value;
  }

  void clear() {
    while (head) unlink(head);
  }

  // Indexes count from the top in LIFO mode.
  Result<Node*> at(Int index) {
    if (index < 0 || index >= size) return argument_exception("OutOfRangeException", 1, "is out of range");
    if (flags() & kLifo) index = size - 1 - index;
    bool from_head = index < size / 2;
    Node* node = from_head ? head : tail;
    for (Int steps = from_head ? index : size - 1 - index; steps > 0; --steps)
      node = from_head ? node->next : node->previous;
    return node;
  }

  void rewind(Cursor& moved, Int mode) const {
    moved.move_to(mode & kLifo ? tail : head);
    moved.index = mode & kLifo ? size - 1 : 0;
  }

  void advance(Cursor& moved, Int mode) {
    if (!moved.node) return;
    moved.move_to(mode & kLifo ? moved.node->previous : moved.node->next);
    moved.index += mode & kLifo ? -1 : mode & kDelete ? 0 : 1;
    if (mode & kDelete && head) unlink(mode & kLifo ? tail : head);
  }

  // The first flags depend on the class, which is unknown while the state is constructed.
  Int& flags() {
    if (flags_) return *flags_;
    const std::vector<Class*>& ancestors = spl::owner_of(*this)->cls->ancestors;
    bool is_frozen = ancestors.size() > 1 && ancestors[1]->is_builtin();
    return flags_.emplace(!is_frozen                         ? 0
                          : ancestors[1]->name == "SplStack" ? kFrozenDirection | kLifo
                                                             : kFrozenDirection);
  }

  Array to_array() const {
    Array values = Array::list(size);
    for (const Node* node = head; node; node = node->next) values.append(node->value);
    return values;
  }

  void visit(Visitor& visitor) const override {
    for (const Node* node = head; node; node = node->next) visitor(node->value);
  }
  Result<Value> iterate(const Object& self, bool by_reference) override;

  Node* head = nullptr;
  Node* tail = nullptr;
  Int size = 0;
  Cursor cursor;

 private:
  std::optional<Int> flags_;
};

LinkedList& list(const Object& self) {
  return self.native<LinkedList>();
}

// Each foreach has a cursor of its own.
class ListIterator final : public ObjectIterator {
 public:
  explicit ListIterator(Object object) : object_(std::move(object)), mode_(list(object_).flags()) {}

  Status rewind() override {
    list(object_).rewind(cursor_, mode_);
    return {};
  }
  Result<bool> valid() override { return cursor_.node != nullptr; }
  Result<Value> current() override { return cursor_.current(); }
  Result<Value> key() override { return cursor_.index; }
  Status next() override {
    list(object_).advance(cursor_, mode_);
    return {};
  }

  void visit(Visitor& visitor) const override { visitor(object_); }
  void clear() override { object_ = Object(); }

 private:
  ReservedHandle handle_;
  Object object_;
  Int mode_;
  Cursor cursor_;
};

Result<Value> LinkedList::iterate(const Object& self, bool by_reference) {
  if (by_reference || !spl::has_builtin_iteration(*self->cls)) return Value();
  return make_cell<ListIterator>(self);
}

Result<Node*> existing(Node* node, StringView action) {
  if (node) return node;
  return throw_exception("RuntimeException", "Can't {} an empty datastructure", action);
}

Status read_list_payload(const Object& self, PayloadReader& reader) {
  list(self).clear();
  Value flags = unwrap(TRY(reader.read_value()));
  if (!flags.is_int()) return Failure{};
  list(self).flags() = flags.as_int();
  while (!reader.expect(':').failed()) list(self).insert_before(nullptr, unwrap(TRY(reader.read_value())));
  return reader.peek() == '\0' ? Status() : Status(Failure{});
}

}  // namespace

const NativeType SplDoublyLinkedList_type = native_type_of<LinkedList>();

Status SplDoublyLinkedList_add(const Object& self, Int index, const Value& value) {
  list(self).insert_before(index == list(self).size ? nullptr : TRY(list(self).at(index)), value);
  return {};
}

Result<Value> SplDoublyLinkedList_pop(const Object& self) {
  return list(self).unlink(TRY(existing(list(self).tail, "pop from")));
}

Result<Value> SplDoublyLinkedList_shift(const Object& self) {
  return list(self).unlink(TRY(existing(list(self).head, "shift from")));
}

Status SplDoublyLinkedList_push(const Object& self, const Value& value) {
  list(self).insert_before(nullptr, value);
  return {};
}

Status SplDoublyLinkedList_unshift(const Object& self, const Value& value) {
  list(self).insert_before(list(self).head, value);
  return {};
}

Result<Value> SplDoublyLinkedList_top(const Object& self) {
  return TRY(existing(list(self).tail, "peek at"))->value;
}

Result<Value> SplDoublyLinkedList_bottom(const Object& self) {
  return TRY(existing(list(self).head, "peek at"))->value;
}

Result<Array> SplDoublyLinkedList_debugInfo(const Object& self) {
  Array shown = stored_properties(self);
  spl::show_private(shown, "SplDoublyLinkedList", "flags", list(self).flags());
  spl::show_private(shown, "SplDoublyLinkedList", "dllist", list(self).to_array());
  return shown;
}

Result<Int> SplDoublyLinkedList_count(const Object& self) {
  return list(self).size;
}

Result<bool> SplDoublyLinkedList_isEmpty(const Object& self) {
  Function& count = *self->cls->magic.count;
  return (count.is_builtin() ? list(self).size : to_int(TRY(call_method(self, count)))) == 0;
}

Result<Array> SplDoublyLinkedList_toArray(const Object& self) {
  return list(self).to_array();
}

Result<Int> SplDoublyLinkedList_setIteratorMode(const Object& self, Int mode) {
  Int& flags = list(self).flags();
  if (flags & kFrozenDirection && (flags & kLifo) != (mode & kLifo))
    return throw_exception("RuntimeException",
                           "Iterators' LIFO/FIFO modes for SplStack/SplQueue objects are frozen");
  return flags = (mode & (kLifo | kDelete)) | (flags & kFrozenDirection);
}

Result<Int> SplDoublyLinkedList_getIteratorMode(const Object& self) {
  return list(self).flags();
}

Result<bool> SplDoublyLinkedList_offsetExists(const Object& self, const Value& offset) {
  Int index = TRY(spl::int_argument(offset, 1, "index"));
  return index >= 0 && index < list(self).size;
}

Result<Value> SplDoublyLinkedList_offsetGet(const Object& self, const Value& offset) {
  Int index = TRY(spl::int_argument(offset, 1, "index"));
  return TRY(list(self).at(index))->value;
}

Status SplDoublyLinkedList_offsetSet(const Object& self, const Value& offset, const Value& value) {
  if (offset.is_null()) return SplDoublyLinkedList_push(self, value);
  Int index = TRY(spl::int_argument(offset, 1, "index", "?int"));
  TRY(list(self).at(index))->value = value;
  return {};
}

Status SplDoublyLinkedList_offsetUnset(const Object& self, const Value& offset) {
  Int index = TRY(spl::int_argument(offset, 1, "index"));
  Node* node = TRY(list(self).at(index));
  if (list(self).cursor.node == node) list(self).cursor.move_to(nullptr);
  list(self).unlink(node, true);
  return {};
}

Status SplDoublyLinkedList_rewind(const Object& self) {
  list(self).rewind(list(self).cursor, list(self).flags());
  return {};
}

Result<Value> SplDoublyLinkedList_current(const Object& self) {
  return list(self).cursor.current();
}

Result<Int> SplDoublyLinkedList_key(const Object& self) {
  return list(self).cursor.index;
}

Status SplDoublyLinkedList_prev(const Object& self) {
  list(self).advance(list(self).cursor, list(self).flags() ^ kLifo);
  return {};
}

Status SplDoublyLinkedList_next(const Object& self) {
  list(self).advance(list(self).cursor, list(self).flags());
  return {};
}

Result<bool> SplDoublyLinkedList_valid(const Object& self) {
  return list(self).cursor.node != nullptr;
}

Result<String> SplDoublyLinkedList_serialize(const Object& self) {
  Vector<Value> values{list(self).flags()};
  for (const Node* node = list(self).head; node; node = node->next) values.push_back(node->value);
  Vector<String> texts = TRY(serialize_each(values));
  StringBuilder out;
  for (const String& text : texts) out << (out.size() == 0 ? "" : ":") << text;
  return out.take();
}

Status SplDoublyLinkedList_unserialize(const Object& self, const String& data) {
  return read_payload(self, data, read_list_payload);
}

Result<Array> SplDoublyLinkedList_serialize_(const Object& self) {
  return Array::of({list(self).flags(), list(self).to_array(), spl::properties_as_array(self)});
}

Status SplDoublyLinkedList_unserialize_(const Object& self, const Array& data) {
  Value flags = data.get(0);
  Value elements = data.get(1);
  Value members = data.get(2);
  if (!flags.is_int() || !elements.is_array() || !members.is_array()) return spl::refuse_serialized_data();
  list(self).flags() = flags.as_int();
  for (auto [key, value] : elements.as_array()) list(self).insert_before(nullptr, value);
  return restore_properties(self, members.as_array());
}

}  // namespace phorc::ext
