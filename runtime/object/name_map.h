#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <string_view>
#include <utility>
#include <vector>

namespace phorc {

// Ignores ASCII case. The stub generator lays out its tables with it too.
inline uint32_t hash_name(std::string_view name) {
  uint64_t hash = name.size();
  auto add = [&](uint64_t word) {
    hash = (hash ^ (word | 0x2020202020202020)) * 0x9e3779b97f4a7c15;
    hash ^= hash >> 32;
  };
  uint64_t word = 0;
  if (name.size() < 8) {
    for (char c : name) word = word << 8 | uint8_t(c);
  } else {
    for (size_t i = 0; i + 8 < name.size(); i += 8) {
      std::memcpy(&word, name.data() + i, 8);
      add(word);
    }
    std::memcpy(&word, name.data() + name.size() - 8, 8);
  }
  add(word);
  return uint32_t(hash * 0x9e3779b97f4a7c15 >> 32);
}

bool equals_ignoring_case(std::string_view left, std::string_view right);

enum class Case : bool { Sensitive, Insensitive };

// Names to pointers, in order of insertion, in process memory. The names' bytes must outlive it.
template <typename T, Case kCase = Case::Sensitive>
class NameMap {
 public:
  struct Entry {
    std::string_view name;
    T* value;
  };

  T* find(std::string_view name) const {
    if (entries_.empty()) return nullptr;
    uint32_t number = slots_[probe(name, hash_name(name))].number;
    return number ? entries_[number - 1].value : nullptr;
  }

  // A name that is already there keeps its position.
  void set(std::string_view name, T* value) { place(name, hash_name(name)) = value; }

  // Where a name's value is, which is null if the name is new.
  T*& place(std::string_view name, uint32_t hash) {
    if (entries_.size() * 2 >= slots_.size()) grow();
    Slot& slot = slots_[probe(name, hash)];
    if (!slot.number) {
      entries_.push_back({name, nullptr});
      slot = {uint32_t(entries_.size()), hash};
    }
    return entries_[slot.number - 1].value;
  }

  void remove(std::string_view name) {
    for (const Entry& entry : std::exchange(*this, {})) {
      if (!matches(entry.name, name)) set(entry.name, entry.value);
    }
  }

  size_t size() const { return entries_.size(); }
  auto begin() const { return entries_.begin(); }
  auto end() const { return entries_.end(); }

 private:
  static bool matches(std::string_view left, std::string_view right) {
    if (left.size() != right.size()) return false;
    return left.data() == right.data() ||
           (kCase == Case::Sensitive ? left == right : equals_ignoring_case(left, right));
  }

  struct Slot {
    uint32_t number;  // An entry's index + 1, or 0.
    uint32_t hash;
  };

  size_t probe(std::string_view name, uint32_t hash) const {
    for (size_t i = hash;; ++i) {
      i &= slots_.size() - 1;
      const Slot& slot = slots_[i];
      if (!slot.number || (slot.hash == hash && matches(entries_[slot.number - 1].name, name))) return i;
    }
  }

  void grow() {
    size_t mask = std::max<size_t>(slots_.size() * 4, 8) - 1;
    for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(mask + 1))) {
      size_t i = slot.hash & mask;
      while (slot.number && slots_[i].number) i = (i + 1) & mask;
      if (slot.number) slots_[i] = slot;
    }
  }

  std::vector<Entry> entries_;
  std::vector<Slot> slots_;
};

}  // namespace phorc
