// The lexer's regular rules. `end` runs ahead of `cursor_`, which stays at the start of the token.
// No rule continues past a NUL byte, so the one after the source bounds every scan.

#include "parser/lexer/lexer.h"
#include "parser/language_level.h"

namespace phorc::parser {

using enum TokenKind;

/*!re2c
  re2c:api:style = free-form;
  re2c:define:YYCTYPE = "unsigned char";
  re2c:define:YYCURSOR = end;
  re2c:define:YYMARKER = marker;
  re2c:yych:conversion = 1;
  re2c:yyfill:enable = 0;

  label_start = [a-zA-Z_\x80-\xff];
  label_part  = [a-zA-Z0-9_\x80-\xff];
  label       = label_start label_part*;
  blank       = [ \t];
  space       = [ \t\r\n];
  newline     = "\r\n" | "\r" | "\n";

  digits      = [0-9]+ ("_" [0-9]+)*;
  hexadecimal = '0x' [0-9a-fA-F]+ ("_" [0-9a-fA-F]+)*;
  octal       = '0o' [0-7]+ ("_" [0-7]+)*;
  binary      = '0b' [01]+ ("_" [01]+)*;
  integer     = digits | hexadecimal | octal | binary;
  fraction    = digits? "." digits | digits "." digits?;
  float       = fraction | (digits | fraction) 'e' [+-]? digits;

  open_cast   = "(" blank*;
  close_cast  = blank* ")";

  comment     = "/*" ([^*\x00] | "*"+ [^*/\x00])* "*"+ "/" | ("//" | "#" [^[\r\n\x00]) [^\r\n\x00]* newline | "#" newline;
*/

Token Lexer::scan_php() {
  const char* end = cursor_;
  const char* marker = nullptr;
  /*!re2c
    space+               { return emit_multiline(Whitespace, end); }
    "#" | "//"           { return scan_line_comment(); }
    "/*"                 { return scan_block_comment(); }
    "?>" newline?        { return close_tag(end); }

    'include'            { return emit(Include, end); }
    'include_once'       { return emit(IncludeOnce, end); }
    'eval'               { return emit(Eval, end); }
    'require'            { return emit(Require, end); }
    'require_once'       { return emit(RequireOnce, end); }
    'or'                 { return emit(Or, end); }
    'xor'                { return emit(Xor, end); }
    'and'                { return emit(And, end); }
    'print'              { return emit(Print, end); }
    'yield'              { return emit(Yield, end); }
    'instanceof'         { return emit(Instanceof, end); }
    'new'                { return emit(New, end); }
    'clone'              { return emit(Clone, end); }
    'if'                 { return emit(If, end); }
    'elseif'             { return emit(Elseif, end); }
    'else'               { return emit(Else, end); }
    'endif'              { return emit(Endif, end); }
    'echo'               { return emit(Echo, end); }
    'do'                 { return emit(Do, end); }
    'while'              { return emit(While, end); }
    'endwhile'           { return emit(Endwhile, end); }
    'for'                { return emit(For, end); }
    'endfor'             { return emit(Endfor, end); }
    'foreach'            { return emit(Foreach, end); }
    'endforeach'         { return emit(Endforeach, end); }
    'declare'            { return emit(Declare, end); }
    'enddeclare'         { return emit(Enddeclare, end); }
    'as'                 { return emit(As, end); }
    'switch'             { return emit(Switch, end); }
    'endswitch'          { return emit(Endswitch, end); }
    'case'               { return emit(Case, end); }
    'default'            { return emit(Default, end); }
    'match'              { return emit(Match, end); }
    'break'              { return emit(Break, end); }
    'continue'           { return emit(Continue, end); }
    'goto'               { return emit(Goto, end); }
    'function'           { return emit(Function, end); }
    'fn'                 { return emit(Fn, end); }
    'const'              { return emit(Const, end); }
    'return'             { return emit(Return, end); }
    'try'                { return emit(Try, end); }
    'catch'              { return emit(Catch, end); }
    'finally'            { return emit(Finally, end); }
    'throw'              { return emit(Throw, end); }
    'use'                { return emit(Use, end); }
    'insteadof'          { return emit(Insteadof, end); }
    'global'             { return emit(Global, end); }
    'static'             { return emit(Static, end); }
    'abstract'           { return emit(Abstract, end); }
    'final'              { return emit(Final, end); }
    'private'            { return emit(Private, end); }
    'protected'          { return emit(Protected, end); }
    'public'             { return emit(Public, end); }
    'readonly'           { return emit(Readonly, end); }
    'var'                { return emit(Var, end); }
    'unset'              { return emit(Unset, end); }
    'isset'              { return emit(Isset, end); }
    'empty'              { return emit(Empty, end); }
    '__halt_compiler'    { return emit(HaltCompiler, end); }
    'class'              { return emit(Class, end); }
    'trait'              { return emit(Trait, end); }
    'interface'          { return emit(Interface, end); }
    'extends'            { return emit(Extends, end); }
    'implements'         { return emit(Implements, end); }
    'namespace'          { return emit(Namespace, end); }
    'list'               { return emit(List, end); }
    'array'              { return emit(Array, end); }
    'callable'           { return emit(Callable, end); }
    '__LINE__'           { return emit(MagicLine, end); }
    '__FILE__'           { return emit(MagicFile, end); }
    '__DIR__'            { return emit(MagicDir, end); }
    '__CLASS__'          { return emit(MagicClass, end); }
    '__TRAIT__'          { return emit(MagicTrait, end); }
    '__METHOD__'         { return emit(MagicMethod, end); }
    '__FUNCTION__'       { return emit(MagicFunction, end); }
    '__NAMESPACE__'      { return emit(MagicNamespace, end); }
    'exit' | 'die'       { return emit(Exit, end); }

    'yield' space+ 'from' ([^] \ label_part)  { return emit_multiline(YieldFrom, end - 1); }
    'yield' (space | comment)+ 'from' ([^] \ label_part) {
      return since_83() ? emit_multiline(YieldFrom, end - 1) : emit(Yield, cursor_ + 5);
    }
    'enum' space+ ('extends' | 'implements')  { return emit(Identifier, cursor_ + 4); }
    'enum' space+ label_start                 { return emit(Enum, cursor_ + 4); }

    'enum' (space | comment)+ ('extends' | 'implements')  { return emit(Identifier, cursor_ + 4); }
    'enum' (space | comment)+ label_start  { return emit(since_83() ? Enum : Identifier, cursor_ + 4); }

    '__PROPERTY__'       { return emit(since_84() ? MagicProperty : Identifier, end); }
    'private(set)'       { return since_84() ? emit(PrivateSet, end) : emit(Private, end - 5); }
    'protected(set)'     { return since_84() ? emit(ProtectedSet, end) : emit(Protected, end - 5); }
    'public(set)'        { return since_84() ? emit(PublicSet, end) : emit(Public, end - 5); }
    "|>"                 { return since_85() ? emit(PipeArrow, end) : emit(Pipe, end - 1); }
    open_cast 'void' close_cast  { return since_85() ? emit(VoidCast, end) : emit(OpenParen, cursor_ + 1); }

    "$" label                  { return emit(Variable, end); }
    label                      { return emit(Identifier, end); }
    'namespace' ("\\" label)+  { return emit(RelativeName, end); }
    label ("\\" label)+        { return emit(QualifiedName, end); }
    ("\\" label)+              { return emit(FullyQualifiedName, end); }

    integer              { return integer(end); }
    float                { return emit(Float, end); }
    'b'? "'"             { return scan_single_quoted(end); }
    'b'? ["]             { return scan_double_quoted(end); }
    "`"                  { return emit_and_switch(Backtick, end, Mode::Backticks); }
    'b'? "<<<" blank* (label | "'" label "'" | ["] label ["]) newline  { return start_heredoc(end); }

    open_cast ('int' | 'integer') close_cast            { return emit(IntCast, end); }
    open_cast ('float' | 'double' | 'real') close_cast  { return emit(FloatCast, end); }
    open_cast ('string' | 'binary') close_cast          { return emit(StringCast, end); }
    open_cast ('bool' | 'boolean') close_cast           { return emit(BoolCast, end); }
    open_cast 'array' close_cast                        { return emit(ArrayCast, end); }
    open_cast 'object' close_cast                       { return emit(ObjectCast, end); }
    open_cast 'unset' close_cast                        { return emit(UnsetCast, end); }

    "{"                  { return emit_and_push(OpenBrace, end, Mode::Php); }
    "}"                  { return emit_and_pop(CloseBrace, end); }
    "->"                 { return emit_and_push(Arrow, end, Mode::PropertyName); }
    "?->"                { return emit_and_push(NullsafeArrow, end, Mode::PropertyName); }
    "&" space* ("$" | "...")  { return emit(AmpersandBeforeVariable, cursor_ + 1); }

    "!=" | "<>"          { return emit(NotEqual, end); }
    "="                  { return emit(Assign, end); }
    "?"                  { return emit(Question, end); }
    ":"                  { return emit(Colon, end); }
    "|"                  { return emit(Pipe, end); }
    "^"                  { return emit(Caret, end); }
    "<"                  { return emit(Less, end); }
    ">"                  { return emit(Greater, end); }
    "."                  { return emit(Dot, end); }
    "+"                  { return emit(Plus, end); }
    "-"                  { return emit(Minus, end); }
    "*"                  { return emit(Star, end); }
    "/"                  { return emit(Slash, end); }
    "%"                  { return emit(Percent, end); }
    "!"                  { return emit(Bang, end); }
    "~"                  { return emit(Tilde, end); }
    "@"                  { return emit(At, end); }
    "#["                 { return emit(OpenAttribute, end); }
    "+="                 { return emit(PlusAssign, end); }
    "-="                 { return emit(MinusAssign, end); }
    "*="                 { return emit(StarAssign, end); }
    "/="                 { return emit(SlashAssign, end); }
    ".="                 { return emit(DotAssign, end); }
    "%="                 { return emit(PercentAssign, end); }
    "&="                 { return emit(AmpersandAssign, end); }
    "|="                 { return emit(PipeAssign, end); }
    "^="                 { return emit(CaretAssign, end); }
    "<<="                { return emit(ShiftLeftAssign, end); }
    ">>="                { return emit(ShiftRightAssign, end); }
    "??="                { return emit(CoalesceAssign, end); }
    "||"                 { return emit(BooleanOr, end); }
    "&&"                 { return emit(BooleanAnd, end); }
    "=="                 { return emit(Equal, end); }
    "==="                { return emit(Identical, end); }
    "!=="                { return emit(NotIdentical, end); }
    "<="                 { return emit(LessOrEqual, end); }
    ">="                 { return emit(GreaterOrEqual, end); }
    "<=>"                { return emit(Spaceship, end); }
    "<<"                 { return emit(ShiftLeft, end); }
    ">>"                 { return emit(ShiftRight, end); }
    "++"                 { return emit(Increment, end); }
    "--"                 { return emit(Decrement, end); }
    "=>"                 { return emit(DoubleArrow, end); }
    "::"                 { return emit(DoubleColon, end); }
    "\\"                 { return emit(Backslash, end); }
    "..."                { return emit(Ellipsis, end); }
    "??"                 { return emit(Coalesce, end); }
    "**"                 { return emit(Power, end); }
    "**="                { return emit(PowerAssign, end); }
    "&"                  { return emit(Ampersand, end); }
    ","                  { return emit(Comma, end); }
    "]"                  { return emit(CloseBracket, end); }
    "("                  { return emit(OpenParen, end); }
    ")"                  { return emit(CloseParen, end); }
    ";"                  { return emit(Semicolon, end); }
    "["                  { return emit(OpenBracket, end); }
    "$"                  { return emit(Dollar, end); }
    *                    { return emit(BadCharacter, end); }
  */
}

Token Lexer::scan_property_name() {
  const char* end = cursor_;
  const char* marker = nullptr;
  /*!re2c
    space+      { return emit_multiline(Whitespace, end); }
    "#" | "//"  { return scan_line_comment(); }
    "/*"        { return scan_block_comment(); }
    "->"        { return emit(Arrow, end); }
    "?->"       { return emit(NullsafeArrow, end); }
    label       { return emit_and_pop(Identifier, end); }
    *           { pop_mode(); return next(); }
  */
}

Token Lexer::scan_interpolated() {
  const char* end = cursor_;
  const char* marker = nullptr;
  /*!re2c
    "${"                         { return emit_and_push(DollarBrace, end, Mode::VariableName); }
    "{$"                         { return emit_and_push(BraceDollar, end - 1, Mode::Php); }
    "$" label                    { return emit(Variable, end); }
    "$" label "["                { return emit_and_push(Variable, end - 1, Mode::Offset); }
    "$" label "->" label_start   { return emit_and_push(Variable, end - 3, Mode::PropertyName); }
    "$" label "?->" label_start  { return emit_and_push(Variable, end - 4, Mode::PropertyName); }
    *                            { return scan_string_content(); }
  */
}

Token Lexer::scan_offset() {
  const char* end = cursor_;
  const char* marker = nullptr;
  /*!re2c
    integer         { return emit(OffsetNumber, end); }
    "$" label       { return emit(Variable, end); }
    label           { return emit(Identifier, end); }
    "]"             { return emit_and_pop(CloseBracket, end); }
    space | [\\'#]  { return emit_and_pop(StringContent, cursor_); }
    *               { return emit(punctuation_kind(*cursor_), end); }
  */
}

}  // namespace phorc::parser
