#include "extensions/date/zone/rules.h"

#include <algorithm>

#include "extensions/date/calendar.h"

namespace phorc::date {
namespace {

constexpr size_t kHeaderSize = 44;
constexpr size_t kTypeSize = 6;

uint64_t big_endian(StringView bytes, size_t start, size_t size) {
  uint64_t number = 0;
  for (char byte : bytes.substr(start, size)) number = number << 8 | uint8_t(byte);
  return number;
}

// A header and its data. A file has one with 32-bit times, then one with 64-bit times, then the yearly rule.
struct Block {
  size_t transitions;
  size_t types;
  size_t name_bytes;
  size_t size;

  static std::optional<Block> at(StringView bytes, size_t time_size) {
    if (bytes.size() < kHeaderSize || !bytes.starts_with("TZif")) return std::nullopt;
    auto count = [&](size_t index) { return big_endian(bytes, 20 + 4 * index, 4); };
    size_t size = kHeaderSize + count(0) + count(1) + count(2) * (time_size + 4) +
                  count(3) * (time_size + 1) + count(4) * kTypeSize + count(5);
    if (size > bytes.size()) return std::nullopt;
    return Block{count(3), count(4), count(5), size};
  }
};

}  // namespace

bool ZoneRules::load(StringView bytes) {
  std::optional<Block> block = Block::at(bytes, 4);
  if (!block) return false;
  bytes.remove_prefix(block->size);
  block = Block::at(bytes, 8);
  if (!block || block->types == 0) return false;

  size_t indexes = kHeaderSize + block->transitions * 8;
  size_t records = indexes + block->transitions;
  StringView names = bytes.substr(records + block->types * kTypeSize, block->name_bytes);
  for (size_t i = 0; i < block->types; ++i) {
    StringView record = bytes.substr(records + i * kTypeSize, kTypeSize);
    StringView name = names.substr(std::min<size_t>(uint8_t(record[5]), names.size()));
    types_.push_back(
        {int32_t(big_endian(record, 0, 4)), record[4] != 0, std::string(name.substr(0, name.find('\0')))});
  }
  for (size_t i = 0; i < block->transitions; ++i) {
    size_t type = uint8_t(bytes[indexes + i]);
    if (type >= types_.size()) return false;
    transitions_.push_back({Int(big_endian(bytes, kHeaderSize + i * 8, 8)), &types_[type]});
  }
  if (bytes.size() > block->size) yearly_rule_ = YearlyRule::parse(bytes.substr(block->size + 1));
  return true;
}

const ZoneRules& ZoneRules::utc() {
  static ZoneRules rules;
  if (rules.types_.empty()) rules.types_.push_back({0, false, "UTC"});
  return rules;
}

const LocalTimeType& ZoneRules::type_at(Int timestamp) const {
  auto next = std::ranges::upper_bound(transitions_, timestamp, {}, &Transition::time);
  if (next == transitions_.end() && yearly_rule_) return yearly_rule_->type_at(timestamp);
  return next == transitions_.begin() ? types_.front() : *next[-1].type;
}

Int ZoneRules::timestamp_of(Int local, std::optional<bool> prefers_dst) const {
  auto instant = [&](Int offset) { return Int(Wide(local) - offset); };
  auto holds = [&](const LocalTimeType& type) { return type_at(instant(type.offset)).offset == type.offset; };
  const LocalTimeType& guess = type_at(local);
  const LocalTimeType& refined = type_at(instant(guess.offset));
  if (refined.offset != guess.offset && !holds(refined))
    return instant(std::min(guess.offset, refined.offset));
  if (prefers_dst && *prefers_dst != refined.is_dst) {
    Int step = (*prefers_dst ? 2 : -2) * kSecondsPerHour;
    const LocalTimeType& other = type_at(instant(refined.offset + step));
    if (holds(other)) return instant(other.offset);
  }
  return instant(refined.offset);
}

}  // namespace phorc::date
