#include "runtime/request/include.h"

#include "runtime/error/exception.h"

#include "runtime/interpreter/entry.h"
#include "runtime/object/linker.h"

#include "runtime/request/script_cache.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/sandbox.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using bytecode::IncludeKind;
using compiler::SourceKind;

constinit RequestLocal<Array> included;

// The superglobals that the main script names come before its own variables.
void fill_named_superglobals(const bytecode::Unit& tables) {
  for (bytecode::LiteralId id = 0; fill_superglobal && id < tables.literals.size(); ++id) {
    if (tables.literals[id].kind == bytecode::LiteralKind::String && tables.string(id).starts_with('_'))
      fill_superglobal(tables.string(id));
  }
}

Result<Value> report_missing(const String& path, IncludeKind kind) {
  TRY(check_exception());
  if (kind == IncludeKind::Require || kind == IncludeKind::RequireOnce) {
    return throw_error("Failed opening required '{}' (include_path='{}')", path.c_str(),
                       include_path_setting());
  }
  builtin_warning("Failed opening '{}' for inclusion (include_path='{}')", path.c_str(),
                  include_path_setting());
  return false;
}

Result<Value> run_file(const CompiledSource& compiled, Frame& includer) {
  included->set(compiled.file, true);
  return run_unit(*TRY(unit_of(compiled)), &includer);
}

}  // namespace

Status declare_hoisted(LoadedUnit& unit) {
  declare_hoisted_functions(unit);
  hoist_classes(unit);
  return check_exception();
}

Result<Value> run_unit(LoadedUnit& unit, Frame* includer) {
  TRY(declare_hoisted(unit));
  if (!includer) fill_named_superglobals(unit.tables);
  Function& code = unit.function(unit.tables.main).in_scope(includer ? includer->scope() : nullptr);
  SymbolTable& variables = includer ? variables_of(*includer) : globals();
  Value result = run_with_variables(code, includer && code.scope ? includer->receiver : kNull, variables);
  if (includer) variables.attach(*includer);
  return result;
}

Result<Value> include(const Value& operand, IncludeKind kind, Frame& includer) {
  String text = TRY(to_string(operand));
  if (kind == IncludeKind::Eval) {
    SourceLocation location = current_location();
    String name = format("{}({}) : eval()'d code", location.file, location.line);
    return run_unit(*TRY(compile_source(text, name, SourceKind::Eval)), &includer);
  }
  bool is_once = kind == IncludeKind::IncludeOnce || kind == IncludeKind::RequireOnce;
  if (text.view().contains('\0')) return report_missing(text, kind);
  std::optional<String> key = script_cache::key_for(text);
  if (CompiledSource* cached = key ? script_cache::find(*key) : nullptr) {
    if (is_once && included->contains(cached->file)) return true;
    if (is_within_open_basedir(cached->file) && claim(*cached, SourceKind::Script))
      return run_file(*cached, includer);
  }
  if (is_once) {
    if (auto path = resolve_include_path(text); path && included->contains(*path)) return true;
  }
  std::optional<OpenedSource> source = open_source(text, include_name(kind));
  if (!source) return report_missing(text, kind);
  if (is_once && included->contains(source->path)) return true;
  CompiledSource& compiled = find_or_compile(source->text, source->path, SourceKind::Script);
  source.reset();
  if (key) script_cache::remember(*key, compiled);
  return run_file(compiled, includer);
}

StringView include_name(IncludeKind kind) {
  constexpr const char* kNames[] = {"include", "include_once", "require", "require_once", "eval"};
  return kNames[int(kind)];
}

Array& included_files() {
  return *included;
}

}  // namespace phorc
