// Each snapshots/NAME.php is run. The last graph made for calls of its function `subject`, or else all those
// of the functions marked @subject, must read as NAME.ssa does. With PHORC_UPDATE_SNAPSHOTS=1 in the
// environment, the test writes those files instead.
#include <filesystem>
#include <fstream>
#include <sstream>

#include "runtime/ini/configuration.h"
#include "runtime/tests/engine_fixture.h"
#include "specializer/tiering/engine.h"

namespace phorc::specializer {
namespace {

std::string read_file(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path).rdbuf();
  return text.str();
}

std::vector<std::string> snapshot_names() {
  std::vector<std::string> names;
  for (const auto& file : std::filesystem::directory_iterator(PHORC_SNAPSHOTS)) {
    if (file.path().extension() == ".php") names.push_back(file.path().stem());
  }
  return names;
}

// Keeps the graphs, and gives no code.
class Recorder final : public Backend {
 public:
  void compile_now(Job& job) override {
    if (job.graph.function.name == "subject" && job.graph.entry) listing = describe(job.graph);
    const Function& function = job.graph.function;
    bytecode::LiteralId comment = function.info.doc_comment;
    if (comment != bytecode::kNone && function.unit.tables.string(comment).contains("@subject"))
      listing += describe(job.graph);
  }
  void compile_later(std::unique_ptr<Job> job) override { compile_now(*job); }
  std::vector<std::unique_ptr<Job>> take_finished(std::chrono::milliseconds) override { return {}; }

  std::string listing;
};

class SnapshotTest : public EngineTest, public ::testing::WithParamInterface<std::string> {};

TEST_P(SnapshotTest, MatchesItsGraph) {
  static Recorder recorder;
  if (!vm.jit) {
    in_request([] { ini::configure("phorc.jit=eager\nphorc.jit_warmup=5\nphorc.cache_dir=\n", "test"); });
    Engine::install(recorder, {});
  }
  recorder.listing.clear();
  std::string stem = std::string(PHORC_SNAPSHOTS) + "/" + GetParam();
  EXPECT_EQ(run({read_file(stem + ".php")}), "");
  ASSERT_NE(recorder.listing, "");
  if (std::getenv("PHORC_UPDATE_SNAPSHOTS")) std::ofstream(stem + ".ssa") << recorder.listing;
  EXPECT_EQ(recorder.listing, read_file(stem + ".ssa"));
}

TEST(Techniques, EachHasASnapshot) {
  std::vector<std::string> names = snapshot_names();
  for (const char* technique : kTechniqueNames)
    EXPECT_EQ(std::ranges::count(names, technique), 1) << technique;
}

INSTANTIATE_TEST_SUITE_P(Snapshots, SnapshotTest, ::testing::ValuesIn(snapshot_names()),
                         [](const auto& test) { return test.param; });

}  // namespace
}  // namespace phorc::specializer
