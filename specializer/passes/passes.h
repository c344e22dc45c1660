#pragma once

#include "specializer/ir/graph.h"

namespace phorc::specializer {

// Runs the passes below, in their order. If the options validate, a malformed graph ends the process.
void optimize(Graph& graph);

// Removes the phis that merge one value, and the nodes that only pass a value on.
void propagate_copies(Graph& graph);
// Sparse conditional propagation of tags, constants and ranges. Marks the blocks that it reaches.
void infer_types(Graph& graph);
// Drops the branches that are never taken, and puts constants in place of the nodes that are.
void fold_constants(Graph& graph);
// Keeps a value that is a float or a small int, such as a sum that starts at 0, in a float register.
void narrow_numbers(Graph& graph);
// Decides which instructions become inline code, and which calls go straight to a clone.
void choose_lowering(Graph& graph);
void eliminate_dead_code(Graph& graph);
// Skips the counting of a temporary that is read from a container and used before anything can change.
void elide_counts(Graph& graph);

// The operand that an Op copies to its result and does nothing else with, or null.
Node* copied_input(const Node& op);
// A Receive whose argument is known to pass, or to be missing where the default is a literal.
bool is_settled_receive(const Node& op);
// The operator of arithmetic on b and c, or of Modify. ++ and -- count as adding and subtracting.
std::optional<Operator> arithmetic_of(const Node& op);

}  // namespace phorc::specializer
