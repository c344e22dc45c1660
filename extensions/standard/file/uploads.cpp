#include "extensions/standard/file/uploads.stub.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>

#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/stream/transfer.h"
#include "runtime/server/uploads.h"
#include "runtime/stream/file_stream.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

// The upload itself may lie outside open_basedir.
bool move_by_copying(const String& from, const String& to) {
  int descriptor = ::open(from.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) return false;
  Value source = make_cell<FileStream>(descriptor, "rb", FileStream::Origin::Path);
  Value target = open_stream(to, "wb");
  if (target.is_null() || !copy_stream(as_stream(source), as_stream(target))) return false;
  ::unlink(from.c_str());
  return true;
}

}  // namespace

Result<bool> is_uploaded_file(const String& filename) {
  TRY(check_path(1, filename));
  return uploaded_files->contains(filename);
}

Result<bool> move_uploaded_file(const String& from, const String& to) {
  TRY(check_path(2, to));
  if (!uploaded_files->contains(from) || !check_open_basedir(to)) return false;
  if (std::rename(from.c_str(), to.c_str()) == 0) {
    mode_t mask = ::umask(0077);
    ::umask(mask);
    ::chmod(to.c_str(), 0666 & ~mask);
  } else if (!move_by_copying(from, to)) {
    builtin_warning("Unable to move \"{}\" to \"{}\"", from, to);
    return false;
  }
  return uploaded_files->remove(from);
}

}  // namespace phorc::ext
