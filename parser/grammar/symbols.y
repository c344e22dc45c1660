// The grammar is the .y files of this folder, joined. This one has the tokens, precedence and names.
//
// In an action, `b` is the Builder. A rule without an action passes on the value of its first symbol.
// Which rules exist shows in error messages: "expecting" lists the tokens of the state that is left
// after all default reductions.

%token_prefix TOKEN_
%token_type {Terminal}
%default_type {Node*}
%start_symbol file

// Tokens that no rule mentions.
%token Comment DocComment OpenTag OpenTagWithEcho CloseTag Whitespace BadCharacter.

// From the loosest to the tightest. A rule binds like its first token that is listed here.
%right Throw.
%right ArrowFunctionBody.
%right Include IncludeOnce Require RequireOnce.
%left Or.
%left Xor.
%left And.
%right Print.
%right Yield.
%right DoubleArrow.
%right YieldFrom.
%right Assign PlusAssign MinusAssign StarAssign SlashAssign DotAssign PercentAssign AmpersandAssign
       PipeAssign CaretAssign ShiftLeftAssign ShiftRightAssign PowerAssign CoalesceAssign.
%left Question Colon.
%right Coalesce.
%left BooleanOr.
%left BooleanAnd.
%left Pipe.
%left Caret.
%left Ampersand AmpersandBeforeVariable.
%nonassoc Equal NotEqual Identical NotIdentical Spaceship.
%nonassoc Less LessOrEqual Greater GreaterOrEqual.
%left PipeArrow.
%left Dot.
%left ShiftLeft ShiftRight.
%left Plus Minus.
%left Star Slash Percent.
%right Bang.
%right Instanceof.
%right Tilde IntCast FloatCast StringCast ArrayCast ObjectCast BoolCast UnsetCast At.
%right Power.
%right Clone.
%right New.
%right IfWithoutElse.
%right Elseif.
%right Else.

%token_class ampersand Ampersand|AmpersandBeforeVariable.

// One rule each: lemon's `A|B` conflicts with any rule that could take A alone in the same state.
%type plain_keyword {Terminal}
plain_keyword ::= Include.
plain_keyword ::= IncludeOnce.
plain_keyword ::= Eval.
plain_keyword ::= Require.
plain_keyword ::= RequireOnce.
plain_keyword ::= Or.
plain_keyword ::= Xor.
plain_keyword ::= And.
plain_keyword ::= Instanceof.
plain_keyword ::= New.
plain_keyword ::= Clone.
plain_keyword ::= Exit.
plain_keyword ::= If.
plain_keyword ::= Elseif.
plain_keyword ::= Else.
plain_keyword ::= Endif.
plain_keyword ::= Echo.
plain_keyword ::= Do.
plain_keyword ::= While.
plain_keyword ::= Endwhile.
plain_keyword ::= For.
plain_keyword ::= Endfor.
plain_keyword ::= Foreach.
plain_keyword ::= Endforeach.
plain_keyword ::= Declare.
plain_keyword ::= Enddeclare.
plain_keyword ::= As.
plain_keyword ::= Try.
plain_keyword ::= Catch.
plain_keyword ::= Finally.
plain_keyword ::= Throw.
plain_keyword ::= Use.
plain_keyword ::= Insteadof.
plain_keyword ::= Global.
plain_keyword ::= Var.
plain_keyword ::= Unset.
plain_keyword ::= Isset.
plain_keyword ::= Empty.
plain_keyword ::= Continue.
plain_keyword ::= Goto.
plain_keyword ::= Function.
plain_keyword ::= Const.
plain_keyword ::= Return.
plain_keyword ::= Print.
plain_keyword ::= Yield.
plain_keyword ::= List.
plain_keyword ::= Switch.
plain_keyword ::= Endswitch.
plain_keyword ::= Case.
plain_keyword ::= Default.
plain_keyword ::= Break.
plain_keyword ::= Array.
plain_keyword ::= Callable.
plain_keyword ::= Extends.
plain_keyword ::= Implements.
plain_keyword ::= Namespace.
plain_keyword ::= Trait.
plain_keyword ::= Interface.
plain_keyword ::= Class.
plain_keyword ::= Fn.
plain_keyword ::= Match.
plain_keyword ::= Enum.
plain_keyword ::= MagicLine.
plain_keyword ::= MagicFile.
plain_keyword ::= MagicDir.
plain_keyword ::= MagicClass.
plain_keyword ::= MagicTrait.
plain_keyword ::= MagicMethod.
plain_keyword ::= MagicFunction.
plain_keyword ::= MagicNamespace.
plain_keyword ::= MagicProperty.

%type keyword {Terminal}
keyword ::= plain_keyword.
keyword ::= Static.
keyword ::= Abstract.
keyword ::= Final.
keyword ::= Private.
keyword ::= Protected.
keyword ::= Public.
keyword ::= Readonly.

%type identifier {Terminal}
identifier ::= Identifier.
identifier(A) ::= keyword(K). { A = b.keyword_as_identifier(K); }

name(A) ::= Identifier(N). { A = b.name(N); }
name(A) ::= QualifiedName|FullyQualifiedName|RelativeName(N). { A = b.name(N); }

class_name ::= name.
class_name(A) ::= Static(N). { A = b.name(N); }

class_names(A) ::= class_name(N). { A = b.list(Kind::List, {N}); }
class_names ::= class_names(L) Comma class_name(N). { b.append(L, N); }

optional_comma ::= .
optional_comma ::= Comma.

// Marks the place where a declaration takes the pending doc comment.
%type doc {Terminal}
doc(A) ::= . { A = b.take_doc_comment(); }
