#pragma once

#include "runtime/value/array.h"
#include "tools/web/exchange.h"

// A web request's life, inside begin_request() and end_request().
namespace phorc::web {

// Gives the settings whose defaults differ from the command line's their values for the web.
void configure_defaults();

// Makes the response a successful page. A request that is refused before it starts needs this too.
void open_response();
// Applies the settings for the script's host and folder, reads the request and starts the response.
void start_request(Exchange& exchange, const Array& arguments = {});
// Runs exchange.script, or answers 404 or 403. It runs in its own folder unless `keeps_folder`.
void run_script(Exchange& exchange, bool keeps_folder = false);
// Shuts the request down and completes the response.
void finish_request();

}  // namespace phorc::web
