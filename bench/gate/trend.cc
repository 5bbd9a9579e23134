#include "gate/trend.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <nlohmann/json.hpp>
#include <ranges>
#include <set>

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "gate/compare.h"
#include "gate/json_number.h"

namespace eulerank::bench {
namespace {

constexpr std::size_t kMostTrendLines = 7;

// A cell's record in each run, or null.
using History = std::vector<const Record*>;

std::map<Cell, History> HistoriesOf(const std::vector<NamedRun>& runs) {
  std::map<Cell, History> histories;
  for (std::size_t i = 0; i < runs.size(); ++i) {
    for (const auto& [cell, record] : runs[i].records)
      histories.try_emplace(cell, runs.size()).first->second[i] = &record;
  }
  return histories;
}

// Without the records of another graph than the latest.
History OnLatestGraph(History history) {
  std::string latest;
  for (const Record*& record : std::views::reverse(history)) {
    if (record == nullptr || record->graph.fingerprint.empty()) continue;
    if (latest.empty()) latest = record->graph.fingerprint;
    if (record->graph.fingerprint != latest) record = nullptr;
  }
  return history;
}

Value EdgesScanned(const Record* record) { return Counter(record, "edges_scanned"); }

// Without the records that counted edges_scanned by another rule than the latest.
History ByLatestCountingRule(History history) {
  int latest = 0;
  for (const Record*& record : std::views::reverse(history)) {
    if (!EdgesScanned(record)) continue;
    if (latest == 0) latest = record->counting_rule;
    if (record->counting_rule != latest) record = nullptr;
  }
  return history;
}

Series RelativeSeries(const History& history, Value (*read)(const Record*)) {
  Series series;
  Value first;
  for (std::size_t i = 0; i < history.size(); ++i) {
    const Value value = read(history[i]);
    if (value <= 0) continue;
    if (!first) first = value;
    series.Add(static_cast<double>(i + 1), Ratio(value, first),
               TimedOut(history[i]) ? PointKind::kTimedOut : PointKind::kMeasured);
  }
  return series;
}

// From one run to the next. Where one of them timed out, the ratio is a bound.
struct Step {
  std::size_t run = 0;  // where it ends
  double ratio = 1;
  std::string bound;

  double size() const { return std::abs(std::log(ratio)); }
  std::string Text() const { return bound + PercentChange(ratio); }
};

std::vector<Step> StepsOf(const Series& series) {
  std::vector<Step> steps;
  for (std::size_t i = 1; i < series.points.size(); ++i) {
    const Point& from = series.points[i - 1];
    const Point& to = series.points[i];
    const bool from_limit = from.kind == PointKind::kTimedOut;
    const bool to_limit = to.kind == PointKind::kTimedOut;
    // A limit tells which way a cell went only if the other time is below it.
    if ((from_limit && (to_limit || to.y > from.y)) || (to_limit && to.y < from.y)) continue;
    steps.push_back({static_cast<std::size_t>(std::lround(to.x) - 1), to.y / from.y,
                     absl::StrCat(to_limit ? ">" : "", from_limit ? "<" : "")});
  }
  return steps;
}

double LargestStepSize(const Series& series) {
  const std::vector<Step> steps = StepsOf(series);
  return steps.empty() ? -1 : std::ranges::max(steps, {}, &Step::size).size();
}

// The largest step, its run, and the step into the last run.
Names StepCells(const Series& series, const std::vector<NamedRun>& runs) {
  const std::vector<Step> steps = StepsOf(series);
  if (steps.empty()) return {"-", "-", "-"};
  const Step largest = std::ranges::max(steps, {}, &Step::size);
  return {largest.Text(), largest.size() > 0 ? runs[largest.run].name : "-",
          steps.back().run + 1 == runs.size() ? steps.back().Text() : "-"};
}

std::string TrendRemark(const History& history) {
  Names remarks;
  if (history.back() == nullptr) {
    remarks.emplace_back("not in the last run");
  } else if (!history.back()->done()) {
    remarks.push_back("now " + OutcomeName(history.back()->outcome));
  }
  if (OnLatestGraph(history) != history) remarks.emplace_back("its graph changed");
  if (ByLatestCountingRule(history) != history)
    remarks.emplace_back("earlier releases counted edges differently");
  return absl::StrJoin(remarks, ", ");
}

Names TrendNotes(const std::vector<NamedRun>& runs) {
  Names order;
  std::vector<const Records*> records;
  for (const NamedRun& run : runs) {
    order.push_back(absl::StrCat(run.name, " (", SideOf(run.records).name, ")"));
    records.push_back(&run.records);
  }
  Names notes = CaveatsOnTimes(records);
  notes.push_back("Runs: " + absl::StrJoin(order, ", ") + ".");
  return notes;
}

}  // namespace

std::string NamedRun::date() const {
  std::set<std::pair<bool, std::string>> dates;
  for (const auto& [cell, record] : records)
    dates.emplace(record.outcome == Outcome::kDatasetMissing, record.provenance.date);
  return dates.empty() ? "" : dates.begin()->second;
}

void OrderByDate(std::vector<NamedRun>& runs) {
  std::ranges::stable_sort(runs, [](const NamedRun& a, const NamedRun& b) {
    const int by_date = a.date().compare(b.date());
    return (by_date != 0 ? by_date : strverscmp(a.name.c_str(), b.name.c_str())) < 0;
  });
}

Section MakeTrend(const std::vector<NamedRun>& runs) {
  Table table{"trend",
              "The largest and the last step of each cell",
              {"cell", "time %", "in run", "last", "edges scanned %", "in run", "last", "remark"},
              {},
              TrendNotes(runs)};
  Figure figure{"trend", "trend", "Change over a series of runs.", {{"time"}, {"edges scanned"}}};
  for (const NamedRun& run : runs) figure.categories.push_back(run.name);
  for (const auto& [cell, history] : HistoriesOf(runs)) {
    Names& row = table.rows.emplace_back(Names{cell.Label()});
    for (const std::size_t p : {0, 1}) {
      Series series =
          p == 0 ? RelativeSeries(OnLatestGraph(history), SecondsAtLeast)
                 : RelativeSeries(ByLatestCountingRule(OnLatestGraph(history)), EdgesScanned);
      series.name = cell.Label();
      std::ranges::copy(StepCells(series, runs), std::back_inserter(row));
      figure.panels[p].series.push_back(std::move(series));
    }
    row.push_back(TrendRemark(history));
  }
  std::map<std::string, Style> styles;
  for (Panel& panel : figure.panels) {
    std::ranges::stable_sort(panel.series, std::greater(), [](const Series& series) {
      return std::pair(LargestStepSize(series), series.points.size());
    });
    panel.series.resize(std::min(panel.series.size(), kMostTrendLines));
    for (Series& series : panel.series)
      series.style = styles.try_emplace(series.name, Style::OfOther(styles.size())).first->second;
  }
  std::erase_if(figure.panels, std::mem_fn(&Panel::empty));
  return {table, {figure}};
}

std::string TrendJson(const std::vector<NamedRun>& runs) {
  using nlohmann::ordered_json;
  ordered_json json = {{"runs", ordered_json::array()}, {"cells", ordered_json::array()}};
  for (const NamedRun& run : runs) {
    json["runs"].push_back(
        {{"name", run.name}, {"commit", SideOf(run.records).commit}, {"date", run.date()}});
  }
  for (const auto& [cell, history] : HistoriesOf(runs)) {
    ordered_json entry = {{"cell", cell.Label()}};
    for (const Record* record : history) {
      const bool ran = record != nullptr;
      entry["outcome"].push_back(ran ? ordered_json(OutcomeName(record->outcome)) : ordered_json());
      entry["fingerprint"].push_back(ran ? ordered_json(record->graph.fingerprint)
                                         : ordered_json());
      entry["seconds"].push_back(JsonNumber(Seconds(record)));
      entry["edges_scanned"].push_back(JsonNumber(EdgesScanned(record)));
    }
    json["cells"].push_back(std::move(entry));
  }
  return json.dump(-1, ' ', false, ordered_json::error_handler_t::replace) + "\n";
}

}  // namespace eulerank::bench
