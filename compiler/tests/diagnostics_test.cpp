#include "compiler/tests/support.h"

namespace phorc::compiler::test {
namespace {

TEST(Diagnostics, WriteContext) {
  EXPECT_EQ(diagnostics("$this = 1;"), "1: Cannot re-assign $this");
  EXPECT_EQ(diagnostics("f() = 1;"), "1: Can't use function return value in write context");
  EXPECT_EQ(diagnostics("$a?->b = 1;"), "1: Can't use nullsafe operator in write context");
  EXPECT_EQ(diagnostics("A::B->x = 1;"), "1: Cannot use temporary expression in write context");
  EXPECT_EQ(diagnostics("strlen($a)[0] = 1;"), "1: Cannot use result of built-in function in write context");
  EXPECT_EQ(diagnostics("$GLOBALS = [];"),
            "1: $GLOBALS can only be modified using the $GLOBALS[$name] = $value syntax");
  EXPECT_EQ(diagnostics("echo $GLOBALS[];"), "1: Cannot append to $GLOBALS");
  EXPECT_EQ(diagnostics("isset($GLOBALS[]);"), "1: Cannot use [] for reading");
  EXPECT_EQ(diagnostics("function f($a) {} f($b[]);"), "1: Cannot use [] for reading");
  EXPECT_EQ(diagnostics("[$a, 'k' => $b] = $c;"),
            "1: Cannot mix keyed and unkeyed array entries in assignments");
  EXPECT_EQ(diagnostics("[&$a] = [1];"), "1: Cannot assign reference to non referenceable value");
}

TEST(Diagnostics, Jumps) {
  EXPECT_EQ(diagnostics("break;"), "1: 'break' not in the 'loop' or 'switch' context");
  EXPECT_EQ(diagnostics("while (1) { break 2; }"), "1: Cannot 'break' 2 levels");
  EXPECT_EQ(diagnostics("while (1) { switch (1) { case 1: continue; } }"),
            R"(1: "continue" targeting switch is equivalent to "break". Did you mean to use "continue 2"?)");
  EXPECT_EQ(diagnostics("goto a; while (1) { a: }"), "1: 'goto' into loop or switch statement is disallowed");
  EXPECT_EQ(diagnostics("try { goto a; } finally { a: }"), "1: jump into a finally block is disallowed");
  EXPECT_EQ(diagnostics("while (1) { try {} finally { continue; } }"),
            "1: jump out of a finally block is disallowed");
  EXPECT_EQ(diagnostics("a: a:"), "1: Label 'a' already defined");
}

TEST(Diagnostics, Names) {
  EXPECT_EQ(diagnostics(R"(use A\B; use C\B;)"),
            R"(1: Cannot use C\B as B because the name is already in use)");
  EXPECT_EQ(diagnostics("namespace A; use B; class B {}"),
            R"(1: Cannot declare class A\B because the name is already in use)");
  EXPECT_EQ(diagnostics("class int {}"), "1: Cannot use 'int' as class name as it is reserved");
  EXPECT_EQ(diagnostics("echo 1; namespace A;"),
            "1: Namespace declaration statement has to be the very first statement or after any declare call "
            "in the script");
  EXPECT_EQ(diagnostics("namespace A {} echo 1;"), "1: No code may exist outside of namespace {}");
  EXPECT_EQ(diagnostics("function f() { self::B; }"),
            R"(1: Cannot use "self" when no class scope is active)");
  EXPECT_EQ(diagnostics(R"(new \self;)"), R"(1: '\self' is an invalid class name)");
}

TEST(Diagnostics, Types) {
  EXPECT_EQ(diagnostics("function f(false|bool $a) {}"), "1: Duplicate type false is redundant");
  EXPECT_EQ(diagnostics("function f(iterable|array $a) {}"), "1: Duplicate type array is redundant");
  EXPECT_EQ(diagnostics("function f((A&B)|A $a) {}"),
            "1: Type A&B is redundant as it is more restrictive than type A");
  EXPECT_EQ(diagnostics("function f(A|object $a) {}"),
            "1: Type A|object contains both object and a class type, which is redundant");
  EXPECT_EQ(diagnostics("function f(): ?void {}"), "1: Void can only be used as a standalone type");
  EXPECT_EQ(diagnostics(R"(function f(int $a = "x") {})"),
            "1: Cannot use string as default value for parameter $a of type int");
  EXPECT_EQ(
      diagnostics("function f(integer $a) {}"),
      R"(1: "integer" will be interpreted as a class name. Did you mean "int"? Write "\integer" to suppress this warning)");
  EXPECT_EQ(diagnostics("function f(): array { yield; }"),
            "1: Generator return type must be a supertype of Generator, array given");
  EXPECT_EQ(diagnostics("class A { public int $a = null; }"),
            "1: Default value for property of type int may not be null. Use the nullable type ?int to allow "
            "null default value");
}

TEST(Diagnostics, Functions) {
  EXPECT_EQ(diagnostics("function f(\n$a = 1,\n$b) {}"),
            "1: Optional parameter $a declared before required parameter $b is implicitly treated as a "
            "required parameter");
  EXPECT_EQ(diagnostics("function f(?int $a = null, $b) {}"),
            "1: Optional parameter $a declared before required parameter $b is implicitly treated as a "
            "required parameter");
  EXPECT_EQ(diagnostics("function f($a, $a) {}"), "1: Redefinition of parameter $a");
  EXPECT_EQ(diagnostics("function(\n$a) use (\n$b,\n$a) {};"),
            "3: Cannot use lexical variable $a as a parameter name");
  EXPECT_EQ(
      diagnostics("function f(): void { return null; }"),
      R"(1: A void function must not return a value (did you mean "return;" instead of "return null;"?))");
  EXPECT_EQ(diagnostics("f(a: 1, 2);"), "1: Cannot use positional argument after named argument");
  EXPECT_EQ(diagnostics("yield;"), R"(1: The "yield" expression can only be used inside a function)");
}

TEST(Diagnostics, Classes) {
  EXPECT_EQ(diagnostics("class A { function __get(int $a) {} }"),
            "1: A::__get(): Parameter #1 ($a) must be of type string when declared");
  EXPECT_EQ(diagnostics("class A { private function __toString() {} }"),
            "1: The magic method A::__toString() must have public visibility");
  EXPECT_EQ(diagnostics("class A { function f() {} function F() {} }"), "1: Cannot redeclare A::F()");
  EXPECT_EQ(diagnostics("class A { public $a; function __construct(public $a) {} }"),
            "1: Cannot redeclare A::$a");
  EXPECT_EQ(diagnostics("readonly class A { public $a; }"), "1: Readonly property A::$a must have type");
  EXPECT_EQ(diagnostics("interface A { function f() {} }"),
            "1: Interface function A::f() cannot contain body");
  EXPECT_EQ(diagnostics("enum A: int { case B; }"), "1: Case B of backed enum A must have a value");
  EXPECT_EQ(diagnostics("#[Attribute] function f() {}"),
            R"(1: Attribute "Attribute" cannot target function (allowed targets: class))");
}

TEST(Diagnostics, ConstantExpressions) {
  EXPECT_EQ(diagnostics("const A = $a;"), "1: Constant expression contains invalid operations");
  EXPECT_EQ(diagnostics("class A { const B = new C; }"),
            "1: New expressions are not supported in this context");
  EXPECT_EQ(diagnostics("const A = static::B;"), R"(1: "static::" is not allowed in compile-time constants)");
  EXPECT_EQ(diagnostics("[[] => 1];"), "1: Illegal offset type");
}

TEST(Diagnostics, Strings) {
  EXPECT_EQ(diagnostics("\"\n\n${a}\";"), "1: Using ${var} in strings is deprecated, use {$var} instead");
}

TEST(Diagnostics, OperandThatIsNeverEvaluatedIsNotChecked) {
  EXPECT_EQ(diagnostics("false && ($this = 1); const A = true ? 1 : $a;"), "");
}

TEST(Diagnostics, NothingFollowsTheFirstError) {
  Compilation compilation = compile_code("break; function f($a = 1, $b) {}");
  EXPECT_EQ(compilation.result, nullptr);
  ASSERT_EQ(compilation.diagnostics.size(), 1U);
  EXPECT_EQ(compilation.diagnostics[0].severity, Severity::Fatal);
}

TEST(Diagnostics, DeepNestingIsRefused) {
  EXPECT_EQ(diagnostics(std::string(20'001, '!') + "$a;"),
            "1: Code is nested too deeply: the limit is 20000 levels");
}

}  // namespace
}  // namespace phorc::compiler::test
