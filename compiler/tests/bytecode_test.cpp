#include "compiler/tests/support.h"

namespace phorc::compiler::test {
namespace {

TEST(Bytecode, ArithmeticWritesStraightToItsVariable) {
  EXPECT_EQ(listing(R"($x = $a + $b * 2; $x .= "s"; $i++; $y = -$x;)"), R"(
0 Multiply t0, $b, 2
1 Add $x, $a, t0
2 Concat $x, $x, "s"
3 Modify.12 _, $i, _
4 Multiply $y, $x, -1
5 Return 1
)");
}

TEST(Bytecode, LiteralsAreFolded) {
  EXPECT_EQ(listing(R"(echo -1, __DIR__ . "/a", A::class, [1, "k" => [null]], 1 + 2;)"), R"(
0 Echo -1
1 Echo "/app/a"
2 Echo "A"
3 Echo [1, "k" => [null]]
4 Echo 3
5 Return 1
)");
}

TEST(Bytecode, ConditionsBranchDirectly) {
  EXPECT_EQ(listing("if ($a > 1 && !($b === null || is_int($c))) echo 1; else echo 2;"), R"(
0 Less false@5, 1, $a
1 HasType true@5, $b, #2
2 HasType true@5, $c, #8
3 Echo 1
4 Jump @6
5 Echo 2
6 Return 1
)");
}

TEST(Bytecode, LoopTestsAtTheBottom) {
  EXPECT_EQ(listing("for ($i = 0; $i < 9; $i++) { if ($i) continue; echo $i; }"), R"(
0 Move $i, 0
1 Jump @7
2 Loop
3 IsTrue false@5, $i
4 Jump @6
5 Echo $i
6 Modify.12 _, $i, _
7 Less true@2, $i, 9
8 Return 1
)");
}

TEST(Bytecode, ForeachBindsReferences) {
  EXPECT_EQ(listing("foreach ($a as $k => &$v) echo $v;"), R"(
0 Free $a
1 MakeReference t0, $a
2 IteratorStart.1 t0, t0
3 Jump @9
4 Loop
5 IteratorValue.1 t2, t0
6 BindReference _, $v, t2
7 IteratorKey $k, t0
8 Echo $v
9 IteratorNext true@4, t0
10 IteratorEnd t0
11 Return 1
)");
}

TEST(Bytecode, KeysAreEvaluatedBeforeFetches) {
  EXPECT_EQ(listing("$a[f()]->p[$k] = $a;"), R"(
0 OpenFunction t0, "f", _
1 Call t0, t0, #0, #0
2 Move t1, $a
3 FetchElement.4 t2, $a, t0
4 FetchProperty t2, t2, "p"
5 AssignElement _, t2, $k, t1
6 Return 1
)");
}

TEST(Bytecode, ArgumentsAskTheCallee) {
  EXPECT_EQ(listing("f($a, 1, $b->p, g());"), R"(
0 OpenFunction t0, "f", _
1 Send t3, t0, $a, #0
2 Move t4, 1
3 TakesReference false@7, t0, _, #2
4 FetchProperty.8 t6, $b, "p"
5 MakeReference t5, t6
6 Jump @8
7 ReadProperty t5, $b, "p"
8 OpenFunction t7, "g", _
9 Call.1 t7, t7, #0, #0
10 Send t6, t0, t7, #3
11 Call _, t0, #4, #2
12 Return 1
)");
}

TEST(Bytecode, KnownCalleeNeedsNoQuestions) {
  EXPECT_EQ(listing("function f($a, &$b) {} function g() { f($a[0], $b[0]); }", 1), R"(
0 OpenFunction t0, "f", _
1 ReadElement t3, $a, 0
2 FetchElement.8 t5, $b, 0
3 MakeReference t4, t5
4 Call _, t0, #2, #0
5 Return null
)");
}

TEST(Bytecode, NamedArgumentsArePacked) {
  EXPECT_EQ(listing("f(...$a, n: 1);"), R"(
0 OpenFunction t0, "f", _
1 NewArray t3, #2
2 UnpackArguments t0, $a
3 Move t4, 1
4 PackArgument.1 t0, t4, "n"
5 CallPacked _, t0
6 Return 1
)");
}

TEST(Bytecode, NullsafeSkipsTheWholeChain) {
  EXPECT_EQ(listing("$x = $a->b?->c(1)->d;"), R"(
0 ReadProperty t1, $a, "b"
1 HasType false@4, t1!, #2
2 Free t1
3 Jump @9
4 OpenMethod t1, t1, "c"
5 Move t4, 1
6 Call t1, t1, #1, #1
7 ReadProperty t0, t1, "d"
8 Jump @10
9 Move t0, null
10 Move $x, t0
11 Return 1
)");
}

TEST(Bytecode, CoalescingAssignmentEvaluatesKeysOnce) {
  EXPECT_EQ(listing(R"($a[f()] ??= 1;)"), R"(
0 OpenFunction t1, "f", _
1 Call t1, t1, #0, #0
2 ReadElement.1 t0, $a, t1!
3 IsSet true@7, t0!
4 Free t0
5 AssignElement t0, $a, t1, 1
6 Jump @8
7 Free t1
8 Free t0
9 Return 1
)");
}

TEST(Bytecode, SwapNeedsNoArray) {
  EXPECT_EQ(listing("[$a, $b] = [$b, $a];"), R"(
0 Move t0, $b
1 Move t1, $a
2 Move $a, t0
3 Move $b, t1
4 Return 1
)");
}

TEST(Bytecode, DestructuringBindsReferences) {
  EXPECT_EQ(listing("[$a, [, &$b]] = $c;"), R"(
0 MakeReference t0, $c
1 Move t1, t0!
2 ReadElement.2 $a, t1, 0
3 FetchElement.8 t1, t0!, 1
4 MakeReference t1, t1
5 FetchElement.8 t2, t1!, 1
6 MakeReference t2, t2
7 BindReference _, $b, t2
8 Free t1
9 Free t0
10 Return 1
)");
}

TEST(Bytecode, InterpolationJoins) {
  EXPECT_EQ(listing(R"(echo "a$b", "a$b c";)"), R"(
0 Concat t0, "a", $b
1 Echo t0
2 Move t0, "a"
3 Cast.2 t1, $b
4 Move t2, " c"
5 Join t0, t0, #3
6 Echo t0
7 Return 1
)");
}

TEST(Bytecode, StringSwitchHasATable) {
  EXPECT_EQ(listing(R"(switch ($a) { case "x": echo 1; case "y": break; default: echo 2; })"), R"(
0 Switch $a, ["x" => 0, "y" => 1], #3
1 Jump @8
2 Jump @9
3 Jump @10
4 Jump @10
5 Equal true@8, $a, "x"
6 Equal true@9, $a, "y"
7 Jump @10
8 Echo 1
9 Jump @11
10 Echo 2
11 Return 1
)");
}

TEST(Bytecode, MatchFailsWithoutADefault) {
  EXPECT_EQ(listing(R"(echo match (f()) { 1, 2 => "a" };)"), R"(
0 OpenFunction t1, "f", _
1 Call t1, t1, #0, #0
2 Identical true@5, t1!, 1
3 Identical true@5, t1!, 2
4 MatchFailed t1
5 Move t0, "a"
6 Free t1
7 Echo t0
8 Return 1
)");
}

TEST(Bytecode, ReturnLeavesHandlersBeforeCleaningUp) {
  EXPECT_EQ(listing("function f($a) { foreach ($a as $v) { try { return g(); } catch (A|B $e) {} } }"), R"(
0 IteratorStart t0, $a
1 Jump @13
2 Loop
3 IteratorValue $v, t0
4 OpenFunction t2, "g", _
5 Call t2, t2, #0, #0
6 IteratorEnd t0
7 Return t2
8 InstanceOf true@10, t2!, "A"
9 InstanceOf false@12, t2!, "B"
10 Move $e, t2
11 Jump @13
12 Rethrow t2
13 IteratorNext true@2, t0
14 IteratorEnd t0
15 Return null
catch @4..@6 in t2 to @8
)");
}

TEST(Bytecode, FinallyIsCompiledOnce) {
  EXPECT_EQ(listing("function f() { try { if ($a) return $a; } finally { echo 1; } }"), R"(
0 IsTrue false@5, $a
1 Move t2, $a
2 Move.2 t0, t2
3 Move t1, 1
4 Jump @9
5 Move t0, null
6 Move t1, 2
7 Jump @9
8 Move t1, 0
9 Echo 1
10 Identical false@13, t1!, 1
11 Free t1
12 Return t0
13 Identical false@17, t1!, 2
14 Free t1
15 Free t0
16 Jump @19
17 Free t1
18 Rethrow t0
19 Return null
finally @0..@2 in t0 to @8
chain @9..@10 in t0
)");
}

TEST(Bytecode, GotoEndsTheLoopsItLeaves) {
  EXPECT_EQ(listing("top: foreach ($a as $v) { goto top; }"), R"(
0 Loop
1 IteratorStart t0, $a
2 Jump @7
3 Loop
4 IteratorValue $v, t0
5 IteratorEnd t0
6 Jump @0
7 IteratorNext true@3, t0
8 IteratorEnd t0
9 Return 1
)");
}

TEST(Bytecode, GeneratorStartsAfterItsParameters) {
  EXPECT_EQ(listing("function f(int $a) { return yield $a => 1; }"), R"(
0 Receive $a, #0
1 CreateGenerator
2 Yield t0, 1, $a
3 FinishGenerator t0
)");
}

TEST(Bytecode, PromotedParametersAreAssigned) {
  EXPECT_EQ(listing("class A { function __construct(public int $a, public &$b) {} }"), R"(
0 Receive $a, #0
1 AssignProperty _, $this, "a", $a
2 MakeReference t0, $b
3 BindProperty _, $this, "b", t0
4 Return null
)");
}

TEST(Bytecode, ArrowFunctionLoadsItsCaptures) {
  EXPECT_EQ(listing("fn($a) => $a + $b;"), R"(
0 LoadCapture $b, #0
1 Add t0, $a, $b
2 Return t0
)");
}

TEST(Bytecode, ReturnTypeIsCheckedUnlessItPlainlyHolds) {
  EXPECT_EQ(listing("function f($a): int { if ($a) return 1; if (!$a) return $a; }"), R"(
0 IsTrue false@2, $a
1 Return 1
2 IsTrue true@5, $a
3 CheckReturn t0, $a
4 Return t0
5 CheckReturn t0, _
6 Return t0
)");
}

TEST(Bytecode, GlobalsAreReachedByName) {
  EXPECT_EQ(listing(R"($GLOBALS["a"] = $_GET["b"]; global $$n;)"), R"(
0 ReadVariable.16 t0, "_GET"
1 ReadElement t0, t0, "b"
2 FetchVariable.16 t1, "a"
3 Assign _, t1, t0
4 FetchVariable.16 t0, $n
5 MakeReference t0, t0
6 FetchVariable t1, $n
7 BindReference _, t1, t0
8 Return 1
)");
}

}  // namespace
}  // namespace phorc::compiler::test
