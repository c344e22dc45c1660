// POSIX's ustar, and for reading also the long names of GNU tar and of pax.
#include <fmt/core.h>

#include <charconv>

#include "extensions/phar/format/formats.h"

namespace phorc::phar {
namespace {

constexpr size_t kBlockSize = 512;
constexpr std::string_view kMetadataName = ".phar/.metadata.bin";

struct Field {
  size_t offset;
  size_t size;

  std::string_view text(std::string_view header) const {
    std::string_view bytes = header.substr(offset, size);
    return bytes.substr(0, bytes.find('\0'));
  }
  uint64_t number(std::string_view header) const {
    std::string_view digits = text(header);
    digits.remove_prefix(std::min(digits.find_first_not_of(' '), digits.size()));
    uint64_t value = 0;
    std::from_chars(digits.begin(), digits.end(), value, 8);
    return value;
  }
  void put(std::string& header, std::string_view bytes) const { bytes.copy(&header[offset], size); }
  void put(std::string& header, uint64_t value) const {
    put(header, fmt::format("{:0{}o}", value, size - 1));
  }
};
constexpr Field kName{0, 100}, kMode{100, 8}, kSize{124, 12}, kTime{136, 12}, kChecksum{148, 8};
constexpr Field kType{156, 1}, kLink{157, 100}, kMagic{257, 6}, kVersion{263, 2}, kPrefix{345, 155};

uint64_t sum_of(std::string_view header) {
  uint64_t sum = 0;
  for (size_t i = 0; i < kBlockSize; ++i)
    sum += i - kChecksum.offset < kChecksum.size ? ' ' : uint8_t(header[i]);
  return sum;
}

size_t padding_after(size_t size) {
  return -size % kBlockSize;
}

std::string metadata_name(std::string_view name) {
  return fmt::format(".phar/.metadata/{}/.metadata.bin", name);
}

// Each record is "LENGTH KEY=VALUE\n".
std::string_view pax_value(std::string_view records, std::string_view key_and_sign) {
  while (true) {
    size_t length = 0;
    std::from_chars(records.begin(), records.end(), length);
    if (length == 0 || length > records.size()) return {};
    std::string_view record = records.substr(0, length - 1);
    record.remove_prefix(record.find(' ') + 1);
    if (record.starts_with(key_and_sign)) return record.substr(key_and_sign.size());
    records.remove_prefix(length);
  }
}

std::string name_in(std::string_view header) {
  std::string_view prefix = kMagic.text(header) == "ustar" ? kPrefix.text(header) : "";
  return fmt::format("{}{}{}", prefix, prefix.empty() ? "" : "/", kName.text(header));
}

void add_member(std::string_view name, std::string_view header, std::string_view long_link, Bytes contents,
                Archive& archive) {
  Entry& entry = archive.add(normal_name(name));
  char type = header[kType.offset];
  entry.set_contents(std::move(contents));
  entry.is_folder = type == '5' || name.ends_with('/');
  entry.permissions = kMode.number(header) & 0777;
  entry.time = uint32_t(kTime.number(header));
  if (type != '1' && type != '2') return;
  entry.link_type = type;
  entry.link = long_link.empty() ? kLink.text(header) : long_link;
}

void attach_links_and_metadata(Archive& archive) {
  archive.entries.erase("");
  if (const Entry* holder = archive.find(kMetadataName)) archive.metadata = holder->stored.view;
  for (auto& [name, entry] : archive.entries) {
    if (const Entry* holder = archive.find(metadata_name(name))) entry.metadata = holder->stored.view;
    if (!entry.link_type) continue;
    const Entry* target =
        archive.find(normal_name(entry.link_type == '1' ? entry.link : name + "/../" + entry.link));
    if (!target) continue;
    entry.stored = target->stored;
    entry.size = target->size;
    entry.checksum = target->checksum;
  }
}

// False if the name is too long.
bool put_member(std::string& file, std::string_view name, const Entry& entry) {
  std::string header(kBlockSize, '\0');
  if (name.size() > kName.size) {
    size_t slash = name.find('/', name.size() - kName.size - 1);
    if (slash > kPrefix.size) return false;
    kPrefix.put(header, name.substr(0, slash));
    name.remove_prefix(slash + 1);
  }
  bool is_link = entry.link_type && entry.link.size() <= kLink.size;
  std::string_view contents = is_link ? "" : entry.stored.view;
  kName.put(header, name);
  kMode.put(header, entry.permissions);
  kSize.put(header, contents.size());
  kTime.put(header, entry.time);
  header[kType.offset] = is_link ? entry.link_type : entry.is_folder ? '5' : '0';
  if (is_link) kLink.put(header, entry.link);
  kMagic.put(header, "ustar");
  kVersion.put(header, "00");
  kChecksum.put(header, sum_of(header));
  file.append(header).append(contents).append(padding_after(contents.size()), '\0');
  return true;
}

}  // namespace

bool is_tar(std::string_view file) {
  if (file.size() < kBlockSize || file.starts_with("<?php")) return false;
  return kChecksum.number(file) == sum_of(file) || file.find_first_not_of('\0') == std::string_view::npos;
}

Problem read_tar(const Bytes& file, const Verifier& verify, Archive& archive) {
  auto corruption = [&](std::string_view reason) {
    return fmt::format("phar error: \"{}\" is a corrupted tar file ({})", archive.path, reason);
  };
  Reader reader(file.view);
  std::string_view long_name, long_link;
  while (!reader.rest().empty()) {
    std::string_view before = file.view.substr(0, file.view.size() - reader.rest().size());
    std::string_view header = reader.take(kBlockSize);
    if (reader.is_cut()) return corruption("truncated");
    if (header.find_first_not_of('\0') == std::string_view::npos) break;
    if (archive.signature.type != Signature::kNone)
      return fmt::format("phar error: \"{}\" has entries after signature, invalid phar", archive.path);
    std::string name = long_name.empty() ? name_in(header) : std::string(std::exchange(long_name, {}));
    if (kChecksum.number(header) != sum_of(header))
      return corruption(fmt::format("checksum mismatch of file \"{}\"", name));
    char type = header[kType.offset];
    std::string_view contents = reader.take(type >= '1' && type <= '6' ? 0 : kSize.number(header));
    reader.take(padding_after(contents.size()));
    if (reader.is_cut()) return corruption("truncated");
    if (type == 'L' || type == 'K') {
      (type == 'L' ? long_name : long_link) = contents.substr(0, contents.find('\0'));
    } else if (type == 'x') {
      long_name = pax_value(contents, "path=");
      long_link = pax_value(contents, "linkpath=");
    } else if (name == kSignatureName) {
      archive.signature = parse_signature(contents);
      if (Problem reason = verify(archive.signature, before); !reason.empty())
        return fmt::format("phar error: tar-based phar \"{}\" signature cannot be verified: {}", archive.path,
                           reason);
    } else if (type != 'g') {
      add_member(name, header, std::exchange(long_link, {}), {file, contents}, archive);
    }
  }
  attach_links_and_metadata(archive);
  return {};
}

Problem write_tar(Archive& archive, const Signer& sign, std::string& file) {
  std::vector<Archive::Member> members = members_with_stub(archive);
  if (!archive.metadata.empty()) members.emplace_back(kMetadataName, entry_holding(archive.metadata));
  for (const auto& [name, entry] : archive.entries) {
    if (!entry.metadata.empty()) members.emplace_back(metadata_name(name), entry_holding(entry.metadata));
  }
  for (const auto& [name, entry] : members) {
    if (put_member(file, name, entry)) continue;
    return fmt::format(
        "tar-based phar \"{}\" cannot be created, filename \"{}\" is too long for tar file format",
        archive.path, name);
  }
  Problem problem;
  if (archive.signature.type != Signature::kNone) {
    problem = sign(archive.signature, file);
    put_member(file, kSignatureName, entry_holding(signature_record(archive.signature)));
  }
  file.append(2 * kBlockSize, '\0');
  return problem;
}

}  // namespace phorc::phar
