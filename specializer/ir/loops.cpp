#include "specializer/ir/loops.h"

namespace phorc::specializer {

// The iterative method of Cooper, Harvey and Kennedy.
std::vector<const Block*> immediate_dominators(const Graph& graph) {
  std::vector<const Block*> dominators(graph.blocks.size());
  dominators[0] = graph.blocks[0];
  for (bool changed = true; std::exchange(changed, false);) {
    for (const Block* block : std::span(graph.blocks).subspan(1)) {
      const Block* common = nullptr;
      for (const Block* other : block->predecessors) {
        if (!dominators[other->id]) continue;
        while (common && common != other) {
          const Block*& later = common->id > other->id ? common : other;
          later = dominators[later->id];
        }
        common = other;
      }
      changed |= std::exchange(dominators[block->id], common) != common;
    }
  }
  return dominators;
}

std::vector<Loop> find_loops(const Graph& graph) {
  std::vector<Loop> loops;
  for (size_t id = graph.blocks.size(); id-- > 0;) {
    Block* header = graph.blocks[id];
    if (!header->is_loop_header()) continue;
    std::vector<bool> is_inside(graph.blocks.size());
    is_inside[id] = true;
    std::vector<Block*> waiting;
    std::ranges::copy_if(header->predecessors, std::back_inserter(waiting),
                         [&](Block* other) { return other->id >= id; });
    while (!waiting.empty()) {
      Block* block = waiting.back();
      waiting.pop_back();
      if (is_inside[block->id]) continue;
      is_inside[block->id] = true;
      waiting.insert(waiting.end(), block->predecessors.begin(), block->predecessors.end());
    }
    // The walk has got round the header.
    if (is_inside[0]) continue;
    Loop& loop = loops.emplace_back(header);
    std::ranges::copy_if(graph.blocks, std::back_inserter(loop.blocks),
                         [&](Block* block) { return is_inside[block->id]; });
  }
  return loops;
}

}  // namespace phorc::specializer
