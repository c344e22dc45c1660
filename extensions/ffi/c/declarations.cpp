// Declarations and declarators.
#include "extensions/ffi/c/parser.h"

namespace phorc::ffi {

void Parser::report(std::string_view pattern, fmt::format_args values) {
  if (!failed()) error_ = fmt::format("{} at line {}", fmt::vformat(pattern, values), token_.line);
  lexer_ = Lexer("");
  token_ = {};
}

std::string_view Parser::advance() {
  std::string_view passed = std::exchange(token_, lexer_.next()).text;
  if (token_.kind == Token::Invalid) fail("unexpected character '{}'", token_.text);
  return passed;
}

bool Parser::accept(std::string_view word) {
  if (!token_.is(word)) return false;
  advance();
  return true;
}

void Parser::expect(std::string_view word) {
  if (!accept(word)) fail("'{}' expected, got '{}'", word, token_.describe());
}

// One token, or all up to the bracket that closes it.
void Parser::skip_brackets() {
  int64_t depth = 0;
  do {
    depth += token_.is("(") || token_.is("[") || token_.is("{");
    depth -= token_.is(")") || token_.is("]") || token_.is("}");
    if (token_.kind == Token::End || depth < 0) return refuse_token();
    advance();
  } while (depth > 0);
}

const Symbol* Parser::find_symbol(std::string_view name) const {
  for (const Scope* scope = &scope_; scope; scope = scope->parent) {
    if (auto found = scope->symbols.find(name); found != scope->symbols.end()) return &found->second;
  }
  return nullptr;
}

void Parser::declare(std::string_view name, const Symbol& symbol) {
  if (failed()) return;
  auto [place, is_new] = scope_.symbols.emplace(name, symbol);
  if (is_new && symbol.role >= Symbol::Variable) scope_.externals.push_back(&*place);
  const Symbol& old = place->second;
  bool repeats = old.role == symbol.role && old.role != Symbol::Constant && old.is_const == symbol.is_const &&
                 is_same(*old.type, *symbol.type);
  if (!is_new && !repeats) fail("Redeclaration of \"{}\"", name);
}

void Parser::check_fixed_length(const CType& type) {
  for (const CType* inner = &type; inner; inner = inner->target) {
    if (inner->has(kVariableLength)) fail("\"[*]\" is not allowed in other than function prototype scope");
  }
}

void Parser::check_complete(const CType& type, bool allows_open_array) {
  if (type.kind == Kind::Void) fail("void type is not allowed");
  if (type.has(kIncompleteArray) && !allows_open_array) fail("\"[]\" is not allowed");
  if (type.has(kIncompleteTag))
    fail("Incomplete {} \"{}\"",
         type.kind == Kind::Enum ? "enum"
         : type.has(kUnion)      ? "union"
                                 : "struct",
         type.tag);
}

void Parser::check_variable(const CType& type, bool allows_open_array) {
  if (type.kind == Kind::Function) fail("function type is not allowed");
  check_complete(type, allows_open_array);
  check_fixed_length(type);
}

void Parser::declare(std::string_view storage, const Declarator& declarator) {
  auto [type, is_const] = declarator.declared;
  check_fixed_length(*type);
  if (storage == "typedef")
    return declare(declarator.name,
                   {Symbol::Typedef, with_alignment(type, declarator.extras.alignment), is_const});
  if (type->kind != Kind::Function) check_variable(*type, true);
  if (storage.empty() || storage == "extern")
    declare(declarator.name,
            {type->kind == Kind::Function ? Symbol::Function : Symbol::Variable, type, is_const});
}

void Parser::parse_declaration() {
  Specifiers specifiers = parse_specifiers(true);
  if (accept(";")) return;
  do {
    Declarator declarator = parse_declarator(specifiers, Naming::Required);
    if (accept("__asm__")) skip_brackets();
    parse_extras(declarator.extras);
    if (accept("=")) {
      while (!token_.is(",") && !token_.is(";") && !failed()) skip_brackets();
    }
    declare(specifiers.storage, declarator);
  } while (accept(","));
  expect(";");
}

void Parser::parse_declarations() {
  while (token_.kind != Token::End) {
    if (token_.kind != Token::Name && token_.kind != Token::Keyword)
      return fail("<EOF> expected, got '{}'", token_.describe());
    parse_declaration();
  }
}

QualifiedType Parser::parse_type_name() {
  Declarator declarator = parse_declarator(parse_specifiers(false), Naming::Forbidden);
  return {with_alignment(declarator.declared.type, declarator.extras.alignment),
          declarator.declared.is_const};
}

QualifiedType Parser::parse_whole_type() {
  QualifiedType result = parse_type_name();
  if (token_.kind != Token::End) fail("<EOF> expected, got '{}'", token_.describe());
  check_variable(*result.type, false);
  return result;
}

Parser::Derivation Parser::parse_array() {
  Derivation array{Kind::Array};
  bool is_const = false;
  while (accept("static") || accept_qualifier(is_const)) continue;
  if (token_.is("]")) {
    array.attributes = kIncompleteArray;
  } else if (token_.is("*") && peek().is("]")) {
    advance();
    array.attributes = kVariableLength;
  } else {
    Number length = parse_expression();
    if (!length.is_integer()) fail("Unsupported array index type");
    if (length.integer < 0) fail("Negative array index");
    array.length = length.integer;
  }
  expect("]");
  return array;
}

Parser::Derivation Parser::parse_parameters() {
  Derivation function{Kind::Function};
  if (accept(")")) return function;
  do {
    if (accept("...")) {
      function.attributes = kVariadicFunction;
      break;
    }
    const CType* type = parse_declarator(parse_specifiers(true), Naming::Optional).declared.type;
    if (type->kind == Kind::Void && function.parameters.empty() && token_.is(")")) break;
    if (type->kind == Kind::Void) fail("void type is not allowed");
    if (type->kind == Kind::Array) {
      type = derive({type->target, type->has(kConstTarget)}, {Kind::Pointer}, {}).type;
    } else if (type->kind == Kind::Function) {
      type = &pointer_to(*type);
    }
    function.parameters.push_back(type);
  } while (accept(","));
  token_.is(")") ? void(advance()) : refuse_token();
  return function;
}

// At an opening bracket, which could also start parameters.
bool Parser::starts_nested_declarator(Naming naming) const {
  if (naming == Naming::Required) return true;
  Token next = peek();
  if (next.is("*") || next.is("(") || next.is("[")) return true;
  if (next.kind == Token::Keyword) return next.text.starts_with("__") && !next.is("__extension__");
  return naming == Naming::Optional && next.kind == Token::Name && !find_typedef(next.text);
}

void Parser::parse_derivations(Declarator& declarator, Naming naming,
                               std::vector<Derivation>& outermost_first) {
  Nested nested(*this);
  std::vector<Derivation> pointers;
  parse_extras(declarator.extras);
  while (accept("*")) {
    bool is_const = false;
    while (accept_qualifier(is_const) || accept_extra(declarator.extras)) continue;
    pointers.push_back({.kind = Kind::Pointer, .is_const = is_const});
  }
  if (token_.kind == Token::Name && naming != Naming::Forbidden) {
    declarator.name = advance();
  } else if (token_.is("(") && starts_nested_declarator(naming)) {
    advance();
    parse_derivations(declarator, naming, outermost_first);
    expect(")");
  } else if (naming == Naming::Required) {
    refuse_token();
  }
  while (token_.is("[") || token_.is("("))
    outermost_first.push_back(advance() == "[" ? parse_array() : parse_parameters());
  outermost_first.insert(outermost_first.end(), pointers.rbegin(), pointers.rend());
  parse_extras(declarator.extras);
}

QualifiedType Parser::derive(const QualifiedType& inner, Derivation derivation, Abi abi) {
  const CType& target = *inner.type;
  if (target.depth >= kMaxTypeDepth) fail("Type is deeper than {} levels", kMaxTypeDepth);
  if (derivation.kind == Kind::Function) {
    if (target.kind == Kind::Function) fail("Function returning function is not allowed");
    if (target.kind == Kind::Array) fail("Function returning array is not allowed");
    if (abi != Abi::Default && abi != Abi::Cdecl && abi != Abi::SysV && abi != Abi::Ms)
      fail("Unsupported calling convention");
  } else if (derivation.kind == Kind::Array) {
    if (target.kind == Kind::Function) fail("Array of functions is not allowed");
    if (target.has(kIncompleteArray)) fail("Only the leftmost array can be undimensioned");
    check_complete(target, true);
    if (!fits_array(target, derivation.length)) fail("Array is too large");
  }
  if (failed()) return {};
  CType& type = scope_.add(derivation.kind == Kind::Array ? make_array(target, derivation.length)
                                                          : make_pointer(target));
  type.attributes = derivation.attributes;
  if (derivation.kind == Kind::Function) {
    type.kind = type.stored_as = Kind::Function;
    type.abi = abi;
    type.parameters = std::move(derivation.parameters);
  } else if (inner.is_const) {
    type.attributes |= kConstTarget;
  }
  return {&type, derivation.is_const};
}

Declarator Parser::parse_declarator(const Specifiers& specifiers, Naming naming) {
  Declarator declarator{.declared = specifiers.base, .extras = specifiers.extras};
  std::vector<Derivation> derivations;
  parse_derivations(declarator, naming, derivations);
  const CType*& type = declarator.declared.type;
  if (size_t size = declarator.extras.mode_size; size && type->is_scalar()) {
    auto integer = Kind(int(Kind::Uint8) + 2 * std::countr_zero(size) + type->is_signed());
    type = &primitive(!type->is_integer()      ? size == 4 ? Kind::Float : Kind::Double
                      : integer == Kind::Sint8 ? Kind::Char
                                               : integer);
  }
  for (size_t i = derivations.size(); i-- > 0;)
    declarator.declared = derive(declarator.declared, std::move(derivations[i]), declarator.extras.abi);
  return declarator;
}

std::string parse_declarations(std::string_view source, Scope& scope) {
  Parser parser(source, scope);
  parser.parse_declarations();
  return parser.take_error();
}

std::string parse_type(std::string_view source, Scope& scope, QualifiedType& result) {
  Parser parser(source, scope);
  result = parser.parse_whole_type();
  return parser.take_error();
}

}  // namespace phorc::ffi
