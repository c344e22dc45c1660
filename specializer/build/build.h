#pragma once

#include "specializer/build/liveness.h"
#include "specializer/ir/graph.h"

namespace phorc::specializer {

// Translates bytecode from graph.start on. `initial` has the tags of each register there, and zero for the
// temporaries that are not in use. The profile's guesses become Guards.
void build_graph(Graph& graph, std::span<const Tags> initial);

// Whether a Call fills in just the parameters of a function whose code gives its result.
bool is_regular_call(const Step& call, const Function& callee);

// What a step's names mean, where that is settled for the request. Each adds the assumptions that it makes.
std::optional<Inferred> known_constant(Graph& graph, const Function& function, const Step& step);

// Of an OpenFunction, an OpenStatic or an OpenNew.
Function* known_callee(Graph& graph, const Function& function, const Step& step);

}  // namespace phorc::specializer
