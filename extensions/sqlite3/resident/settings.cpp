#include "extensions/sqlite3/resident/settings.h"

namespace phorc::sqlite {

ini::Setting extension_folder("sqlite3", "sqlite3.extension_dir", nullptr, ini::kSystem);
ini::Setting is_defensive("sqlite3", "sqlite3.defensive", "1", ini::kUser);

}  // namespace phorc::sqlite
