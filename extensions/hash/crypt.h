#pragma once

#include "runtime/value/string.h"

// crypt() for a setting that starts with "$1$", "$5$" or "$6$". Leaves `hash` empty if the setting is bad.
// The C library's methods refuse long passwords and many salts that PHP takes.
extern "C" void phorc_digest_crypt(phorc::StringView password, phorc::StringView setting,
                                   phorc::String& hash);
