#pragma once

// Every opcode, declared once: X(name, role of a, role of b, role of c, role of d, effects).
// Roles, operand kinds, modes and effects are defined in compiler/instruction.h.
//
// A temporary is written once and consumed once on every path, so which temporaries a frame owns follows
// from the instruction index alone. An instruction consumes its Temp operands even when it fails, and
// then writes no result. It reads all its operands before it writes its result, so they may share a
// register.

// clang-format off
#define PHORC_OPCODES(X)                                                                                     \
  /* a = b. Copies the value behind a reference. Mode: MoveMode. */                                          \
  X(Move, Out, In, None, None, 0)                                                                            \
  /* Drops a Temp. For a Local, only warns when it is undefined. */                                          \
  X(Free, None, In, None, None, 0)                                                                           \
  /* a = $this, or throws. In an instance method, Local kReceiverRegister is used instead. Mode 1: null. */  \
  X(LoadThis, Out, None, None, None, 0)                                                                      \
  /* Turns b into a reference if it is none; Temp a = that reference. Mode: ReferenceMode. */                \
  X(MakeReference, Out, Place, None, None, 0)                                                                \
  /* b =& c, where c is a Temp from MakeReference or from a kKeepReference call; a = the value. */           \
  X(BindReference, Out, Place, In, None, 0)                                                                  \
  /* b = c, for a place from FetchVariable; a = the value. */                                                \
  X(Assign, Out, Place, In, None, 0)                                                                         \
  /* b op= c, ++b or b++ (no c); a = the expression's value. Mode: Operator. */                              \
  X(Modify, Out, Place, In, None, 0)                                                                         \
  X(UnsetLocal, None, Place, None, None, 0)                                                                  \
  /* Local b =& the global named by c. */                                                                    \
  X(BindGlobal, None, Place, In, None, kCached)                                                              \
  /* Local b =& the function's static variable number c. */                                                  \
  X(BindStatic, None, Place, Number, None, 0)                                                                \
  /* Local b = (or =&) the running closure's captured variable number c. */                                  \
  X(LoadCapture, None, Place, Number, None, 0)                                                               \
  /* Variables by name b. Mode: kGlobalVariable, with kQuiet (Read) or an Access (Fetch). */                 \
  X(ReadVariable, Out, In, None, None, kCached)                                                              \
  X(FetchVariable, Out, In, None, None, kCached)                                                             \
  X(UnsetVariable, None, In, None, None, 0)                                                                  \
  /* a = a copy of $GLOBALS. */                                                                              \
  X(LoadGlobals, Out, None, None, None, 0)                                                                   \
                                                                                                             \
  /* a = b op c, in the order of Operator. `$x op= c` with an unused value is `op $x, $x, c`. */             \
  X(Add, Out, In, In, None, 0)                                                                               \
  X(Subtract, Out, In, In, None, 0)                                                                          \
  X(Multiply, Out, In, In, None, 0)                                                                          \
  X(Divide, Out, In, In, None, 0)                                                                            \
  X(Modulo, Out, In, In, None, 0)                                                                            \
  X(Power, Out, In, In, None, 0)                                                                             \
  X(ShiftLeft, Out, In, In, None, 0)                                                                         \
  X(ShiftRight, Out, In, In, None, 0)                                                                        \
  X(BitAnd, Out, In, In, None, 0)                                                                            \
  X(BitOr, Out, In, In, None, 0)                                                                             \
  X(BitXor, Out, In, In, None, 0)                                                                            \
  X(Concat, Out, In, In, None, 0)                                                                            \
  X(Spaceship, Out, In, In, None, 0)                                                                         \
  X(BitNot, Out, In, None, None, 0)                                                                          \
  /* Mode: CastType. A cast to bool is IsTrue. */                                                            \
  X(Cast, Out, In, None, None, 0)                                                                            \
  /* a = the c strings or ints in temporaries b, b+1, ... joined. Parts come from Move or Cast. */           \
  X(Join, Out, Span, Number, None, 0)                                                                        \
  /* strlen(b) and count(b), where the name can only mean the builtin. Count's mode 1: sizeof. */            \
  X(Length, Out, In, None, None, 0)                                                                          \
  X(Count, Out, In, None, None, 0)                                                                           \
                                                                                                             \
  /* Tests. Each takes the mode bit kNegate. `b > c` is `Less c, b`. */                                      \
  X(IsTrue, Test, In, None, None, 0)                                                                         \
  X(Equal, Test, In, In, None, 0)                                                                            \
  X(Identical, Test, In, In, None, 0)                                                                        \
  X(Less, Test, In, In, None, 0)                                                                             \
  X(LessOrEqual, Test, In, In, None, 0)                                                                      \
  /* b's type is among the TypeBit mask c (kNullBit to kObjectBit): is_int(b), b === null. */                \
  X(HasType, Test, In, Number, None, 0)                                                                      \
  /* b is defined and not null; with kNotEmpty, defined and true. Never warns. */                            \
  X(IsSet, Test, In, None, None, 0)                                                                          \
  /* Never autoloads, so catch clauses use it too. */                                                        \
  X(InstanceOf, Test, In, Class, None, kCached)                                                              \
  X(AssertionsEnabled, Test, None, None, None, 0)                                                            \
                                                                                                             \
  X(Jump, Target, None, None, None, kNoFallThrough)                                                          \
  /* The target of every backward jump: polls for interrupts and may enter compiled code. */                 \
  X(Loop, None, None, None, None, 0)                                                                         \
  /* Looks b (Kept or Local) up in the literal array c, whose keys are all ints or all non-numeric */        \
  /* strings and whose values are below d. Value n continues at the n-th of the d + 1 Jumps that */          \
  /* follow, a missing key at the last. When b is not of the keys' type, it continues after them. */         \
  X(Switch, None, In, In, Number, kNoFallThrough)                                                            \
  X(MatchFailed, None, In, None, None, kNoFallThrough)                                                       \
  X(Throw, None, In, None, None, kNoFallThrough)                                                             \
  /* Continues unwinding with what a handler received: see HandlerInfo. */                                   \
  X(Rethrow, None, In, None, None, kNoFallThrough)                                                           \
  /* b may be absent. */                                                                                     \
  X(Exit, None, In, None, None, kNoFallThrough)                                                              \
  /* Temp a = the error level to restore; EndSilence consumes it. */                                         \
  X(BeginSilence, Out, None, None, None, 0)                                                                  \
  X(EndSilence, None, In, None, None, 0)                                                                     \
  /* Runs the tick functions every b-th time. */                                                             \
  X(Tick, None, Number, None, None, 0)                                                                       \
  X(Echo, None, In, None, None, 0)                                                                           \
  /* Mode: IncludeKind. */                                                                                   \
  X(Include, Out, In, None, None, 0)                                                                         \
                                                                                                             \
  /* a = the list of the c temporaries b, b+1, ..., none a reference. */                                     \
  X(NewList, Out, Span, Number, None, 0)                                                                     \
  /* Temp a = an empty array with room for b elements. Mode 1: it will have string keys. */                  \
  X(NewArray, Out, Number, None, None, 0)                                                                    \
  /* Kept b[c] = d, appending without c. A d from MakeReference is stored as a reference. */                 \
  X(AddElement, None, Place, In, In, 0)                                                                      \
  /* Adds ...c to Kept b. */                                                                                 \
  X(SpreadElements, None, Place, In, None, 0)                                                                \
  /* a = b[c]. Mode: kQuiet or kDestructure. */                                                              \
  X(ReadElement, Out, In, In, None, 0)                                                                       \
  /* isset(b[c]); with kNotEmpty, !empty(b[c]). */                                                           \
  X(IsSetElement, Test, In, In, None, 0)                                                                     \
  /* Temp a = the place b[c], or b[] without c. The next instruction that can run user code must be */       \
  /* the one that consumes it: evaluate keys, names and the assigned value first. Mode: Access and */        \
  /* Purpose. */                                                                                             \
  X(FetchElement, Out, Place, In, None, 0)                                                                   \
  /* b[c] = d, or b[] = d without c; a = the value. */                                                       \
  X(AssignElement, Out, Place, In, In, 0)                                                                    \
  /* As Modify, on b[c] with operand d. */                                                                   \
  X(ModifyElement, Out, Place, In, In, 0)                                                                    \
  X(UnsetElement, None, Place, In, None, 0)                                                                  \
                                                                                                             \
  /* foreach. The iterator is the two temporaries b and b+1. With mode 1, c is a reference from */           \
  /* MakeReference (or any Temp) and IteratorValue, in mode 1 too, gives references. The loop is: */         \
  /*   Start; Jump test; head: Loop; Value; [Key]; body; test: Next IfTrue head; End */                      \
  X(IteratorStart, None, Iterator, In, None, 0)                                                              \
  X(IteratorNext, Test, Iterator, None, None, 0)                                                             \
  X(IteratorValue, Out, Iterator, None, None, 0)                                                             \
  X(IteratorKey, Out, Iterator, None, None, 0)                                                               \
  X(IteratorEnd, None, Iterator, None, None, 0)                                                              \
                                                                                                             \
  /* Property c of b. Modes and operands are those of the element opcodes. */                                \
  X(ReadProperty, Out, In, In, None, kCached)                                                                \
  X(IsSetProperty, Test, In, In, None, kCached)                                                              \
  X(FetchProperty, Out, Base, In, None, kCached)                                                             \
  X(AssignProperty, Out, Base, In, In, kCached)                                                              \
  X(ModifyProperty, Out, Base, In, In, kCached)                                                              \
  X(BindProperty, Out, Base, In, In, kCached)                                                                \
  X(UnsetProperty, None, Base, In, None, kCached)                                                            \
  /* Static property c of class b, likewise. */                                                              \
  X(ReadStatic, Out, Class, In, None, kCached)                                                               \
  X(IsSetStatic, Test, Class, In, None, kCached)                                                             \
  X(FetchStatic, Out, Class, In, None, kCached)                                                              \
  X(AssignStatic, Out, Class, In, In, kCached)                                                               \
  X(ModifyStatic, Out, Class, In, In, kCached)                                                               \
  X(BindStaticProperty, Out, Class, In, In, kCached)                                                         \
  X(UnsetStatic, None, Class, In, None, kCached)                                                             \
  X(Clone, Out, In, None, None, 0)                                                                           \
                                                                                                             \
  /* Temp a = the class of object b, or the class named b. Mode 1: for instanceof, no autoloading. */        \
  X(FetchClass, Out, In, None, None, 0)                                                                      \
  /* b::class, where b is Self, Parent, Static or a value that must be an object. */                         \
  X(ClassName, Out, Class, None, None, kCached)                                                              \
  X(ReadClassConstant, Out, Class, In, None, kCached)                                                        \
  /* The constant named b or else, if present, the global one named c. */                                    \
  X(ReadConstant, Out, In, In, None, kCached)                                                                \
  X(DeclareConstant, None, In, In, None, 0)                                                                  \
  /* b is a FunctionId. Hoisted functions have no such instruction. */                                       \
  X(DeclareFunction, None, Number, None, None, 0)                                                            \
  /* b is a ClassId. Every named class has one; it does nothing if the class was hoisted. */                 \
  X(DeclareClass, None, Number, None, None, 0)                                                               \
  /* Temp a = the anonymous class b, as a Class operand. */                                                  \
  X(AnonymousClass, Out, Number, None, None, kCached)                                                        \
  /* a = a closure of function d that captures the c temporaries b, b+1, ... */                              \
  X(MakeClosure, Out, Span, Number, Number, kCached)                                                         \
                                                                                                             \
  /* A call builds its callee's frame in place, in the window of registers from b on: three for the */       \
  /* header, then the arguments. Nothing above the window is owned when the call runs. */                    \
  /* Opens a call of the function named c or else, if present, the global one named d. */                    \
  X(OpenFunction, None, Window, In, In, kCached | kOpensCall)                                                \
  X(OpenCallable, None, Window, In, None, kOpensCall)                                                        \
  /* Method d of object c. */                                                                                \
  X(OpenMethod, None, Window, In, In, kCached | kOpensCall)                                                  \
  X(OpenStatic, None, Window, Class, In, kCached | kOpensCall)                                               \
  /* Creates an object and opens its constructor's call, to be closed with kConstruct. */                    \
  X(OpenNew, None, Window, Class, None, kCached | kOpensCall)                                                \
  /* An argument that cannot be a reference is computed straight into its register. The others: */           \
  /* Temp a = argument number d (from 0), by value or reference as the callee wants. c is a Local, */        \
  /* or the Temp result of a kKeepReference call. */                                                         \
  X(Send, Out, Window, Place, Number, 0)                                                                     \
  /* Whether the callee takes argument number d or, if present, the one named c by reference. Picks */       \
  /* between reading an element or property and fetching it for MakeReference. */                            \
  X(TakesReference, Test, Window, In, Number, 0)                                                             \
  /* a = the result of the call with c arguments. Bit n of d (31: any later one) says that argument n */     \
  /* was computed straight into its register. Mode: kKeepReference, kConstruct (a = the object). */          \
  X(Call, Out, Window, Number, Number, kClosesCall)                                                          \
  /* With named or unpacked arguments, the first argument register holds a NewArray of all of them. */       \
  /* Adds c, under the name d if present. c is as for Send, or a reference, or (mode 1) a value that */      \
  /* cannot be passed by reference. */                                                                       \
  X(PackArgument, None, Window, Place, In, 0)                                                                \
  /* Adds ...c, where c is a Local or a Temp. */                                                             \
  X(UnpackArguments, None, Window, Place, None, 0)                                                           \
  X(CallPacked, Out, Window, None, None, kClosesCall)                                                        \
  /* a = f(...) */                                                                                           \
  X(MakeCallable, Out, Window, None, None, kClosesCall)                                                      \
                                                                                                             \
  /* Gives parameter number c, in Local b, its default if it is missing, then checks its type. Emitted */    \
  /* in order for each parameter that has a type or a default; a variadic one is an array by then. */        \
  X(Receive, None, Place, Number, None, 0)                                                                   \
  /* Temp a = b checked against the return type; a reference stays one. Without b, the function ended */     \
  /* without returning the value that it must, or although it is `never`. */                                 \
  X(CheckReturn, Out, In, None, None, 0)                                                                     \
  /* A b from MakeReference is returned as a reference. */                                                   \
  X(Return, None, In, None, None, kNoFallThrough)                                                            \
  /* Follows a generator function's Receives and LoadCaptures: returns the Generator. */                     \
  X(CreateGenerator, None, None, None, None, kSuspends)                                                      \
  /* a = yield c => b; b and c may be absent. A b from MakeReference is yielded as a reference. */           \
  X(Yield, Out, In, In, None, kSuspends)                                                                     \
  X(YieldFrom, Out, In, None, None, kSuspends)                                                               \
  /* `return b` in a generator. */                                                                           \
  X(FinishGenerator, None, In, None, None, kNoFallThrough)
// clang-format on
