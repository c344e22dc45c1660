"""The scratch copy that tests run in, since they write beside themselves."""

import os
import re
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .phpt import Test

_PATH_OUT_OF_FOLDER = re.compile(rb"\.\./[\w./-]*")
_NAME_OF_TEST = re.compile(rb"""["']/?([\w.-]+\.phpt)["']""")
_PARENT_FOLDER = re.compile(rb"dirname\((?:__DIR__|dirname|__FILE__,)")


@contextmanager
def scratch_copy(root: Path, tests: list[Test]) -> Iterator[Path]:
    """Copies the tests, the fixtures in and below their folders, and those they reach by relative paths."""
    with tempfile.TemporaryDirectory(prefix="phpt-", ignore_cleanup_errors=True) as name:
        target = Path(name).resolve()
        target.chmod(0o755)  # Some tests give up their privileges.
        copier = _Copier(root, target)
        for test in tests:
            copier.copy_fixtures(test.folder)
            copier.copy_file(test.name)
            copier.follow_references(test.folder, test.code)
        yield target


class _Copier:
    """Copies parts of one tree to another, each once. Paths are relative to both."""

    def __init__(self, source: Path, target: Path) -> None:
        self._source = source
        self._target = target
        self._copied: set[str] = set()

    def copy_fixtures(self, folder: str) -> None:
        if not self._is_new(folder):
            return
        (self._target / folder).mkdir(parents=True, exist_ok=True)
        for entry in list(os.scandir(self._source / folder)):
            path = os.path.join(folder, entry.name)
            if entry.is_dir(follow_symlinks=False):
                self.copy_fixtures(path)
            elif not entry.name.endswith(".phpt"):
                self.copy_file(path)

    def copy_file(self, path: str) -> None:
        if not self._is_new(path):
            return
        source, target = self._source / path, self._target / path
        if source.is_symlink() and not source.is_file():
            target.symlink_to(source.readlink())
            return
        shutil.copyfile(source, target)
        if os.access(source, os.X_OK):
            target.chmod(0o755)
        if path.endswith((".inc", ".php")):
            self.follow_references(os.path.dirname(path), source.read_bytes())

    def follow_references(self, folder: str, code: bytes) -> None:
        references = _PATH_OUT_OF_FOLDER.findall(code)
        if b".phpt" in code:
            references += _NAME_OF_TEST.findall(code)
        if _PARENT_FOLDER.search(code):
            references.append(b"..")
        for reference in references:
            path = os.path.normpath(os.path.join(folder, os.fsdecode(reference)))
            if path.startswith("."):  # The root itself, or outside it.
                continue
            if os.path.isdir(self._source / path):
                self.copy_fixtures(path)
            elif os.path.isfile(self._source / path):
                self.copy_fixtures(os.path.dirname(path))
                self.copy_file(path)

    def _is_new(self, path: str) -> bool:
        is_new = path not in self._copied
        self._copied.add(path)
        return is_new
