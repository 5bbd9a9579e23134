// Many algorithms on many graphs, summed up: the table `summary` and its three figures.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "absl/strings/str_cat.h"
#include "base/counted.h"
#include "report/topics/topics.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

// One algorithm in one set-up, with its trial on each graph that it was run on.
struct Entrant {
  Curve curve;
  std::vector<const Record*> trials;
};

// The least time in which any algorithm solved each graph.
using BestTimes = std::map<std::string, double>;

std::vector<Entrant> EntrantsOf(const Results& results) {
  std::map<std::string, std::map<int, std::vector<const Record*>>> trials;  // by task and threads
  for (const std::string& dataset : results.Datasets()) {
    for (const Record* trial : results.Trials(dataset)) {
      if (trial->outcome == Outcome::kDatasetMissing) continue;
      std::vector<const Record*>& own = trials[trial->cell.task][trial->cell.threads];
      if (own.empty() || own.back()->cell.dataset != dataset) own.push_back(trial);
      if (trial->cell.whole_graph) own.back() = trial;  // as in the table of times
    }
  }
  std::vector<Entrant> entrants;
  for (const std::string& task : results.Solvers()) {
    int set_ups = 0;
    for (const auto& [threads, records] : trials[task])
      entrants.push_back(
          {CurveOf(results, {"", task, false, threads}, records, set_ups++), records});
  }
  return entrants;
}

BestTimes BestTimesOf(const std::vector<Entrant>& entrants) {
  BestTimes best;
  for (const Entrant& entrant : entrants) {
    for (const Record* trial : entrant.trials) {
      if (Seconds(trial) <= 0) continue;
      double& least = best.try_emplace(trial->cell.dataset, HUGE_VAL).first->second;
      least = std::min(least, Seconds(trial).value_or(HUGE_VAL));
    }
  }
  return best;
}

// The mean over the graphs of the median seeds, with those of the least and the greatest seeds.
std::optional<Point> MeanOverGraphs(const std::vector<Point>& points,
                                    double (*mean)(const std::vector<double>&)) {
  if (points.empty()) return std::nullopt;
  const auto of = [&](double Point::*part) {
    std::vector<double> values(points.size());
    std::ranges::transform(points, values.begin(), part);
    return mean(values);
  };
  return Point{0, of(&Point::y), of(&Point::low), of(&Point::high)};
}

// Nothing if it failed somewhere without a limit to count it at.
std::optional<Point> TimeOverBest(const Results& results, const Entrant& entrant,
                                  const BestTimes& best) {
  std::vector<Point> ratios;
  for (const Record* trial : entrant.trials) {
    if (!best.contains(trial->cell.dataset)) continue;
    const double least = best.at(trial->cell.dataset);
    const Seeds seeds = trial->outcome > Outcome::kTimedOut ? Seeds{trial} : results.SeedsOf(trial);
    const std::optional<Point> ratio = Spread(seeds, [&](const Record* r) {
      const Value own = Ratio(PenalisedSeconds(r), least);
      return r->done() || !own ? own : std::max(own, Value(1));  // a short limit earns nothing
    });
    if (!ratio) return std::nullopt;
    ratios.push_back(*ratio);
  }
  return MeanOverGraphs(ratios, GeometricMean);
}

// Those with a known optimum that no approximation left unsolved, unless it solved none. If each
// had its own graphs, one that timed out on the hard ones would seem both better and faster.
std::set<std::string> GraphsToRate(const Results& results, const std::vector<Entrant>& entrants) {
  std::set<std::string> rated;
  for (const Entrant& entrant : entrants) {
    for (const Record* trial : entrant.trials) {
      if (results.ShareOfOptimum(trial)) rated.insert(trial->cell.dataset);
    }
  }
  for (const Entrant& entrant : entrants) {
    const auto solved = std::ranges::find_if(entrant.trials, &Record::done);
    if (solved == entrant.trials.end() || !IsApproximate(**solved)) continue;
    for (const Record* trial : entrant.trials) {
      if (!trial->done()) rated.erase(trial->cell.dataset);
    }
  }
  return rated;
}

std::optional<Point> MeanShare(const Results& results, const Entrant& entrant,
                               const std::set<std::string>& rated) {
  std::vector<Point> shares;
  for (const Record* trial : entrant.trials) {
    if (!trial->done() || (IsApproximate(*trial) && !rated.contains(trial->cell.dataset))) continue;
    const auto share = [&](const Record* r) { return results.ShareOfOptimum(r); };
    if (const std::optional<Point> spread = Spread(results.SeedsOf(trial), share))
      shares.push_back(*spread);
  }
  return MeanOverGraphs(shares, Mean);
}

Names SummaryRow(const Results& results, const Entrant& entrant, const BestTimes& best,
                 const std::set<std::string>& rated) {
  const std::vector<const Record*>& trials = entrant.trials;
  const bool has_seeds = std::ranges::any_of(
      trials, [&](const Record* trial) { return results.SeedsOf(trial).size() > 1; });
  const auto wins = std::ranges::count_if(trials, [&](const Record* trial) {
    return Seconds(trial) > 0 && Seconds(trial) == best.at(trial->cell.dataset);
  });
  const std::optional<Point> time = TimeOverBest(results, entrant, best);
  const std::optional<Point> share = MeanShare(results, entrant, rated);
  return {entrant.curve.name,
          Whole(trials.size()),
          Whole(std::ranges::count_if(trials, &Record::done)),
          time ? Rounded(time->y) : "-",
          time && has_seeds ? RangeText(Rounded(time->low), Rounded(time->high)) : "",
          Whole(wins),
          share ? ShareText(share->y) : "-",
          share && has_seeds ? RangeText(ShareText(share->low), ShareText(share->high)) : ""};
}

Series SeriesOn(std::size_t count, std::size_t graphs, const Entrant& entrant) {
  Series series{entrant.curve.legend, entrant.curve.style};
  if (count < graphs) absl::StrAppend(&series.name, ", on ", count, " of ", graphs);
  return series;
}

// For each algorithm, how many of the graphs it solved within each cost, in units of `each`.
Panel GraphsSolved(const std::vector<Entrant>& entrants, std::size_t graphs, Reading cost,
                   double each) {
  Panel panel;
  std::vector<double> all;
  for (const Entrant& entrant : entrants) {
    Series& series = panel.series.emplace_back(SeriesOn(entrant.trials.size(), graphs, entrant));
    std::map<double, int> counts;
    for (const Record* trial : entrant.trials) {
      if (Seconds(trial) > 0) ++counts[all.emplace_back(cost(trial).value_or(0))];
    }
    int solved = 0;
    for (const auto& [x, count] : counts) series.Add(x, each * (solved += count));
  }
  if (all.empty()) return {};
  const auto [least, most] = std::ranges::minmax(all);
  for (Series& series : panel.series) {
    series.Add(std::max(1.3 * most, 2 * least), series.points.empty() ? 0 : series.points.back().y,
               PointKind::kUnmarked);
    series.points.insert(series.points.begin(), {.x = least, .y = 0, .kind = PointKind::kUnmarked});
  }
  return panel;
}

Panel ShareAgainstTime(const Results& results, const std::vector<Entrant>& entrants,
                       const std::set<std::string>& rated, std::size_t graphs) {
  Panel panel;
  if (rated.size() < graphs)
    panel.heading = absl::StrCat("On ", rated.size(), " of the ", graphs, " graphs");
  for (const Entrant& entrant : entrants) {
    std::optional<Point> share = MeanShare(results, entrant, rated);
    const std::vector<double> seconds = ValuesOverSeeds(entrant.trials, [&](const Record* trial) {
      return rated.contains(trial->cell.dataset) ? PenalisedSeconds(trial) : Value();
    });
    if (!share || seconds.empty() || std::ranges::min(seconds) <= 0) continue;
    share->x = GeometricMean(seconds);
    panel.series.emplace_back(SeriesOn(seconds.size(), rated.size(), entrant)).points = {*share};
  }
  return panel;
}

std::vector<Figure> SummaryFigures(const Results& results, const std::vector<Entrant>& entrants,
                                   const BestTimes& best, const std::set<std::string>& rated,
                                   std::size_t graphs) {
  const auto over_best = [&](const Record* r) {
    return Ratio(Seconds(r), best.at(r->cell.dataset));
  };
  return {{"profile",
           "profile",
           "The performance profile, after Dolan and Moré: the share of the graphs that each "
           "algorithm solves within a factor of the best time.",
           {GraphsSolved(entrants, graphs, over_best, 1.0 / static_cast<double>(graphs))}},
          {"solved",
           "solved",
           "How many graphs each algorithm solves within a time.",
           {GraphsSolved(
               entrants, graphs, [](const Record* r) { return Seconds(r); }, 1)}},
          {"quality",
           "quality",
           "Each algorithm's mean share of the optimum against the geometric mean of its time, on "
           "the graphs that the table's shares are of. Bars span the seeds.",
           {ShareAgainstTime(results, entrants, rated, graphs)}}};
}

// " of 60 s", if there is only one.
std::string OfTheLimit(const Results& results) {
  std::set<double> limits;
  for (const Record* record : results.InOrder()) limits.insert(record->time_limit_seconds);
  return limits.size() == 1 && !limits.contains(0) ? absl::StrCat(" of ", *limits.begin(), " s")
                                                   : "";
}

void AddSummaryNotes(const Results& results, const std::vector<Entrant>& entrants,
                     std::size_t solved, std::size_t rated, std::size_t graphs, Table& table) {
  Names& notes = table.notes;
  notes = {
      "Time / best is the geometric mean of its time over the fastest algorithm's, with an "
      "unsolved graph at twice the time limit" +
      OfTheLimit(results) + ". It wins where it is the fastest, whatever its answer."};
  if (std::ranges::count(table.header, "time range") > 0) {
    notes.emplace_back(
        "Each graph counts at its median seed, and in the ranges at its least and its greatest.");
  }
  if (solved < graphs)
    notes.push_back("The means leave out " + Counted(graphs - solved, "graph") +
                    " that none solved.");
  if (rated == 0 && solved > 0) {
    notes.emplace_back(
        "Shares need a graph that every approximation solved, and an exact algorithm such as pd-u "
        "too.");
  } else if (rated < solved) {
    notes.push_back("Shares are means over the " + Counted(rated, "graph") +
                    " that every approximation solved, and an exact algorithm such as pd-u too.");
  }
  if (std::ranges::any_of(entrants, [&](const Entrant& e) { return e.trials.size() < graphs; }))
    notes.emplace_back("Means over different graphs cannot be compared.");
  const auto failed = [](const Record& r) {
    return r.outcome == Outcome::kFailed && r.cell.sampler.empty();
  };
  std::ranges::copy(results.Listed("Failed on some graph, which is then unsolved: ", failed),
                    std::back_inserter(notes));
}

}  // namespace

void AddSummary(const Results& results, Report& report) {
  const std::vector<Entrant> entrants = EntrantsOf(results);
  const BestTimes best = BestTimesOf(entrants);
  const std::set<std::string> rated = GraphsToRate(results, entrants);
  Names datasets = results.Datasets(results.Solvers());
  std::erase_if(datasets, [&](const std::string& name) { return results.IsMissing(name); });
  const auto synthetic = std::ranges::count_if(
      datasets, [&](const std::string& name) { return results.IsSynthetic(name); });
  Section section{
      .table = {"summary",
                absl::StrCat("The algorithms on ", Counted(datasets.size(), "graph"),
                             synthetic > 0 ? absl::StrCat(" (", synthetic, " synthetic)") : ""),
                {"algorithm", "graphs", "solved", "time / best", "time range", "wins",
                 "share of optimum", "share range"}},
      .timed = true,
      .widest_cell = 60};  // the names of variants differ anywhere
  Table& table = section.table;
  for (const Entrant& entrant : entrants)
    table.rows.push_back(SummaryRow(results, entrant, best, rated));
  DropEmptyColumns({"time range", "share range"}, table);
  AddSummaryNotes(results, entrants, best.size(), rated.size(), datasets.size(), table);
  if (!entrants.empty())
    section.figures = SummaryFigures(results, entrants, best, rated, datasets.size());
  section.only_on_request = !IsOfManySolvers(results) && !results.has_own_solver();
  if (section.only_on_request) return report.sections.push_back(section);
  section.headline = {"algorithm", "graphs", "solved", "time / best", "wins", "share of optimum"};
  report.sections.insert(report.sections.begin(), section);
}

}  // namespace eulerank::bench
