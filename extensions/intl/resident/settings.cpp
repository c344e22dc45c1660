#include "extensions/intl/resident/settings.h"

namespace phorc::intl {

ini::Setting chosen_locale("intl", "intl.default_locale", nullptr);
ini::Setting error_level("intl", "intl.error_level", "0");
ini::Setting uses_exceptions("intl", "intl.use_exceptions", "0");

}  // namespace phorc::intl
