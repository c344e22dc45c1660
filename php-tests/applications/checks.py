"""The programs to run, from Debian's packages as they come."""

import re
from dataclasses import dataclass, field
from pathlib import Path

HERE = Path(__file__).resolve().parent
# A command that starts with this always runs under PHP, to exchange files with the program under test.
BY_PHP = "php"


@dataclass
class Check:
    name: str
    # The arguments of each run of the interpreter.
    commands: list[list[str]]
    # Text that shows that the programs did their work, so that two equal failures do not pass.
    landmarks: list[str]
    # The working folder, under projects/.
    project: str = "."
    # Patterns of the files that the commands write.
    products: list[str] = field(default_factory=list)
    # Patterns of what changes from run to run.
    noise: list[str] = field(default_factory=list)
    environment: dict[str, str] = field(default_factory=dict)

    def without_noise(self, text: str) -> str:
        for pattern in self.noise:
            text = re.sub(pattern, "...", text)
        return text


PHPUNIT = Check(
    "phpunit",
    [["/usr/bin/phpunit", "--log-junit", "junit.xml"]],
    landmarks=["Failures: 1,", "exit 1", "<failure ", 'with data set &quot;a third&quot;'],
    project="library",
    products=["junit.xml"],
    noise=[r"Time: .*", r'time="[\d.]+"'],
)

COMPOSER = Check(
    "composer",
    [
        ["/usr/bin/composer", "validate"],
        ["/usr/bin/composer", "install", "--no-progress"],
        ["/usr/bin/composer", "dump-autoload", "-o"],
        ["index.php"],
    ],
    landmarks=["composer.json is valid", "Installing sample/library", "Generated optimized", "Total: 12.50"],
    noise=[r"(?<=Init)[0-9a-f]{32}"],  # The autoloader's class names end in a random suffix.
    project="site",
    products=["composer.lock", "vendor/composer/*.php", "vendor/composer/*.json"],
    environment={"COMPOSER_ALLOW_SUPERUSER": "1", "COMPOSER_DISABLE_NETWORK": "1"},
)

PHPCS = Check(
    "phpcs",
    [["/usr/bin/phpcs", "--standard=PSR12", "-s", "/usr/share/php/Twig"]],
    landmarks=["FILE: /usr/share/php/Twig/", "Generic.Files.LineLength"],
    noise=[r"Time: .*"],
)

# What build.php makes, with each one's signature.
ARCHIVES = {"default.phar": "SHA-256", "signed.phar": "OpenSSL_SHA256", "tool.phar.tar.gz": "SHA-512",
            "tool.phar.zip": "SHA-1", "packed.phar.bz2": "MD5"}
PHAR = Check(
    "phar",
    [
        [BY_PHP, "-dphar.readonly=0", "build.php", "theirs"],
        ["-dphar.readonly=0", "build.php", "ours"],
        *([f"theirs/{name}"] for name in ARCHIVES),
        *([BY_PHP, f"ours/{name}"] for name in ARCHIVES),
    ],
    landmarks=[f"phar://SCRATCH/archive/{side}/{name}: Hello, archive! {signature} 2 note"
               for side in ("theirs", "ours") for name, signature in ARCHIVES.items()],
    project="archive",
)


def all_checks(workloads: Path) -> list[Check]:
    scripts = sorted(workloads.glob("*.php"))
    return [PHPCS, COMPOSER, PHPUNIT, PHAR,
            *(Check(path.stem, [[str(path), "1"]], ["exit 0"]) for path in scripts)]
