// Files, namespaces and statements.

// The extra step makes the end of the file the only token expected after a whole statement.
file ::= program.
program ::= top_statements(S). { b.finish(S); }

top_statements(A) ::= . { A = b.list(Kind::Block); }
top_statements ::= top_statements(L) top_statement(S). { b.append_statement(L, S); }

top_statement ::= statement.
top_statement ::= declaration.
top_statement(A) ::= attributes(T) declaration(D). { A = b.with_attributes(D, T); }
top_statement(A) ::= HaltCompiler OpenParen CloseParen Semicolon. { A = b.halt_compiler(); }
top_statement(A) ::= Const constants(L) Semicolon. { A = L; }
top_statement(A) ::= attributes(T) Const constants(L) Semicolon. { A = b.constants_with_attributes(L, T); }

top_statement(A) ::= Namespace namespace_name(N) Semicolon doc. { A = b.named(Kind::Namespace, N, {nullptr}); }
top_statement(A) ::= Namespace namespace_name(N) doc top_block(S). { A = b.named(Kind::Namespace, N, {S}); }
top_statement(A) ::= Namespace doc top_block(S). { A = b.node(Kind::Namespace, {S}); }

top_block(A) ::= OpenBrace top_statements(S) CloseBrace. { A = b.ended(S); }

%type namespace_name {Terminal}
namespace_name ::= identifier.
namespace_name ::= QualifiedName.

constants(A) ::= constant_element(C). { A = b.list(Kind::Const, {C}); }
constants ::= constants(L) Comma constant_element(C). { b.append(L, C); }
constant_element(A) ::= Identifier(N) Assign expr(V) doc(D). {
  A = b.documented(b.named(Kind::ConstantElement, N, {V}), D);
}

// Imports.

top_statement(A) ::= Use imports(L) Semicolon. { A = L; }
top_statement(A) ::= Use import_kind(K) imports(L) Semicolon. { A = b.use_of_kind(L, K); }
top_statement(A) ::= Use import_name(P) Backslash OpenBrace mixed_imports(L) optional_comma CloseBrace
                     Semicolon. {
  A = b.use_group(P, L);
}
top_statement(A) ::= Use import_kind(K) import_name(P) Backslash OpenBrace grouped_imports(L) optional_comma
                     CloseBrace Semicolon. {
  A = b.use_group(P, b.use_of_kind(L, K));
}

%type import_kind {uint32_t}
import_kind(A) ::= Function. { A = std::to_underlying(UseKind::Function); }
import_kind(A) ::= Const. { A = std::to_underlying(UseKind::Constant); }

%type import_name {Terminal}
import_name ::= Identifier|QualifiedName|FullyQualifiedName.

imports(A) ::= import(I). { A = b.list(Kind::Use, {I}); }
imports ::= imports(L) Comma import(I). { b.append(L, I); }
import(A) ::= import_name(N) import_alias(S). { A = b.use_element(N, S); }

grouped_imports(A) ::= grouped_import(I). { A = b.list(Kind::Use, {I}); }
grouped_imports ::= grouped_imports(L) Comma grouped_import(I). { b.append(L, I); }
grouped_import(A) ::= Identifier|QualifiedName(N) import_alias(S). { A = b.use_element(N, S); }

mixed_imports(A) ::= mixed_import(I). { A = b.list(Kind::Use, {I}); }
mixed_imports ::= mixed_imports(L) Comma mixed_import(I). { b.append(L, I); }
mixed_import ::= grouped_import.
mixed_import(A) ::= import_kind(K) grouped_import(I). { A = b.flagged(I, K); }

import_alias(A) ::= . { A = nullptr; }
import_alias(A) ::= As Identifier(N). { A = b.word(N); }

// Blocks and simple statements.

statements(A) ::= . { A = b.list(Kind::Block); }
statements ::= statements(L) inner_statement(S). { b.append_statement(L, S); }

inner_statement ::= statement.
inner_statement ::= declaration.
inner_statement(A) ::= attributes(T) declaration(D). { A = b.with_attributes(D, T); }
inner_statement(A) ::= HaltCompiler OpenParen CloseParen Semicolon. { A = b.misplaced_halt_compiler(); }

block(A) ::= OpenBrace statements(S) CloseBrace. { A = b.ended(S); }

statement ::= block.
statement(A) ::= Semicolon. { A = nullptr; }
statement(A) ::= expr(E) Semicolon. { A = b.node(Kind::ExpressionStatement, {E}); }
statement(A) ::= void_cast(E) Semicolon. { A = b.node(Kind::ExpressionStatement, {E}); }
void_cast(A) ::= VoidCast expr(E). { A = b.node(Kind::Cast, CastType::Void, {E}); }
statement(A) ::= Break optional_expr(E) Semicolon. { A = b.node(Kind::Break, {E}); }
statement(A) ::= Continue optional_expr(E) Semicolon. { A = b.node(Kind::Continue, {E}); }
statement(A) ::= Return optional_expr(E) Semicolon. { A = b.node(Kind::Return, {E}); }
statement(A) ::= Goto Identifier(N) Semicolon. { A = b.named(Kind::Goto, N); }
statement(A) ::= Identifier(N) Colon. { A = b.named(Kind::Label, N); }
statement(A) ::= InlineHtml(H). { A = b.node(Kind::Echo, {b.flagged(H.literal, flag::kInlineHtml)}); }

statement(A) ::= Echo echoed(L) Semicolon. { A = L; }
echoed(A) ::= expr(E). { A = b.list(Kind::Echo, {E}); }
echoed ::= echoed(L) Comma expr(E). { b.append(L, E); }

statement(A) ::= Global globals(L) Semicolon. { A = L; }
globals(A) ::= simple_variable(V). { A = b.list(Kind::Global, {V}); }
globals ::= globals(L) Comma simple_variable(V). { b.append(L, V); }

statement(A) ::= Static statics(L) Semicolon. { A = L; }
statics(A) ::= static_variable(V). { A = b.list(Kind::Static, {V}); }
statics ::= statics(L) Comma static_variable(V). { b.append(L, V); }
static_variable(A) ::= Variable(N). { A = b.named(Kind::StaticVariable, N, {nullptr}); }
static_variable(A) ::= Variable(N) Assign expr(V). { A = b.named(Kind::StaticVariable, N, {V}); }

statement(A) ::= Unset OpenParen unset_variables(L) optional_comma CloseParen Semicolon. { A = L; }
unset_variables(A) ::= variable(V). { A = b.list(Kind::Unset, {V}); }
unset_variables ::= unset_variables(L) Comma variable(V). { b.append(L, V); }

statement(A) ::= directives(L) declare_body(S). { A = b.node(Kind::Declare, {L, S}); }
directives(A) ::= Declare OpenParen constants(L) CloseParen. { A = b.checked_directives(L); }
declare_body ::= statement.
declare_body(A) ::= Colon statements(S) Enddeclare Semicolon. { A = S; }

// Conditions.

condition(A) ::= OpenParen expr(E) CloseParen. { A = E; }

statement ::= if_branches. [IfWithoutElse]
statement ::= if_branches(L) Else statement(S). { b.append(L, b.node(Kind::IfBranch, {nullptr, S})); }
if_branches(A) ::= If condition(C) statement(S). { A = b.list(Kind::If, {b.node(Kind::IfBranch, {C, S})}); }
if_branches ::= if_branches(L) Elseif condition(C) statement(S). { b.append(L, b.node(Kind::IfBranch, {C, S})); }

statement ::= colon_branches Endif Semicolon.
statement ::= colon_branches(L) Else Colon statements(S) Endif Semicolon. {
  b.append(L, b.node(Kind::IfBranch, {nullptr, S}));
}
colon_branches(A) ::= If condition(C) Colon statements(S). {
  A = b.list(Kind::If, {b.node(Kind::IfBranch, {C, S})});
}
colon_branches ::= colon_branches(L) Elseif condition(C) Colon statements(S). {
  b.append(L, b.node(Kind::IfBranch, {C, S}));
}

statement(A) ::= Switch condition(C) switch_body(L). { A = b.node(Kind::Switch, {C, L}); }
switch_body(A) ::= OpenBrace cases(L) CloseBrace. { A = L; }
switch_body(A) ::= OpenBrace Semicolon cases(L) CloseBrace. { A = L; }
switch_body(A) ::= Colon cases(L) Endswitch Semicolon. { A = L; }
switch_body(A) ::= Colon Semicolon cases(L) Endswitch Semicolon. { A = L; }
cases(A) ::= . { A = b.list(Kind::List); }
%type case_end {uint32_t}
case_end(A) ::= Colon. { A = 0; }
case_end(A) ::= Semicolon. { A = flag::kSemicolon; }
cases ::= cases(L) Case expr(E) case_end(F) statements(S). { b.append(L, b.node(Kind::SwitchCase, F, {E, S})); }
cases ::= cases(L) Default case_end(F) statements(S). {
  b.append(L, b.node(Kind::SwitchCase, F, {nullptr, S}));
}

// Loops.

statement(A) ::= While condition(C) while_body(S). { A = b.node(Kind::While, {C, S}); }
while_body ::= statement.
while_body(A) ::= Colon statements(S) Endwhile Semicolon. { A = S; }

statement(A) ::= Do statement(S) While condition(C) Semicolon. { A = b.node(Kind::DoWhile, {S, C}); }

statement(A) ::= For OpenParen for_clause(I) Semicolon for_condition(C) Semicolon for_clause(N) CloseParen
                 for_body(S). {
  A = b.node(Kind::For, {I, C, N, S});
}
for_clause(A) ::= . { A = b.list(Kind::List); }
for_clause ::= for_parts.
for_parts(A) ::= for_part(E). { A = b.list(Kind::List, {E}); }
for_parts ::= for_parts(L) Comma for_part(E). { b.append(L, E); }
for_part ::= expr.
for_part ::= void_cast.
for_condition(A) ::= . { A = b.list(Kind::List); }
for_condition(A) ::= expr(E). { A = b.list(Kind::List, {E}); }
for_condition ::= for_parts(L) Comma expr(E). { b.append(L, E); }
for_body ::= statement.
for_body(A) ::= Colon statements(S) Endfor Semicolon. { A = S; }

statement(A) ::= Foreach OpenParen expr(E) As foreach_target(V) CloseParen foreach_body(S). {
  A = b.node(Kind::Foreach, {E, V, nullptr, S});
}
statement(A) ::= Foreach OpenParen expr(E) As foreach_target(K) DoubleArrow foreach_target(V) CloseParen
                 foreach_body(S). {
  A = b.node(Kind::Foreach, {E, V, K, S});
}
foreach_target ::= variable.
foreach_target ::= list_pattern.
foreach_target(A) ::= ampersand variable(V). { A = b.node(Kind::Reference, {V}); }
foreach_target(A) ::= OpenBracket elements(L) CloseBracket. { A = b.array(L, ArraySyntax::Short); }
foreach_body ::= statement.
foreach_body(A) ::= Colon statements(S) Endforeach Semicolon. { A = S; }

// Exceptions.

statement(A) ::= Try block(S) catches(C) finally(F). { A = b.node(Kind::Try, {S, C, F}); }
catches(A) ::= . { A = b.list(Kind::List); }
catches ::= catches(L) Catch OpenParen caught_classes(N) caught_variable(V) CloseParen block(S). {
  b.append(L, b.with_text(b.node(Kind::Catch, {N, S}), V == nullptr ? "" : V->text));
}
caught_classes(A) ::= class_name(N). { A = b.list(Kind::List, {N}); }
caught_classes ::= caught_classes(L) Pipe class_name(N). { b.append(L, N); }
caught_variable(A) ::= . { A = nullptr; }
caught_variable(A) ::= Variable(N). { A = b.word(N); }
finally(A) ::= . { A = nullptr; }
finally(A) ::= Finally block(S). { A = S; }
