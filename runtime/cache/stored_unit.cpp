#include "runtime/cache/stored_unit.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <optional>

#include "runtime/cache/bytes.h"
#include "runtime/cache/folder.h"

// An entry is a checksum, the functions that the compiler took to exist, the diagnostics and the tables.
namespace phorc::cache {
namespace {

using namespace bytecode;
using compiler::Compilation;

// Smaller sources compile faster than their entries open. Most of what is evaluated never comes again.
constexpr size_t kSmallestFile = 64;
constexpr size_t kSmallestEval = 4096;
// The kernel allows a process about 65,000 mappings.
constexpr size_t kMaxMappings = 20'000;

// The compiler asks before it turns a call into an instruction.
struct Inquiries {
  bool (*is_disabled)(std::string_view);
  std::vector<std::string> names;
  bool found_disabled = false;
};
Inquiries* inquiries = nullptr;

bool inquire(std::string_view name) {
  if (std::ranges::count(inquiries->names, name) == 0) inquiries->names.emplace_back(name);
  bool is_disabled = inquiries->is_disabled(name);
  inquiries->found_disabled |= is_disabled;
  return is_disabled;
}

std::string encode(const Compilation& compilation, const std::vector<std::string>& names, const Digest& key) {
  Writer out;
  out << uint64_t{0} << uint32_t(names.size());
  for (const std::string& name : names) out << name;
  out << uint32_t(compilation.diagnostics.size());
  for (const auto& [severity, line, message] : compilation.diagnostics) out << severity << line << message;
  const Unit& unit = compilation.result->unit;
  out << unit.main << unit.halt_offset << unit.constants.start << unit.constants.count;
#define X(Row, table) out.write_table(unit.table);
  PHORC_UNIT_TABLES(X)
#undef X
  uint64_t checksum = checksum_of(std::string_view(out.bytes).substr(sizeof checksum), key.low);
  std::memcpy(out.bytes.data(), &checksum, sizeof checksum);
  return std::move(out.bytes);
}

std::optional<Compilation> decode(std::string_view bytes, const compiler::Options& options,
                                  const Digest& key) {
  Reader in(bytes);
  if (in.read<uint64_t>() != checksum_of(bytes.substr(sizeof(uint64_t)), key.low)) return std::nullopt;
  for (uint32_t count = in.read_count(); count > 0; --count) {
    if (options.is_disabled(in.read_text())) return std::nullopt;
  }
  Compilation compilation{std::make_unique<compiler::OwnedUnit>(), {}};
  for (uint32_t count = in.read_count(); count > 0; --count)
    compilation.diagnostics.push_back(
        {in.read<compiler::Severity>(), in.read<uint32_t>(), std::string(in.read_text())});
  Unit& unit = compilation.result->unit;
  unit.main = in.read<FunctionId>();
  unit.halt_offset = in.read<uint32_t>();
  unit.constants = {in.read<uint32_t>(), in.read<uint32_t>()};
#define X(Row, table) unit.table = in.read_table<Row>();
  PHORC_UNIT_TABLES(X)
#undef X
  return compilation;
}

std::optional<Compilation> load(const compiler::Options& options, const Digest& key) {
  static size_t mapping_count = 0;
  struct stat status{};
  int file = mapping_count < kMaxMappings ? open_entry(path_of(key, kUnitSuffix), O_RDONLY, status) : -1;
  if (file < 0) return std::nullopt;
  auto size = size_t(status.st_size);
  void* memory = size > sizeof(uint64_t) ? mmap(nullptr, size, PROT_READ, MAP_SHARED | MAP_POPULATE, file, 0)
                                         : MAP_FAILED;
  close(file);
  if (memory == MAP_FAILED) return std::nullopt;
  std::optional<Compilation> loaded = decode({static_cast<const char*>(memory), size}, options, key);
  if (!loaded) munmap(memory, size);
  mapping_count += loaded.has_value();
  return loaded;
}

}  // namespace

KeyedCompilation compile(std::string_view source, const compiler::Options& options,
                         const Digest& source_key) {
  if (folder().empty()) return {compiler::compile(source, options), {}};
  Digest key = digest_of((Writer() << kCompilerVersion << source_key << options.first_anonymous_class).bytes);
  bool is_stored =
      options.first_anonymous_class == 0 &&
      source.size() >= (options.kind == compiler::SourceKind::Eval ? kSmallestEval : kSmallestFile);
  if (std::optional<Compilation> loaded = is_stored ? load(options, key) : std::nullopt)
    return {std::move(*loaded), key};

  Inquiries made{options.is_disabled, {}};
  compiler::Options watched = options;
  watched.is_disabled = inquire;
  inquiries = &made;
  Compilation compilation = compiler::compile(source, watched);
  inquiries = nullptr;
  if (!compilation.result || made.found_disabled) return {std::move(compilation), {}};
  if (is_stored) replace_entry(path_of(key, kUnitSuffix), encode(compilation, made.names, key));
  return {std::move(compilation), key};
}

}  // namespace phorc::cache
