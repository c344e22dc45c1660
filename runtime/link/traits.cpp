#include "parser/language_level.h"
#include "runtime/link/link.h"
#include "runtime/request/symbols.h"
#include "runtime/value/compare.h"

namespace phorc::link {
namespace {

// Copies the methods of a class's traits into it, as its `insteadof` and `as` rules say.
class MethodComposer {
 public:
  explicit MethodComposer(LinkedClass& cls) : cls_(cls), tables_(cls.unit->tables) {}

  void compose() {
    for (const TraitRule& rule : tables_[cls_.info->trait_rules]) {
      if (rule.excluded.count) read_precedence(rule);
    }
    for (const TraitRule& rule : tables_[cls_.info->trait_rules]) {
      if (!rule.excluded.count) read_alias(rule);
    }
    for (const Class* trait : cls_.traits) {
      for (auto [name, method] : trait->methods) apply_rules(*trait, *method);
    }
    cls_.trait_origins = {};
  }

 private:
  struct Exclusion {
    const Class* trait;
    StringView method;
  };
  struct Alias {
    const Function* method;
    const TraitRule* rule;
  };

  const Class& named_trait(LiteralId name) const {
    const Class* trait = find_class(tables_.string(name));
    if (!trait) refuse(cls_, "Could not find trait {}", tables_.string(name));
    if (!trait->is_trait()) {
      refuse(cls_, "Class {} is not a trait, Only traits may be used in 'as' and 'insteadof' statements",
             trait->display_name());
    }
    if (std::ranges::count(cls_.traits, trait) == 0) {
      refuse(cls_, "Required Trait {} wasn't added to {}", trait->display_name(), cls_.display_name());
    }
    return *trait;
  }

  bool is_excluded(const Class& trait, StringView method) const {
    return std::ranges::any_of(exclusions_, [&](const Exclusion& exclusion) {
      return exclusion.trait == &trait && equals_ignoring_case(exclusion.method, method);
    });
  }

  void read_precedence(const TraitRule& rule) {
    const Class& trait = named_trait(rule.trait);
    StringView method = tables_.string(rule.method);
    if (!trait.methods.find(method)) {
      refuse(cls_, "A precedence rule was defined for {}::{} but this method does not exist",
             trait.display_name(), method);
    }
    for (LiteralId name : tables_[rule.excluded]) {
      const Class& excluded = named_trait(name);
      if (is_excluded(excluded, method)) {
        refuse(cls_,
               "Failed to evaluate a trait precedence ({}). Method of trait {} was defined to be excluded "
               "multiple times",
               method, excluded.display_name());
      }
      if (&excluded == &trait) {
        refuse(cls_,
               "Inconsistent insteadof definition. The method {0} is to be used from {1}, but {1} is also on "
               "the "
               "exclude list",
               method, trait.display_name());
      }
      exclusions_.push_back({&excluded, method});
    }
  }

  const Class& only_trait_with(const TraitRule& rule) const {
    StringView method = tables_.string(rule.method);
    const Class* found = nullptr;
    for (const Class* trait : cls_.traits) {
      if (!trait->methods.find(method)) continue;
      if (found) {
        refuse(cls_,
               "An alias was defined for method {0}(), which exists in both {1} and {2}. Use {1}::{0} or "
               "{2}::{0} "
               "to resolve the ambiguity",
               method, found->display_name(), trait->display_name());
      }
      found = trait;
    }
    if (found) return *found;
    if (rule.alias == kNone) {
      refuse(cls_,
             "The modifiers of the trait method {}() are changed, but this method does not exist. Error",
             method);
    }
    refuse(cls_, "An alias ({}) was defined for method {}(), but this method does not exist",
           tables_.string(rule.alias), method);
  }

  void read_alias(const TraitRule& rule) {
    const Class& trait = rule.trait == kNone ? only_trait_with(rule) : named_trait(rule.trait);
    const Function* method = trait.methods.find(tables_.string(rule.method));
    if (!method) {
      refuse(cls_, "An alias was defined for {}::{} but this method does not exist", trait.display_name(),
             tables_.string(rule.method));
    }
    aliases_.push_back({method, &rule});
  }

  void apply_rules(const Class& trait, const Function& method) {
    uint32_t flags = method.flags;
    for (auto [target, rule] : aliases_) {
      if (target != &method) continue;
      uint32_t changed =
          (rule->flags & kVisibilityFlags ? method.flags & ~kVisibilityFlags : method.flags) | rule->flags;
      if (rule->alias == kNone) {
        flags = changed;
      } else {
        add(method, cls_.unit->string(rule->alias), changed);
      }
    }
    if (!is_excluded(trait, method.name)) add(method, method.name, flags);
  }

  void add(const Function& method, const String& name, uint32_t flags) {
    Function* prototype = nullptr;
    const Function* present = cls_.methods.find(name);
    const Function* origin = cls_.trait_origins.find(name);
    if (present) {
      bool is_repeated = origin && &origin->info == &method.info &&
                         (present->flags & kVisibilityFlags) == (flags & kVisibilityFlags);
      if (is_repeated) return;
      ScopedMethod other = origin ? ScopedMethod{origin, &cls_} : ScopedMethod{present, present->scope};
      if (flags & kAbstract) {
        check_override(cls_, other, present->flags, {&method, &cls_}, false);
        return;
      }
      if (!origin && present->scope == &cls_) return;
      if (origin && !present->has(kAbstract)) {
        refuse(cls_, "Trait method {}::{} has not been applied as {}::{}, because of collision with {}::{}",
               method.scope->display_name(), method.name.view(), cls_.display_name(), name.view(),
               origin->scope->display_name(), present->name.view());
      }
      prototype = check_override(cls_, {&method, &cls_}, flags, other);
    }
    auto* copy = &cls_.make<Function>(method.unit, method.id(), &cls_);
    copy->name = name;
    copy->flags = flags;
    if (present && !origin) {
      copy->prototype = prototype;
      copy->overrides_private = present->has(kPrivate) || present->overrides_private;
    }
    cls_.methods.set(name, copy);
    cls_.trait_origins.set(name, &method);
  }

  LinkedClass& cls_;
  const Unit& tables_;
  Vector<Exclusion> exclusions_;
  Vector<Alias> aliases_;
};

Result<Value> initial_value(const Member& member, Class& scope) {
  if (!member.info->value.is_present()) return Value();
  return evaluate(*member.unit, member.info->value, &scope);
}

bool have_same_value(const Member& left, const Member& right, Class& scope) {
  if (left.info == right.info) return true;
  if (left.has(kEnumCase)) return false;
  if (left.info->type.is_declared() && left.info->value.is_present() != right.info->value.is_present())
    return false;
  Result<Value> first = initial_value(left, scope);
  if (first.failed()) return false;
  Result<Value> second = initial_value(right, scope);
  return !second.failed() && identical(*first, *second);
}

// The class to name as the source of a member that a later trait collides with.
const Class& first_definition(const Class& cls, const Member& present, const auto Class::* table) {
  if (present.owner != &cls) return *present.owner;
  for (const Class* trait : cls.traits) {
    const Member* member = (trait->*table).find(present.name);
    if (member && member->info == present.info) return *trait;
  }
  return cls;
}

[[noreturn]] void refuse_collision(const Class& cls, const Class& first, const Member& member,
                                   StringView what) {
  refuse(cls,
         "{} and {} define the same {}{}) in the composition of {}. However, the definition differs and is "
         "considered incompatible. Class was composed",
         first.display_name(), member.owner->display_name(), what, member.name.view(), cls.display_name());
}

template <typename T>
T& copy_member(Class& cls, const Member& original) {
  T& copy = static_cast<LinkedClass&>(cls).make<T>();
  static_cast<Member&>(copy) = original;
  copy.owner = &cls;
  return copy;
}

void use_constant(Class& cls, const ClassConstant& constant) {
  const ClassConstant* present = cls.constants.find(constant.name);
  if (!present) return cls.constants.set(constant.name, &copy_member<ClassConstant>(cls, constant));
  if (((present->flags ^ constant.flags) & (kVisibilityFlags | kFinal)) ||
      !have_same_type({*present->unit, present->info->type, &cls},
                      {*constant.unit, constant.info->type, &cls}) ||
      !have_same_value(*present, constant, cls)) {
    refuse_collision(cls, first_definition(cls, *present, &Class::constants), constant, "constant (");
  }
}

Function* copy_hook(Class& cls, Function* hook) {
  return hook ? &hook->in_scope(&cls) : nullptr;
}

void use_property(Class& cls, const Property& property) {
  const Property* present = cls.properties.find(property.name);
  if (present && (!present->has(kPrivate) || present->owner == &cls)) {
    if (present->has(kHooked) || property.has(kHooked)) {
      refuse(cls,
             "{} and {} define the same hooked property (${}) in the composition of {}. Conflict resolution "
             "between hooked properties is currently not supported. Class was composed",
             first_definition(cls, *present, &Class::properties).display_name(),
             property.owner->display_name(), property.name.view(), cls.display_name());
    }
    TypeConstraint type = property.type;
    type.scope = &cls;
    if (((present->flags ^ property.flags) &
         (kVisibilityFlags | kSetVisibilityFlags | kStatic | kReadonly)) ||
        !have_same_type(present->type, type) || !have_same_value(*present, property, cls)) {
      refuse_collision(cls, first_definition(cls, *present, &Class::properties), property, "property ($");
    }
    // From 8.3 on, each class that uses the trait has a static property of its own.
    if (present->owner == &cls || !property.has(kStatic) || !since_83()) return;
  }
  if (cls.has(kReadonly) && !property.has(kReadonly)) {
    refuse(cls, "Readonly class {} cannot use trait with a non-readonly property {}::${}", cls.display_name(),
           property.owner->display_name(), property.name.view());
  }
  if (present) cls.properties.remove(property.name);
  auto& copy = copy_member<LinkedProperty>(cls, property);
  copy.get = copy_hook(cls, linked(property).get);
  copy.set = copy_hook(cls, linked(property).set);
  copy.type = TypeConstraint(*copy.unit, copy.info->type, &cls);
  add_property(cls, copy);
}

}  // namespace

void use_trait_methods(LinkedClass& cls) {
  MethodComposer(cls).compose();
}

void use_trait_data(LinkedClass& cls) {
  for (const Class* trait : cls.traits) {
    for (auto [name, constant] : trait->constants) use_constant(cls, *constant);
  }
  for (const Class* trait : cls.traits) {
    for (auto [name, property] : trait->properties) use_property(cls, *property);
  }
}

}  // namespace phorc::link
