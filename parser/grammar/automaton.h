#pragma once

#include "parser/grammar/builder.h"
#include "parser/grammar/reporter.h"
#include "parser/grammar/token_reader.h"

namespace phorc::parser {

// Runs the grammar until it accepts the tokens or an error is reported. Generated from automaton.cpp.in.
void run_automaton(TokenReader& tokens, Builder& builder, Reporter& reporter);

}  // namespace phorc::parser
