// CachingIterator, which stays one element behind its inner iterator, and its recursive form.
#include "extensions/spl/iterators/caching.stub.h"

#include "extensions/spl/iterators/outer.h"
#include "extensions/spl/support.h"
#include "runtime/request/symbols.h"
#include "runtime/value/elements.h"

namespace phorc::ext {
namespace {

using spl::outer_of;

enum Flag : uint16_t {
  kCallToString = 1,
  kUseKey = 2,
  kUseCurrent = 4,
  kUseInner = 8,
  kStringSources = 15,
  kCatchGetChild = 16,
  kFullCache = 256,
  kPublicFlags = 0xFFFF,
};

constinit BuiltinClass recursive_class{"RecursiveCachingIterator"};

struct Caching final : spl::Outer {
  Status fetch_children() {
    if (!to_bool(TRY(call_method(inner, "hasChildren")))) return {};
    Value found = TRY(call_method(inner, "getChildren"));
    children = TRY(construct(*recursive_class, {{found, flags}}));
    return {};
  }

  Status next() {
    is_valid = false;
    is_valid = TRY(fetch_if_valid());
    if (!is_valid) return {};
    if (flags & kFullCache) TRY(add_element(cache, key, current));
    if (is_recursive && fetch_children().failed()) TRY(spl::catch_if(flags & kCatchGetChild));
    if (flags & (kUseInner | kCallToString))
      text = TRY(to_string(flags & kUseInner ? Value(inner) : spl::or_null(current)));
    return step_inner();
  }

  void forget() override {
    Outer::forget();
    text = String();
    children = Object();
  }

  void visit(Visitor& visitor) const override {
    Outer::visit(visitor);
    visitor(cache);
    visitor(children);
  }

  Int flags = 0;
  bool is_valid = false;
  bool is_recursive = false;
  String text;
  Array cache;
  Object children;
};

Status check_flags(Int flags, uint32_t number) {
  if (std::popcount(uint64_t(flags & kStringSources)) <= 1) return {};
  return argument_error(
      number,
      "must contain only one of CachingIterator::CALL_TOSTRING, CachingIterator::TOSTRING_USE_KEY, "
      "CachingIterator::TOSTRING_USE_CURRENT, or CachingIterator::TOSTRING_USE_INNER");
}

Result<Array*> full_cache(const Object& self) {
  Caching* caching = TRY(outer_of<Caching>(self));
  if (caching->flags & kFullCache) return &caching->cache;
  return throw_exception("BadMethodCallException",
                         "{} does not use a full cache (see CachingIterator::__construct)",
                         self->class_name());
}

}  // namespace

const NativeType CachingIterator_type = native_type_of<Caching>();

Status CachingIterator_construct(const Object& self, const Object& iterator, Int flags) {
  auto& caching = self.native<Caching>();
  TRY(caching.begin("CachingIterator"));
  TRY(check_flags(flags, 2));
  caching.flags = flags & kPublicFlags;
  return caching.wrap(iterator);
}

Status CachingIterator_rewind(const Object& self) {
  Caching* caching = TRY(outer_of<Caching>(self));
  TRY(caching->rewind_inner());
  caching->cache = Array();
  return caching->next();
}

Result<bool> CachingIterator_valid(const Object& self) {
  return TRY(outer_of<Caching>(self))->is_valid;
}

Status CachingIterator_next(const Object& self) {
  return TRY(outer_of<Caching>(self))->next();
}

Result<bool> CachingIterator_hasNext(const Object& self) {
  return TRY(outer_of(self))->inner_valid();
}

Result<String> CachingIterator_toString(const Object& self) {
  Caching* caching = TRY(outer_of<Caching>(self));
  if (!(caching->flags & kStringSources)) {
    return throw_exception("BadMethodCallException",
                           "{} does not fetch string value (see CachingIterator::__construct)",
                           self->class_name());
  }
  if (caching->flags & kUseKey) return to_string(spl::or_null(caching->key));
  return caching->flags & kUseCurrent ? to_string(spl::or_null(caching->current)) : caching->text;
}

Result<Int> CachingIterator_getFlags(const Object& self) {
  return TRY(outer_of<Caching>(self))->flags;
}

Status CachingIterator_setFlags(const Object& self, Int flags) {
  Caching* caching = TRY(outer_of<Caching>(self));
  TRY(check_flags(flags, 1));
  if (Int dropped = caching->flags & ~flags & (kCallToString | kUseInner)) {
    return throw_exception("InvalidArgumentException", "Unsetting flag {} is not possible",
                           dropped & kCallToString ? "CALL_TO_STRING" : "TOSTRING_USE_INNER");
  }
  if (flags & ~caching->flags & kFullCache) caching->cache = Array();
  caching->flags = flags & kPublicFlags;
  return {};
}

Result<Value> CachingIterator_offsetGet(const Object& self, const Value& key) {
  String name = TRY(spl::string_argument(key, 1, "key"));
  if (Borrowed element = TRY(full_cache(self))->find(name)) return element->deref();
  warning("Undefined array key \"{}\"", name);
  return Value();
}

Status CachingIterator_offsetSet(const Object& self, const Value& key, const Value& value) {
  String name = TRY(spl::string_argument(key, 1, "key"));
  TRY(full_cache(self))->set(name, value);
  return {};
}

Status CachingIterator_offsetUnset(const Object& self, const Value& key) {
  String name = TRY(spl::string_argument(key, 1, "key"));
  TRY(full_cache(self))->remove(name);
  return {};
}

Result<bool> CachingIterator_offsetExists(const Object& self, const Value& key) {
  String name = TRY(spl::string_argument(key, 1, "key"));
  return TRY(full_cache(self))->contains(name);
}

Result<Array> CachingIterator_getCache(const Object& self) {
  return *TRY(full_cache(self));
}

Result<Int> CachingIterator_count(const Object& self) {
  return Int(TRY(full_cache(self))->size());
}

Status RecursiveCachingIterator_construct(const Object& self, const Object& iterator, Int flags) {
  static constinit BuiltinClass recursive_iterator{"RecursiveIterator"};
  if (!iterator->cls->is_a(*recursive_iterator))
    return argument_type_error(1, "must be of type RecursiveIterator, {} given", iterator->class_name());
  TRY(CachingIterator_construct(self, iterator, flags));
  self.native<Caching>().is_recursive = true;
  return {};
}

Result<bool> RecursiveCachingIterator_hasChildren(const Object& self) {
  return bool(TRY(outer_of<Caching>(self))->children);
}

Result<Value> RecursiveCachingIterator_getChildren(const Object& self) {
  return TRY(outer_of<Caching>(self))->children.or_null();
}

}  // namespace phorc::ext
