#include "runtime/error/deprecation.h"
#include "runtime/link/subtyping.h"
#include "runtime/request/request.h"
#include "runtime/request/symbols.h"
#include "runtime/value/conversions.h"

namespace phorc::link {
namespace {

enum class Outcome : uint8_t { Compatible, Incompatible, Unknown, Tentative };

Outcome outcome_of(Verdict verdict) {
  if (verdict == Verdict::Unknown) return Outcome::Unknown;
  return verdict == Verdict::Yes ? Outcome::Compatible : Outcome::Incompatible;
}

const Parameter* parameter_at(const Function& method, size_t index) {
  if (index < method.parameters.size()) return &method.parameters[index];
  return method.has(kVariadic) ? &method.parameters.back() : nullptr;
}

Outcome compare_parameters(Subtyping& subtyping, const MethodCheck& check) {
  const Function& child = *check.child.function;
  const Function& parent = *check.parent.function;
  if (child.required_count > parent.required_count) return Outcome::Incompatible;
  if (parent.has(kVariadic) && !child.has(kVariadic)) return Outcome::Incompatible;
  Outcome outcome = Outcome::Compatible;
  for (size_t i = 0; i < std::max(child.parameters.size(), parent.parameters.size()); ++i) {
    const Parameter* promised = parameter_at(parent, i);
    if (!promised) break;
    const Parameter* taken = parameter_at(child, i);
    if (!taken || taken->has(kByReference) != promised->has(kByReference)) return Outcome::Incompatible;
    if (!taken->type.is_declared() || (taken->type.bits & kMixedBits) == kMixedBits) continue;
    if (!promised->type.is_declared()) return Outcome::Incompatible;
    Verdict verdict =
        subtyping.is_subtype({promised->type, check.parent.scope}, {taken->type, check.child.scope});
    if (verdict == Verdict::No) return Outcome::Incompatible;
    if (verdict == Verdict::Unknown) outcome = Outcome::Unknown;
  }
  return outcome;
}

Outcome compare(Subtyping& subtyping, const MethodCheck& check) {
  const Function& child = *check.child.function;
  const Function& parent = *check.parent.function;
  if (parent.has(kByReference) && !child.has(kByReference)) return Outcome::Incompatible;
  Outcome outcome = compare_parameters(subtyping, check);
  if (outcome == Outcome::Incompatible || !parent.return_type.is_declared()) return outcome;
  Verdict verdict = Verdict::No;
  if (child.return_type.is_declared()) {
    verdict = subtyping.is_subtype({child.return_type, check.child.scope},
                                   {parent.return_type, check.parent.scope});
  }
  if (verdict == Verdict::Yes) return outcome;
  if (verdict == Verdict::Unknown || !parent.has(kTentativeReturn)) return outcome_of(verdict);
  return outcome == Outcome::Compatible ? Outcome::Tentative : outcome;
}

Outcome compare(Subtyping& subtyping, const TypeConstraint& left, const TypeConstraint& right) {
  if (!left.is_declared() || !right.is_declared()) {
    return left.is_declared() == right.is_declared() ? Outcome::Compatible : Outcome::Incompatible;
  }
  // PHP takes `self` in both to be the same type.
  if (left.bits == right.bits && left.names.count == 1 && right.names.count == 1) {
    auto name = [](const TypeConstraint& type) {
      return type.unit->tables.string(type.unit->tables[type.names][0].name);
    };
    if (name(left) == name(right)) return Outcome::Compatible;
  }
  Verdict down = subtyping.is_subtype({left, left.scope}, {right, right.scope});
  Verdict up = subtyping.is_subtype({right, right.scope}, {left, left.scope});
  if (down == Verdict::No || up == Verdict::No) return Outcome::Incompatible;
  return outcome_of(down == Verdict::Yes ? up : down);
}

Outcome compare(Subtyping& subtyping, const PropertyCheck& check) {
  if (check.kind == PropertyCheck::Invariant)
    return compare(subtyping, check.child->type, check.parent->type);
  const TypeConstraint* narrower = &check.child->type;
  const TypeConstraint* wider = &check.parent->type;
  if (check.kind == PropertyCheck::Contravariant) std::swap(narrower, wider);
  if (!narrower->is_declared() || !wider->is_declared()) return Outcome::Incompatible;
  return outcome_of(subtyping.is_subtype({*narrower, narrower->scope}, {*wider, wider->scope}));
}

bool expects_type_change(const Function& method) {
  const Unit& tables = method.unit.tables;
  return std::ranges::any_of(tables[method.info.attributes], [&](const AttributeInfo& attribute) {
    return equals_ignoring_case(tables.string(attribute.name), "ReturnTypeWillChange");
  });
}

void report(const MethodCheck& check, Outcome outcome, const Subtyping& subtyping) {
  const Function& method = *check.child.function;
  if (outcome == Outcome::Compatible || (outcome == Outcome::Tentative && expects_type_change(method)))
    return;
  String child = declaration_text(check.child);
  String parent = declaration_text(check.parent);
  if (outcome == Outcome::Incompatible) {
    refuse(method, "Declaration of {} must be compatible with {}", child.view(), parent.view());
  }
  if (outcome == Outcome::Unknown) {
    refuse(method, "Could not check compatibility between {} and {}, because class {} is not available",
           child.view(), parent.view(), subtyping.missing().front());
  }
  raise_at(ErrorLevel::kDeprecated, location_of(method),
           format("Return type of {} should either be compatible with {}, or the #[\\ReturnTypeWillChange] "
                  "attribute should be used to temporarily suppress the notice",
                  child.view(), parent.view()));
  refuse_exception(location_of(method), check.parent.scope->display_name());
}

void report(const PropertyCheck& check, Outcome outcome, const Subtyping&) {
  if (outcome == Outcome::Compatible) return;
  const Property& parent = *check.parent;
  const Class& cls = *check.child->owner;
  if (check.kind == PropertyCheck::SetParameter) {
    refuse(cls, "Type of parameter ${} of hook {}::${}::set must be compatible with property type",
           parent.name.view(), cls.display_name(), check.child->name.view());
  }
  if (check.kind == PropertyCheck::Constant) {
    refuse(cls, "Type of {0}::{1} must be compatible with {2}::{1} of type {3}", cls.display_name(),
           parent.name.view(), parent.owner->display_name(), type_text(parent.type, parent.owner).view());
  }
  constexpr StringView kRelations[] = {"", "subtype of ", "supertype of "};
  refuse(cls, "Type of {}::${} must be {}{} (as in class {})", cls.display_name(), parent.name.view(),
         kRelations[check.kind], type_text(parent.type, parent.owner).view(), parent.owner->display_name());
}

// Reports the checks that can be decided now and gives the others, whose classes it adds to `missing`.
template <typename Check>
Vector<Check> settle_known(const std::vector<Check>& checks, Vector<StringView>& missing) {
  Vector<Check> delayed;
  for (const Check& check : checks) {
    Subtyping subtyping(Subtyping::Mode::WithClasses);
    Outcome outcome = compare(subtyping, check);
    if (outcome == Outcome::Unknown) {
      delayed.push_back(check);
      missing.insert(missing.end(), subtyping.missing().begin(), subtyping.missing().end());
    } else {
      report(check, outcome, subtyping);
    }
  }
  return delayed;
}

template <typename Check>
void settle_delayed(const Vector<Check>& checks) {
  for (const Check& check : checks) {
    Subtyping subtyping(Subtyping::Mode::WithClasses);
    report(check, compare(subtyping, check), subtyping);
  }
}

// Shared by nested declarations: an inner one needs the classes that an outer one has yet to load.
RequestLocal<Vector<StringView>> classes_to_load;

void load_missing_classes(const Class& cls, const Vector<StringView>& names) {
  for (StringView name : names) {
    if (std::ranges::count(*classes_to_load, name) == 0) classes_to_load->push_back(name);
  }
  while (!classes_to_load->empty()) {
    StringView name = classes_to_load->front();
    classes_to_load->erase(classes_to_load->begin());
    if (!find_pending(name)) ignore(load_class(name));
    if (has_exception())
      refuse_exception(location_of(cls), format("{}, while autoloading {}", cls.display_name(), name));
  }
}

// A class cannot be used before its ancestors have passed their checks.
void finish_checks(const LinkedClass& cls) {
  if (cls.parent) finish_checks(static_cast<const LinkedClass&>(*cls.parent));
  for (const Class* interface : cls.dependencies.interfaces) {
    if (find_pending(interface->name)) finish_checks(static_cast<const LinkedClass&>(*interface));
  }
  Pending* pending = find_pending(cls.name);
  if (!pending || pending->built != &cls) return;
  Vector<MethodCheck> methods = std::exchange(pending->method_checks, {});
  settle_delayed(std::exchange(pending->property_checks, {}));
  settle_delayed(methods);
}

bool has_unfinished_ancestor(const Class& cls) {
  auto is_unfinished = [](const Class* ancestor) { return find_pending(ancestor->name) != nullptr; };
  return (cls.parent && is_unfinished(cls.parent)) || std::ranges::any_of(cls.interfaces, is_unfinished);
}

}  // namespace

void refuse_exception(const SourceLocation& location, StringView context) {
  if (!has_exception()) return;
  if (is_exit(vm.exception)) abandon_request();
  Result<String> text = to_string(take_exception());
  fatal_error_at(kError, location, format("During inheritance of {}: Uncaught {}", context, text->view()));
}

void require_compatible(LinkedClass& cls, MethodCheck check) {
  Subtyping subtyping(Subtyping::Mode::NamesOnly);
  Outcome outcome = compare(subtyping, check);
  if (outcome == Outcome::Compatible) return;
  if (outcome == Outcome::Tentative && expects_type_change(*check.child.function)) return;
  if (outcome == Outcome::Incompatible) report(check, outcome, subtyping);
  cls.method_checks.push_back(check);
}

void require_compatible(LinkedClass& cls, PropertyCheck check) {
  Subtyping subtyping(Subtyping::Mode::NamesOnly);
  Outcome outcome = compare(subtyping, check);
  if (outcome == Outcome::Unknown) return cls.property_checks.push_back(check);
  report(check, outcome, subtyping);
}

bool have_same_type(const TypeConstraint& left, const TypeConstraint& right) {
  Subtyping subtyping(Subtyping::Mode::WithClasses);
  return compare(subtyping, left, right) == Outcome::Compatible;
}

bool can_settle_without_loading(const LinkedClass& cls) {
  Subtyping subtyping(Subtyping::Mode::WithClasses);
  auto is_decided = [&](const auto& check) { return compare(subtyping, check) != Outcome::Unknown; };
  return std::ranges::all_of(cls.method_checks, is_decided) &&
         std::ranges::all_of(cls.property_checks, is_decided);
}

void settle(const LinkedClass& cls) {
  Vector<StringView> missing;
  Vector<PropertyCheck> properties = settle_known(cls.property_checks, missing);
  Vector<MethodCheck> methods = settle_known(cls.method_checks, missing);
  if (cls.has_deprecated_serializable) {
    raise_at(
        ErrorLevel::kDeprecated, location_of(cls),
        format("{} implements the Serializable interface, which is deprecated. Implement __serialize() and "
               "__unserialize() instead (or in addition, if support for old PHP versions is necessary)",
               cls.display_name()));
    refuse_exception(location_of(cls), format("{}, while implementing Serializable", cls.display_name()));
  }
  if (cls.is_enum()) check_enum(cls);
  for (const Class* trait : cls.traits) {
    if (trait->has(bytecode::kDeprecated)) report_deprecated_trait(*trait, cls);
  }
  if (missing.empty() && !has_unfinished_ancestor(cls)) return;
  Pending& pending = *find_pending(cls.name);
  pending.method_checks = std::move(methods);
  pending.property_checks = std::move(properties);
  load_missing_classes(cls, missing);
  finish_checks(cls);
}

}  // namespace phorc::link
