// Kamp's MD5-crypt, and Drepper's SHA-crypt that grew from it.
#include "extensions/hash/crypt.h"

#include <algorithm>
#include <charconv>

#include "extensions/hash/algorithm.h"

namespace phorc::hashing {
namespace {

String repeated_to(StringView bytes, size_t size) {
  StringBuilder out;
  while (out.size() < size) out << bytes.substr(0, size - out.size());
  return out.take();
}

String digest_of(const Algorithm& algorithm, std::initializer_list<StringView> parts, size_t times = 1) {
  Digest digest(algorithm);
  for (size_t i = 0; i < times; ++i) {
    for (StringView part : parts) digest.update(part);
  }
  return digest.finish(true);
}

String first_digest(const Algorithm& algorithm, StringView password, StringView salt) {
  bool is_md5 = algorithm.name == "md5";
  String alternate = digest_of(algorithm, {password, salt, password});
  Digest digest(algorithm);
  digest.update(password);
  if (is_md5) digest.update("$1$");
  digest.update(salt);
  digest.update(repeated_to(alternate, password.size()));
  StringView for_one = is_md5 ? StringView("\0", 1) : alternate.view();
  StringView for_zero = is_md5 ? password.substr(0, 1) : password;
  for (size_t bits = password.size(); bits != 0; bits >>= 1) digest.update(bits & 1 ? for_one : for_zero);
  return digest.finish(true);
}

String stretch(const Algorithm& algorithm, StringView last, StringView password, StringView salt,
               uint64_t rounds) {
  const Digest fresh(algorithm);
  Digest digest = fresh;
  char buffer[kMaxDigestSize];
  for (uint64_t round = 0; round < rounds; ++round) {
    digest.update(round & 1 ? password : last);
    if (round % 3 != 0) digest.update(salt);
    if (round % 7 != 0) digest.update(password);
    digest.update(round & 1 ? last : password);
    last = digest.finish_into(buffer);
    digest.reset_to(fresh);
  }
  return last;
}

// The bytes at some places, read as one number and written lowest digit first.
void write_group(StringBuilder& out, StringView digest, std::span<const size_t> places) {
  constexpr StringView kDigits = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
  uint32_t bits = 0;
  for (size_t place : places) bits = bits << 8 | uint8_t(digest[place]);
  for (size_t i = 0; i <= places.size(); ++i, bits >>= 6) out << kDigits[bits & 63];
}

String md5_crypt(StringView password, StringView setting) {
  const Algorithm& algorithm = *find_algorithm("md5");
  StringView salt = setting.substr(0, std::min<size_t>(setting.find('$'), 8));
  String digest = stretch(algorithm, first_digest(algorithm, password, salt), password, salt, 1000);
  StringBuilder out;
  out << salt << '$';
  for (size_t i = 0; i < 5; ++i) write_group(out, digest, std::array{i, i + 6, i < 4 ? i + 12 : 5});
  write_group(out, digest, std::array{size_t{11}});
  return out.take();
}

String sha_crypt(const Algorithm& algorithm, StringView password, StringView setting) {
  constexpr StringView kRounds = "rounds=";
  StringBuilder out;
  uint64_t rounds = 5000;
  if (setting.starts_with(kRounds)) {
    uint64_t given = 0;
    const char* end = std::from_chars(setting.begin() + kRounds.size(), setting.end(), given).ptr;
    if (end != setting.end() && *end == '$') {
      if (given < 1000 || given > 999'999'999) return {};
      rounds = given;
      setting = {end + 1, setting.end()};
      out << kRounds << rounds << '$';
    }
  }
  StringView salt = setting.substr(0, std::min<size_t>(setting.find('$'), 16));
  String first = first_digest(algorithm, password, salt);
  String hidden_password = repeated_to(digest_of(algorithm, {password}, password.size()), password.size());
  String hidden_salt = repeated_to(digest_of(algorithm, {salt}, 16 + uint8_t(first[0])), salt.size());
  String digest = stretch(algorithm, first, hidden_password, hidden_salt, rounds);

  out << salt << '$';
  bool is_wide = digest.size() == kMaxDigestSize;
  size_t third = digest.size() / 3;
  for (size_t i = 0; i < third; ++i) {
    std::array places{i, i + third, i + 2 * third};
    std::ranges::rotate(places, places.begin() + (is_wide ? i : 2 * i) % 3);
    write_group(out, digest, places);
  }
  std::array tail{digest.size() - 1, digest.size() - 2};
  write_group(out, digest, std::span(tail).first(digest.size() % 3));
  return out.take();
}

}  // namespace
}  // namespace phorc::hashing

void phorc_digest_crypt(phorc::StringView password, phorc::StringView setting, phorc::String& hash) {
  using namespace phorc::hashing;
  char method = setting[1];
  phorc::String rest = method == '1' ? md5_crypt(password, setting.substr(3))
                                     : sha_crypt(*find_algorithm(method == '5' ? "sha256" : "sha512"),
                                                 password, setting.substr(3));
  if (!rest.empty()) hash = phorc::String::concat(setting.substr(0, 3), rest);
}
