#pragma once

#include "extensions/standard/information/page.h"

namespace phorc {

// Its name, features and settings. `name` is spelled as loaded_extensions() has it.
void describe_extension(InformationPage& page, StringView name, bool sorts_settings = false);
void describe_settings(InformationPage& page, StringView extension, bool sorts = false);

}  // namespace phorc
