#pragma once

#include "runtime/ini/setting.h"
#include "runtime/value/array.h"

// What the interactive shell shares with the line editor.
namespace phorc::shell {

extern ini::Setting pager;
extern ini::Setting prompt;

// Offers words for the one being typed, unless the script has its own completion function.
extern Array (*default_completer)(StringView word);

}  // namespace phorc::shell
