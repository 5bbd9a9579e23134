// How many tiers a network has: the least agony for each cap on levels.
#include "absl/strings/str_cat.h"
#include "base/status_macros.h"
#include "cli/amounts.h"
#include "cli/analyze.h"
#include "graph/weights.h"
#include "hierarchy/score.h"

namespace eulerank::cli {

absl::Status AddAgonyByLevels(const AnalysisInput& input, const NamedGraph& named,
                              const Hierarchy& best, const std::string& plot_folder,
                              AgonyPlotter plotter, Findings& findings) {
  const std::uint32_t most = LevelCount(best.agony_rank);
  const Weight total = TotalWeight(named.graph);
  Table table{
      .title = "The least agony within k levels",
      .header = {"k", "agony", "score", "% of the gain"},
      .notes = {absl::StrCat("The gain is the fall in agony from 1 level to ", most,
                             ". Each agony is certified", RoundingInWords(named.unit), ".")}};
  std::vector<double> curve;
  for (std::uint32_t k = 1; k <= most; ++k) {
    input.progress->StartStep(absl::StrCat("ranking into ", k, " of ", most, " levels"));
    std::uint64_t agony = best.agony;
    if (k < most) {
      ASSIGN_OR_RETURN(const Hierarchy found,
                       Decompose(named.graph, {.threads = input.read.threads, .max_levels = k}));
      agony = found.agony;
    }
    const double score = ScoreOf(agony, total);
    findings.json["agony_by_levels"].push_back(
        {{"max_levels", k}, {"agony", AmountJson(named.unit, agony)}, {"score", score}});
    table.rows.push_back(
        {absl::StrCat(k), named.unit.Text(agony), absl::StrFormat("%.4f", score),
         best.score > 0 ? absl::StrFormat("%.1f", 100 * score / best.score) : "-"});
    curve.push_back(named.unit.Value(static_cast<double>(agony)));
  }
  if (!plot_folder.empty()) {
    RETURN_IF_ERROR(plotter(table.title, curve, plot_folder));
    table.notes.push_back("Drawn in " +
                          (std::filesystem::path(plot_folder) / "agony_by_levels.svg").string() +
                          " and .pdf.");
  }
  findings.tables.push_back(std::move(table));
  return absl::OkStatus();
}

}  // namespace eulerank::cli
