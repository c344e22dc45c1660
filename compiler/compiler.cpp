#include "compiler/compiler.h"

#include "compiler/analysis/context.h"
#include "compiler/code/generator.h"
#include "parser/parser.h"

namespace phorc::compiler {
namespace {

void report(Context& context, const parser::Diagnostic& diagnostic) {
  Severity severity = Severity::ParseError;
  switch (diagnostic.kind) {
    case parser::DiagnosticKind::CompileError: severity = Severity::CompileError; break;
    case parser::DiagnosticKind::Warning: severity = Severity::CompileWarning; break;
    case parser::DiagnosticKind::Deprecated: severity = Severity::Deprecated; break;
    case parser::DiagnosticKind::ParseError: break;
  }
  context.report(severity, diagnostic.line, "{}", diagnostic.message);
}

std::unique_ptr<OwnedUnit> compile_tree(Context& context, Node* root) {
  survey(root, context);
  if (context.failed()) return nullptr;
  context.root = root;
  if (root->size() != 0 && root->children.back()->is(Kind::HaltCompiler)) {
    context.halt_offset = static_cast<uint32_t>(root->children.back()->integer);
  }
  FunctionInfo main{.flags = kTopLevel, .line = 1, .end_line = root->end_line};
  Generator(context, main).compile_file(root);
  if (context.failed()) return nullptr;

  FunctionId main_id = context.is_stub() ? kNone : context.unit.add(std::span(&main, 1)).start;
  Range<MemberInfo> constants = context.unit.add(context.constants);
  std::unique_ptr<OwnedUnit> result = context.unit.finish();
  result->unit.main = main_id;
  result->unit.halt_offset = context.halt_offset;
  result->unit.constants = constants;
  return result;
}

}  // namespace

Compilation compile(std::string_view source, const Options& options) {
  parser::ParseResult parsed = parser::parse(source, {.short_open_tag = options.short_open_tag,
                                                      .skip_shebang = options.kind == SourceKind::Script,
                                                      .start_in_php = options.kind == SourceKind::Eval,
                                                      .multibyte = options.multibyte});
  Context context(options, parsed.arena);
  if (context.is_stub()) context.ignore_deprecations();
  for (const parser::Diagnostic& warning : parsed.warnings) report(context, warning);
  Compilation compilation;
  if (parsed.error) {
    report(context, *parsed.error);
  } else {
    compilation.result = compile_tree(context, parsed.root);
  }
  compilation.diagnostics = context.take();
  return compilation;
}

}  // namespace phorc::compiler
