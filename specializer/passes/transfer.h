#pragma once

#include "specializer/passes/passes.h"

// What each instruction gives, from what is known of its inputs. Every function here is monotonic.
namespace phorc::specializer {

// Of strings and arrays.
inline constexpr IntRange kSizes{0, Int{1} << 48};

// What reading an operand gives: a reference may hold anything, and an undefined variable reads as null.
Inferred as_read(const Node* operand);

// Sets op.may_overflow.
Inferred infer_arithmetic(Node& op, Operator operation, const Inferred& left, const Inferred& right);
// The outcome of a test, before kNegate. Not constant if it is unknown.
Inferred infer_test(const Node& op);
// The part of `value` that stands in that relation to `bound`.
Inferred infer_relation(const Inferred& value, Relation relation, const Inferred& bound);

// An Op's result. It holds however the instruction is run, unless the Op speculates.
Inferred infer_result(const Graph& graph, Node& op);
// Unless its Op is inline, an Output is only a guess, and compiled code checks it.
Inferred infer_output(const Graph& graph, Node& output);
// The result of an instruction on constant strings and arrays, or of a pure builtin on constants.
std::optional<Inferred> evaluate_constant(const Graph& graph, const Node& op);
// Of the instructions that read, make and write arrays.
Inferred infer_element(const Graph& graph, const Node& op);
Inferred infer_new_list(const Node& op);
Inferred infer_written_container(const Node& op, const Inferred& old);
// Whether a value is known to pass the type that an Op checks it against.
bool is_known_to_pass(const Node* value, const Node& op, const TypeConstraint& type);
bool takes_as_it_is(const Node& receive, const Node* argument);
// Nothing unless the Call is to an intrinsic whose inline code takes these arguments.
std::optional<Inferred> infer_intrinsic(const Node& call);

// The function that a Call can enter as a clone, or null; and the signature of its arguments.
Function* direct_callee(const Graph& graph, const Node& call);
Signature signature_of(const Node& call, uint32_t parameter_count);

}  // namespace phorc::specializer
