#include "tools/cli/script.h"

#include <unistd.h>

#include "compiler/disassembler.h"
#include "extensions/standard/source/listing.h"
#include "parser/dump.h"
#include "parser/parser.h"
#include "runtime/error/exception.h"
#include "runtime/output/output.h"
#include "runtime/request/include.h"
#include "runtime/request/request.h"
#include "runtime/request/settings.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/file_stream.h"
#include "tools/cli/console.h"
#include "tools/cli/superglobals.h"
#include "tools/host/script.h"

namespace phorc::cli {
namespace {

using compiler::SourceKind;
using host::run;
using host::Script;

std::optional<Script> read_script(const Options& options) {
  if (options.code) return Script{"Command line code", options.code, SourceKind::Eval};
  if (!options.file)
    return Script{"Standard input code", read_all(STDIN_FILENO).value_or(""), SourceKind::Script};
  if (std::optional<String> text = read_regular_file(options.file)) {
    bool keeps_name = options.action == Action::Lint;
    String name = keeps_name ? options.file : real_path(options.file).value_or(options.file);
    return Script{name, *text, SourceKind::Script};
  }
  echo(format("Could not open input file: {}\n", options.file));
  request_status.exit_code = 1;
  return std::nullopt;
}

Status run_with_surroundings(const Options& options, Script script) {
  if (options.code) return run(std::move(script));
  if (options.file) {
    included_files().set(script.name, true);
    set_script_path(script.name);
  }
  return host::run_between_configured_files(std::move(script));
}

Status run_for_each_line(const std::optional<Script>& script) {
  Value input = find_constant("STDIN")->value;
  for (Int number = 1; as_resource(input).is_open(); ++number) {
    std::optional<String> line = as_stream(input).read_line();
    if (!line) break;
    globals().place("argn") = line->view().substr(0, line->view().find_last_not_of("\r\n") + 1);
    globals().place("argi") = number;
    if (script) TRY(run(*script));
  }
  return {};
}

void dump(const Script& script, Dump stage) {
  if (stage == Dump::Ast) {
    bool is_code = script.kind == SourceKind::Eval;
    parser::ParseResult parsed = parser::parse(script.text, {settings.short_open_tag, !is_code, is_code});
    if (parsed.root) return echo(ast::dump(parsed.root));
  }
  // This also reports a syntax error.
  Result<LoadedUnit*> unit = compile_source(script.text, script.name, script.kind);
  if (!unit.failed()) echo(bytecode::disassemble((*unit)->tables));
}

}  // namespace

void prepare_to_run(const Options& options) {
  declare_standard_streams();
  define_superglobals(options);
  host::start_buffer_and_clock();
}

void run_script(const Options& options) {
  run_top_level([&] {
    std::optional<Script> script = read_script(options);
    if (!script) return;
    prepare_to_run(options);
    ignore(run_with_surroundings(options, std::move(*script)));
  });
}

void process_lines(const Options& options) {
  std::optional<Script> script;
  if (options.file && !(script = read_script(options))) return;
  if (options.line_code) script = {"Command line run code", options.line_code, SourceKind::Eval};
  auto run_code = [](const char* name, const char* code) {
    return !code || run_top_level([&] { ignore(run({name, code, SourceKind::Eval})); });
  };
  run_top_level([&] { prepare_to_run(options); });
  if (run_code("Command line begin code", options.begin_code))
    run_top_level([&] { ignore(run_for_each_line(script)); });
  if (!request_status.was_abandoned) run_code("Command line end code", options.end_code);
}

void list_script(const Options& options) {
  std::optional<Script> script = read_script(options);
  if (!script) return;
  echo(options.action == Action::Strip ? strip_source(script->text, true)
                                       : highlight_source(script->text, true));
}

void lint_script(const Options& options) {
  std::optional<Script> script = read_script(options);
  if (!script) return;
  bool is_valid = run_top_level([&] {
    Result<LoadedUnit*> unit = compile_source(script->text, script->name, script->kind);
    if (!unit.failed()) ignore(declare_hoisted(**unit));
  });
  echo(format(is_valid ? "No syntax errors detected in {}\n" : "Errors parsing {}\n", script->name.view()));
  if (!is_valid) request_status.exit_code = 255;
}

void dump_script(const Options& options) {
  run_top_level([&] {
    if (std::optional<Script> script = read_script(options)) dump(*script, options.dump);
  });
}

}  // namespace phorc::cli
