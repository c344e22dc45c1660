#include "orc/emit/symbols.h"

#include <elf.h>

#include <cstddef>
#include <cstdint>

namespace phorc::orc {

// These two are laid out as gdb's manual says, under "JIT Compilation Interface".
struct CodeEntry {
  CodeEntry* next;
  CodeEntry* previous;
  const char* file;
  uint64_t file_size;
};

struct Descriptor {
  uint32_t version;
  uint32_t action;
  CodeEntry* relevant;
  CodeEntry* first;
};

namespace {

constexpr uint32_t kRegister = 1;

// An ELF file with one symbol, in a section that stands for the code. Its names follow it.
struct SymbolFile {
  Elf64_Ehdr header;
  Elf64_Shdr sections[4];
  Elf64_Sym symbols[2];
};

std::string make_symbol_file(const std::string& name, uint64_t address, size_t size) {
  using namespace std::string_literals;
  std::string names = "\0.text\0.symtab\0.strtab\0"s + name + '\0';
  SymbolFile file{
      {{ELFMAG0, ELFMAG1, ELFMAG2, ELFMAG3, ELFCLASS64, ELFDATA2LSB, EV_CURRENT},
       ET_REL,
       EM_X86_64,
       EV_CURRENT,
       0,
       0,
       offsetof(SymbolFile, sections),
       0,
       sizeof(Elf64_Ehdr),
       0,
       0,
       sizeof(Elf64_Shdr),
       4,
       3},
      {{},
       {1, SHT_NOBITS, SHF_ALLOC | SHF_EXECINSTR, address, 0, size, 0, 0, 16, 0},
       {7, SHT_SYMTAB, 0, 0, offsetof(SymbolFile, symbols), sizeof(file.symbols), 3, 1, 8, sizeof(Elf64_Sym)},
       {15, SHT_STRTAB, 0, 0, sizeof(SymbolFile), names.size(), 0, 0, 1, 0}},
      {{}, {23, ELF64_ST_INFO(STB_GLOBAL, STT_FUNC), STV_DEFAULT, 1, 0, size}}};
  return std::string(reinterpret_cast<const char*>(&file), sizeof(file)) + names;
}

}  // namespace

// LLVM defines these. gdb keeps a breakpoint in the function.
extern "C" Descriptor __jit_debug_descriptor;
extern "C" void __jit_debug_register_code();

void tell_gdb(const std::string& name, const void* code, size_t size) {
  struct Registration : CodeEntry {
    std::string bytes;
  };
  Descriptor& list = __jit_debug_descriptor;
  auto* entry = new Registration{{list.first, nullptr, nullptr, 0},
                                 make_symbol_file(name, reinterpret_cast<uintptr_t>(code), size)};
  entry->file = entry->bytes.data();
  entry->file_size = entry->bytes.size();
  if (list.first) list.first->previous = entry;
  list = {list.version, kRegister, entry, entry};
  __jit_debug_register_code();
}

}  // namespace phorc::orc
