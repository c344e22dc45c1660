#pragma once

#include "runtime/value/array.h"

namespace phorc {

// Reads the request's body as a form, under the settings and with the warnings of $_POST and $_FILES. False
// if its content type is not a form's. A web server sets this.
inline constinit bool (*read_request_form)(Array& fields, Array& files) = nullptr;

}  // namespace phorc
