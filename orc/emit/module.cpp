// The module's one entry point.
#include <chrono>

#include "orc/emit/emitter.h"
#include "orc/emit/image.h"
#include "orc/emit/symbols.h"
#include "orc/llvm/code_generator.h"
#include "orc/llvm/session.h"

namespace phorc::orc {
namespace {

std::string symbol_for(const Graph& graph) {
  static size_t count = 0;
  std::string name = display_name(graph.function);
  std::erase_if(name, [](char c) { return !std::isalnum(uint8_t(c)) && c != '_'; });
  return "clone" + std::to_string(++count) + "_" + name;
}

std::string list(const Job& job, const std::string& name) {
  Emitter emitter(job.graph, *job.clone, name);
  llvm::Module& module = emitter.emit().module();
  return job.dump == Dump::Llvm ? describe(module) : generate_assembly(module, job.graph.options.is_quick);
}

void compile(Job& job) {
  std::string name = symbol_for(job.graph);
  if (job.dump == Dump::Llvm || job.dump == Dump::Asm) job.listing = list(job, name);
  Emitter emitter(job.graph, *job.clone, name);
  Assembler& assembler = emitter.emit();
  job.error = job.graph.options.validates ? find_violation(assembler.module()) : "";
  if (!job.error.empty()) return;

  std::vector<Symbol> imports;
  for (const void* address : assembler.addresses())
    imports.push_back({assembler.symbol_name(imports.size()), address});
  std::string object = generate_object(assembler.module(), job.graph.options.is_quick);
  if (job.wants_image) job.image = make_image(object, name, assembler.addresses());
  std::expected<LinkedCode, std::string> linked = link_object(object, name, imports);
  if (!linked) return void(job.error = linked.error());
  job.code = reinterpret_cast<CloneCode>(linked->address);
  job.code_size = linked->size;
  job.exits = emitter.take_exits();
  if (job.graph.options.tells_gdb) tell_gdb(title_of(*job.clone), linked->address, linked->size);
}

}  // namespace
}  // namespace phorc::orc

extern "C" void phorc_compile_job(phorc::specializer::Job& job) {
  auto started = std::chrono::steady_clock::now();
  phorc::orc::compile(job);
  job.seconds = std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count();
}
