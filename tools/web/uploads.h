#pragma once

#include "runtime/value/array.h"
#include "tools/web/exchange.h"

namespace phorc::web {

// Reads a multipart/form-data body into the arrays for $_POST and $_FILES. Files go straight to disk.
void read_multipart_form(Exchange& exchange, Array& fields, Array& files);
// Deletes the files that the script has not moved.
void remove_uploaded_files();

}  // namespace phorc::web
