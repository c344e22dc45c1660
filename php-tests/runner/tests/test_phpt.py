import tempfile
import unittest
from pathlib import Path

from runner import cgi
from runner.phpt import MalformedTest, load_test


def load(source, fixtures=None):
    with tempfile.TemporaryDirectory() as folder:
        for name, content in {"a.phpt": source, **(fixtures or {})}.items():
            Path(folder, name).write_bytes(content)
        return load_test(Path(folder), "a.phpt")


def load_with(sections):
    return load(b"--TEST--\nt\n" + sections + b"--FILE--\n--EXPECT--\n")


class SectionTest(unittest.TestCase):
    def test_bodies_keep_their_bytes(self):
        test = load(b"--TEST--\r\nA title\r\n--FILE--\n\xff\r\n-- x --\n--EXPECTF--")
        self.assertEqual(test.title, "A title")
        self.assertEqual(test.sections["FILE"], b"\xff\r\n-- x --\n")
        self.assertEqual(test.expectation_kind, "EXPECTF")

    def test_fileeof_has_no_final_newline(self):
        self.assertEqual(load(b"--TEST--\n--FILEEOF--\n<?php\n\n--EXPECT--\n").sections["FILE"], b"<?php")

    def test_script_ends_at_the_done_marker(self):
        test = load(b"--TEST--\n--FILE--\na\n===DONE===\nb\n--EXPECT--\n")
        self.assertEqual(test.sections["FILE"], b"a\n===DONE===\n")

    def test_external_sections(self):
        test = load(b"--TEST--\n--FILE_EXTERNAL--\nin\n--EXPECTF_EXTERNAL--\nout\n",
                    {"in": b"1", "out": b"2"})
        self.assertEqual((test.sections["FILE"], test.sections["EXPECTF"]), (b"1", b"2"))

    def test_settings(self):
        test = load_with(b"--INI--\na = b=c\n\npath={PWD}/x\nempty=\n")
        self.assertEqual(test.assignments("INI", Path("/t")), [("a", "b=c"), ("path", "/t/x"), ("empty", "")])

    def test_malformed_files_are_refused(self):
        for source, message in [
            (b"<?php\n", "must start"),
            (b"--TEST--\n--EXPECT--\n", "missing section"),
            (b"--TEST--\n--FILE--\n", "exactly one"),
            (b"--TEST--\n--FILE--\n--EXPECT--\n--EXPECTF--\n", "exactly one"),
            (b"--TEST--\n--FILE--\na\n--FILE--\nb\n--EXPECT--\n", "duplicate"),
            (b"--TEST--\n--FIEL--\n", "unknown section"),
            (b"--TEST--\n--FILE_EXTERNAL--\nabsent\n--EXPECT--\n", "cannot read"),
        ]:
            with self.subTest(source), self.assertRaisesRegex(MalformedTest, message):
                load(source)


class CgiTest(unittest.TestCase):
    def test_raw_post_gives_up_its_content_type(self):
        test = load_with(b"--POST_RAW--\nContent-Type: text/x\nbody\nContent-Type: inner\n")
        variables, body = cgi.build_request(test, Path("/a.php"))
        self.assertEqual(body, b"body\nContent-Type: inner")
        self.assertEqual([variables[name] for name in ("REQUEST_METHOD", "CONTENT_TYPE", "CONTENT_LENGTH")],
                         ["POST", "text/x", "24"])

    def test_expected_headers(self):
        headers, body = cgi.split_response(b"A:1\r\nB: 2\r\n\r\nx\n\ny")
        self.assertEqual(body, b"x\n\ny")
        test = load_with(b"--EXPECTHEADERS--\nA: 1\nB: 3\n")
        self.assertEqual(cgi.missing_headers(test, headers), ["B: 3"])
