// Writes compiled stubs, and the index over them, as constant C++ data.
#include <fmt/core.h>

#include <bit>
#include <set>

#include "runtime/object/name_map.h"
#include "tools/stubgen/stub.h"

namespace phorc::stubgen {
namespace {

using namespace bytecode;

template <typename Row>
std::string write_table(std::span<const Row> rows, const char* type, const char* name) {
  using Word = std::conditional_t<sizeof(Row) == 1, uint8_t, uint32_t>;
  static_assert(std::has_unique_object_representations_v<Row>, "rows must have no padding");
  if (rows.empty()) return fmt::format("constexpr std::span<const {}> {};\n", type, name);
  std::vector<Word> words(rows.size_bytes() / sizeof(Word));
  std::memcpy(words.data(), rows.data(), rows.size_bytes());
  std::string numbers;
  for (size_t i = 0; i < words.size(); ++i)
    numbers += fmt::format("{},{}", words[i], i % 32 == 31 ? "\n" : "");
  return fmt::format(
      "constexpr auto {} = std::bit_cast<std::array<{}, {}>>(std::array<uint{}_t, {}>{{{}}});\n", name, type,
      rows.size(), sizeof(Word) * 8, words.size(), numbers);
}

class NameIndex {
 public:
  void add(const Stub& stub, size_t unit, size_t index, const auto& declaration) {
    std::string_view text = stub.unit().string(declaration.name);
    std::string_view doc =
        declaration.doc_comment == kNone ? "" : stub.unit().string(declaration.doc_comment);
    if (!doc.contains("@before ") && !seen_.insert(text).second)
      fail(stub.path, declaration.line, fmt::format("{} is declared twice", text));
    names_.push_back(text);
    ids_ += fmt::format("{{{}, {}}}, ", unit, index);
  }

  std::string write(const char* name) const {
    std::vector<size_t> slots(std::bit_ceil(names_.size() * 2 + 1));
    for (size_t i = 0; i < names_.size(); ++i) {
      size_t slot = hash_name(names_[i]);
      while (slots[slot % slots.size()] != 0) ++slot;
      slots[slot % slots.size()] = i + 1;
    }
    std::string numbers;
    for (size_t slot : slots) numbers += fmt::format("{},", slot);
    return fmt::format(
        "constexpr std::array<BuiltinId, {3}> {0}_ids = {{{{{1}}}}};\nconstexpr uint16_t {0}_slots[] = "
        "{{{2}}};\n"
        "constexpr BuiltinTable {0} = {{{0}_ids, {0}_slots}};\n",
        name, ids_, numbers, names_.size());
  }

 private:
  std::vector<std::string_view> names_;
  std::set<std::string_view> seen_;
  std::string ids_;
};

std::string write_module(const Module& module) {
  std::string extensions;
  for (const std::string& extension : module.extensions)
    extensions += (extensions.empty() ? "" : ", ") + extension;
  std::string libraries;
  for (const std::string& library : module.libraries) libraries += fmt::format("\"{}\", ", library);
  return fmt::format(
      "constexpr std::array<const char*, {1}> {0}_libraries = {{{2}}};\n"
      "constinit Module {0}_module(\"{0}\", \"{3}\", {0}_libraries);\n",
      module.name, module.libraries.size(), libraries, extensions);
}

}  // namespace

std::string write_unit(const Stub& stub, const Bindings& bindings) {
  const Unit& unit = stub.unit();
  std::string tables;
  std::string fields;
#define X(Row, table)                              \
  tables += write_table(unit.table, #Row, #table); \
  fields += "." #table " = " #table ", ";
  PHORC_UNIT_TABLES(X)
#undef X
  if (stub.module) {
    return fmt::format(
        "\nnamespace phorc {{ extern Module {3}_module; }}\n"
        "namespace phorc::{0} {{\nusing namespace bytecode;\nnamespace {{\n{1}}}\n"
        "extern constinit const StubUnit unit = {{\"{2}\", {{{4}.constants = {{{5}, {6}}}}}, nullptr, "
        "nullptr, "
        "nullptr, &{3}_module, \"bind_{0}\"}};\n}}\n",
        stub.symbol(), tables, stub.extension(), stub.module->name, fields, unit.constants.start,
        unit.constants.count);
  }
  return fmt::format(
      "\n#include \"{0}\"\n\nnamespace phorc::{1} {{\nusing namespace bytecode;\nnamespace {{\n{2}{3}}}\n"
      "extern constinit const StubUnit unit = {{\"{4}\", {{{5}.constants = {{{6}, {7}}}}}, thunks, "
      "native_types, constants}};\n}}\n",
      stub.header_path(), stub.symbol(), tables, bindings.wrappers, stub.extension(), fields,
      unit.constants.start, unit.constants.count);
}

std::string write_binder(const Stub& stub, const Bindings& bindings) {
  return fmt::format(
      "\n#include \"{0}\"\n\nnamespace phorc::{1} {{\nnamespace {{\n{2}}}\n"
      "extern \"C\" void bind_{1}(StubUnit& unit) {{\n  unit.thunks = thunks;\n"
      "  unit.native_types = native_types;\n  unit.constants = constants;\n}}\n}}\n",
      stub.header_path(), stub.symbol(), bindings.wrappers);
}

std::string write_index(const std::vector<Stub>& stubs, const std::vector<Module>& modules) {
  std::string declarations;
  for (const Module& module : modules) declarations += write_module(module);
  std::string units;
  NameIndex functions;
  NameIndex classes;
  NameIndex constants;
  for (size_t number = 0; number < stubs.size(); ++number) {
    const Stub& stub = stubs[number];
    const Unit& unit = stub.unit();
    declarations += fmt::format("namespace {} {{ extern const StubUnit unit; }}\n", stub.symbol());
    units += fmt::format("&{}::unit, ", stub.symbol());
    for (size_t id = 0; const FunctionInfo& function : unit.functions) {
      bool is_hidden = function.doc_comment != kNone && unit.string(function.doc_comment).contains("@hidden");
      if (function.flags & kHoisted && !is_hidden) functions.add(stub, number, id, function);
      ++id;
    }
    for (size_t id = 0; const ClassInfo& cls : unit.classes) classes.add(stub, number, id++, cls);
    for (size_t id = 0; const MemberInfo& constant : unit[unit.constants]) {
      constants.add(stub, number, id++, constant);
    }
  }
  return fmt::format(
      "#include \"extensions/builtins.h\"\n\n#include <array>\n\n"
      "#include \"runtime/builtin/module.h\"\n\nnamespace phorc {{\n{}"
      "constexpr const StubUnit* units[] = {{{}}};\n{}{}{}"
      "constinit const BuiltinIndex kBuiltins = {{units, functions, classes, constants}};\n}}\n",
      declarations, units, functions.write("functions"), classes.write("classes"),
      constants.write("constants"));
}

}  // namespace phorc::stubgen
