#pragma once

#include "runtime/ini/setting.h"

namespace phorc::mysqli {

extern ini::Setting default_host, default_user, default_password, default_port, default_socket;
extern ini::Setting allows_persistent, allows_local_files, local_files_folder;

}  // namespace phorc::mysqli
