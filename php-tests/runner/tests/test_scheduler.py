import unittest

from runner import phpt
from runner.scheduler import Backlog, claims


def make(name, code=b"echo 1;", **sections):
    return phpt.Test(name, {"FILE": code, **sections})


def can_overlap(first, second):
    return Backlog([second]).take([claims(first)]) is not None


class OverlapTest(unittest.TestCase):
    def test_pure_tests_overlap_with_anything_in_their_folder(self):
        self.assertTrue(can_overlap(make("a/1"), make("a/2")))
        self.assertTrue(can_overlap(make("a/1", b"mkdir('x');"), make("a/2")))

    def test_tests_that_touch_files_take_turns_within_a_folder(self):
        writer = make("a/1", b"FOPEN('x', 'w');")
        self.assertFalse(can_overlap(writer, make("a/2", CLEAN=b"")))
        self.assertTrue(can_overlap(writer, make("b/2", CLEAN=b"")))

    def test_conflict_keys_hold_across_folders(self):
        self.assertFalse(can_overlap(make("a/1", CONFLICTS=b"port"), make("b/1", CONFLICTS=b"port # why")))
        self.assertFalse(can_overlap(make("a/1", CONFLICTS=b"all"), make("b/1")))
        self.assertFalse(can_overlap(make("a/1"), make("b/1", CONFLICTS=b"all")))
