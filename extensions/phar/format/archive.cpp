#include <fmt/core.h>

#include <algorithm>
#include <ctime>

#include "extensions/phar/format/formats.h"

namespace phorc::phar {
namespace {

Problem unpack(Bytes& file, Archive& archive) {
  if (file.view.starts_with("\x1f\x8b\x08")) archive.compression = Compression::Gzip;
  if (file.view.starts_with("BZh")) archive.compression = Compression::Bzip2;
  if (archive.compression == Compression::None) return {};
  std::optional<std::string> plain = decompress(file.view, archive.compression, Framing::File, kMaxSize);
  if (!plain) return fmt::format("unable to decompress phar archive \"{}\" to temporary file", archive.path);
  file = Bytes(std::move(*plain));
  return {};
}

Problem take_stub_and_alias(Archive& archive) {
  for (auto [name, field] : {std::pair(kStubName, &archive.stub), std::pair(kAliasName, &archive.alias)}) {
    const Entry* entry = archive.find(name);
    std::optional<Bytes> contents = entry ? entry->contents() : Bytes();
    if (!contents) return fmt::format("phar error: unable to read \"{}\" in phar \"{}\"", name, archive.path);
    *field = contents->view;
  }
  return {};
}

}  // namespace

void Entry::set_contents(Bytes contents) {
  size = uint32_t(contents.view.size());
  checksum = checksum_of(contents.view);
  is_checked = true;
  link_type = '\0';
  stored = compression == Compression::None ? std::move(contents)
                                            : Bytes(compress(contents.view, compression, Framing::Entry));
}

std::optional<Bytes> Entry::contents() const {
  Bytes plain = stored;
  if (compression != Compression::None && size > 0) {
    auto unpacked = decompress(stored.view, compression, Framing::Entry, std::min<size_t>(size, kMaxSize));
    if (!unpacked) return std::nullopt;
    plain = Bytes(std::move(*unpacked));
  }
  if (size == 0) return Bytes();
  if (plain.view.size() != size || (!is_checked && checksum_of(plain.view) != checksum)) return std::nullopt;
  return plain;
}

std::string_view Signature::name() const {
  switch (type) {
    case kMd5: return "MD5";
    case kSha1: return "SHA-1";
    case kSha256: return "SHA-256";
    case kSha512: return "SHA-512";
    case kKeySha1: return "OpenSSL";
    case kKeySha256: return "OpenSSL_SHA256";
    case kKeySha512: return "OpenSSL_SHA512";
    default: return "";
  }
}

Entry& Archive::add(std::string_view name) {
  auto [place, is_new] = entries.try_emplace(std::string(name));
  if (is_new) place->second.order = added_count++;
  return place->second;
}

Entry* Archive::find(std::string_view name) {
  auto found = entries.find(name);
  return found == entries.end() ? nullptr : &found->second;
}

bool Archive::has_folder(std::string_view name) const {
  if (name.empty()) return true;
  if (auto found = entries.find(name); found != entries.end()) return found->second.is_folder;
  std::string prefix = fmt::format("{}/", name);
  auto next = entries.lower_bound(prefix);
  return next != entries.end() && next->first.starts_with(prefix);
}

std::vector<const Archive::Member*> Archive::members_below(std::string_view folder) const {
  std::string prefix = folder.empty() ? "" : fmt::format("{}/", folder);
  std::vector<const Member*> members;
  for (auto it = entries.lower_bound(prefix); it != entries.end() && it->first.starts_with(prefix); ++it) {
    if (!is_reserved(it->first)) members.push_back(&*it);
  }
  return members;
}

std::vector<const Archive::Member*> Archive::members_in_order() const {
  std::vector<const Member*> members = members_below("");
  std::ranges::sort(members, {}, [](const Member* member) { return member->second.order; });
  return members;
}

std::string normal_name(std::string_view name) {
  std::string normal;
  while (!name.empty()) {
    std::string_view part = name.substr(0, name.find('/'));
    name.remove_prefix(std::min(part.size() + 1, name.size()));
    if (part == "..") {
      size_t slash = normal.rfind('/');
      normal.resize(slash == std::string::npos ? 0 : slash);
    } else if (!part.empty() && part != ".") {
      normal.append(normal.empty() ? "" : "/").append(part);
    }
  }
  return normal;
}

bool is_reserved(std::string_view name) {
  return name == ".phar" || name.starts_with(".phar/");
}

Entry entry_holding(std::string contents) {
  Entry entry;
  entry.time = uint32_t(std::time(nullptr));
  entry.set_contents(Bytes(std::move(contents)));
  return entry;
}

std::vector<Archive::Member> members_with_stub(const Archive& archive) {
  std::vector<Archive::Member> members;
  for (const Archive::Member* member : archive.members_in_order()) members.push_back(*member);
  if (!archive.stub.empty()) members.emplace_back(kStubName, entry_holding(archive.stub));
  if (!archive.alias.empty()) members.emplace_back(kAliasName, entry_holding(archive.alias));
  return members;
}

Signature parse_signature(std::string_view bytes) {
  Reader reader(bytes);
  uint32_t type = reader.number();
  reader.take(4);
  return {type, std::string(reader.rest())};
}

std::string signature_record(const Signature& signature) {
  std::string record;
  put_number(record, signature.type);
  put_text(record, signature.bytes);
  return record;
}

Problem read_archive(Bytes file, const Verifier& verify, Archive& archive) {
  Problem problem = unpack(file, archive);
  if (!problem.empty()) return problem;
  bool is_zip = file.view.starts_with("PK\3\4") || file.view.starts_with("PK\5\6");
  archive.format = is_zip ? Format::Zip : is_tar(file.view) ? Format::Tar : Format::Phar;
  if (archive.format == Format::Phar) return read_phar(file, verify, archive);
  problem = (is_zip ? read_zip : read_tar)(file, verify, archive);
  return problem.empty() ? take_stub_and_alias(archive) : problem;
}

Problem write_archive(Archive& archive, const Signer& sign, std::string& file) {
  auto* write = archive.format == Format::Phar  ? write_phar
                : archive.format == Format::Tar ? write_tar
                                                : write_zip;
  Problem problem = write(archive, sign, file);
  if (!problem.empty()) return problem;
  if (file.size() > kMaxSize) return fmt::format("phar \"{}\" would be larger than 2 GiB", archive.path);
  if (archive.compression != Compression::None) file = compress(file, archive.compression, Framing::File);
  return {};
}

}  // namespace phorc::phar
