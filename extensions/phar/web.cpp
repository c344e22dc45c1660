// Serving a web request from inside an archive.
#include "extensions/phar/archives.h"
#include "extensions/phar/phar.stub.h"
#include "extensions/standard/output/headers.stub.h"
#include "runtime/output/output.h"
#include "runtime/request/include.h"
#include "runtime/request/symbols.h"

namespace phorc::ext {
namespace {

using namespace phar;

enum Treatment : uint8_t { kRun, kHighlight };

// The variables of $_SERVER that mungServer() has asked to change.
RequestLocal<Array> munged;

Value type_of(StringView name, const Array& overrides) {
  constexpr std::pair<StringView, StringView> kTypes[] = {
      {" c cc cpp c++ dtd h log rng txt xsd ", "text/plain"},
      {" htm html htmls ", "text/html"},
      {" css ", "text/css"},
      {" js ", "application/x-javascript"},
      {" xml ", "text/xml"},
      {" jpe jpg jpeg ", "image/jpeg"},
      {" png ", "image/png"},
      {" gif ", "image/gif"},
      {" bmp ", "image/bmp"},
      {" ico ", "image/x-ico"},
      {" tif tiff ", "image/tiff"},
      {" xbm ", "image/xbm"},
      {" pdf ", "application/pdf"},
      {" avi ", "video/avi"},
      {" mov ", "movie/quicktime"},
      {" mpg mpeg ", "video/mpeg"},
      {" mp3 ", "audio/mp3"},
      {" mid midi ", "audio/midi"},
      {" mod ", "audio/mod"},
      {" wav ", "audio/wav"},
      {" swf ", "application/shockwave-flash"}};
  StringView extension = name.contains('.') ? name.substr(name.rfind('.') + 1) : "";
  if (overrides.contains(extension)) return overrides.get(extension);
  if (extension == "php" || extension == "inc") return Int{kRun};
  if (extension == "phps") return Int{kHighlight};
  for (auto [extensions, type] : kTypes) {
    if (extensions.contains(format(" {} ", extension).view())) return type;
  }
  return "application/octet-stream";
}

Status refuse_request(Int status, StringView reason, StringView title) {
  TRY(header(format("HTTP/1.1 {} {}", status, reason), true, status));
  echo(
      format("<html>\n <head>\n  <title>{1}</title>\n </head>\n <body>\n  <h1>{0} - File {2}</h1>\n "
             "</body>\n</html>",
             status, title, reason));
  return {};
}

// Each old value is kept under the prefix PHAR_.
void rewrite_variables(const String& url, StringView name, StringView base) {
  Value& server = global_place("_SERVER").deref();
  if (!server.is_array()) return;
  Array& variables = server.as_array();
  auto replace = [&](StringView key, Value value) {
    if (!variables.contains(key)) return;
    variables.set(String::concat("PHAR_", key), variables.get(key));
    variables.set(key, std::move(value));
  };
  auto shorten = [&](StringView key, StringView prefix) {
    Value old = variables.get(key);
    if (old.is_string() && old.as_string().size() > prefix.size() &&
        old.as_string().view().starts_with(prefix))
      replace(key, old.as_string().view().substr(prefix.size()));
  };
  String path = String::concat("/", name);
  shorten("PATH_INFO", path);
  replace("PATH_TRANSLATED", url);
  for (StringView key : {"REQUEST_URI", "PHP_SELF"}) {
    if (munged->contains(key)) shorten(key, base);
  }
  if (munged->contains("SCRIPT_NAME")) replace("SCRIPT_NAME", path);
  if (munged->contains("SCRIPT_FILENAME")) replace("SCRIPT_FILENAME", url);
}

Status send(OpenArchive& archive, const std::string& name, const Value& type, StringView base) {
  String url = archive.url_of(name);
  if (type.is_string()) {
    Bytes contents;
    TRY(throw_if("PharException", read_entry(archive, name, *archive.find(name), contents)));
    TRY(header(String::concat("Content-type: ", type.as_string()), true, 0));
    TRY(header(format("Content-length: {}", contents.view.size()), true, 0));
    echo(contents.view);
  } else if (type.is_int() && type.as_int() == kRun) {
    rewrite_variables(url, name, base);
    TRY(include(url, bytecode::IncludeKind::Require, *innermost_user_frame()));
  } else if (type.is_int() && type.as_int() == kHighlight) {
    TRY(call(TRY(resolve_dynamic_call("highlight_file")), {url}));
  } else {
    return throw_exception("PharException",
                           "Unknown mime type specifier used (not a string or int), only "
                           "Phar::PHP, Phar::PHPS and a mime type string are allowed");
  }
  return {};
}

bool has_file(OpenArchive& archive, StringView name) {
  const Entry* entry = archive.find(name);
  return entry && !entry->is_folder && !is_reserved(name);
}

// What follows a file's name in the path is left for the script.
std::string file_at(OpenArchive& archive, StringView path) {
  std::string name = normal_name(path);
  while (!name.empty() && !has_file(archive, name)) name = normal_name(name + "/..");
  return name;
}

String server_variable(StringView name) {
  const Value* server = find_global("_SERVER");
  Value value = server && server->deref().is_array() ? server->deref().as_array().get(name) : Value();
  return value.is_string() ? value.as_string() : String();
}

Status serve(OpenArchive& archive, const Value& path, StringView index, const Value& fallback,
             const Array& types) {
  String base = server_variable("SCRIPT_NAME");
  if (path.is_false()) return refuse_request(403, "Access Denied", "Access Denied");
  if (!path.is_string())
    return throw_exception("PharException", "phar error: rewrite callback must return a string or false");
  std::string name = file_at(archive, path.as_string());
  if (path.as_string().size() <= 1 && has_file(archive, normal_name(index))) {
    TRY(header("HTTP/1.1 301 Moved Permanently", true, 301));
    return header(format("Location: {}/{}", base, normal_name(index)), true, 0);
  }
  if (!name.empty()) return send(archive, name, type_of(name, types), base);
  if (fallback.is_string()) name = file_at(archive, fallback.as_string());
  return name.empty() ? refuse_request(404, "Not Found", "File Not Found")
                      : send(archive, name, Int{kRun}, base);
}

}  // namespace

Status Phar_webPhar(Class& called, const Value& alias, const Value& index, const Value& fallback,
                    const Array& types, const Callable& rewrite) {
  TRY(Phar_mapPhar(called, alias, 0));
  if (find_constant("PHP_SAPI")->value.as_string() == "cli" || server_variable("REQUEST_METHOD").empty())
    return {};
  Shared archive = open_archive(current_location().file).archive;
  StringView file_name = StringView(archive->path).substr(archive->path.rfind('/') + 1);
  if (!server_variable("SCRIPT_NAME").view().contains(file_name)) return {};
  Value path = server_variable("PATH_INFO");
  if (rewrite) path = TRY(call(rewrite, {path}));
  TRY(serve(*archive, path, index.is_string() ? index.as_string().view() : "index.php", fallback, types));
  return begin_exit();
}

Status Phar_mungServer(Class&, const Array& variables) {
  constexpr StringView kExpected =
      "to Phar::mungServer(), expecting an array of any of these strings: PHP_SELF, REQUEST_URI, "
      "SCRIPT_FILENAME, SCRIPT_NAME";
  if (variables.empty() || variables.size() > 4)
    return throw_exception("PharException", "{} values passed {}", variables.empty() ? "No" : "Too many",
                           kExpected);
  for (auto [unused, name] : variables) {
    if (!name.is_string()) return throw_exception("PharException", "Non-string value passed {}", kExpected);
    munged->set(name.as_string(), true);
  }
  return {};
}

}  // namespace phorc::ext
