// Phar and PharData: other formats and compressions.
#include <unistd.h>

#include "extensions/phar/archives.h"
#include "extensions/phar/phar.stub.h"
#include "extensions/phar/resident/settings.h"
#include "runtime/request/symbols.h"

namespace phorc::phar {

Status change_compression(const OpenArchive& archive, StringView name, Entry& entry,
                          Compression compression) {
  if (entry.is_folder || entry.compression == compression) return {};
  Bytes contents;
  TRY(throw_if(kBadCall, read_entry(archive, name, entry, contents)));
  entry.compression = compression;
  entry.set_contents(contents);
  return {};
}

}  // namespace phorc::phar

namespace phorc::ext {
namespace {

using namespace phar;

struct Kind {
  Format format;
  Compression compression;
  bool is_data;
};

Result<Compression> compression_argument(Int number, bool allows_none) {
  if (number == Int(Compression::Gzip) || number == Int(Compression::Bzip2) || (number == 0 && allows_none))
    return Compression(number);
  return throw_exception(kBadCall, "Unknown compression specified, please pass one of Phar::GZ or Phar::BZ2");
}

String usual_extension(const Kind& kind) {
  return format("{}{}{}", kind.is_data ? "" : ".phar",
                kind.format == Format::Tar   ? ".tar"
                : kind.format == Format::Zip ? ".zip"
                                             : "",
                kind.compression == Compression::Gzip    ? ".gz"
                : kind.compression == Compression::Bzip2 ? ".bz2"
                                                         : "");
}

StringView without_extension(StringView path) {
  for (StringView known : {".phar.tar.bz2", ".phar.tar.gz", ".phar.php", ".phar.bz2", ".phar.zip",
                           ".phar.tar", ".phar.gz", ".tar.bz2", ".tar.gz"}) {
    if (path.ends_with(known)) return path.substr(0, path.size() - known.size());
  }
  size_t dot = path.find_last_of("./");
  return path[dot] == '.' ? path.substr(0, dot) : path;
}

Result<String> converted_path(const OpenArchive& source, const Kind& kind, const Value& given) {
  String extension = given.is_string() ? given.as_string() : usual_extension(kind);
  String path = format("{}{}{}", without_extension(source.path), extension[0] == '.' ? "" : ".", extension);
  if (extension.view().contains('/') || !flaw_of_name(extension).empty() ||
      !is_archive_name(path, !kind.is_data))
    return throw_exception(kBadCall, "{}phar \"{}\" has invalid extension {}", kind.is_data ? "data " : "",
                           path, extension);
  if (Shared known = find_open(path); known && !known->entries.empty()) {
    return throw_exception(kBadCall,
                           "Unable to add newly converted phar \"{}\" to the list of phars, a phar with that "
                           "name already exists",
                           path);
  } else if (known) {
    forget_archive(*known);
  }
  if (access(path.c_str(), F_OK) == 0)
    return throw_exception(kBadCall, "phar \"{}\" exists and must be unlinked prior to conversion", path);
  return path;
}

Status fill(OpenArchive& target, const OpenArchive& source) {
  target.metadata = source.metadata;
  if (!target.is_data) {
    // Only a stub that ends its code can stand before a manifest.
    bool keeps_stub = target.format != Format::Phar || source.stub.contains(kHaltToken);
    if (keeps_stub) target.stub = source.stub;
    if (target.format == Format::Phar && source.format != Format::Phar && keeps_stub)
      target.stub = target.stub.substr(0, target.stub.find(kHaltToken) + kHaltToken.size()) + " ?>\r\n";
    if (!source.signature.uses_key()) target.signature.type = source.signature.type;
  }
  for (const Archive::Member* member : source.members_in_order()) {
    Entry& entry = target.add(member->first) = member->second;
    if (target.format == Format::Tar)
      TRY(change_compression(source, member->first, entry, Compression::None));
  }
  target.added_count = source.added_count;
  return throw_if(kBadCall, target.save());
}

Result<Value> convert(const OpenArchive& source, const Kind& kind, const Value& extension) {
  if (kind.format == Format::Zip && kind.compression != Compression::None) {
    return throw_exception(
        kBadCall,
        "Cannot compress entire archive with {}, zip archives do not support whole-archive compression",
        kind.compression == Compression::Gzip ? "gzip" : "bz2");
  }
  String path = TRY(converted_path(source, kind, extension));
  Shared target = create_archive(path, kind.format, kind.is_data);
  target->compression = kind.compression;
  // The file keeps the alias, but in this request it stays the source's.
  if (!kind.is_data) target->alias = source.alias;
  if (fill(*target, source).failed()) {
    forget_archive(*target);
    return Failure{};
  }
  return construct(*TRY(require_class(kind.is_data ? "PharData" : "Phar")), {{path}});
}

Result<Value> convert_to(const Object& self, bool is_data, std::optional<Int> number,
                         std::optional<Int> method, const Value& extension) {
  // What PHP once took for "as it is".
  constexpr Int kSame = 9021976;
  Shared source = TRY(archive_of(self));
  if (!is_data && read_only.flag())
    return throw_exception(kUnexpected, "Cannot write out executable phar archive, phar is read-only");
  Int chosen = !number || *number == 0 || *number == kSame ? Int(source->format) : *number;
  if (chosen < Int(Format::Phar) || chosen > Int(Format::Zip)) {
    return throw_exception(kBadCall,
                           "Unknown file format specified, please pass one of {}Phar::TAR or Phar::ZIP",
                           is_data ? "" : "Phar::PHAR, ");
  }
  Kind kind{Format(chosen), Format(chosen) == Format::Zip ? Compression::None : source->compression, is_data};
  if (is_data && kind.format == Format::Phar)
    return throw_exception(kUnexpected, "Cannot write out data phar archive, use Phar::TAR or Phar::ZIP");
  if (method && *method != kSame) kind.compression = TRY(compression_argument(*method, true));
  return convert(*source, kind, extension);
}

Result<Value> repack(const Object& self, StringView verb, Int method, const Value& extension) {
  Shared source =
      TRY(writable_archive_of(self, kUnexpected, format("Cannot {} phar archive, phar is read-only", verb)));
  if (source->format == Format::Zip)
    return throw_exception(kUnexpected, "Cannot {} zip-based archives with whole-archive compression", verb);
  return convert(*source, {source->format, TRY(compression_argument(method, true)), source->is_data},
                 extension);
}

Status compress_each(const Object& self, Int method, bool allows_none) {
  Shared archive = TRY(writable_archive_of(self, kBadCall, "Phar is readonly, cannot change compression"));
  Compression compression = TRY(compression_argument(method, allows_none));
  if (archive->format == Format::Tar && compression != Compression::None) {
    return throw_exception(
        kBadCall,
        "Cannot compress with Gzip compression, tar archives cannot compress individual files, use "
        "compress() to compress the whole archive");
  }
  for (auto& [name, entry] : archive->entries) TRY(change_compression(*archive, name, entry, compression));
  return save(*archive);
}

}  // namespace

Result<Value> Phar_convertToExecutable(const Object& self, std::optional<Int> format,
                                       std::optional<Int> compression, const Value& extension) {
  return convert_to(self, false, format, compression, extension);
}

Result<Value> Phar_convertToData(const Object& self, std::optional<Int> format,
                                 std::optional<Int> compression, const Value& extension) {
  return convert_to(self, true, format, compression, extension);
}

Result<Value> Phar_compress(const Object& self, Int compression, const Value& extension) {
  return repack(self, "compress", compression, extension);
}

Result<Value> Phar_decompress(const Object& self, const Value& extension) {
  return repack(self, "decompress", 0, extension);
}

Status Phar_compressFiles(const Object& self, Int compression) {
  return compress_each(self, compression, false);
}

Result<Value> Phar_decompressFiles(const Object& self) {
  TRY(compress_each(self, 0, true));
  return true;
}

}  // namespace phorc::ext
