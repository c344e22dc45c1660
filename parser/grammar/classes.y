// Classes, interfaces, traits, enums and their members.

declaration(A) ::= Class(K) Identifier(N) parent(P) interfaces(I) doc(D) class_body(S). {
  A = b.declaration(Kind::Class, K, N.text(), D, 0, {P, I, S, nullptr, nullptr});
}
declaration(A) ::= class_modifiers(M) Class(K) Identifier(N) parent(P) interfaces(I) doc(D) class_body(S). {
  A = b.declaration(Kind::Class, K, N.text(), D, M, {P, I, S, nullptr, nullptr});
}
declaration(A) ::= Interface(K) Identifier(N) parent_interfaces(I) doc(D) class_body(S). {
  A = b.declaration(Kind::Class, K, N.text(), D, flag::kInterface, {nullptr, I, S, nullptr, nullptr});
}
declaration(A) ::= Trait(K) Identifier(N) doc(D) class_body(S). {
  A = b.declaration(Kind::Class, K, N.text(), D, flag::kTrait, {nullptr, nullptr, S, nullptr, nullptr});
}
declaration(A) ::= Enum(K) Identifier(N) return_type(T) interfaces(I) doc(D) class_body(S). {
  A = b.declaration(Kind::Class, K, N.text(), D, flag::kEnum | flag::kFinal, {nullptr, I, S, nullptr, T});
}

anonymous_class(A) ::= Class(K) constructor_arguments(L) parent(P) interfaces(I) doc(D) class_body(S). {
  Node* anonymous = b.declaration(Kind::Class, K, "", D, flag::kAnonymous, {P, I, S, nullptr, nullptr});
  A = b.node(Kind::New, {anonymous, L});
}

anonymous_class(A) ::= anonymous_modifiers(M) Class(K) constructor_arguments(L) parent(P) interfaces(I) doc(D)
                       class_body(S). {
  Node* anonymous = b.declaration(Kind::Class, K, "", D, flag::kAnonymous | M, {P, I, S, nullptr, nullptr});
  A = b.node(Kind::New, {anonymous, L});
}

parent(A) ::= . { A = nullptr; }
parent(A) ::= Extends class_name(N). { A = N; }
interfaces(A) ::= . { A = nullptr; }
interfaces(A) ::= Implements class_names(L). { A = L; }
parent_interfaces(A) ::= . { A = nullptr; }
parent_interfaces(A) ::= Extends class_names(L). { A = L; }

// Modifiers.

%type class_modifiers {uint32_t}
class_modifiers ::= class_modifier.
class_modifiers(A) ::= class_modifiers(L) class_modifier(M). { A = b.add_class_modifier(L, M); }

%type class_modifier {uint32_t}
class_modifier(A) ::= Abstract. { A = flag::kAbstract; }
class_modifier(A) ::= Final. { A = flag::kFinal; }
class_modifier(A) ::= Readonly. { A = flag::kReadonly; }

%type anonymous_modifiers {uint32_t}
anonymous_modifiers(A) ::= class_modifier(M). { A = b.add_anonymous_modifier(0, M); }
anonymous_modifiers(A) ::= anonymous_modifiers(L) class_modifier(M). { A = b.add_anonymous_modifier(L, M); }

%type modifier {uint32_t}
modifier(A) ::= Public. { A = flag::kPublic; }
modifier(A) ::= Protected. { A = flag::kProtected; }
modifier(A) ::= Private. { A = flag::kPrivate; }
modifier(A) ::= PublicSet. { A = flag::kPublic << flag::kSetShift; }
modifier(A) ::= ProtectedSet. { A = flag::kProtected << flag::kSetShift; }
modifier(A) ::= PrivateSet. { A = flag::kPrivate << flag::kSetShift; }
modifier(A) ::= Readonly. { A = flag::kReadonly; }
modifier(A) ::= Static. { A = flag::kStatic; }
modifier(A) ::= Abstract. { A = flag::kAbstract; }
modifier(A) ::= Final. { A = flag::kFinal; }

%type modifiers {uint32_t}
modifiers ::= modifier.
modifiers(A) ::= modifiers(L) modifier(M). { A = b.add_member_modifier(L, M); }

%type property_modifiers {uint32_t}
property_modifiers(A) ::= modifiers(M). { A = b.public_by_default(M); }
property_modifiers(A) ::= Var. { A = flag::kPublic; }

%type optional_modifiers {uint32_t}
optional_modifiers(A) ::= . { A = flag::kPublic; }
optional_modifiers(A) ::= modifiers(M). { A = b.public_by_default(M); }

// Members.

class_body(A) ::= OpenBrace members(L) CloseBrace. { A = L; }
members(A) ::= . { A = b.list(Kind::List); }
members ::= members(L) member(M). { b.append(L, M); }
members ::= members(L) attributes(T) member(M). { b.append(L, b.with_attributes(M, T)); }
members ::= members(L) Use class_names(N) adaptations(D). { b.append(L, b.node(Kind::TraitUse, {N, D})); }

member(A) ::= property_modifiers(M) optional_type(T) properties(L) Semicolon. {
  A = b.checked_modifiers(b.node(Kind::PropertyGroup, M, {T, L, nullptr}));
}
member(A) ::= property_modifiers(M) optional_type(T) property(P) hooks(H). {
  A = b.checked_modifiers(b.node(Kind::PropertyGroup, M, {T, b.list(Kind::List, {b.with_child(P, H)}), nullptr}));
}
properties(A) ::= property(P). { A = b.list(Kind::List, {P}); }
properties ::= properties(L) Comma property(P). { b.append(L, P); }
property(A) ::= Variable(N) initializer(V) doc(D). { A = b.documented(b.named(Kind::Property, N, {V}), D); }

hooks(A) ::= HookBrace hook_list(L) CloseBrace. { A = L; }
hook_list(A) ::= . { A = b.list(Kind::List); }
hook_list ::= hook_list(L) hook(H). { b.append(L, H); }
hook_list ::= hook_list(L) attributes(T) hook(H). { b.append(L, b.with_attributes(H, T)); }
hook(A) ::= hook_modifiers(M) by_reference(R) Identifier(N) doc(D) hook_parameters(P) hook_body(S). {
  A = b.checked_modifiers(
      b.declaration(Kind::Method, N, N.text(), D, M | R | flag::kHook, {P, nullptr, S, nullptr, nullptr}));
}
%type hook_modifiers {uint32_t}
hook_modifiers(A) ::= . { A = 0; }
hook_modifiers ::= modifiers.
hook_parameters(A) ::= . { A = nullptr; }
hook_parameters ::= parameters.
hook_body ::= method_body.
hook_body(A) ::= DoubleArrow expr(E) Semicolon. { A = E; }

member(A) ::= optional_modifiers(M) Const class_constants(L) Semicolon. {
  A = b.checked_modifiers(b.node(Kind::ClassConstantGroup, M, {L, nullptr}));
}
member(A) ::= optional_modifiers(M) Const constant_type(T) class_constants(L) Semicolon. {
  A = b.checked_modifiers(b.node(Kind::ClassConstantGroup, M, {L, nullptr, T}));
}
constant_type ::= whole_result_type. { b.require(since_83(), {}, TokenKind::Assign); }
class_constants(A) ::= class_constant_element(C). { A = b.list(Kind::List, {C}); }
class_constants ::= class_constants(L) Comma class_constant_element(C). { b.append(L, C); }
// Going through `identifier` would conflict with a type's name.
class_constant_element(A) ::= Identifier(N) Assign expr(V) doc(D). {
  A = b.documented(b.named(Kind::ConstantElement, N, {V}), D);
}
class_constant_element(A) ::= keyword(K) Assign expr(V) doc(D). {
  A = b.documented(b.named(Kind::ConstantElement, b.keyword_as_identifier(K), {V}), D);
}

member(A) ::= optional_modifiers(M) function(K) by_reference(R) identifier(N) doc(D) parameters(P)
              return_type(T) method_body(S). {
  A = b.checked_modifiers(b.declaration(Kind::Method, K, N.text(), D, M | R, {P, nullptr, S, T, nullptr}));
}
method_body ::= block.
method_body(A) ::= Semicolon. { A = nullptr; }

member(A) ::= Case doc(D) identifier(N) initializer(V) Semicolon. {
  A = b.documented(b.named(Kind::EnumCase, N, {V, nullptr}), D);
}

// Trait adaptations.

adaptations(A) ::= Semicolon. { A = nullptr; }
adaptations(A) ::= OpenBrace CloseBrace. { A = nullptr; }
adaptations(A) ::= OpenBrace adaptation_list(L) CloseBrace. { A = L; }
adaptation_list(A) ::= adaptation(D) Semicolon. { A = b.list(Kind::List, {D}); }
adaptation_list ::= adaptation_list(L) adaptation(D) Semicolon. { b.append(L, D); }

adaptation(A) ::= trait_method(M) Insteadof class_names(L). { A = b.node(Kind::TraitPrecedence, {M, L}); }
adaptation(A) ::= any_method(M) As Identifier(N). { A = b.with_text(b.node(Kind::TraitAlias, {M}), N.text()); }
adaptation(A) ::= any_method(M) As plain_keyword(K). {
  A = b.with_text(b.node(Kind::TraitAlias, {M}), b.keyword_as_identifier(K).text());
}
adaptation(A) ::= any_method(M) As modifier(F). { A = b.node(Kind::TraitAlias, F, {M}); }
adaptation(A) ::= any_method(M) As modifier(F) identifier(N). {
  A = b.with_text(b.node(Kind::TraitAlias, F, {M}), N.text());
}

any_method ::= trait_method.
any_method(A) ::= identifier(N). { A = b.named(Kind::MethodReference, N, {nullptr}); }
trait_method(A) ::= class_name(T) DoubleColon identifier(N). { A = b.named(Kind::MethodReference, N, {T}); }
