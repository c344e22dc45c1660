// Variables, member access and calls.

variable ::= callable_variable.
variable ::= static_property.
variable(A) ::= container(O) Arrow property_name(N). { A = b.node(Kind::Prop, {O, N}); }
variable(A) ::= container(O) NullsafeArrow property_name(N). { A = b.node(Kind::NullsafeProp, {O, N}); }

// What `(` may follow without changing its meaning: `$a->b()` does not call the value of `$a->b`.
callable_variable ::= simple_variable.
callable_variable ::= call.
callable_variable(A) ::= container(C) OpenBracket optional_expr(O) CloseBracket. { A = b.node(Kind::Dim, {C, O}); }
callable_variable(A) ::= container(C) curly_offset(O). { A = b.node(Kind::Dim, flag::kCurlyOffset, {C, O}); }

simple_variable(A) ::= variable_name(N). { A = b.node(Kind::Var, {N}); }

variable_name(A) ::= Variable(N). { A = b.word(N); }
variable_name(A) ::= Dollar braced(E). { A = E; }
variable_name(A) ::= Dollar simple_variable(V). { A = V; }

braced(A) ::= OpenBrace expr(E) CloseBrace. { A = E; }
curly_offset(A) ::= OffsetBrace expr(E) CloseBrace. { A = E; }

static_property(A) ::= class_name(C) DoubleColon variable_name(N). { A = b.node(Kind::StaticProp, {C, N}); }
static_property(A) ::= class_value(C) DoubleColon variable_name(N). { A = b.node(Kind::StaticProp, {C, N}); }

dereferenceable ::= variable.
dereferenceable ::= parenthesized.
dereferenceable ::= dereferenceable_scalar.
dereferenceable ::= class_constant.
dereferenceable ::= complete_new. { b.require(since_84()); }

// What `[` and `->` may follow.
container ::= dereferenceable.
container ::= constant.

// What `::` may follow, besides a name.
class_value ::= dereferenceable.

property_name(A) ::= Identifier(N). { A = b.word(N); }
property_name ::= braced.
property_name ::= simple_variable.

// Calls.

call(A) ::= name(N) arguments(L). { A = b.node(Kind::Call, {N, L}); }
call(A) ::= Readonly(K) arguments(L). { A = b.node(Kind::Call, {b.name(b.keyword_as_identifier(K)), L}); }
call(A) ::= callee(C) arguments(L). { A = b.node(Kind::Call, {C, L}); }
call(A) ::= container(O) Arrow property_name(N) arguments(L). { A = b.node(Kind::MethodCall, {O, N, L}); }
call(A) ::= container(O) NullsafeArrow property_name(N) arguments(L). {
  A = b.node(Kind::NullsafeMethodCall, {O, N, L});
}
call(A) ::= class_name(C) DoubleColon method_name(N) arguments(L). { A = b.node(Kind::StaticCall, {C, N, L}); }
call(A) ::= class_value(C) DoubleColon method_name(N) arguments(L). { A = b.node(Kind::StaticCall, {C, N, L}); }

callee ::= callable_variable.
callee ::= parenthesized.
callee ::= dereferenceable_scalar.
callee ::= complete_new. { b.require(since_84()); }

method_name(A) ::= identifier(N). { A = b.word(N); }
method_name ::= braced.
method_name ::= simple_variable.

arguments(A) ::= OpenParen(P) CloseParen. { A = b.list(Kind::ArgumentList); A->line = P.line; }
arguments(A) ::= OpenParen(P) argument_list(L) optional_comma CloseParen. { A = b.ended(L); A->line = P.line; }
arguments(A) ::= OpenParen Ellipsis CloseParen. { A = b.node(Kind::CallableConvert); }
argument_list(A) ::= argument(E). { A = b.list(Kind::ArgumentList, {E}); }
argument_list ::= argument_list(L) Comma argument(E). { b.append(L, E); }

argument ::= expr.
argument ::= marked_argument.
marked_argument(A) ::= Ellipsis expr(E). { A = b.node(Kind::Unpack, {E}); }
marked_argument(A) ::= identifier(N) Colon expr(E). { A = b.named(Kind::NamedArgument, N, {E}); }

// Those that cannot be read as one expression in parentheses.
clone_arguments(A) ::= OpenParen CloseParen. { A = b.list(Kind::ArgumentList); }
clone_arguments(A) ::= OpenParen Ellipsis CloseParen. { A = b.node(Kind::CallableConvert); }
clone_arguments(A) ::= OpenParen expr(E) Comma CloseParen. { A = b.list(Kind::ArgumentList, {E}); }
clone_arguments(A) ::= OpenParen clone_argument_list(L) optional_comma CloseParen. { A = L; }
clone_argument_list(A) ::= marked_argument(E). { A = b.list(Kind::ArgumentList, {E}); }
clone_argument_list(A) ::= expr(E) Comma argument(F). { A = b.list(Kind::ArgumentList, {E, F}); }
clone_argument_list ::= clone_argument_list(L) Comma argument(E). { b.append(L, E); }

// The class of `new` and `instanceof`: a variable here has no calls in it.

class_reference ::= class_name.
class_reference ::= class_variable.
class_reference ::= parenthesized.

class_variable ::= simple_variable.
class_variable(A) ::= class_variable(C) OpenBracket optional_expr(O) CloseBracket. {
  A = b.node(Kind::Dim, {C, O});
}
class_variable(A) ::= class_variable(C) curly_offset(O). { A = b.node(Kind::Dim, flag::kCurlyOffset, {C, O}); }
class_variable(A) ::= class_variable(O) Arrow property_name(N). { A = b.node(Kind::Prop, {O, N}); }
class_variable(A) ::= class_variable(O) NullsafeArrow property_name(N). { A = b.node(Kind::NullsafeProp, {O, N}); }
class_variable(A) ::= class_name(C) DoubleColon variable_name(N). { A = b.node(Kind::StaticProp, {C, N}); }
class_variable(A) ::= class_variable(C) DoubleColon variable_name(N). { A = b.node(Kind::StaticProp, {C, N}); }
