// Guesses an encoding: of those in which the text is valid, the one that gives the most ordinary characters.
#include <algorithm>

#include "extensions/mbstring/text.h"
#include "extensions/mbstring/unicode/characters.h"

namespace phorc::mb {
namespace {

constexpr size_t kNever = SIZE_MAX;

struct Reading {
  const Encoding* encoding;
  size_t failure = kNever;  // How many bytes it takes to see that the text is invalid.
  size_t demerits = 0;
};

size_t demerits_of(char32_t code) {
  if (code > 0xffff) return 40;
  if (within(code, '!', '/')) return 6;
  return unicode::character(code).flags & unicode::kCommon ? 1 : 30;
}

Reading read(StringView text, const Encoding& encoding) {
  Reading reading{&encoding};
  Decoder in(text, encoding);
  in.run([&](char32_t code) {
    if (code != kBadInput) {
      reading.demerits += demerits_of(code);
      return;
    }
    reading.failure = std::min(reading.failure, in.bytes_seen());
    in.stop();
  });
  return reading;
}

// A lax search ends with the byte that leaves at most one candidate.
size_t bytes_considered(Vector<Reading> readings, size_t size) {
  std::ranges::sort(readings, {}, &Reading::failure);
  return std::min(size + 1, readings.size() == 1 ? 1 : readings[readings.size() - 2].failure);
}

}  // namespace

const Encoding* detect_encoding(StringView text, const EncodingList& candidates, bool is_strict) {
  auto extends_ascii = [](const Encoding* encoding) { return encoding->has(Encoding::kAsciiSuperset); };
  if (candidates.empty()) return nullptr;
  if (std::ranges::all_of(candidates, extends_ascii) && is_ascii(text)) return candidates[0];

  Vector<Reading> readings;
  for (const Encoding* encoding : candidates) {
    if (!is_strict || is_valid(text, *encoding)) readings.push_back({encoding});
  }
  if (is_strict && readings.size() <= 1) return readings.empty() ? nullptr : readings[0].encoding;
  for (Reading& reading : readings) reading = read(text, *reading.encoding);
  size_t considered = bytes_considered(readings, text.size());
  std::erase_if(readings, [&](const Reading& reading) { return reading.failure <= considered; });
  return readings.empty() ? nullptr : std::ranges::min(readings, {}, &Reading::demerits).encoding;
}

}  // namespace phorc::mb
