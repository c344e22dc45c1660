// ZipArchive: adding and changing entries. libzip takes the index -1 of a missing name for an invalid one.
#include <sys/stat.h>

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/directories.stub.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/zip/archive.h"
#include "extensions/zip/zip.stub.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"

namespace phorc::ext {
namespace {

using namespace zipping;

Result<zip_t*> begin_change(const Object& self, Int index) {
  self.native<Archive>().changed.set(index, true);
  return handle_of(self);
}

// A changed entry shares its stored comment with the original, and libzip 1.7 would free that twice.
bool shares_comment(const Archive& archive, Int index) {
  const char* stored =
      archive.changed.contains(index)
          ? zip_file_get_comment(archive.handle, index, nullptr, ZIP_FL_ENC_RAW | ZIP_FL_UNCHANGED)
          : nullptr;
  return stored && *stored && stored == zip_file_get_comment(archive.handle, index, nullptr, ZIP_FL_ENC_RAW);
}

// Null after a warning.
Result<zip_source_t*> file_source(const Object& self, const String& path, Int start, Int length) {
  TRY(handle_of(self));
  TRY(check_path(1, path));
  if (path.empty()) return refuse_empty(1);
  if (!check_open_basedir(path)) return nullptr;
  struct stat status{};
  if (stat(path.c_str(), &status) == 0)
    return zip_source_file(TRY(handle_of(self)), absolute_path(path).c_str(), start, length);
  builtin_warning("No such file or directory");
  return nullptr;
}

bool add(const Object& self, const String& name, zip_source_t* source, Int flags) {
  auto& archive = self.native<Archive>();
  if (source && archive.note_added(zip_file_add(archive.handle, name.c_str(), source, zip_flags_t(flags))))
    return true;
  zip_source_free(source);
  return false;
}

Result<String> name_by_options(StringView path, const Array& options) {
  String removed = TRY(to_string(options.get("remove_path")));
  if (to_bool(options.get("remove_all_path"))) {
    path.remove_prefix(path.rfind('/') + 1);
  } else if (!removed.empty() && path.size() > removed.size() && path.starts_with(removed.view())) {
    path.remove_prefix(removed.size() + (path[removed.size()] == '/'));
  }
  return String::concat(TRY(to_string(options.get("add_path"))), path);
}

Result<Value> add_each(const Object& self, const Array& paths, const Array& options) {
  Int flags = options.contains("flags") ? to_int(options.get("flags")) : ZIP_FL_OVERWRITE;
  for (auto [unused, path] : paths) {
    String name = TRY(name_by_options(path.as_string(), options));
    if (!TRY(ZipArchive_addFile(self, path.as_string(), name, 0, 0, flags))) return false;
    Int index = self.native<Archive>().last_index;
    if (options.contains("comp_method") &&
        !TRY(ZipArchive_setCompressionIndex(self, index, to_int(options.get("comp_method")),
                                            to_int(options.get("comp_flags")))))
      return false;
    if (options.contains("enc_method") &&
        !TRY(ZipArchive_setEncryptionIndex(self, index, to_int(options.get("enc_method")),
                                           options.get("enc_password"))))
      return false;
  }
  return paths;
}

}  // namespace

Result<bool> ZipArchive_addEmptyDir(const Object& self, const String& name, Int flags) {
  zip_t* handle = TRY(handle_of(self));
  return !name.empty() &&
         self.native<Archive>().note_added(zip_dir_add(handle, name.c_str(), zip_flags_t(flags)));
}

Result<bool> ZipArchive_addFromString(const Object& self, const String& name, const String& content,
                                      Int flags) {
  zip_t* handle = TRY(handle_of(self));
  // libzip reads it when the archive closes, and frees it.
  void* copy = std::malloc(content.size() + 1);
  if (!copy) return false;
  std::memcpy(copy, content.data(), content.size());
  return add(self, name, zip_source_buffer(handle, copy, content.size(), 1), flags);
}

Result<bool> ZipArchive_addFile(const Object& self, const String& path, const String& name, Int start,
                                Int length, Int flags) {
  return add(self, name.empty() ? path : name, TRY(file_source(self, path, start, length)), flags);
}

Result<bool> ZipArchive_replaceFile(const Object& self, const String& path, Int index, Int start, Int length,
                                    Int flags) {
  if (index < 0) return argument_error(2, "must be greater than or equal to 0");
  zip_source_t* source = TRY(file_source(self, path, start, length));
  if (source && zip_file_replace(TRY(begin_change(self, index)), index, source, zip_flags_t(flags)) == 0)
    return true;
  zip_source_free(source);
  return false;
}

Result<Value> ZipArchive_addGlob(const Object& self, const String& pattern, Int flags, const Array& options) {
  if (pattern.empty()) return refuse_empty(1);
  Value paths = TRY(glob(pattern, flags));
  return paths.is_array() ? add_each(self, paths.as_array(), options) : paths;
}

Result<Value> ZipArchive_addPattern(const Object& self, const String& pattern, const String& folder,
                                    const Array& options) {
  if (pattern.empty()) return refuse_empty(1);
  Value names = TRY(scandir(folder, 0, {}));
  if (names.is_array()) names = TRY(call(TRY(resolve_dynamic_call("preg_grep")), {pattern, names}));
  if (!names.is_array()) return false;
  Array paths;
  for (auto [unused, name] : names.as_array()) {
    String path = format("{}/{}", folder, name.as_string());
    if (struct stat status{}; stat(path.c_str(), &status) == 0 && !S_ISDIR(status.st_mode))
      paths.append(path);
  }
  return add_each(self, paths, options);
}

Result<bool> ZipArchive_renameIndex(const Object& self, Int index, const String& name) {
  zip_t* handle = TRY(begin_change(self, index));
  if (name.empty()) return refuse_empty(2);
  return index >= 0 && zip_file_rename(handle, index, name.c_str(), 0) == 0;
}

Result<bool> ZipArchive_renameName(const Object& self, const String& name, const String& new_name) {
  return ZipArchive_renameIndex(self, TRY(index_of(self, name)), new_name);
}

Result<bool> ZipArchive_deleteIndex(const Object& self, Int index) {
  zip_t* handle = TRY(handle_of(self));
  return index >= 0 && zip_delete(handle, index) == 0;
}

Result<bool> ZipArchive_deleteName(const Object& self, const String& name) {
  return !name.empty() && TRY(ZipArchive_deleteIndex(self, TRY(index_of(self, name))));
}

Result<bool> ZipArchive_unchangeIndex(const Object& self, Int index) {
  zip_t* handle = TRY(handle_of(self));
  return index >= 0 && zip_unchange(handle, index) == 0;
}

Result<bool> ZipArchive_unchangeName(const Object& self, const String& name) {
  return !name.empty() && TRY(ZipArchive_unchangeIndex(self, TRY(index_of(self, name))));
}

Result<bool> ZipArchive_setCommentIndex(const Object& self, Int index, const String& comment) {
  zip_t* handle = TRY(handle_of(self));
  if (comment.size() > UINT16_MAX) return argument_error(2, "must be less than 65535 bytes");
  if (shares_comment(self.native<Archive>(), index)) {
    builtin_warning("Cannot replace the comment of an entry after changing the entry in another way");
    return false;
  }
  return index >= 0 &&
         zip_file_set_comment(handle, index, comment.data(), zip_uint16_t(comment.size()), 0) == 0;
}

Result<bool> ZipArchive_setCommentName(const Object& self, const String& name, const String& comment) {
  return ZipArchive_setCommentIndex(self, TRY(index_of(self, name)), comment);
}

Result<bool> ZipArchive_setMtimeIndex(const Object& self, Int index, Int time, Int flags) {
  zip_t* handle = TRY(begin_change(self, index));
  return index >= 0 && zip_file_set_mtime(handle, index, time, zip_flags_t(flags)) == 0;
}

Result<bool> ZipArchive_setMtimeName(const Object& self, const String& name, Int time, Int flags) {
  return ZipArchive_setMtimeIndex(self, TRY(index_of(self, name)), time, flags);
}

Result<bool> ZipArchive_setExternalAttributesIndex(const Object& self, Int index, Int system, Int attributes,
                                                   Int flags) {
  zip_t* handle = TRY(begin_change(self, index));
  return index >= 0 && zip_file_set_external_attributes(handle, index, zip_flags_t(flags),
                                                        zip_uint8_t(system), zip_uint32_t(attributes)) == 0;
}

Result<bool> ZipArchive_setExternalAttributesName(const Object& self, const String& name, Int system,
                                                  Int attributes, Int flags) {
  return ZipArchive_setExternalAttributesIndex(self, TRY(index_of(self, name)), system, attributes, flags);
}

Result<bool> ZipArchive_setCompressionIndex(const Object& self, Int index, Int method, Int level) {
  zip_t* handle = TRY(begin_change(self, index));
  return index >= 0 && zip_set_file_compression(handle, index, zip_int32_t(method), zip_uint32_t(level)) == 0;
}

Result<bool> ZipArchive_setCompressionName(const Object& self, const String& name, Int method, Int level) {
  return ZipArchive_setCompressionIndex(self, TRY(index_of(self, name)), method, level);
}

Result<bool> ZipArchive_setEncryptionIndex(const Object& self, Int index, Int method, const Value& password) {
  zip_t* handle = TRY(begin_change(self, index));
  return index >= 0 &&
         zip_file_set_encryption(handle, index, zip_uint16_t(method),
                                 password.is_string() ? password.as_string().c_str() : nullptr) == 0;
}

Result<bool> ZipArchive_setEncryptionName(const Object& self, const String& name, Int method,
                                          const Value& password) {
  return ZipArchive_setEncryptionIndex(self, TRY(index_of(self, name)), method, password);
}

}  // namespace phorc::ext
