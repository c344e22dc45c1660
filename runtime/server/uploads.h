#pragma once

#include "runtime/request/request_local.h"
#include "runtime/value/array.h"

namespace phorc {

// The temporary files that the server made of this request's uploads, as keys. The command line has none.
inline constinit RequestLocal<Array> uploaded_files;

}  // namespace phorc
