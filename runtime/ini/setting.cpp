#include "runtime/ini/setting.h"

#include <cstdlib>

#include "runtime/ini/configuration.h"
#include "runtime/request/request_local.h"

namespace phorc::ini {
namespace {

constinit Setting* newest = nullptr;

StringView copy_to_process(StringView text) {
  char* copy = new char[text.size() + 1];
  copy[text.copy(copy, text.size())] = '\0';
  return {copy, text.size()};
}

}  // namespace

Setting::Setting(const char* extension, const char* name, const char* default_value, int access, Hook hook)
    : extension_(extension),
      name_(name),
      configured_(default_value ? default_value : StringView()),
      current_(configured_),
      hook_(hook),
      next_(std::exchange(newest, this)),
      access_(access) {
  // A module can be loaded after the configuration is read.
  const Value* value = configured_value(name_);
  if (value && value->is_string()) configure(value->as_string());
}

bool Setting::flag() const {
  return parse_flag(text());
}

Int Setting::number() const {
  return parse_quantity(text()).value;
}

std::optional<StringView> Setting::configured_text() const {
  return configured_.data() ? std::optional(configured_) : std::nullopt;
}

bool Setting::change(StringView value) {
  if (hook_ && !hook_(value, Stage::Run)) return false;
  store_for_request(value);
  return true;
}

bool Setting::impose(StringView value) {
  // What the process has linked and compiled rests on the level, so a request cannot have its own.
  if (name_ == "phorc.language") return value == text();
  if (hook_ && !hook_(value, Stage::Configure)) return false;
  store_for_request(value);
  return is_imposed_ = true;
}

void Setting::store_for_request(StringView value) {
  StringView replaced = std::exchange(current_, copy_to_process(value));
  if (std::exchange(is_changed_, true)) delete[] replaced.data();
  if (std::exchange(awaits_restore_, true)) return;
  on_request_end(
      [](void* argument) {
        auto* setting = static_cast<Setting*>(argument);
        setting->awaits_restore_ = setting->is_imposed_ = false;
        setting->restore();
      },
      this);
}

void Setting::restore() {
  if (is_imposed_ || !std::exchange(is_changed_, false)) return;
  delete[] std::exchange(current_, configured_).data();
  if (hook_) hook_(text(), Stage::Restore);
}

bool Setting::configure(StringView value) {
  restore();
  if (hook_ && !hook_(value, Stage::Configure)) return false;
  current_ = configured_ = String::intern(value).view();
  return true;
}

Setting* Setting::find(StringView name) {
  static constinit Setting* recent[64] = {};
  Setting*& setting = recent[hash_bytes(name) % std::size(recent)];
  if (setting && setting->name_ == name) return setting;
  setting = newest;
  while (setting && setting->name_ != name) setting = setting->next_;
  return setting;
}

Vector<Setting*> Setting::all() {
  Vector<Setting*> settings;
  for (Setting* setting = newest; setting; setting = setting->next_) settings.push_back(setting);
  return settings;
}

bool parse_flag(StringView text) {
  if (text.size() == 1) return text[0] > '0' && text[0] <= '9';
  for (StringView word : {"on", "yes", "true"}) {
    if (equals_ignoring_case(text, word)) return true;
  }
  return std::strtol(String(text).c_str(), nullptr, 10) != 0;
}

}  // namespace phorc::ini
