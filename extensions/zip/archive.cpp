// ZipArchive: the archive as a whole.
#include "extensions/zip/archive.h"

#include <sys/stat.h>

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/zip/zip.stub.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::zipping {
namespace {

constexpr StringView kProperties[] = {"lastId", "status", "statusSys", "numFiles", "filename", "comment"};

String describe(const zip_error_t& error) {
  zip_error_t copy{error.zip_err, error.sys_err, nullptr};
  String text = zip_error_strerror(&copy);
  zip_error_fini(&copy);
  return text;
}

}  // namespace

// After a fatal error nothing is finalized, and PHP still writes the archive.
Archive::~Archive() {
  on_progress = should_cancel = {};
  if (handle && ::zip_close(handle) != 0) zip_discard(handle);
}

std::optional<String> Archive::close() {
  // A callback finds the object closed.
  zip_t* closing = std::exchange(handle, nullptr);
  path = String();
  changed = Array();
  last_error = {};
  bool is_written = ::zip_close(closing) == 0;
  clear_status_cache();
  if (is_written) return std::nullopt;
  last_error = {zip_get_error(closing)->zip_err, zip_get_error(closing)->sys_err, nullptr};
  zip_discard(closing);
  return describe(last_error);
}

bool Archive::note_added(zip_int64_t index) {
  last_index = index;
  changed.set(index, true);
  if (index >= 0) zip_error_clear(handle);
  return index >= 0;
}

void Archive::visit(Visitor& visitor) const {
  on_progress.visit(visitor);
  should_cancel.visit(visitor);
}

void Archive::finalize(const Object&) {
  if (std::optional<String> problem = handle ? close() : std::nullopt)
    builtin_warning("Cannot destroy the zip context: {}", *problem);
}

bool Archive::owns_property(StringView name) const {
  return std::ranges::find(kProperties, name) != std::end(kProperties);
}

Result<Value> Archive::read_property(const String& name, bool) {
  if (name == "lastId") return last_index;
  if (name == "status") return error().zip_err;
  if (name == "statusSys") return error().sys_err;
  if (name == "numFiles") return handle ? zip_get_num_entries(handle, 0) : 0;
  if (name == "filename") return path;
  int length = 0;
  const char* comment = handle ? zip_get_archive_comment(handle, &length, 0) : nullptr;
  return StringView(comment ? comment : "", length);
}

Status Archive::write_property(const String& name, Value) {
  return throw_error("Cannot write read-only property ZipArchive::${}", name);
}

Result<bool> Archive::has_property(const String& name, Presence presence) {
  return presence != Presence::IsNotEmpty || to_bool(TRY(read_property(name, true)));
}

std::optional<Array> Archive::all_properties() {
  return list_properties(Object::share(object_of(*this)), ListPurpose::Cast);
}

std::optional<Array> Archive::list_properties(const Object& self, ListPurpose) {
  Array all;
  for (StringView name : kProperties) all.set(name, read_property(name, true).take());
  for (Array stored = stored_properties(self); auto [name, value] : stored) all.set(name, value);
  return all;
}

Result<zip_t*> handle_of(const Object& self) {
  if (zip_t* handle = self.native<Archive>().handle) return handle;
  return value_error("Invalid or uninitialized Zip object");
}

Result<Int> index_of(const Object& self, const String& name, Int flags) {
  zip_t* handle = TRY(handle_of(self));
  if (name.empty()) return refuse_empty(1);
  return zip_name_locate(handle, name.c_str(), zip_flags_t(flags));
}

SharedHandle open_to_read(const String& path, int& error) {
  zip_t* handle = check_open_basedir(path) ? ::zip_open(path.c_str(), ZIP_RDONLY, &error) : nullptr;
  return handle ? SharedHandle(handle, zip_discard) : nullptr;
}

}  // namespace phorc::zipping

namespace phorc::ext {

using namespace zipping;

const NativeType ZipArchive_type = native_type_of<Archive>();

Value constant_PHORC_LIBZIP_VERSION() {
  return String::intern(zip_libzip_version());
}

Result<Value> ZipArchive_open(const Object& self, const String& filename, Int flags) {
  TRY(check_path(1, filename));
  if (filename.empty()) return refuse_empty(1);
  String path = absolute_path(filename);
  if (!check_open_basedir(path)) return false;
  FileStatus status{};
  if (!(flags & (ZIP_TRUNCATE | ZIP_RDONLY)) && stat(path.c_str(), &status) == 0 && status.st_size == 0) {
    builtin_diagnostic(kDeprecated, "Using empty file as ZipArchive is deprecated");
    flags |= ZIP_TRUNCATE;
  }
  auto& archive = self.native<Archive>();
  while (archive.handle) {
    if (!TRY(ZipArchive_close(self))) return false;
  }
  int error = 0;
  archive.handle = ::zip_open(path.c_str(), int(flags), &error);
  if (!archive.handle) return error;
  archive.path = path;
  return true;
}

Result<bool> ZipArchive_close(const Object& self) {
  TRY(handle_of(self));
  std::optional<String> problem = self.native<Archive>().close();
  if (problem) builtin_warning("{}", *problem);
  return !problem;
}

Result<Int> ZipArchive_count(const Object& self) {
  return zip_get_num_entries(TRY(handle_of(self)), 0);
}

Result<String> ZipArchive_getStatusString(const Object& self) {
  return describe(self.native<Archive>().error());
}

Status ZipArchive_clearError(const Object& self) {
  auto& archive = self.native<Archive>();
  archive.last_error = {};
  zip_error_clear(archive.handle);
  return {};
}

Result<bool> ZipArchive_setPassword(const Object& self, const String& password) {
  zip_t* handle = TRY(handle_of(self));
  return !password.empty() && zip_set_default_password(handle, password.c_str()) == 0;
}

Result<bool> ZipArchive_setArchiveComment(const Object& self, const String& comment) {
  zip_t* handle = TRY(handle_of(self));
  if (comment.size() > UINT16_MAX) return argument_error(1, "must be less than 65535 bytes");
  return zip_set_archive_comment(handle, comment.data(), zip_uint16_t(comment.size())) == 0;
}

Result<Value> ZipArchive_getArchiveComment(const Object& self, Int flags) {
  int length = 0;
  const char* comment = zip_get_archive_comment(TRY(handle_of(self)), &length, zip_flags_t(flags));
  return comment ? Value(StringView(comment, length)) : Value(false);
}

Result<bool> ZipArchive_setArchiveFlag(const Object& self, Int flag, Int value) {
  return zip_set_archive_flag(TRY(handle_of(self)), zip_flags_t(flag), value != 0) == 0;
}

Result<Int> ZipArchive_getArchiveFlag(const Object& self, Int flag, Int flags) {
  return zip_get_archive_flag(TRY(handle_of(self)), zip_flags_t(flag), zip_flags_t(flags));
}

Result<bool> ZipArchive_unchangeArchive(const Object& self) {
  return zip_unchange_archive(TRY(handle_of(self))) == 0;
}

Result<bool> ZipArchive_unchangeAll(const Object& self) {
  return zip_unchange_all(TRY(handle_of(self))) == 0;
}

Result<bool> ZipArchive_registerProgressCallback(const Object& self, double rate, const Callable& callback) {
  zip_t* handle = TRY(handle_of(self));
  self.native<Archive>().on_progress = callback;
  auto report = [](zip_t*, double share, void* state) {
    if (Callable listener = static_cast<Archive*>(state)->on_progress) ignore(call(listener, {share}));
  };
  return zip_register_progress_callback_with_state(handle, rate, report, nullptr, &self.native<Archive>()) ==
         0;
}

Result<bool> ZipArchive_registerCancelCallback(const Object& self, const Callable& callback) {
  zip_t* handle = TRY(handle_of(self));
  self.native<Archive>().should_cancel = callback;
  auto ask = [](zip_t*, void* state) -> int {
    Callable judge = static_cast<Archive*>(state)->should_cancel;
    Value answer = judge ? call(judge).take() : Value();
    return answer.is_int() && answer.as_int() != 0;
  };
  return zip_register_cancel_callback_with_state(handle, ask, nullptr, &self.native<Archive>()) == 0;
}

Result<bool> ZipArchive_isCompressionMethodSupported(Class&, Int method, bool to_write) {
  return zip_compression_method_supported(zip_int32_t(method), to_write) != 0;
}

Result<bool> ZipArchive_isEncryptionMethodSupported(Class&, Int method, bool to_write) {
  return zip_encryption_method_supported(zip_uint16_t(method), to_write) != 0;
}

}  // namespace phorc::ext
