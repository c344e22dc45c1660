#include <nettle/nettle-meta.h>
#include <nettle/sha2.h>

#include "extensions/phar/archives.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/descriptor.h"

namespace phorc::phar {
namespace {

const nettle_hash& hash_of(const Signature& signature) {
  switch (signature.type) {
    case Signature::kMd5: return nettle_md5;
    case Signature::kSha1:
    case Signature::kKeySha1: return nettle_sha1;
    case Signature::kSha256:
    case Signature::kKeySha256: return nettle_sha256;
    default: return nettle_sha512;
  }
}

std::string digest_of(const Signature& signature, StringView bytes) {
  const nettle_hash& hash = hash_of(signature);
  sha512_ctx largest_state;
  std::string digest(hash.digest_size, '\0');
  hash.init(&largest_state);
  hash.update(&largest_state, bytes.size(), reinterpret_cast<const uint8_t*>(bytes.data()));
  hash.digest(&largest_state, digest.size(), reinterpret_cast<uint8_t*>(digest.data()));
  return digest;
}

// Keys are the openssl extension's matter, so that other archives do not load its library.
Value call_openssl(StringView name, std::initializer_list<Value> arguments) {
  Function* function = find_function(name);
  Result<Value> result = function ? call({function}, arguments) : Result<Value>(false);
  return result.failed() ? Value(false) : result.take();
}

}  // namespace

Problem verify_signature(const Archive& archive, const Signature& signature, StringView signed_bytes) {
  if (signature.name().empty()) return "broken or unsupported signature";
  std::optional<String> key = read_regular_file(format("{}.pubkey", archive.path));
  if (!signature.uses_key()) {
    // Anyone can replace a key's signature by a digest.
    if (key) return "openssl public key found, but the signature does not use openssl";
    return digest_of(signature, signed_bytes) == signature.bytes ? "" : "broken signature";
  }
  if (!key) return "openssl public key could not be read";
  if (!find_function("openssl_verify")) return "openssl not loaded";
  Value verdict =
      call_openssl("openssl_verify", {signed_bytes, signature.bytes, *key, hash_of(signature).name});
  return verdict.is_int() && verdict.as_int() == 1 ? "" : "broken openssl signature";
}

Problem make_signature(const OpenArchive& archive, Signature& signature, StringView signed_bytes) {
  if (!signature.uses_key()) {
    signature.bytes = digest_of(signature, signed_bytes);
    return {};
  }
  Value made;
  if (archive.private_key.empty() ||
      !call_openssl("openssl_sign",
                    {signed_bytes, made.make_reference(), archive.private_key, hash_of(signature).name})
           .is_true())
    return "phar error: unable to write signature: unable to process private key";
  signature.bytes = made.deref().as_string().view();
  return {};
}

}  // namespace phorc::phar
