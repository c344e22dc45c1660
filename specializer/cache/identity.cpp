#include "specializer/cache/identity.h"

#include <elf.h>
#include <fcntl.h>
#include <unistd.h>

#include <unordered_map>

#include "runtime/builtin/disabled.h"
#include "runtime/builtin/module.h"
#include "runtime/cache/bytes.h"
#include "runtime/cache/unit_keys.h"
#include "runtime/link/link.h"

// The linker defines these.
extern "C" const char __ehdr_start[];
extern "C" const char _end[];

namespace phorc::specializer {
namespace {

uint64_t identity_of(const LoadedUnit& unit) {
  if (unit.is_builtin()) return 1;
  const cache::Digest* key = cache::key_of(unit);
  return key ? key->low : 0;
}

uint64_t compute_identity(const Class& cls) {
  uint64_t unit = identity_of(*cls.unit);
  cache::Writer out;
  out << unit << cls.info - cls.unit->tables.classes.data() << cls.name.view()
      << (cls.is_builtin() && is_class_disabled(cls.name));
  const link::Dependencies& used = static_cast<const link::LinkedClass&>(cls).dependencies;
  std::vector<Class*> others = used.interfaces;
  others.insert(others.end(), used.traits.begin(), used.traits.end());
  if (used.parent) others.push_back(used.parent);
  for (const Class* other : others) {
    uint64_t identity = specializer::identity_of(*other);
    if (identity == 0) return 0;
    out << identity;
  }
  return unit == 0 ? 0 : cache::checksum_of(out.bytes);
}

// The notes, among which is the linker's build id, lie near the start of an ELF file.
std::string notes_in(std::string_view start) {
  std::string notes;
  if (start.size() < sizeof(Elf64_Ehdr)) return notes;
  auto header = cache::Reader(start).read<Elf64_Ehdr>();
  if (header.e_phoff + header.e_phnum * sizeof(Elf64_Phdr) > start.size()) return notes;
  cache::Reader segments(start.substr(header.e_phoff));
  for (int i = 0; i < header.e_phnum; ++i) {
    auto segment = segments.read<Elf64_Phdr>();
    if (segment.p_type == PT_NOTE && segment.p_offset < start.size())
      notes += start.substr(segment.p_offset, segment.p_filesz);
  }
  return notes;
}

}  // namespace

uint64_t identity_of(const Class& cls) {
  static auto& known = *new std::unordered_map<const Class*, uint64_t>;
  auto found = known.find(&cls);
  return found != known.end() ? found->second : known[&cls] = compute_identity(cls);
}

uint64_t identity_of(const Function& function) {
  const uint64_t parts[] = {identity_of(function.unit), function.scope ? identity_of(*function.scope) : 1,
                            function.id(), cache::checksum_of(function.name)};
  if (parts[0] == 0 || parts[1] == 0) return 0;
  return cache::checksum_of({reinterpret_cast<const char*>(parts), sizeof parts});
}

std::string_view program_image() {
  return {__ehdr_start, _end};
}

std::string program_version() {
  return notes_in(program_image()) + fmt::format("{:d}{:d}{:d}{:d}", bool(__builtin_cpu_supports("avx2")),
                                                 bool(__builtin_cpu_supports("bmi2")),
                                                 bool(__builtin_cpu_supports("fma")),
                                                 bool(__builtin_cpu_supports("movbe")));
}

std::string generator_version() {
  char start[4096];
  int file = open(module_path("orc").c_str(), O_RDONLY | O_CLOEXEC);
  if (file < 0) return "";
  ssize_t size = read(file, start, sizeof start);
  close(file);
  return notes_in({start, size_t(std::max<ssize_t>(size, 0))});
}

}  // namespace phorc::specializer
