#include <algorithm>
#include <cstdlib>

#include "runtime/error/diagnostics.h"
#include "runtime/value/array.h"

namespace phorc {

constinit ArrayData empty_array_data{
    {-1, uint32_t(Type::Array) | Counted::kAcyclic}, 0, 0, nullptr, 0, Layout::Ints, false, 0, 0, 0};

namespace {

constexpr size_t kMinimumHashCapacity = 4;

size_t chains_size(const ArrayData& array) {
  return array.layout == Layout::Hash ? size_t{array.capacity} * 2 * sizeof(uint32_t) : 0;
}

size_t element_size(Layout layout) {
  return layout == Layout::Hash     ? sizeof(Bucket)
         : layout == Layout::Values ? sizeof(Value)
                                    : sizeof(uint64_t);
}

size_t storage_size(const ArrayData& array) {
  return chains_size(array) + array.capacity * element_size(array.layout);
}

char* storage(const ArrayData& array) {
  return static_cast<char*>(array.elements) - chains_size(array);
}

void free_storage(const ArrayData& array) {
  if (array.capacity != 0) heap::free(storage(array), storage_size(array));
}

void check_capacity(size_t capacity, Layout layout) {
  if (capacity <= ArrayData::kMaxSize) return;
  fatal_error("Possible integer overflow in memory allocation ({} * {} + {})", capacity, element_size(layout),
              sizeof(Bucket));
}

// Gives the array fresh storage. A failed allocation leaves it as it was.
[[gnu::always_inline]] inline void allocate_storage(ArrayData& array, Layout layout, size_t capacity) {
  check_capacity(capacity, layout);
  if (layout == Layout::Hash) capacity = std::bit_ceil(std::max(capacity, kMinimumHashCapacity));
  size_t chains = layout == Layout::Hash ? capacity * 2 * sizeof(uint32_t) : 0;
  size_t size = chains + capacity * element_size(layout);
  array.elements = capacity ? static_cast<char*>(heap::allocate(size)) + chains : nullptr;
  array.layout = layout;
  array.capacity = capacity;
  array.mask = capacity * 2 - 1;
  array.info = array.holds_numbers() ? array.info | Counted::kAcyclic : array.info & ~Counted::kAcyclic;
}

void clear_chains(ArrayData& hash) {
  constexpr size_t kSmallest = kMinimumHashCapacity * 2 * sizeof(uint32_t);
  std::memset(storage(hash), 0xff, kSmallest);
  if (chains_size(hash) > kSmallest) std::memset(storage(hash), 0xff, chains_size(hash));
}

void link_buckets(ArrayData& hash) {
  clear_chains(hash);
  for (uint32_t position = 0; position < hash.used; ++position) {
    Bucket& bucket = hash.buckets()[position];
    if (bucket.value.is_undefined()) continue;
    uint32_t& chain = hash.chain(bucket.key ? uint32_t(bucket.index) : hash_index(bucket.index));
    bucket.value.extra() = std::exchange(chain, position);
  }
}

uint32_t elements_before(const ArrayData& hash, uint32_t position) {
  const Bucket* end = hash.buckets() + std::min(position, hash.used);
  return std::count_if<const Bucket*>(hash.buckets(), end,
                                      [](const Bucket& b) { return !b.value.is_undefined(); });
}

void close_holes(ArrayData& hash) {
  if (hash.size == hash.used) return;
  hash.cursor = elements_before(hash, hash.cursor);
  if (hash.is_tracked) {
    for (uint32_t* position : ArrayTracker::positions_in(hash)) *position = elements_before(hash, *position);
  }
  Bucket* target = hash.buckets();
  for (Bucket& bucket : std::span(hash.buckets(), hash.used)) {
    if (!bucket.value.is_undefined()) std::memmove(static_cast<void*>(target++), &bucket, sizeof(Bucket));
  }
  hash.used = hash.size;
}

// A reference that only the source holds is copied as its value, unless it refers to the source itself.
void share_element(Value& element, const ArrayData& source) {
  if (!element.is_counted()) return;
  if (element.is_reference() && element.counted()->is_unique()) {
    const Value& target = element.deref();
    if (!target.is_array() || target.as_array().data() != &source) return element.initialize(target);
  }
  retain(element.counted());
}

[[gnu::always_inline]] inline void release_elements(const ArrayData& array) {
  if (array.layout == Layout::Values) {
    for (Value& value : std::span(array.values(), array.used)) {
      if (value.is_counted()) release_inline(value.counted());
    }
  } else if (array.layout == Layout::Hash) {
    for (Bucket& bucket : std::span(array.buckets(), array.used)) {
      if (bucket.value.is_counted()) release_inline(bucket.value.counted());
      if (bucket.key) release_inline(bucket.key);
    }
  }
  free_storage(array);
}

}  // namespace

ArrayData* allocate_array(Layout layout, size_t capacity) {
  auto* array = new (heap::allocate(sizeof(ArrayData)))
      ArrayData{{1, uint32_t(Type::Array)}, 0, 0, nullptr, 0, layout, false, 0, 0, INT64_MIN};
  allocate_storage(*array, layout, capacity);
  if (layout == Layout::Hash) clear_chains(*array);
  return array;
}

ArrayData* copy_array(const ArrayData& source) {
  ArrayData& copy = *heap::make<ArrayData>(source);
  copy.count = 1;
  copy.info = uint32_t(Type::Array);
  copy.is_tracked = false;
  allocate_storage(copy, source.layout, source.capacity);
  if (copy.capacity != 0) {
    std::memcpy(storage(copy), storage(source), chains_size(copy) + copy.used * element_size(copy.layout));
  }
  if (source.is_tracked) ArrayTracker::array_copied(source, copy);
  if (source.is_permanent()) return &copy;
  if (copy.layout == Layout::Values) {
    for (Value& value : std::span(copy.values(), copy.used)) share_element(value, source);
  } else if (copy.layout == Layout::Hash) {
    for (Bucket& bucket : std::span(copy.buckets(), copy.used)) {
      share_element(bucket.value, source);
      if (bucket.key) retain(bucket.key);
    }
  }
  return &copy;
}

void convert_array(ArrayData& array, Layout layout) {
  ArrayData old = array;
  allocate_storage(array, layout, old.capacity);
  for (uint32_t i = 0; i < old.used; ++i) {
    Value value =
        old.holds_numbers() ? Value::from_bits(old.number_type(), old.numbers()[i]) : old.values()[i].steal();
    if (layout == Layout::Hash) {
      new (array.buckets() + i) Bucket{std::move(value), nullptr, i};
    } else {
      array.values()[i].initialize(std::move(value));
    }
  }
  if (layout == Layout::Hash) {
    if (old.used != 0) array.next_index = std::max<Int>(array.next_index, old.used);
    link_buckets(array);
  }
  free_storage(old);
}

void reserve_elements(ArrayData& array, size_t capacity) {
  if (capacity <= array.capacity) return;
  if (array.capacity == 0) return allocate_storage(array, array.layout, capacity);
  if (array.layout != Layout::Hash) {
    check_capacity(capacity, array.layout);
    array.elements =
        heap::reallocate(array.elements, storage_size(array), capacity * element_size(array.layout));
    array.capacity = capacity;
    return;
  }
  ArrayData old = array;
  allocate_storage(array, Layout::Hash, capacity);
  std::memcpy(array.elements, old.elements, old.used * sizeof(Bucket));
  free_storage(old);
  link_buckets(array);
}

void grow_array(ArrayData& array) {
  if (array.layout == Layout::Hash) {
    close_holes(array);
    if (array.size < array.capacity - array.capacity / 8) return link_buckets(array);
  }
  reserve_elements(array, std::max<size_t>(size_t{array.capacity} * 2, 4));
}

void destroy_array(ArrayData* array) {
  if (array->is_tracked) ArrayTracker::array_destroyed(*array);
  release_elements(*array);
  heap::free(array, sizeof(ArrayData));
}

void clear_array(ArrayData& array) {
  ArrayData old = array;
  array.size = array.used = array.cursor = 0;
  allocate_storage(array, Layout::Ints, 0);
  release_elements(old);
}

Array Array::make_permanent() const {
  if (empty()) return {};
  // The elements follow the header in one block.
  auto* block = static_cast<char*>(std::malloc(sizeof(ArrayData) + storage_size(*data_)));
  auto* copy = new (block) ArrayData(*data_);
  std::memcpy(block + sizeof(ArrayData), storage(*data_), storage_size(*data_));
  copy->elements = block + sizeof(ArrayData) + chains_size(*data_);
  copy->count = -1;
  copy->info = uint32_t(Type::Array) | Counted::kAcyclic;
  return adopt(copy);
}

}  // namespace phorc
