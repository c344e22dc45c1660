// Usage: phorc_stubgen OUTPUT_FOLDER [--module=NAME:EXTENSION,...:LIBRARY,...]... STUB...
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

#include "parser/language_level.h"
#include "tools/stubgen/stub.h"

namespace phorc::stubgen {
namespace {

std::string read_file(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

// An unchanged file keeps its time, so that nothing is rebuilt for it.
void update_file(const std::filesystem::path& path, const std::string& body) {
  std::string text = "// Generated from the stubs by phorc_stubgen.\n" + body;
  if (read_file(path) == text) return;
  std::filesystem::create_directories(path.parent_path());
  if (!(std::ofstream(path) << text << std::flush)) fail(path, 0, "cannot write");
}

Stub compile_stub(const std::string& path) {
  compiler::Compilation compilation =
      compiler::compile(read_file(path), {.file_name = path, .kind = compiler::SourceKind::Stub});
  for (const compiler::Diagnostic& diagnostic : compilation.diagnostics)
    fail(path, diagnostic.line, diagnostic.message);
  return {path, std::move(compilation.result)};
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, separator);) parts.push_back(part);
  return parts;
}

// Takes the options off the front of the arguments.
std::vector<Module> take_modules(std::span<char*>& arguments) {
  constexpr std::string_view kOption = "--module=";
  std::vector<Module> modules;
  while (!arguments.empty() && std::string_view(arguments.front()).starts_with(kOption)) {
    std::vector<std::string> fields = split(arguments.front() + kOption.size(), ':');
    fields.resize(3);
    modules.push_back({fields[0], split(fields[1], ','), split(fields[2], ',')});
    arguments = arguments.subspan(1);
  }
  return modules;
}

const Module* module_of(const Stub& stub, const std::vector<Module>& modules) {
  for (const Module& module : modules) {
    for (const std::string& folder : module.extensions) {
      if (stub.path.starts_with("extensions/" + folder + "/")) return &module;
    }
  }
  return nullptr;
}

void generate(const std::filesystem::path& output, std::span<char*> paths) {
  std::vector<Module> modules = take_modules(paths);
  std::vector<Stub> stubs;
  std::map<std::string, std::string> sources;
  for (const char* path : paths) {
    Stub& stub = stubs.emplace_back(compile_stub(path));
    stub.module = module_of(stub, modules);
    Bindings bindings = write_bindings(stub);
    update_file(output / stub.header_path(),
                fmt::format("#pragma once\n\n#include \"runtime/builtin/builtin.h\"\n\n"
                            "namespace phorc::ext {{\n\n{}\n}}\n",
                            bindings.prototypes));
    sources[stub.folder() + "/stubs.cpp"] += write_unit(stub, bindings);
    if (stub.module) sources[stub.folder() + "/bindings.cpp"] += write_binder(stub, bindings);
  }
  for (const auto& [path, source] : sources) {
    update_file(output / path, "#include \"runtime/builtin/thunk.h\"\n" + source);
  }
  update_file(output / "extensions/builtins.cpp", write_index(stubs, modules));
}

}  // namespace

std::string Stub::extension() const {
  size_t start = path.find('/') + 1;
  return path.substr(start, path.find('/', start) - start);
}

std::string Stub::symbol() const {
  std::string name = path;
  for (char& c : name) c = std::isalnum(c) ? c : '_';
  return name;
}

void fail(const std::string& path, uint32_t line, const std::string& message) {
  fmt::print(stderr, "{}:{}: error: {}\n", path, line, message);
  std::_Exit(1);
}

}  // namespace phorc::stubgen

int main(int count, char** arguments) {
  if (count < 2) return 2;
  phorc::language_level = phorc::LanguageLevel::Php85;
  phorc::stubgen::generate(arguments[1], {arguments + 2, arguments + count});
}
