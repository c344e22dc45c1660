// The phar:// wrapper.
#include <unistd.h>

#include "extensions/phar/archives.h"
#include "extensions/phar/resident/settings.h"
#include "runtime/stream/wrapper.h"

namespace phorc::phar {
namespace {

constexpr StringView kDisabled = "phar error: write operations disabled by the php.ini setting phar.readonly";

// No entry stands for a folder that only other names imply.
FileStatus status_of(const OpenArchive& archive, StringView name, const Entry* entry) {
  FileStatus status{};
  status.st_mode = entry ? entry->permissions | (entry->is_folder ? S_IFDIR : S_IFREG) : S_IFDIR | 0777;
  if (!archive.is_writable()) status.st_mode &= ~0222;
  status.st_size = entry ? entry->size : 0;
  status.st_atime = status.st_mtime = status.st_ctime = entry ? entry->time : 0;
  status.st_dev = 12;
  status.st_ino = hash_bytes(archive.url_of(name));
  status.st_nlink = 1;
  status.st_rdev = dev_t(-1);
  status.st_blksize = status.st_blocks = -1;
  return status;
}

class EntryStream final : public Stream {
 public:
  EntryStream(const Place& place, StringView open_mode, Bytes contents, bool is_writable)
      : archive_(place.archive),
        name_(place.name),
        original_(std::move(contents)),
        is_writable_(is_writable) {
    mode = open_mode;
    is_greedy_ = true;
    reads_ahead_ = false;
    if (is_writable) draft_ = original_.view;
    has_changed_ = is_writable && !open_mode.starts_with('r');
  }

  std::optional<FileStatus> status() override {
    FileStatus status = status_of(*archive_, name_, archive_->find(name_));
    status.st_size = off_t(contents().size());
    return status;
  }
  StringView stream_type() const override { return "phar stream"; }

 private:
  StringView contents() const { return is_writable_ ? draft_ : original_.view; }

  ssize_t read_source(std::span<char> into) override {
    size_t count = contents().copy(into.data(), into.size(), offset_);
    offset_ += count;
    reached_end_ = offset_ == contents().size();
    return ssize_t(count);
  }
  ssize_t write_source(StringView bytes) override {
    if (!is_writable_ || offset_ + bytes.size() > kMaxSize) return -1;
    draft_.replace(offset_, bytes.size(), bytes);
    offset_ += bytes.size();
    has_changed_ = true;
    return ssize_t(bytes.size());
  }
  Int seek_source(Int offset, int whence) override {
    size_t target = size_t(offset) + (whence == SEEK_END   ? contents().size()
                                      : whence == SEEK_CUR ? offset_
                                                           : 0);
    return target > contents().size() ? -1 : Int(offset_ = target);
  }
  bool flush_source() override {
    if (!std::exchange(has_changed_, false)) return true;
    Problem problem = archive_->put(name_, draft_);
    if (problem.empty()) problem = archive_->save();
    if (!problem.empty()) builtin_warning("{}", problem);
    return problem.empty();
  }
  void close_source() override { flush_source(); }

  Shared archive_;
  std::string name_;
  Bytes original_;
  std::string draft_;
  size_t offset_ = 0;
  bool is_writable_;
  bool has_changed_;
};

class ListingStream final : public Stream {
 public:
  ListingStream(const OpenArchive& archive, StringView folder) {
    mode = "r";
    is_directory = true;
    reads_ahead_ = false;
    auto add = [&](StringView name) {
      name.remove_prefix(folder.empty() ? 0 : folder.size() + 1);
      name = name.substr(0, name.find('/'));
      if (names_.empty() || names_.back() != name) names_.emplace_back(name);
    };
    for (const Archive::Member* member : archive.members_below(folder)) add(member->first);
    for (const OpenArchive::Mount& mount : archive.mounts) {
      if (folder.empty() || mount.name.starts_with(format("{}/", folder).view())) add(mount.name);
    }
    std::ranges::sort(names_, {}, &String::view);
    names_.erase(std::ranges::unique(names_, {}, &String::view).begin(), names_.end());
  }

  std::optional<String> read_entry() override {
    return next_ < names_.size() ? std::optional(names_[next_++]) : std::nullopt;
  }
  StringView stream_type() const override { return "phar dir"; }

 private:
  ssize_t read_source(std::span<char>) override { return -1; }
  ssize_t write_source(StringView) override { return -1; }
  Int seek_source(Int, int) override { return Int(next_ = 0); }

  Vector<String> names_;
  size_t next_ = 0;
};

Problem why_missing(const Place& place, StringView url) {
  if (!place.problem.empty()) return place.problem;
  if (!place.written_path.empty() || url.contains('.'))
    return fmt::format("phar error: invalid url or non-existent phar \"{}\"", url);
  return fmt::format(
      "phar error: no directory in \"{0}\", must have at least {0}/ for root directory (always use full path "
      "to a "
      "new phar)",
      url);
}

bool is_writable(const Place& place) {
  return place.archive ? place.archive->is_writable() : !read_only.flag();
}

bool refuse(StringView pattern, const auto&... values) {
  builtin_warning(pattern, values...);
  return false;
}

bool save_or_warn(OpenArchive& archive) {
  Problem problem = archive.save();
  return problem.empty() || refuse("{}", problem);
}

Problem open_entry(OpenRequest& request, Value& stream) {
  if (request.mode.starts_with('a')) return "phar error: open mode append not supported";
  bool updates = request.mode.starts_with('r') && request.mode.contains('+');
  bool writes = updates || !request.mode.starts_with('r');
  Place place = find_place(request.path, writes && !read_only.flag());
  if (writes && !is_writable(place)) return Problem(kDisabled);
  if (!place.archive) return why_missing(place, request.path);
  OpenArchive& archive = *place.archive;
  bool includes = request.flags & kOpenForInclude;
  if (std::optional<String> outside = archive.mounted(place.name)) {
    OpenRequest inner{.path = *outside, .mode = request.mode, .flags = request.flags};
    stream = open_stream(inner);
    request.opened_path = archive.url_of(place.name);
    return Problem(inner.error.view());
  }
  Entry* entry = archive.find(place.name);
  Bytes contents;
  Problem problem;
  if (writes && !(updates && entry)) {
    problem = archive.put(place.name, "");
  } else if (entry && !entry->is_folder) {
    problem = read_entry(archive, place.name, *entry, contents);
  } else if (place.name.empty() && includes) {
    contents = Bytes(archive.stub);
  } else {
    problem =
        fmt::format("phar error: \"{}\" is not a file in phar \"{}\"", place.name, place.written_path.view());
  }
  if (!problem.empty()) return problem;
  if (includes && !place.name.empty()) note_inclusion(place.name);
  request.opened_path = place.name.empty() ? String(archive.path) : archive.url_of(place.name);
  stream = make_cell<EntryStream>(place, request.mode, contents, writes);
  return {};
}

class PharWrapper final : public Wrapper {
 public:
  Value open(OpenRequest& request) override {
    Value stream;
    request.error = open_entry(request, stream);
    return stream;
  }

  Value open_directory(OpenRequest& request) override {
    Place place = find_place(request.path);
    if (!place.archive) {
      request.error =
          format("{}\nphar url \"{}\" is unknown", why_missing(place, request.path), request.path);
      return {};
    }
    if (std::optional<String> outside = place.archive->mounted(place.name))
      return phorc::open_directory(*outside, request.context);
    return place.archive->has_folder(place.name) ? make_cell<ListingStream>(*place.archive, place.name)
                                                 : Value();
  }

  std::optional<FileStatus> status(const String& url, int flags) override {
    Place place = find_place(url);
    if (!place.archive) return std::nullopt;
    if (std::optional<String> outside = place.archive->mounted(place.name))
      return cached_status(*outside, flags);
    const Entry* entry = place.archive->find(place.name);
    if (!entry && !place.archive->has_folder(place.name)) return std::nullopt;
    return status_of(*place.archive, place.name, entry);
  }

  bool unlink(const String& url, const Value&) override {
    Place place = find_place(url);
    if (!place.archive) return refuse("phar error: unlink failed");
    if (!is_writable(place)) return refuse(kDisabled);
    const Entry* entry = place.archive->find(place.name);
    if (!entry || entry->is_folder) return refuse("unlink of \"{}\" failed, file does not exist", url);
    place.archive->entries.erase(place.name);
    return save_or_warn(*place.archive);
  }

  bool can_rename() const override { return true; }

  bool rename(const String& from_url, const String& to_url, const Value&) override {
    String start = format("phar error: cannot rename \"{}\" to \"{}\"", from_url, to_url);
    Place from = find_place(from_url);
    Place to = find_place(to_url);
    if (!from.archive || !is_writable(from))
      return refuse("{}: invalid or non-writable url \"{}\"", start, from_url);
    if (from.archive != to.archive) return refuse("{}, not within the same phar archive", start);
    if (to.name.empty() || is_reserved(to.name))
      return refuse("{}: invalid or non-writable url \"{}\"", start, to_url);
    Archive::Entries& entries = from.archive->entries;
    std::vector<Archive::Member> moved;
    if (const Entry* entry = from.archive->find(from.name)) moved.emplace_back(from.name, *entry);
    if (!from.name.empty()) {
      for (const Archive::Member* member : from.archive->members_below(from.name)) moved.push_back(*member);
    }
    if (moved.empty()) return refuse("{} from extracted phar archive, source does not exist", start);
    for (const auto& [name, entry] : moved) entries.erase(name);
    for (const auto& [name, entry] : moved) entries[to.name + name.substr(from.name.size())] = entry;
    return save_or_warn(*from.archive);
  }

  bool make_directory(const String& url, Int, bool, const Value&) override {
    Place place = find_place(url, !read_only.flag());
    if (!is_writable(place))
      return refuse("phar error: cannot create directory \"{}\", write operations disabled", url);
    if (!place.archive)
      return refuse("phar error: cannot create directory \"{}\", no phar archive specified", url);
    Problem problem = place.archive->has_folder(place.name) ? "directory already exists"
                                                            : place.archive->put_folder(place.name);
    if (problem.empty()) return save_or_warn(*place.archive);
    return refuse("phar error: cannot create directory \"{}\" in phar \"{}\", {}", place.name,
                  place.archive->path, problem);
  }

  bool remove_directory(const String& url, const Value&) override {
    Place place = find_place(url);
    if (!is_writable(place))
      return refuse("phar error: cannot rmdir directory \"{}\", write operations disabled", url);
    if (!place.archive || !place.archive->has_folder(place.name)) {
      return refuse("phar error: cannot remove directory \"{}\" in phar \"{}\", directory does not exist",
                    place.name, place.written_path);
    }
    if (!place.archive->members_below(place.name).empty()) return refuse("phar error: Directory not empty");
    place.archive->entries.erase(place.name);
    return save_or_warn(*place.archive);
  }

  StringView label() const override { return "phar"; }
};

}  // namespace

extern "C" Wrapper* phorc_phar_wrapper() {
  static PharWrapper wrapper;
  return &wrapper;
}

}  // namespace phorc::phar
