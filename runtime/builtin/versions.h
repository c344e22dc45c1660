#pragma once

#include "compiler/unit.h"

// What the tags @since, @before and @deprecated in a stub's doc comment mean at the language level.
namespace phorc {

bool exists_at_level(const bytecode::Unit& stub, bytecode::LiteralId doc_comment);
// Drops kDeprecated if that comes with a later level.
uint32_t flags_at_level(const bytecode::Unit& stub, bytecode::LiteralId doc_comment, uint32_t flags);

// `@deprecated SINCE MESSAGE`. Either may be empty.
struct DeprecationTag {
  std::string_view since;
  std::string_view message;
};
DeprecationTag deprecation_tag(const bytecode::Unit& stub, bytecode::LiteralId doc_comment);

// The message after `@no-discard`.
std::string_view no_discard_tag(const bytecode::Unit& stub, bytecode::LiteralId doc_comment);

}  // namespace phorc
