// What the hierarchy is good for: its levels, mobility between them, and hidden directions.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "absl/strings/str_cat.h"
#include "eulerank/mobility.h"
#include "report/topics/topics.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

struct RankingName {
  std::string key;  // in records
  std::string title;
  std::string published;  // the figure in the manifest, if the paper gives one
};

// The share of vertices in the lower half of the levels.
Value LowerHalfShare(const std::vector<double>& vertices) {
  const auto middle = vertices.begin() + (std::ssize(vertices) + 1) / 2;
  return Ratio(std::reduce(vertices.begin(), middle),
               std::reduce(vertices.begin(), vertices.end()));
}

// The share of vertices by which levels are wider than the narrowest one beneath them.
Value Overhang(const std::vector<double>& vertices) {
  if (vertices.empty()) return std::nullopt;
  double narrowest = vertices[0];
  double overhang = 0;
  for (const double width : vertices) {
    narrowest = std::min(narrowest, width);
    overhang += width - narrowest;
  }
  return Ratio(overhang, std::reduce(vertices.begin(), vertices.end()));
}

void JudgePyramid(const Results& results, const Record* record, Claim& claim) {
  const auto levels = [&](const std::string& ranking) {
    return SeriesOf(record, ranking + ".vertices");
  };
  const auto is_pyramid = [&](const char* ranking) {
    const std::vector<double> vertices = levels(ranking);
    return vertices.size() >= 3 && vertices.back() < vertices[0] && Overhang(vertices) <= 0.01;
  };
  if (levels("rank").empty()) return;
  Holds holds = HoldsIf(is_pyramid("rank"));
  std::string evidence = "overhang " + Percent(Overhang(levels("rank"))) + "%";
  if (holds == Holds::kYes && (is_pyramid("random_dag") || is_pyramid("contracted"))) {
    holds = Holds::kOpen;
    evidence += ", but a control is a pyramid too";
  }
  Judge(results, claim, record->cell.dataset, holds, evidence);
}

// The mean and range of a counter over the seeds that finished.
std::optional<Point> OverSeeds(const std::vector<const Record*>& seeds, const std::string& counter,
                               double x) {
  const std::vector<double> values =
      ValuesOverSeeds(seeds, [&](const Record* r) { return Counter(r, counter); });
  if (values.empty()) return std::nullopt;
  return Point{x, Mean(values), std::ranges::min(values), std::ranges::max(values)};
}

void AddMobilityMatrix(const Record& record, const std::string& graph, const RankingName& ranking,
                       Table& table, Panel& panel) {
  const std::vector<double> matrix = SeriesOf(&record, ranking.key + ".matrix");
  if (matrix.size() != kFifths * kFifths) return;
  for (std::size_t to = 0; to < kFifths; ++to)
    panel.series.push_back({absl::StrCat("to fifth ", to + 1), Style::OfOther(to)});
  for (std::size_t from = 0; from < kFifths; ++from) {
    const auto moves = absl::MakeConstSpan(matrix).subspan(from * kFifths, kFifths);
    const double vertices = std::reduce(moves.begin(), moves.end());
    Names& row =
        table.rows.emplace_back(Names{graph, ranking.title, Whole(from + 1), Whole(vertices)});
    for (std::size_t to = 0; to < kFifths; ++to) {
      row.push_back(Percent(Ratio(moves.at(to), vertices)));
      panel.series[to].Add(static_cast<double>(from + 1), Ratio(100 * moves.at(to), vertices));
    }
  }
}

}  // namespace

void AddLevels(const Results& results, Report& report) {
  const std::vector<RankingName> rankings = {{"rank", "rank"},
                                             {"agony_rank", "agony rank"},
                                             {"greedy_rank", "greedy rank"},
                                             {"random_dag", "random DAG"},
                                             {"contracted", "SCCs contracted"}};
  Table table{"levels",
              "The levels of the hierarchy and of two controls (the paper's Figure 2)",
              {"graph", "ranking", "levels", "% on the lowest", "% in the lower half", "score",
               "% overhang"}};
  Figure figure{"levels", "levels",
                "The share of the vertices on each rank: by three rankings, and by the paper's two "
                "controls. A panel with over 30 ranks has a logarithmic scale. The last shows the "
                "mean in-degree minus out-degree on each rank."};
  for (const RankingName& ranking : rankings) figure.panels.push_back({ranking.title});
  figure.panels.push_back({"degrees by rank"});
  Claim pyramid{
      .text = "The hierarchy is a pyramid.",
      .place = "Section 2, and Figure 2",
      .rule =
          "On every social network of the paper's figure, it has three levels or more "
          "and they narrow upwards, with an overhang of at most 1% of the vertices. A graph "
          "on which one of the paper's controls passes as well tells nothing.",
      .graphs = 6};
  const Names social = {"wiki-Vote", "Epinions", "Slashdot0902", "Pokec"};
  for (const std::string& dataset : results.Datasets({"levels"})) {
    const Record* record = results.Find(dataset, "levels");
    const std::string graph = results.Title(dataset);
    if (!record->done() || record->graph.vertices == 0) {
      AddGraphRow(results, dataset, {"", OrOutcome(record, "0")}, table);
      continue;
    }
    const auto add_series = [&](Panel& panel, const std::vector<double>& values, double scale) {
      Series& series = panel.series.emplace_back(Series{graph, GraphStyle(results, dataset)});
      for (const double value : values)
        series.Add(static_cast<double>(series.points.size()), value * scale);
    };
    const auto total = static_cast<double>(record->graph.vertices);
    for (std::size_t i = 0; i < rankings.size(); ++i) {
      const std::vector<double> vertices = SeriesOf(record, rankings[i].key + ".vertices");
      if (vertices.empty()) continue;
      AddGraphRow(
          results, dataset,
          {rankings[i].title, Whole(vertices.size()), Percent(vertices.at(0) / total),
           Percent(LowerHalfShare(vertices)), Fixed(Counter(record, rankings[i].key + ".score"), 3),
           Percent(Overhang(vertices))},
          table);
      add_series(figure.panels[i], vertices, 100 / total);
    }
    add_series(figure.panels.back(), SeriesOf(record, "rank.in_minus_out"), 1);
    if (std::ranges::count(social, dataset) > 0) JudgePyramid(results, record, pyramid);
  }
  table.keys = 2;
  table.notes = {
      "Score: 1 - agony / edges. Overhang: the vertices by which levels are wider than the "
      "narrowest one beneath them; a pyramid has none."};
  table.details = {
      "The agony rank has the highest possible score. The paper only plots its distributions."};
  report.sections.push_back({table, {figure}});
  report.claims.push_back(pyramid);
  report.claims.push_back(
      {"88% of Twitter's celebrities rank in the top 1%.", "Section 2",
       "It needs the authors' sample of a crawl with 1.47 billion edges. `eulerank analyze levels` "
       "makes the same count for a list of your own."});
}

void AddMobility(const Results& results, Report& report) {
  Table table{
      "mobility",
      "Mobility: where each fifth of the ranking went, in % (the paper's Figure 3)",
      {"graph", "ranking", "from fifth", "vertices", "to 1", "to 2", "to 3", "to 4", "to 5"}};
  Figure figure{"mobility", "mobility",
                "Where the vertices of each fifth of the ranking are in the second snapshot. These "
                "graphs are stand-ins for the paper's."};
  for (const std::string& dataset : results.Datasets({"mobility"})) {
    const Record* record = results.Find(dataset, "mobility");
    if (!record->done()) {
      AddTaggedRow({dataset, "", "", OrOutcome(record, "")}, {.graph = dataset}, table);
      continue;
    }
    for (const RankingName& ranking :
         {RankingName{"agony_rank", "exact"}, RankingName{"greedy_rank", "greedy"}}) {
      AddMobilityMatrix(*record, dataset, ranking, table,
                        figure.panels.emplace_back(Panel{dataset + ", " + ranking.title}));
    }
  }
  table.keys = 3;
  table.notes = {
      "Fifth 1 is the lowest. Tied vertices stay together, so fifths differ in size.",
      "The paper's Gplus and Weibo snapshots are not public: these graphs are stand-ins."};
  report.sections.push_back({table, {figure}});
  report.claims.push_back(
      {"Vertices move a lot in the young Google+, and little in the mature Weibo.",
       "Section 2, and Figure 3", "The authors' snapshots are not public."});
}

void AddDirections(const Results& results, Report& report) {
  const std::vector<RankingName> predictors = {
      {"rank", "rank", "direction_accuracy"},
      {"agony_rank", "agony rank"},
      {"greedy_rank", "greedy rank", "greedy_direction_accuracy"},
      {"degree", "in minus out"}};
  Table table{"directions",
              "Directions recovered from 20% of the one-way edges (the paper's Section 2)",
              {"graph", "predictor", "seeds", "accuracy", "least", "most", "coverage",
               "ties as half", "paper's accuracy"}};
  Figure figure{"directions",
                "directions",
                "How often a ranking gives a hidden edge its direction, of the pairs that it does "
                "not tie, and how many pairs those are. Bars span the seeds.",
                {{"accuracy"}, {"coverage"}}};
  for (std::size_t i = 0; i < predictors.size(); ++i) {
    for (Panel& panel : figure.panels)
      panel.series.push_back({predictors[i].title, Style::OfOther(i)});
  }
  Claim accuracy{
      "Ranks recover directions with accuracy 0.7759 on Slashdot and 0.8285 on Epinions.",
      "Section 2, Recovering the hidden directions",
      "Our mean over the seeds, with ties left out, is within 0.02.", Claim::Scope::kEveryGraph, 2};
  accuracy.excuse = "That does not count against the paper, which does not say how it treats ties.";
  for (const std::string& dataset : results.Datasets({"directions"})) {
    const std::vector<const Record*> seeds = results.All(dataset, "directions");
    const auto finished = std::ranges::count_if(seeds, &Record::done);
    if (finished == 0) {
      AddGraphRow(results, dataset, {"", "", OrOutcome(seeds[0], "")}, table);
      continue;
    }
    figure.categories.push_back(results.Title(dataset));
    for (std::size_t i = 0; i < predictors.size(); ++i) {
      const std::string& key = predictors[i].key;
      const auto measured = [&](const char* what) {
        return OverSeeds(seeds, key + what, static_cast<double>(figure.categories.size()));
      };
      if (!measured(".accuracy") || !measured(".coverage") || !measured(".overall")) continue;
      const Point ours = *measured(".accuracy");
      const Value paper = results.Paper(dataset, predictors[i].published);
      AddGraphRow(results, dataset,
                  {predictors[i].title, Whole(finished), Fixed(ours.y, 4), Fixed(ours.low, 4),
                   Fixed(ours.high, 4), Fixed(measured(".coverage")->y, 4),
                   Fixed(measured(".overall")->y, 4), Fixed(paper, 4)},
                  table);
      figure.panels[0].series[i].points.push_back(ours);
      figure.panels[1].series[i].points.push_back(*measured(".coverage"));
      if (key == "rank" && paper)
        Judge(results, accuracy, dataset, HoldsIf(std::abs(ours.y - *paper) <= 0.02),
              Fixed(ours.y, 4));
    }
  }
  table.keys = 2;
  table.notes = {
      "Accuracy leaves ties out, and coverage is the share of pairs that are no tie; the paper "
      "does not state its rule. The baseline, in minus out, uses degrees in place of ranks."};
  report.sections.push_back({table, {figure}});
  report.claims.push_back(accuracy);
}

}  // namespace eulerank::bench
