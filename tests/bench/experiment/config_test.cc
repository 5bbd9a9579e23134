#include "experiment/config.h"

#include <cstdlib>
#include <set>

#include "experiment/serial.h"
#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

absl::StatusOr<bench::Config> ConfigIn(std::string_view yaml) {
  const ScratchDir scratch;
  return bench::LoadConfig(scratch.Write("c.yaml", yaml), scratch.path());
}

std::vector<std::string> LabelsOf(const bench::Config& config) {
  std::vector<std::string> labels;
  labels.reserve(config.jobs.size());
  for (const bench::Job& job : config.jobs) labels.push_back(job.record.cell.Label());
  return labels;
}

TEST(Config, ExpandsToEachCellOnce) {
  const bench::Config config =
      Value(ConfigIn("\xef\xbb\xbf"
                     "datasets: Gnutella\r\nwhole_graph: true\r\nexperiments:\r\n"
                     "  - {algorithms: ds-u, fractions: [0.5, 1], seeds: [1, 2], time_limit: 5}\r\n"
                     "  - {algorithms: [ds-u, pd-u], time_limit: 9}\r\n"));
  EXPECT_THAT(LabelsOf(config), testing::ElementsAre("Gnutella/ds-u/whole/t1/edges/0.5/seed1",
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

TEST(Config, ReadsQuantitiesAsPeopleTypeThem) {
  const auto limits = [](const std::string& line) {
    return Value(ConfigIn("datasets: Gnutella\nalgorithms: pd-u\n" + line)).jobs.at(0).limits;
  };
  const std::map<std::string, double> times = {
      {"90", 90},     {"90s", 90},        {"1h", 3600},       {"5 min", 300}, {"1h30m", 5400},
      {"500ms", 0.5}, {"2 Days", 172800}, {"01:00:05", 3605}, {"none", 0}};
  for (const auto& [text, seconds] : times)
    EXPECT_EQ(limits("time_limit: " + text).time_limit_seconds, seconds) << text;
  const std::map<std::string, std::uint64_t> sizes = {
      {"_mb: 300", 300}, {"_mb: 4GB", 4096}, {": 1.5 GiB", 1536}, {": 512M", 512}, {": None", 0}};
  for (const auto& [text, megabytes] : sizes)
    EXPECT_EQ(limits("memory_limit" + text).memory_limit_bytes, megabytes << 20) << text;
  for (const std::string edges : {"1e6", "1_000_000", "1M", "1000k", "1.0e+6"}) {
    EXPECT_EQ(Value(ConfigIn("algorithms: pd-u\ndatasets: {generate: web, edges: " + edges + "}"))
                  .jobs.at(0)
                  .dataset.generator.edges,
              1'000'000)
        << edges;
  }
  EXPECT_THAT(
      LabelsOf(Value(
          ConfigIn("datasets: amazon\nalgorithms: pd-u\nfractions: 7%\nseeds: [1..2,\n\t9]"))),
      testing::ElementsAre("amazon/pd-u/t1/edges/0.07/seed1", "amazon/pd-u/t1/edges/0.07/seed2",
                           "amazon/pd-u/t1/edges/0.07/seed9"));
}

TEST(Config, MergesKeysBelowItsOwnAndEarlierMapsAboveLater) {
  EXPECT_THAT(
      LabelsOf(Value(ConfigIn(R"(experiments:
  - &a {datasets: amazon, algorithms: pd-u, threads: 2}
  - &b {<<: *a, algorithms: ds-u, threads: 3}
  - {datasets: Pokec, <<: [*b, *a]}
  - &loop {<<: [*loop, *a], threads: 4})"))),
      testing::ElementsAre("amazon/pd-u/t2", "amazon/ds-u/t3", "Pokec/ds-u/t3", "amazon/pd-u/t4"));
}

TEST(Config, NamesABarePathAfterItsFile) {
  const bench::Config config = Value(
      ConfigIn("algorithms: pd-u\ndatasets: [~/follows.csv.gz, {file: a/b.txt}, wiki-Vote.txt]"));
  EXPECT_THAT(LabelsOf(config),
              testing::ElementsAre("follows/pd-u/t1", "b/pd-u/t1", "wiki-Vote.txt/pd-u/t1"));
  if (const char* home = std::getenv("HOME")) {
    EXPECT_EQ(config.jobs[0].dataset.file, std::filesystem::path(home) / "follows.csv.gz");
  }
}

TEST(Config, GivesSeedsThatNothingElseTakesToTheGenerator) {
  const std::string start =
      "datasets: {name: g, generate: web, edges: 99}\nalgorithms: pd-u\nseeds: [1, 7]\n";
  const bench::Config config = Value(ConfigIn(start));
  EXPECT_THAT(LabelsOf(config), testing::ElementsAre("g/pd-u/t1", "g-seed7/pd-u/t1"));
  EXPECT_EQ(config.jobs[1].dataset.generator.seed, 7);
  EXPECT_THAT(config.notes, testing::IsEmpty());
  EXPECT_THAT(
      LabelsOf(Value(ConfigIn(start + "experiments: [{}, {fractions: 0.5}]"))),
      testing::ElementsAre("g/pd-u/t1", "g/pd-u/t1/edges/0.5/seed1", "g/pd-u/t1/edges/0.5/seed7"));
}

TEST(Config, NotesWhatHasNoEffect) {
  EXPECT_THAT(Value(ConfigIn(R"(datasets: amazon
algorithms: [pd-u, absent]
seeds: [1, 2]
samplers: walk
solvers:
  - {name: unused, command: [x, {graph}, {out}]}
  - {name: absent, command: [x, {graph}, {out}], only_if: "false"})"))
                  .notes,
              testing::UnorderedElementsAre(
                  testing::HasSubstr("c.yaml:3: seeds: these have no effect"),
                  testing::HasSubstr("c.yaml:4: samplers"),
                  testing::HasSubstr("'unused' runs only"), "left out absent: `false` fails"));
}

TEST(Config, HandsEveryReaderOptionToTheCellAndItsDefinition) {
  const auto job_with = [](const std::string& keys) {
    const bench::Config config =
        Value(ConfigIn("algorithms: pd-u\ndatasets: {file: f, " + keys + "}"));
    return Value(bench::JobsFromJson(bench::ToJson(config.jobs))).at(0);
  };
  std::set<std::string> definitions = {job_with("name: f").record.definition};
  std::string all;
  for (const std::string key : {"format: CSV", "delimiter: semicolon", "header: no", "names: label",
                                "skip_missing: true"}) {
    EXPECT_TRUE(definitions.insert(job_with(key).record.definition).second) << key;
    all += key + ", ";
  }
  const bench::Dataset dataset =
      job_with(all + "time_column: when, cutoffs: [5, 1970-01-02]").dataset;
  const ReadOptions options = dataset.snapshot_options(dataset.cutoffs[1]);
  EXPECT_EQ(options.format, Format::kCsv);
  EXPECT_EQ(options.delimiter, ';');
  EXPECT_EQ(options.header, false);
  EXPECT_EQ(options.name_attribute, "label");
  EXPECT_TRUE(options.skip_missing);
  EXPECT_EQ(options.time_filter->column_name, "when");
  EXPECT_EQ(options.time_filter->until, 86400);
}

TEST(Config, IsRefusedWithTheLineAndTheNearestSpelling) {
  const std::vector<std::pair<const char*, const char*>> cases = {
      {"repetitons: 3", "c.yaml:3: key: 'repetitons' is not known; did you mean 'repetitions'?"},
      {"experiments:\n  - algorithms: [pd-u,\n      gru-r]",
       "c.yaml:5: algorithms: 'gru-r' is not known; did you mean 'gr-u-r'?"},
      {"experiments: {datasets: wiki-vote}", "did you mean 'wiki-Vote'?"},
      {"threads: [1, 0]", "c.yaml:3: threads: expected a whole number from 1"},
      {"fractions: 10", "fractions: expected a number"},
      {"time_limit: 5 mb", "not '5 mb'"},
      {"time_limit: 1:30", "not '1:30'"},
      {"time_limit: nan", "not 'nan'"},
      {"fractions: 110%", "not '110%'"},
      {"memory_limit: 4", "give a unit"},
      {"repetitions: 2.5", "expected a whole number"},
      {"seeds: 100,200", "expected a whole number"},
      {"seeds: 5..1", "a range goes upwards"},
      {"seeds: 0..1e12", "at most 1000000"},
      {"experiments:\n  - threads: 1\n\tseeds: 2", "c.yaml:5: the line is indented with a tab"},
      {"experiments:\n\t- threads: 1", "c.yaml:4: the line is indented with a tab"},
      {"experiments: {<<: {thread: 2}}", "did you mean 'threads'?"},
      {"threads:\u00a02", "c.yaml:3: the line has a no-break space"},
      {"```", "c.yaml:3: remove this Markdown fence"},
      {"experiments: {<<: 3}", "expected keys and values"},
      {"experiments: {datasets: friends}", "'friends' is not known. The choices"},
      {"solvers: {name: pd-u, command: 'x {graph} {out}'}", "'pd-u' is taken"},
      {"solvers: {name: a, command: 'x {graph} {output}'}", "it has no {out}"},
      {"solvers: {name: a, command: 'x {graph} > {out}'}", "no shell runs it"},
      {"time_limit:", "c.yaml:3: time_limit: expected one value"},
      {"seeds: []", "the list is empty"},
      {"algorithms: ds-u", "'algorithms' is given twice"},
      {"threads: [1", "not valid YAML"},
      {"analyses: mobility", "'cutoffs'"},
      {"include: other.yaml", "does not exist"},
      {"experiments: {datasets: {name: Pokec, generate: web, edges: 9}}", "is reserved"},
      {"experiments: {datasets: [{name: g, generate: web, edges: 9}, {name: g, generate: web, "
       "edges: 8}]}",
       "two different graphs"},
      {"experiments: {datasets: {generate: layers, edges: 999}}", "from 1000 to 100000000 edges"},
      {"experiments: {datasets: {generate: retention, edges: 2e8}}", "not 200000000"},
      {"experiments: {datasets: {generate: funnel, edges: 1000, vertices: 9}}", "leave them out"},
      {"experiments: {datasets: {generate: drift, edges: 1000, draw_weights: 1}}", "of its own"},
      {"experiments: {datasets: {generate: funnel, edges: 1000}, algorithms: ds-u}",
       "takes neither weights"},
  };
  for (const auto& [line, message] : cases) {
    EXPECT_THAT(MessageOf(ConfigIn(std::string("datasets: Gnutella\nalgorithms: pd-u\n") + line)),
                testing::HasSubstr(message));
  }
}

// Slurm is asked for that much memory.
TEST(Config, ThoseThatShipLimitTheMemoryOfEveryCell) {
  for (const auto& entry : std::filesystem::directory_iterator(SourceFile("configs"))) {
    const bench::Config config = bench::LoadConfig(entry.path(), "").value_or(bench::Config());
    for (const bench::Job& job : config.jobs)
      ASSERT_GT(job.limits.memory_limit_bytes, 0) << entry.path();
  }
}

TEST(Config, ThoseThatShipAreValid) {
  int checked = 0;
  for (const auto& entry : std::filesystem::directory_iterator(SourceFile("configs"))) {
    EXPECT_THAT(MessageOf(bench::LoadConfig(entry.path(), "")),
                testing::AnyOf("ok", testing::HasSubstr("needs LEMON")));
    ++checked;
  }
  EXPECT_GT(checked, 10);
}

}  // namespace
}  // namespace eulerank::test
