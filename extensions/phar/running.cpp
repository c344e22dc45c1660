// What a stub calls, and how code inside an archive finds its neighbours.
#include <unistd.h>

#include "extensions/phar/archives.h"
#include "extensions/phar/phar.stub.h"
#include "extensions/phar/resident/settings.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/interpreter/frame.h"
#include "runtime/request/request_local.h"
#include "runtime/stream/archive_hooks.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/sandbox.h"
#include "runtime/stream/wrapper.h"
#include "runtime/unit/loaded_unit.h"

namespace phorc::phar {
namespace {

struct Running {
  std::optional<String> folder;  // Where "." is, inside the running archive.
  bool intercepts = false;
};
RequestLocal<Running> running;

// The place that a relative path has in the archive whose code is running.
Place inside_running(StringView path, bool starts_in_folder) {
  if (path.empty() || path.starts_with('/') || !scheme_of(path).empty()) return {};
  Place place = find_place(current_location().file);
  place.name =
      normal_name(starts_in_folder ? format("{}/{}", running->folder.value_or(""), path).view() : path);
  return place;
}

bool exists(const Place& place) {
  return place.archive->find(place.name) || place.archive->mounted(place.name);
}

std::optional<String> resolve_include(StringView path) {
  Place place = running.exists() ? inside_running(path, true) : Place();
  return place.archive && exists(place) ? std::optional(place.archive->url_of(place.name)) : std::nullopt;
}

std::optional<String> redirect(StringView path) {
  // These fall back on the file system, and the others do not.
  constexpr StringView kReaders = " fopen file_get_contents readfile ";
  constexpr StringView kInspectors =
      " opendir file_exists fileatime filectime filegroup fileinode filemtime fileowner fileperms filesize "
      "filetype is_dir is_executable is_file is_link is_readable is_writable lstat stat ";
  if (!running.exists() || !running->intercepts || !vm.frame || vm.frame->is_root()) return std::nullopt;
  String caller = format(" {} ", vm.frame->function().name);
  bool reads = kReaders.contains(caller.view());
  if (vm.frame->scope() || (!reads && !kInspectors.contains(caller.view()))) return std::nullopt;
  Place place = inside_running(path, true);
  if (!place.archive) return std::nullopt;
  if (!exists(place) && !place.archive->has_folder(place.name)) place = inside_running(path, false);
  return !reads || exists(place) ? std::optional(place.archive->url_of(place.name)) : std::nullopt;
}

Result<bool> load(const String& path, const Value& alias) {
  Place place = open_archive(path);
  if (place.archive && alias.is_string()) place.problem = assign_alias(*place.archive, alias.as_string());
  TRY(throw_if("PharException", place.problem));
  return true;
}

}  // namespace

void note_inclusion(StringView name) {
  archive_hooks::resolve_include = resolve_include;
  if (!running->folder) running->folder = normal_name(format("{}/..", name));
}

extern "C" void phorc_phar_stub(StringView path, std::optional<String>& stub) {
  Place place = open_archive(path);
  if (!place.archive) fatal_error("{}", place.problem);
  stub = place.archive->stub;
}

}  // namespace phorc::phar

namespace phorc::ext {

using namespace phar;

Result<bool> Phar_loadPhar(Class&, const String& filename, const Value& alias) {
  TRY(check_path(1, filename));
  return load(filename, alias);
}

Result<bool> Phar_mapPhar(Class&, const Value& alias, Int) {
  String file = current_location().file;
  const Frame* caller = innermost_user_frame();
  if (!find_open(file) && (!caller || caller->function().unit.tables.halt_offset == bytecode::kNone))
    return throw_exception("PharException", "__HALT_COMPILER(); must be declared in a phar");
  return load(file, alias);
}

Result<String> Phar_running(Class&, bool as_url) {
  Place place = find_place(current_location().file);
  return place.archive ? String::concat(as_url ? kScheme : "", place.archive->path) : String();
}

Status Phar_interceptFileFuncs(Class&) {
  archive_hooks::redirect = redirect;
  running->intercepts = true;
  return {};
}

Status Phar_mount(Class&, const String& inner, const String& outer) {
  TRY(check_path(1, inner));
  TRY(check_path(2, outer));
  String file = current_location().file;
  Place place = find_place(file);
  if (!place.archive) place.archive = find_open(file);
  if (place.archive && inner.view().starts_with(kScheme)) {
    return throw_exception(
        "PharException",
        "Can only mount internal paths within a phar archive, use a relative path instead of \"{}\"", inner);
  }
  place.name = normal_name(inner);
  if (!place.archive) place = find_place(inner);
  if (!place.archive) return throw_exception("PharException", "Mounting of {} to {} failed", inner, outer);
  // A mount on another mount could lead back to itself.
  Place other = find_place(outer);
  String target = other.archive ? outer : absolute_path(outer);
  bool is_present = other.archive ? other.archive != place.archive && other.archive->mounts.empty()
                                  : check_open_basedir(target) && access(target.c_str(), F_OK) == 0;
  if (!is_present || place.name.empty() || is_reserved(place.name) || exists(place)) {
    return throw_exception("PharException", "Mounting of {} to {} within phar {} failed", place.name, outer,
                           place.archive->path);
  }
  place.archive->mounts.push_back({place.name, target});
  return {};
}

Result<bool> Phar_unlinkArchive(Class&, const String& filename) {
  TRY(check_path(1, filename));
  if (filename.empty()) return throw_exception("PharException", "Unknown phar archive \"\"");
  Place place = open_archive(filename);
  if (!place.archive)
    return throw_exception("PharException", "Unknown phar archive \"{}\": {}", filename, place.problem);
  if (find_place(current_location().file).archive == place.archive)
    return throw_exception("PharException", "phar archive \"{}\" cannot be unlinked from within itself",
                           filename);
  if (!place.archive->holders.empty()) {
    return throw_exception(
        "PharException",
        "phar archive \"{}\" has open file handles or objects.  fclose() all file handles, and "
        "unset() all objects prior to calling unlinkArchive()",
        filename);
  }
  forget_archive(*place.archive);
  clear_status_cache();
  return ::unlink(place.archive->path.c_str()) == 0;
}

Result<bool> Phar_canWrite(Class&) {
  return !read_only.flag();
}

Result<bool> Phar_isValidPharFilename(Class&, const String& filename, bool executable) {
  TRY(check_path(1, filename));
  return is_archive_name(filename, executable);
}

Result<String> Phar_createDefaultStub(Class&, const Value& index, const Value& web_index) {
  constexpr size_t kLongest = 400;
  String names[] = {index.is_string() ? index.as_string() : "index.php",
                    web_index.is_string() ? web_index.as_string() : "index.php"};
  for (const String& name : names) {
    if (name.size() <= kLongest) continue;
    return throw_exception(
        "PharException",
        "Illegal {}filename passed in for stub creation, was {} characters long, and only 400 or "
        "less is allowed",
        &name == names ? "" : "web ", name.size());
  }
  return default_stub(Format::Phar, names[0], names[1]);
}

}  // namespace phorc::ext
