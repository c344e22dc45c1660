// Operators and the expressions that start with a keyword.

expr ::= variable.
expr ::= scalar.
expr ::= parenthesized.

parenthesized(A) ::= OpenParen expr(E) CloseParen. { A = b.flagged(E, flag::kParenthesized); }

optional_expr(A) ::= . { A = nullptr; }
optional_expr ::= expr.

expressions(A) ::= expr(E). { A = b.list(Kind::List, {E}); }
expressions ::= expressions(L) Comma expr(E). { b.append(L, E); }

// Assignment.

expr(A) ::= variable(L) Assign expr(R). { A = b.node(Kind::Assign, {L, R}); }
expr(A) ::= list_pattern(L) Assign expr(R). { A = b.node(Kind::Assign, {L, R}); }
expr(A) ::= OpenBracket elements(L) CloseBracket Assign expr(R). {
  A = b.node(Kind::Assign, {b.array(L, ArraySyntax::Short), R});
}
expr(A) ::= variable(L) Assign ampersand variable(R). { A = b.node(Kind::AssignRef, {L, R}); }
expr(A) ::= variable(L) CoalesceAssign expr(R). { A = b.node(Kind::AssignCoalesce, {L, R}); }
expr(A) ::= variable(L) PlusAssign expr(R). { A = b.compound(BinaryOp::Add, L, R); }
expr(A) ::= variable(L) MinusAssign expr(R). { A = b.compound(BinaryOp::Subtract, L, R); }
expr(A) ::= variable(L) StarAssign expr(R). { A = b.compound(BinaryOp::Multiply, L, R); }
expr(A) ::= variable(L) SlashAssign expr(R). { A = b.compound(BinaryOp::Divide, L, R); }
expr(A) ::= variable(L) PercentAssign expr(R). { A = b.compound(BinaryOp::Modulo, L, R); }
expr(A) ::= variable(L) PowerAssign expr(R). { A = b.compound(BinaryOp::Power, L, R); }
expr(A) ::= variable(L) DotAssign expr(R). { A = b.compound(BinaryOp::Concat, L, R); }
expr(A) ::= variable(L) ShiftLeftAssign expr(R). { A = b.compound(BinaryOp::ShiftLeft, L, R); }
expr(A) ::= variable(L) ShiftRightAssign expr(R). { A = b.compound(BinaryOp::ShiftRight, L, R); }
expr(A) ::= variable(L) AmpersandAssign expr(R). { A = b.compound(BinaryOp::BitwiseAnd, L, R); }
expr(A) ::= variable(L) PipeAssign expr(R). { A = b.compound(BinaryOp::BitwiseOr, L, R); }
expr(A) ::= variable(L) CaretAssign expr(R). { A = b.compound(BinaryOp::BitwiseXor, L, R); }

expr(A) ::= Increment variable(V). { A = b.node(Kind::PreIncrement, {V}); }
expr(A) ::= Decrement variable(V). { A = b.node(Kind::PreDecrement, {V}); }
expr(A) ::= variable(V) Increment. { A = b.node(Kind::PostIncrement, {V}); }
expr(A) ::= variable(V) Decrement. { A = b.node(Kind::PostDecrement, {V}); }

// Infix operators.

expr(A) ::= expr(L) Plus expr(R). { A = b.binary(BinaryOp::Add, L, R); }
expr(A) ::= expr(L) Minus expr(R). { A = b.binary(BinaryOp::Subtract, L, R); }
expr(A) ::= expr(L) Star expr(R). { A = b.binary(BinaryOp::Multiply, L, R); }
expr(A) ::= expr(L) Slash expr(R). { A = b.binary(BinaryOp::Divide, L, R); }
expr(A) ::= expr(L) Percent expr(R). { A = b.binary(BinaryOp::Modulo, L, R); }
expr(A) ::= expr(L) Power expr(R). { A = b.binary(BinaryOp::Power, L, R); }
expr(A) ::= expr(L) Dot expr(R). { A = b.concat(L, R); }
expr(A) ::= expr(L) ShiftLeft expr(R). { A = b.binary(BinaryOp::ShiftLeft, L, R); }
expr(A) ::= expr(L) ShiftRight expr(R). { A = b.binary(BinaryOp::ShiftRight, L, R); }
expr(A) ::= expr(L) ampersand expr(R). { A = b.binary(BinaryOp::BitwiseAnd, L, R); }
expr(A) ::= expr(L) Pipe expr(R). { A = b.binary(BinaryOp::BitwiseOr, L, R); }
expr(A) ::= expr(L) Caret expr(R). { A = b.binary(BinaryOp::BitwiseXor, L, R); }
expr(A) ::= expr(L) Xor expr(R). { A = b.binary(BinaryOp::LogicalXor, L, R); }
expr(A) ::= expr(L) Equal expr(R). { A = b.binary(BinaryOp::Equal, L, R); }
expr(A) ::= expr(L) NotEqual expr(R). { A = b.binary(BinaryOp::NotEqual, L, R); }
expr(A) ::= expr(L) Identical expr(R). { A = b.binary(BinaryOp::Identical, L, R); }
expr(A) ::= expr(L) NotIdentical expr(R). { A = b.binary(BinaryOp::NotIdentical, L, R); }
expr(A) ::= expr(L) Less expr(R). { A = b.binary(BinaryOp::Less, L, R); }
expr(A) ::= expr(L) LessOrEqual expr(R). { A = b.binary(BinaryOp::LessOrEqual, L, R); }
expr(A) ::= expr(L) Greater expr(R). { A = b.binary(BinaryOp::Greater, L, R); }
expr(A) ::= expr(L) GreaterOrEqual expr(R). { A = b.binary(BinaryOp::GreaterOrEqual, L, R); }
expr(A) ::= expr(L) Spaceship expr(R). { A = b.binary(BinaryOp::Spaceship, L, R); }

expr(A) ::= expr(L) BooleanAnd expr(R). { A = b.node(Kind::And, {L, R}); }
expr(A) ::= expr(L) And expr(R). { A = b.node(Kind::And, {L, R}); }
expr(A) ::= expr(L) BooleanOr expr(R). { A = b.node(Kind::Or, {L, R}); }
expr(A) ::= expr(L) Or expr(R). { A = b.node(Kind::Or, {L, R}); }
expr(A) ::= expr(L) Coalesce expr(R). { A = b.node(Kind::Coalesce, {L, R}); }
expr(A) ::= expr(L) PipeArrow expr(R). { A = b.node(Kind::Pipe, {L, R}); }
expr(A) ::= expr(C) Question expr(T) Colon expr(E). { A = b.node(Kind::Conditional, {C, T, E}); }
expr(A) ::= expr(C) Question Colon expr(E). { A = b.node(Kind::Conditional, {C, nullptr, E}); }
expr(A) ::= expr(E) Instanceof class_reference(C). { A = b.node(Kind::Instanceof, {E, C}); }

// Prefix operators.

expr(A) ::= Plus expr(E). [Tilde] { A = b.node(Kind::Unary, UnaryOp::Plus, {E}); }
expr(A) ::= Minus expr(E). [Tilde] { A = b.node(Kind::Unary, UnaryOp::Minus, {E}); }
expr(A) ::= Bang expr(E). { A = b.node(Kind::Unary, UnaryOp::Not, {E}); }
expr(A) ::= Tilde expr(E). { A = b.node(Kind::Unary, UnaryOp::BitwiseNot, {E}); }
expr(A) ::= At expr(E). { A = b.node(Kind::Silence, {E}); }
expr(A) ::= IntCast expr(E). { A = b.node(Kind::Cast, CastType::Int, {E}); }
expr(A) ::= FloatCast expr(E). { A = b.node(Kind::Cast, CastType::Float, {E}); }
expr(A) ::= StringCast expr(E). { A = b.node(Kind::Cast, CastType::String, {E}); }
expr(A) ::= BoolCast expr(E). { A = b.node(Kind::Cast, CastType::Bool, {E}); }
expr(A) ::= ArrayCast expr(E). { A = b.node(Kind::Cast, CastType::Array, {E}); }
expr(A) ::= ObjectCast expr(E). { A = b.node(Kind::Cast, CastType::Object, {E}); }
expr(A) ::= UnsetCast expr(E). { A = b.node(Kind::Cast, CastType::Unset, {E}); }

// Keywords.

expr(A) ::= Clone expr(E). { A = b.node(Kind::Clone, {E}); }
expr(A) ::= Clone(K) clone_arguments(L). {
  b.require(since_85(), TokenKind::Comma);
  A = b.keyword_call(K, L);
}
expr(A) ::= Print expr(E). { A = b.node(Kind::Print, {E}); }
expr(A) ::= Throw expr(E). { A = b.node(Kind::Throw, {E}); }
expr(A) ::= Exit. { A = b.node(Kind::Exit, {nullptr}); }
expr(A) ::= Exit(K) arguments(L). { A = b.exit(K, L); }

expr(A) ::= Yield. { A = b.node(Kind::Yield, {nullptr, nullptr}); }
expr(A) ::= Yield expr(V). { A = b.node(Kind::Yield, {V, nullptr}); }
expr(A) ::= Yield expr(K) DoubleArrow expr(V). [DoubleArrow] { A = b.node(Kind::Yield, {V, K}); }
expr(A) ::= YieldFrom expr(E). { A = b.node(Kind::YieldFrom, {E}); }

expr(A) ::= Include expr(E). { A = b.node(Kind::Include, IncludeKind::Include, {E}); }
expr(A) ::= IncludeOnce expr(E). { A = b.node(Kind::Include, IncludeKind::IncludeOnce, {E}); }
expr(A) ::= Require expr(E). { A = b.node(Kind::Include, IncludeKind::Require, {E}); }
expr(A) ::= RequireOnce expr(E). { A = b.node(Kind::Include, IncludeKind::RequireOnce, {E}); }
expr(A) ::= Eval condition(E). { A = b.node(Kind::Include, IncludeKind::Eval, {E}); }

expr(A) ::= Empty condition(E). { A = b.node(Kind::Empty, {E}); }
expr(A) ::= Isset OpenParen isset_tests(T) optional_comma CloseParen. { A = T; }
isset_tests(A) ::= expr(E). { A = b.node(Kind::Isset, {E}); }
isset_tests(A) ::= isset_tests(T) Comma expr(E). { A = b.node(Kind::And, {T, b.node(Kind::Isset, {E})}); }

expr ::= complete_new.
expr(A) ::= New class_reference(C). { A = b.node(Kind::New, {C, b.list(Kind::ArgumentList)}); }
complete_new(A) ::= New class_reference(C) arguments(L). { A = b.node(Kind::New, {C, L}); }
complete_new(A) ::= New anonymous_class(N). { A = N; }
complete_new(A) ::= New attributes(T) anonymous_class(N). {
  b.with_attributes(N->child(0), T);
  A = N;
}
constructor_arguments(A) ::= . { A = b.list(Kind::ArgumentList); }
constructor_arguments ::= arguments.

expr(A) ::= Match condition(E) OpenBrace match_body(L) CloseBrace. { A = b.node(Kind::Match, {E, L}); }
match_body(A) ::= . { A = b.list(Kind::List); }
match_body ::= match_arms optional_comma.
match_arms(A) ::= match_arm(M). { A = b.list(Kind::List, {M}); }
match_arms ::= match_arms(L) Comma match_arm(M). { b.append(L, M); }
match_arm(A) ::= expressions(C) optional_comma DoubleArrow expr(E). { A = b.node(Kind::MatchArm, {C, E}); }
match_arm(A) ::= Default optional_comma DoubleArrow expr(E). { A = b.node(Kind::MatchArm, {nullptr, E}); }
