#pragma once

#include "runtime/object/object.h"

namespace phorc {

// An InternalIterator over a cell that holds an ObjectIterator, for a builtin class's getIterator().
Object make_internal_iterator(Value iterator);

}  // namespace phorc
