#include <fmt/core.h>

#include <cstdlib>

#include "specializer/passes/passes.h"

namespace phorc::specializer {

void optimize(Graph& graph) {
  auto run = [&](void (*pass)(Graph&), const char* name) {
    pass(graph);
    std::string violation = graph.options.validates ? find_violation(graph) : "";
    if (violation.empty()) return;
    fmt::print(stderr, "phorc: malformed graph after {}: {}\n{}", name, violation, describe(graph));
    std::abort();
  };
#define RUN(pass) run(pass, #pass)
  RUN(propagate_copies);
  RUN(infer_types);
  RUN(fold_constants);
  RUN(propagate_copies);
  if (graph.options.uses(Technique::Narrowing)) RUN(narrow_numbers);
  RUN(choose_lowering);
  RUN(eliminate_dead_code);
  if (graph.options.uses(Technique::CountElision)) RUN(elide_counts);
#undef RUN
}

}  // namespace phorc::specializer
