#include "extensions/openssl/resident/settings.h"

namespace phorc::openssl {

ini::Setting authority_file("openssl", "openssl.cafile", nullptr, ini::kPerDirectory);
ini::Setting authority_folder("openssl", "openssl.capath", nullptr, ini::kPerDirectory);

}  // namespace phorc::openssl
