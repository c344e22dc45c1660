#include "extensions/openssl/trust.h"

#include <sys/stat.h>

#include "extensions/openssl/objects.h"
#include "extensions/standard/file/path_argument.h"
#include "runtime/stream/sandbox.h"

namespace phorc::openssl {

Certificates certificates_from(const Value& value) {
  Certificates list(sk_X509_new_null());
  for (Array given = value.is_array() ? value.as_array() : Array::of({value}); auto [index, one] : given) {
    Certificate certificate = certificate_from(one);
    if (!certificate) return nullptr;
    sk_X509_push(list.get(), certificate.release());
  }
  return list;
}

Certificates certificates_in(BIO* source) {
  auto* entries = PEM_X509_INFO_read_bio(source, nullptr, give_passphrase, nullptr);
  if (!entries) return nullptr;
  Certificates list(sk_X509_new_null());
  for (int i = 0; i < sk_X509_INFO_num(entries); ++i) {
    if (X509* certificate = std::exchange(sk_X509_INFO_value(entries, i)->x509, nullptr))
      sk_X509_push(list.get(), certificate);
  }
  sk_X509_INFO_pop_free(entries, X509_INFO_free);
  return list;
}

Result<Certificates> read_certificates(const Value& path, uint32_t number) {
  if (path.is_null()) return Certificates(sk_X509_new_null());
  TRY(ext::check_path(number, path.as_string()));
  Bio file = open_file(path.as_string(), "rb");
  Certificates list = file ? certificates_in(file.get()) : nullptr;
  if (list && sk_X509_num(list.get()) > 0) return list;
  refuse(!file  ? "Error opening the file, {}"
         : list ? "No certificates in file, {}"
                : "Error reading the file, {}",
         path.as_string());
  return Certificates();
}

Array pem_list(const STACK_OF(X509) * certificates) {
  Array texts;
  for (int i = 0; i < sk_X509_num(certificates); ++i) {
    if (std::optional<String> text = pem_of(sk_X509_value(certificates, i))) texts.append(*text);
  }
  return texts;
}

Store make_store(const Array& paths) {
  Store store(X509_STORE_new());
  X509_LOOKUP* files = X509_STORE_add_lookup(store.get(), X509_LOOKUP_file());
  X509_LOOKUP* folders = X509_STORE_add_lookup(store.get(), X509_LOOKUP_hash_dir());
  bool has_file = false;
  bool has_folder = false;
  for (Array given = paths; auto [index, value] : given) {
    String path = to_string(value).take();
    struct stat status{};
    if (path.view().contains('\0') || !check_open_basedir(path)) continue;
    if (stat(path.c_str(), &status) != 0) {
      refuse("Unable to stat {}", path);
    } else if (S_ISDIR(status.st_mode)) {
      has_folder |= X509_LOOKUP_add_dir(folders, path.c_str(), X509_FILETYPE_PEM) ||
                    refuse("Error loading directory {}", path);
    } else {
      has_file |= X509_LOOKUP_load_file(files, path.c_str(), X509_FILETYPE_PEM) ||
                  refuse("Error loading file {}", path);
    }
  }
  if (!has_file) X509_LOOKUP_load_file(files, nullptr, X509_FILETYPE_DEFAULT);
  if (!has_folder) X509_LOOKUP_add_dir(folders, nullptr, X509_FILETYPE_DEFAULT);
  keep_errors();
  return store;
}

}  // namespace phorc::openssl
