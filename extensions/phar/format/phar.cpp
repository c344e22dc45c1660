// A stub, a manifest, the entries' bytes and a signature.
#include <fmt/core.h>

#include "extensions/phar/format/formats.h"

namespace phorc::phar {
namespace {

constexpr uint32_t kIsSigned = 0x10000;
constexpr uint32_t kCompressionMask = 0xF000;
constexpr size_t kMaxManifestSize = 100 << 20;
constexpr size_t kManifestHeadSize = 14;
constexpr size_t kLeastEntrySize = 21;
constexpr std::string_view kTrailer = "GBMB";

Problem corruption(const Archive& archive, std::string_view reason) {
  return fmt::format("internal corruption of phar \"{}\" ({})", archive.path, reason);
}

Problem read_stub(std::string_view file, Archive& archive) {
  if (file.size() < kHaltToken.size()) return corruption(archive, "truncated entry");
  size_t end = file.find(kHaltToken);
  if (end == std::string_view::npos) return corruption(archive, "__HALT_COMPILER(); not found");
  end += kHaltToken.size();
  std::string_view rest = file.substr(end);
  if (rest.size() < 3) return corruption(archive, "truncated manifest at stub end");
  if (rest.starts_with(" ?>") || rest.starts_with("\n?>"))
    end += rest.substr(3).starts_with("\r\n") ? 5 : rest.substr(3).starts_with('\n') ? 4 : 3;
  archive.stub = file.substr(0, end);
  return {};
}

Problem read_signature(std::string_view file, const Verifier& verify, Archive& archive) {
  Problem broken = fmt::format("phar \"{}\" has a broken signature", archive.path);
  if (!file.ends_with(kTrailer)) return broken;
  auto take_number = [&] {
    file.remove_suffix(4);
    return Reader({file.end(), 4}).number();
  };
  take_number();
  Signature& signature = archive.signature;
  signature.type = take_number();
  if (signature.name().empty())
    return fmt::format("phar \"{}\" has a broken or unsupported signature", archive.path);
  constexpr size_t kSizes[] = {0, 16, 20, 32, 64};
  size_t size = signature.uses_key() ? take_number() : kSizes[signature.type];
  if (size > file.size()) return broken;
  signature.bytes = file.substr(file.size() - size);
  Problem reason = verify(signature, file.substr(0, file.size() - size));
  if (reason.empty()) return {};
  std::string name(signature.uses_key() ? "openssl" : signature.name());
  std::erase(name, '-');
  return fmt::format("phar \"{}\" {} signature could not be verified: {}", archive.path, name, reason);
}

Problem read_entry(Reader& manifest, Reader& data, const Bytes& file, Archive& archive) {
  std::string_view name = manifest.text();
  if (name.empty() && !manifest.is_cut())
    return fmt::format("zero-length filename encountered in phar \"{}\"", archive.path);
  Entry& entry = archive.add(normal_name(name));
  entry.is_folder = name.ends_with('/');
  entry.size = manifest.number();
  entry.time = manifest.number();
  uint32_t stored_size = manifest.number();
  entry.checksum = manifest.number();
  uint32_t flags = manifest.number();
  if (manifest.is_cut()) return corruption(archive, "truncated manifest entry");
  entry.metadata = manifest.text();
  if (manifest.is_cut()) return corruption(archive, "truncated manifest entry");
  entry.permissions = flags & 0777;
  entry.compression = Compression(flags & kCompressionMask);
  if (entry.compression != Compression::Gzip && entry.compression != Compression::Bzip2) {
    entry.compression = Compression::None;
    if (stored_size != entry.size)
      return corruption(archive, "compressed and uncompressed size does not match for uncompressed entry");
  }
  entry.stored = {file, data.take(stored_size)};
  entry.is_checked = archive.signature.type != Signature::kNone;
  return data.is_cut() ? corruption(archive, "truncated entry") : Problem();
}

}  // namespace

Problem read_phar(const Bytes& file, const Verifier& verify, Archive& archive) {
  Problem problem = read_stub(file.view, archive);
  if (!problem.empty()) return problem;
  Reader data(file.view, archive.stub.size());
  size_t size = data.number();
  if (data.is_cut()) return corruption(archive, "truncated manifest at manifest length");
  if (size > kMaxManifestSize)
    return fmt::format("manifest cannot be larger than 100 MB in phar \"{}\"", archive.path);
  Reader manifest(data.take(size));
  if (size < kManifestHeadSize || data.is_cut()) return corruption(archive, "truncated manifest header");
  size_t count = manifest.number();
  if (count == 0) {
    return fmt::format(
        "in phar \"{}\", manifest claims to have zero entries.  Phars must have at least 1 entry",
        archive.path);
  }
  uint32_t version = manifest.number(2);
  archive.version = fmt::format("{}.{}.{}", version >> 4 & 15, version & 15, version >> 12);
  if (archive.version.starts_with('0'))
    return fmt::format("phar \"{}\" is API version {}, and cannot be processed", archive.path,
                       archive.version);
  if (manifest.number() & kIsSigned) problem = read_signature(file.view, verify, archive);
  if (!problem.empty()) return problem;
  archive.alias = manifest.text();
  if (manifest.is_cut()) return corruption(archive, "buffer overrun");
  if (count > manifest.rest().size() / kLeastEntrySize)
    return corruption(archive, "too many manifest entries for size of manifest");
  archive.metadata = manifest.text();
  if (manifest.is_cut()) return corruption(archive, "trying to read past buffer end");
  while (problem.empty() && count-- > 0) problem = read_entry(manifest, data, file, archive);
  archive.entries.erase("");
  return problem;
}

Problem write_phar(Archive& archive, const Signer& sign, std::string& file) {
  std::vector<const Archive::Member*> members = archive.members_in_order();
  uint32_t flags = kIsSigned;
  bool has_folders = false;
  std::string list;
  for (const Archive::Member* member : members) {
    const auto& [name, entry] = *member;
    flags |= uint32_t(entry.compression);
    has_folders |= entry.is_folder;
    put_text(list, entry.is_folder ? name + '/' : name);
    for (uint32_t field : {entry.size, entry.time, uint32_t(entry.stored.view.size()), entry.checksum,
                           entry.permissions | uint32_t(entry.compression)})
      put_number(list, field);
    put_text(list, entry.metadata);
  }
  std::string manifest;
  put_number(manifest, members.size());
  put_number(manifest, has_folders ? 0x1011 : 0x0011, 2);
  put_number(manifest, flags);
  put_text(manifest, archive.alias);
  put_text(manifest, archive.metadata);
  file = archive.stub;
  put_text(file, manifest + list);
  for (const Archive::Member* member : members) file += member->second.stored.view;
  Problem problem = sign(archive.signature, file);
  file += archive.signature.bytes;
  if (archive.signature.uses_key()) put_number(file, archive.signature.bytes.size());
  put_number(file, archive.signature.type);
  file += kTrailer;
  return problem;
}

}  // namespace phorc::phar
