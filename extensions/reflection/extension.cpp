#include "extensions/core/extension_names.h"
#include "extensions/reflection/description.h"
#include "extensions/reflection/extension.stub.h"
#include "extensions/standard/information/extensions.h"
#include "parser/language_level.h"
#include "runtime/builtin/disabled.h"
#include "runtime/builtin/registry.h"
#include "runtime/ini/setting.h"
#include "runtime/value/type_names.h"

namespace phorc {
namespace reflection {
namespace {

struct Dependency {
  StringView extension;
  StringView other;
  StringView relation;
};

// As PHP's extensions declare them.
constexpr Dependency kDependencies[] = {
    {"SPL", "json", "Required"},      {"standard", "session", "Optional"},
    {"session", "hash", "Optional"},  {"session", "spl", "Required"},
    {"mbstring", "pcre", "Required"}, {"PDO", "spl", "Required"},
    {"xml", "libxml", "Required"},    {"dom", "libxml", "Required"},
    {"dom", "domxml", "Conflicts"},   {"SimpleXML", "libxml", "Required"},
    {"SimpleXML", "spl", "Required"}, {"xmlreader", "libxml", "Required"},
};

// An extension's share of the builtins.
struct Extension {
  StringView name;

  Vector<BuiltinId> own(const BuiltinTable& table) const {
    Vector<BuiltinId> ids;
    for (BuiltinId id : table.ids) {
      if (equals_ignoring_case(builtins().units[id.unit]->extension, name)) ids.push_back(id);
    }
    return ids;
  }

  Vector<BuiltinId> functions() const {
    Vector<BuiltinId> ids = own(builtins().functions);
    std::erase_if(ids, [](BuiltinId id) { return is_function_disabled(builtin_function_name(id)); });
    return ids;
  }
  Vector<BuiltinId> classes() const { return own(builtins().classes); }
  Vector<BuiltinId> constants() const { return own(builtins().constants); }

  Vector<ini::Setting*> settings() const {
    Vector<ini::Setting*> all = ini::Setting::all();
    std::erase_if(
        all, [&](const ini::Setting* setting) { return !equals_ignoring_case(setting->extension(), name); });
    std::ranges::reverse(all);
    return all;
  }

  // Its place among the loaded extensions.
  size_t number() const {
    Vector<StringView> names = loaded_extensions();
    return std::ranges::find(names, name) - names.begin();
  }
};

Result<Extension> subject(const Object& reflector) {
  return subject_of<Extension>(reflector);
}

// `name` is permanent.
void initialize(const Object& reflector, StringView name) {
  set_names(reflector, name);
  set_subject(reflector, Extension{name});
}

String access_text(int access) {
  if (access == ini::kAll) return "ALL";
  constexpr StringView kNames[] = {"USER", "PERDIR", "SYSTEM"};
  StringBuilder out;
  for (size_t i = 0; i < std::size(kNames); ++i) {
    if (access >> i & 1) out << (out.size() ? "," : "") << kNames[i];
  }
  return out.take();
}

void describe_dependencies(StringBuilder& out, StringView name) {
  if (!std::ranges::count(kDependencies, name, &Dependency::extension)) return;
  out << "\n  - Dependencies {\n";
  for (const auto& [extension, other, relation] : kDependencies) {
    if (extension == name) out << "    Dependency [ " << other << " (" << relation << ") ]\n";
  }
  out << "  }\n";
}

void describe_settings(StringBuilder& out, const Vector<ini::Setting*>& settings) {
  if (settings.empty()) return;
  out << "\n  - INI {\n";
  for (const ini::Setting* setting : settings) {
    out << "    Entry [ " << setting->name() << " <" << access_text(setting->access()) << "> ]\n";
    out << "      Current = '" << setting->text() << "'\n";
    StringView configured = setting->configured_text().value_or("");
    if (configured != setting->text()) out << "      Default = '" << configured << "'\n";
    out << "    }\n";
  }
  out << "  }\n";
}

Status describe_constants(StringBuilder& out, const Vector<BuiltinId>& ids) {
  if (ids.empty()) return {};
  out << "\n  - Constants [" << ids.size() << "] {\n";
  for (BuiltinId id : ids) {
    const Constant& constant = builtin_constant(id);
    String text = constant.value.is_array() ? "Array" : TRY(to_string(constant.value));
    out << "    Constant [ " << class_or_type_name(constant.value) << ' ' << constant.name << " ] { " << text
        << " }\n";
  }
  out << "  }\n";
  return {};
}

void describe_functions(StringBuilder& out, const Vector<BuiltinId>& ids) {
  if (ids.empty()) return;
  out << "\n  - Functions {\n";
  for (BuiltinId id : ids) out << describe_function(Routine::of(builtin_function(id)), "    ");
  out << "  }\n";
}

Status describe_classes(StringBuilder& out, const Vector<BuiltinId>& ids) {
  if (ids.empty()) return {};
  out << "\n  - Classes [" << ids.size() << "] {";
  for (BuiltinId id : ids) out << '\n' << TRY(describe_class(builtin_class(id), {}, "    "));
  out << "  }\n";
  return {};
}

}  // namespace

Value reflect_extension(StringView name) {
  if (name.empty()) return {};
  Object reflector = make_reflector("ReflectionExtension");
  initialize(reflector, name);
  return reflector;
}

}  // namespace reflection

namespace ext {

using namespace reflection;

const NativeType ReflectionExtension_type = native_type_of<Payload<Extension>>();

Status ReflectionExtension_construct(const Object& self, const String& name) {
  for (const StubUnit* unit : builtins().units) {
    if (!equals_ignoring_case(unit->extension, name) || !is_available(*unit)) continue;
    initialize(self, extension_name(unit->extension));
    return {};
  }
  return reflection_error("Extension \"{}\" does not exist", name.c_str());
}

Result<String> ReflectionExtension_toString(const Object& self) {
  Extension extension = TRY(subject(self));
  StringBuilder out;
  out << "Extension [ <persistent> extension #" << extension.number() << ' ' << extension.name << " version "
      << php_version() << " ] {\n";
  describe_dependencies(out, extension.name);
  describe_settings(out, extension.settings());
  TRY(describe_constants(out, extension.constants()));
  describe_functions(out, extension.functions());
  TRY(describe_classes(out, extension.classes()));
  out << "}\n";
  return out.take();
}

Result<String> ReflectionExtension_getName(const Object& self) {
  return TRY(subject(self)).name;
}

Result<Value> ReflectionExtension_getVersion(const Object& self) {
  TRY(subject(self));
  return php_version();
}

Result<Array> ReflectionExtension_getFunctions(const Object& self) {
  Array functions;
  for (BuiltinId id : TRY(subject(self)).functions())
    functions.set(builtin_function_name(id), reflect_function(Routine::of(builtin_function(id))));
  return functions;
}

Result<Array> ReflectionExtension_getConstants(const Object& self) {
  Array constants;
  for (BuiltinId id : TRY(subject(self)).constants())
    constants.set(builtin_constant(id).name, builtin_constant(id).value);
  return constants;
}

Result<Array> ReflectionExtension_getINIEntries(const Object& self) {
  Array entries;
  for (const ini::Setting* setting : TRY(subject(self)).settings())
    entries.set(setting->name(), setting->has_value() ? Value(setting->text()) : Value());
  return entries;
}

Result<Array> ReflectionExtension_getClasses(const Object& self) {
  Array classes;
  for (BuiltinId id : TRY(subject(self)).classes())
    classes.set(builtin_class_name(id), reflect_class(builtin_class(id)));
  return classes;
}

Result<Array> ReflectionExtension_getClassNames(const Object& self) {
  Array names;
  for (BuiltinId id : TRY(subject(self)).classes()) names.append(builtin_class_name(id));
  return names;
}

Result<Array> ReflectionExtension_getDependencies(const Object& self) {
  StringView name = TRY(subject(self)).name;
  Array dependencies;
  for (const auto& [extension, other, relation] : kDependencies) {
    if (extension == name) dependencies.set(other, relation);
  }
  return dependencies;
}

// Every extension is built in.
Result<bool> ReflectionExtension_isPersistent(const Object& self) {
  TRY(subject(self));
  return true;
}

Result<bool> ReflectionExtension_isTemporary(const Object& self) {
  return !TRY(ReflectionExtension_isPersistent(self));
}

Status ReflectionExtension_info(const Object& self) {
  InformationPage page;
  describe_extension(page, TRY(subject(self)).name);
  page.print();
  return {};
}

}  // namespace ext
}  // namespace phorc
