#include "report/benchmark_json.h"

#include <algorithm>
#include <array>
#include <nlohmann/json.hpp>

#include "report/results.h"
#include "support/statistics.h"

namespace eulerank::bench {
namespace {

using Json = nlohmann::ordered_json;

// Keys that readers of the schema give a meaning, though a row may lack them.
constexpr std::array kOptionalKeys = {"aggregate_name", "aggregate_unit", "repetition_index",
                                      "label",          "error_occurred", "error_message",
                                      "skipped"};

// A row's times, in ms, and counters, each with a value for every repetition.
using Columns = std::vector<std::pair<std::string, std::vector<double>>>;

Json RowStart(const Record& record, std::size_t family) {
  return {{"name", record.cell.Label()},
          {"family_index", family},
          {"per_family_instance_index", 0},
          {"run_name", record.cell.Label()},
          {"run_type", "iteration"},
          {"repetitions", Repetitions(&record).size()},
          {"threads", 1},  // Google Benchmark's own, not oneTBB's
          {"iterations", 1},
          {"time_unit", "ms"},
          {"solver_threads", record.cell.threads},
          {"peak_memory_bytes", record.peak_memory_bytes}};
}

Columns ColumnsOf(const Record& record, const Json& row) {
  const std::size_t count = Repetitions(&record).size();
  Columns columns = {{"real_time", Repetitions(&record)}, {"cpu_time", record.cpu_seconds}};
  for (auto& [name, times] : columns) {
    times.resize(count);
    for (double& time : times) time *= 1000;
  }
  const auto taken = [&](const std::string& key) {
    return row.contains(key) || std::ranges::count(kOptionalKeys, key) > 0 ||
           std::ranges::count(columns, key, &Columns::value_type::first) > 0;
  };
  for (const auto& [name, value] : record.counters) {
    std::vector<double> values;
    if (record.own_counters.contains(name)) values = record.own_counters.at(name);
    values.resize(count, value);
    columns.emplace_back(FreeName(name, taken), values);
  }
  return columns;
}

double Variation(const std::vector<double>& values) {
  return Ratio(StandardDeviation(values), Mean(values)).value_or(0);
}

void AddRows(const Record& record, std::size_t family, Json& rows) {
  const Json start = RowStart(record, family);
  const Columns columns = ColumnsOf(record, start);
  const std::size_t count = Repetitions(&record).size();
  for (std::size_t i = 0; i < count; ++i) {
    Json& row = rows.emplace_back(start);
    row["repetition_index"] = i;
    for (const auto& [name, values] : columns) row[name] = values[i];
  }
  if (count < 2) return;  // as Google Benchmark does
  for (const auto& [statistic, of] :
       {std::pair("mean", &Mean), std::pair("median", &Median),
        std::pair("stddev", &StandardDeviation), std::pair("cv", &Variation)}) {
    Json& row = rows.emplace_back(start);
    row.update({{"name", record.cell.Label() + "_" + statistic},
                {"run_type", "aggregate"},
                {"aggregate_name", statistic},
                {"aggregate_unit", of == &Variation ? "percentage" : "time"},
                {"iterations", count}});
    for (const auto& [name, values] : columns) row[name] = of(values);
  }
}

}  // namespace

std::string ToBenchmarkJson(const Records& records) {
  const Provenance& provenance = records.begin()->second.provenance;
  Json json = {{"context",
                {{"date", provenance.date},
                 {"executable", "eulerank"},
                 {"num_cpus", provenance.cores},
                 {"cpu", provenance.cpu},
                 {"commit", provenance.commit},
                 {"compiler", provenance.compiler},
                 {"flags", provenance.flags}}},
               {"benchmarks", Json::array()},
               {"unfinished", Json::array()}};
  std::size_t family = 0;
  for (const auto& [cell, record] : records) {
    if (!record.done()) {
      json["unfinished"].push_back({{"name", cell.Label()},
                                    {"outcome", OutcomeName(record.outcome)},
                                    {"message", record.message}});
      continue;
    }
    AddRows(record, family++, json["benchmarks"]);
  }
  return json.dump(1, ' ', true, Json::error_handler_t::replace) + "\n";
}

}  // namespace eulerank::bench
