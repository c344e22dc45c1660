#include "tools/host/script.h"

#include "runtime/error/exception.h"
#include "runtime/ini/core.h"
#include "runtime/output/buffers.h"
#include "runtime/request/include.h"
#include "runtime/request/request.h"

namespace phorc::host {

void start_buffer_and_clock() {
  output::start_configured_buffer();
  if (Int seconds = ini::max_execution_time.number()) set_time_limit(seconds);
}

Status run(Script script) {
  LoadedUnit* unit = TRY(compile_source(script.text, script.name, script.kind));
  script.text = String();
  TRY(run_unit(*unit, nullptr));
  return {};
}

Status run_configured_file(const ini::Setting& setting) {
  if (setting.text().empty()) return {};
  std::optional<OpenedSource> source = open_source(setting.text(), "require");
  if (!source) {
    return throw_error("Failed opening required '{}' (include_path='{}')", setting.text(),
                       include_path_setting());
  }
  included_files().set(source->path, true);
  return run({source->path, source->text, compiler::SourceKind::File});
}

Status run_between_configured_files(Script script) {
  TRY(run_configured_file(ini::auto_prepend_file));
  TRY(run(std::move(script)));
  return run_configured_file(ini::auto_append_file);
}

Status run_between_configured_files(const CompiledSource& compiled) {
  TRY(run_configured_file(ini::auto_prepend_file));
  TRY(run_unit(*TRY(unit_of(compiled)), nullptr));
  return run_configured_file(ini::auto_append_file);
}

}  // namespace phorc::host
