// RecursiveIteratorIterator and RecursiveTreeIterator.
#include "extensions/spl/iterators/recursive.stub.h"

#include <array>

#include "extensions/spl/iterators/outer.h"
#include "extensions/spl/support.h"
#include "runtime/object/iteration.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

enum Mode : uint8_t { kLeavesOnly, kSelfFirst, kChildFirst };
enum Flag : uint8_t { kBypassCurrent = 4, kBypassKey = 8, kCatchGetChild = 16 };

constinit BuiltinClass recursive_iterator{"RecursiveIterator"};
constinit BuiltinClass recursive_caching_iterator{"RecursiveCachingIterator"};

bool is_recursive_iterator(const Value& value) {
  return value.is_object() && value.as_object()->cls->is_a(*recursive_iterator);
}

// What is to be done next with a level's current element.
enum class Task : uint8_t { Advance, Check, Test, Yield, Descend };

struct Level {
  ObjectIterator* operator->() const { return &as_cell<ObjectIterator>(cell); }

  Object object;
  Value cell;
  Task task = Task::Check;
};

// Any call of a script's method may change the levels, so none is held by reference across one.
class Walker : public NativeDelegate {
 public:
  Walker() = default;
  Walker(const Walker&) = delete;

  Status start(const Object& self, const Value& root) {
    if (!is_recursive_iterator(root)) {
      return throw_exception("InvalidArgumentException",
                             "An instance of RecursiveIterator or IteratorAggregate creating it is required");
    }
    Vector<Level> old = std::exchange(levels, {{root.as_object(), TRY(make_iterator(root.as_object()))}});
    const Class& cls = *self->cls;
    hooks_ = {spl::find_override(cls, "beginIteration"),  spl::find_override(cls, "endIteration"),
              spl::find_override(cls, "callHasChildren"), spl::find_override(cls, "callGetChildren"),
              spl::find_override(cls, "beginChildren"),   spl::find_override(cls, "endChildren"),
              spl::find_override(cls, "nextElement")};
    return {};
  }

  Level top() const { return levels.back(); }
  Int depth() const { return Int(levels.size()) - 1; }

  Status rewind(const Object& self) {
    while (depth() > 0) {
      ascend();
      TRY(notify(self, hooks_.end_children));
    }
    levels.back().task = Task::Check;
    TRY(top()->rewind());
    if (!std::exchange(is_iterating_, true)) TRY(notify(self, hooks_.begin_iteration));
    return next(self);
  }

  Result<bool> valid(const Object& self) {
    for (size_t i = levels.size(); i-- > 0;) {
      if (i < levels.size() && TRY(Level(levels[i])->valid())) return true;
    }
    if (std::exchange(is_iterating_, false)) TRY(notify(self, hooks_.end_iteration));
    return false;
  }

  Status next(const Object& self) {
    while (!TRY(step(self))) TRY(check_exception());
    return {};
  }

  Object delegate() const override { return levels.empty() ? Object() : levels.back().object; }
  void visit(Visitor& visitor) const override {
    for (const Level& level : levels) {
      visitor(level.object);
      visitor(level.cell);
    }
  }
  Result<Value> iterate(const Object&, bool) override {
    return levels.empty() ? Result<Value>(throw_error("Object is not initialized")) : Value();
  }

  Vector<Level> levels;
  Int mode = kLeavesOnly;
  Int flags = 0;
  Int max_depth = -1;

 private:
  static Status notify(const Object& self, Function* hook) {
    if (hook) TRY(call_method(self, *hook));
    return {};
  }

  Status tolerate(const Status& status) const {
    return status.failed() ? spl::catch_if(flags & kCatchGetChild) : status;
  }

  bool then(Task task, bool stops = false) {
    levels.back().task = task;
    return stops;
  }

  // True once at an element to show, or at the end.
  Result<bool> step(const Object& self) {
    switch (levels.back().task) {
      case Task::Advance: TRY(tolerate(top()->next())); [[fallthrough]];
      case Task::Check:
        if (TRY(top()->valid())) return then(Task::Test);
        if (depth() == 0) return true;
        TRY(tolerate(notify(self, hooks_.end_children)));
        if (depth() > 0) ascend();
        return false;
      case Task::Test: return test(self);
      case Task::Yield:
        then(mode == kSelfFirst ? Task::Descend : Task::Advance);
        TRY(notify(self, hooks_.next_element));
        return true;
      case Task::Descend: TRY(descend(self)); return false;
    }
    return true;
  }

  Result<bool> test(const Object& self) {
    Result<Value> has_children = hooks_.has_children ? call_method(self, *hooks_.has_children)
                                                     : call_method(top().object, "hasChildren");
    then(Task::Advance);
    if (has_children.failed()) TRY(tolerate(Failure{}));
    if (to_bool(*has_children)) {
      bool may_descend = max_depth == -1 || max_depth > depth();
      if (may_descend && mode >= kLeavesOnly && mode <= kChildFirst)
        return then(mode == kSelfFirst ? Task::Yield : Task::Descend);
      if (mode == kLeavesOnly) return false;
    }
    TRY(tolerate(notify(self, hooks_.next_element)));
    return true;
  }

  Status descend(const Object& self) {
    Result<Value> children = hooks_.get_children ? call_method(self, *hooks_.get_children)
                                                 : call_method(top().object, "getChildren");
    if (children.failed()) {
      TRY(tolerate(Failure{}));
      then(Task::Advance);
      return {};
    }
    if (!is_recursive_iterator(*children)) {
      return throw_exception(
          "UnexpectedValueException",
          "Objects returned by RecursiveIterator::getChildren() must implement RecursiveIterator");
    }
    then(mode == kChildFirst ? Task::Yield : Task::Advance);
    Value cell = TRY(make_iterator(children->as_object()));
    levels.push_back({children->as_object(), std::move(cell)});
    TRY(top()->rewind());
    return tolerate(notify(self, hooks_.begin_children));
  }

  // The level goes last, since its destructor may use this iterator.
  void ascend() {
    Level left = std::move(levels.back());
    levels.pop_back();
  }

  struct Hooks {
    Function* begin_iteration;
    Function* end_iteration;
    Function* has_children;
    Function* get_children;
    Function* begin_children;
    Function* end_children;
    Function* next_element;
  };
  Hooks hooks_{};
  bool is_iterating_ = false;
};

struct Tree final : Walker {
  enum Part : uint8_t { kLeft, kMiddleHasNext, kMiddleLast, kEndHasNext, kEndLast, kRight };

  std::array<String, kRight + 1> prefix{"", "| ", "  ", "|-", "\\-", ""};
  String postfix;
};

template <std::derived_from<Walker> T = Walker>
Result<T*> walker_of(const Object& self) {
  T& walker = self.native<T>();
  if (walker.levels.empty())
    return throw_error("The {} instance wasn't initialized properly", self->class_name());
  return &walker;
}

Result<Object> root_of(const Object& traversable) {
  return traversable->cls->magic.get_iterator ? spl::aggregated_iterator(traversable) : traversable;
}

Result<Value> decorate(const Object& self, const String& text) {
  String prefix = TRY(RecursiveTreeIterator_getPrefix(self));
  return format("{}{}{}", prefix, text, self.native<Tree>().postfix);
}

}  // namespace

const NativeType RecursiveIteratorIterator_type = native_type_of<Walker>();
const NativeType RecursiveTreeIterator_type = native_type_of<Tree>();

Status RecursiveIteratorIterator_construct(const Object& self, const Object& iterator, Int mode, Int flags) {
  auto& walker = self.native<Walker>();
  walker.mode = mode;
  walker.flags = flags;
  return walker.start(self, TRY(root_of(iterator)));
}

Status RecursiveIteratorIterator_rewind(const Object& self) {
  return TRY(walker_of(self))->rewind(self);
}

Result<bool> RecursiveIteratorIterator_valid(const Object& self) {
  return TRY(walker_of(self))->valid(self);
}

Result<Value> RecursiveIteratorIterator_key(const Object& self) {
  return unwrap(TRY(TRY(walker_of(self))->top()->key()));
}

Result<Value> RecursiveIteratorIterator_current(const Object& self) {
  return unwrap(TRY(TRY(walker_of(self))->top()->current()));
}

Status RecursiveIteratorIterator_next(const Object& self) {
  return TRY(walker_of(self))->next(self);
}

Result<Int> RecursiveIteratorIterator_getDepth(const Object& self) {
  return TRY(walker_of(self))->depth();
}

Result<Value> RecursiveIteratorIterator_getSubIterator(const Object& self, std::optional<Int> level) {
  Walker* walker = TRY(walker_of(self));
  size_t index = level.value_or(walker->depth());
  return index < walker->levels.size() ? Value(walker->levels[index].object) : Value();
}

Result<Object> RecursiveIteratorIterator_getInnerIterator(const Object& self) {
  return TRY(walker_of(self))->top().object;
}

// The five hooks do nothing until a subclass overrides them.
Status RecursiveIteratorIterator_beginIteration(const Object&) {
  return {};
}

Result<bool> RecursiveIteratorIterator_callHasChildren(const Object& self) {
  return to_bool(TRY(call_method(TRY(walker_of(self))->top().object, "hasChildren")));
}

Result<Value> RecursiveIteratorIterator_callGetChildren(const Object& self) {
  return call_method(TRY(walker_of(self))->top().object, "getChildren");
}

Status RecursiveIteratorIterator_setMaxDepth(const Object& self, Int max_depth) {
  if (max_depth < -1) return argument_error(1, "must be greater than or equal to -1");
  self.native<Walker>().max_depth = std::min<Int>(max_depth, INT32_MAX);
  return {};
}

Result<Value> RecursiveIteratorIterator_getMaxDepth(const Object& self) {
  Int max_depth = self.native<Walker>().max_depth;
  return max_depth == -1 ? Value(false) : Value(max_depth);
}

Status RecursiveTreeIterator_construct(const Object& self, const Value& iterator, Int flags,
                                       Int caching_flags, Int mode) {
  Object root = TRY(root_of(TRY(spl::object_argument(iterator, 1))));
  auto& tree = self.native<Tree>();
  tree.mode = mode;
  tree.flags = flags;
  if (!root->cls->is_a(*recursive_iterator)) {
    return type_error(
        "RecursiveCachingIterator::__construct(): Argument #1 ($iterator) must be of type "
        "RecursiveIterator, {} given",
        root->class_name());
  }
  return tree.start(self, TRY(construct(*recursive_caching_iterator, {{root, caching_flags}})));
}

Result<Value> RecursiveTreeIterator_key(const Object& self) {
  Value key = TRY(RecursiveIteratorIterator_key(self));
  return self.native<Tree>().flags & kBypassKey ? key : decorate(self, TRY(to_string(key)));
}

Result<Value> RecursiveTreeIterator_current(const Object& self) {
  if (self.native<Tree>().flags & kBypassCurrent) return RecursiveIteratorIterator_current(self);
  return decorate(self, TRY(RecursiveTreeIterator_getEntry(self)));
}

Result<String> RecursiveTreeIterator_getPrefix(const Object& self) {
  Tree* tree = TRY(walker_of<Tree>(self));
  String text = tree->prefix[Tree::kLeft];
  for (Int level = 0; level <= tree->depth(); ++level) {
    bool has_next = TRY(call_method(Object(tree->levels[level].object), "hasNext")).is_true();
    Tree::Part part = level < tree->depth() ? (has_next ? Tree::kMiddleHasNext : Tree::kMiddleLast)
                                            : (has_next ? Tree::kEndHasNext : Tree::kEndLast);
    text.append(tree->prefix[part]);
  }
  text.append(tree->prefix[Tree::kRight]);
  return text;
}

Status RecursiveTreeIterator_setPostfix(const Object& self, const String& postfix) {
  self.native<Tree>().postfix = postfix;
  return {};
}

Status RecursiveTreeIterator_setPrefixPart(const Object& self, Int part, const String& value) {
  if (part < 0 || part > Tree::kRight)
    return argument_error(1, "must be a RecursiveTreeIterator::PREFIX_* constant");
  self.native<Tree>().prefix[part] = value;
  return {};
}

Result<String> RecursiveTreeIterator_getEntry(const Object& self) {
  Value entry = TRY(RecursiveIteratorIterator_current(self));
  return entry.is_array() ? String("Array") : to_string(entry);
}

Result<String> RecursiveTreeIterator_getPostfix(const Object& self) {
  return TRY(walker_of<Tree>(self))->postfix;
}

}  // namespace phorc::ext
