// FilterIterator and its subclasses.
#include "extensions/spl/iterators/filter.stub.h"

#include "extensions/pcre/pattern.h"
#include "extensions/pcre/pcre.stub.h"
#include "extensions/spl/iterators/outer.h"
#include "extensions/spl/warnings_as_exceptions.h"
#include "runtime/object/properties.h"

namespace phorc::ext {
namespace {

using spl::Outer;
using spl::outer_of;

Status construct_filter(const Object& self, const Object& iterator, StringView class_name) {
  TRY(self.native<Outer>().begin(class_name));
  return self.native<Outer>().wrap(iterator);
}

Status fetch_accepted(const Object& self, Outer& outer) {
  Function& accept = *self->cls->methods.find("accept");
  while (TRY(outer.fetch_if_valid())) {
    if (to_bool(TRY(call_method(self, accept)))) return {};
    TRY(outer.step_inner());
  }
  return {};
}

Result<Value> inner_children(const Object& self) {
  return call_method(TRY(outer_of(self))->inner, "getChildren");
}

struct CallbackFilter final : Outer {
  void visit(Visitor& visitor) const override {
    Outer::visit(visitor);
    callback.visit(visitor);
    visitor(callback_value);
  }

  Callable callback;
  Value callback_value;  // As it was given, for the children.
};

Status construct_with_callback(const Object& self, const Object& iterator, const Value& callback,
                               StringView class_name) {
  auto& filter = self.native<CallbackFilter>();
  TRY(filter.begin(class_name));
  filter.callback = TRY(callable_argument(callback, 2));
  filter.callback_value = callback;
  return filter.wrap(iterator);
}

enum RegexMode : uint8_t { kMatch, kGetMatch, kAllMatches, kSplit, kReplace };
enum RegexFlag : uint8_t { kUseKey = 1, kInvertMatch = 2 };

struct RegexFilter final : Outer {
  Status set_mode(Int wanted, uint32_t number) {
    if (wanted < kMatch || wanted > kReplace) {
      return argument_error(
          number,
          "must be RegexIterator::MATCH, RegexIterator::GET_MATCH, RegexIterator::ALL_MATCHES, "
          "RegexIterator::SPLIT, or RegexIterator::REPLACE");
    }
    mode = wanted;
    return {};
  }

  // Except in kMatch, this also replaces the element.
  Result<bool> test(const Object& self, const String& subject) {
    Value output;
    // The preg functions only write to a reference that is shared.
    Value shared = output.make_reference();
    Reference& written = shared.as_reference();
    if (mode == kReplace) {
      String replacement = TRY(to_string(TRY(read_property({self, "replacement", self->cls}, true))));
      (flags & kUseKey ? key : current) = TRY(preg_replace(pattern, replacement, subject, -1, written));
      return to_bool(output);
    }
    if (mode == kSplit) {
      current = TRY(preg_split(pattern, subject, -1, preg_flags));
      return current.is_array() && current.as_array().size() > 1;
    }
    if (mode == kMatch) {
      pcre::Pattern* compiled = pcre::find_pattern(pattern);
      return compiled && pcre::Matcher(*compiled, subject).next();
    }
    Value count =
        TRY((mode == kGetMatch ? preg_match : preg_match_all)(pattern, subject, written, preg_flags, 0));
    current = output.deref();
    return to_bool(count);
  }

  String pattern;
  Int mode = kMatch;
  Int flags = 0;
  Int preg_flags = 0;
};

Status construct_with_pattern(const Object& self, const Object& iterator, const String& pattern, Int mode,
                              Int flags, Int preg_flags) {
  auto& filter = self.native<RegexFilter>();
  TRY(filter.begin("RegexIterator"));
  TRY(filter.set_mode(mode, 3));
  if (spl::WarningsAsExceptions guard("InvalidArgumentException"); !pcre::find_pattern(pattern))
    return Failure{};
  filter.pattern = pattern;
  filter.flags = flags;
  filter.preg_flags = preg_flags;
  return filter.wrap(iterator);
}

}  // namespace

const NativeType CallbackFilterIterator_type = native_type_of<CallbackFilter>();
const NativeType RegexIterator_type = native_type_of<RegexFilter>();

Status FilterIterator_construct(const Object& self, const Object& iterator) {
  return construct_filter(self, iterator, "FilterIterator");
}

Status FilterIterator_rewind(const Object& self) {
  Outer* outer = TRY(outer_of(self));
  TRY(outer->rewind_inner());
  return fetch_accepted(self, *outer);
}

Status FilterIterator_next(const Object& self) {
  Outer* outer = TRY(outer_of(self));
  TRY(outer->advance());
  return fetch_accepted(self, *outer);
}

Status CallbackFilterIterator_construct(const Object& self, const Object& iterator, const Value& callback) {
  return construct_with_callback(self, iterator, callback, "CallbackFilterIterator");
}

Result<bool> CallbackFilterIterator_accept(const Object& self) {
  auto& filter = self.native<CallbackFilter>();
  if (filter.current.is_undefined() || filter.key.is_undefined()) return false;
  return to_bool(TRY(call(filter.callback, {filter.current, filter.key, filter.inner})));
}

Status RecursiveCallbackFilterIterator_construct(const Object& self, const Object& iterator,
                                                 const Value& callback) {
  return construct_with_callback(self, iterator, callback, "RecursiveCallbackFilterIterator");
}

Result<Object> RecursiveCallbackFilterIterator_getChildren(const Object& self) {
  Value children = TRY(inner_children(self));
  return construct(*self->cls, {{children, self.native<CallbackFilter>().callback_value}});
}

Status RecursiveFilterIterator_construct(const Object& self, const Object& iterator) {
  return construct_filter(self, iterator, "RecursiveFilterIterator");
}

Result<bool> RecursiveFilterIterator_hasChildren(const Object& self) {
  return to_bool(TRY(call_method(TRY(outer_of(self))->inner, "hasChildren")));
}

Result<Value> RecursiveFilterIterator_getChildren(const Object& self) {
  Value children = TRY(inner_children(self));
  return construct(*self->cls, {&children, 1});
}

Status ParentIterator_construct(const Object& self, const Object& iterator) {
  return construct_filter(self, iterator, "ParentIterator");
}

Status RegexIterator_construct(const Object& self, const Object& iterator, const String& pattern, Int mode,
                               Int flags, Int preg_flags) {
  return construct_with_pattern(self, iterator, pattern, mode, flags, preg_flags);
}

Result<bool> RegexIterator_accept(const Object& self) {
  RegexFilter* filter = TRY(outer_of<RegexFilter>(self));
  bool uses_key = (filter->flags & kUseKey) != 0;
  if (filter->current.is_undefined() || (!uses_key && filter->current.is_array())) return false;
  String subject = TRY(to_string(spl::or_null(uses_key ? filter->key : filter->current)));
  return TRY(filter->test(self, subject)) != ((filter->flags & kInvertMatch) != 0);
}

Result<Int> RegexIterator_getMode(const Object& self) {
  return TRY(outer_of<RegexFilter>(self))->mode;
}

Status RegexIterator_setMode(const Object& self, Int mode) {
  return TRY(outer_of<RegexFilter>(self))->set_mode(mode, 1);
}

Result<Int> RegexIterator_getFlags(const Object& self) {
  return TRY(outer_of<RegexFilter>(self))->flags;
}

Status RegexIterator_setFlags(const Object& self, Int flags) {
  TRY(outer_of<RegexFilter>(self))->flags = flags;
  return {};
}

Result<String> RegexIterator_getRegex(const Object& self) {
  return TRY(outer_of<RegexFilter>(self))->pattern;
}

Result<Int> RegexIterator_getPregFlags(const Object& self) {
  return TRY(outer_of<RegexFilter>(self))->preg_flags;
}

Status RegexIterator_setPregFlags(const Object& self, Int preg_flags) {
  TRY(outer_of<RegexFilter>(self))->preg_flags = preg_flags;
  return {};
}

Status RecursiveRegexIterator_construct(const Object& self, const Object& iterator, const String& pattern,
                                        Int mode, Int flags, Int preg_flags) {
  return construct_with_pattern(self, iterator, pattern, mode, flags, preg_flags);
}

Result<bool> RecursiveRegexIterator_accept(const Object& self) {
  const Value& current = TRY(outer_of(self))->current;
  return current.is_array() ? !current.as_array().empty() : RegexIterator_accept(self);
}

Result<Object> RecursiveRegexIterator_getChildren(const Object& self) {
  Value children = TRY(inner_children(self));
  const auto& filter = self.native<RegexFilter>();
  return construct(*self->cls, {{children, filter.pattern, filter.mode, filter.flags, filter.preg_flags}});
}

}  // namespace phorc::ext
