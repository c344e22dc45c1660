"""Whole runs, with a stand-in for PHP that hands each script to the shell."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

RUN = Path(__file__).resolve().parents[2] / "run"
STAND_IN = """#!/bin/sh
while [ "$1" != -f ]; do
  [ "$1" = -m ] && echo Core && exit
  shift
done
script=$2
shift 2
[ $# = 0 ] || shift
exec sh "$script" "$@"
"""


class CommandTest(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.root = self.folder / "root"
        self.known = self.folder / "known.txt"
        self.write("../php", STAND_IN).chmod(0o755)

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        return path

    def add(self, name, script, expected="ok", **sections):
        extra = "".join(f"--{section}--\n{body}\n" for section, body in sections.items())
        self.write(f"{name}.phpt", f"--TEST--\nt\n{extra}--FILE--\n{script}\n--EXPECT--\n{expected}\n")

    def run_tests(self, *arguments, code, closing_line):
        command = [sys.executable, RUN, "--binary", self.folder / "php", "--root", self.root, *arguments]
        run = subprocess.run(command, capture_output=True, text=True)
        self.assertEqual((run.returncode, run.stdout.splitlines()[-1:]), (code, [closing_line]), run)
        return run.stdout

    def test_inputs_reach_the_script_and_both_streams_are_read(self):
        self.add("a", 'cat; echo "$1 $V" >&2', "in\nx y env", STDIN="in", ARGS="'x y'", ENV="V=env")
        self.add("b", "echo ok; echo noise >&2", CAPTURE_STDIO="STDOUT")
        self.run_tests(code=0, closing_line="2 passed, 0 failed")

    def test_runs_in_a_copy_with_only_the_fixtures_it_needs(self):
        self.write("shared/data.inc", "ok")
        self.write("other/data.inc", "")
        self.add("suite/a", "cd suite; cat ../shared/data.inc; touch litter; ls .. | grep other")
        self.run_tests(code=0, closing_line="1 passed, 0 failed")
        self.assertFalse((self.root / "suite/litter").exists())

    def test_right_output_does_not_excuse_a_signal_or_a_hang(self):
        self.add("signal", "echo ok; kill -SEGV $$")
        self.add("hang", "echo ok; sleep 60")
        output = self.run_tests("--timeout", "1", code=1, closing_line="0 passed, 2 failed")
        self.assertIn("1 ended by a signal\n1 timed out\n", output)

    def test_endless_output_is_cut_off(self):
        self.add("a", "yes")
        self.assertIn("MiB of output", self.run_tests(code=1, closing_line="0 passed, 1 failed"))

    def test_missing_requirements_fail(self):
        self.add("a", "echo ok", EXTENSIONS="gmp")
        self.add("b", "echo ok", GET="a=1")
        self.add("c", "echo ok", EXTENSIONS="core")
        self.run_tests(code=1, closing_line="1 passed, 2 failed")

    def test_a_skip_fails_only_in_a_corpus(self):
        self.add("a", "echo ok", SKIPIF="echo skip not here")
        self.run_tests(code=0, closing_line="0 passed, 0 failed")
        self.write("tests.txt", "a.phpt\n")
        self.run_tests(code=1, closing_line="0 passed, 1 failed")

    def test_xfail_must_fail(self):
        self.add("a", "echo wrong", XFAIL="reason")
        self.run_tests(code=0, closing_line="0 passed, 0 failed")
        self.add("a", "echo ok", XFAIL="reason")
        self.run_tests(code=1, closing_line="0 passed, 1 failed")

    def test_failures_are_saved_and_can_be_run_again(self):
        self.add("a", "echo ok")
        self.add("b", "echo wrong")
        listed = self.folder / "failures.txt"
        self.run_tests("--failures-to", listed, code=1, closing_line="1 passed, 1 failed")
        self.run_tests("--from", listed, "--save", self.folder, code=1, closing_line="0 passed, 1 failed")
        self.assertEqual((self.folder / "b.out").read_text(), "wrong\n")
        self.assertIn("-ok\n+wrong\n", (self.folder / "b.diff").read_text())

    def test_known_failures_only_shrink(self):
        known = ("--known-failures", self.known)
        self.add("a", "echo wrong")
        self.add("b", "echo wrong")
        self.run_tests(*known, "--create-known-failures", code=0, closing_line="0 passed, 2 failed")
        self.run_tests(*known, code=0, closing_line="0 passed, 2 failed")
        self.run_tests(*known, "--skip-known", code=0, closing_line="0 passed, 0 failed")

        self.add("a", "echo ok")
        self.assertIn("FIXED a.phpt", self.run_tests(*known, code=1, closing_line="1 passed, 1 failed"))
        self.run_tests(*known, "--shrink", "a.phpt", code=0, closing_line="1 passed, 0 failed")

        self.add("a", "echo wrong")
        self.run_tests(*known, "--shrink", code=1, closing_line="0 passed, 2 failed")
        self.assertEqual(self.known.read_text().splitlines()[2:], ["b.phpt"])
