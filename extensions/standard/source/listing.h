#pragma once

#include "runtime/value/string.h"

// PHP source, shown in other forms.
namespace phorc {

// As HTML, in the colours of the highlight.* settings.
String highlight_source(StringView source, bool skip_shebang = false);
// Without comments, and with each run of whitespace as one space.
String strip_source(StringView source, bool skip_shebang = false);

}  // namespace phorc
