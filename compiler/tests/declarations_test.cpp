#include "compiler/tests/support.h"
#include "compiler/type_text.h"

namespace phorc::compiler::test {
namespace {

using namespace bytecode;  // NOLINT(google-build-using-namespace)
using namespace std::string_view_literals;

std::string parameter_type(std::string_view parameter, const KeywordNames& keywords = {}) {
  Compilation compilation = compile_code(fmt::format("function ({}) {{}};", parameter));
  const Unit& unit = compilation.result->unit;
  return type_text(unit, unit.parameters[0].type, keywords);
}

TEST(Declarations, TypesPrintInPhpsOrder) {
  EXPECT_EQ(parameter_type("null|bool|float|int|string|array|A|B $a"),
            "A|B|array|string|int|float|bool|null");
  EXPECT_EQ(parameter_type("int $a = null"), "?int");
  EXPECT_EQ(parameter_type("A&B $a"), "A&B");
  EXPECT_EQ(parameter_type("A&B $a = null"), "(A&B)|null");
  EXPECT_EQ(parameter_type("?iterable $a"), "Traversable|array|null");
  EXPECT_EQ(parameter_type("mixed $a"), "mixed");
  EXPECT_EQ(parameter_type("self|parent $a", {.self = "B", .parent = "A"}), "B|A");
}

TEST(Declarations, DefaultsAreLiteralsOrFunctions) {
  Compilation compilation =
      compile_code(R"(namespace N; use X\Y; function f(float $a = 1, $b = Y::C | D) {})");
  const Unit& unit = compilation.result->unit;
  EXPECT_EQ(unit.literals[unit.parameters[0].default_value.literal].kind, LiteralKind::Float);
  Initializer computed = unit.parameters[1].default_value;
  EXPECT_EQ(unit.functions[computed.function].flags, kInitializer);
  EXPECT_EQ(unit.string(computed.source), R"(\X\Y::C | N\D)");
}

TEST(Declarations, EqualLiteralsShareARow) {
  Compilation compilation = compile_code("echo ['a', 1], ['a', 1], 'a', 1, 1.0;");
  EXPECT_EQ(compilation.result->unit.literals.size(), 5U);  // With the symbol table's empty name.
}

TEST(Declarations, OnlyUnconditionalFunctionsAreHoisted) {
  Compilation compilation =
      compile_code("declare(strict_types=1); function a() {} if (1) { function b() { $$c; } }");
  const Unit& unit = compilation.result->unit;
  EXPECT_EQ(unit.functions[0].flags, kHoisted | kStrictTypes);
  EXPECT_EQ(unit.functions[1].flags, kExposesLocals | kStrictTypes);
  EXPECT_EQ(unit.functions[1].locals.count, 2U);
}

TEST(Declarations, ReadonlyClassMarksItsPromotedProperties) {
  Compilation compilation = compile_code("readonly class A { function __construct(private int $a) {} }");
  const Unit& unit = compilation.result->unit;
  EXPECT_EQ(unit[unit.classes[0].properties][0].flags, kPrivate | kReadonly | kPromoted);
}

TEST(Declarations, AnonymousClassIsNamedAfterItsParent) {
  Compilation compilation = compile_code("new class extends A {};");
  const Unit& unit = compilation.result->unit;
  EXPECT_EQ(unit.string(unit.classes[0].name), "A@anonymous\0/app/test.php:1$0"sv);
}

TEST(Declarations, StubDeclaresNativeFunctionsAndConstants) {
  Compilation compilation = compile_code(
      "const A = UNKNOWN; /** @pure\n@prefer-ref $a */ function f(&$a, int $ab = UNKNOWN) {} function g() { "
      "f(); }",
      SourceKind::Stub);
  const Unit& unit = compilation.result->unit;
  EXPECT_EQ(unit.main, kNone);
  EXPECT_FALSE(unit[unit.constants][0].value.is_present());
  EXPECT_EQ(unit.functions[0].flags, kHoisted | kNative | kPure);
  EXPECT_EQ(unit.functions[0].required_count, 1U);
  EXPECT_EQ(unit.functions[0].code.count, 0U);
  EXPECT_EQ(unit.parameters[0].flags, kByReference | kPreferReference);
  EXPECT_EQ(unit.parameters[1].flags, 0U);
  EXPECT_FALSE(unit.parameters[1].default_value.is_present());
  EXPECT_EQ(unit.functions[1].flags, kHoisted);
}

}  // namespace
}  // namespace phorc::compiler::test
