#include "report/cells_csv.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <ranges>
#include <set>

#include "absl/strings/str_cat.h"
#include "report/table.h"

namespace eulerank::bench {
namespace {

// The shortest digits that read back as the value. Without an exponent, counts stay integers.
std::string Unrounded(Value value) {
  if (!value) return "";
  std::array<char, 400> digits{};
  char* end = std::to_chars(digits.begin(), digits.end(), *value, std::chars_format::fixed).ptr;
  return {digits.begin(), end};
}

std::string UnroundedAt(const std::vector<double>& values, std::size_t i) {
  return i < values.size() ? Unrounded(values[i]) : "";
}

using Fields = std::vector<std::pair<std::string, std::string>>;

// What any record of the run has.
struct OwnColumns {
  std::set<std::string> phases;
  std::set<std::string> counters;
  std::set<std::string> params;
};

Fields FieldsOf(const Record& record, std::size_t repetition, Value optimum,
                const OwnColumns& own) {
  // The one spelling that both pandas and R take for a truth value.
  const auto truth = [](bool value) { return value ? "TRUE" : "FALSE"; };
  const auto fact = [&](std::uint64_t value) {
    return record.graph.fingerprint.empty() ? "" : absl::StrCat(value);
  };
  const auto positive = [](double value) { return value > 0 ? Unrounded(value) : ""; };
  const Cell& cell = record.cell;
  const std::vector<double> times = Repetitions(&record);
  Fields fields = {
      {"dataset", cell.dataset},
      {"task", cell.task},
      {"whole_graph", truth(cell.whole_graph)},
      {"threads", absl::StrCat(cell.threads)},
      {"sampler", cell.sampler},
      {"fraction", Unrounded(cell.fraction)},
      {"seed", absl::StrCat(cell.seed)},
      {"outcome", OutcomeName(record.outcome)},
      {"repetition", times.empty() ? "" : absl::StrCat(repetition + 1)},
      {"seconds", UnroundedAt(times, repetition)},
      {"cpu_seconds", times.empty() ? "" : UnroundedAt(record.cpu_seconds, repetition)}};
  const auto before_phases = std::ssize(fields);
  fields.insert(fields.end(),
                {{"time_limit_seconds", positive(record.time_limit_seconds)},
                 {"peak_memory_bytes", positive(static_cast<double>(record.peak_memory_bytes))},
                 {"side_by_side", absl::StrCat(record.side_by_side)},
                 {"whole_process_timed", truth(record.whole_process_timed)},
                 {"certified", truth(record.certified)},
                 {"synthetic", truth(record.synthetic)},
                 {"weighted", truth(record.weighted)},
                 {"max_levels", positive(record.max_levels)},
                 {"vertices", fact(record.graph.vertices)},
                 {"edges", fact(record.graph.edges)},
                 {"largest_component_vertices", fact(record.graph.largest_component_vertices)},
                 {"largest_component_edges", fact(record.graph.largest_component_edges)}});
  const auto before_counters = std::ssize(fields);
  fields.insert(fields.end(), {{"fingerprint", record.graph.fingerprint},
                               {"commit", record.provenance.commit},
                               {"cpu", record.provenance.cpu},
                               {"date", record.provenance.date},
                               {"message", record.message},
                               {"version", record.version},
                               {"optimum", Unrounded(optimum)},
                               {"shuffled", truth(cell.shuffled)},
                               {"peak_memory_of", record.command ? "program" : "harness"}});
  for (const std::string& name : own.params)
    fields.emplace_back("param_" + name,
                        record.params.contains(name) ? record.params.at(name) : "");

  const auto add = [&](std::ptrdiff_t place, const std::string& name, const std::string& text) {
    const auto taken = [&](const std::string& column) {
      return std::ranges::count(fields, column, &Fields::value_type::first) > 0;
    };
    fields.emplace(fields.begin() + place, FreeName(name, taken), text);
  };
  for (const std::string& name : std::views::reverse(own.counters)) {
    add(before_counters, name,
        record.own_counters.contains(name) ? UnroundedAt(record.own_counters.at(name), repetition)
                                           : Unrounded(Counter(&record, name)));
  }
  for (const std::string& phase : std::views::reverse(own.phases))
    add(before_phases, phase + "_seconds", UnroundedAt(Repetitions(&record, phase), repetition));
  return fields;
}

}  // namespace

std::string ToCellsCsv(const Results& results) {
  OwnColumns own;
  for (const Record* record : results.InOrder()) {
    for (const auto& [phase, times] : record->seconds) own.phases.insert(phase);
    for (const auto& [name, value] : record->counters) own.counters.insert(name);
    for (const auto& [name, value] : record->params) own.params.insert(name);
  }
  own.phases.erase("solve");
  Table table;
  for (const auto& [name, text] : FieldsOf({}, 0, {}, own)) table.header.push_back(name);
  for (const Record* record : results.InOrder()) {
    for (std::size_t i = 0; i < std::max<std::size_t>(1, Repetitions(record).size()); ++i) {
      Names& row = table.rows.emplace_back();
      for (const auto& [name, text] : FieldsOf(*record, i, results.Optimum(*record), own))
        row.push_back(text);
    }
  }
  return ToCsv(table);
}

}  // namespace eulerank::bench
