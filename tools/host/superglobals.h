#pragma once

#include "runtime/value/array.h"

// What the superglobals of the command line and of a web request share.
namespace phorc::host {

// Makers of the superglobals that are filled on first use.
struct LazySuperglobals {
  Array (*server)();
  Array (*request)();
};
// Notes the request's time too.
void define_lazy_superglobals(LazySuperglobals makers);

// Whether variables_order has this lower-case letter.
bool is_wanted(char letter);
Array environment();
// REQUEST_TIME and REQUEST_TIME_FLOAT.
Int request_seconds();
double request_time();

}  // namespace phorc::host
