#include "extensions/spl/autoload.stub.h"
#include "parser/language_level.h"
#include "runtime/call/identity.h"
#include "runtime/request/include.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

struct FileExtensions {
  String list = ".inc,.php";
};
constinit RequestLocal<FileExtensions> file_extensions;

Status load_file(const String& path) {
  std::optional<String> resolved = resolve_include_path(path);
  if (!resolved || included_files().contains(*resolved)) return {};
  std::optional<OpenedSource> source = open_source(*resolved, "spl_autoload");
  if (!source) return {};
  included_files().set(source->path, true);
  LoadedUnit* unit = TRY(compile_source(source->text, source->path, compiler::SourceKind::File));
  TRY(run_unit(*unit, nullptr));
  return {};
}

bool is_dispatcher(const Callable& callable) {
  return callable.function == find_function("spl_autoload_call");
}

auto find_autoloader(const Callable& wanted) {
  return std::ranges::find_if(autoloaders->callables,
                              [&](const Callable& callable) { return is_same_callable(callable, wanted); });
}

Value describe(const Callable& callable) {
  if (callable.closure) return callable.closure;
  const Function& function = *callable.function;
  if (!function.scope) return function.name;
  const Value& receiver = callable.receiver;
  if (receiver.is_object() && &function == receiver.as_object()->cls->magic.invoke) return receiver;
  return Array::of({receiver.is_object() ? receiver : Value(receiver.pointer<Class>()->name),
                    callable.magic_name.is_null() ? Value(function.name) : callable.magic_name});
}

}  // namespace

Status spl_autoload(const String& name, const Value& extensions) {
  String list = extensions.is_string() ? extensions.as_string() : file_extensions->list;
  String stem = to_lower(name);
  std::ranges::replace(std::span(stem.mutable_data(), stem.size()), '\\', '/');
  for (StringView rest = list; !rest.empty() && !find_class(name);) {
    size_t end = std::min(rest.find(','), rest.size());
    TRY(load_file(String::concat(stem, rest.substr(0, end))));
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  return {};
}

Status spl_autoload_call(const String& name) {
  for (size_t i = 0; i < autoloaders->callables.size(); ++i) {
    TRY(call(Callable(autoloaders->callables[i]), {name}));
    if (find_class(name)) break;
  }
  return {};
}

Result<String> spl_autoload_extensions(const Value& extensions) {
  if (extensions.is_string()) file_extensions->list = extensions.as_string();
  return file_extensions->list;
}

Result<Array> spl_autoload_functions() {
  Array functions;
  for (const Callable& callable : autoloaders->callables) functions.append(describe(callable));
  return functions;
}

Result<bool> spl_autoload_register(const Callable& callback, bool throws, bool prepends) {
  if (!throws) {
    builtin_diagnostic(kNotice,
                       "Argument #2 ($do_throw) has been ignored, spl_autoload_register() will always throw");
  }
  Callable callable = callback ? callback : Callable{find_function("spl_autoload")};
  if (!callable) return throw_error("Call to undefined function spl_autoload()");
  if (is_dispatcher(callable)) return argument_error(1, "must not be the spl_autoload_call() function");
  Vector<Callable>& all = autoloaders->callables;
  if (find_autoloader(callable) == all.end())
    all.insert(prepends ? all.begin() : all.end(), std::move(callable));
  return true;
}

Result<bool> spl_autoload_unregister(const Callable& callback) {
  if (is_dispatcher(callback)) {
    if (since_85())
      builtin_diagnostic(kDeprecated,
                         "Using spl_autoload_call() as a callback for spl_autoload_unregister() is "
                         "deprecated, to remove all registered autoloaders, call spl_autoload_unregister() "
                         "for all values returned from spl_autoload_functions()");
    Vector<Callable> removed = std::exchange(autoloaders->callables, {});
    return true;
  }
  auto found = find_autoloader(callback);
  if (found == autoloaders->callables.end()) return false;
  autoloaders->callables.erase(found);
  return true;
}

}  // namespace phorc::ext
