#include "runtime/request/compiled_source.h"

#include <map>
#include <unordered_map>

#include "parser/language_level.h"
#include "runtime/builtin/disabled.h"
#include "runtime/cache/bytes.h"
#include "runtime/cache/stored_unit.h"
#include "runtime/cache/unit_keys.h"
#include "runtime/error/exception.h"
#include "runtime/ini/setting.h"
#include "runtime/request/request.h"
#include "runtime/request/settings.h"
#include "runtime/request/source_encoding.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/archive_hooks.h"

namespace phorc {
namespace {

using compiler::Severity;
using compiler::SourceKind;

ini::Setting multibyte("Core", "zend.multibyte", "0", ini::kPerDirectory);

size_t total_size = 0;

uint32_t variant_of(SourceKind kind) {
  return uint32_t(language_level) << 8 | uint32_t(kind) << 3 | settings.short_open_tag << 2 |
         (settings.assertions >= 0) << 1 | multibyte.flag();
}

// An anonymous class's name has its file in it, so numbering them by file keeps them apart.
uint32_t& anonymous_class_count(const String& file) {
  static auto& counts = *new std::unordered_map<const void*, uint32_t>;
  return counts[file.get()];
}

cache::Digest key_of(StringView source, StringView file_name, SourceKind kind) {
  return cache::digest_of(
      (cache::Writer() << cache::digest_of(source) << variant_of(kind) << file_name).bytes);
}

cache::KeyedCompilation compile(StringView source, StringView file_name, SourceKind kind,
                                const cache::Digest& key, uint32_t first_anonymous_class) {
  return cache::compile(source,
                        {.file_name = file_name,
                         .kind = kind,
                         .short_open_tag = settings.short_open_tag,
                         .compile_assertions = settings.assertions >= 0,
                         .multibyte = multibyte.flag(),
                         .is_disabled = is_function_disabled,
                         .first_anonymous_class = first_anonymous_class},
                        key);
}

CompiledSource load(StringView source, const String& file, SourceKind kind, const cache::Digest& key) {
  uint32_t& anonymous_count = anonymous_class_count(file);
  cache::KeyedCompilation compilation = compile(source, file, kind, key, anonymous_count);
  CompiledSource compiled{file, variant_of(kind), std::move(compilation.diagnostics),
                          std::move(compilation.result)};
  constexpr size_t kOverhead = 2048;
  total_size += kOverhead;
  if (!compiled.tables) return compiled;
  const bytecode::Unit& tables = compiled.tables->unit;
  total_size += 2 * tables.text.size() + 3 * tables.instructions.size_bytes();
  compiled.unit = new LoadedUnit(tables, file);
  if (compilation.key != cache::Digest()) cache::give_key(*compiled.unit, compilation.key);
  for (const bytecode::ClassInfo& cls : tables.classes)
    anonymous_count += (cls.flags & bytecode::kAnonymous) != 0;
  return compiled;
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

}  // namespace

CompiledSource& find_or_compile(StringView source, StringView file_name, SourceKind kind) {
  bool may_be_archive = archive_hooks::stub_of && kind != SourceKind::Eval;
  std::optional<String> stub = may_be_archive ? archive_hooks::stub_of(source, file_name) : std::nullopt;
  if (stub) source = *stub;
  String transcoded;
  if (transcode_source && kind != SourceKind::Eval && multibyte.flag()) {
    transcoded = transcode_source(source, file_name, {.short_open_tag = settings.short_open_tag});
    source = transcoded;
  }
  static auto& known = *new std::multimap<cache::Digest, CompiledSource>;
  cache::Digest key = key_of(source, file_name, kind);
  for (auto [entry, end] = known.equal_range(key); entry != end; ++entry) {
    if (claim(entry->second, kind)) return entry->second;
  }
  CompiledSource& compiled = known.emplace(key, load(source, String::intern(file_name), kind, key))->second;
  claim(compiled, kind);
  return compiled;
}

std::optional<compiler::Diagnostic> precompile(StringView source, StringView file_name) {
  compiler::Compilation compilation =
      compile(source, file_name, SourceKind::Script, key_of(source, file_name, SourceKind::Script), 0);
  return compilation.result ? std::nullopt : std::optional(compilation.diagnostics.back());
}

bool claim(CompiledSource& compiled, SourceKind kind) {
  if (compiled.variant != variant_of(kind)) return false;
  const LoadedUnit* unit = compiled.unit;
  bool has_state = unit && (!unit->tables.classes.empty() || !unit->tables.named_values.empty());
  return std::exchange(compiled.claimed_in, request_status.number) != request_status.number || !has_state;
}

Result<LoadedUnit*> unit_of(const CompiledSource& compiled) {
  for (const compiler::Diagnostic& diagnostic : compiled.diagnostics) TRY(report(diagnostic, compiled.file));
  TRY(check_exception());
  return compiled.unit;
}

size_t compiled_size() {
  return total_size;
}

}  // namespace phorc
