#pragma once

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <string>
#include <string_view>

#include "compiler/compiler.h"
#include "compiler/data_flow.h"
#include "compiler/disassembler.h"

namespace phorc::compiler::test {

// Compiles code that has no opening tag, and checks that it handles its temporaries soundly.
inline Compilation compile_code(std::string_view code, SourceKind kind = SourceKind::File) {
  Compilation compilation =
      compile(fmt::format("<?php {}", code), {.file_name = "/app/test.php", .kind = kind});
  if (compilation.result == nullptr) return compilation;
  const bytecode::Unit& unit = compilation.result->unit;
  for (const bytecode::FunctionInfo& function : unit.functions) {
    EXPECT_EQ(bytecode::Ownership(unit, function).violation(), "") << code;
  }
  return compilation;
}

// The listing of one function. The file's own code comes after all the others.
inline std::string listing(std::string_view code, bytecode::FunctionId function = 0) {
  Compilation compilation = compile_code(code);
  if (compilation.result == nullptr) return compilation.diagnostics.back().message;
  const bytecode::Unit& unit = compilation.result->unit;
  return "\n" + bytecode::disassemble(unit, unit.functions[function]);
}

// Each diagnostic as "line: message".
inline std::string diagnostics(std::string_view code) {
  std::string text;
  for (const Diagnostic& diagnostic : compile_code(code).diagnostics) {
    text += fmt::format("{}{}: {}", text.empty() ? "" : "\n", diagnostic.line, diagnostic.message);
  }
  return text;
}

}  // namespace phorc::compiler::test
