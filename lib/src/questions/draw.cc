// The hierarchy as a picture.
#include "eulerank/draw.h"

#include "base/status_macros.h"
#include "questions/steps.h"

namespace eulerank {
namespace {

absl::StatusOr<Findings> FindDrawing(const Request& request) {
  const NamedGraph& input = *request.subject.input;
  request.on_step("ranking the graph");
  ASSIGN_OR_RETURN(const Ranking ranking, AgonyRankFor(request, request.subject));
  DrawOptions options{.name = request.name, .decimals = input.unit.decimals};
  if (!options.name) options.name = [&](Vertex v) { return input.names[v]; };
  if (const bool* boxes = request.settings.Find<bool>("boxes")) options.boxes = *boxes;
  ASSIGN_OR_RETURN(const std::string dot, DrawHierarchy(input.graph, ranking, options));
  return Findings{{"levels", LevelCount(ranking)}, {"dot", dot}};
}

}  // namespace

Question DrawQuestion() {
  return {.name = "draw",
          .takes_weights = true,
          .takes_cap = true,
          .defaults = {{"boxes", {}}},
          .find = FindDrawing};
}

}  // namespace eulerank
