// Against the answers in tests/data/real-graphs.tsv and real-kinds.tsv, which LEMON computed.
#include <numeric>
#include <sstream>

#include "eulerank/hierarchy.h"
#include "eulerank/read.h"
#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

// Checks those of the graphs with at most `most_edges` edges that are present.
void ExpectKnownAnswers(const SolveOptions& options, std::uint64_t most_edges) {
  std::istringstream rows(FileContent(SourceFile("tests/data/real-graphs.tsv")));
  std::string file;
  std::getline(rows, file);
  int checked = 0;
  for (std::array<std::uint64_t, 5> expected{};
       rows >> file >> expected[0] >> expected[1] >> expected[2] >> expected[3] >> expected[4];) {
    const auto path = DataFile(file);
    if (!path || expected[1] > most_edges) continue;
    const Graph graph = Value(ReadGraph(*path)).graph;
    const Hierarchy found = Value(Decompose(graph, options));
    EXPECT_THAT(expected,
                testing::ElementsAre(graph.vertex_count(), graph.edge_count(), found.eulerian_edges,
                                     LevelCount(found.agony_rank),
                                     std::reduce(found.agony_rank.begin(), found.agony_rank.end())))
        << file;
    ++checked;
  }
  ASSERT_TRUE(rows.eof());
  if (checked == 0) GTEST_SKIP() << "none is in datasets/ or EULERANK_DATA_DIR";
}

TEST(RealGraphs, PdUGivesEveryKnownAnswer) { ExpectKnownAnswers({}, kMaxEdges); }

TEST(RealGraphs, PdUGivesTheKnownAgonyOfEveryKind) {
  std::istringstream rows(FileContent(SourceFile("tests/data/real-kinds.tsv")));
  std::string file;
  std::getline(rows, file);
  int checked = 0;
  for (std::uint64_t agony = 0; rows >> file >> agony;) {
    const auto path = DataFile("kinds/" + file);
    if (!path) continue;
    ReadOptions options;
    options.weighted = file.ends_with("-w.txt.gz");
    EXPECT_EQ(Value(Decompose(Value(ReadGraph(*path, options)).graph)).agony, agony) << file;
    ++checked;
  }
  ASSERT_TRUE(rows.eof());
  if (checked == 0) GTEST_SKIP() << "none is under kinds/ in datasets/ or EULERANK_DATA_DIR";
}

TEST(RealGraphs, GrUDGivesTheKnownAnswersOfTheSmaller) {
  ExpectKnownAnswers({Algorithm::kGrUD}, 250'000);
}

TEST(RealGraphs, GrURGivesTheKnownAnswersOfTheSmaller) {
  ExpectKnownAnswers({Algorithm::kGrUR}, 250'000);
}

TEST(RealGraphs, DsUGivesTheKnownAnswersOfTheSmallest) {
  ExpectKnownAnswers({.algorithm = Algorithm::kDsU, .whole_graph = true}, 150'000);
}

}  // namespace
}  // namespace eulerank::test
