// Usage: phorc_stubgen OUTPUT_FOLDER STUB...
#include <fmt/core.h>

#include <filesystem>
#include <fstream>
#include <map>
#include <sstream>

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

void generate(const std::filesystem::path& output, std::span<char*> paths) {
  std::vector<Stub> stubs;
  std::map<std::string, std::string> sources;
  for (const char* path : paths) {
    const Stub& stub = stubs.emplace_back(compile_stub(path));
    Bindings bindings = write_bindings(stub);
    update_file(output / stub.header_path(),
                fmt::format("#pragma once\n\n#include \"runtime/builtin/builtin.h\"\n\n"
                            "namespace phorc::ext {{\n\n{}\n}}\n",
                            bindings.prototypes));
    sources[stub.folder()] += write_unit(stub, bindings);
  }
  for (const auto& [folder, source] : sources) {
    update_file(output / folder / "stubs.cpp", "#include \"runtime/builtin/thunk.h\"\n" + source);
  }
  update_file(output / "extensions/builtins.cpp", write_index(stubs));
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
  phorc::stubgen::generate(arguments[1], {arguments + 2, arguments + count});
}
