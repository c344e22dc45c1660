#pragma once

#include "runtime/call/call.h"
#include "runtime/request/request_local.h"

// The functions, classes and constants that the request knows by name. A name, once declared, keeps its
// meaning until the request ends. Names here have no leading backslash unless noted.
namespace phorc {

Function* find_function(StringView name);
// A fatal error if the name is taken.
void declare_function(Function& function);
// Those at the top level of a file.
void declare_hoisted_functions(LoadedUnit& unit);

// No autoloading.
Class* find_class(StringView name);
// Autoloads, and allows a leading backslash. Null if there is no such class.
Result<Class*> load_class(StringView name);
// Likewise, but throws 'Class "A" not found'.
Result<Class*> require_class(StringView name);
// False if the name is taken. Also for aliases.
bool add_class(StringView name, Class& cls);

// A builtin class, looked up once: `static constinit BuiltinClass countable{"Countable"};`.
class BuiltinClass {
 public:
  constexpr explicit BuiltinClass(const char* name) : name_(name) {}
  Class& operator*() { return *(class_ ? class_ : class_ = find_class(name_)); }
  Class* operator->() { return &**this; }

 private:
  const char* name_;
  Class* class_ = nullptr;
};

struct Constant {
  String name;
  Value value;
  bool is_deprecated = false;
};

// The namespace part ignores case.
const Constant* find_constant(StringView name);
// Warns and gives false if the name is taken.
bool declare_constant(const String& name, Value value);

// What scripts have declared, in order.
struct DeclaredSymbols {
  NameMap<Function, Case::Insensitive> functions;
  NameMap<Class, Case::Insensitive> classes;
  NameMap<Constant> constants;
  Vector<String> names;  // Keeps the bytes of the maps' keys.

  DeclaredSymbols() = default;
  DeclaredSymbols(const DeclaredSymbols&) = delete;
  ~DeclaredSymbols();
};
extern RequestLocal<DeclaredSymbols> declared_symbols;

struct Autoloaders {
  Vector<Callable> callables;
  Vector<String> loading;
};
extern RequestLocal<Autoloaders> autoloaders;
// Calls the autoloaders in turn until the class exists.
Result<Class*> autoload(StringView name);

}  // namespace phorc
