// Functions, closures, parameters, types and attributes.

declaration(A) ::= function(K) by_reference(R) function_name(N) doc(D) parameters(P) return_type(T) block(S). {
  A = b.declaration(Kind::Function, K, N.text(), D, R, {P, nullptr, S, T, nullptr});
}

// The extra step makes `f(function)` expect the "(" of a closure, not the ":" of a named argument.
%type function {Terminal}
function ::= Function.
%type fn {Terminal}
fn ::= Fn.

%type function_name {Terminal}
function_name ::= Identifier.
function_name(A) ::= Readonly(K). { A = b.keyword_as_identifier(K); }

%type by_reference {uint32_t}
by_reference(A) ::= . { A = 0; }
by_reference(A) ::= ampersand. { A = flag::kByReference; }

expr ::= closure.
expr(A) ::= Static closure(C). { A = b.flagged(C, flag::kStatic); }
expr(A) ::= attributes(T) closure(C). { A = b.with_attributes(C, T); }
expr(A) ::= attributes(T) Static closure(C). { A = b.with_attributes(b.flagged(C, flag::kStatic), T); }

closure(A) ::= function(K) by_reference(R) doc(D) parameters(P) closure_uses(U) return_type(T) block(S). {
  A = b.declaration(Kind::Closure, K, "", D, R, {P, U, S, T, nullptr});
}
closure(A) ::= fn(K) by_reference(R) doc(D) parameters(P) return_type(T) DoubleArrow expr(E).
               [ArrowFunctionBody] {
  A = b.declaration(Kind::ArrowFunction, K, "", D, R, {P, nullptr, E, T, nullptr});
}

closure_uses(A) ::= . { A = nullptr; }
closure_uses(A) ::= Use OpenParen closure_use_list(L) optional_comma CloseParen. { A = L; }
closure_use_list(A) ::= closure_use(U). { A = b.list(Kind::List, {U}); }
closure_use_list ::= closure_use_list(L) Comma closure_use(U). { b.append(L, U); }
closure_use(A) ::= Variable(N). { A = b.named(Kind::ClosureUse, N); }
closure_use(A) ::= ampersand Variable(N). { A = b.flagged(b.named(Kind::ClosureUse, N), flag::kByReference); }

// Parameters.

parameters(A) ::= OpenParen CloseParen. { A = b.list(Kind::List); }
parameters(A) ::= OpenParen parameter_list(L) optional_comma CloseParen. { A = L; }
parameter_list(A) ::= attributed_parameter(P). { A = b.list(Kind::List, {P}); }
parameter_list ::= parameter_list(L) Comma attributed_parameter(P). { b.append(L, P); }

attributed_parameter ::= parameter.
attributed_parameter(A) ::= attributes(T) parameter(P). { A = b.with_attributes(P, T); }

parameter(A) ::= promotion(M) optional_type(T) parameter_reference(R) variadic(V) Variable(N) doc(D)
                 initializer(E). {
  A = b.parameter(M | R | V, T, N, D, E);
}

parameter(A) ::= promotion(M) optional_type(T) parameter_reference(R) variadic(V) Variable(N) doc(D)
                 initializer(E) hooks(H). {
  A = b.with_child(b.parameter(M | R | V, T, N, D, E), H);
}

initializer(A) ::= . { A = nullptr; }
initializer(A) ::= Assign expr(E). { A = E; }

%type promotion {uint32_t}
promotion(A) ::= . { A = 0; }
promotion(A) ::= promotion(L) modifier(M). { A = b.add_parameter_modifier(L, M); }

%type parameter_reference {uint32_t}
parameter_reference(A) ::= . { A = 0; }
parameter_reference(A) ::= AmpersandBeforeVariable. { A = flag::kByReference; }

%type variadic {uint32_t}
variadic(A) ::= . { A = 0; }
variadic(A) ::= Ellipsis. { A = flag::kVariadic; }

// Types. Only a return type may mention `static`, which elsewhere would read as a modifier.

optional_type(A) ::= . { A = nullptr; }
optional_type ::= type.
optional_type ::= union_type.
optional_type ::= intersection_type.
optional_type(A) ::= Question type(T). { A = b.node(Kind::NullableType, {T}); }

type ::= name.
type(A) ::= Array(K). { A = b.builtin_type(K); }
type(A) ::= Callable(K). { A = b.builtin_type(K); }

union_type(A) ::= union_member(T) Pipe union_member(U). { A = b.list(Kind::UnionType, {T, U}); }
union_type ::= union_type(L) Pipe union_member(T). { b.append(L, T); }
union_member ::= type.
union_member(A) ::= OpenParen intersection_type(T) CloseParen. { A = T; }

intersection_type(A) ::= type(T) Ampersand type(U). { A = b.list(Kind::IntersectionType, {T, U}); }
intersection_type ::= intersection_type(L) Ampersand type(T). { b.append(L, T); }

return_type(A) ::= . { A = nullptr; }
return_type(A) ::= Colon whole_result_type(T). { A = T; }

whole_result_type ::= result_type.
whole_result_type ::= result_union.
whole_result_type ::= result_intersection.
whole_result_type(A) ::= Question result_type(T). { A = b.node(Kind::NullableType, {T}); }

result_type ::= type.
result_type(A) ::= Static(K). { A = b.builtin_type(K); }

result_union(A) ::= result_member(T) Pipe result_member(U). { A = b.list(Kind::UnionType, {T, U}); }
result_union ::= result_union(L) Pipe result_member(T). { b.append(L, T); }
result_member ::= result_type.
result_member(A) ::= OpenParen result_intersection(T) CloseParen. { A = T; }

result_intersection(A) ::= result_type(T) Ampersand result_type(U). {
  A = b.list(Kind::IntersectionType, {T, U});
}
result_intersection ::= result_intersection(L) Ampersand result_type(T). { b.append(L, T); }

// Attributes.

attributes(A) ::= attribute_group(G). { A = b.list(Kind::List, {G}); }
attributes ::= attributes(L) attribute_group(G). { b.append(L, G); }
attribute_group(A) ::= OpenAttribute attribute_list(L) optional_comma CloseBracket. { A = L; }
attribute_list(A) ::= attribute(T). { A = b.list(Kind::AttributeGroup, {T}); }
attribute_list ::= attribute_list(L) Comma attribute(T). { b.append(L, T); }
attribute(A) ::= class_name(N). { A = b.node(Kind::Attribute, {N, nullptr}); }
attribute(A) ::= class_name(N) arguments(L). { A = b.node(Kind::Attribute, {N, L}); }
