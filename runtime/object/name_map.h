#pragma once

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <string_view>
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
    uint32_t slot = slots_[probe(name)];
    return slot ? entries_[slot - 1].value : nullptr;
  }

  // A name that is already there keeps its position.
  void set(std::string_view name, T* value) {
    if (entries_.size() * 2 >= slots_.size()) rehash(std::max<size_t>(slots_.size() * 4, 8));
    uint32_t& slot = slots_[probe(name)];
    if (slot) {
      entries_[slot - 1].value = value;
    } else {
      entries_.push_back({name, value});
      slot = entries_.size();
    }
  }

  void remove(std::string_view name) {
    std::erase_if(entries_, [&](const Entry& entry) { return matches(entry.name, name); });
    rehash(slots_.size());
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

  size_t probe(std::string_view name) const {
    for (size_t i = hash_name(name);; ++i) {
      i &= slots_.size() - 1;
      if (!slots_[i] || matches(entries_[slots_[i] - 1].name, name)) return i;
    }
  }

  void rehash(size_t capacity) {
    slots_.assign(capacity, 0);
    for (uint32_t i = 0; i < entries_.size(); ++i) slots_[probe(entries_[i].name)] = i + 1;
  }

  std::vector<Entry> entries_;
  std::vector<uint32_t> slots_;  // An entry's index + 1, or 0.
};

}  // namespace phorc
