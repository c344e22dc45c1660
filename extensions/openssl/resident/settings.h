#pragma once

#include "runtime/ini/setting.h"

namespace phorc::openssl {

// Where the trusted authorities are, if a context does not say.
extern ini::Setting authority_file;
extern ini::Setting authority_folder;

}  // namespace phorc::openssl
