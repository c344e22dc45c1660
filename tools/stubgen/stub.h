#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compiler/compiler.h"

namespace phorc::stubgen {

struct Module {
  std::string name;
  std::vector<std::string> extensions;
  std::vector<std::string> libraries;  // Their paths.
};

struct Stub {
  std::string path;  // As in "extensions/standard/math.stub.php".
  std::unique_ptr<compiler::OwnedUnit> compiled;
  const Module* module = nullptr;  // Where its C++ side lies, if not in the program.

  const bytecode::Unit& unit() const { return compiled->unit; }
  std::string header_path() const { return path.substr(0, path.rfind('.')) + ".h"; }
  std::string folder() const { return path.substr(0, path.rfind('/')); }
  std::string extension() const;
  // The C++ name of its StubUnit.
  std::string symbol() const;
};

struct Bindings {
  std::string prototypes;  // For the header.
  std::string wrappers;    // Defines `thunks`, `native_types` and `constants`.
};

Bindings write_bindings(const Stub& stub);
// Defines the stub's StubUnit.
std::string write_unit(const Stub& stub, const Bindings& bindings);
// For a stub of a module: defines the function that completes its StubUnit.
std::string write_binder(const Stub& stub, const Bindings& bindings);
// Defines kBuiltins and the modules.
std::string write_index(const std::vector<Stub>& stubs, const std::vector<Module>& modules);

[[noreturn]] void fail(const std::string& path, uint32_t line, const std::string& message);

}  // namespace phorc::stubgen
