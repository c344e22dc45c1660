#pragma once

#include <cstddef>
#include <initializer_list>
#include <utility>

namespace phorc {

// Quicksort with insertion sort for short runs. Scripts can see the order of comparisons, and the result of
// an inconsistent one, so both equal PHP's. It stays within bounds whatever `greater` answers, and it is
// stable only if `greater` breaks ties.
template <typename Item, typename Greater>
class HybridSort {
 public:
  explicit HybridSort(Greater greater) : greater_(greater) {}

  void sort(Item* items, size_t count) {
    while (count > kShortRun) {
      size_t below = partition(items, count);
      size_t above = count - below - 1;
      if (below < above) {
        sort(items, below);
        items += below + 1;
        count = above;
      } else {
        sort(items + below + 1, above);
        count = below;
      }
    }
    sort_short_run(items, count);
  }

 private:
  static constexpr size_t kShortRun = 16;
  static constexpr size_t kLinearRun = 6;
  static constexpr size_t kLongRun = 1024;

  bool order(Item& first, Item& second) {
    if (!greater_(first, second)) return false;
    std::swap(first, second);
    return true;
  }

  void sort_three(Item& a, Item& b, Item& c) {
    if (!greater_(a, b)) {
      if (order(b, c)) order(a, b);
    } else if (!greater_(c, b)) {
      std::swap(a, c);
    } else {
      std::swap(a, b);
      order(b, c);
    }
  }

  void sort_five(Item* const (&items)[5]) {
    sort_three(*items[0], *items[1], *items[2]);
    for (size_t next = 3; next < 5; ++next) {
      for (size_t i = next; i > 0 && order(*items[i - 1], *items[i]);) --i;
    }
  }

  // Where an item belongs among the `end` sorted ones before it, looking at every other one.
  size_t place_by_strides(const Item* items, size_t end) {
    const Item& item = items[end];
    size_t above = end - 1;
    if (!greater_(items[above], item)) return end;
    for (; above >= 2; above -= 2) {
      if (!greater_(items[above - 2], item)) return greater_(items[above - 1], item) ? above - 1 : above;
    }
    return above == 1 && greater_(item, items[0]) ? 1 : 0;
  }

  void sort_short_run(Item* items, size_t count) {
    size_t sorted = 1;
    if (count >= 3 && count < kLinearRun) {
      sort_three(items[0], items[1], items[2]);
      sorted = 3;
    }
    for (; sorted < count; ++sorted) {
      Item item = items[sorted];
      size_t place = sorted < kLinearRun ? sorted : place_by_strides(items, sorted);
      while (sorted < kLinearRun && place > 0 && greater_(items[place - 1], item)) --place;
      for (size_t i = sorted; i > place; --i) items[i] = items[i - 1];
      items[place] = item;
    }
  }

  // Gives the pivot's final position.
  size_t partition(Item* items, size_t count) {
    Item* middle = items + count / 2;
    Item* high = items + count - 1;
    if (count >= kLongRun) {
      sort_five({items, items + count / 4, middle, middle + count / 4, high});
    } else {
      sort_three(items[0], *middle, *high);
    }
    std::swap(items[1], *middle);
    const Item pivot = items[1];
    Item* low = items + 2;
    for (; low != high; ++low) {
      if (greater_(pivot, *low)) continue;
      do {
        --high;
      } while (high != low && greater_(*high, pivot));
      if (high == low) break;
      std::swap(*low, *high);
    }
    std::swap(items[1], low[-1]);
    return low - items - 1;
  }

  Greater greater_;
};

template <typename Item>
void hybrid_sort(Item* items, size_t count, auto greater) {
  HybridSort<Item, decltype(greater)>(greater).sort(items, count);
}

}  // namespace phorc
