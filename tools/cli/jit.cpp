#include "tools/cli/jit.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>

#include "orc/host/compile_thread.h"
#include "runtime/stream/descriptor.h"
#include "specializer/tiering/engine.h"

namespace phorc::cli {

void start_jit(const Options& options) {
  using Listing = specializer::Dump;
  Listing listing = options.dump == Dump::Ssa    ? Listing::Ssa
                    : options.dump == Dump::Llvm ? Listing::Llvm
                    : options.dump == Dump::Asm  ? Listing::Asm
                                                 : Listing::None;
  specializer::Engine::install(orc::backend(), listing);
}

bool report_jit_statistics(const Options& options) {
  if (!options.jit_stats) return true;
  std::string json = specializer::statistics_as_json();
  const std::string& path = *options.jit_stats;
  int file =
      path.empty() ? STDERR_FILENO : open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file >= 0 && write_all(file, json)) return true;
  write_all(STDERR_FILENO,
            fmt::format("phorc: cannot write the statistics to {}: {}\n", path, std::strerror(errno)));
  return false;
}

}  // namespace phorc::cli
