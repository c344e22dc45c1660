#include "runtime/request/symbols.h"

#include <unordered_map>

#include "parser/language_level.h"
#include "runtime/builtin/registry.h"
#include "runtime/error/exception.h"
#include "runtime/interpreter/fallbacks.h"
#include "runtime/interpreter/jit.h"
#include "runtime/interpreter/step.h"
#include "runtime/link/link.h"
#include "runtime/object/linker.h"
#include "runtime/request/constant_origin.h"

namespace phorc {

constinit RequestLocal<DeclaredSymbols> declared_symbols;
constinit RequestLocal<Autoloaders> autoloaders;

namespace {

bool is_valid_class_name(StringView name) {
  return std::all_of(name.begin(), name.end(), [](char c) {
    return is_digit(c) || (to_lower(c) >= 'a' && to_lower(c) <= 'z') || c == '_' || c == '\\' || c < 0;
  });
}

// The name with its namespace in lower case.
String constant_key(StringView name) {
  size_t end = name.rfind('\\');
  return end == StringView::npos ? String(name)
                                 : String::concat(to_lower(name.substr(0, end)), name.substr(end));
}

const Constant* find_special_constant(StringView name) {
  if (name.size() != 4 && name.size() != 5) return nullptr;
  static const auto* specials = new Constant[3]{
      {String::intern("TRUE"), true}, {String::intern("FALSE"), false}, {String::intern("NULL"), Value()}};
  auto found = std::find_if(specials, specials + 3,
                            [&](const Constant& c) { return equals_ignoring_case(c.name, name); });
  return found == specials + 3 ? nullptr : found;
}

bool shadows(StringView name, auto find) {
  return name.contains('\\') && find(name.substr(name.rfind('\\') + 1));
}

void report_shadowing(StringView name) {
  forget_fallbacks(name);
  if (vm.jit) vm.jit->on_shadowing();
}

// A function that a file declares whenever it runs.
struct HoistedFunction {
  Function* function;
  StringView name;
  uint32_t hash;
  bool is_plain;  // Its name is global, and no builtin's.
};

const std::vector<HoistedFunction>& hoisted_functions(LoadedUnit& unit) {
  static auto& lists = *new std::unordered_map<const LoadedUnit*, std::vector<HoistedFunction>>;
  auto [entry, is_new] = lists.try_emplace(&unit);
  for (bytecode::FunctionId id = 0; is_new && id < unit.tables.functions.size(); ++id) {
    if (!(unit.tables.functions[id].flags & bytecode::kHoisted)) continue;
    StringView name = unit.function(id).name;
    entry->second.push_back(
        {&unit.function(id), name, hash_name(name), !name.contains('\\') && !find_builtin_function(name)});
  }
  return entry->second;
}

constinit RequestLocal<Vector<std::pair<const Constant*, ConstantOrigin>>> origins;

void note_origin(Constant& constant) {
  const Frame* frame = innermost_user_frame();
  if (!frame) return;
  ConstantOrigin origin{&frame->function().unit};
  const bytecode::Unit& tables = origin.unit->tables;
  for (const bytecode::MemberInfo& info : tables[tables.constants]) {
    if (frame == vm.frame && info.line == frame->line() && constant.name == tables.string(info.name))
      origin.info = &info;
  }
  constant.is_deprecated = origin.info && origin.info->flags & bytecode::kDeprecated;
  origins->emplace_back(&constant, origin);
}

}  // namespace

DeclaredSymbols::~DeclaredSymbols() {
  ++declaration_epoch;
  for (auto [name, constant] : constants) heap::destroy(constant);
}

Function* find_function(StringView name) {
  Function* declared = declared_symbols->functions.find(name);
  return declared ? declared : find_builtin_function(name);
}

void declare_function(Function& function) {
  const Function* existing = find_function(function.name);
  if (!existing) {
    declared_symbols->functions.set(function.name, &function);
    function.declared_in = declaration_epoch;
    if (shadows(function.name, find_function)) report_shadowing(function.name);
    return;
  }
  String earlier;
  if (!existing->is_builtin())
    earlier = format(" (previously declared in {}:{})", existing->unit.file, existing->info.line);
  fatal_error_at(kCompileError, {function.unit.file, function.info.line},
                 format("Cannot redeclare {}{}(){}", since_84() ? "function " : "", function.name, earlier));
}

void declare_hoisted_functions(LoadedUnit& unit) {
  for (const auto& [function, name, hash, is_plain] : hoisted_functions(unit)) {
    Function** place = is_plain ? &declared_symbols->functions.place(name, hash) : nullptr;
    if (!place || *place) {
      declare_function(*function);
      continue;
    }
    *place = function;
    function->declared_in = declaration_epoch;
  }
}

Class* find_class(StringView name) {
  Class* declared = declared_symbols->classes.find(name);
  return declared ? declared : find_builtin_class(name);
}

Result<Class*> autoload(StringView name) {
  Vector<String>& loading = autoloaders->loading;
  auto is_this_name = [&](const String& other) { return equals_ignoring_case(other, name); };
  if (std::any_of(loading.begin(), loading.end(), is_this_name)) return nullptr;
  String held(name);
  name = held;
  loading.push_back(held);
  Class* cls = nullptr;
  // An autoloader may register or remove others.
  for (size_t i = 0; i < autoloaders->callables.size() && !cls; ++i) {
    if (call(Callable(autoloaders->callables[i]), {held}).failed()) break;
    cls = find_class(name);
  }
  std::erase_if(loading, is_this_name);
  TRY(check_exception());
  return cls;
}

Result<Class*> load_class(StringView name) {
  if (name.starts_with('\\')) name.remove_prefix(1);
  if (Class* cls = find_class(name)) return cls;
  if (!autoloaders.exists() || name.empty() || !is_valid_class_name(name) || is_being_declared(name))
    return nullptr;
  // A class that is being linked is not there yet, and must not be loaded again.
  return link::find_pending(name) ? nullptr : autoload(name);
}

Result<Class*> require_class(StringView name) {
  if (Class* cls = TRY(load_class(name))) return cls;
  return throw_error("Class \"{}\" not found", name.substr(0, name.find('\0')));
}

bool add_class(StringView name, Class& cls) {
  if (find_class(name)) return false;
  declared_symbols->classes.set(
      name == cls.name.view() ? cls.name : declared_symbols->names.emplace_back(name), &cls);
  return true;
}

const Constant* find_constant(StringView name) {
  if (name.contains('\\')) return declared_symbols->constants.find(constant_key(name));
  if (const Constant* declared = declared_symbols->constants.find(name)) return declared;
  const Constant* builtin = find_builtin_constant(name);
  return builtin ? builtin : find_special_constant(name);
}

bool declare_constant(const String& name, Value value) {
  if (find_constant(name) || name == "__COMPILER_HALT_OFFSET__") {
    warning("Constant {} already defined{}", constant_key(name),
            since_85() ? ", this will be an error in PHP 9" : "");
    return false;
  }
  auto* constant = heap::make<Constant>(name, std::move(value));
  declared_symbols->constants.set(declared_symbols->names.emplace_back(constant_key(name)), constant);
  if (since_85()) note_origin(*constant);
  if (vm.jit && shadows(name, find_constant)) vm.jit->on_shadowing();
  return true;
}

ConstantOrigin origin_of(const Constant& constant) {
  for (auto [declared, origin] : *origins) {
    if (declared == &constant) return origin;
  }
  return builtin_origin_of(constant.name);
}

}  // namespace phorc
