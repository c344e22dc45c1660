// Phar and PharData: putting entries in, and taking them out.
#include <unistd.h>

#include <cerrno>

#include "extensions/phar/archives.h"
#include "extensions/phar/phar.stub.h"
#include "extensions/spl/files/file_info.h"
#include "extensions/standard/file/extraction.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/object/iteration.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

using namespace phar;

constinit BuiltinClass file_info_class{"SplFileInfo"};

Result<String> name_argument(const Value& value) {
  String name = TRY(to_string(value));
  TRY(check_path(1, name));
  return name;
}

Status put_file(OpenArchive& archive, StringView name, std::string contents) {
  if (is_reserved(normal_name(name)))
    return throw_exception(kBadCall, "Cannot create any files in magic \".phar\" directory");
  Problem problem = archive.put(name, std::move(contents));
  TRY(check_exception());
  if (problem.empty()) return {};
  return throw_exception(kBadCall, "Entry {} does not exist and cannot be created: {}", name, problem);
}

Status put_stream(OpenArchive& archive, StringView name, Stream& stream) {
  constexpr size_t kChunkSize = 1 << 16;
  std::optional<FileStatus> status = stream.status();
  std::string contents;
  for (String chunk; contents.size() <= kMaxSize && !(chunk = stream.read_all(kChunkSize)).empty();)
    contents += chunk.view();
  TRY(put_file(archive, name, std::move(contents)));
  if (status) archive.add(normal_name(name)).permissions = status->st_mode & 0777;
  return {};
}

// Adds what an iterator gives.
class Builder {
 public:
  Builder(Shared archive, Object iterator, const Value& base)
      : archive_(std::move(archive)), iterator_(std::move(iterator)) {
    if (base.is_string() && !base.as_string().empty()) base_ = full_path(base.as_string());
  }

  Result<Array> run() {
    TRY(for_each(iterator_, [&](const Value& key, const Value& item) { return add(key, item); }));
    TRY(save(*archive_));
    return added_;
  }

 private:
  static String full_path(const String& path) { return scheme_of(path).empty() ? absolute_path(path) : path; }

  Failure refuse(StringView what) {
    return throw_exception(kUnexpected, "Iterator {} returned {}", iterator_->class_name(), what);
  }

  Status add(const Value& key, const Value& item) {
    if (item.is_object() && item.as_object()->cls->is_a(*file_info_class)) {
      if (!base_) {
        return throw_exception(
            kBadCall, "Iterator {} returns an SplFileInfo object, so base directory must be specified",
            iterator_->class_name());
      }
      String path = TRY(item.as_object().native<spl::FileInfo>().file_name());
      std::optional<FileStatus> status = cached_status(path, kStatQuiet);
      return status && S_ISDIR(status->st_mode) ? Status() : add_path(key, path);
    }
    if (item.is_string()) return add_path(key, item.as_string());
    if (!item.is_resource())
      return refuse("an invalid value (must return a string, a stream, or an SplFileInfo object)");
    if (!key.is_string()) return refuse("an invalid key (must return a string)");
    return add_stream(key.as_string(), item, "[stream]");
  }

  Status add_path(const Value& key, const String& given) {
    String path = full_path(given);
    String name = key.is_string() ? key.as_string() : String();
    if (base_) {
      String prefix = base_->view().ends_with('/') ? *base_ : String::concat(*base_, "/");
      if (path == base_->view()) return {};
      if (!path.view().starts_with(prefix.view()))
        return refuse(format("a path \"{}\" that is not in the base directory \"{}\"", given, *base_));
      name = path.view().substr(prefix.size());
    } else if (!key.is_string()) {
      return refuse("an invalid key (must return a string)");
    }
    Value stream = given.view().contains('\0') ? Value() : open_stream(path, "rb", 0);
    if (stream.is_null()) return refuse(format("a file that could not be opened \"{}\"", given));
    return add_stream(name, stream, real_path(path).value_or(path));
  }

  Status add_stream(const String& name, const Value& stream, const String& source) {
    if (is_reserved(name)) return {};
    TRY(put_stream(*archive_, name, *TRY(stream_argument(stream))));
    added_.set(name, source);
    return {};
  }

  Shared archive_;
  Object iterator_;
  std::optional<String> base_;
  Array added_;
};

Problem extract(const OpenArchive& archive, const Archive::Member& member, const String& folder,
                bool overwrites) {
  const auto& [name, entry] = member;
  String target = format("{}/{}", folder, name);
  auto failure = [&](StringView reason) {
    return fmt::format("Cannot extract \"{}\" to \"{}\", {}", name, target.view(), reason);
  };
  if (!is_within_open_basedir(target)) return failure("openbasedir/safe mode restrictions in effect");
  if (!overwrites && !entry.is_folder && access(target.c_str(), F_OK) == 0)
    return failure("path already exists");
  std::optional<Bytes> contents = entry.contents();
  if (!contents) return failure(format("internal corruption of phar \"{}\" (crc32 mismatch)", archive.path));
  int file = create_confined(folder, name, entry.is_folder);
  bool is_written = file >= 0 && (entry.is_folder ||
                                  (write_all(file, contents->view) && fchmod(file, entry.permissions) == 0));
  Problem problem = is_written ? "" : failure(std::strerror(errno));
  if (file >= 0) close(file);
  return problem;
}

Result<std::vector<Archive::Member>> choose_members(OpenArchive& archive, const Value& files) {
  std::vector<Archive::Member> chosen;
  for (auto [unused, given] :
       files.is_array() ? files.as_array() : Array::of({files.is_null() ? "/" : files})) {
    if (!given.is_string())
      return throw_exception("InvalidArgumentException",
                             "Invalid argument, array of filenames to extract contains non-string value");
    std::string name = normal_name(given.as_string());
    const Entry* entry = is_reserved(name) ? nullptr : archive.find(name);
    if (!entry && !archive.has_folder(name)) {
      return throw_exception(
          "PharException",
          "phar error: attempted to extract non-existent file or directory \"{}\" from phar \"{}\"",
          given.as_string(), archive.path);
    }
    if (entry) chosen.emplace_back(name, *entry);
    for (const Archive::Member* member : archive.members_below(name)) chosen.push_back(*member);
  }
  return chosen;
}

}  // namespace

Result<bool> Phar_offsetExists(const Object& self, const Value& given) {
  Shared archive = TRY(archive_of(self));
  String name = TRY(name_argument(given));
  return !name.empty() && !is_reserved(name) && (archive->find(name) || archive->has_folder(name));
}

Result<Object> Phar_offsetGet(const Object& self, const Value& given) {
  Shared archive = TRY(archive_of(self));
  String written = TRY(name_argument(given));
  std::string name = normal_name(written);
  if (name.empty() || is_reserved(name) || (!archive->find(name) && !archive->has_folder(name)))
    return throw_exception(kBadCall, "Entry {} does not exist", written);
  return construct(*self.native<spl::FileInfo>().info_class, {{archive->url_of(name)}});
}

Status Phar_offsetSet(const Object& self, const Value& given, const Value& value) {
  Shared archive = TRY(writable_archive_of(self, kBadCall, kWritingDisabled));
  String name = TRY(name_argument(given));
  if (name == ".phar/stub.php")
    return throw_exception(kBadCall, "Cannot set stub \"{}\" directly in phar \"{}\", use setStub", name,
                           archive->path);
  if (name == ".phar/alias.txt")
    return throw_exception(kBadCall, "Cannot set alias \"{}\" directly in phar \"{}\", use setAlias", name,
                           archive->path);
  if (is_reserved(name))
    return throw_exception(kBadCall, "Cannot set any files or directories in magic \".phar\" directory");
  if (!value.is_resource()) return Phar_addFromString(self, name, TRY(to_string(value)));
  TRY(put_stream(*archive, name, *TRY(stream_argument(value, 2))));
  return save(*archive);
}

Status Phar_offsetUnset(const Object& self, const Value& given) {
  Shared archive = TRY(writable_archive_of(self, kBadCall, kWritingDisabled));
  return archive->entries.erase(normal_name(TRY(name_argument(given)))) ? save(*archive) : Status();
}

Result<Value> Phar_delete(const Object& self, const String& name) {
  Shared archive = TRY(writable_archive_of(self, kUnexpected, kReadOnly));
  if (!archive->entries.erase(normal_name(name)))
    return throw_exception(kBadCall, "Entry {} does not exist and cannot be deleted", name);
  TRY(save(*archive));
  return true;
}

Status Phar_addFromString(const Object& self, const String& name, const String& contents) {
  TRY(check_path(1, name));
  Shared archive = TRY(archive_of(self));
  TRY(put_file(*archive, name, std::string(contents.view())));
  return save(*archive);
}

Status Phar_addFile(const Object& self, const String& filename, const Value& name) {
  TRY(check_path(1, filename));
  Shared archive = TRY(archive_of(self));
  Value stream = open_stream(filename, "rb", 0);
  if (stream.is_null())
    return throw_exception("RuntimeException",
                           "phar error: unable to open file \"{}\" to add to phar archive", filename);
  TRY(put_stream(*archive, name.is_string() ? name.as_string() : filename, as_stream(stream)));
  return save(*archive);
}

Status Phar_addEmptyDir(const Object& self, const String& name) {
  TRY(check_path(1, name));
  Shared archive = TRY(archive_of(self));
  if (is_reserved(name))
    return throw_exception(kBadCall, "Cannot create a directory in magic \".phar\" directory");
  if (Problem problem = archive->put_folder(name); !problem.empty())
    return throw_exception(kBadCall, "Directory {} does not exist and cannot be created: {}", name, problem);
  return save(*archive);
}

Result<Value> Phar_copy(const Object& self, const String& from, const String& to) {
  Shared archive = TRY(writable_archive_of(
      self, kUnexpected, format("Cannot copy \"{}\" to \"{}\", phar is read-only", from, to)));
  std::string name = normal_name(to);
  const Entry* source = archive->find(from);
  if (StringView flaw = flaw_of_name(to); !flaw.empty()) {
    return throw_exception(
        kUnexpected, "file \"{}\" contains invalid characters {}, cannot be copied from \"{}\" in phar {}",
        to, flaw, from, archive->path);
  }
  StringView reason = is_reserved(from)                     ? "cannot copy Phar meta-file in"
                      : is_reserved(name)                   ? "cannot copy to Phar meta-file in"
                      : !source                             ? "file does not exist in"
                      : name.empty() || archive->find(name) ? "file must not already exist in phar"
                                                            : "";
  if (!reason.empty())
    return throw_exception(kUnexpected, "file \"{}\" cannot be copied to file \"{}\", {} {}", from, to,
                           reason, archive->path);
  Entry copy = *source;
  copy.order = archive->added_count;
  archive->add(name) = copy;
  TRY(save(*archive));
  return true;
}

Result<Array> Phar_buildFromIterator(const Object& self, const Object& iterator, const Value& base) {
  return Builder(TRY(writable_archive_of(self, kUnexpected, kReadOnly)), iterator, base).run();
}

Result<Array> Phar_buildFromDirectory(const Object& self, const String& folder, const String& pattern) {
  constexpr Int kSkipDots = 4096;
  Shared archive = TRY(writable_archive_of(
      self, kUnexpected, "Cannot write to archive - write operations restricted by INI setting"));
  Object files = TRY(construct(*TRY(require_class("RecursiveDirectoryIterator")), {{folder, kSkipDots}}));
  files = TRY(construct(*TRY(require_class("RecursiveIteratorIterator")), {{files}}));
  if (!pattern.empty()) files = TRY(construct(*TRY(require_class("RegexIterator")), {{files, pattern}}));
  return Builder(archive, files, folder).run();
}

Result<bool> Phar_extractTo(const Object& self, const String& folder, const Value& files, bool overwrites) {
  TRY(check_path(1, folder));
  Shared archive = TRY(archive_of(self));
  if (folder.empty())
    return throw_exception("InvalidArgumentException",
                           "Invalid argument, extraction path must be non-zero length");
  if (!check_open_basedir(folder) || !make_extraction_folder(folder))
    return throw_exception("RuntimeException", "Unable to create path to extract to \"{}\"", folder);
  if (FileStatus status{}; stat(folder.c_str(), &status) != 0 || !S_ISDIR(status.st_mode))
    return throw_exception("RuntimeException",
                           "Unable to use path \"{}\" for extraction, it is a file, must be a directory",
                           folder);
  std::vector<Archive::Member> members = TRY(choose_members(*archive, files));
  for (const Archive::Member& member : members) {
    if (Problem problem = extract(*archive, member, folder, overwrites); !problem.empty())
      return throw_exception("PharException", "Extraction from phar \"{}\" failed: {}", archive->path,
                             problem);
  }
  return !files.is_array() || !files.as_array().empty();
}

}  // namespace phorc::ext
