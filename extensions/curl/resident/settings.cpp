#include "runtime/ini/setting.h"

namespace phorc::curl {
namespace {

ini::Setting authority_file("curl", "curl.cainfo", "", ini::kSystem);

}  // namespace
}  // namespace phorc::curl
