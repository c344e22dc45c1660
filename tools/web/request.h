#pragma once

#include "runtime/request/compiled_source.h"
#include "runtime/value/array.h"
#include "tools/cli/options.h"
#include "tools/web/exchange.h"

// A web request's life, inside begin_request() and end_request().
namespace phorc::web {

// Once a process: gives the settings their defaults for the web, and then reads the INI files and -d.
void configure(const cli::Options& options);

// Makes the response a successful page. A request that is refused before it starts needs this too.
void open_response();
// Applies the settings for the script's host and folder, reads the request and starts the response.
void start_request(Exchange& exchange, const Array& arguments = {});
// Answers with an error in place of a script.
void refuse(Int status, StringView message);
// A main script, compiled and counted as included. Null if it cannot be read, and errno says why.
const CompiledSource* load_script(const String& path,
                                  compiler::SourceKind kind = compiler::SourceKind::Script);
void enter_folder_of(StringView path);
// Shuts the request down and completes the response.
void finish_request();

}  // namespace phorc::web
