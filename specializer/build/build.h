#pragma once

#include "specializer/build/liveness.h"
#include "specializer/ir/graph.h"

namespace phorc::specializer {

// Translates bytecode from graph.start on. `initial` has the tags of each register there, and zero for the
// temporaries that are not in use. The profile's guesses become Guards.
void build_graph(Graph& graph, std::span<const Tags> initial);

// With what earlier runs have seen, or null. Like liveness_of, it is kept by the tiering.
const Profile* profile_of(Function& function);

// Whether a Call fills in just the parameters of a function whose code gives its result.
bool is_regular_call(const Step& call, const Function& callee);

// The values that pass a declared type, and those that pass it with no more than a test of tag and class.
Inferred allowed_by(const TypeConstraint& type, const Class* named);
Inferred plainly_allowed_by(const TypeConstraint& type, const Class* named);
// Whether a clone that is entered after this instruction can start from its generator's saved frame.
bool is_resumable(const Function& function, uint32_t position);

// What a step's names mean, where that is settled for the request. Each adds the assumptions that it makes.
std::optional<Inferred> known_constant(Graph& graph, const Function& function, const Step& step);

// Of a class operand, and of a declared type that lets in the objects of just one class.
Class* known_class(Graph& graph, const Function& function, const Step& step, int operand);
const Class* known_class(Graph& graph, const TypeConstraint& type);
// Of an OpenNew that needs no more than allocating.
const Class* known_new_class(Graph& graph, const Function& function, const Step& step);
// The slots of a new object, if they are the same in every request.
std::optional<std::vector<Inferred>> known_defaults(Graph& graph, const Class& cls);
// Of an OpenFunction, an OpenStatic or an OpenNew.
Function* known_callee(Graph& graph, const Function& function, const Step& step);

}  // namespace phorc::specializer
