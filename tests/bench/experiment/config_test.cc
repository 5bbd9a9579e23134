#include "experiment/config.h"

#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

absl::StatusOr<bench::Config> ConfigIn(std::string_view yaml) {
  const ScratchDir scratch;
  return bench::LoadConfig(scratch.Write("c.yaml", yaml), scratch.path());
}

TEST(Config, ExpandsToEachCellOnce) {
  std::vector<std::string> labels;
  const bench::Config config =
      Value(ConfigIn("\xef\xbb\xbf"
                     "datasets: Gnutella\r\nwhole_graph: true\r\nexperiments:\r\n"
                     "  - {algorithms: ds-u, fractions: [0.5, 1], seeds: [1, 2], time_limit: 5}\r\n"
                     "  - {algorithms: [ds-u, pd-u], time_limit: 9}\r\n"));
  labels.reserve(config.jobs.size());
  for (const bench::Job& job : config.jobs) labels.push_back(job.record.cell.Label());
  EXPECT_THAT(labels, testing::ElementsAre("Gnutella/ds-u/whole/t1/edges/0.5/seed1",
                                           "Gnutella/ds-u/whole/t1/edges/0.5/seed2",
                                           "Gnutella/ds-u/whole/t1", "Gnutella/pd-u/t1"));
  EXPECT_EQ(config.jobs[2].limits.time_limit_seconds, 9);
}

TEST(Config, TakesPathsAsRelativeToItself) {
  const ScratchDir scratch;
  const auto graph = scratch.Write("data/g.txt", "1 2\n");
  const auto file = scratch.Write("configs/c.yaml",
                                  "datasets: {name: g, file: ..\\data\\g.txt}\nalgorithms: pd-u\n");
  EXPECT_EQ(Value(bench::LoadConfig(file, "")).jobs.at(0).dataset.file, graph);
}

TEST(Config, IsRefusedWithTheLineAndTheNearestSpelling) {
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"repetitons: 3", "c.yaml:3: key: 'repetitons' is not known; did you mean 'repetitions'?"},
      {"experiments:\n  - algorithms: [pd-u,\n      gru-r]",
       "c.yaml:5: algorithms: 'gru-r' is not known; did you mean 'gr-u-r'?"},
      {"experiments: {datasets: wiki-vote}", "did you mean 'wiki-Vote'?"},
      {"threads: [1, 0]", "c.yaml:3: threads: expected a whole number from 1"},
      {"fractions: 10", "fractions: expected a number"},
      {"time_limit: 5 min", "not '5 min'"},
      {"time_limit:", "c.yaml:3: time_limit: expected one value"},
      {"seeds: []", "the list is empty"},
      {"algorithms: ds-u", "'algorithms' is given twice"},
      {"threads: [1", "not valid YAML"},
      {"analyses: mobility", "'cutoffs'"},
      {"include: other.yaml", "does not exist"},
      {"experiments: {datasets: {name: Pokec, generate: web, edges: 9}}", "another name"},
      {"experiments: {datasets: [{name: g, generate: web, edges: 9}, {name: g, generate: web, "
       "edges: 8}]}",
       "two different graphs"},
  };
  for (const auto& [line, message] : cases) {
    EXPECT_THAT(Message(ConfigIn(std::string("datasets: Gnutella\nalgorithms: pd-u\n") + line)),
                testing::HasSubstr(message));
  }
}

TEST(Config, ThoseThatShipAreValid) {
  int checked = 0;
  for (const auto& entry : std::filesystem::directory_iterator(SourceFile("configs"))) {
    EXPECT_THAT(Message(bench::LoadConfig(entry.path(), "")),
                testing::AnyOf("ok", testing::HasSubstr("needs LEMON")));
    ++checked;
  }
  EXPECT_GT(checked, 10);
}

}  // namespace
}  // namespace eulerank::test
