#pragma once

// Every kind of node. A comment lists the children in order, then what `text` and `flags` hold.
//   x?    the child may be null          x...  any number of children
//   [X]   a List node of X (never null unless marked `?`)
//   class a Name (`self`, `parent` and `static` are Names too) or an expression
//   id    a String node with flag::kBareWord
//   name  an id, or an expression when it is computed (`->$x`, `->{...}`)
//   args  an ArgumentList, or a CallableConvert for `(...)`
//   type  a Name, BuiltinType, NullableType, UnionType or IntersectionType
//   attrs a List of AttributeGroup, null when there are none
//   body  a statement, null when it is empty (`;`)
// Any expression may carry flag::kParenthesized: read an enum from `flags` with `as<Enum>()`.
// The parser takes whatever PHP's grammar takes; what PHP refuses when compiling is left in the tree.
// clang-format off
#define PHORC_AST_KINDS(X) \
  X(List)             /* item... */ \
  /* Literals and names. `true`, `false` and `null` are Constants. */ \
  X(Int)              /* integer */ \
  X(Float)            /* number */ \
  X(String)           /* text: the decoded bytes. flags: kBareWord */ \
  X(Name)             /* text: without the leading `\` or `namespace\`. flags: NameKind */ \
  X(Constant)         /* Name */ \
  X(MagicConstant)    /* flags: Magic */ \
  X(Interpolation)    /* part...: non-empty Strings and variables, which may carry kDollarBrace(Expression) */ \
  X(ShellExec)        /* String or Interpolation */ \
  X(Array)            /* ArrayElement or Unpack...; null for a hole as in `[, $b]`. flags: ArraySyntax */ \
  X(ArrayElement)     /* value, key?. flags: kByReference */ \
  X(Unpack)           /* expression: `...$x` in an array or in arguments */ \
  /* Variables and members */ \
  X(Var)              /* name: an id for `$x`, an expression for `$$x` and `${...}` */ \
  X(Dim)              /* base, offset?. flags: kCurlyOffset for the removed `$a{0}` */ \
  X(Prop)             /* object, name */ \
  X(NullsafeProp)     /* object, name */ \
  X(StaticProp)       /* class, name: an id for `A::$x`, an expression for `A::$$x` */ \
  X(ClassConstant)    /* class, id or the expression in `A::{...}` */ \
  X(ClassName)        /* class: `A::class` */ \
  /* Calls */ \
  X(Call)             /* Name or expression, args */ \
  X(MethodCall)       /* object, name, args */ \
  X(NullsafeMethodCall) /* object, name, args */ \
  X(StaticCall)       /* class, name, args */ \
  X(New)              /* class or an anonymous Class, args (an empty ArgumentList when left out) */ \
  X(ArgumentList)     /* expression, Unpack or NamedArgument... */ \
  X(NamedArgument)    /* value. text: the name */ \
  X(CallableConvert)  /* no children */ \
  /* Operators */ \
  X(Assign)           /* target (a variable, or an Array to destructure), value */ \
  X(AssignRef)        /* target, source */ \
  X(AssignOp)         /* target, value. flags: BinaryOp */ \
  X(AssignCoalesce)   /* target, value */ \
  X(Binary)           /* left, right. flags: BinaryOp. Short literals joined by `.` become one String */ \
  X(And)              /* left, right: `&&` and `and` */ \
  X(Or)               /* left, right: `||` and `or` */ \
  X(Coalesce)         /* left, right */ \
  X(Pipe)             /* value, callable */ \
  X(Temporary)        /* made by the compiler for a value that it has computed. integer: the register */ \
  X(Conditional)      /* condition, then? (null for `?:`), else */ \
  X(Unary)            /* operand. flags: UnaryOp. `-1` is a Unary over an Int */ \
  X(PreIncrement)     /* variable */ \
  X(PreDecrement)     /* variable */ \
  X(PostIncrement)    /* variable */ \
  X(PostDecrement)    /* variable */ \
  X(Cast)             /* operand. flags: CastType */ \
  X(Silence)          /* operand */ \
  X(Instanceof)       /* operand, class */ \
  X(Clone)            /* operand */ \
  X(Isset)            /* one expression: `isset($a, $b)` is an And of two */ \
  X(Empty)            /* expression */ \
  X(Include)          /* expression. flags: IncludeKind, which covers `eval` */ \
  X(Exit)             /* expression? */ \
  X(Print)            /* expression */ \
  X(Throw)            /* expression */ \
  X(Yield)            /* value?, key? */ \
  X(YieldFrom)        /* expression */ \
  X(Match)            /* subject, [MatchArm] */ \
  X(MatchArm)         /* [expression]? (null for `default`), result */ \
  /* Statements */ \
  X(Block)            /* statement..., none null. The root is one; end_line is its last line */ \
  X(ExpressionStatement) /* expression */ \
  X(Echo)             /* expression...; inline HTML is an Echo of a String with flag kInlineHtml */ \
  X(If)               /* IfBranch... An `else if` is an If inside the last branch */ \
  X(IfBranch)         /* condition? (null for `else`), body? */ \
  X(While)            /* condition, body? */ \
  X(DoWhile)          /* body?, condition */ \
  X(For)              /* [initializer], [condition], [step], body? */ \
  X(Foreach)          /* subject, value, key?, body?. Value and key: a variable, Array or Reference */ \
  X(Reference)        /* variable: `&$v` in a Foreach */ \
  X(Switch)           /* subject, [SwitchCase] */ \
  X(SwitchCase)       /* expression? (null for `default`), Block */ \
  X(Break)            /* depth? (any expression) */ \
  X(Continue)         /* depth? (any expression) */ \
  X(Return)           /* expression? */ \
  X(Goto)             /* text: the label */ \
  X(Label)            /* text: the label */ \
  X(Try)              /* Block, [Catch], finally Block? */ \
  X(Catch)            /* [Name], Block. text: the variable without `$`, empty when there is none */ \
  X(Global)           /* Var... */ \
  X(Static)           /* StaticVariable... */ \
  X(StaticVariable)   /* initializer?. text: the name without `$` */ \
  X(Unset)            /* variable... */ \
  X(Declare)          /* [ConstantElement], body? (null for `declare(...);`) */ \
  X(HaltCompiler)     /* integer: the offset of the data. Always the last statement of the root */ \
  X(Namespace)        /* Block? (null for `namespace A;`). text: the name, empty for the global one */ \
  X(Use)              /* UseElement... text: the prefix of a group `use A\{...}`, else empty */ \
  X(UseElement)       /* alias id?. text: the name, without prefix or leading `\`. flags: UseKind */ \
  X(Const)            /* ConstantElement... */ \
  X(ConstantElement)  /* value, and attrs if it has any. text: the name. doc_comment */ \
  /* Functions: all four have the same children. text: the name, empty for closures. doc_comment. */ \
  /* line: that of `function` or `fn`; end_line: the last. flags: kByReference and modifiers */ \
  X(Function)         /* [Parameter], null, Block, return type?, attrs? */ \
  X(Closure)          /* [Parameter], [ClosureUse]?, Block, return type?, attrs?. flags: kStatic too */ \
  X(ArrowFunction)    /* [Parameter], null, expression, return type?, attrs?. flags: kStatic too */ \
  X(Method)           /* [Parameter], null, Block?, return type?, attrs?. kPublic if no visibility is given */ \
  X(Parameter)        /* type?, default?, attrs?. text: name. doc_comment. flags: kByReference, kVariadic, */ \
                      /* and the modifiers as written, any of which promotes it. Hooks follow as for a Property */ \
  X(ClosureUse)       /* text: the name without `$`. flags: kByReference */ \
  /* Classes */ \
  X(Class)            /* parent Name?, [Name]? (implemented, or extended by an interface), [member], attrs?, */ \
                      /* enum backing type?. text: name. doc_comment. line: of the keyword; end_line. */ \
                      /* flags: kAbstract, kFinal, kReadonly, kInterface, kTrait, kEnum, kAnonymous */ \
  X(PropertyGroup)    /* type?, [Property], attrs?. flags: modifiers; kPublic if no visibility is given */ \
  X(Property)         /* default?, and [Method] with flag kHook if it has hooks. text: the name without `$`. */ \
                      /* doc_comment. A hook's parameters may be null, and its body an expression */ \
  X(ClassConstantGroup) /* [ConstantElement], attrs?, and the type if it has one. flags: as for properties */ \
  X(EnumCase)         /* value?, attrs?. text: the name. doc_comment */ \
  X(TraitUse)         /* [Name], [TraitPrecedence or TraitAlias]? */ \
  X(TraitPrecedence)  /* MethodReference, [Name] after `insteadof` */ \
  X(TraitAlias)       /* MethodReference. text: the alias, or empty. flags: the modifier, or none */ \
  X(MethodReference)  /* trait Name?. text: the method */ \
  X(AttributeGroup)   /* Attribute...: one `#[...]` */ \
  X(Attribute)        /* Name, args? */ \
  /* Types. `int`, `self`, `null` and the like are Names. */ \
  X(BuiltinType)      /* text: "array", "callable" or "static" */ \
  X(NullableType)     /* Name or BuiltinType */ \
  X(UnionType)        /* Name, BuiltinType or IntersectionType... */ \
  X(IntersectionType) /* Name or BuiltinType... */
// clang-format on
