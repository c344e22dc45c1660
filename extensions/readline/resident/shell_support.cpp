#include "extensions/readline/resident/shell_support.h"

namespace phorc::shell {

ini::Setting pager("readline", "cli.pager", "");
ini::Setting prompt("readline", "cli.prompt", R"(\b \> )");

constinit Array (*default_completer)(StringView word) = nullptr;

}  // namespace phorc::shell
