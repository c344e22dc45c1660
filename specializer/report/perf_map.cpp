#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "runtime/stream/descriptor.h"
#include "specializer/report/report.h"
#include "specializer/tiering/clone.h"

namespace phorc::specializer {

void tell_perf(const Clone& clone) {
  // Another user may have put something there.
  int file = open(fmt::format("/tmp/perf-{}.map", getpid()).c_str(),
                  O_WRONLY | O_CREAT | O_APPEND | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, 0600);
  if (file < 0) return;
  struct stat status{};
  if (fstat(file, &status) == 0 && S_ISREG(status.st_mode) && status.st_uid == geteuid())
    write_all(file, fmt::format("{:x} {:x} {}\n", reinterpret_cast<uintptr_t>(clone.code), clone.code_size,
                                title_of(clone)));
  close(file);
}

}  // namespace phorc::specializer
