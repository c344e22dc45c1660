#pragma once

#include <cstddef>

#include "runtime/heap/counted.h"

// The cycle collector: trial deletion from the values that lost a reference and survived. A full buffer
// raises an interrupt, so a collection only starts at a call, a loop iteration or gc_collect_cycles().
namespace phorc::collector {

struct Statistics {
  size_t runs = 0;
  size_t collected = 0;
  size_t threshold = 10001;
  size_t roots = 0;
};

// Gives the number of arrays and objects freed.
size_t collect();
void set_enabled(bool enabled);
bool is_enabled();
Statistics statistics();

void remove_root(Counted* counted);
// Forgets the request's roots.
void reset();

}  // namespace phorc::collector
