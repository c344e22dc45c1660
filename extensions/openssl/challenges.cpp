// SPKAC: a public key and a challenge, signed.
#include "extensions/openssl/challenges.stub.h"

#include "extensions/openssl/objects.h"
#include "extensions/standard/file/path_argument.h"

namespace phorc::ext {
namespace {

using namespace openssl;

using Challenge = Owned<NETSCAPE_SPKI, NETSCAPE_SPKI_free>;

// Null after a warning.
Challenge decode(const String& text) {
  StringBuilder joined;
  for (char byte : StringView(text.c_str())) {
    if (byte != '\r' && byte != '\n') joined << byte;
  }
  if (joined.size() == 0 && !refuse("Invalid SPKAC")) return nullptr;
  Challenge decoded(NETSCAPE_SPKI_b64_decode(joined.take().c_str(), 0));
  if (!decoded) refuse("Unable to decode supplied SPKAC");
  return decoded;
}

Key key_of(const Challenge& decoded) {
  Key key(decoded ? NETSCAPE_SPKI_get_pubkey(decoded.get()) : nullptr);
  if (decoded && !key) refuse("Unable to acquire signed public key");
  return key;
}

}  // namespace

Result<Value> openssl_spki_new(const Object& private_key, const String& challenge, Int digest_algo) {
  TRY(check_size(2, challenge.size()));
  const EVP_MD* digest = find_digest(digest_algo);
  if (!digest) return false;
  Key key = key_in(private_key);
  Challenge made(NETSCAPE_SPKI_new());
  if (!ASN1_STRING_set(made->spkac->challenge, challenge.data(), int(challenge.size())) ||
      !NETSCAPE_SPKI_set_pubkey(made.get(), key.get()) || !NETSCAPE_SPKI_sign(made.get(), key.get(), digest))
    return refuse("Unable to sign with specified digest algorithm");
  return format("SPKAC={}", take_text(NETSCAPE_SPKI_b64_encode(made.get())));
}

Result<bool> openssl_spki_verify(const String& spki) {
  Challenge decoded = decode(spki);
  Key key = key_of(decoded);
  return (key && NETSCAPE_SPKI_verify(decoded.get(), key.get()) > 0) || keep_errors();
}

Result<Value> openssl_spki_export(const String& spki) {
  Key key = key_of(decode(spki));
  return or_false(printed([&](BIO* out) { return key && PEM_write_bio_PUBKEY(out, key.get()); }));
}

Result<Value> openssl_spki_export_challenge(const String& spki) {
  Challenge decoded = decode(spki);
  return decoded ? Value(raw_text(decoded->spkac->challenge)) : Value(false);
}

}  // namespace phorc::ext
