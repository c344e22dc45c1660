#include "orc/llvm/session.h"

#include <llvm/ExecutionEngine/Orc/AbsoluteSymbols.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#include <llvm/ExecutionEngine/Orc/SelfExecutorProcessControl.h>
#include <llvm/Object/ObjectFile.h>
#include <cmath>

namespace phorc::orc {
namespace {

using namespace llvm::orc;

struct Session {
  // Its tasks run in place, on whichever thread is compiling.
  ExecutionSession session{
      llvm::cantFail(SelfExecutorProcessControl::Create(nullptr, std::make_unique<InPlaceTaskDispatcher>()))};
  ObjectLinkingLayer linker{session};
  JITDylib& library = session.createBareJITDylib("clones");

  // A processor without SSE4.1 has no instruction for these.
  Session() {
    auto define = [&](const char* name, double (*function)(double)) {
      llvm::cantFail(library.define(absoluteSymbols(
          {{session.intern(name), {ExecutorAddr::fromPtr(function), llvm::JITSymbolFlags::Exported}}})));
    };
    define("floor", std::floor);
    define("ceil", std::ceil);
  }
};

size_t text_size(llvm::MemoryBufferRef object) {
  auto file = llvm::cantFail(llvm::object::ObjectFile::createObjectFile(object));
  size_t size = 0;
  for (const llvm::object::SectionRef& section : file->sections())
    size += section.isText() ? section.getSize() : 0;
  return size;
}

}  // namespace

std::expected<LinkedCode, std::string> link_object(const std::string& object, const std::string& function,
                                                   const std::vector<Symbol>& imports) {
  static auto& [session, linker, library] = *new Session;
  SymbolMap symbols;
  for (const Symbol& symbol : imports) {
    symbols[session.intern(symbol.name)] = {ExecutorAddr::fromPtr(symbol.address),
                                            llvm::JITSymbolFlags::Exported};
  }
  std::unique_ptr<llvm::MemoryBuffer> buffer = llvm::MemoryBuffer::getMemBufferCopy(object);
  size_t size = text_size(*buffer);
  llvm::Error error = library.define(absoluteSymbols(std::move(symbols)));
  if (!error) error = linker.add(library, std::move(buffer));
  if (error) return std::unexpected(llvm::toString(std::move(error)));
  llvm::Expected<ExecutorSymbolDef> found = session.lookup({&library}, function);
  if (!found) return std::unexpected(llvm::toString(found.takeError()));
  return LinkedCode{found->getAddress().toPtr<void*>(), size};
}

}  // namespace phorc::orc
