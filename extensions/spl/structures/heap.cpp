// SplHeap, its two subclasses, and SplPriorityQueue.
#include "extensions/spl/structures/heap.stub.h"

#include "extensions/spl/support.h"
#include "extensions/standard/variable/payload.h"
#include "runtime/value/compare.h"

namespace phorc::ext {
namespace {

enum Extract : uint8_t { kData = 1, kPriority = 2, kBoth = 3 };

// In a plain heap, the value is its own priority.
struct Entry {
  Value priority;
  Value data;
};

class Heap : public NativeData {
 public:
  Heap() = default;
  Heap(const Heap& other)
      : NativeData(other), entries(other.entries), flags(other.flags), is_corrupted(other.is_corrupted) {}

  Status check_intact() const {
    if (!is_corrupted) return {};
    return throw_exception("RuntimeException", "Heap is corrupted, heap properties are no longer ensured.");
  }

  Status insert(const Object& self, Entry entry) {
    TRY(check_intact());
    TRY(begin_change(self));
    size_t hole = entries.size();
    entries.emplace_back();
    for (; hole > 0 && order(self, entries[(hole - 1) / 2], entry) < 0; hole = (hole - 1) / 2)
      entries[hole] = std::move(entries[(hole - 1) / 2]);
    entries[hole] = std::move(entry);
    return end_change();
  }

  // The heap must not be empty.
  Result<Entry> remove_top(const Object& self) {
    TRY(begin_change(self));
    Entry top = std::move(entries.front());
    size_t last = entries.size() - 1;
    size_t hole = 0;
    for (size_t child = 1; hole < last / 2; hole = child, child = 2 * hole + 1) {
      if (order(self, entries[child + 1], entries[child]) > 0) ++child;
      if (order(self, entries[last], entries[child]) >= 0 || child == last) break;
      entries[hole] = std::move(entries[child]);
    }
    if (hole != last) entries[hole] = std::move(entries[last]);
    entries.pop_back();
    TRY(end_change());
    return top;
  }

  static Value present(const Entry& entry, Int shown) {
    if (shown != kBoth) return shown == kData ? entry.data : entry.priority;
    Array both;
    both.set("data", entry.data);
    both.set("priority", entry.priority);
    return both;
  }

  Array contents() const {
    Array shown;
    for (const Entry& entry : entries) shown.append(present(entry, flags ? kBoth : kPriority));
    return shown;
  }

  void visit(Visitor& visitor) const override {
    for (const Entry& entry : entries) {
      visitor(entry.priority);
      visitor(entry.data);
    }
  }

  Result<Value> iterate(const Object& self, bool) override {
    if (spl::has_builtin_iteration(*self->cls)) TRY(check_intact());
    return Value();
  }

  Vector<Entry> entries;
  Int flags = 0;
  bool is_corrupted = false;

 private:
  Status begin_change(const Object& self) {
    if (is_changing_)
      return throw_exception("RuntimeException", "Heap cannot be changed when it is already being modified.");
    is_changing_ = true;
    if (!comparer_) {
      comparer_ = self->cls->methods.find("compare");
      is_minimum_first_ = comparer_->scope->name == "SplMinHeap";
    }
    return {};
  }

  Status end_change() {
    is_changing_ = false;
    is_corrupted |= has_exception();
    return check_exception();
  }

  // Positive if `left` belongs nearer the top. Zero once a comparison has thrown.
  int order(const Object& self, const Entry& left, const Entry& right) const {
    if (has_exception()) return 0;
    if (comparer_->is_builtin())
      return is_minimum_first_ ? phorc::compare(right.priority, left.priority)
                               : phorc::compare(left.priority, right.priority);
    Result<Value> result = call_method(self, *comparer_, {left.priority, right.priority});
    return result.failed() ? 0 : three_way(to_int(*result), Int{0});
  }

  Function* comparer_ = nullptr;
  bool is_minimum_first_ = false;
  bool is_changing_ = false;
};

struct PriorityQueue final : Heap {
  PriorityQueue() { flags = kData; }
};

Heap& heap_of(const Object& self) {
  return self.native<Heap>();
}

}  // namespace

const NativeType SplHeap_type = native_type_of<Heap>();
const NativeType SplPriorityQueue_type = native_type_of<PriorityQueue>();

Result<Value> SplHeap_extract(const Object& self) {
  Heap& heap = heap_of(self);
  TRY(heap.check_intact());
  if (heap.entries.empty()) return throw_exception("RuntimeException", "Can't extract from an empty heap");
  return Heap::present(TRY(heap.remove_top(self)), heap.flags);
}

Result<bool> SplHeap_insert(const Object& self, const Value& value) {
  TRY(heap_of(self).insert(self, {value, kNull}));
  return true;
}

Result<Value> SplHeap_top(const Object& self) {
  TRY(heap_of(self).check_intact());
  if (heap_of(self).entries.empty())
    return throw_exception("RuntimeException", "Can't peek at an empty heap");
  return SplHeap_current(self);
}

Result<Int> SplHeap_count(const Object& self) {
  return Int(heap_of(self).entries.size());
}

Result<bool> SplHeap_isEmpty(const Object& self) {
  return heap_of(self).entries.empty();
}

// Iteration consumes the heap, so it is always at its start.
Status SplHeap_rewind(const Object&) {
  return {};
}

Result<Value> SplHeap_current(const Object& self) {
  Heap& heap = heap_of(self);
  return heap.entries.empty() ? Value() : Heap::present(heap.entries.front(), heap.flags);
}

Result<Int> SplHeap_key(const Object& self) {
  return Int(heap_of(self).entries.size()) - 1;
}

Status SplHeap_next(const Object& self) {
  if (!heap_of(self).entries.empty()) TRY(heap_of(self).remove_top(self));
  return {};
}

Result<bool> SplHeap_valid(const Object& self) {
  return !heap_of(self).entries.empty();
}

Result<bool> SplHeap_recoverFromCorruption(const Object& self) {
  heap_of(self).is_corrupted = false;
  return true;
}

Result<bool> SplHeap_isCorrupted(const Object& self) {
  return heap_of(self).is_corrupted;
}

Result<Array> SplHeap_debugInfo(const Object& self) {
  Heap& heap = heap_of(self);
  const String& owner = self->cls->ancestors.front()->name;
  Array shown = stored_properties(self);
  spl::show_private(shown, owner, "flags", heap.flags);
  spl::show_private(shown, owner, "isCorrupted", heap.is_corrupted);
  spl::show_private(shown, owner, "heap", heap.contents());
  return shown;
}

Result<Array> SplHeap_serialize(const Object& self) {
  Heap& heap = heap_of(self);
  TRY(heap.check_intact());
  Array state;
  state.set("flags", heap.flags);
  state.set("heap_elements", heap.contents());
  return Array::of({spl::properties_as_array(self), state});
}

Status SplHeap_unserialize(const Object& self, const Array& data) {
  auto refuse = [&] {
    return throw_exception("Exception", "Invalid serialization data for {} object", self->class_name());
  };
  Heap& heap = heap_of(self);
  Value properties = data.get(0);
  Value state = data.get(1);
  if (data.size() != 2 || !properties.is_array() || !state.is_array()) return refuse();
  Value flags = state.as_array().get("flags");
  Value elements = state.as_array().get("heap_elements");
  bool is_queue = heap.flags != 0;
  if (!flags.is_int() || !elements.is_array() || (is_queue ? !(flags.as_int() & kBoth) : flags.as_int() != 0))
    return refuse();
  if (restore_properties(self, properties.as_array()).failed()) return refuse();
  heap.flags = flags.as_int() & kBoth;
  for (auto [index, element] : elements.as_array()) {
    Array pair = is_queue && element.is_array() ? element.as_array() : Array();
    if (is_queue && !(pair.contains("data") && pair.contains("priority"))) return refuse();
    TRY(heap.insert(self,
                    is_queue ? Entry{pair.get("priority"), pair.get("data")} : Entry{element, Value()}));
  }
  return {};
}

Result<Int> SplMinHeap_compare(const Object&, const Value& left, const Value& right) {
  return compare(right, left);
}

Result<Int> SplMaxHeap_compare(const Object&, const Value& left, const Value& right) {
  return compare(left, right);
}

Result<Value> SplPriorityQueue_insert(const Object& self, const Value& value, const Value& priority) {
  TRY(heap_of(self).insert(self, {priority, value}));
  return true;
}

Result<Int> SplPriorityQueue_setExtractFlags(const Object& self, Int flags) {
  if (!(flags & kBoth)) return throw_exception("RuntimeException", "Must specify at least one extract flag");
  return heap_of(self).flags = flags & kBoth;
}

Result<Int> SplPriorityQueue_getExtractFlags(const Object& self) {
  return heap_of(self).flags;
}

Result<Value> SplPriorityQueue_recoverFromCorruption(const Object& self) {
  return SplHeap_recoverFromCorruption(self);
}

}  // namespace phorc::ext
