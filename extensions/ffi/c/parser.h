#pragma once

#include <fmt/core.h>

#include <optional>

#include "extensions/ffi/c/lexer.h"
#include "extensions/ffi/c/scope.h"

namespace phorc::ffi {

// The value of a constant expression. Integers have 64 bits.
struct Number {
  enum Kind : uint8_t { Unknown, Signed, Unsigned, Real };

  Kind kind = Unknown;
  int64_t integer = 0;
  double real = 0;

  bool is_integer() const { return kind == Signed || kind == Unsigned; }
  double as_real() const {
    return kind == Real ? real : kind == Signed ? double(integer) : double(uint64_t(integer));
  }
};

// What attributes and their kin ask for.
struct Extras {
  uint16_t attributes = 0;
  size_t alignment = 0;
  Abi abi = Abi::Default;
  size_t mode_size = 0;
};

struct Specifiers {
  QualifiedType base;
  std::string_view storage;
  Extras extras;
};

struct Declarator {
  std::string_view name;
  QualifiedType declared;
  Extras extras;
};

struct StructMember : Declarator {
  std::optional<uint8_t> bits;
};

// After an error the input seems to have ended, so each rule returns soon, with some valid type.
class Parser {
 public:
  Parser(std::string_view source, Scope& scope) : lexer_(source), scope_(scope) { advance(); }

  void parse_declarations();
  QualifiedType parse_whole_type();
  std::string take_error() { return std::move(error_); }

 private:
  enum class Naming : uint8_t { Required, Optional, Forbidden };

  // One pointer, array or function of a declarator.
  struct Derivation {
    Kind kind;
    uint16_t attributes = 0;
    bool is_const = false;
    size_t length = 0;
    std::vector<const CType*> parameters;
  };

  class Nested {
   public:
    explicit Nested(Parser& parser) : parser_(parser) {
      if (++parser.nesting_ > kMaxNesting) parser.fail("Nesting is deeper than {} levels", kMaxNesting);
    }
    Nested(const Nested&) = delete;
    ~Nested() { --parser_.nesting_; }

   private:
    Parser& parser_;
  };

  // declarations.cpp
  void report(std::string_view pattern, fmt::format_args values);
  void fail(std::string_view pattern, const auto&... values) {
    report(pattern, fmt::make_format_args(values...));
  }
  void refuse_token() { fail("unexpected '{}'", token_.describe()); }
  bool failed() const { return !error_.empty(); }
  std::string_view advance();
  Token peek() const { return Lexer(lexer_).next(); }
  bool accept(std::string_view word);
  void expect(std::string_view word);
  void skip_brackets();
  const Symbol* find_symbol(std::string_view name) const;
  void declare(std::string_view name, const Symbol& symbol);
  void parse_declaration();
  void declare(std::string_view storage, const Declarator& declarator);
  void check_variable(const CType& type, bool allows_open_array);
  void check_complete(const CType& type, bool allows_open_array);
  void check_fixed_length(const CType& type);
  QualifiedType parse_type_name();
  Declarator parse_declarator(const Specifiers& specifiers, Naming naming);
  void parse_derivations(Declarator& declarator, Naming naming, std::vector<Derivation>& outermost_first);
  bool starts_nested_declarator(Naming naming) const;
  Derivation parse_array();
  Derivation parse_parameters();
  QualifiedType derive(const QualifiedType& inner, Derivation derivation, Abi abi);

  // specifiers.cpp
  std::optional<QualifiedType> find_typedef(std::string_view name) const;
  bool starts_type(const Token& token) const;
  Specifiers parse_specifiers(bool allows_storage);
  bool accept_qualifier(bool& is_const);
  bool accept_extra(Extras& extras);
  void parse_extras(Extras& extras);
  void parse_attribute(Extras& extras);
  void set_alignment(Extras& extras, const Number& value);
  void set_abi(Extras& extras, Abi abi);
  const CType* with_alignment(const CType* type, size_t alignment);

  // tags.cpp
  const CType* parse_tagged();
  CType& find_tag(std::string_view name, Kind kind, uint16_t attributes, bool defines);
  std::vector<StructMember> parse_members(const CType& owner);
  StructMember parse_member(const Specifiers& specifiers, const CType& owner);
  std::optional<uint8_t> parse_width(const Declarator& member);
  void lay_out(CType& type, const std::vector<StructMember>& members, size_t alignment);
  void add_field(CType& type, Field field);
  void parse_enumerators(CType& type, Extras& extras);

  // expressions.cpp
  Number parse_expression();
  Number parse_binary(int lowest_precedence);
  Number parse_unary();
  Number parse_size(bool wants_alignment);
  Number parse_primary();

  Lexer lexer_;
  Scope& scope_;
  Token token_;
  std::string error_;
  uint32_t nesting_ = 0;
};

}  // namespace phorc::ffi
