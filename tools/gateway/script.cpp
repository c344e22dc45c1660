#include "tools/gateway/script.h"

#include <cerrno>

#include "tools/host/script.h"
#include "tools/web/request.h"

namespace phorc::web {
namespace {

ini::Setting skips_shebang("cgi-fcgi", "cgi.check_shebang_line", "1");

}  // namespace

void run_script(Exchange& exchange, bool keeps_folder) {
  auto kind = skips_shebang.flag() ? compiler::SourceKind::Script : compiler::SourceKind::File;
  const CompiledSource* script = load_script(exchange.script, kind);
  if (!script)
    return errno == EACCES ? refuse(403, "Access denied.\n") : refuse(404, "No input file specified.\n");
  if (!keeps_folder) enter_folder_of(exchange.script);
  ignore(host::run_between_configured_files(*script));
}

}  // namespace phorc::web
