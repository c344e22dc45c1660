#pragma once

namespace phorc::heap {

// Between requests: moves what the process keeps, and the request's first chunk, to huge pages. A large
// application touches much of that once a request, and so spends its time in translating addresses.
void gather_in_huge_pages();

}  // namespace phorc::heap
