#pragma once

#include "specializer/ir/graph.h"

namespace phorc::specializer {

// Runs the passes below, in their order. If the options validate, a malformed graph ends the process.
void optimize(Graph& graph);

// Removes the phis that merge one value, and the nodes that only pass a value on.
void propagate_copies(Graph& graph);
// Sparse conditional propagation of tags, classes, layouts, constants and ranges. Marks the blocks that it
// reaches.
void infer_types(Graph& graph);
// Checks before a loop what would be checked in each of its iterations, and infers the types again.
void hoist_guards(Graph& graph);
// Finds the keys that a comparison with count() or strlen() has kept within their list or string.
void prove_bounds(Graph& graph);
// Drops the branches that are never taken, and puts constants in place of the nodes that are.
void fold_constants(Graph& graph);
// Keeps a value that is a float or a small int, such as a sum that starts at 0, in a float register.
void narrow_numbers(Graph& graph);
// Decides which instructions become inline code, and which calls go straight to a clone.
void choose_lowering(Graph& graph);
// Reuses a result that has been computed, or a property that has been read or written.
void number_values(Graph& graph);
void eliminate_dead_code(Graph& graph);
// Finds the loops that only count.
void skip_loops(Graph& graph);
// Keeps the objects, closures and small lists that no other code sees in machine registers.
void remove_allocations(Graph& graph);
// Skips the counting of values that something else keeps alive.
void elide_counts(Graph& graph);

// The operand that an Op copies to its result and does nothing else with, or null.
Node* copied_input(const Node& op);
// A Receive whose argument is known to pass, or to be missing where the default is a literal.
bool is_settled_receive(const Node& op);
// A `new` of a class without a constructor.
bool is_bare_construction(const Node& op);
// The operator of arithmetic on b and c, or of Modify. ++ and -- count as adding and subtracting.
std::optional<Operator> arithmetic_of(const Node& op);

}  // namespace phorc::specializer
