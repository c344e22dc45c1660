"""The command line of php-tests/compare-signatures."""

import argparse
import json
import os
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
EXTENSIONS = (
    "standard spl pcre json date hash random ctype mbstring iconv filter posix pcntl zlib "
    "libxml dom simplexml xml xmlreader xmlwriter session pdo sqlite3 mysqli"
    " openssl curl sodium"
    " phar zip fileinfo"
    " ffi bcmath gmp"
).split()

# From a declaration, such as "function strlen", to its signature.
Signatures = dict[str, str]


def describe(program: str, extensions: list[str], level: str) -> dict[str, Signatures]:
    try:
        output = subprocess.check_output([program, str(HERE / "describe.php"), *extensions],
                                         env={**os.environ, "PHORC_LANGUAGE": level})
        described: dict[str, Signatures] = json.loads(output)
    except (OSError, subprocess.CalledProcessError, ValueError) as error:
        sys.exit(f"{program} cannot describe its extensions: {error}")
    return described


def differences(ours: Signatures, theirs: Signatures) -> list[str]:
    return [
        f"{name} differs\n    PHP:   {wanted}\n    phorc: {ours[name]}"
        if name in ours else f"{name} is missing"
        for name, wanted in theirs.items()
        if ours.get(name) != wanted
    ]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Prints, for each extension, the share of PHP's functions, classes, methods and "
        "constants that phorc has with an equal signature, and lists the rest. Fails if a share is too low."
    )
    parser.add_argument("extensions", nargs="*", default=EXTENSIONS, metavar="EXTENSION")
    parser.add_argument("--binary", default=str(HERE.parents[1] / "build/bin/phorc"))
    parser.add_argument("--reference", default="php8.2", metavar="PHP", help="default: %(default)s")
    parser.add_argument("--level", default="8.2", help="the reference's version; default: %(default)s")
    parser.add_argument("--minimum", type=float, default=98, metavar="PERCENT", help="default: %(default)s")
    return parser.parse_args()


def main() -> int:
    options = parse_options()
    theirs = describe(options.reference, options.extensions, options.level)
    if absent := [name for name in options.extensions if name not in theirs]:
        sys.exit(f"{options.reference} does not load: {', '.join(absent)}")
    ours = describe(options.binary, options.extensions, options.level)
    rest = {name: differences(ours.get(name, {}), theirs[name]) for name in theirs}
    for name, lines in rest.items():
        for line in lines:
            print(f"{name}: {line}")
    print(f"{'extension':<12}{'equal':>7}{'of':>7}{'share':>9}")
    passed = 0
    for name, lines in rest.items():
        total = len(theirs[name])
        share = 100 * (total - len(lines)) / total if total else 100
        print(f"{name:<12}{total - len(lines):>7}{total:>7}{share:>8.1f}%")
        passed += share >= options.minimum
    print(f"{passed} passed, {len(rest) - passed} failed")
    return 0 if passed == len(rest) else 1
