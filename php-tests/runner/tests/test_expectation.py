import unittest

from runner.diff import unified_diff
from runner.expectation import matches, normalize
from runner.phpt import MalformedTest


class FormatTest(unittest.TestCase):
    def check(self, expected, accepted, rejected):
        for output in accepted:
            self.assertTrue(matches("EXPECTF", expected, output), (expected, output))
        for output in rejected:
            self.assertFalse(matches("EXPECTF", expected, output), (expected, output))

    def test_text_is_literal(self):
        self.check(b"a.b (100%) %z", [b"a.b (100%) %z"], [b"axb (100%) %z", b"a.b (100%) %z!"])

    def test_strings_stay_on_their_line(self):
        self.check(b"<%s>", [b"<a>", b"<a>b>"], [b"<>", b"<a\nb>"])
        self.check(b"<%S>", [b"<>", b"<a>"], [b"<\n>"])

    def test_anything_spans_lines(self):
        self.check(b"<%a>", [b"<a\nb>"], [b"<>"])
        self.check(b"<%A>%d", [b"<>1", b"<>x\n>2"], [b"<>"])

    def test_numbers(self):
        self.check(b"%d", [b"0", b"123"], [b"", b"-1", b"1.5"])
        self.check(b"%i", [b"-1", b"+2", b"3"], [b"-"])
        self.check(b"%x", [b"0aF"], [b"0g"])
        self.check(b"%f", [b"1", b"-1.5", b".5", b"1.0E+25"], [b"1e", b"NAN"])

    def test_characters(self):
        self.check(b"a%eb%c%0%w.", [b"a/b\xff\0.", b"a/bc\0 \n."], [b"a/b\0.", b"a/bc0."])

    def test_adjacent_placeholders_share_the_text(self):
        self.check(b"%d%d1", [b"111", b"12341"], [b"11"])

    def test_embedded_expression(self):
        self.check(b"int(%r4|8%r) %r", [b"int(4) %r", b"int(8) %r"], [b"int(4", b"int(48) %r"])
        with self.assertRaises(MalformedTest):
            matches("EXPECTF", b"%r(%r", b"")

    def test_late_mismatch_after_many_ambiguous_lines(self):
        lines = b"a in b in c in d\n" * 200
        self.check(b"%s in %s\n" * 200 + b"yes", [lines + b"yes"], [lines + b"no"])


class ComparisonTest(unittest.TestCase):
    def test_plain_expectation_has_no_placeholders(self):
        self.assertTrue(matches("EXPECT", b"%d", b"%d"))
        self.assertFalse(matches("EXPECT", b"%d", b"1"))

    def test_expression_covers_the_whole_output(self):
        self.assertTrue(matches("EXPECTREGEX", b"a.+c", b"a\nc"))
        self.assertFalse(matches("EXPECTREGEX", b"a.+c", b"abcd"))

    def test_normalize(self):
        self.assertEqual(normalize(b"\n a\r\nb\r \0\n"), b"a\nb")

    def test_diff_leaves_out_lines_that_match_their_placeholders(self):
        diff = unified_diff("EXPECTF", b"int(%d)\nold\nin %s", b"int(1)\nnew\nin x")
        self.assertEqual(diff.splitlines()[3:], [" int(1)", "-old", "+new", " in x"])
