#pragma once

#include <openssl/conf.h>

#include "extensions/openssl/library.h"

namespace phorc::openssl {

// How to make keys, requests and certificates: a script's `$options`, over the [req] section of openssl.cnf.
class Options {
 public:
  explicit Options(const Value& given);

  // False if the script named a file that cannot be read.
  bool is_valid() const { return is_valid_; }
  Value given(StringView name) const { return given_.get(name); }
  // The script's `name`, or else the file's `configured_name`. May be empty.
  String text(StringView name, const char* configured_name) const;
  // May be null.
  CONF* configuration() const { return configuration_.get(); }

  const EVP_MD* digest() const;
  // Null if it fails.
  Key generate_key() const;

 private:
  Array given_;
  Owned<CONF, NCONF_free> configuration_{NCONF_new(nullptr)};
  bool is_valid_ = true;
};

}  // namespace phorc::openssl
