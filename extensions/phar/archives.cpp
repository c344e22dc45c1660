#include "extensions/phar/archives.h"

#include <fcntl.h>
#include <unistd.h>

#include <ctime>

#include "extensions/phar/resident/settings.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"

namespace phorc::phar {
namespace {

RequestLocal<Vector<Shared>> archives;

StringView base_name(StringView path) {
  return path.substr(path.rfind('/') + 1);
}

bool is_within(StringView path, StringView folder) {
  return path.starts_with(folder) && (path.size() == folder.size() || path[folder.size()] == '/');
}

bool has_type(const String& path, mode_t type) {
  FileStatus status{};
  return stat(path.c_str(), &status) == 0 && (status.st_mode & S_IFMT) == type;
}

String full_path(const String& path) {
  if (std::optional<String> real = real_path(path)) return *real;
  String absolute = absolute_path(path);
  StringView name = base_name(absolute);
  std::optional<String> folder = real_path(absolute.view().substr(0, absolute.size() - name.size()));
  return folder && *folder != "/" ? format("{}/{}", *folder, name) : absolute;
}

uint32_t permitted(uint32_t permissions) {
  mode_t mask = umask(0);
  umask(mask);
  return permissions & ~mask;
}

Problem read_file(const String& path, std::string& bytes) {
  int file =
      check_open_basedir(path) && has_type(path, S_IFREG) ? open(path.c_str(), O_RDONLY | O_CLOEXEC) : -1;
  off_t size = file < 0 ? -1 : lseek(file, 0, SEEK_END);
  if (size_t(size) <= kMaxSize) bytes.resize(size);
  size_t done = 0;
  for (ssize_t count = 0; done < bytes.size(); done += count) {
    if ((count = pread(file, &bytes[done], bytes.size() - done, off_t(done))) <= 0) break;
  }
  if (file >= 0) close(file);
  if (size > off_t(kMaxSize)) return fmt::format("phar \"{}\" is larger than 2 GiB", path.view());
  return off_t(done) == size ? "" : fmt::format("unable to open phar for reading \"{}\"", path.view());
}

// Where the folder allows it, the old file stays until the new one is whole.
bool replace_file(const std::string& path, StringView bytes) {
  FileStatus old{};
  bool exists = stat(path.c_str(), &old) == 0;
  if (exists && access(path.c_str(), W_OK) != 0) return false;
  std::string draft = path + ".XXXXXX";
  int file = mkostemp(draft.data(), O_CLOEXEC);
  bool has_draft = file >= 0;
  if (!has_draft) file = open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file < 0) return false;
  if (has_draft && exists) std::ignore = fchown(file, old.st_uid, old.st_gid);
  if (has_draft) fchmod(file, exists ? old.st_mode & 0777 : permitted(0666));
  bool is_whole = write_all(file, bytes);
  is_whole &= close(file) == 0;
  if (!has_draft || (is_whole && rename(draft.c_str(), path.c_str()) == 0)) return is_whole;
  unlink(draft.c_str());
  return false;
}

Problem admit(const Shared& archive) {
  const std::string& path = archive->path;
  archive->is_data = archive->format != Format::Phar && archive->stub.empty() && !is_archive_name(path, true);
  bool needs_signature = archive->format == Format::Phar || !archive->stub.empty();
  if (needs_signature && archive->signature.type == Signature::kNone && requires_hash.flag()) {
    StringView kind = archive->format == Format::Phar  ? ""
                      : archive->format == Format::Tar ? "tar-based "
                                                       : "zip-based ";
    return fmt::format("{}phar \"{}\" does not have a signature", kind, path);
  }
  if (!is_valid_alias(archive->alias))
    return fmt::format("phar error: invalid alias \"{}\" in phar \"{}\"", archive->alias, path);
  if (Shared other = archive->alias.empty() ? nullptr : find_open(archive->alias)) {
    if (!other->holders.empty())
      return fmt::format("Cannot open archive \"{}\", alias is already in use by existing archive", path);
    forget_archive(*other);
  }
  archives->push_back(archive);
  return {};
}

Place with_name(Place place, StringView path, size_t length) {
  place.name = normal_name(path.substr(length));
  place.written_path = path.substr(0, length);
  return place;
}

}  // namespace

bool OpenArchive::is_writable() const {
  return is_data || !read_only.flag();
}

std::optional<String> OpenArchive::mounted(StringView name) const {
  for (const Mount& mount : mounts) {
    if (is_within(name, mount.name)) return String::concat(mount.target, name.substr(mount.name.size()));
  }
  return std::nullopt;
}

Problem OpenArchive::put(StringView name, std::string contents) {
  if (StringView flaw = flaw_of_name(name); !flaw.empty())
    return fmt::format("phar error: invalid path \"{}\" contains {}", name, flaw);
  if (!is_writable()) {
    return fmt::format(
        "phar error: file \"{}\" in phar \"{}\" cannot be opened for writing, disabled by ini setting", name,
        path);
  }
  std::string normal = normal_name(name);
  const Entry* old = find(normal);
  if (normal.empty() || is_reserved(normal) || (old && old->is_folder) || contents.size() > kMaxSize)
    return fmt::format("phar error: unable to add new entry \"{}\" to phar \"{}\"", name, path);
  Entry& entry = add(normal);
  if (!old) entry.permissions = permitted(0666);
  entry.time = uint32_t(std::time(nullptr));
  entry.compression = Compression::None;
  entry.set_contents(Bytes(std::move(contents)));
  return {};
}

Problem OpenArchive::put_folder(StringView name) {
  std::string normal = normal_name(name);
  if (const Entry* old = find(normal)) {
    return old->is_folder ? "" : fmt::format("phar error: path \"{}\" exists and is a not a directory", name);
  }
  Problem problem = put(name, "");
  if (!problem.empty()) return problem;
  add(normal).is_folder = true;
  add(normal).permissions = 0777;
  return {};
}

Problem OpenArchive::save() {
  clear_status_cache();
  is_modified = true;
  if (is_buffering) return {};
  if (!is_data && stub.empty()) stub = default_stub(format).view();
  if (!is_data && signature.type == Signature::kNone) signature.type = Signature::kSha256;
  std::string bytes;
  Problem problem = write_archive(
      *this,
      [&](Signature& made, StringView signed_bytes) { return make_signature(*this, made, signed_bytes); },
      bytes);
  if (!problem.empty()) return problem;
  if (!check_open_basedir(path) || !replace_file(path, bytes))
    return fmt::format("unable to open new phar for writing \"{}\"", path);
  is_modified = false;
  return {};
}

Place open_archive(const String& path) {
  String full = full_path(path);
  if (Shared known = find_open(full)) return {.archive = known};
  std::string bytes;
  Problem problem = read_file(path, bytes);
  if (!problem.empty()) return {.problem = problem};
  auto archive = std::make_shared<OpenArchive>();
  archive->path = full.view();
  problem = read_archive(
      Bytes(std::move(bytes)),
      [&](const Signature& signature, StringView signed_bytes) {
        return verify_signature(*archive, signature, signed_bytes);
      },
      *archive);
  if (problem.empty()) problem = admit(archive);
  return {.archive = problem.empty() ? archive : nullptr, .problem = problem};
}

Shared create_archive(const String& path, Format format, bool is_data) {
  Shared archive = archives->emplace_back(std::make_shared<OpenArchive>());
  archive->path = full_path(path).view();
  archive->format = format;
  archive->version = "1.1.1";
  archive->is_data = is_data;
  archive->is_new = true;
  return archive;
}

void forget_archive(const OpenArchive& archive) {
  std::erase_if(*archives, [&](const Shared& known) { return known.get() == &archive; });
}

Shared find_open(StringView name) {
  for (const Shared& archive : *archives) {
    if (!name.empty() && (archive->path == name || archive->alias == name || archive->given_alias == name))
      return archive;
  }
  return nullptr;
}

void release_holder(uint32_t handle) {
  std::erase_if(*archives, [&](const Shared& archive) {
    return std::erase(archive->holders, handle) && archive->holders.empty() && archive->is_data &&
           archive->given_alias.empty() && archive->mounts.empty() && archive.use_count() == 1;
  });
}

Problem assign_alias(OpenArchive& archive, StringView alias) {
  if (alias.empty() || alias == archive.alias) return {};
  if (!is_valid_alias(alias))
    return fmt::format("Invalid alias \"{}\" specified for phar \"{}\"", alias, archive.path);
  if (!archive.alias.empty()) {
    return fmt::format("cannot load phar \"{}\" with implicit alias \"{}\" under different alias \"{}\"",
                       archive.path, archive.alias, alias);
  }
  if (Shared other = find_open(alias); other && other.get() != &archive) {
    return fmt::format("alias \"{}\" is already used for archive \"{}\" cannot be overloaded with \"{}\"",
                       alias, other->path, archive.path);
  }
  archive.given_alias = alias;
  return {};
}

bool is_valid_alias(StringView alias) {
  return alias.find_first_of("/\\:;\r\n") == StringView::npos;
}

Place find_place(StringView url, bool creates) {
  if (!equals_ignoring_case(url.substr(0, kScheme.size()), kScheme) || url.contains('\0')) return {};
  StringView path = url.substr(kScheme.size());
  StringView first = path.substr(0, path.find('/'));
  if (Shared aliased = find_open(first)) return with_name({.archive = aliased}, path, first.size());
  for (const Shared& archive : *archives) {
    if (is_within(path, archive->path)) return with_name({.archive = archive}, path, archive->path.size());
  }
  for (size_t end = 1; end <= path.size(); ++end) {
    if ((end < path.size() && path[end] != '/') || !base_name(path.substr(0, end)).contains('.')) continue;
    String file = path.substr(0, end);
    if (has_type(file, S_IFDIR)) continue;
    bool is_executable = is_archive_name(file, true);
    if (has_type(file, S_IFREG) || find_open(full_path(file)))
      return with_name(open_archive(file), path, end);
    if (!is_executable) break;
    Place made;
    if (creates) made.archive = create_archive(file, format_by_name(file, false), false);
    return with_name(made, path, end);
  }
  return {};
}

bool is_archive_name(StringView path, bool is_executable) {
  StringView name = base_name(path);
  if (name.size() < 2 || name.substr(0, name.size() - 1).find('.', 1) == StringView::npos) return false;
  name.remove_prefix(1);
  return (name.ends_with(".phar") || name.contains(".phar.")) == is_executable;
}

Format format_by_name(StringView path, bool is_data) {
  if (base_name(path).contains(".zip")) return Format::Zip;
  return is_data || base_name(path).contains(".tar") ? Format::Tar : Format::Phar;
}

String default_stub(Format kind, StringView index, StringView web_index) {
  if (kind != Format::Phar)
    return format("<?php // {}-based phar archive stub file\n{}", kind == Format::Tar ? "tar" : "zip",
                  kHaltToken);
  auto literal = [](StringView text) {
    StringBuilder out;
    for (char c : text) out << (c == '\'' || c == '\\' ? "\\" : "") << c;
    return out.take();
  };
  return format(
      "<?php\nPhar::interceptFileFuncs();\n"
      "set_include_path('phar://' . __FILE__ . PATH_SEPARATOR . get_include_path());\n"
      "Phar::webPhar(null, '{}');\ninclude 'phar://' . __FILE__ . '/{}';\nreturn;\n{} ?>\r\n",
      literal(web_index), literal(index), kHaltToken);
}

StringView flaw_of_name(StringView name) {
  String framed = format("/{}/", name.substr(name.starts_with('/')));
  StringView text = framed;
  if (name.contains("//")) return "double slash";
  if (text.contains("/../")) return "upper directory reference";
  if (text.contains("/./")) return "current directory reference";
  if (name.contains('\\')) return "back-slash";
  if (name.contains('*')) return "star";
  return std::ranges::any_of(name, [](char c) { return uint8_t(c) < ' '; }) ? "illegal character" : "";
}

Problem read_entry(const OpenArchive& archive, StringView name, Entry& entry, Bytes& contents) {
  std::optional<Bytes> read = entry.contents();
  if (!read) {
    return fmt::format("phar error: internal corruption of phar \"{}\" (crc32 mismatch on file \"{}\")",
                       archive.path, name);
  }
  entry.is_checked = true;
  contents = *read;
  return {};
}

}  // namespace phorc::phar
