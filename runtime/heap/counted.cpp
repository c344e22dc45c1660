#include "runtime/heap/counted.h"

#include "runtime/heap/collector.h"
#include "runtime/heap/teardown.h"
#include "runtime/object/object.h"

namespace phorc {
namespace {

// Freeing recurses only so deep. Deeper values wait in a list, so a long chain needs no stack.
constexpr uint32_t kMaxDepth = 128;
constexpr uint32_t kStopped = UINT32_MAX;
uint32_t depth = 0;
constinit std::vector<Counted*> waiting;

[[gnu::always_inline]] inline void destroy_container(Counted* counted) {
  if (counted->type() == Type::Object) return destroy_object(static_cast<ObjectData*>(counted));
  if (counted->info & Counted::kRootMask) collector::remove_root(counted);
  switch (counted->type()) {
    case Type::Array: return destroy_array(static_cast<ArrayData*>(counted));
    case Type::Reference: return heap::destroy(static_cast<Reference*>(counted));
    case Type::Resource: static_cast<Resource*>(counted)->close(); [[fallthrough]];
    default: delete static_cast<Cell*>(counted);
  }
}

[[gnu::noinline]] void destroy_deep(Counted* counted) {
  if (depth == kStopped) return counted->type() == Type::Cell ? destroy_container(counted) : void();
  waiting.push_back(counted);
  if (depth > kMaxDepth) return;
  ++depth;
  while (!waiting.empty()) {
    Counted* next = waiting.back();
    waiting.pop_back();
    // It may have been found again, through a weak reference, while it waited.
    next->is_unique() ? destroy_container(next) : release(next);
  }
  --depth;
}

}  // namespace

void destroy(Counted* counted) {
  if (counted->type() == Type::String)
    return heap::free(counted, static_cast<StringData*>(counted)->allocation_size());
  if (depth >= kMaxDepth) [[unlikely]]
    return destroy_deep(counted);
  ++depth;
  destroy_container(counted);
  --depth;
}

void release(Counted* counted) {
  release_inline(counted);
}

FreshDestruction::FreshDestruction() : depth_(std::exchange(depth, 0)) {}

FreshDestruction::~FreshDestruction() {
  depth = depth_;
}

void stop_freeing() {
  depth = kStopped;
}

void forget_destruction() {
  depth = 0;
  waiting.clear();
}

}  // namespace phorc
