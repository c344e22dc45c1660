#include "extensions/spl/files/file_info.h"

#include <unistd.h>

#include <cerrno>
#include <climits>

#include "extensions/spl/files/file_info.stub.h"
#include "extensions/spl/support.h"
#include "extensions/spl/warnings_as_exceptions.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/file/paths.stub.h"
#include "extensions/standard/file/status.stub.h"
#include "runtime/stream/sandbox.h"

namespace phorc::spl {
namespace {

constinit BuiltinClass info_base{"SplFileInfo"};
constinit BuiltinClass file_base{"SplFileObject"};

// Without a constructor of its own, the object is left for the caller to fill.
Result<Object> make_related(const FileInfo& source, Class& cls, const Class& base, Arguments arguments) {
  Object object = TRY(instantiate(cls));
  object.native<FileInfo>().copy_classes_from(source);
  if (cls.magic.construct->scope != &base) TRY(call({cls.magic.construct, object}, arguments));
  return object;
}

}  // namespace

void FileInfo::set_path_name(StringView name) {
  while (name.size() > 1 && name.ends_with('/')) name.remove_suffix(1);
  size_t slash = name.rfind('/');
  directory_ = name.substr(0, slash == StringView::npos ? 0 : slash);
  name_ = name;
}

Result<String> FileInfo::file_name() const {
  return name_ ? Result<String>(*name_) : refuse_uninitialized();
}

Result<String> FileInfo::last_part() const {
  String name = TRY(file_name());
  size_t length = directory().size();
  return length > 0 && length < name.size() ? String(name.view().substr(length + 1)) : name;
}

void FileInfo::copy_classes_from(const FileInfo& other) {
  info_class = other.info_class;
  file_class = other.file_class;
}

Result<Object> FileInfo::make_info(Class* cls) const {
  if (!cls) cls = info_class ? info_class : &*info_base;
  String name = TRY(file_name());
  if (!path_name()) return throw_exception("RuntimeException", "Could not open file");
  Object object = TRY(make_related(*this, *cls, *info_base, {{name}}));
  if (cls->magic.construct->scope == &*info_base) {
    object.native<FileInfo>().name_ = name;
    object.native<FileInfo>().directory_ = directory();
  }
  return object;
}

Failure refuse_uninitialized() {
  return throw_error("Object not initialized");
}

Failure refuse_unconstructed() {
  return throw_error("The parent constructor was not called: the object is in an invalid state");
}

String extension_of(const String& name) {
  String base = ext::basename(name, "").take();
  size_t dot = base.view().rfind('.');
  return dot == StringView::npos ? String() : String(base.view().substr(dot + 1));
}

}  // namespace phorc::spl

namespace phorc::ext {
namespace {

using spl::FileInfo;

FileInfo& info(const Object& self) {
  return self.native<FileInfo>();
}

template <typename T>
Result<T> inspect(const Object& self, Result<T> (*function)(const String&)) {
  String name = TRY(info(self).file_name());
  spl::WarningsAsExceptions guard("RuntimeException");
  T result = TRY(function(name));
  TRY(check_exception());
  return result;
}

Result<Class*> derived_class(const Value& name, const Class& base, bool is_nullable) {
  if (name.is_null()) return nullptr;
  Class* cls = TRY(load_class(name.as_string()));
  if (cls && cls->is_a(base)) return cls;
  return argument_type_error(1, "must be a class name derived from {}{}, {} given", base.name,
                             is_nullable ? " or null" : "", name.as_string());
}

}  // namespace

const NativeType SplFileInfo_type = native_type_of<FileInfo>();

Status SplFileInfo_construct(const Object& self, const String& filename) {
  TRY(check_path(1, filename));
  info(self).set_path_name(filename);
  return {};
}

Result<String> SplFileInfo_getPath(const Object& self) {
  return info(self).directory();
}

Result<String> SplFileInfo_getFilename(const Object& self) {
  return info(self).last_part();
}

Result<String> SplFileInfo_getExtension(const Object& self) {
  return spl::extension_of(TRY(info(self).last_part()));
}

Result<String> SplFileInfo_getBasename(const Object& self, const String& suffix) {
  return basename(TRY(info(self).last_part()), suffix);
}

Result<String> SplFileInfo_getPathname(const Object& self) {
  return info(self).path_name().value_or(String());
}

Result<Value> SplFileInfo_getPerms(const Object& self) {
  return inspect(self, fileperms);
}

Result<Value> SplFileInfo_getInode(const Object& self) {
  return inspect(self, fileinode);
}

Result<Value> SplFileInfo_getSize(const Object& self) {
  return inspect(self, filesize);
}

Result<Value> SplFileInfo_getOwner(const Object& self) {
  return inspect(self, fileowner);
}

Result<Value> SplFileInfo_getGroup(const Object& self) {
  return inspect(self, filegroup);
}

Result<Value> SplFileInfo_getATime(const Object& self) {
  return inspect(self, fileatime);
}

Result<Value> SplFileInfo_getMTime(const Object& self) {
  return inspect(self, filemtime);
}

Result<Value> SplFileInfo_getCTime(const Object& self) {
  return inspect(self, filectime);
}

Result<Value> SplFileInfo_getType(const Object& self) {
  return inspect(self, filetype);
}

Result<bool> SplFileInfo_isWritable(const Object& self) {
  return inspect(self, is_writable);
}

Result<bool> SplFileInfo_isReadable(const Object& self) {
  return inspect(self, is_readable);
}

Result<bool> SplFileInfo_isExecutable(const Object& self) {
  return inspect(self, is_executable);
}

Result<bool> SplFileInfo_isFile(const Object& self) {
  return inspect(self, is_file);
}

Result<bool> SplFileInfo_isDir(const Object& self) {
  return inspect(self, is_dir);
}

Result<bool> SplFileInfo_isLink(const Object& self) {
  return inspect(self, is_link);
}

Result<Value> SplFileInfo_getLinkTarget(const Object& self) {
  String name = TRY(info(self).file_name());
  if (name.empty()) {
    builtin_warning("{}", std::strerror(ENOENT));
    return false;
  }
  if (!check_open_basedir(name)) return false;
  char target[PATH_MAX];
  ssize_t length = ::readlink(name.c_str(), target, sizeof(target));
  if (length >= 0) return StringView(target, length);
  return throw_exception("RuntimeException", "Unable to read link {}, error: {}", name, std::strerror(errno));
}

Result<Value> SplFileInfo_getRealPath(const Object& self) {
  return realpath(TRY(info(self).real_name()));
}

Result<Object> SplFileInfo_getFileInfo(const Object& self, const Value& class_name) {
  return info(self).make_info(TRY(derived_class(class_name, *spl::info_base, true)));
}

Result<Value> SplFileInfo_getPathInfo(const Object& self, const Value& class_name) {
  Class* cls = TRY(derived_class(class_name, *spl::info_base, true));
  String name = info(self).path_name().value_or(String());
  if (name.empty()) return Value();
  FileInfo parent;
  parent.copy_classes_from(info(self));
  parent.set_path_name(TRY(dirname(name, 1)));
  return parent.make_info(cls);
}

Result<Object> SplFileInfo_openFile(const Object& self, const String& mode, bool uses_include_path,
                                    const Value& context) {
  String name = TRY(info(self).file_name());
  if (!info(self).path_name()) return throw_exception("RuntimeException", "Could not open file");
  Class& cls = info(self).file_class ? *info(self).file_class : *spl::file_base;
  Object file = TRY(spl::make_related(info(self), cls, *spl::file_base, {{name, mode}}));
  if (cls.magic.construct->scope == &*spl::file_base)
    TRY(spl::open_file(file, name, mode, uses_include_path, context));
  return file;
}

Status SplFileInfo_setFileClass(const Object& self, const String& class_name) {
  info(self).file_class = TRY(derived_class(class_name, *spl::file_base, false));
  return {};
}

Status SplFileInfo_setInfoClass(const Object& self, const String& class_name) {
  info(self).info_class = TRY(derived_class(class_name, *spl::info_base, false));
  return {};
}

Result<Array> SplFileInfo_debugInfo(const Object& self) {
  Array shown = stored_properties(self);
  std::optional<String> name = info(self).shown_name();
  spl::show_private(shown, "SplFileInfo", "pathName", or_false(name));
  if (name) spl::show_private(shown, "SplFileInfo", "fileName", TRY(info(self).last_part()));
  info(self).describe(shown);
  return shown;
}

Status SplFileInfo_bad_state_ex(const Object&) {
  return spl::refuse_unconstructed();
}

}  // namespace phorc::ext
