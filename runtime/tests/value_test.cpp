#include "runtime/tests/engine_fixture.h"
#include "runtime/value/conversions.h"

namespace phorc {
namespace {

using ValueTest = EngineTest;

TEST_F(ValueTest, AListOfNumbersStaysCompactUntilItHoldsSomethingElse) {
  in_request([] {
    Array list;
    list.append(1.5);
    list.append(2.5);
    EXPECT_EQ(list.data()->layout, Layout::Floats);
    list.append(3);
    EXPECT_EQ(list.data()->layout, Layout::Values);
    list.set("name", 4);
    EXPECT_EQ(list.data()->layout, Layout::Hash);
    EXPECT_EQ(list.get(1).as_float(), 2.5);
    EXPECT_EQ(list.get(2).as_int(), 3);
  });
}

TEST_F(ValueTest, AnArrayIsCopiedOnlyWhenASharedOneChanges) {
  in_request([] {
    Array first = Array::of({1, 2});
    Array second = first;
    EXPECT_EQ(first.data(), second.data());
    second.set(0, 9);
    EXPECT_EQ(first.get(0).as_int(), 1);
    const ArrayData* own = second.data();
    second.set(1, 8);
    EXPECT_EQ(second.data(), own);
  });
}

TEST_F(ValueTest, ATrackerKeepsItsElementWhenAHashClosesItsHoles) {
  in_request([] {
    Array hash = Array::map(8);
    for (Int key = 0; key < 8; ++key) hash.set(100 - key, key);
    ArrayTracker tracker;
    tracker.position_in(hash) = 6;
    for (Int key = 0; key < 5; ++key) hash.remove(100 - key);
    hash.set(1, 8);
    EXPECT_EQ(tracker.position_in(hash), 1U);
    EXPECT_EQ(hash.value_at(1)->as_int(), 6);
  });
}

TEST_F(ValueTest, AStringCanBeAppendedToItself) {
  in_request([] {
    String text("ab");
    for (int i = 0; i < 12; ++i) text.append(text);
    EXPECT_EQ(text.size(), 8192U);
    EXPECT_EQ(text.view().find("aa"), StringView::npos);
    EXPECT_EQ(text.view().substr(8188), "abab");
  });
}

TEST_F(ValueTest, OnlyCanonicalDecimalsAreIntKeys) {
  EXPECT_EQ(parse_index("-12"), -12);
  for (StringView text : {"012", "-0", "1.0", " 1", "", "-", "9223372036854775808"})
    EXPECT_FALSE(parse_index(text)) << text;
}

TEST_F(ValueTest, FreedMemoryIsAccountedFor) {
  in_request([] {
    size_t before = heap::usage();
    for (size_t size : {1, 512, 513, 16384, 16385, 1 << 20}) {
      void* block = heap::allocate(size);
      EXPECT_GE(heap::usage(), before + size);
      heap::free(heap::reallocate(block, size, size * 3), size * 3);
      EXPECT_EQ(heap::usage(), before);
    }
  });
}

TEST_F(ValueTest, AMillionNestedArraysAreFreedWithoutRecursion) {
  in_request([] {
    size_t before = heap::usage();
    Value nested;
    for (int i = 0; i < 1'000'000; ++i) nested = Array::of({nested});
    nested = Value();
    EXPECT_EQ(heap::usage(), before);
  });
}

}  // namespace
}  // namespace phorc
