#include "runtime/request/include.h"

#include <map>
#include <string>

#include "runtime/builtin/disabled.h"
#include "runtime/error/exception.h"
#include "runtime/ini/setting.h"
#include "runtime/interpreter/entry.h"
#include "runtime/object/linker.h"
#include "runtime/request/settings.h"
#include "runtime/request/source_encoding.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using bytecode::IncludeKind;
using compiler::Severity;

// Source that has been compiled in this process.
struct CompiledSource {
  std::vector<compiler::Diagnostic> diagnostics;
  std::unique_ptr<compiler::OwnedUnit> tables;
  LoadedUnit* unit = nullptr;
};

constinit RequestLocal<Array> included;
constinit RequestLocal<Vector<const LoadedUnit*>> units_with_classes;
uint32_t anonymous_class_count = 0;
ini::Setting multibyte("Core", "zend.multibyte", "0", ini::kPerDirectory);

CompiledSource compile_anew(StringView source, compiler::Options options) {
  options.first_anonymous_class = anonymous_class_count;
  compiler::Compilation compilation = compiler::compile(source, options);
  CompiledSource compiled{std::move(compilation.diagnostics), std::move(compilation.result)};
  if (!compiled.tables) return compiled;
  compiled.unit = new LoadedUnit(compiled.tables->unit, options.file_name);
  for (const bytecode::ClassInfo& cls : compiled.tables->unit.classes) {
    anonymous_class_count += (cls.flags & bytecode::kAnonymous) != 0;
  }
  return compiled;
}

// The same text under the same name and settings is compiled once.
const CompiledSource& find_or_compile(StringView source, const compiler::Options& options) {
  static auto& cache = *new std::multimap<std::string, CompiledSource>;
  std::string key = fmt::format("{}:{}:{}:{}:{}:{}:{}", int(options.kind), options.short_open_tag,
                                options.compile_assertions, source.size(), hash_bytes(source),
                                std::hash<StringView>()(source), options.file_name);
  // Running a text again must declare its classes again, as new classes.
  Vector<const LoadedUnit*>& used = *units_with_classes;
  auto [entry, end] = cache.equal_range(key);
  while (entry != end && std::find(used.begin(), used.end(), entry->second.unit) != used.end()) ++entry;
  if (entry == end) entry = cache.emplace(std::move(key), compile_anew(source, options));
  const LoadedUnit* unit = entry->second.unit;
  if (unit && (!unit->tables.classes.empty() || !unit->tables.named_values.empty())) used.push_back(unit);
  return entry->second;
}

Status report(const compiler::Diagnostic& diagnostic, StringView file_name) {
  SourceLocation location{file_name, diagnostic.line};
  if (diagnostic.severity == Severity::Fatal) fatal_error_at(kCompileError, location, diagnostic.message);
  if (diagnostic.severity < Severity::ParseError) {
    constexpr int kLevels[] = {kDeprecated, kWarning, kCompileWarning};
    raise_at(kLevels[int(diagnostic.severity)], location, diagnostic.message);
    return {};
  }
  Class* cls = find_class(diagnostic.severity == Severity::ParseError ? "ParseError" : "CompileError");
  Object error = make_exception(*cls, diagnostic.message);
  error->slots()[kFileSlot] = location.file;
  error->slots()[kLineSlot] = location.line;
  return throw_object(std::move(error));
}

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

}  // namespace

Result<LoadedUnit*> compile_source(StringView source, StringView file_name, compiler::SourceKind kind) {
  String transcoded;
  if (transcode_source && kind != compiler::SourceKind::Eval && multibyte.flag()) {
    transcoded = transcode_source(source, file_name, {.short_open_tag = settings.short_open_tag});
    source = transcoded;
  }
  const CompiledSource& compiled = find_or_compile(source, {.file_name = file_name,
                                                            .kind = kind,
                                                            .short_open_tag = settings.short_open_tag,
                                                            .compile_assertions = settings.assertions >= 0,
                                                            .multibyte = multibyte.flag(),
                                                            .is_disabled = is_function_disabled});
  for (const compiler::Diagnostic& diagnostic : compiled.diagnostics) TRY(report(diagnostic, file_name));
  TRY(check_exception());
  return compiled.unit;
}

Status declare_hoisted(LoadedUnit& unit) {
  for (bytecode::FunctionId id = 0; id < unit.tables.functions.size(); ++id) {
    if (unit.tables.functions[id].flags & bytecode::kHoisted) declare_function(unit.function(id));
  }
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
    return run_unit(*TRY(compile_source(text, name, compiler::SourceKind::Eval)), &includer);
  }
  bool is_once = kind == IncludeKind::IncludeOnce || kind == IncludeKind::RequireOnce;
  if (text.view().contains('\0')) return report_missing(text, kind);
  if (is_once) {
    if (auto path = resolve_include_path(text); path && included->contains(*path)) return true;
  }
  std::optional<OpenedSource> source = open_source(text, include_name(kind));
  if (!source) return report_missing(text, kind);
  if (is_once && included->contains(source->path)) return true;
  included->set(source->path, true);
  LoadedUnit* unit = TRY(compile_source(source->text, source->path, compiler::SourceKind::Script));
  source.reset();
  return run_unit(*unit, &includer);
}

StringView include_name(IncludeKind kind) {
  constexpr const char* kNames[] = {"include", "include_once", "require", "require_once", "eval"};
  return kNames[int(kind)];
}

Array& included_files() {
  return *included;
}

}  // namespace phorc
