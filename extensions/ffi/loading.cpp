// FFI::cdef, FFI::load and FFI::scope.
#include <dlfcn.h>
#include <glob.h>
#include <sys/stat.h>

#include "extensions/ffi/ffi.stub.h"
#include "extensions/ffi/library.h"
#include "extensions/ffi/resident/settings.h"
#include "runtime/output/client.h"
#include "runtime/server/server.h"
#include "runtime/stream/descriptor.h"

namespace phorc {
namespace ffi {
namespace {

// As in PHP, a library prefers its own symbols to the program's. The sanitizers refuse that.
constexpr int kOpenFlags = RTLD_LAZY | RTLD_GLOBAL | (heap::kUsesMalloc ? 0 : RTLD_DEEPBIND);

struct Header {
  std::shared_ptr<Scope> scope = std::make_shared<Scope>();
  std::optional<String> scope_name;
  std::optional<String> library;
};

// The symbols of several headers.
struct PreloadedScope : Scope {
  std::vector<std::shared_ptr<Scope>> parts;
};

Status open_library(Scope& scope, const String& path) {
  void* handle = path.view().contains('\0') ? nullptr : dlopen(path.c_str(), kOpenFlags);
  if (!handle) return refuse("Failed loading '{}'", path);
  scope.kept = std::shared_ptr<void>(handle, dlclose);
  return {};
}

Status resolve_symbols(Scope& scope) {
  void* handle = scope.kept ? const_cast<void*>(scope.kept.get()) : RTLD_DEFAULT;
  for (auto* entry : scope.externals) {
    auto& [name, symbol] = *entry;
    symbol.address = dlsym(handle, name.c_str());
    if (!symbol.address)
      return refuse("Failed resolving C {} '{}'", symbol.role == Symbol::Function ? "function" : "variable",
                    name);
  }
  return {};
}

Object make_library(Class& cls, const std::shared_ptr<Scope>& scope) {
  static uint64_t last_serial = 0;
  // C code may write to standard output too.
  if (server->is_command_line()) output::set_implicit_flush(true);
  Object object = instantiate(cls).take();
  auto& library = object.native<Library>();
  library.serial = ++last_serial;
  library.owner = {scope, nullptr};
  library.scope = scope.get();
  return object;
}

StringView skip_blanks(StringView text) {
  return text.substr(std::min(text.find_first_not_of(" \t\r"), text.size()));
}

// Finds `#define NAME "value"`.
Result<std::optional<String>> find_definition(StringView source, StringView name, const String& path) {
  constexpr StringView kDefine = "#define";
  std::optional<String> value;
  while (!source.empty()) {
    StringView line = source.substr(0, source.find('\n'));
    source.remove_prefix(std::min(line.size() + 1, source.size()));
    line = skip_blanks(line);
    if (!line.starts_with(kDefine)) continue;
    line = skip_blanks(line.substr(kDefine.size()));
    if (line.substr(0, line.find_first_of(" \t\"")) != name) continue;
    line = skip_blanks(line.substr(name.size()));
    size_t end = line.find('"', 1);
    if (!line.starts_with('"') || end == StringView::npos)
      return refuse("Failed loading '{}', bad {} define", path, name);
    if (value) return refuse("Failed loading '{}', {} defined twice", path, name);
    value = line.substr(1, end - 1);
  }
  return value;
}

Result<Header> load_header(const String& path) {
  struct stat status{};
  if (path.view().contains('\0') || stat(path.c_str(), &status) != 0)
    return refuse("Failed loading '{}', file doesn't exist", path);
  if (!S_ISREG(status.st_mode)) return refuse("Failed loading '{}', not a regular file", path);
  std::optional<String> source = read_regular_file(path);
  if (!source) return refuse("Failed loading '{}', cannot read_file", path);
  Header header;
  header.scope_name = TRY(find_definition(*source, "FFI_SCOPE", path));
  header.library = TRY(find_definition(*source, "FFI_LIB", path));
  if (std::string error = parse_declarations(*source, *header.scope); !error.empty()) {
    ignore(throw_exception("FFI\\ParserException", "{}", error));
    return refuse("Failed loading '{}'", path);
  }
  if (header.library) TRY(open_library(*header.scope, *header.library));
  TRY(resolve_symbols(*header.scope));
  return header;
}

using Scopes = NameTable<std::shared_ptr<PreloadedScope>>;

// The first declaration of a name holds.
void preload_header(Scopes& scopes, const String& path) {
  Result<Header> header = load_header(path);
  if (header.failed()) {
    String reason = take_exception()->slots()[kMessageSlot].as_string();
    return warning("FFI: Failed pre-loading '{}': {}", path, reason);
  }
  auto& merged = scopes[std::string(header->scope_name.value_or("C").view())];
  if (!merged) merged = std::make_shared<PreloadedScope>();
  merged->symbols.insert(header->scope->symbols.begin(), header->scope->symbols.end());
  merged->tags.insert(header->scope->tags.begin(), header->scope->tags.end());
  merged->parts.push_back(header->scope);
}

// The headers of ffi.preload, which are read once a process, when a script first asks for a scope.
Scopes& preloaded_scopes() {
  static Scopes* scopes = nullptr;
  if (scopes) return *scopes;
  scopes = new Scopes;
  for (StringView rest = preload.text(); !rest.empty();) {
    String pattern = rest.substr(0, rest.find(':'));
    rest.remove_prefix(std::min(pattern.size() + 1, rest.size()));
    glob_t found{};
    Vector<String> paths;
    if (!pattern.empty() && glob(pattern.c_str(), GLOB_NOMAGIC, nullptr, &found) == 0)
      paths.assign(found.gl_pathv, found.gl_pathv + found.gl_pathc);
    globfree(&found);
    for (const String& path : paths) preload_header(*scopes, path);
  }
  return *scopes;
}

}  // namespace
}  // namespace ffi

namespace ext {

using namespace ffi;

Result<Object> FFI_cdef(Class& called, const String& code, const Value& lib) {
  TRY(check_enabled());
  auto scope = std::make_shared<Scope>();
  if (lib.is_string()) TRY(open_library(*scope, lib.as_string()));
  if (std::string error = parse_declarations(code, *scope); !error.empty())
    return throw_exception("FFI\\ParserException", "{}", error);
  TRY(resolve_symbols(*scope));
  return make_library(called, scope);
}

Result<Value> FFI_load(Class& called, const String& filename) {
  TRY(check_enabled());
  return make_library(called, TRY(load_header(filename)).scope);
}

Result<Object> FFI_scope(Class& called, const String& name) {
  TRY(check_enabled());
  Scopes& scopes = preloaded_scopes();
  auto found = scopes.find(name.view());
  if (found == scopes.end()) return refuse("Failed loading scope '{}'", name);
  return make_library(called, found->second);
}

}  // namespace ext
}  // namespace phorc
