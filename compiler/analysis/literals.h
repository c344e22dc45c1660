#pragma once

#include <optional>
#include <string_view>

#include "compiler/analysis/context.h"

// Expressions whose value needs nothing of the runtime. Asking may replace arithmetic by its value.
namespace phorc::compiler {

std::optional<LiteralKind> literal_kind(Context& context, Node* node);

// The expression's value, or kNone if it is no literal.
LiteralId fold(Context& context, Node* node);

// The operand of `&&`, `||`, `??` or `? :` that a literal first operand rules out, or null.
const Node* skipped_operand(Context& context, const Node* node);

// As messages name the type.
std::string_view type_name(LiteralKind kind);

// The type bits of which any one admits the literal without coercion.
uint32_t admitting_bits(const Literal& literal);

}  // namespace phorc::compiler
