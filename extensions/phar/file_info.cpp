// PharFileInfo, whose only state is the entry's URL.
#include "extensions/phar/file_info.stub.h"

#include "extensions/phar/archives.h"
#include "extensions/spl/files/file_info.h"
#include "extensions/standard/file/path_argument.h"

namespace phorc::ext {
namespace {

using namespace phar;

struct Found : Place {
  // Valid until PHP code runs.
  Entry& entry() { return is_implied() ? implied : *archive->find(name); }
  // A folder that is only the start of other names.
  bool is_implied() const { return !archive->find(name); }

  Entry implied{.permissions = 0777, .is_folder = true};
};

Result<Found> find(const Object& self) {
  Found found{find_place(self.native<spl::FileInfo>().path_name().value_or(""))};
  if (found.archive) return found;
  return throw_exception(kBadCall, "Cannot call method on an uninitialized PharFileInfo object");
}

Result<Value> change_metadata(const Object& self, StringView verb, const Value& metadata) {
  Found found = TRY(find(self));
  if (!found.archive->is_writable()) return throw_exception(kBadCall, kWritingDisabled);
  if (found.is_implied()) {
    return throw_exception(
        kBadCall,
        "Phar entry is a temporary directory (not an actual entry in the archive), cannot {} metadata", verb);
  }
  String text = metadata.is_undefined() ? String() : TRY(serialize_metadata(metadata));
  found.entry().metadata = text.view();
  TRY(save(*found.archive));
  return true;
}

Result<Value> recompress(Found& found, Compression compression, StringView action) {
  if (found.entry().is_folder)
    return throw_exception(kBadCall, "Phar entry is a directory, cannot set compression");
  if (found.entry().compression == compression) return true;
  if (!found.archive->is_writable()) return throw_exception(kBadCall, "Phar is readonly, cannot {}", action);
  TRY(change_compression(*found.archive, found.name, found.entry(), compression));
  TRY(save(*found.archive));
  return true;
}

Result<Compression> method_argument(Int number) {
  if (number == Int(Compression::Gzip) || number == Int(Compression::Bzip2)) return Compression(number);
  return throw_exception(kBadCall, "Unknown compression type specified");
}

}  // namespace

Status PharFileInfo_construct(const Object& self, const String& url) {
  TRY(check_path(1, url));
  auto& info = self.native<spl::FileInfo>();
  if (info.path_name()) return throw_exception(kBadCall, "Cannot call constructor twice");
  Place place = find_place(url);
  if (place.written_path.empty()) {
    return throw_exception("RuntimeException",
                           "'{}' is not a valid phar archive URL (must have at least phar://filename.phar)",
                           url);
  }
  if (!place.archive)
    return throw_exception("RuntimeException", "Cannot open phar file '{}': {}", url, place.problem);
  if (!place.archive->find(place.name) && !place.archive->has_folder(place.name) &&
      !place.archive->mounted(place.name)) {
    return throw_exception("RuntimeException", "Cannot access phar file entry '/{}' in archive '{}'",
                           place.name, place.written_path);
  }
  info.set_path_name(url);
  return {};
}

// Subclasses call it.
Status PharFileInfo_destruct(const Object&) {
  return {};
}

Status PharFileInfo_chmod(const Object& self, Int permissions) {
  Found found = TRY(find(self));
  if (found.is_implied()) {
    return throw_exception(
        kBadCall,
        "Phar entry \"{}\" is a temporary directory (not an actual entry in the archive), cannot chmod",
        found.name);
  }
  if (!found.archive->is_writable()) {
    return throw_exception(
        "PharException",
        "Cannot modify permissions for file \"{}\" in phar \"{}\", write operations are prohibited",
        found.name, found.archive->path);
  }
  found.entry().permissions = permissions & 0777;
  return save(*found.archive);
}

Result<Value> PharFileInfo_compress(const Object& self, Int compression) {
  Found found = TRY(find(self));
  if (found.archive->format == Format::Tar)
    return throw_exception(
        kBadCall, "Cannot compress with Gzip compression, not possible with tar-based phar archives");
  return recompress(found, TRY(method_argument(compression)), "change compression");
}

Result<Value> PharFileInfo_decompress(const Object& self) {
  Found found = TRY(find(self));
  return recompress(found, Compression::None, "decompress");
}

Result<bool> PharFileInfo_isCompressed(const Object& self, std::optional<Int> compression) {
  Compression actual = TRY(find(self)).entry().compression;
  return compression ? actual == TRY(method_argument(*compression)) : actual != Compression::None;
}

Result<Int> PharFileInfo_getCompressedSize(const Object& self) {
  return Int(TRY(find(self)).entry().stored.view.size());
}

Result<bool> PharFileInfo_isCRCChecked(const Object& self) {
  return bool(TRY(find(self)).entry().is_checked);
}

Result<Int> PharFileInfo_getCRC32(const Object& self) {
  Entry entry = TRY(find(self)).entry();
  if (entry.is_folder) return throw_exception(kBadCall, "Phar entry is a directory, does not have a CRC");
  if (!entry.is_checked) return throw_exception(kBadCall, "Phar entry was not CRC checked");
  return entry.checksum;
}

// The format defines no flags beyond permissions and compression.
Result<Int> PharFileInfo_getPharFlags(const Object& self) {
  TRY(find(self));
  return 0;
}

Result<String> PharFileInfo_getContent(const Object& self) {
  Found found = TRY(find(self));
  if (found.entry().is_folder) {
    return throw_exception(kBadCall,
                           "phar error: Cannot retrieve contents, \"{}\" in phar \"{}\" is a directory",
                           found.name, found.archive->path);
  }
  Bytes contents;
  TRY(throw_if(kBadCall, read_entry(*found.archive, found.name, found.entry(), contents)));
  return contents.view;
}

Result<Value> PharFileInfo_getMetadata(const Object& self, const Array& options) {
  return unserialize_metadata(TRY(find(self)).entry().metadata, options);
}

Result<bool> PharFileInfo_hasMetadata(const Object& self) {
  return !TRY(find(self)).entry().metadata.empty();
}

Status PharFileInfo_setMetadata(const Object& self, const Value& metadata) {
  TRY(change_metadata(self, "set", metadata));
  return {};
}

Result<Value> PharFileInfo_delMetadata(const Object& self) {
  return change_metadata(self, "delete", Value::undefined());
}

}  // namespace phorc::ext
