#pragma once

#include "runtime/object/class.h"

namespace phorc {

// The checks of find_class_constant(), with errors that call the class `shown`.
Status check_constant_access(const Class& cls, StringView shown, StringView name, const Class* scope);

}  // namespace phorc
