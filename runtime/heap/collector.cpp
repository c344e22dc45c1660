#include "runtime/heap/collector.h"

#include "runtime/heap/collector_times.h"
#include "runtime/interpreter/vm.h"
#include "runtime/object/lazy.h"
#include "runtime/object/object.h"

namespace phorc::collector {
namespace {

constexpr size_t kMaxRoots = (size_t{1} << (32 - Counted::kRootShift)) - 1;
constexpr size_t kThresholdStep = 10000;
constexpr size_t kLookAhead = 8;
constexpr size_t kWorthwhileYield = 100;

// Black is in use or not examined, gray has had its inner references subtracted, white is garbage.
enum Color : uint32_t { kBlack = 0, kGray = 64, kWhite = 128 };

// A flag of ObjectData, which tells an object from a later one with its handle.
constexpr uint32_t kDoomed = 1U << 31;

using Nodes = std::vector<Counted*>;

// A root that has been freed leaves a hole, which holds the position of the next hole, doubled, plus one.
constinit Nodes roots;
size_t first_hole = 0;  // Positions count from one.
size_t root_count = 0;
size_t last_live_count = 0;  // What the last collection went through in vain.
constinit Statistics totals;
bool enabled = true;
bool is_running = false;

bool is_hole(const Counted* root) {
  return std::bit_cast<uintptr_t>(root) & 1;
}

Color color(const Counted* node) {
  return Color(node->info & Counted::kColorMask);
}
void paint(Counted* node, Color shade) {
  node->info = (node->info & ~Counted::kColorMask) | shade;
}
bool can_cycle(const Counted* node) {
  return !(node->info & Counted::kAcyclic) && !node->is_permanent();
}

template <typename Action>
class ActionVisitor final : public Visitor {
 public:
  explicit ActionVisitor(Action action) : action_(action) {}
  void visit(Counted* child) override {
    if (can_cycle(child)) action_(child);
  }

 private:
  Action action_;
};

void for_each_child(Counted* node, auto action) {
  ActionVisitor visitor(action);
  if (node->type() == Type::Array) {
    auto* array = static_cast<ArrayData*>(node);
    if (array->holds_numbers()) return;
    for (uint32_t i = 0; i < array->used; ++i) {
      const Value& element = array->layout == Layout::Hash ? array->buckets()[i].value : array->values()[i];
      if (element.type() > Type::String) visitor.visit(element.counted());
    }
  } else if (node->type() == Type::Object) {
    const auto& object = *static_cast<ObjectData*>(node);
    if (object.cls->native_size != 0 || object.flags & (ObjectData::kCleared | lazy::kAny))
      return visit_object(object, visitor);
    for (const Value& slot : std::span(object.slots(), object.cls->slot_count)) {
      if (slot.type() > Type::String) visitor.visit(slot.counted());
    }
    visitor.visit(object.dynamic.data());
  } else if (node->type() == Type::Reference) {
    visitor(static_cast<Reference*>(node)->value);
  } else {
    static_cast<Cell*>(node)->visit(visitor);
  }
}

// Everything that the nodes reach, painted gray, with the references among them subtracted.
void subtract_inner_references(Nodes& nodes) {
  for (Counted* root : nodes) paint(root, kGray);
  for (size_t i = 0; i < nodes.size(); ++i) {
    if (i + kLookAhead < nodes.size())
      __builtin_prefetch(reinterpret_cast<char*>(nodes[i + kLookAhead]) + 64);
    for_each_child(nodes[i], [&](Counted* child) {
      --child->count;
      if (color(child) == kGray) return;
      paint(child, kGray);
      nodes.push_back(child);
    });
  }
}

// Paints black what `start` reaches through nodes of one color. `on_edge` sees each reference followed.
void blacken(Counted* start, Color through, Nodes& stack, auto on_edge) {
  paint(start, kBlack);
  stack.push_back(start);
  while (!stack.empty()) {
    Counted* node = stack.back();
    stack.pop_back();
    for_each_child(node, [&](Counted* child) {
      on_edge(child);
      if (color(child) != through) return;
      paint(child, kBlack);
      stack.push_back(child);
    });
  }
}

// Empties the root buffer. The garbage is left white, and all counts are as they were.
Nodes find_garbage() {
  Nodes nodes;
  nodes.swap(roots);
  first_hole = root_count = 0;
  std::erase_if(nodes, is_hole);
  for (Counted* root : nodes) root->info &= ~Counted::kRootMask;
  std::erase_if(nodes, [](Counted* root) { return !can_cycle(root); });
  subtract_inner_references(nodes);
  Nodes stack;
  auto restore = [](Counted* child) { ++child->count; };
  for (Counted* node : nodes) {
    if (color(node) == kGray && node->count > 0) blacken(node, kGray, stack, restore);
  }
  last_live_count = std::erase_if(nodes, [](Counted* node) { return color(node) == kBlack; });
  for (Counted* node : nodes) {
    paint(node, kWhite);
    for_each_child(node, restore);
  }
  return nodes;
}

// A destructor may revive what its object reaches, so all of that is spared until the next pass. Gives the
// handles of the objects whose destructors must run.
Vector<uint32_t> spare_for_destructors(Nodes& garbage) {
  Vector<uint32_t> doomed;
  Nodes stack;
  for (Counted* node : garbage) {
    auto* object = static_cast<ObjectData*>(node);
    if (node->type() != Type::Object || !needs_destructor(*object)) continue;
    object->flags |= kDoomed;
    doomed.push_back(object->handle);
    if (color(node) == kWhite) blacken(node, kWhite, stack, [](Counted*) {});
  }
  std::erase_if(garbage, [](Counted* node) { return color(node) == kBlack; });
  return doomed;
}

// One destructor may free the other objects. Gives the number of those that their own destructor freed.
size_t run_destructors(const Vector<uint32_t>& doomed) {
  size_t freed = 0;
  for (uint32_t handle : doomed) {
    ObjectData* object = object_with_handle(handle);
    if (!object || !(object->flags & kDoomed)) continue;
    object->flags &= ~kDoomed;
    Object held = Object::share(object);
    if (needs_destructor(*object)) run_destructor(*object);
    freed += object->is_unique();
  }
  return freed;
}

bool is_weakly_held(const Counted* node) {
  return node->type() == Type::Object &&
         static_cast<const ObjectData*>(node)->flags & ObjectData::kWeaklyHeld;
}

void break_cycles(Counted* node) {
  switch (node->type()) {
    case Type::Array: return clear_array(*static_cast<ArrayData*>(node));
    case Type::Object: return clear_object(*static_cast<ObjectData*>(node));
    case Type::Reference: static_cast<Reference*>(node)->value = Value(); return;
    default: static_cast<Cell*>(node)->clear();
  }
}

// Gives whether destructors ran, after which there may be more to find.
bool collect_once(size_t& freed) {
  ++totals.runs;
  Nodes garbage = find_garbage();
  Vector<uint32_t> doomed = spare_for_destructors(garbage);
  for (Counted* node : garbage) {
    paint(node, kBlack);
    ++node->count;
    freed += node->type() == Type::Array || node->type() == Type::Object;
  }
  // A dynamic property table is part of its object.
  for (Counted* node : garbage) {
    if (node->type() != Type::Object) continue;
    const ArrayData* table = static_cast<ObjectData*>(node)->dynamic.data();
    freed -= table->count == 2 && can_cycle(table) && freed > 0;
  }
  // Destructors come first, unless a weak reference could let one revive the garbage.
  bool is_reachable = !doomed.empty() && std::ranges::any_of(garbage, is_weakly_held);
  auto destruct = [&] {
    Clock::time_point start = Clock::now();
    freed += run_destructors(doomed);
    times.destructing += Clock::now() - start;
  };
  if (!is_reachable) destruct();
  Clock::time_point start = Clock::now();
  // Objects go first, so that no weak reference leads a destructor to what is being taken apart.
  for (Counted* node : garbage) {
    if (node->type() == Type::Object) break_cycles(node);
  }
  for (Counted* node : garbage) break_cycles(node);
  for (Counted* node : garbage) release(node);
  times.freeing += Clock::now() - start;
  if (is_reachable) destruct();
  return !doomed.empty();
}

void collect_when_full() {
  if (!enabled || root_count < totals.threshold) return;
  // Going through a large live structure again and again would take quadratic time.
  if (size_t freed = collect(); freed < kWorthwhileYield || freed < last_live_count / 2) {
    totals.threshold =
        std::min(totals.threshold + std::max(kThresholdStep, totals.threshold / 2), kMaxRoots / 2);
  } else if (totals.threshold > Statistics().threshold + kThresholdStep) {
    totals.threshold -= kThresholdStep;
  }
}

}  // namespace

size_t collect() {
  if (is_running || root_count == 0) return 0;
  is_running = true;
  ++vm.fiber_switch_blocks;
  size_t freed = 0;
  Clock::time_point start = Clock::now();
  if (collect_once(freed) && root_count != 0) collect_once(freed);
  times.collecting += Clock::now() - start;
  --vm.fiber_switch_blocks;
  is_running = false;
  totals.collected += freed;
  return freed;
}

void set_enabled(bool enable) {
  enabled = enable;
}
bool is_enabled() {
  return enabled;
}

bool is_collecting() {
  return is_running;
}
size_t buffer_size() {
  return roots.capacity();
}

Statistics statistics() {
  // A reference and what it holds are one root.
  totals.roots = std::ranges::count_if(roots, [](Counted* root) {
    if (is_hole(root)) return false;
    const Value& held = root->type() == Type::Reference ? static_cast<Reference*>(root)->value : kNull;
    return root->type() != Type::Cell && !(held.is_counted() && held.counted()->info & Counted::kRootMask);
  });
  return totals;
}

void remove_root(Counted* counted) {
  size_t position = counted->info >> Counted::kRootShift;
  roots[position - 1] = std::bit_cast<Counted*>(std::exchange(first_hole, position) * 2 + 1);
  --root_count;
  counted->info &= ~Counted::kRootMask;
}

void reset() {
  roots.clear();
  first_hole = root_count = 0;
  totals = {};
  is_running = false;
}

}  // namespace phorc::collector

void phorc::add_possible_root(Counted* counted) {
  using namespace collector;
  size_t position = first_hole;
  if (position != 0) {
    first_hole = std::bit_cast<uintptr_t>(std::exchange(roots[position - 1], counted)) / 2;
  } else {
    if (roots.size() >= kMaxRoots) return;
    roots.push_back(counted);
    position = roots.size();
  }
  counted->info |= uint32_t(position) << Counted::kRootShift;
  if (++root_count < totals.threshold || !enabled || is_running) return;
  set_interrupt_handler(Interrupt::Collect, collect_when_full);
  request_interrupt(Interrupt::Collect);
}
