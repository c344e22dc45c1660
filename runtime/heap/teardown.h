#pragma once

namespace phorc {

// The request's memory is about to be dropped whole. Until forget_destruction(), losing the last reference to
// an array, an object or a resource frees nothing.
void stop_freeing();

}  // namespace phorc
