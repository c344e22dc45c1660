#include "tools/http/document.h"

#include <sys/stat.h>

#include "extensions/standard/encoding/url.h"
#include "extensions/standard/string/bytes.h"
#include "runtime/stream/descriptor.h"

namespace phorc::http {
namespace {

constexpr std::pair<StringView, StringView> kMediaTypes[] = {{"apng", "image/apng"},
                                                             {"avif", "image/avif"},
                                                             {"bmp", "image/bmp"},
                                                             {"css", "text/css"},
                                                             {"csv", "text/csv"},
                                                             {"doc", "application/msword"},
                                                             {"eot", "application/vnd.ms-fontobject"},
                                                             {"epub", "application/epub+zip"},
                                                             {"flac", "audio/x-flac"},
                                                             {"gif", "image/gif"},
                                                             {"gz", "application/gzip"},
                                                             {"htm", "text/html"},
                                                             {"html", "text/html"},
                                                             {"ico", "image/vnd.microsoft.icon"},
                                                             {"ics", "text/calendar"},
                                                             {"jpe", "image/jpeg"},
                                                             {"jpeg", "image/jpeg"},
                                                             {"jpg", "image/jpeg"},
                                                             {"js", "application/javascript"},
                                                             {"json", "application/json"},
                                                             {"m4a", "audio/mp4"},
                                                             {"map", "application/json"},
                                                             {"md", "text/markdown"},
                                                             {"mjs", "application/javascript"},
                                                             {"mov", "video/quicktime"},
                                                             {"mp3", "audio/mpeg"},
                                                             {"mp4", "video/mp4"},
                                                             {"mpeg", "video/mpeg"},
                                                             {"oga", "audio/ogg"},
                                                             {"ogg", "audio/ogg"},
                                                             {"ogv", "video/ogg"},
                                                             {"otf", "font/otf"},
                                                             {"pdf", "application/pdf"},
                                                             {"png", "image/png"},
                                                             {"rss", "application/rss+xml"},
                                                             {"svg", "image/svg+xml"},
                                                             {"tar", "application/x-tar"},
                                                             {"tif", "image/tiff"},
                                                             {"tiff", "image/tiff"},
                                                             {"ttf", "font/ttf"},
                                                             {"txt", "text/plain"},
                                                             {"wasm", "application/wasm"},
                                                             {"wav", "audio/wave"},
                                                             {"webm", "video/webm"},
                                                             {"webmanifest", "application/manifest+json"},
                                                             {"webp", "image/webp"},
                                                             {"woff", "font/woff"},
                                                             {"woff2", "font/woff2"},
                                                             {"xhtml", "application/xhtml+xml"},
                                                             {"xml", "application/xml"},
                                                             {"xsl", "application/xml"},
                                                             {"yaml", "text/yaml"},
                                                             {"yml", "text/yaml"},
                                                             {"zip", "application/zip"}};

String extension_of(StringView file) {
  size_t dot = file.find_last_of("./");
  return dot != kNotFound && file[dot] == '.' ? to_lower(file.substr(dot + 1)) : String();
}

// A proxy's request names the scheme and the host too.
StringView without_origin(StringView path) {
  size_t scheme_end = path.starts_with('/') ? kNotFound : path.find("://");
  return scheme_end == kNotFound ? path : path.substr(std::min(path.find('/', scheme_end + 3), path.size()));
}

mode_t mode_of(const std::string& path) {
  struct stat status{};
  return stat(path.c_str(), &status) == 0 ? status.st_mode : 0;
}

// Empty if the folder has none.
std::string index_of(const std::string& root, const std::string& folder) {
  for (const char* index : {"index.php", "index.html"}) {
    std::string name = folder + (folder.ends_with('/') ? "" : "/") + index;
    if (S_ISREG(mode_of(root + name))) return name;
  }
  return {};
}

}  // namespace

bool Document::is_script() const {
  return extension_of(file) == "php";
}

std::string Document::media_type() const {
  const auto* found =
      std::ranges::find(kMediaTypes, extension_of(file).view(), &std::pair<StringView, StringView>::first);
  if (found == std::end(kMediaTypes)) return {};
  return fmt::format("{}{}", found->second, found->second.starts_with("text/") ? "; charset=UTF-8" : "");
}

Document find_document(StringView root_folder, StringView target) {
  Document document;
  target = take_field(target, '#');
  if (size_t mark = target.find('?'); mark != kNotFound && mark + 1 < target.size())
    document.query = target.substr(mark + 1);
  String decoded = url_decode(without_origin(take_field(target, '?')), UrlEncoding::Raw);
  std::string whole(absolute_path(String::concat("/", decoded)).view());
  if (decoded.view().ends_with('/') && !whole.ends_with('/')) whole += '/';
  document.name = whole;
  if (whole.contains('\0')) return document;

  std::string root(root_folder);
  std::string name = whole;
  mode_t mode = 0;
  while ((mode = mode_of(root + name)) == 0 && !name.empty()) name.resize(name.rfind('/'));
  std::string rest = whole.substr(name.size());
  // What looks like a file's name does not fall back on an index.
  if (S_ISDIR(mode)) name = rest.contains('.') ? "" : index_of(root, name);
  if (name.empty() || !S_ISREG(mode_of(root + name))) return document;
  return {name, root + name, rest, document.query};
}

}  // namespace phorc::http
