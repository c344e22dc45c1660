"""Usage: generate_tables.py DATABASE_FOLDER OUTPUT

Writes the tables that unicode/characters.h declares, from the Unicode Character Database.
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import TypeVar

# The version of Unicode that PHP 8.2 knows.
VERSION = 14.0
CODE_SPACE = 0x110000
BLOCK_SIZE = 128
UPPER, LOWER, TITLE, FOLD = range(4)
CASED, CASE_IGNORABLE, WIDE, COMMON = 1, 2, 4, 8

# What ordinary text is made of, besides the ideographs and syllables of COMMON_IN_CHARSETS.
COMMON_RANGES = """
    9..A D 20..7E A1..AC AE..FF 104..107 10C..10F 118..11B 141..144 147..148 150..151 158..15B 160..161
    164..165 16E..171 179..17E 300..30A 370..377 37A..37F 384..38A 38C 38E..3A1 3A3..4FF 591..5C7 5D0..5EA
    5EF..5F4 600..6FF E01..E3A E3F..E58 1100..11FF 200B 2010..2016 2018..2022 2026 202F 2032..2034 2038 203E
    2080..2089 20AC 20B9 2150..216F 2190..21FF 2212 2500 3000..301F 3041..3096 3099..309C 30A0..30FF
    3131..318E 3300..33FF FF01..FF5E FF61..FF9F
"""
# The part that each national standard sets aside for its frequent characters.
COMMON_IN_CHARSETS = [("euc_jp", 0xB0A1, 0xCFD3), ("gb2312", 0xB0A1, 0xD7F9), ("big5", 0xA440, 0xC67E),
                      ("euc_kr", 0xB0A1, 0xC8FE)]

Key = TypeVar("Key")


def rows(file: Path) -> Iterator[list[str]]:
    for line in file.read_text(encoding="utf-8").splitlines():
        if content := line.partition("#")[0].strip():
            yield [field.strip() for field in content.split(";")]


def code_range(text: str) -> range:
    first, _, last = text.partition("..")
    return range(int(first, 16), int(last or first, 16) + 1)


def sequence(text: str) -> list[int]:
    return [int(code, 16) for code in text.split()]


def read_flags(folder: Path) -> bytearray:
    flags = bytearray(CODE_SPACE)
    meanings = {"Cased": CASED, "Case_Ignorable": CASE_IGNORABLE, "W": WIDE, "F": WIDE}
    for name in ("DerivedCoreProperties.txt", "EastAsianWidth.txt"):
        for row in rows(folder / name):
            for code in code_range(row[0]) if row[1] in meanings else ():
                flags[code] |= meanings[row[1]]
    for row in rows(folder / "DerivedAge.txt"):
        for code in code_range(row[0]) if float(row[1]) > VERSION else ():
            # The planes of ideographs are wide whether assigned or not.
            flags[code] &= WIDE if code >= 0x20000 else 0
    for code in common_characters():
        flags[code] |= COMMON
    return flags


def common_characters() -> Iterator[int]:
    for text in COMMON_RANGES.split():
        yield from code_range(text)
    for charset, first, last in COMMON_IN_CHARSETS:
        for code in range(first, last + 1):
            character = code.to_bytes(2, "big").decode(charset, "replace")
            if len(character) == 1 and character != "\ufffd":
                yield ord(character)


def read_cases(folder: Path) -> tuple[dict[int, list[int]], dict[int, list[list[int]]]]:
    """Each character's four simple mappings, and the four full ones of those that have any."""
    simple: dict[int, list[int]] = {}
    expansions: list[tuple[int, int, list[int]]] = []
    for row in rows(folder / "UnicodeData.txt"):
        mappings = [row[12], row[13], row[14] or row[12], ""]
        if any(mappings):
            simple[int(row[0], 16)] = [int(text or row[0], 16) for text in mappings]
    for row in rows(folder / "CaseFolding.txt"):
        code = int(row[0], 16)
        if row[1] in "CS":
            simple.setdefault(code, [code] * 4)[FOLD] = int(row[2], 16)
        elif row[1] == "F":
            expansions.append((code, FOLD, sequence(row[2])))
    for row in rows(folder / "SpecialCasing.txt"):
        for case, text in () if row[4] else zip((LOWER, TITLE, UPPER), row[1:4]):
            expansions.append((int(row[0], 16), case, sequence(text)))
    full: dict[int, list[list[int]]] = {}
    for code, case, expansion in expansions:
        full.setdefault(code, [[mapped] for mapped in simple.setdefault(code, [code] * 4)])[case] = expansion
    return simple, full


def number(numbers: dict[Key, int], key: Key) -> int:
    return numbers.setdefault(key, len(numbers))


def braced(value: object) -> str:
    if isinstance(value, (list, tuple)):
        return "{" + ",".join(map(braced, value)) + "}"
    return str(value)


def character_tables(folder: Path) -> Iterator[str]:
    flags = read_flags(folder)
    simple, full = read_cases(folder)
    expansions = {code: index + 1 for index, code in enumerate(full)}
    records: dict[tuple[tuple[int, ...], int, int], int] = {}
    plain = [number(records, ((0, 0, 0, 0), 0, value)) for value in range(2 * COMMON)]
    record_numbers = [plain[value] for value in flags]
    for code, mappings in simple.items():
        distances = tuple(mapped - code for mapped in mappings)
        record_numbers[code] = number(records, (distances, expansions.get(code, 0), flags[code]))
    blocks: dict[tuple[int, ...], int] = {}
    block_numbers = [number(blocks, tuple(record_numbers[start:start + BLOCK_SIZE]))
                     for start in range(0, CODE_SPACE, BLOCK_SIZE)]
    yield f"const uint16_t kBlockNumbers[] = {braced(block_numbers)};"
    yield f"const uint16_t kBlocks[][kBlockSize] = {braced(list(blocks))};"
    yield f"const Character kCharacters[] = {braced(list(records))};"
    yield f"const char32_t kExpansions[][4][4] = {braced([[], *full.values()])};"


def emoji_tables(folder: Path) -> Iterator[str]:
    sources = list(rows(folder / "EmojiSources.txt"))
    for column, carrier in enumerate(("Docomo", "Kddi", "Softbank"), 1):
        entries = " ".join(f"{row[column]}={row[0].replace(' ', '+')}" for row in sources if row[column])
        yield f'const char k{carrier}Emoji[] = "{entries}";'


def main(folder: Path, output: Path) -> None:
    lines = ['#include "extensions/mbstring/unicode/characters.h"', "namespace phorc::mb::unicode {",
             *character_tables(folder), *emoji_tables(folder), "}", ""]
    output.write_text("\n".join(lines), encoding="ascii")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
