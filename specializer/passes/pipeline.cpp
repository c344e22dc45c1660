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
#define RUN_FOR(technique, pass) (graph.options.uses(Technique::technique) ? RUN(pass) : void())
  RUN(propagate_copies);
  RUN(infer_types);
  RUN_FOR(GuardHoisting, hoist_guards);
  RUN_FOR(BoundsChecks, prove_bounds);
  RUN(fold_constants);
  RUN(propagate_copies);
  RUN_FOR(Narrowing, narrow_numbers);
  RUN(choose_lowering);
  RUN_FOR(ValueNumbering, number_values);
  RUN_FOR(DeadCode, eliminate_dead_code);
  RUN_FOR(LoopSkipping, skip_loops);
  RUN_FOR(EscapeAnalysis, remove_allocations);
  RUN_FOR(CountElision, elide_counts);
#undef RUN_FOR
#undef RUN
}

}  // namespace phorc::specializer
