#include "orc/llvm/code_generator.h"

#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Pass.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/Transforms/Scalar.h>

namespace phorc::orc {
namespace {

// These passes take a seventh of the time and win nothing on the specializer's code. Only LLVM's command line
// reaches them. The module has its own copy of LLVM, so no other user of it is affected.
bool configure_llvm() {
  llvm::InitializeNativeTarget();
  llvm::InitializeNativeTargetAsmPrinter();
  const char* options[] = {"phorc",        "-enable-misched=false", "-x86-cmov-converter=false",
                           "-disable-lsr", "-disable-copyprop",     "-disable-machine-cse"};
  // With a stream for them, an option that this version lacks does not end the process.
  return llvm::cl::ParseCommandLineOptions(std::size(options), options, "", &llvm::nulls());
}

llvm::TargetMachine* make_target_machine(llvm::CodeGenOptLevel effort) {
  [[maybe_unused]] static bool is_configured = configure_llvm();
  llvm::Triple triple(llvm::sys::getProcessTriple());
  std::string error;
  const llvm::Target* target = llvm::TargetRegistry::lookupTarget(triple, error);
  llvm::TargetOptions options;
  // A fused multiply-add would change the last bit of PHP's results.
  options.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  llvm::StringMap<bool> features = llvm::sys::getHostCPUFeatures();
  const char* level =
      features.lookup("avx2") && features.lookup("bmi2") && features.lookup("fma") && features.lookup("movbe")
          ? "x86-64-v3"
          : "x86-64";
  return target->createTargetMachine(triple, level, "", options, llvm::Reloc::PIC_, llvm::CodeModel::Small,
                                     effort);
}

// The specializer has done the optimizing, and each further pass costs more time than it wins.
class Pipeline {
 public:
  Pipeline(llvm::CodeGenFileType type, bool is_quick)
      : machine_(make_target_machine(is_quick ? llvm::CodeGenOptLevel::None : llvm::CodeGenOptLevel::Less)) {
    if (!is_quick) {
      passes_.add(llvm::createEarlyCSEPass());
      passes_.add(llvm::createCFGSimplificationPass());
    }
    machine_->addPassesToEmitFile(passes_, stream_, nullptr, type);
  }

  std::string run(llvm::Module& module) {
    module.setDataLayout(machine_->createDataLayout());
    module.setTargetTriple(machine_->getTargetTriple());
    bytes_.clear();
    passes_.run(module);
    return std::string(bytes_);
  }

 private:
  std::unique_ptr<llvm::TargetMachine> machine_;
  llvm::SmallString<0> bytes_;
  llvm::raw_svector_ostream stream_{bytes_};
  llvm::legacy::PassManager passes_;
};

}  // namespace

std::string generate_object(llvm::Module& module, bool is_quick) {
  // Setting one up costs as much as compiling a small function. The setting is the same for every job.
  static auto& pipeline = *new Pipeline(llvm::CodeGenFileType::ObjectFile, is_quick);
  return pipeline.run(module);
}

std::string generate_assembly(llvm::Module& module, bool is_quick) {
  return Pipeline(llvm::CodeGenFileType::AssemblyFile, is_quick).run(module);
}

std::string describe(const llvm::Module& module) {
  std::string text;
  llvm::raw_string_ostream stream(text);
  module.print(stream, nullptr);
  return text;
}

std::string find_violation(const llvm::Module& module) {
  std::string text;
  llvm::raw_string_ostream stream(text);
  llvm::verifyModule(module, &stream);
  return text;
}

}  // namespace phorc::orc
