#pragma once

#include "runtime/value/array.h"
#include "tools/web/exchange.h"

namespace phorc::web {

// Reads the query, the form and the cookies. `arguments` are those of a script that a shell has started.
void define_superglobals(Exchange& exchange, const Array& arguments);

// PHP_AUTH_USER and its kin.
Array credentials_of(const Exchange& exchange);

}  // namespace phorc::web
