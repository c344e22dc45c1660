// DirectoryIterator and its subclasses.
#include "extensions/spl/files/directory.stub.h"

#include "extensions/spl/files/file_info.h"
#include "extensions/spl/support.h"
#include "extensions/spl/warnings_as_exceptions.h"
#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/file/paths.stub.h"
#include "extensions/standard/file/status.stub.h"
#include "runtime/stream/glob_wrapper.h"

namespace phorc::ext {
namespace {

enum Flag : uint16_t {
  kCurrentAsSelf = 16,
  kCurrentAsPathName = 32,
  kCurrentMask = 240,
  kKeyAsFileName = 256,
  kKeyMask = 3840,
  kSkipDots = 4096,
  kFollowSymlinks = 16384,
  kOtherMask = 28672,
  kPublicFlags = kCurrentMask | kKeyMask | kOtherMask,
};

class Listing : public spl::FileInfo {
 public:
  Listing() = default;
  // A clone reads the directory again, up to the same index.
  Listing(const Listing& other) : FileInfo(other), flags(other.flags), sub_path(other.sub_path) {
    if (other.stream.is_null()) {
      ignore(throw_error("The parent constructor has not been called"));
    } else if (!open(other.directory_).failed()) {
      while (index < other.index) next();
    }
  }

  Status open(const String& path) {
    spl::WarningsAsExceptions guard("UnexpectedValueException");
    stream = open_directory(path, default_stream_context());
    TRY(check_exception());
    if (stream.is_null())
      return throw_exception("UnexpectedValueException", "Failed to open directory \"{}\"", path);
    directory_ =
        path.size() > 1 && path.view().ends_with('/') ? String(path.view().substr(0, path.size() - 1)) : path;
    read();
    return {};
  }

  bool is_dot() const { return entry == "." || entry == ".."; }

  void rewind() {
    index = 0;
    as_stream(stream).seek(0, SEEK_SET);
    read();
  }

  void next() {
    ++index;
    read();
  }

  GlobStream* glob() const {
    return stream.is_null() ? nullptr : dynamic_cast<GlobStream*>(&as_stream(stream));
  }

  Result<String> file_name() const override {
    if (stream.is_null()) return spl::refuse_uninitialized();
    String parent = directory();
    return parent.empty() ? entry : format("{}/{}", parent, entry);
  }
  std::optional<String> path_name() const override {
    return entry.empty() ? std::nullopt : std::optional(file_name().take());
  }
  std::optional<String> shown_name() const override { return glob() ? file_name().take() : path_name(); }
  String directory() const override { return glob() ? glob()->directory() : directory_; }
  void describe(Array& shown) const override {
    if (stream.is_null()) return;
    spl::show_private(shown, "DirectoryIterator", "glob", glob() ? Value(directory_) : Value(false));
    spl::show_private(shown, "RecursiveDirectoryIterator", "subPathName", sub_path);
  }

  Value stream;
  String entry;  // Empty at the end.
  Int index = 0;
  Int flags = 0;
  String sub_path;

 private:
  void read() {
    do {
      entry = as_stream(stream).is_open() ? as_stream(stream).read_entry().value_or(String()) : String();
    } while (flags & kSkipDots && is_dot());
  }
};

struct GlobListing final : Listing {
  GlobListing() = default;
  GlobListing(const GlobListing&) = delete;
};

Listing& listing(const Object& self) {
  return self.native<Listing>();
}

Result<Listing*> opened(const Object& self) {
  if (!listing(self).stream.is_null()) return &listing(self);
  return self->cls->native_type == &GlobIterator_type ? spl::refuse_unconstructed()
                                                      : spl::refuse_uninitialized();
}

Status construct_listing(const Object& self, const String& path, Int flags, StringView scheme = "") {
  TRY(check_path(1, path));
  if (path.empty()) return refuse_empty(1);
  if (!listing(self).stream.is_null()) return throw_error("Directory object is already initialized");
  listing(self).flags = flags;
  return listing(self).open(path.view().starts_with(scheme) ? path : String::concat(scheme, path));
}

}  // namespace

const NativeType DirectoryIterator_type = native_type_of<Listing>();
const NativeType GlobIterator_type = native_type_of<GlobListing>();

Status DirectoryIterator_construct(const Object& self, const String& directory) {
  return construct_listing(self, directory, kCurrentAsSelf);
}

Result<String> DirectoryIterator_getFilename(const Object& self) {
  return TRY(opened(self))->entry;
}

Result<String> DirectoryIterator_getExtension(const Object& self) {
  return spl::extension_of(TRY(opened(self))->entry);
}

Result<String> DirectoryIterator_getBasename(const Object& self, const String& suffix) {
  return basename(TRY(opened(self))->entry, suffix);
}

Result<bool> DirectoryIterator_isDot(const Object& self) {
  return TRY(opened(self))->is_dot();
}

Status DirectoryIterator_rewind(const Object& self) {
  TRY(opened(self))->rewind();
  return {};
}

Result<bool> DirectoryIterator_valid(const Object& self) {
  return !TRY(opened(self))->entry.empty();
}

Result<Value> DirectoryIterator_key(const Object& self) {
  return TRY(opened(self))->index;
}

Result<Value> DirectoryIterator_current(const Object& self) {
  TRY(opened(self));
  return self;
}

Status DirectoryIterator_next(const Object& self) {
  TRY(opened(self))->next();
  return {};
}

Status DirectoryIterator_seek(const Object& self, Int offset) {
  const MagicMethods& methods = self->cls->magic;
  if (TRY(opened(self))->index > offset) TRY(call_method(self, *methods.rewind));
  while (listing(self).index < offset) {
    if (!to_bool(TRY(call_method(self, *methods.valid))))
      return throw_exception("OutOfBoundsException", "Seek position {} is out of range", offset);
    TRY(call_method(self, *methods.next));
  }
  return {};
}

Status FilesystemIterator_construct(const Object& self, const String& directory, Int flags) {
  return construct_listing(self, directory, flags);
}

Status FilesystemIterator_rewind(const Object& self) {
  return DirectoryIterator_rewind(self);
}

Result<String> FilesystemIterator_key(const Object& self) {
  const Listing* data = TRY(opened(self));
  return (data->flags & kKeyMask) == kKeyAsFileName ? data->entry : data->file_name();
}

Result<Value> FilesystemIterator_current(const Object& self) {
  const Listing* data = TRY(opened(self));
  if (data->flags & kCurrentAsPathName) return data->file_name();
  return data->flags & kCurrentMask ? self : data->make_info();
}

Result<Int> FilesystemIterator_getFlags(const Object& self) {
  return listing(self).flags & kPublicFlags;
}

Status FilesystemIterator_setFlags(const Object& self, Int flags) {
  listing(self).flags = flags & kPublicFlags;
  return {};
}

Status RecursiveDirectoryIterator_construct(const Object& self, const String& directory, Int flags) {
  return construct_listing(self, directory, flags);
}

Result<bool> RecursiveDirectoryIterator_hasChildren(const Object& self, bool allows_links) {
  const Listing& data = listing(self);
  if (data.entry.empty() || data.is_dot()) return false;
  String name = TRY(data.file_name());
  if (!allows_links && !(data.flags & kFollowSymlinks) && TRY(is_link(name))) return false;
  return is_dir(name);
}

Result<Object> RecursiveDirectoryIterator_getChildren(const Object& self) {
  String name = TRY(listing(self).file_name());
  Object children = TRY(construct(*self->cls, {{name, listing(self).flags}}));
  listing(children).sub_path = TRY(RecursiveDirectoryIterator_getSubPathname(self));
  listing(children).copy_classes_from(listing(self));
  return children;
}

Result<String> RecursiveDirectoryIterator_getSubPath(const Object& self) {
  return listing(self).sub_path;
}

Result<String> RecursiveDirectoryIterator_getSubPathname(const Object& self) {
  const Listing& data = listing(self);
  return data.sub_path.empty() ? data.entry : format("{}/{}", data.sub_path, data.entry);
}

Status GlobIterator_construct(const Object& self, const String& pattern, Int flags) {
  return construct_listing(self, pattern, flags, "glob://");
}

Result<Int> GlobIterator_count(const Object& self) {
  const GlobStream* glob = TRY(opened(self))->glob();
  if (!glob) return throw_error("GlobIterator is not initialized");
  return Int(glob->count());
}

}  // namespace phorc::ext
