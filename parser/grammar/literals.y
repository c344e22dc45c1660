// Numbers, constants, arrays and strings.

scalar ::= dereferenceable_scalar.
scalar ::= constant.
scalar ::= class_constant.
scalar(A) ::= Integer|Float(N). { A = N.literal; }

constant(A) ::= name(N). { A = b.node(Kind::Constant, {N}); }
constant(A) ::= MagicLine. { A = b.magic(Magic::Line); }
constant(A) ::= MagicFile. { A = b.magic(Magic::File); }
constant(A) ::= MagicDir. { A = b.magic(Magic::Dir); }
constant(A) ::= MagicClass. { A = b.magic(Magic::Class); }
constant(A) ::= MagicTrait. { A = b.magic(Magic::Trait); }
constant(A) ::= MagicMethod. { A = b.magic(Magic::Method); }
constant(A) ::= MagicFunction. { A = b.magic(Magic::Function); }
constant(A) ::= MagicProperty. { A = b.magic(Magic::Property); }
constant(A) ::= MagicNamespace. { A = b.magic(Magic::Namespace); }

class_constant(A) ::= class_name(C) DoubleColon identifier(N). { A = b.class_constant(C, N); }
class_constant(A) ::= class_value(C) DoubleColon identifier(N). { A = b.class_constant(C, N); }

class_constant(A) ::= class_name(C) DoubleColon braced(N). { A = b.dynamic_class_constant(C, N); }
class_constant(A) ::= class_value(C) DoubleColon braced(N). { A = b.dynamic_class_constant(C, N); }

// Arrays.

dereferenceable_scalar(A) ::= Array OpenParen elements(L) CloseParen. { A = b.array(L, ArraySyntax::Long); }
dereferenceable_scalar(A) ::= OpenBracket elements(L) CloseBracket. { A = b.array(L, ArraySyntax::Short); }
list_pattern(A) ::= List OpenParen elements(L) CloseParen. { A = b.array(L, ArraySyntax::List); }

// The extra step leaves the comma out of the tokens that an error expects.
elements ::= element_list.
element_list(A) ::= element(E). { A = b.list(Kind::Array, {E}); }
element_list ::= element_list(L) Comma element(E). { b.append(L, E); }

element(A) ::= . { A = nullptr; }
element(A) ::= Ellipsis expr(V). { A = b.node(Kind::Unpack, {V}); }
element(A) ::= expr(V). { A = b.node(Kind::ArrayElement, {V, nullptr}); }
element(A) ::= expr(K) DoubleArrow expr(V). { A = b.node(Kind::ArrayElement, {V, K}); }
element(A) ::= list_pattern(V). { A = b.node(Kind::ArrayElement, {V, nullptr}); }
element(A) ::= expr(K) DoubleArrow list_pattern(V). { A = b.node(Kind::ArrayElement, {V, K}); }
element(A) ::= ampersand variable(V). { A = b.node(Kind::ArrayElement, flag::kByReference, {V, nullptr}); }
element(A) ::= expr(K) DoubleArrow ampersand variable(V). {
  A = b.node(Kind::ArrayElement, flag::kByReference, {V, K});
}

// Strings.

dereferenceable_scalar(A) ::= QuotedString(S). { A = S.literal; }
dereferenceable_scalar(A) ::= DoubleQuote parts(L) DoubleQuote. { A = L; }

scalar(A) ::= HeredocStart(O) parts(L) HeredocEnd(C). { A = b.heredoc(O, L, C); }
scalar(A) ::= HeredocStart(O) HeredocEnd(C). { A = b.heredoc(O, b.list(Kind::Interpolation), C); }
scalar(A) ::= HeredocStart(O) StringContent(S) HeredocEnd(C). {
  A = b.heredoc(O, b.list(Kind::Interpolation, {S.literal}), C);
}

expr(A) ::= Backtick command(C) Backtick. { A = b.node(Kind::ShellExec, {C}); }
command(A) ::= . { A = b.node(Kind::String); }
command(A) ::= StringContent(S). { A = S.literal; }
command ::= parts.

parts(A) ::= embedded(V). { A = b.list(Kind::Interpolation, {V}); }
parts(A) ::= StringContent(S) embedded(V). { A = b.list(Kind::Interpolation, {S.literal, V}); }
parts ::= parts(L) embedded(V). { b.append(L, V); }
parts ::= parts(L) StringContent(S). { b.append(L, S.literal); }

embedded(A) ::= Variable(V). { A = b.variable(V); }
embedded(A) ::= Variable(V) OpenBracket embedded_offset(O) CloseBracket. {
  A = b.node(Kind::Dim, {b.variable(V), O});
}
embedded(A) ::= Variable(V) Arrow Identifier(N). { A = b.node(Kind::Prop, {b.variable(V), b.word(N)}); }
embedded(A) ::= Variable(V) NullsafeArrow Identifier(N). {
  A = b.node(Kind::NullsafeProp, {b.variable(V), b.word(N)});
}
embedded(A) ::= BraceDollar variable(V) CloseBrace. { A = V; }
embedded(A) ::= DollarBrace expr(E) CloseBrace. { A = b.node(Kind::Var, flag::kDollarBraceExpression, {E}); }
embedded(A) ::= DollarBrace VariableName(V) CloseBrace. { A = b.flagged(b.variable(V), flag::kDollarBrace); }
embedded(A) ::= DollarBrace VariableName(V) OpenBracket expr(O) CloseBracket CloseBrace. {
  A = b.node(Kind::Dim, flag::kDollarBrace, {b.variable(V), O});
}

embedded_offset(A) ::= Identifier(N). { A = b.named(Kind::String, N); }
embedded_offset(A) ::= Variable(V). { A = b.variable(V); }
embedded_offset(A) ::= OffsetNumber(N). { A = N.literal; }
embedded_offset(A) ::= Minus OffsetNumber(N). { A = b.negative_offset(N.literal); }
