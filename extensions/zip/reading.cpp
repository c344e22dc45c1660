// Reading entries: through ZipArchive, through zip://, and through the older functions.
#include <unistd.h>

#include <cerrno>

#include "extensions/standard/empty_argument.h"
#include "extensions/standard/file/extraction.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/zip/archive.h"
#include "extensions/zip/zip.stub.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::ext {
namespace {

using namespace zipping;

using File = std::unique_ptr<zip_file_t, decltype([](zip_file_t* file) { zip_fclose(file); })>;

// Trusts no size that the archive states.
String read_up_to(zip_file_t* file, size_t limit) {
  String bytes;
  char chunk[1 << 14];
  for (zip_int64_t count = 0;
       (count = zip_fread(file, chunk, std::min(sizeof chunk, limit - bytes.size()))) > 0;)
    bytes.append({chunk, size_t(count)});
  return bytes;
}

class EntryStream final : public Stream {
 public:
  EntryStream(File file, const zip_stat_t& facts, SharedHandle owner)
      : owner_(std::move(owner)), file_(std::move(file)) {
    mode = "rb";
    uri = facts.name;
    is_seekable = false;
    status_.st_mode = S_IFREG;
    status_.st_nlink = 1;
    status_.st_size = off_t(facts.size);
    status_.st_atime = status_.st_mtime = status_.st_ctime = facts.mtime;
    status_.st_blksize = status_.st_blocks = -1;
  }

  std::optional<FileStatus> status() override { return status_; }
  StringView stream_type() const override { return "zip"; }

 private:
  ssize_t read_source(std::span<char> into) override {
    zip_int64_t count = zip_fread(file_.get(), into.data(), into.size());
    reached_end_ = count < ssize_t(into.size());
    if (count < 0) builtin_warning("Zip stream error: {}", String(zip_file_strerror(file_.get())));
    return count;
  }
  ssize_t write_source(StringView) override { return -1; }
  void close_source() override { file_.reset(); }

  SharedHandle owner_;  // Null if a ZipArchive owns the archive.
  File file_;
  FileStatus status_{};
};

// Null if it does not open.
Value open_entry(zip_t* handle, Int index, Int flags, SharedHandle owner = nullptr) {
  zip_stat_t facts;
  if (index < 0 || zip_stat_index(handle, index, zip_flags_t(flags), &facts) != 0) return {};
  File file(zip_fopen_index(handle, index, zip_flags_t(flags)));
  return file ? make_cell<EntryStream>(std::move(file), facts, std::move(owner)) : Value();
}

class ZipWrapper final : public Wrapper {
 public:
  // "zip://path#name"
  Value open(OpenRequest& request) override {
    StringView rest = request.path.view().substr(StringView("zip://").size());
    size_t mark = rest.find('#');
    int error = 0;
    SharedHandle handle = mark != StringView::npos && request.mode.starts_with('r')
                              ? open_to_read(rest.substr(0, mark), error)
                              : nullptr;
    if (!handle) return {};
    Value password = request.context.is_null()
                         ? Value()
                         : as_cell<StreamContext>(request.context).option("zip", "password");
    if (password.is_string()) zip_set_default_password(handle.get(), password.as_string().c_str());
    return open_entry(handle.get(), zip_name_locate(handle.get(), rest.data() + mark + 1, 0), 0, handle);
  }

  StringView label() const override { return "zip wrapper"; }
};

Result<bool> extract(const Object& self, Int index, const String& folder) {
  zip_t* handle = TRY(handle_of(self));
  zip_stat_t facts;
  if (index < 0 || zip_stat_index(handle, index, 0, &facts) != 0) return false;
  bool is_folder = StringView(facts.name).ends_with('/');
  String name = confined_name(facts.name);
  String target = format("{}/{}", folder, name);
  if (!check_open_basedir(target)) return false;
  File file(is_folder ? nullptr : zip_fopen_index(handle, index, 0));
  if (!file && !is_folder) return false;
  int out = create_confined(folder, name, is_folder);
  bool is_written = out >= 0;
  for (String chunk; file && is_written && !(chunk = read_up_to(file.get(), 1 << 16)).empty();)
    is_written = write_all(out, chunk);
  StringView reason = std::strerror(errno);
  const timespec times[] = {{facts.mtime, 0}, {facts.mtime, 0}};
  if (is_written && file) futimens(out, times);
  if (out >= 0) close(out);
  if (!is_written)
    raise_from_builtin(kWarning, target, "Failed to open stream: {}", fmt::make_format_args(reason));
  return is_written;
}

struct Listing final : Resource {
  static constexpr StringView kName = "Zip Directory";

  explicit Listing(SharedHandle opened) : handle(std::move(opened)) {}
  StringView open_type_name() const override { return kName; }
  void on_close() override { handle.reset(); }

  SharedHandle handle;
  Int next = 0;
};

struct ListedEntry final : Resource {
  static constexpr StringView kName = "Zip Entry";

  ListedEntry(SharedHandle archive, File opened, const zip_stat_t& known)
      : owner(std::move(archive)), file(std::move(opened)), facts(known) {}
  StringView open_type_name() const override { return kName; }

  SharedHandle owner;
  File file;
  zip_stat_t facts;
};

template <typename Kind>
Result<Kind*> resource_argument(const Value& value, StringView function, uint32_t number = 1) {
  if (!value.is_resource())
    return argument_type_error(number, "must be of type resource, {} given", type_name(value));
  if (as_resource(value).type_name() == Kind::kName) return &as_cell<Kind>(value);
  return type_error("{}(): supplied resource is not a valid {} resource", function, Kind::kName);
}

}  // namespace

extern "C" Wrapper* phorc_zip_wrapper() {
  static ZipWrapper wrapper;
  return &wrapper;
}

Result<Value> ZipArchive_locateName(const Object& self, const String& name, Int flags) {
  Int index = name.empty() ? -1 : TRY(index_of(self, name, flags));
  return index < 0 ? Value(false) : Value(index);
}

Result<Value> ZipArchive_getNameIndex(const Object& self, Int index, Int flags) {
  const char* name = zip_get_name(TRY(handle_of(self)), index, zip_flags_t(flags));
  return name ? Value(name) : Value(false);
}

Result<Value> ZipArchive_statIndex(const Object& self, Int index, Int flags) {
  zip_stat_t facts;
  if (zip_stat_index(TRY(handle_of(self)), index, zip_flags_t(flags), &facts) != 0) return false;
  const std::pair<StringView, Value> fields[] = {{"name", facts.name},
                                                 {"index", facts.index},
                                                 {"crc", facts.crc},
                                                 {"size", facts.size},
                                                 {"mtime", facts.mtime},
                                                 {"comp_size", facts.comp_size},
                                                 {"comp_method", facts.comp_method},
                                                 {"encryption_method", facts.encryption_method}};
  Array status;
  for (const auto& [key, value] : fields) status.set(key, value);
  return status;
}

Result<Value> ZipArchive_statName(const Object& self, const String& name, Int flags) {
  Int index = TRY(index_of(self, name, flags));
  return index < 0 ? false : ZipArchive_statIndex(self, index, flags);
}

Result<Value> ZipArchive_getCommentIndex(const Object& self, Int index, Int flags) {
  zip_uint32_t length = 0;
  const char* comment = zip_file_get_comment(TRY(handle_of(self)), index, &length, zip_flags_t(flags));
  return comment ? Value(StringView(comment, length)) : Value(false);
}

Result<Value> ZipArchive_getCommentName(const Object& self, const String& name, Int flags) {
  Int index = TRY(index_of(self, name));
  return index < 0 ? false : ZipArchive_getCommentIndex(self, index, flags);
}

Result<bool> ZipArchive_getExternalAttributesIndex(const Object& self, Int index, Reference& system,
                                                   Reference& attributes, Int flags) {
  zip_uint8_t maker = 0;
  zip_uint32_t bits = 0;
  if (zip_file_get_external_attributes(TRY(handle_of(self)), index, zip_flags_t(flags), &maker, &bits) != 0)
    return false;
  TRY(assign(system, maker));
  TRY(assign(attributes, bits));
  return true;
}

Result<bool> ZipArchive_getExternalAttributesName(const Object& self, const String& name, Reference& system,
                                                  Reference& attributes, Int flags) {
  Int index = TRY(index_of(self, name));
  return index >= 0 && TRY(ZipArchive_getExternalAttributesIndex(self, index, system, attributes, flags));
}

Result<Value> ZipArchive_getFromIndex(const Object& self, Int index, Int length, Int flags) {
  File file(zip_fopen_index(TRY(handle_of(self)), index, zip_flags_t(flags)));
  return file ? Value(read_up_to(file.get(), length > 0 ? length : SIZE_MAX)) : Value(false);
}

Result<Value> ZipArchive_getFromName(const Object& self, const String& name, Int length, Int flags) {
  Int index = TRY(index_of(self, name, flags));
  return index < 0 ? false : ZipArchive_getFromIndex(self, index, length, flags);
}

Result<Value> ZipArchive_getStreamIndex(const Object& self, Int index, Int flags) {
  Value stream = open_entry(TRY(handle_of(self)), index, flags);
  return stream.is_null() ? Value(false) : stream;
}

Result<Value> ZipArchive_getStreamName(const Object& self, const String& name, Int flags) {
  return ZipArchive_getStreamIndex(
      self, zip_name_locate(TRY(handle_of(self)), name.c_str(), zip_flags_t(flags)), flags);
}

Result<Value> ZipArchive_getStream(const Object& self, const String& name) {
  return ZipArchive_getStreamName(self, name, 0);
}

Result<bool> ZipArchive_extractTo(const Object& self, const String& folder, const Value& files) {
  TRY(check_path(1, folder));
  Int count = TRY(ZipArchive_count(self));
  if (folder.empty() || !check_open_basedir(folder)) return false;
  if (!make_extraction_folder(folder)) {
    builtin_warning("{}", std::strerror(errno));
    return false;
  }
  if (files.is_null()) {
    for (Int index = 0; index < count; ++index) {
      if (!TRY(extract(self, index, folder))) return false;
    }
    return true;
  }
  Array names = to_array(files);
  for (auto [unused, name] : names) {
    if (name.is_string() &&
        !TRY(extract(self, zip_name_locate(TRY(handle_of(self)), name.as_string().c_str(), 0), folder)))
      return false;
  }
  return !names.empty();
}

Result<Value> zip_open(const String& filename) {
  TRY(check_path(1, filename));
  if (filename.empty()) return refuse_empty(1);
  int error = 0;
  SharedHandle handle = open_to_read(filename, error);
  return handle ? make_cell<Listing>(handle) : error ? Value(error) : Value(false);
}

Status zip_close(const Value& zip) {
  TRY(resource_argument<Listing>(zip, "zip_close"))->close();
  return {};
}

Result<Value> zip_read(const Value& zip) {
  Listing* listing = TRY(resource_argument<Listing>(zip, "zip_read"));
  zip_stat_t facts;
  if (zip_stat_index(listing->handle.get(), listing->next, 0, &facts) != 0) return false;
  File file(zip_fopen_index(listing->handle.get(), listing->next++, 0));
  return file ? make_cell<ListedEntry>(listing->handle, std::move(file), facts) : Value(false);
}

// zip_read() has opened it.
Result<bool> zip_entry_open(const Value& zip, const Value& entry, const String&) {
  TRY(resource_argument<Listing>(zip, "zip_entry_open"));
  TRY(resource_argument<ListedEntry>(entry, "zip_entry_open", 2));
  return true;
}

Result<bool> zip_entry_close(const Value& entry) {
  TRY(resource_argument<ListedEntry>(entry, "zip_entry_close"))->close();
  return true;
}

Result<Value> zip_entry_read(const Value& entry, Int length) {
  return read_up_to(TRY(resource_argument<ListedEntry>(entry, "zip_entry_read"))->file.get(),
                    length > 0 ? length : 1024);
}

Result<Value> zip_entry_name(const Value& entry) {
  return TRY(resource_argument<ListedEntry>(entry, "zip_entry_name"))->facts.name;
}

Result<Value> zip_entry_compressedsize(const Value& entry) {
  return TRY(resource_argument<ListedEntry>(entry, "zip_entry_compressedsize"))->facts.comp_size;
}

Result<Value> zip_entry_filesize(const Value& entry) {
  return TRY(resource_argument<ListedEntry>(entry, "zip_entry_filesize"))->facts.size;
}

Result<Value> zip_entry_compressionmethod(const Value& entry) {
  constexpr StringView kNames[] = {"stored",   "shrunk",    "reduced",  "reduced",   "reduced",  "reduced",
                                   "imploded", "tokenized", "deflated", "deflatedX", "implodedX"};
  size_t method =
      TRY(resource_argument<ListedEntry>(entry, "zip_entry_compressionmethod"))->facts.comp_method;
  return method < std::size(kNames) ? Value(kNames[method]) : Value(false);
}

}  // namespace phorc::ext
