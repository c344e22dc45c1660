// The array_diff() and array_intersect() families.
#include "extensions/standard/array/sets.stub.h"

#include "extensions/standard/array/elements.h"
#include "extensions/standard/array/hybrid_sort.h"
#include "extensions/standard/array/ordering.h"

namespace phorc::ext {
namespace {

enum class Operation : bool { Difference, Intersection };
// How one side of the elements, values or keys, is compared.
enum Match : uint8_t { kIgnored, kAsStrings, kByCallback };

struct Side {
  Match match;
  Callable callback;

  Int order(const Value& left, const Value& right) const {
    if (match == kByCallback) return call_comparison(callback, left, right);
    return comparison_for(kSortString)(left, right);
  }
};

// One array sorted by the side that leads the comparison, and how far a merge has come in it.
struct Run {
  const Array* array;
  SortItems items;
  size_t next = 0;

  bool at_end() const { return next == items.size(); }
  const SortItem& head() const { return items[next]; }
};

class SetOperation {
 public:
  SetOperation(Operation operation, Match values, Match keys, const Array& first)
      : operation_(operation), values_{values, {}}, keys_{keys, {}}, first_(first) {}

  Result<Array> run(StringView function, Arguments rest) {
    TRY(read_arguments(function, rest));
    if (first_.empty()) return Array();
    if (keys_.match == kAsStrings)
      return filter([&](auto key, auto& value) { return in_others_by_key(key, value); });
    if (keys_.match == kIgnored && values_.match == kAsStrings && can_hash_values())
      return filter_by_string_sets();
    return filter_by_merging();
  }

 private:
  bool intersects() const { return operation_ == Operation::Intersection; }

  Status read_arguments(StringView function, Arguments rest) {
    size_t callbacks = (values_.match == kByCallback) + (keys_.match == kByCallback);
    if (rest.size() < callbacks) {
      return throw_exception("ArgumentCountError", "{}() expects at least {} arguments, {} given", function,
                             callbacks + 1, rest.size() + 1);
    }
    others_ = rest.first(rest.size() - callbacks);
    size_t index = others_.size();
    for (Side* side : {&values_, &keys_}) {
      if (side->match != kByCallback) continue;
      side->callback = TRY(callable_argument(rest[index], index + 2));
      ++index;
    }
    for (size_t i = 0; i < others_.size(); ++i) TRY(require_array(others_[i], i + 2));
    return {};
  }

  // Keeps the elements that are `present` in the others for an intersection, or absent for a difference.
  Result<Array> filter(auto present) {
    // A difference tends to keep most elements.
    Array result = intersects() ? Array() : empty_like(first_, first_.size());
    for (auto [key, value] : first_.stored()) {
      if (present(key, value) == intersects()) result.set(key, value.copy_as_element());
      TRY(check_exception());
    }
    return result;
  }

  // In all the others for an intersection, in any for a difference.
  bool in_others_by_key(ArrayKey key, const Value& value) const {
    for (const Value& other : others_) {
      Borrowed found = other.as_array().find(key);
      bool matches = found && (values_.match == kIgnored || values_.order(value, *found) == 0);
      if (matches != intersects()) return matches;
    }
    return intersects();
  }

  // An intersection converts arrays and objects at each comparison, which scripts can see.
  bool can_hash_values() const {
    auto is_flat = [](const Array& array) {
      for (auto [key, value] : array) {
        if (value.is_array() || value.is_object()) return false;
      }
      return true;
    };
    auto other_is_flat = [&](const Value& other) { return is_flat(other.as_array()); };
    return !intersects() || (is_flat(first_) && std::all_of(others_.begin(), others_.end(), other_is_flat));
  }

  static Value string_key(const Value& value) {
    return value.is_int() ? value : Value(to_string(value).take());
  }

  Result<Array> filter_by_string_sets() {
    // For each string, in how many of the other arrays in a row it occurs.
    Array counts = Array::map(others_.empty() ? 0 : others_[0].as_array().size());
    Int needed = intersects() ? Int(others_.size()) : 1;
    for (size_t i = 0; i < others_.size(); ++i) {
      for (auto [key, value] : others_[i].as_array()) {
        Value text = string_key(value);
        if (i == 0 || !intersects()) {
          counts.set(as_key(text), 1);
        } else if (Value* count = counts.find_place(as_key(text)); count && count->as_int() == Int(i)) {
          *count = i + 1;
        }
      }
    }
    if (needed == 0 || (counts.empty() && !intersects())) return first_;
    return filter([&](ArrayKey, const Value& value) {
      Borrowed count = counts.find(as_key(string_key(value)));
      return count && count->as_int() == needed;
    });
  }

  const Side& leading() const { return keys_.match == kIgnored ? values_ : keys_; }

  Run sorted_run(const Array& array) const {
    Run run{&array, items_of(array, keys_.match == kIgnored ? SortBy::Values : SortBy::Keys)};
    hybrid_sort(run.items.data(), run.items.size(), [&](const SortItem& left, const SortItem& right) {
      return leading().order(left.value(), right.value()) > 0;
    });
    return run;
  }

  bool values_differ(const SortItem& item, const Run& run, const SortItem& other) const {
    if (keys_.match == kIgnored || values_.match == kIgnored) return false;
    return values_.order(*first_.value_at(item.position), *run.array->value_at(other.position)) != 0;
  }

  // Moves a run past the items below `item`, and past its match if there is one.
  bool advance_to(const SortItem& item, Run& run) const {
    for (; !run.at_end(); ++run.next) {
      Int order = leading().order(item.value(), run.head().value());
      if (order > 0) continue;
      if (order < 0 || values_differ(item, run, run.head())) return false;
      ++run.next;
      return true;
    }
    return false;
  }

  // A key callback for a difference need only tell equal from unequal.
  bool scan_for(const SortItem& item, const Run& run) const {
    for (const SortItem& other : run.items) {
      if (keys_.order(item.value(), other.value()) == 0) return !values_differ(item, run, other);
    }
    return false;
  }

  // The run that settles an item's fate: one that lacks it for an intersection, or has it for a difference.
  Run* deciding_run(const SortItem& item, Vector<Run>& runs) const {
    bool scans = !intersects() && keys_.match != kIgnored;
    for (Run& run : runs) {
      if ((scans ? scan_for(item, run) : advance_to(item, run)) != intersects()) return &run;
    }
    return nullptr;
  }

  // Whether the head of `own` shares the fate of the item before it.
  bool shares_fate(const Run& own, const Run* decider) const {
    if (decider && intersects()) {
      return decider->at_end() || leading().order(own.head().value(), decider->head().value()) < 0;
    }
    return keys_.match == kIgnored && values_.order(own.items[own.next - 1].value(), own.head().value()) == 0;
  }

  Result<Array> filter_by_merging() {
    Run own = sorted_run(first_);
    Vector<Run> runs;
    for (const Value& other : others_) runs.push_back(sorted_run(other.as_array()));
    Array result = first_;
    while (!own.at_end()) {
      TRY(check_exception());
      Run* decider = deciding_run(own.head(), runs);
      do {
        if (decider) result.remove(first_.key_at(own.head().position));
        ++own.next;
      } while (!own.at_end() && shares_fate(own, decider));
    }
    return result;
  }

  Operation operation_;
  Side values_;
  Side keys_;
  const Array& first_;
  Arguments others_;
};

SetOperation difference(const Array& array, Match values, Match keys) {
  return {Operation::Difference, values, keys, array};
}

SetOperation intersection(const Array& array, Match values, Match keys) {
  return {Operation::Intersection, values, keys, array};
}

}  // namespace

Result<Array> array_diff(const Array& array, Arguments rest) {
  return difference(array, kAsStrings, kIgnored).run(__func__, rest);
}

Result<Array> array_diff_key(const Array& array, Arguments rest) {
  return difference(array, kIgnored, kAsStrings).run(__func__, rest);
}

Result<Array> array_diff_assoc(const Array& array, Arguments rest) {
  return difference(array, kAsStrings, kAsStrings).run(__func__, rest);
}

Result<Array> array_diff_ukey(const Array& array, Arguments rest) {
  return difference(array, kIgnored, kByCallback).run(__func__, rest);
}

Result<Array> array_diff_uassoc(const Array& array, Arguments rest) {
  return difference(array, kAsStrings, kByCallback).run(__func__, rest);
}

Result<Array> array_udiff(const Array& array, Arguments rest) {
  return difference(array, kByCallback, kIgnored).run(__func__, rest);
}

Result<Array> array_udiff_assoc(const Array& array, Arguments rest) {
  return difference(array, kByCallback, kAsStrings).run(__func__, rest);
}

Result<Array> array_udiff_uassoc(const Array& array, Arguments rest) {
  return difference(array, kByCallback, kByCallback).run(__func__, rest);
}

Result<Array> array_intersect(const Array& array, Arguments rest) {
  return intersection(array, kAsStrings, kIgnored).run(__func__, rest);
}

Result<Array> array_intersect_key(const Array& array, Arguments rest) {
  return intersection(array, kIgnored, kAsStrings).run(__func__, rest);
}

Result<Array> array_intersect_assoc(const Array& array, Arguments rest) {
  return intersection(array, kAsStrings, kAsStrings).run(__func__, rest);
}

Result<Array> array_intersect_ukey(const Array& array, Arguments rest) {
  return intersection(array, kIgnored, kByCallback).run(__func__, rest);
}

Result<Array> array_intersect_uassoc(const Array& array, Arguments rest) {
  return intersection(array, kAsStrings, kByCallback).run(__func__, rest);
}

Result<Array> array_uintersect(const Array& array, Arguments rest) {
  return intersection(array, kByCallback, kIgnored).run(__func__, rest);
}

Result<Array> array_uintersect_assoc(const Array& array, Arguments rest) {
  return intersection(array, kByCallback, kAsStrings).run(__func__, rest);
}

Result<Array> array_uintersect_uassoc(const Array& array, Arguments rest) {
  return intersection(array, kByCallback, kByCallback).run(__func__, rest);
}

}  // namespace phorc::ext
