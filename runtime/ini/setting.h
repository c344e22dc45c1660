#pragma once

#include <optional>

#include "runtime/value/string.h"

namespace phorc::ini {

// Who may change a setting. The values are those of INI_USER and its kin.
enum Access : uint8_t { kUser = 1, kPerDirectory = 2, kSystem = 4, kAll = 7 };

enum class Stage : uint8_t { Configure, Run, Restore };

// An INI setting. Define one as a global beside the code that reads it:
//
//   ini::Setting max_depth("standard", "unserialize_max_depth", "4096");
//
// Its value lives in process memory. What a script changes is restored when the request ends.
class Setting {
 public:
  // Sees a new value before it is stored, and may refuse it. It is not called for the default.
  using Hook = bool (*)(StringView value, Stage stage);

  // A null default means that the setting has no value.
  Setting(const char* extension, const char* name, const char* default_value, int access = kAll,
          Hook hook = nullptr);
  Setting(const Setting&) = delete;

  StringView extension() const { return extension_; }
  StringView name() const { return name_; }
  int access() const { return is_imposed_ ? kSystem : access_; }

  // It ends in a NUL, and is valid until the setting changes.
  StringView text() const { return current_.data() ? current_ : ""; }
  const char* c_str() const { return text().data(); }
  bool has_value() const { return current_.data() != nullptr; }
  bool flag() const;
  Int number() const;
  // The value that each request starts with.
  std::optional<StringView> configured_text() const;

  // For the rest of the request. Access is the caller's to check.
  bool change(StringView value);
  // Likewise, but on the administrator's word: scripts can then neither change nor restore it.
  bool impose(StringView value);
  void restore();
  // For the rest of the process.
  bool configure(StringView value);
  // From now on only the administrator may change it.
  void reserve() { access_ = kSystem; }

  static Setting* find(StringView name);
  // One that exists.
  static Setting& named(StringView name) { return *find(name); }
  static Vector<Setting*> all();

 private:
  void store_for_request(StringView value);

  const char* extension_;
  StringView name_;
  StringView configured_;
  StringView current_;
  Hook hook_;
  Setting* next_;
  uint8_t access_;
  bool is_changed_ = false;
  bool is_imposed_ = false;
  bool awaits_restore_ = false;
};

// "on", "yes", "true" or a number other than zero.
bool parse_flag(StringView text);

// A number with an optional suffix K, M or G.
struct Quantity {
  Int value = 0;
  String problem;  // Empty if the text is well formed.
};
Quantity parse_quantity(StringView text);
// Warns about a malformed quantity.
Int quantity_for(StringView setting, StringView text);

}  // namespace phorc::ini
