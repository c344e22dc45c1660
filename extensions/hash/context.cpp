#include "extensions/hash/context.stub.h"

#include "extensions/hash/algorithm.h"
#include "extensions/spl/support.h"
#include "extensions/standard/file/path_argument.h"
#include "extensions/standard/variable/payload.h"
#include "parser/language_level.h"
#include "runtime/request/symbols.h"
#include "runtime/stream/stream.h"

namespace phorc::ext {
namespace {

using hashing::Algorithm;
using hashing::Archive;
using hashing::Digest;

constexpr Int kHmacFlag = 1;

struct Context final : NativeData {
  Context() = default;
  Context(const Context& other) : digest(other.digest) {
    if (!digest.is_open()) ignore(value_error("Cannot clone a finalized HashContext"));
  }

  Digest digest;
};

Result<Digest*> open_digest(const Object& context) {
  Digest& digest = context.native<Context>().digest;
  if (!digest.is_open()) return argument_type_error(1, "must be a valid, non-finalized HashContext");
  return &digest;
}

Result<Object> make_context(Digest digest) {
  Object context = TRY(instantiate(*find_class("HashContext")));
  context.native<Context>().digest = std::move(digest);
  return context;
}

Failure refuse(StringView pattern, const auto&... values) {
  return throw_exception("Exception", pattern, values...);
}

Failure refuse_hmac() {
  return refuse("HashContext with HASH_HMAC option cannot be serialized");
}

}  // namespace

const NativeType HashContext_type = native_type_of<Context>();

Result<Object> hash_init(const String& algo, Int flags, const String& key, const Array& options) {
  const Algorithm* algorithm = hashing::find_algorithm(algo);
  if (!algorithm) return argument_error(1, "must be a valid hashing algorithm");
  if (flags & kHmacFlag) {
    if (!algorithm->is_cryptographic())
      return argument_error(1, "must be a cryptographic hashing algorithm if HMAC is requested");
    if (key.empty())
      return argument_error(3, "{} be empty when HMAC is requested", since_84() ? "must not" : "cannot");
    return make_context(Digest(*algorithm, key));
  }
  Digest digest(*algorithm);
  TRY(digest.hasher().configure(options));
  return make_context(std::move(digest));
}

Result<bool> hash_update(const Object& context, const String& data) {
  TRY(open_digest(context))->update(data);
  return true;
}

Result<Int> hash_update_stream(const Object& context, const Value& stream, Int length) {
  constexpr size_t kChunkSize = 8192;
  TRY(open_digest(context));
  Stream* source = TRY(stream_argument(stream, 2));
  size_t limit = length < 0 ? SIZE_MAX : size_t(length);
  size_t total = 0;
  while (total < limit) {
    std::optional<String> chunk = source->read(std::min(kChunkSize, limit - total));
    if (!chunk || chunk->empty()) break;
    TRY(open_digest(context))->update(*chunk);
    total += chunk->size();
  }
  return Int(total);
}

Result<bool> hash_update_file(const Object& context, const String& filename, const Value& stream_context) {
  TRY(check_path(2, filename));
  Digest* digest = TRY(open_digest(context));
  return update_from_file(*digest, filename, TRY(context_argument(stream_context, 3)));
}

Result<String> hash_final(const Object& context, bool binary) {
  return TRY(open_digest(context))->finish(binary);
}

Result<Object> hash_copy(const Object& context) {
  TRY(open_digest(context));
  return clone_object(context, nullptr);
}

Status HashContext_construct(const Object& /*self*/) {
  return refuse("Illegal call to private/final constructor");
}

Result<Array> HashContext_serialize(const Object& self) {
  Digest& digest = self.native<Context>().digest;
  const Algorithm* algorithm = digest.algorithm();
  if (digest.is_keyed()) return refuse_hmac();
  Archive archive;
  if (!digest.is_open() || !digest.hasher().transfer(archive))
    return refuse("HashContext for algorithm \"{}\" cannot be serialized", algorithm ? algorithm->name : "");
  StringView name = algorithm->name == "snefru256" ? "snefru" : algorithm->name;
  return Array::of({name, 0, archive.fields(), algorithm->serial_version, spl::properties_as_array(self)});
}

Status HashContext_unserialize(const Object& self, const Array& data) {
  if (self.native<Context>().digest.is_open())
    return refuse("HashContext::__unserialize called on initialized object");
  Value name = data.get(0);
  Value flags = data.get(1);
  Value fields = data.get(2);
  Value version = data.get(3);
  Value properties = data.get(4);
  if (!name.is_string() || !flags.is_int() || !data.contains(2) || !version.is_int() ||
      !properties.is_array())
    return refuse("Incomplete or ill-formed serialization data");
  if (flags.as_int() & kHmacFlag) return refuse_hmac();
  const Algorithm* algorithm = hashing::find_algorithm(name.as_string());
  if (!algorithm) return refuse("Unknown hash algorithm");

  Digest digest(*algorithm);
  Archive archive(fields.is_array() ? fields.as_array() : Array());
  if (!digest.hasher().transfer(archive))
    return refuse("Hash algorithm \"{}\" cannot be unserialized", algorithm->name);
  if (int code = fields.is_array() && version.as_int() == algorithm->serial_version ? archive.error() : -1)
    return refuse("Incomplete or ill-formed serialization data (\"{}\" code {})", algorithm->name, code);
  self.native<Context>().digest = std::move(digest);
  return restore_properties(self, properties.as_array());
}

}  // namespace phorc::ext
