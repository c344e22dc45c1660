#pragma once

#include "tools/cli/options.h"

// What the command line does with its script. These leave their exit code in request_status.
namespace phorc::cli {

// Sets up the standard streams, the superglobals, output buffering and the time limit.
void prepare_to_run(const Options& options);

void run_script(const Options& options);
// Runs code before, for each line of, and after standard input.
void process_lines(const Options& options);
// For Action::Strip and Action::Highlight.
void list_script(const Options& options);
void lint_script(const Options& options);
// For Dump::Ast and Dump::Bytecode.
void dump_script(const Options& options);

}  // namespace phorc::cli
