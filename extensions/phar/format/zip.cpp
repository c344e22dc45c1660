// Zip without its 64-bit and encrypted forms. Comments hold the metadata, and an extra field the permissions.
#include <fmt/core.h>

#include <ctime>

#include "extensions/phar/format/formats.h"

namespace phorc::phar {
namespace {

constexpr std::string_view kLocalMark = "PK\3\4", kCentralMark = "PK\1\2", kEndMark = "PK\5\6";
constexpr size_t kEndSize = 22;
constexpr size_t kMaxField = UINT16_MAX;
constexpr uint32_t kUnixField = 0x756E;
constexpr uint32_t kIsEncrypted = 1, kHasUtf8Name = 0x800;
enum Method : uint8_t { kStored = 0, kDeflated = 8, kBzip2 = 12 };

uint32_t from_dos_time(uint32_t bits) {
  tm fields{};
  fields.tm_year = int(bits >> 25) + 80;
  fields.tm_mon = int(bits >> 21 & 15) - 1;
  fields.tm_mday = int(bits >> 16 & 31);
  fields.tm_hour = int(bits >> 11 & 31);
  fields.tm_min = int(bits >> 5 & 63);
  fields.tm_sec = int(bits & 31) * 2;
  fields.tm_isdst = -1;
  return uint32_t(mktime(&fields));
}

uint32_t to_dos_time(time_t time) {
  constexpr uint32_t kEarliest = 1 << 21 | 1 << 16;
  tm fields{};
  localtime_r(&time, &fields);
  if (fields.tm_year < 80) return kEarliest;
  return uint32_t(fields.tm_year - 80) << 25 | (fields.tm_mon + 1) << 21 | fields.tm_mday << 16 |
         fields.tm_hour << 11 | fields.tm_min << 5 | fields.tm_sec / 2;
}

std::optional<uint32_t> permissions_in(Reader fields) {
  while (!fields.rest().empty()) {
    uint32_t kind = fields.number(2);
    Reader field(fields.take(fields.number(2)), 4);
    if (kind == kUnixField) return field.number(2) & 0777;
  }
  return std::nullopt;
}

struct Record {
  std::string_view name;
  size_t offset = 0;  // Of the local header.
  Entry entry;
};

Problem read_record(Reader& directory, const Bytes& file, Record& record) {
  if (directory.take(4) != kCentralMark) return "corrupted central directory entry, no magic signature";
  Entry& entry = record.entry;
  directory.take(4);
  uint32_t flags = directory.number(2);
  uint32_t method = directory.number(2);
  entry.time = from_dos_time(directory.number());
  entry.checksum = directory.number();
  size_t stored_size = directory.number();
  entry.size = directory.number();
  size_t lengths[] = {directory.number(2), directory.number(2), directory.number(2)};
  directory.take(8);
  record.offset = directory.number();
  record.name = directory.take(lengths[0]);
  entry.is_folder = record.name.ends_with('/');
  entry.permissions =
      permissions_in(Reader(directory.take(lengths[1]))).value_or(entry.is_folder ? 0777 : 0666);
  entry.metadata = directory.take(lengths[2]);
  if (directory.is_cut()) return "unable to read central directory entry, truncated";
  if (flags & kIsEncrypted) return "Cannot process encrypted zip files";
  if (method != kStored && method != kDeflated && method != kBzip2)
    return "unsupported compression method (unknown) used in this zip";
  entry.compression = method == kStored  ? Compression::None
                      : method == kBzip2 ? Compression::Bzip2
                                         : Compression::Gzip;
  Reader local(file.view, record.offset);
  bool is_marked = local.take(4) == kLocalMark;
  local.take(22);
  size_t name_length = local.number(2);
  local.take(name_length + local.number(2));
  entry.stored = {file, local.take(stored_size)};
  return is_marked && !local.is_cut() ? "" : "local file header is corrupt";
}

Problem read_directory(const Bytes& file, const Verifier& verify, Archive& archive) {
  size_t end_offset = file.view.rfind(kEndMark, file.view.size() - kEndSize);
  if (file.view.size() < kEndSize || end_offset == std::string_view::npos)
    return "end of central directory not found";
  Reader end(file.view, end_offset + 4);
  if (end.number() != 0) return "split archives spanning multiple zips cannot be processed";
  end.take(2);
  size_t count = end.number(2);
  end.take(4);
  size_t start = end.number();
  archive.metadata = end.take(end.number(2));
  if (end.is_cut()) return "corrupt zip archive, zip file comment truncated";
  Reader directory(file.view, start);
  while (count-- > 0) {
    if (archive.signature.type != Signature::kNone) return "entries exist after signature, invalid phar";
    size_t passed = file.view.size() - directory.rest().size() - start;
    Record record;
    if (Problem problem = read_record(directory, file, record); !problem.empty()) return problem;
    if (record.name == kSignatureName) {
      archive.signature = parse_signature(record.entry.contents().value_or(Bytes()).view);
      std::string signed_bytes(file.view.substr(0, record.offset));
      signed_bytes.append(file.view.substr(start, passed)).append(archive.metadata);
      if (Problem reason = verify(archive.signature, signed_bytes); !reason.empty())
        return "signature cannot be verified: " + reason;
    } else if (std::string name = normal_name(record.name); !name.empty()) {
      record.entry.order = archive.added_count;
      archive.add(name) = std::move(record.entry);
    }
  }
  return {};
}

void put_member(std::string& file, std::string& directory, std::string name, const Entry& entry) {
  if (entry.is_folder) name += '/';
  std::string mode, extra, shared;
  put_number(mode, entry.permissions, 2);
  put_number(extra, kUnixField, 2);
  put_number(extra, 14, 2);
  put_number(extra, checksum_of(mode));
  extra.append(mode).append(8, '\0');
  put_number(shared, 20, 2);
  put_number(shared, kHasUtf8Name, 2);
  put_number(shared,
             entry.compression == Compression::None   ? kStored
             : entry.compression == Compression::Gzip ? kDeflated
                                                      : kBzip2,
             2);
  for (uint32_t field :
       {to_dos_time(entry.time), entry.checksum, uint32_t(entry.stored.view.size()), entry.size})
    put_number(shared, field);
  put_number(shared, name.size(), 2);
  put_number(shared, extra.size(), 2);
  directory.append(kCentralMark).append(2, '\0').append(shared);
  put_number(directory, entry.metadata.size(), 2);
  directory.append(8, '\0');
  put_number(directory, file.size());
  directory.append(name).append(extra).append(entry.metadata);
  file.append(kLocalMark).append(shared).append(name).append(extra).append(entry.stored.view);
}

Problem in_archive(const Archive& archive, const Problem& reason) {
  return reason.empty() ? reason
                        : fmt::format("phar error: {} in zip-based phar \"{}\"", reason, archive.path);
}

}  // namespace

Problem read_zip(const Bytes& file, const Verifier& verify, Archive& archive) {
  return in_archive(archive, read_directory(file, verify, archive));
}

Problem write_zip(Archive& archive, const Signer& sign, std::string& file) {
  std::vector<Archive::Member> members = members_with_stub(archive);
  bool is_signed = archive.signature.type != Signature::kNone;
  size_t count = members.size() + is_signed;
  if (count > kMaxField) return in_archive(archive, "more than 65535 entries");
  if (archive.metadata.size() > kMaxField) return in_archive(archive, "metadata is too long");
  std::string directory;
  for (const auto& [name, entry] : members) {
    if (name.size() >= kMaxField || entry.metadata.size() > kMaxField)
      return in_archive(archive, "a name or its metadata is too long");
    put_member(file, directory, name, entry);
  }
  Problem problem;
  if (is_signed) {
    problem = sign(archive.signature, file + directory + archive.metadata);
    put_member(file, directory, std::string(kSignatureName),
               entry_holding(signature_record(archive.signature)));
  }
  size_t start = file.size();
  file.append(directory).append(kEndMark).append(4, '\0');
  put_number(file, count, 2);
  put_number(file, count, 2);
  put_number(file, directory.size());
  put_number(file, start);
  put_number(file, archive.metadata.size(), 2);
  file += archive.metadata;
  return problem;
}

}  // namespace phorc::phar
