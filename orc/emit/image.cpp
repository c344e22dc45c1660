#include "orc/emit/image.h"

#include <elf.h>

#include <cstdlib>
#include <cstring>

#include "orc/host/support.h"

namespace phorc::orc {
namespace {

using specializer::CodeImage;

class ImageMaker {
 public:
  ImageMaker(std::string_view object, std::string_view function, std::vector<const void*> addresses)
      : object_(object), function_(function), image_{{}, 0, std::move(addresses)} {
    const auto& header = *at<Elf64_Ehdr>(0);
    sections_ = {at<Elf64_Shdr>(header.e_shoff), header.e_shnum};
    const Elf64_Shdr& table = *std::ranges::find(sections_, SHT_SYMTAB, &Elf64_Shdr::sh_type);
    symbols_ = rows<Elf64_Sym>(table);
    names_ = at<char>(sections_[table.sh_link].sh_offset);
  }

  std::optional<CodeImage> make() {
    for (const Elf64_Shdr& section : sections_) {
      bool is_loaded = section.sh_flags & SHF_ALLOC;
      if (is_loaded && (section.sh_flags & SHF_WRITE || section.sh_addralign > CodeImage::kAlignment))
        return std::nullopt;
      starts_.push_back(
          is_loaded ? add(object_.substr(section.sh_offset, section.sh_size), section.sh_addralign) : 0);
    }
    for (const Elf64_Sym& symbol : symbols_) {
      if (name_of(symbol) == function_) image_.entry = uint32_t(starts_[symbol.st_shndx] + symbol.st_value);
    }
    for (const Elf64_Shdr& section : sections_) {
      if (section.sh_type != SHT_RELA) continue;
      for (const Elf64_Rela& relocation : rows<Elf64_Rela>(section)) {
        if (!relocate(relocation, starts_[section.sh_info] + relocation.r_offset)) return std::nullopt;
      }
    }
    size_t table = add({}, sizeof(void*));
    for (auto [place, offset] : table_uses_) point(place, Int(table) + offset);
    return std::move(image_);
  }

 private:
  template <typename T>
  const T* at(size_t offset) const {
    return reinterpret_cast<const T*>(object_.data() + offset);
  }
  template <typename T>
  std::span<const T> rows(const Elf64_Shdr& section) const {
    return {at<T>(section.sh_offset), section.sh_size / sizeof(T)};
  }
  std::string_view name_of(const Elf64_Sym& symbol) const { return names_ + symbol.st_name; }

  size_t add(std::string_view bytes, size_t alignment) {
    image_.bytes.append(-image_.bytes.size() % std::max<size_t>(alignment, 1), '\0');
    image_.bytes += bytes;
    return image_.bytes.size() - bytes.size();
  }

  void point(size_t place, Int target) {
    auto distance = int32_t(target - Int(place));
    std::memcpy(&image_.bytes[place], &distance, sizeof distance);
  }

  // The offset of a symbol's address within the table.
  std::optional<Int> row_of(std::string_view name) {
    if (name.starts_with(function_))
      return std::atoll(name.data() + function_.size() + 1) * Int{sizeof(void*)};
    if (name != "floor" && name != "ceil") return std::nullopt;
    image_.addresses.push_back(
        reinterpret_cast<const void*>(name == "floor" ? support::floor : support::ceil));
    return (image_.addresses.size() - 1) * sizeof(void*);
  }

  bool relocate(const Elf64_Rela& relocation, size_t place) {
    const Elf64_Sym& symbol = symbols_[ELF64_R_SYM(relocation.r_info)];
    uint32_t type = ELF64_R_TYPE(relocation.r_info);
    if (symbol.st_shndx != SHN_UNDEF) {
      point(place, Int(starts_[symbol.st_shndx] + symbol.st_value) + relocation.r_addend);
      return type == R_X86_64_PC32 || type == R_X86_64_PLT32;
    }
    std::optional<Int> row = row_of(name_of(symbol));
    if (!row) return false;
    if (type == R_X86_64_PLT32) {
      constexpr std::string_view kJumpThroughTable("\xff\x25\0\0\0\0", 6);
      size_t stub = add(kJumpThroughTable, 1);
      point(place, Int(stub) + relocation.r_addend);
      table_uses_.emplace_back(stub + 2, *row - 4);
      return true;
    }
    table_uses_.emplace_back(place, *row + relocation.r_addend);
    return type == R_X86_64_GOTPCREL || type == R_X86_64_GOTPCRELX || type == R_X86_64_REX_GOTPCRELX;
  }

  std::string_view object_;
  std::string_view function_;
  std::span<const Elf64_Shdr> sections_;
  std::span<const Elf64_Sym> symbols_;
  const char* names_;
  CodeImage image_;
  std::vector<size_t> starts_;  // Of each section in the image.
  std::vector<std::pair<size_t, Int>> table_uses_;
};

}  // namespace

std::optional<CodeImage> make_image(std::string_view object, std::string_view function,
                                    std::vector<const void*> addresses) {
  return ImageMaker(object, function, std::move(addresses)).make();
}

}  // namespace phorc::orc
