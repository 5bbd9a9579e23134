#include "eulerank/draw.h"

#include "base/status_macros.h"
#include "cli/commands.h"
#include "cli/question_command.h"

namespace eulerank::cli {

void AddDrawCommand(CLI::App& app) {
  const auto find = [](Inquiry& inquiry) -> absl::StatusOr<Found> {
    ASSIGN_OR_RETURN(NamedGraph input, inquiry.LoadAny(inquiry.graph));
    return inquiry.Ask(std::move(input));
  };
  QuestionCommand command(app, DrawQuestion(), "Draw the hierarchy, as a file for Graphviz",
                          {find, [](const Found& found) { return found.Text("dot"); }});
  command.AddSwitch("boxes", "--boxes,!--no-boxes",
                    absl::StrFormat("One box for each level [past %d vertices or %d edges]",
                                    kMaxDrawnVertices, kMaxDrawnEdges));
  command->footer(R"(JSON keys:
  levels, dot

Example:
  eulerank draw wins.csv --reverse --weighted | dot -Tsvg > wins.svg)");
}

}  // namespace eulerank::cli
