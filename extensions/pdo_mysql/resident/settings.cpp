#include "runtime/ini/setting.h"

namespace phorc::pdo {
namespace {

ini::Setting default_socket("pdo_mysql", "pdo_mysql.default_socket", "/var/run/mysqld/mysqld.sock",
                            ini::kSystem);

}  // namespace
}  // namespace phorc::pdo
