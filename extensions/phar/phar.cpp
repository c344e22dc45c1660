// Phar and PharData: an archive as a whole. An object's only state is the URL that it iterates over.
#include "extensions/phar/phar.stub.h"

#include <unistd.h>

#include "extensions/phar/archives.h"
#include "extensions/phar/resident/settings.h"
#include "extensions/spl/files/directory.stub.h"
#include "extensions/spl/files/file_info.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"
#include "runtime/stream/stream.h"

namespace phorc::phar {

Result<Shared> archive_of(const Object& self) {
  Place place = find_place(self.native<spl::FileInfo>().directory());
  if (place.archive) return place.archive;
  return throw_exception(kBadCall, "Cannot call method on an uninitialized Phar object");
}

Result<Shared> writable_archive_of(const Object& self, StringView exception, StringView refusal) {
  Shared archive = TRY(archive_of(self));
  if (archive->is_writable()) return archive;
  return throw_exception(exception, "{}", refusal);
}

Status save(OpenArchive& archive) {
  return throw_if("PharException", archive.save());
}

Result<Value> unserialize_metadata(StringView metadata, const Array& options) {
  if (metadata.empty()) return Value();
  return call(TRY(resolve_dynamic_call("unserialize")), {metadata, options});
}

Result<String> serialize_metadata(const Value& metadata) {
  return to_string(TRY(call(TRY(resolve_dynamic_call("serialize")), {metadata})));
}

}  // namespace phorc::phar

namespace phorc::ext {
namespace {

using namespace phar;

Place open_or_create(const String& path, bool is_data, Int format_number) {
  bool is_url = path.view().starts_with(kScheme);
  Place place =
      find_place(is_url ? path : String::concat(kScheme, find_open(path) ? path : absolute_path(path)));
  if (place.archive && is_url) return place;
  bool exists = place.archive || !place.problem.empty();
  bool is_named_well = is_archive_name(exists ? place.written_path : path, !is_data) ||
                       (place.archive && !is_data && !place.archive->is_data);
  if (is_named_well && exists) {
    // An empty file, as tempnam() leaves it, is taken for a new archive.
    FileStatus status{};
    if (place.archive || stat(path.c_str(), &status) != 0 || status.st_size > 0) return place;
  }
  if (!is_named_well || is_url || !real_path(absolute_path(format("{}/..", path)))) {
    return {
        .problem = fmt::format(
            "Cannot create phar '{}', file extension (or combination) not recognised or the directory does "
            "not exist",
            path.view())};
  }
  if (!is_data && read_only.flag())
    return {.problem = fmt::format("creating archive \"{}\" disabled by the php.ini setting phar.readonly",
                                   path.view())};
  Format kind = format_number == Int(Format::Zip) ? Format::Zip : format_by_name(path, is_data);
  return {.archive = create_archive(path, kind, is_data)};
}

Status construct_archive(const Object& self, const String& path, Int flags, const Value& alias, bool is_data,
                         Int kind) {
  static constinit BuiltinClass info_class{"PharFileInfo"};
  TRY(check_path(1, path));
  auto& info = self.native<spl::FileInfo>();
  if (!info.directory().empty()) return throw_exception(kBadCall, "Cannot call constructor twice");
  Place place = open_or_create(path, is_data, kind);
  if (place.archive && alias.is_string()) place.problem = assign_alias(*place.archive, alias.as_string());
  TRY(throw_if(kUnexpected, place.problem));
  OpenArchive& archive = *place.archive;
  if (is_data && archive.format == Format::Phar)
    return throw_exception(kUnexpected,
                           "PharData class can only be used for non-executable tar and zip archives");
  if (archive.is_new && !is_data && !archive.given_alias.empty()) archive.alias = archive.given_alias.view();
  TRY(RecursiveDirectoryIterator_construct(self, archive.url_of(place.name), flags));
  archive.holders.push_back(self->handle);
  info.info_class = &*info_class;
  return {};
}

Status refuse_in_data(const OpenArchive& archive, StringView what) {
  if (!archive.is_data) return {};
  return throw_exception(kUnexpected, "A Phar {} cannot be set in a plain {} archive", what,
                         archive.format == Format::Tar ? "tar" : "zip");
}

}  // namespace

Status Phar_construct(const Object& self, const String& filename, Int flags, const Value& alias) {
  return construct_archive(self, filename, flags, alias, false, 0);
}

Status PharData_construct(const Object& self, const String& filename, Int flags, const Value& alias,
                          Int format) {
  return construct_archive(self, filename, flags, alias, true, format);
}

Status Phar_destruct(const Object& self) {
  release_holder(self->handle);
  return {};
}

Result<Int> Phar_count(const Object& self, Int) {
  return Int(TRY(archive_of(self))->entries.size());
}

Result<String> Phar_getPath(const Object& self) {
  return TRY(archive_of(self))->path;
}

Result<String> Phar_getVersion(const Object& self) {
  return TRY(archive_of(self))->version;
}

Result<bool> Phar_getModified(const Object& self) {
  return TRY(archive_of(self))->is_modified;
}

Result<Value> Phar_isCompressed(const Object& self) {
  Compression compression = TRY(archive_of(self))->compression;
  return compression == Compression::None ? Value(false) : Value(Int(compression));
}

Result<bool> Phar_isFileFormat(const Object& self, Int format) {
  Shared archive = TRY(archive_of(self));
  if (format < Int(Format::Phar) || format > Int(Format::Zip))
    return throw_exception("PharException", "Unknown file format specified");
  return Int(archive->format) == format;
}

Result<bool> Phar_isWritable(const Object& self) {
  Shared archive = TRY(archive_of(self));
  FileStatus status{};
  return archive->is_writable() &&
         (stat(archive->path.c_str(), &status) == 0 ? status.st_mode & 0222 : archive->is_new);
}

Result<bool> Phar_isBuffering(const Object& self) {
  return TRY(archive_of(self))->is_buffering;
}

Status Phar_startBuffering(const Object& self) {
  TRY(archive_of(self))->is_buffering = true;
  return {};
}

Status Phar_stopBuffering(const Object& self) {
  Shared archive = TRY(writable_archive_of(self, kUnexpected, kReadOnly));
  archive->is_buffering = false;
  return save(*archive);
}

Result<Value> Phar_getAlias(const Object& self) {
  Shared archive = TRY(archive_of(self));
  if (!archive->alias.empty()) return archive->alias;
  if (!archive->given_alias.empty()) return archive->given_alias;
  return archive->is_new && archive->is_data ? Value() : Value(archive->path);
}

Result<bool> Phar_setAlias(const Object& self, const String& alias) {
  Shared archive = TRY(writable_archive_of(self, kUnexpected, kReadOnly));
  TRY(refuse_in_data(*archive, "alias"));
  if (!is_valid_alias(alias))
    return throw_exception(kUnexpected, "Invalid alias \"{}\" specified for phar \"{}\"", alias,
                           archive->path);
  if (Shared other = find_open(alias); other && other != archive) {
    return throw_exception(
        "PharException",
        "alias \"{}\" is already used for archive \"{}\" and cannot be used for other archives", alias,
        other->path);
  }
  archive->alias = alias.view();
  archive->given_alias = String();
  TRY(save(*archive));
  return true;
}

Result<String> Phar_getStub(const Object& self) {
  return TRY(archive_of(self))->stub;
}

Result<Value> Phar_setStub(const Object& self, const Value& stub, const Value& length) {
  Shared archive = TRY(writable_archive_of(self, kUnexpected, "Cannot change stub, phar is read-only"));
  TRY(refuse_in_data(*archive, "stub"));
  size_t limit = length.is_int() && length.as_int() > 0 ? length.as_int() : Stream::kUnlimited;
  String text = stub.is_resource() ? TRY(stream_argument(stub))->read_all(limit) : TRY(to_string(stub));
  size_t token = to_lower(text).view().find(to_lower(kHaltToken));
  if (token == StringView::npos) {
    return throw_exception("PharException", "illegal stub for phar \"{}\" (__HALT_COMPILER(); is missing)",
                           archive->path);
  }
  archive->stub = fmt::format("{} ?>\r\n", text.view().substr(0, token + kHaltToken.size()));
  TRY(save(*archive));
  return true;
}

Result<bool> Phar_setDefaultStub(const Object& self, const Value& index, const Value& web_index) {
  Shared archive = TRY(writable_archive_of(self, kUnexpected, "Cannot change stub: phar.readonly=1"));
  TRY(refuse_in_data(*archive, "stub"));
  bool is_plain = archive->format == Format::Phar;
  if (!is_plain && (index.is_string() || web_index.is_string()))
    return argument_error(index.is_string() ? 1 : 2,
                          "must be null for a tar- or zip-based phar stub, string given");
  archive->stub =
      (is_plain ? TRY(Phar_createDefaultStub(*self->cls, index, web_index)) : default_stub(archive->format))
          .view();
  TRY(save(*archive));
  return true;
}

Result<Value> Phar_getMetadata(const Object& self, const Array& options) {
  return unserialize_metadata(TRY(archive_of(self))->metadata, options);
}

Result<bool> Phar_hasMetadata(const Object& self) {
  return !TRY(archive_of(self))->metadata.empty();
}

Status Phar_setMetadata(const Object& self, const Value& metadata) {
  Shared archive = TRY(writable_archive_of(self, kBadCall, kWritingDisabled));
  archive->metadata = TRY(serialize_metadata(metadata)).view();
  return save(*archive);
}

Result<Value> Phar_delMetadata(const Object& self) {
  Shared archive = TRY(writable_archive_of(self, kBadCall, kWritingDisabled));
  archive->metadata.clear();
  TRY(save(*archive));
  return true;
}

Result<Value> Phar_getSignature(const Object& self) {
  Signature signature = TRY(archive_of(self))->signature;
  if (signature.bytes.empty()) return false;
  StringBuilder digits;
  for (char byte : signature.bytes) digits << format("{:02X}", uint8_t(byte));
  Array description;
  description.set("hash", digits.take());
  description.set("hash_type", signature.name());
  return description;
}

Status Phar_setSignatureAlgorithm(const Object& self, Int algorithm, const Value& private_key) {
  Shared archive =
      TRY(writable_archive_of(self, kUnexpected, "Cannot set signature algorithm, phar is read-only"));
  Signature signature{.type = uint32_t(algorithm)};
  if (signature.type != algorithm || signature.name().empty())
    return throw_exception(kUnexpected, "Unknown signature algorithm specified");
  archive->signature = signature;
  archive->private_key = private_key.is_string() ? private_key.as_string() : String();
  return save(*archive);
}

Result<String> Phar_apiVersion(Class&) {
  return "1.1.1";
}

Result<bool> Phar_canCompress(Class&, Int) {
  return true;
}

Result<Array> Phar_getSupportedCompression(Class&) {
  return Array::of({"GZ", "BZIP2"});
}

Result<Array> Phar_getSupportedSignatures(Class&) {
  Array names;
  for (Signature signature; signature.type <= Signature::kKeySha512; ++signature.type) {
    if (!signature.name().empty() && (!signature.uses_key() || find_function("openssl_verify")))
      names.append(signature.name());
  }
  return names;
}

}  // namespace phorc::ext
