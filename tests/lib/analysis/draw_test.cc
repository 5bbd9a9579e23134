// What Graphviz makes of the text is tested in tests/lib/python/test_drawings.py.
#include "eulerank/draw.h"

#include <gmock/gmock.h>

#include "graphs.h"

namespace eulerank::test {
namespace {

using ::testing::HasSubstr;

TEST(Draw, TakesAnyRankingOfTheGraph) {
  const Graph graph = GraphOf(3, {{0, 1}, {1, 2}});
  for (const bool boxes : {false, true}) {
    EXPECT_THAT(Value(DrawHierarchy(graph, {2, 0, 2}, {.boxes = boxes})), HasSubstr("level 1"));
    EXPECT_THAT(Value(DrawHierarchy(Graph(), {}, {.boxes = boxes})), HasSubstr("digraph"));
  }
  EXPECT_THAT(MessageOf(DrawHierarchy(graph, {0, 1})), HasSubstr("2 entries for 3 vertices"));
  EXPECT_THAT(MessageOf(DrawHierarchy(graph, {0, 1, 3})), HasSubstr("more levels than vertices"));
}

}  // namespace
}  // namespace eulerank::test
