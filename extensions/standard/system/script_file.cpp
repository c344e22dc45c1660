// The owner and age of the main script's file.
#include "extensions/standard/system/script_file.stub.h"

#include <pwd.h>
#include <unistd.h>

#include "runtime/server/server.h"
#include "runtime/stream/stream.h"

namespace phorc::ext {
namespace {

std::optional<FileStatus> script_status() {
  FileStatus status{};
  return ::stat(String(server->script_path()).c_str(), &status) == 0 ? std::optional(status) : std::nullopt;
}

}  // namespace

Result<String> get_current_user() {
  std::optional<FileStatus> status = script_status();
  const passwd* owner = status ? getpwuid(status->st_uid) : nullptr;
  return owner ? owner->pw_name : "";
}

Result<Value> getmyuid() {
  std::optional<FileStatus> status = script_status();
  return status ? status->st_uid : getuid();
}

Result<Value> getmygid() {
  std::optional<FileStatus> status = script_status();
  return status ? status->st_gid : getgid();
}

Result<Value> getmyinode() {
  std::optional<FileStatus> status = script_status();
  return status ? Value(status->st_ino) : Value(false);
}

Result<Value> getlastmod() {
  std::optional<FileStatus> status = script_status();
  return status ? Value(status->st_mtime) : Value(false);
}

}  // namespace phorc::ext
