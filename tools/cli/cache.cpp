#include "tools/cli/cache.h"

#include <fts.h>
#include <unistd.h>

#include <cerrno>
#include <set>

#include "runtime/cache/folder.h"
#include "runtime/cache/upkeep.h"
#include "runtime/output/output.h"
#include "runtime/request/compiled_source.h"
#include "runtime/request/request.h"
#include "runtime/stream/descriptor.h"

namespace phorc::cli {
namespace {

constexpr double kMebibyte = 1 << 20;
constexpr StringView kEraseLine = "\r\x1b[K";

void complain(StringView message) {
  write_all(STDERR_FILENO, fmt::format("{}phorc: {}\n", isatty(STDERR_FILENO) ? kEraseLine : "", message));
}

void fail(StringView message) {
  complain(message);
  request_status.exit_code = 1;
}

// By their real paths, as they are when included. Links are followed, but each folder is read once.
std::set<std::string> find_scripts(const char* root) {
  std::set<std::string> scripts;
  std::set<std::pair<dev_t, ino_t>> visited;
  char* roots[] = {const_cast<char*>(root), nullptr};
  FTS* walk = fts_open(roots, FTS_LOGICAL | FTS_NOCHDIR, nullptr);
  while (FTSENT* entry = walk ? fts_read(walk) : nullptr) {
    StringView name = entry->fts_name;
    if (entry->fts_info == FTS_D) {
      if (!visited.emplace(entry->fts_statp->st_dev, entry->fts_statp->st_ino).second)
        fts_set(walk, entry, FTS_SKIP);
    } else if (entry->fts_info == FTS_DNR || entry->fts_info == FTS_ERR) {
      fail(fmt::format("cannot read {}: {}", entry->fts_path, std::strerror(entry->fts_errno)));
    } else if (entry->fts_info == FTS_F && (entry->fts_level == 0 || name.ends_with(".php") ||
                                            name.ends_with(".inc") || name.ends_with(".phtml"))) {
      if (std::optional<String> path = real_path(entry->fts_path)) scripts.emplace(path->view());
    }
  }
  if (walk) fts_close(walk);
  return scripts;
}

void show_progress(size_t done, size_t total) {
  constexpr size_t kWidth = 40;
  bool has_advanced = done * kWidth / total != (done - 1) * kWidth / total;
  if (!has_advanced || !isatty(STDERR_FILENO)) return;
  write_all(STDERR_FILENO,
            fmt::format("{}[{:<{}}] {}/{}{}", kEraseLine, std::string(done * kWidth / total, '#'), kWidth,
                        done, total, done == total ? "\n" : ""));
}

// A library may well hold files that are not meant for this version of PHP.
bool precompile_file(const String& path) {
  std::optional<String> source = read_regular_file(path);
  if (!source) {
    complain(fmt::format("skipping {}: {}", path.view(), std::strerror(errno)));
    return false;
  }
  std::optional<compiler::Diagnostic> error = precompile(*source, path);
  if (error) complain(fmt::format("skipping {}: {} on line {}", path.view(), error->message, error->line));
  return !error;
}

}  // namespace

void show_cache() {
  if (cache::folder().empty()) return echo("The cache is off.\n");
  cache::Usage usage = cache::usage();
  echo(fmt::format(
      "Folder: {}\nFiles with bytecode: {}\nPrograms with machine code: {}\nSize: {:.1f} of {:.1f} MiB\n",
      cache::folder(), usage.unit_count, usage.journal_count, double(usage.bytes) / kMebibyte,
      double(cache::size_limit()) / kMebibyte));
}

void clear_cache() {
  if (cache::folder().empty()) return show_cache();
  if (!cache::clear()) return fail(fmt::format("cannot clear {}", cache::folder()));
  echo(fmt::format("Cleared {}\n", cache::folder()));
}

void precompile_folder(const char* path) {
  if (cache::folder().empty()) return fail("cannot precompile: the cache is off");
  if (access(path, R_OK) != 0) return fail(fmt::format("cannot read {}: {}", path, std::strerror(errno)));
  std::set<std::string> scripts = find_scripts(path);
  size_t done = 0;
  size_t compiled = 0;
  for (const std::string& script : scripts) {
    compiled += precompile_file(String(script));
    show_progress(++done, scripts.size());
  }
  if (!cache::may_write(1)) return fail(fmt::format("cannot write to {}", cache::folder()));
  echo(fmt::format("Precompiled {} of {} files into {}\n", compiled, scripts.size(), cache::folder()));
}

}  // namespace phorc::cli
