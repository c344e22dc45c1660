#pragma once

#include "specializer/ir/graph.h"

namespace phorc::specializer {

// By block id. The entry is its own.
std::vector<const Block*> immediate_dominators(const Graph& graph);

// A cycle that can only be entered through its header.
struct Loop {
  Block* header;
  std::vector<Block*> blocks;  // In reverse postorder.

  bool contains(const Block* block) const { return std::ranges::find(blocks, block) != blocks.end(); }
};

// Inner loops come before those around them.
std::vector<Loop> find_loops(const Graph& graph);

}  // namespace phorc::specializer
