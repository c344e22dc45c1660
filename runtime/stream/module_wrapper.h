#pragma once

#include "runtime/builtin/module.h"
#include "runtime/stream/builtin_wrapper.h"

namespace phorc {

// Stands for a wrapper that lies in a module, which exports `extern "C" Wrapper* symbol()`.
class ModuleWrapper final : public Wrapper {
 public:
  constexpr ModuleWrapper(Module& module, const char* symbol, StringView label)
      : module_(module), symbol_(symbol), label_(label) {}

  Value open(OpenRequest& request) override { return real() ? real()->open(request) : Value(); }
  Value open_directory(OpenRequest& request) override {
    return real() ? real()->open_directory(request) : Value();
  }
  std::optional<FileStatus> status(const String& path, int flags) override {
    return real() ? real()->status(path, flags) : std::nullopt;
  }
  bool unlink(const String& path, const Value& context) override {
    return real() && real()->unlink(path, context);
  }
  bool rename(const String& from, const String& to, const Value& context) override {
    return real() && real()->rename(from, to, context);
  }
  bool can_rename() const override { return real() && real()->can_rename(); }
  bool make_directory(const String& path, Int mode, bool recursive, const Value& context) override {
    return real() && real()->make_directory(path, mode, recursive, context);
  }
  bool remove_directory(const String& path, const Value& context) override {
    return real() && real()->remove_directory(path, context);
  }
  StringView label() const override { return label_; }

 private:
  // Null if the module is missing.
  Wrapper* real() const {
    if (real_) return real_;
    auto* get = reinterpret_cast<Wrapper* (*)()>(module_.find_symbol(symbol_));
    return real_ = get ? get() : nullptr;
  }

  Module& module_;
  const char* symbol_;
  StringView label_;
  mutable Wrapper* real_ = nullptr;
};

}  // namespace phorc
