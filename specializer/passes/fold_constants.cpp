#include "specializer/passes/passes.h"

namespace phorc::specializer {

void fold_constants(Graph& graph) {
  for (Block* block : graph.blocks) {
    for (Block* successor : std::vector(block->successors)) {
      if (block->is_reached && !successor->is_reached) unlink_blocks(*block, *successor);
    }
  }
  graph.order_blocks();
  // The node itself stays for its checks and effects, if it has any.
  graph.for_each_node([&](Node& node) {
    if (node.type.is_constant()) node.replacement = graph.make_constant(node.type);
  });
  graph.apply_replacements();
}

}  // namespace phorc::specializer
