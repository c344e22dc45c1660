#pragma once

#include "runtime/builtin/builtin.h"

namespace phorc::spl {

// The state of SplFileInfo, which directory iterators and open files extend.
class FileInfo : public NativeData {
 public:
  // Splits a path into its directory and the rest.
  void set_path_name(StringView name);
  // Throws if the constructor has not run.
  virtual Result<String> file_name() const;
  // As that, but nothing where there is no file to name.
  virtual std::optional<String> path_name() const { return name_; }
  virtual String directory() const { return directory_; }
  // What follows the directory.
  Result<String> last_part() const;
  // For var_dump, and for getRealPath().
  virtual std::optional<String> shown_name() const { return name_; }
  virtual Result<String> real_name() const { return file_name(); }
  // Adds to what var_dump shows.
  virtual void describe(Array&) const {}

  // An SplFileInfo, of `cls` or the info class, for the same file.
  Result<Object> make_info(Class* cls = nullptr) const;
  void copy_classes_from(const FileInfo& other);

  Class* info_class = nullptr;  // Null for the builtin one.
  Class* file_class = nullptr;

 protected:
  std::optional<String> name_;
  String directory_;
};

Failure refuse_uninitialized();
// For the classes that check this before any method runs.
Failure refuse_unconstructed();
String extension_of(const String& name);

// Opens the file of a new SplFileObject.
Status open_file(const Object& file, const String& name, const String& mode, bool uses_include_path,
                 const Value& context);

}  // namespace phorc::spl
