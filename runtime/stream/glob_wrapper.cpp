#include "runtime/stream/glob_wrapper.h"

#include <glob.h>

#include "runtime/stream/sandbox.h"

namespace phorc {
namespace {

class GlobWrapper final : public Wrapper {
 public:
  Value open(OpenRequest& request) override {
    request.error = "wrapper does not support stream open";
    return {};
  }

  Value open_directory(OpenRequest& request) override {
    glob_t found{};
    int result = ::glob(request.path.c_str() + StringView("glob://").size(), 0, nullptr, &found);
    Vector<String> paths;
    for (const char* path : std::span(found.gl_pathv, found.gl_pathc)) {
      if (is_within_open_basedir(path)) paths.emplace_back(path);
    }
    globfree(&found);
    return result == 0 || result == GLOB_NOMATCH ? make_cell<GlobStream>(std::move(paths)) : Value();
  }

  StringView label() const override { return "glob"; }
};

}  // namespace

GlobStream::GlobStream(Vector<String> paths) : paths_(std::move(paths)) {
  mode = "r";
  is_directory = true;
  reads_ahead_ = false;
}

std::optional<String> GlobStream::read_entry() {
  directory_ = String();
  if (next_ == paths_.size()) return std::nullopt;
  StringView path = paths_[next_++];
  size_t slash = path.rfind('/');
  if (slash == StringView::npos) return path;
  directory_ = path.substr(0, std::max<size_t>(slash, 1));
  return path.substr(slash + 1);
}

Int GlobStream::seek_source(Int, int) {
  next_ = 0;
  return 0;
}

Wrapper& glob_wrapper() {
  static GlobWrapper wrapper;
  return wrapper;
}

}  // namespace phorc
