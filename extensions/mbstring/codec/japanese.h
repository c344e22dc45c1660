#pragma once

#include "extensions/mbstring/codec/code_table.h"

// The Japanese tables that other encodings are built on.
namespace phorc::mb {

inline constexpr uint32_t kCellsPerRow = 94;

// A double-byte code's place when the cells of all rows are counted through.
constexpr uint32_t index_of_shift_jis(uint32_t code) {
  uint32_t lead = code >> 8;
  uint32_t trail = code & 0xff;
  return (lead - (lead < 0xe0 ? 0x81 : 0xc1)) * 2 * kCellsPerRow + trail - (trail < 0x80 ? 0x40 : 0x41);
}
constexpr uint32_t shift_jis_at(uint32_t index) {
  uint32_t lead = index / (2 * kCellsPerRow);
  uint32_t trail = index % (2 * kCellsPerRow);
  return (lead + (lead < 0x1f ? 0x81 : 0xc1)) << 8 | (trail + (trail < 0x3f ? 0x40 : 0x41));
}
constexpr uint32_t euc_at(uint32_t index) {
  return kEucCodes.first + (index / kCellsPerRow << 8) + index % kCellsPerRow;
}

inline constexpr uint32_t kEucKanaPrefix = 0x8e;
inline constexpr uint32_t kEucSecondSetPrefix = 0x8f;
// Where Microsoft's encodings have the private use area.
inline constexpr uint32_t kFirstUserCode = 0xf040;
inline constexpr char32_t kFirstPrivateCharacter = 0xe000;

void build_euc_jp(CodeTable& table);
void build_euc_jp_2004(CodeTable& table);
void build_cp51932(CodeTable& table);
// The characters of ISO-2022-JP-KDDI under the codes that EUC would give them.
void build_kddi_euc(CodeTable& table);

// These two leave the table to be inverted.
void import_cp932(CodeTable& table);
inline constexpr StringView kCp932Fallbacks =
    "a2=8191 a3=8192 a5=818f ac=81ca af=8150 2016=8161 203e=8150 2212=817c 301c=8160";
void import_cp51932(CodeTable& table, uint32_t row_count);
inline constexpr StringView kCp51932Fallbacks =
    "a2=a1f1 a3=a1f2 a5=a1ef ac=a2cc af=a1b1 2016=a1c2 203e=a1b1 2212=a1dd 301c=a1c1";

}  // namespace phorc::mb
