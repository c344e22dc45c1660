#pragma once

#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

// The cache's encoding: values as they lie in memory, and lists after their length. Only the build that wrote
// an entry reads it, and only after its checksum has matched.
namespace phorc::cache {

template <typename T>
concept Plain = std::is_trivially_copyable_v<T> && !std::is_pointer_v<T> && !std::is_array_v<T> &&
                !std::is_convertible_v<T, std::string_view>;

class Writer {
 public:
  template <Plain T>
  Writer& operator<<(const T& value) {
    bytes.append(reinterpret_cast<const char*>(&value), sizeof(T));
    return *this;
  }
  Writer& operator<<(std::string_view text) {
    *this << uint32_t(text.size());
    bytes += text;
    return *this;
  }
  template <Plain T>
  Writer& operator<<(const std::vector<T>& list) {
    return *this << std::string_view(reinterpret_cast<const char*>(list.data()), list.size() * sizeof(T));
  }
  // A list that the reader can use where it lies.
  template <Plain T>
  void write_table(std::span<const T> rows) {
    *this << uint32_t(rows.size());
    bytes.append(-bytes.size() % alignof(T), '\0');
    bytes.append(reinterpret_cast<const char*>(rows.data()), rows.size_bytes());
  }

  std::string bytes;
};

class Reader {
 public:
  explicit Reader(std::string_view bytes) : rest_(bytes) {}

  template <Plain T>
  T read() {
    T value;
    std::memcpy(static_cast<void*>(&value), take(sizeof(T)).data(), sizeof(T));
    return value;
  }
  uint32_t read_count() { return read<uint32_t>(); }
  std::string_view read_text() { return take(read_count()); }
  template <Plain T>
  std::vector<T> read_list() {
    std::string_view bytes = read_text();
    std::vector<T> list(bytes.size() / sizeof(T));
    bytes.copy(reinterpret_cast<char*>(list.data()), bytes.size());
    return list;
  }
  template <Plain T>
  std::span<const T> read_table() {
    uint32_t count = read_count();
    take(-reinterpret_cast<uintptr_t>(rest_.data()) % alignof(T));
    return {reinterpret_cast<const T*>(take(count * sizeof(T)).data()), count};
  }
  bool is_at_end() const { return rest_.empty(); }

 private:
  std::string_view take(size_t size) {
    std::string_view taken = rest_.substr(0, size);
    rest_.remove_prefix(size);
    return taken;
  }

  std::string_view rest_;
};

}  // namespace phorc::cache
