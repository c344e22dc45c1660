#include "runtime/tests/engine_fixture.h"

namespace phorc {
namespace {

using RequestTest = EngineTest;

TEST_F(RequestTest, NothingOfOneRequestIsLeftInTheNext) {
  constexpr StringView kScript = R"(<?php
    const GREETING = 'hello';
    enum Suit { case Hearts; }
    class Counter { public static array $seen = [Suit::Hearts]; }
    function calls() { static $count = 0; return ++$count; }
    Counter::$seen[] = calls();
    echo GREETING, calls(), count(Counter::$seen), spl_object_id(new Counter), ini_set('precision', '3'), $left ?? '-';
    $left = 'over';
    set_error_handler(fn () => print 'handled');
  )";
  EXPECT_EQ(run({kScript}), "hello22214-");
  EXPECT_EQ(run({kScript}), "hello22214-");
}

TEST_F(RequestTest, ANameCanMeanSomethingElseInTheNextRequest) {
  constexpr StringView kUser = "<?php class Child extends Base {} echo f(), (new Child)->name, LIMIT;";
  EXPECT_EQ(
      run({"<?php function f() { return 1; } class Base { public $name = 'a'; } const LIMIT = 3;", kUser}),
      "1a3");
  EXPECT_EQ(run({"<?php function f() { return 2; } class Base { public $x, $name = 'b'; } const LIMIT = 4;",
                 kUser}),
            "2b4");
}

TEST_F(RequestTest, AFatalErrorCostsOnlyItsOwnRequest) {
  std::string output = run({R"(<?php
    ini_set('memory_limit', '8M');
    function grow() { $all = []; while (true) { $all[] = str_repeat('x', 1000); } }
    array_map('grow', [1]);
  )"});
  EXPECT_NE(output.find("Allowed memory size of 8388608 bytes exhausted"), std::string::npos) << output;
  EXPECT_EQ(heap::usage(), 0U);
  EXPECT_EQ(run({"<?php echo strlen(str_repeat('x', 20 << 20));"}), "20971520");
}

}  // namespace
}  // namespace phorc
