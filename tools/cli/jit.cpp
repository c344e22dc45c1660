#include "tools/cli/jit.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>

#include "orc/host/compile_thread.h"
#include "runtime/output/output.h"
#include "runtime/request/request.h"
#include "runtime/stream/descriptor.h"
#include "specializer/report/report.h"
#include "specializer/tiering/engine.h"

namespace phorc::cli {
namespace {

bool write_report(StringView what, const std::string& path, const std::string& text) {
  int file =
      path.empty() ? STDERR_FILENO : open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file >= 0 && write_all(file, text)) return true;
  write_all(STDERR_FILENO,
            fmt::format("phorc: cannot write the {} to {}: {}\n", what, path, std::strerror(errno)));
  return false;
}

bool report_jit_statistics(const Options& options) {
  bool is_written =
      !options.jit_stats || write_report("statistics", *options.jit_stats, specializer::statistics_as_json());
  return (!options.jit_report ||
          write_report("report", *options.jit_report, specializer::report_as_html())) &&
         is_written;
}

}  // namespace

std::string program_at(const char* path) {
  return std::string(real_path(path).value_or(path).view());
}

void start_jit(const Options& options, std::string program, specializer::Claims* claims) {
  using Listing = specializer::Dump;
  Listing listing = options.dump == Dump::Ssa    ? Listing::Ssa
                    : options.dump == Dump::Llvm ? Listing::Llvm
                    : options.dump == Dump::Asm  ? Listing::Asm
                                                 : Listing::None;
  specializer::Engine::install(orc::backend(),
                               {listing, options.jit_report.has_value(), std::move(program), claims});
}

int finish_process(const Options& options) {
  flush_output();
  // C code that a script has called may have left output in the C library's buffers.
  std::fflush(nullptr);
  int exit_code = request_status.exit_code;
  if (!report_jit_statistics(options) && exit_code == 0) exit_code = 1;
  if (vm.jit) specializer::Engine::instance().finish();
  // Freeing what the system is about to take back only costs time, except to a leak checker.
  if (!heap::kUsesMalloc) _exit(exit_code);
  end_request();
  orc::stop_backend();
  return exit_code;
}

}  // namespace phorc::cli
