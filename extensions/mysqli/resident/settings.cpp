#include "extensions/mysqli/resident/settings.h"

namespace phorc::mysqli {

ini::Setting default_host("mysqli", "mysqli.default_host", nullptr);
ini::Setting default_user("mysqli", "mysqli.default_user", nullptr);
ini::Setting default_password("mysqli", "mysqli.default_pw", nullptr);
ini::Setting default_port("mysqli", "mysqli.default_port", "3306");
ini::Setting default_socket("mysqli", "mysqli.default_socket", "/var/run/mysqld/mysqld.sock");
ini::Setting allows_persistent("mysqli", "mysqli.allow_persistent", "1", ini::kSystem);
ini::Setting allows_local_files("mysqli", "mysqli.allow_local_infile", "0", ini::kSystem);
ini::Setting local_files_folder("mysqli", "mysqli.local_infile_directory", nullptr, ini::kSystem);

}  // namespace phorc::mysqli
