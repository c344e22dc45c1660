#pragma once

#include "extensions/phar/format/archive.h"
#include "runtime/builtin/builtin.h"

// The archives that a request has opened. They are held whole in memory, outside memory_limit.
namespace phorc::phar {

inline constexpr StringView kScheme = "phar://";

struct OpenArchive : Archive {
  struct Mount {
    std::string name;
    String target;
  };

  bool is_writable() const;
  // The outside path that a name is mounted on.
  std::optional<String> mounted(StringView name) const;
  String url_of(StringView name) const {
    return format_values("phar://{}/{}", fmt::make_format_args(path, name));
  }

  // Makes or replaces a file, unsaved.
  Problem put(StringView name, std::string contents);
  Problem put_folder(StringView name);
  // Unless it is buffering.
  Problem save();

  bool is_data = false;  // It cannot run, and phar.readonly does not apply.
  bool is_new = false;
  bool is_buffering = false;
  bool is_modified = false;
  String given_alias;  // For this request only.
  String private_key;
  Vector<Mount> mounts;
  Vector<uint32_t> holders;  // The handles of its Phar objects.
};
using Shared = std::shared_ptr<OpenArchive>;

// An archive or the reason against it, and a name inside it.
struct Place {
  Shared archive;
  Problem problem;
  std::string name;
  String written_path;  // The archive as the URL has it; empty if the URL names none.
};

Place open_archive(const String& path);
// A new one, not yet saved.
Shared create_archive(const String& path, Format format, bool is_data);
void forget_archive(const OpenArchive& archive);
Shared find_open(StringView path_or_alias);
void release_holder(uint32_t handle);
Problem assign_alias(OpenArchive& archive, StringView alias);
bool is_valid_alias(StringView alias);

// Follows "phar://path/name". A missing executable archive is made if `creates`.
Place find_place(StringView url, bool creates = false);
// Whether a file name has an extension, with ".phar" in it or without.
bool is_archive_name(StringView path, bool is_executable);
Format format_by_name(StringView path, bool is_data);
String default_stub(Format format, StringView index = "index.php", StringView web_index = "index.php");
// What PHP has against a name for an entry; empty if nothing.
StringView flaw_of_name(StringView name);
// Bytes or PHP's message.
Problem read_entry(const OpenArchive& archive, StringView name, Entry& entry, Bytes& contents);

Problem verify_signature(const Archive& archive, const Signature& signature, StringView signed_bytes);
Problem make_signature(const OpenArchive& archive, Signature& signature, StringView signed_bytes);

// Relative includes start in the folder of the first entry that is included.
void note_inclusion(StringView name);

// For the methods of Phar and PharData.
Result<Shared> archive_of(const Object& self);
Result<Shared> writable_archive_of(const Object& self, StringView exception, StringView refusal);
// Throws a PharException.
Status save(OpenArchive& archive);
// For that and PharFileInfo.
Result<Value> unserialize_metadata(StringView metadata, const Array& options);
Result<String> serialize_metadata(const Value& metadata);
Status change_compression(const OpenArchive& archive, StringView name, Entry& entry, Compression compression);

inline constexpr StringView kBadCall = "BadMethodCallException";
inline constexpr StringView kUnexpected = "UnexpectedValueException";
inline constexpr StringView kWritingDisabled =
    "Write operations disabled by the php.ini setting phar.readonly";
inline constexpr StringView kReadOnly = "Cannot write out phar archive, phar is read-only";

inline Status throw_if(StringView exception, const Problem& problem) {
  if (has_exception()) return Failure{};
  return problem.empty() ? Status() : throw_exception(exception, "{}", problem);
}

}  // namespace phorc::phar
