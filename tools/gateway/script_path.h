#pragma once

#include "tools/web/exchange.h"

namespace phorc::web {

// Sets exchange.script from the request's variables. Under cgi.fix_pathinfo, a path that goes on past the
// script's name is split there, and the variables are corrected to match.
void locate_script(Exchange& exchange);

}  // namespace phorc::web
