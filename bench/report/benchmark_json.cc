#include "report/benchmark_json.h"

#include <nlohmann/json.hpp>

#include "report/results.h"

namespace eulerank::bench {
namespace {

using Json = nlohmann::ordered_json;

Json RepetitionJson(const Record& record, std::size_t family, std::size_t repetition) {
  const std::vector<double> times = Repetitions(&record);
  const double cpu_seconds =
      repetition < record.cpu_seconds.size() ? record.cpu_seconds[repetition] : 0;
  Json entry = {{"name", record.cell.Label()},
                {"family_index", family},
                {"per_family_instance_index", 0},
                {"run_name", record.cell.Label()},
                {"run_type", "iteration"},
                {"repetitions", times.size()},
                {"repetition_index", repetition},
                {"threads", 1},  // Google Benchmark's own, not oneTBB's
                {"iterations", 1},
                {"real_time", 1000 * times[repetition]},
                {"cpu_time", 1000 * cpu_seconds},
                {"time_unit", "ms"},
                {"solver_threads", record.cell.threads},
                {"peak_memory_bytes", record.peak_memory_bytes}};
  for (const auto& [name, value] : record.counters) {
    entry[name == "iterations" ? "solver_iterations" : name] = value;
  }
  return entry;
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
    for (std::size_t i = 0; i < Repetitions(&record).size(); ++i) {
      json["benchmarks"].push_back(RepetitionJson(record, family, i));
    }
    ++family;
  }
  return json.dump(1, ' ', true, Json::error_handler_t::replace) + "\n";
}

}  // namespace eulerank::bench
