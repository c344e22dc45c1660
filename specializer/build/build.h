#pragma once

#include "specializer/build/liveness.h"
#include "specializer/ir/graph.h"

namespace phorc::specializer {

// How far a clone trusts the profile. Each recompilation after repeated exits trusts it less.
struct Confidence {
  bool prunes_unreached = true;
  bool speculates = true;
};

// Translates bytecode from graph.start on. `initial` has the tags of each register there, and zero for the
// temporaries that are not in use. The profile's guesses become Guards.
void build_graph(Graph& graph, std::span<const Tags> initial, const Liveness& liveness,
                 Confidence confidence);

// What a step's names mean, where that is settled for the request. Each adds the assumptions that it makes.
std::optional<Inferred> known_constant(Graph& graph, const Step& step);
Class* known_class(Graph& graph, const Step& step, int operand);
// Of an OpenFunction, an OpenStatic or an OpenNew.
const Function* known_callee(Graph& graph, const Step& step);

}  // namespace phorc::specializer
