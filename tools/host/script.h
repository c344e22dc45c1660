#pragma once

#include "runtime/ini/setting.h"
#include "runtime/request/compiled_source.h"
#include "runtime/value/result.h"

// Running a request's main script, for any server.
namespace phorc::host {

struct Script {
  String name;
  String text;
  compiler::SourceKind kind;
};

// Once the superglobals exist: starts the configured output buffer, the extensions and the time limit.
void start_buffer_and_clock();

Status run(Script script);
// auto_prepend_file or auto_append_file.
Status run_configured_file(const ini::Setting& setting);
Status run_between_configured_files(Script script);
Status run_between_configured_files(const CompiledSource& compiled);

}  // namespace phorc::host
