#pragma once

#include <span>
#include <string>

// Shared objects in lib/phorc, which take the runtime's symbols from the program that loads them.
namespace phorc {

// The file of the module with this name: lib/phorc lies beside the program's folder.
std::string module_path(std::string_view name);

// The C++ side of some extensions, loaded on first use. The stub generator defines one for each module.
class Module {
 public:
  constexpr Module(const char* name, const char* extensions, std::span<const char* const> libraries)
      : name_(name), extensions_(extensions), libraries_(libraries) {}

  // A failure is reported on standard error, once, and is final.
  bool load();
  // Whether it loads. While all its files are where the build saw them, that is taken on trust.
  bool is_available();
  // Null if it does not load, or has no such symbol.
  void* find_symbol(const char* symbol);
  const char* name() const { return name_; }

 private:
  enum class State : uint8_t { Unknown, Present, Loaded, Failed };

  const char* name_;
  const char* extensions_;  // For the message.
  std::span<const char* const> libraries_;
  State state_ = State::Unknown;
  void* handle_ = nullptr;
};

}  // namespace phorc
